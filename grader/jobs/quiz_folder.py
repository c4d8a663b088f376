"""Keep an exported quiz's problems, numbers and keys in a folder, in which `grade` takes its responses."""

import secrets
from collections.abc import Mapping
from dataclasses import dataclass
from itertools import count
from pathlib import Path

from grader.course import edition
from grader.course.assembling import keys_of
from grader.course.assignment import Assignment
from grader.course.dealing import deal
from grader.course.quiz_variants import variants_by_code
from grader.course.record import Item, Record, numbered_items, with_codes
from grader.course.record_file import read_record, record_bytes
from grader.course.seating import seat
from grader.course.student import Roster
from grader.errors import Refusal
from grader.jobs.files import OVERRIDES
from grader.problem.model import Numbers, Problem, size_of
from grader.storage.filenames import RECORD, file_stems
from grader.storage.folder import open_folder
from grader.submissions import overrides
from grader.tables.writing import csv_bytes


@dataclass(frozen=True)
class Exported:
    problem: Problem
    numbers: Numbers


def keep_quiz(
    out: Path, assignment: Assignment, seed: str, exported: Mapping[str, Exported], roster: Roster | None
) -> Path:
    """The folder stands beside the file `out`. One that holds another quiz stays: it may be in use."""
    record = _record(assignment, seed, exported, roster, None)
    for number in count(1):
        root = out.with_name(f"{out.stem}-grading" + (f"-{number}" if number > 1 else ""))
        if not root.exists():
            break
        if earlier := _same_quiz(root, record):
            record = _record(assignment, seed, exported, roster, earlier)
            break
    with open_folder(root) as folder:
        folder.claim([RECORD])
        folder.write_together({RECORD: record_bytes(record)})
        folder.create(OVERRIDES, csv_bytes(overrides.HEADER, ()))
    return root


def _same_quiz(root: Path, record: Record) -> Record | None:
    """The folder's record, if the new one has all its variants."""
    try:
        earlier = read_record(root)
    except Refusal:
        return None
    return earlier if variants_by_code(earlier).keys() <= variants_by_code(record).keys() else None


def _record(
    assignment: Assignment,
    seed: str,
    exported: Mapping[str, Exported],
    roster: Roster | None,
    earlier: Record | None,
) -> Record:
    """As for versions. Each problem's variant n stands on version n, and `build` can correct it."""
    variants = size_of(next(iter(exported.values())).numbers)
    seating = seat(roster, 0, variants, earlier, redraw=True)
    pools = assignment.pools
    sheets = tuple(deal(pools, seating.sheets, seed))
    items = {}
    for chosen in assignment.problems:
        problem, numbers = exported[chosen.id].problem, exported[chosen.id].numbers
        keys = keys_of(problem, numbers)
        items[chosen.id] = Item(0, problem, chosen.points, chosen.tolerance, numbers, keys, chosen.own)
    record = Record(
        settings=assignment.settings,
        seed=seed,
        edition=earlier.edition if earlier else edition.EDITION,
        roster=seating.roster,
        left=seating.left,
        stems=file_stems([each.id for each in seating.roster.students], earlier.stems if earlier else {}),
        pools=pools,
        items=numbered_items(items, pools, sheets),
        sheets=sheets,
        held={},
        anonymous=True,
        open_sheets=True,
        link_secret=earlier.link_secret if earlier else secrets.token_hex(16),
        link_base="",
    )
    return with_codes(record)
