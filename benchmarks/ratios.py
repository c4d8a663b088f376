"""Whole commands, each against a baseline in the same run."""

import shutil
import sys
import time
from collections.abc import Sequence
from functools import partial
from pathlib import Path

from benchmarks import baselines
from benchmarks.classes import build, grade_afresh, hand_in
from benchmarks.timing import HEATBANK, print_row, seconds, typical
from grader.course.record_file import read_record
from grader.documents import pdf
from grader.documents.keys import answer_table, key_pages, sheet_pages, sheets_of
from grader.jobs.files import MARKS, OVERRIDES

_SHEETS = 300
_RIVALS_SHEETS = 100  # R/exams makes one after another, and would take minutes over them all
_ORDINARY_CLASS = 120
_TURNS = 5
_IMPORTS = "`import numpy, pint`"
_START_OF_GRADE = "import grader.cli; grader.cli.tune_process(); import grader.jobs.grade"
_BARE_TYPST = "bare Typst on all cores"


def _report(work: str, ours: float, baseline: str, theirs: float) -> None:
    ratio = f"{theirs / ours:.2f} times as fast" if theirs > ours else f"{ours / theirs:.2f} times its time"
    print_row(work, f"{ours:.2f} s", baseline, f"{theirs:.2f} s", ratio)


def _imports() -> float:
    return seconds(sys.executable, "-c", "import numpy, pint")


def _bare_typst(sources: Sequence[str], folder: Path) -> float:
    shutil.rmtree(folder / "bare", ignore_errors=True)
    return baselines.bare_typst(sources, folder / "bare")


def _merging(out: Path) -> float:
    start = time.perf_counter()
    pdf.merge((out / "students").glob("*.pdf"))
    return time.perf_counter() - start


def start(folder: Path) -> None:
    commands = ("--help", "list")
    *ours, theirs = typical(10, *(partial(seconds, *HEATBANK, command) for command in commands), _imports)
    for command, own in zip(commands, ours, strict=True):
        _report(f"`{command}`", own, _IMPORTS, theirs)


def sheets(folder: Path) -> None:
    out = folder / "class"
    build(out, _SHEETS, "--no-sheets")
    record = read_record(out)
    sources = list(map(sheet_pages(record, "typst"), range(_SHEETS)))
    first_sheet = partial(sheets_of(record, "typst").sheet, index=0)
    renamed = [first_sheet(handout.student) for handout in record.handouts]
    without_sheets, ours, merging, bare, least = typical(
        3,
        lambda: build(out, _SHEETS, "--no-sheets"),
        lambda: build(out, _SHEETS, "--format", "pdf"),
        lambda: _merging(out),
        lambda: _bare_typst(sources, folder),
        # Typst reuses all that it can of the layout, so no sheets of this length take less.
        lambda: _bare_typst(renamed, folder),
    )
    _report(f"`build`, {_SHEETS} PDF sheets", ours, _BARE_TYPST, bare)
    _report("the same", ours, "bare Typst on sheets that differ only in their ids", least)
    if rival := baselines.r_exams(_RIVALS_SHEETS, folder / "r"):
        scaled = rival.seconds * _SHEETS / _RIVALS_SHEETS
        _report("the same", ours, f"R/exams {rival.version}, scaled from {_RIVALS_SHEETS} sheets", scaled)
    else:
        print("R/exams is not installed here, so it was not run.")
    _report("the same with `--no-sheets`", without_sheets, _BARE_TYPST, bare)
    _report("only merging the printer's PDF", merging, _BARE_TYPST, bare)


def key(folder: Path) -> None:
    out, students = folder / "class", range(_ORDINARY_CLASS)

    def first_keys() -> float:
        build(out, _ORDINARY_CLASS, "--no-sheets")
        return seconds(*HEATBANK, "key", out)

    build(out, _ORDINARY_CLASS, "--no-sheets")
    record = read_record(out)
    sources = [answer_table(record, students), *map(key_pages(record, "typst"), students)]
    ours, bare = typical(3, first_keys, lambda: _bare_typst(sources, folder))
    _report(f"`key`, {_ORDINARY_CLASS} students", ours, _BARE_TYPST, bare)


def grade(folder: Path) -> None:
    out, graded = folder / "class", folder / "graded"
    build(out, 10_000, "--no-sheets")
    flawless = Path(shutil.copytree(out, folder / "flawless"))
    hand_in(flawless, slipping=0)
    cells = hand_in(out)
    # Pint reads a share of the cells in each turn, so that its turns are about as long as heatbank's.
    shares = (cells[turn::_TURNS] for turn in range(_TURNS))
    all_right, ours, theirs = typical(
        _TURNS,
        lambda: grade_afresh(flawless, graded, "--no-feedback"),
        lambda: grade_afresh(out, graded, "--no-feedback"),
        lambda: _TURNS * baselines.pint_alone(next(shares)),
    )
    right = (graded / MARKS).read_text(encoding="utf-8").count(",correct,") / len(cells)
    work = f"`grade --no-feedback`, 10,000 students, {1 - right:.0%} of answers not the key"
    pint = f"Pint on {len(cells):,} cells"
    _report(work, ours, pint, theirs)
    _report("the same with every answer right, and so no diagnosis", all_right, pint, theirs)


def feedback(folder: Path) -> None:
    out, graded = folder / "class", folder / "graded"
    build(out, _ORDINARY_CLASS, "--no-sheets")
    hand_in(out)
    ours, without_pages, starting, theirs = typical(
        3 * _TURNS,
        lambda: grade_afresh(out, graded),
        lambda: grade_afresh(out, graded, "--no-feedback"),
        lambda: seconds(sys.executable, "-c", _START_OF_GRADE),
        _imports,
    )
    _report(f"`grade` with feedback, {_ORDINARY_CLASS} students", ours, _IMPORTS, theirs)
    _report("the same without feedback", without_pages, _IMPORTS, theirs)
    _report("only its imports", starting, _IMPORTS, theirs)

    build(out, 1_000, "--no-sheets")
    cells = hand_in(out)
    override = f"student,part,points,reason\n{read_record(out).students[0].id},1a,0.5,Half of the method\n"

    def regrade() -> float:
        (graded / OVERRIDES).write_text(override, encoding="utf-8")
        return seconds(*HEATBANK, "grade", graded)

    without_pages, ours, again, theirs = typical(
        _TURNS,
        lambda: grade_afresh(out, graded, "--no-feedback"),
        lambda: grade_afresh(out, graded),
        regrade,
        lambda: baselines.pint_alone(cells),
    )
    pint = f"Pint on {len(cells):,} cells"
    _report("`grade` with feedback, 1,000 students", ours, pint, theirs)
    _report("the same without feedback", without_pages, pint, theirs)
    _report("the same again, after one override", again, "the first run", ours)
