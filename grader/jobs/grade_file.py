"""Read grades.csv back. A spreadsheet may have saved it since it was written."""

import math
from dataclasses import dataclass, replace
from pathlib import Path
from typing import NamedTuple

from grader.course.finder import Finder
from grader.course.quiz_record import as_quiz
from grader.course.quiz_variants import with_drawn_sheets
from grader.course.record import Record
from grader.course.record_file import read_record
from grader.documents.grade_table import EXCUSED
from grader.errors import Refusal
from grader.jobs.decide import grading_state
from grader.jobs.files import GRADES, MARKS, REVIEW
from grader.jobs.handed_in import with_students
from grader.jobs.last_run import read_last_run
from grader.jobs.unmarked import NotFinal
from grader.notices import Caution, Notice, Relayed
from grader.storage.folder import Folder
from grader.submissions.attempts import Review
from grader.submissions.unlisted import unlisted_student
from grader.tables.grid import Grid, Row
from grader.tables.opening import read_grid

_NEEDED = ("student", "points", "max_points")
_REMEDY = "Run `heatbank grade` again."


class Grade(NamedTuple):
    points: float | None  # None for an excused student
    max_points: float
    late_days: int = 0

    @property
    def share(self) -> float | None:
        return None if self.points is None else self.points / (self.max_points or 1)


@dataclass(frozen=True)
class GradesEdited(Caution):
    path: Path


@dataclass(frozen=True)
class GradesOutOfDate(Caution):
    folder: Path


def rows_of(path: Path, wanted: tuple[str, ...]) -> list[dict[str, str]]:
    """Empty if the table lacks one of these columns."""
    grid = read_grid(path, lambda cells: len(set(wanted) & set(cells)))
    if not set(wanted) <= set(grid.header.cells):
        return []
    return [dict(zip(grid.header.cells, row.cells, strict=False)) for row in grid.rows if not row.fault]


def class_as_graded(root: Path) -> Record:
    """The record, with what only the submissions told: who held which version, and without a roster, who."""
    record, last = read_record(root), read_last_run(root)
    if last and last.drawn:
        record = with_drawn_sheets(as_quiz(record), last.drawn)
    if not record.students:
        rows = rows_of(root / GRADES, ("student", "name"))
        record = with_students(record, [unlisted_student(row["student"], row["name"]) for row in rows])
    held = {student: row for student, row in last.held.items() if row < len(record.sheets)} if last else {}
    return replace(record, held=held | record.held)


def has_marks(root: Path) -> bool:
    """Whether anyone has been graded. A run in which all the work was set aside leaves the tables empty."""
    if not (root / GRADES).exists():
        return False
    return not (root / MARKS).exists() or not _has_only_a_header(root / MARKS)


def _has_only_a_header(table: Path) -> bool:
    with table.open("rb") as file:
        return bool(file.readline()) and not file.read(1)


def read_review(root: Path) -> list[Review]:
    rows = rows_of(root / REVIEW, ("kind", "note")) if (root / REVIEW).exists() else []
    return [Review(*(row.get(name, "") for name in Review._fields)) for row in rows]


def _poor_fit(root: Path) -> list[Notice]:
    try:
        return [Relayed(row.note) for row in read_review(root) if row.kind == "poor_fit"]
    except Refusal:
        return []


def not_final(grades: Path) -> list[str]:
    """The students whose grades wait for a person's points, as the file names them."""
    rows = rows_of(grades, ("student", "points", "unmarked"))
    return [row["student"] for row in rows if row["unmarked"] and not row["points"]]


def doubts_about_grades(folder: Folder) -> list[Notice]:
    """What to know before the grades go any further. A warning of a poor fit is repeated."""
    doubts = _poor_fit(folder.root)
    if waiting := not_final(folder.root / GRADES):
        doubts.append(NotFinal(folder.root, tuple(waiting)))
    if not folder.is_untouched(GRADES):
        doubts.append(GradesEdited(folder.root / GRADES))
    elif not all(folder.is_current(name, grading_state(folder)) for name in (GRADES, MARKS)):
        doubts.append(GradesOutOfDate(folder.root))
    return doubts


def read_graded_table(path: Path, needed: tuple[str, ...]) -> Grid:
    """A table that `grade` wrote. It is refused if it has lost one of these columns."""
    grid = read_grid(path, lambda cells: len(set(needed) & set(cells)))
    if not set(needed) <= set(grid.header.cells):
        raise Refusal(f"{grid.where(grid.header)}: the columns {', '.join(needed)} are needed. {_REMEDY}")
    return grid


def damaged_row(grid: Grid, row: Row) -> Refusal:
    return Refusal(f"{grid.where(row)}: this is not one student with their points. {_REMEDY}")


def read_grades(path: Path, record: Record) -> dict[str, Grade]:
    """By id, for everyone who has points or is excused."""
    grid = read_graded_table(path, _NEEDED)
    finder = Finder(record.students)
    grades = {}
    for row in grid.rows:
        cells = dict(zip(grid.header.cells, row.cells, strict=False))
        if not cells["points"] and cells.get("adjustment") != EXCUSED:
            continue
        matches, grade = finder.find(cells["student"]), _grade(cells)
        if row.fault or len(matches) != 1 or grade is None:
            raise damaged_row(grid, row)
        grades[matches[0]] = grade
    return grades


def _grade(cells: dict[str, str]) -> Grade | None:
    try:
        maximum = _amount(cells["max_points"])
        points = None if cells["points"].lower() in ("", EXCUSED) else _amount(cells["points"])
    except ValueError:
        return None
    days = cells.get("late_days", "")
    return Grade(points, maximum, int(days) if days.isdecimal() and len(days) < 10 else 0)


def _amount(text: str) -> float:
    amount = float(text.replace(",", "."))
    if not 0 <= amount < math.inf:
        raise ValueError(text)
    return amount
