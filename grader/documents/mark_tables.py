"""The rows of marks.csv, grades.csv, and the cells that belong in review.csv."""

from collections.abc import Iterator, Sequence
from functools import cached_property
from itertools import accumulate, repeat
from typing import TypeVar

import numpy as np

from grader.documents.explanations import Explainer, ambiguous_entries, remarkable_entries
from grader.documents.implausible_answers import implausible_answers
from grader.documents.keys import sheets_of
from grader.marking.graded import Graded, GradedPart
from grader.marking.marks import PartMarks, Status
from grader.problem.asked import Asked
from grader.tables.writing import csv_file, csv_lines

Row = TypeVar("Row")

MARKS_HEADER = (
    "student",
    "part",
    "typed",
    "value",
    "unit",
    "expected",
    "status",
    "points",
    "max_points",
    "note",
)


def points_cell(points: float) -> str:
    return f"{round(points, 6) + 0.0:.10g}"


def notes_of(graded: Graded) -> list[list[str]]:
    """For each part, each student's note."""
    sheets = sheets_of(graded.record, "text")
    explainers = {item: Explainer(sheets.view_of(item)) for item in graded.record.items}
    found = []
    for column in graded.columns:
        marks, explain = column.marks, explainers[column.item].explain
        rows = column.rows.tolist()
        notes = [""] * len(rows)
        for place in sorted(remarkable_entries(column)):
            notes[place] = explain(marks, place, rows[place], column.typed[place], column.reasons.get(place))
        found.append(notes)
    return found


def _value_cells(asked: Asked, marks: PartMarks, sheets: list[int]) -> list[str]:
    """What each answer was read as."""
    if any(reading.formulas for reading in marks.readings):
        return [marks.formula(entry) for entry in range(len(sheets))]
    # A number in another dimension has no value in the asked unit; one that only lacks its unit has.
    read = [reading.status == "number" or reading.bare for reading in marks.readings]
    return asked.cells(marks.part, np.where(read, marks.value, np.nan), sheets, 10)


def _cells_by_column(graded: Graded, column: GradedPart, notes: list[str]) -> list[list[str] | str]:
    """One part's cells under each of MARKS_HEADER. A lone text is the same for every student."""
    marks, part = column.marks, column.marks.part
    asked, sheets = Asked(column.item.problem, column.item.numbers), column.rows.tolist()
    status_names = [status.name for status in Status]
    points_cells = {points: points_cell(points) for points in set(column.points.tolist())}
    return [
        [graded.ids[place] for place in column.places.tolist()],
        column.label,
        column.typed,
        _value_cells(asked, marks, sheets),
        part.unit.text,
        asked.cells(part, column.item.keys[part.answer][column.rows], sheets),
        [status_names[status] for status in marks.status.tolist()],
        [points_cells[points] for points in column.points.tolist()],
        points_cell(part.points),
        notes,
    ]


def _by_student(graded: Graded, by_part: list[Row]) -> list[Row]:
    """Each student's rows together, from each part's rows together."""
    places = np.concatenate([np.empty(0, int), *(column.places for column in graded.columns)])
    return [by_part[row] for row in np.argsort(places, kind="stable").tolist()]


def mark_rows(graded: Graded, notes: Sequence[list[str]]) -> list[tuple[str, ...]]:
    rows: list[tuple[str, ...]] = []
    for column, own_notes in zip(graded.columns, notes, strict=True):
        cells = _cells_by_column(graded, column, own_notes)
        rows += zip(*(repeat(each) if isinstance(each, str) else each for each in cells), strict=False)
    return _by_student(graded, rows)


class MarksFile:
    """The same rows as marks.csv has them. Each stage is worked when it is first needed."""

    def __init__(self, graded: Graded) -> None:
        self._graded = graded

    @cached_property
    def notes(self) -> list[list[str]]:
        return notes_of(self._graded)

    def content(self) -> bytes:
        return csv_file(MARKS_HEADER, self._lines)

    def lines_of(self, place: int) -> list[str]:
        return self._lines[self._starts[place] : self._starts[place + 1]]

    @cached_property
    def _lines(self) -> list[str]:
        """They are written by columns, most of which need no quoting."""
        lines = []
        for column, own_notes in zip(self._graded.columns, self.notes, strict=True):
            lines += csv_lines(_cells_by_column(self._graded, column, own_notes))
        return _by_student(self._graded, lines)

    @cached_property
    def _starts(self) -> list[int]:
        counts = self._graded.by_student([np.ones(len(column.places)) for column in self._graded.columns])
        return [0, *accumulate(map(int, counts))]


def doubtful_cells(graded: Graded, notes: Sequence[list[str]]) -> Iterator[tuple[str, str, str, str, str]]:
    """Kind, student, part, what was typed, and the note."""
    for column, own_notes in zip(graded.columns, notes, strict=True):
        unreadable = np.flatnonzero(column.marks.status == Status.unreadable).tolist()
        for kind, places in (("unreadable", unreadable), ("ambiguous", ambiguous_entries(column))):
            for place in places:
                student = graded.ids[column.places[place]]
                yield kind, student, column.label, column.typed[place], own_notes[place]
        for place, note in implausible_answers(graded, column):
            yield "implausible", graded.ids[column.places[place]], column.label, column.typed[place], note
