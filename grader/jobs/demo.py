"""A whole week in one command, with invented students."""

from dataclasses import dataclass
from pathlib import Path

import numpy as np

from grader import shipped
from grader.course.record import Record
from grader.course.record_file import read_record
from grader.errors import Refusal
from grader.jobs.build import BuildOptions, BuildResult, build
from grader.jobs.grade import GradeOptions, GradeResult, grade
from grader.jobs.key import KeyResult, write_keys
from grader.jobs.results import Progress, Result, silently
from grader.marking.simulation import class_answers
from grader.notices import Caution
from grader.storage.filenames import RECORD
from grader.storage.folder import open_folder
from grader.tables.writing import csv_bytes

_GIVEN = ("Amara", "Björn", "Chen", "Dara", "Élise", "Farid")
_FAMILY = ("Sample", "Example", "Specimen", "Mock")
ASSIGNMENT = "assignment.yaml"
ROSTER = "roster.csv"
ANSWERS = "answers.csv"
SAVED = "saved-answers.csv"  # the first student's own file, to open the posted feedback with


@dataclass(frozen=True)
class DemoResult(Result):
    folder: Path
    student: str  # the one whose documents are shown
    built: BuildResult
    keys: KeyResult
    graded: GradeResult


def _roster() -> bytes:
    names = [f"{given} {family}" for family in _FAMILY for given in _GIVEN]
    rows = [(f"s{n:02}", name, f"s{n:02}@example.edu") for n, name in enumerate(names, 1)]
    return csv_bytes(("student", "name", "email"), rows)


def _submissions(record: Record) -> dict[str, bytes]:
    """Some careful students and some less so, who type as people do. The last hands nothing in."""
    size = len(record.students)
    answers = class_answers(record, np.linspace(0.75, 0, size).tolist(), seed=1)
    for place, (label, _, part) in enumerate(record.parts()):
        cells = answers[label]
        cells[1] = f"{cells[1]} {part.unit.text}".strip()
        cells[2] = cells[2].replace(".", ",") if len(cells[2].partition(".")[2]) != 3 else cells[2]
        cells[3] = "" if place >= len(answers) - 6 else cells[3]
    answers["1a"][4] += " or so, maybe 2000"
    header = ("student", *answers, "secret")
    rows = [
        (student.id, *(cells[place] for cells in answers.values()), f"hb{record.token(student.id, 'demo')}")
        for place, student in enumerate(record.students[:-1])
    ]
    return {ANSWERS: csv_bytes(header, rows), SAVED: csv_bytes(header, rows[:1])}


def _place(root: Path, files: dict[str, bytes]) -> None:
    """Files that have been changed since an earlier demo stay, so that changes can be tried."""
    with open_folder(root) as folder:
        if (root / RECORD).exists() and not folder.written(ASSIGNMENT):
            raise Refusal(f"{root}: this folder holds a built assignment. Give the demo a new folder.")
        folder.claim((ASSIGNMENT, ROSTER, ANSWERS, SAVED))
        folder.write_together({name: content for name, content in files.items() if folder.is_untouched(name)})


def demo(root: Path, progress: Progress = silently) -> DemoResult:
    _place(root, {ASSIGNMENT: (shipped.STARTERS / "demo.yaml").read_bytes(), ROSTER: _roster()})
    built = build(root / ASSIGNMENT, root, BuildOptions(root / ROSTER, one_file=True), progress)
    record = read_record(root)
    _place(root, _submissions(record))
    first = record.students[0].id
    keys = write_keys(root, first, ("pdf",))
    graded = grade(root, [root / ANSWERS], GradeOptions(), progress)
    cautions = [notice for notice in (*built.notices, *graded.notices) if isinstance(notice, Caution)]
    return DemoResult(root, first, built, keys, graded, notices=tuple(cautions))
