"""Moodle's offline grading worksheet, in any language.

Its columns are: identifier, full name, the site's identity fields, status and others, grade, maximum grade,
others, time of submission, online text if in use, time of grading, and feedback comments if in use.
"""

import re
from collections import Counter
from typing import NamedTuple

from grader.course.finder import Finder
from grader.course.identity_columns import ROLE_OF, is_address
from grader.course.names import Fit
from grader.errors import Refusal
from grader.lms.moodle.cells import MISSING, is_time
from grader.tables.grid import Grid, Row
from grader.tables.headers import plain

_IDENTIFIER = re.compile(r"(?P<word>\D{2,40}?)\s?(?P<number>\d{1,12})")
_AMOUNT = re.compile(r"\d{1,6}(?:[.,]\d{1,5})?")
_WEEKDAY = re.compile(r"\(\D+\)")  # between the date and the time, in Japanese
_NAME_COLUMN = 1
_LEAST_COLUMNS = 5
HOW_TO_GET = 'In the Moodle assignment, view the submissions and choose "Download grading worksheet".'


class Participant(NamedTuple):
    number: str  # Moodle gives each student another in each assignment
    name: str  # empty under blind marking
    ids: tuple[str, ...]  # email, ID number and username, as far as the site shows them
    submitted: str  # the time as Moodle wrote it, or empty
    row: Row


class Worksheet(NamedTuple):
    grid: Grid
    maximum_column: int | None  # None where the assignment is graded by a scale, or not at all
    submitted_column: int | None
    graded_column: int

    @property
    def comment_column(self) -> int | None:
        following = self.graded_column + 1
        return following if following < len(self.grid.header.cells) else None

    @property
    def participants(self) -> list[Participant]:
        # Under blind marking there are no names, and every row has one of a few statuses in their place.
        is_blind = self.maximum_column is not None and self.maximum_column <= _NAME_COLUMN + 2
        identity = self._identity_columns()
        found = []
        for row in self.grid.rows:
            submitted = "" if self.submitted_column is None else row.cells[self.submitted_column]
            found.append(
                Participant(
                    number=_IDENTIFIER.sub(r"\g<number>", row.cells[0]),
                    name="" if is_blind else row.cells[_NAME_COLUMN],
                    ids=tuple(row.cells[column] for column in identity if row.cells[column] not in MISSING),
                    submitted="" if submitted in MISSING else _WEEKDAY.sub("", submitted),
                    row=row,
                )
            )
        return found

    def _identity_columns(self) -> list[int]:
        return [
            column
            for column in range(_NAME_COLUMN + 1, self.maximum_column or self.graded_column)
            if ROLE_OF.get(plain(self.grid.header.cells[column])) in ("student", "login", "email")
            or any(is_address(row.cells[column]) for row in self.grid.rows)
        ]

    def as_class_list(self) -> Grid:
        """Without the participant numbers, which change, and without the grades and times."""
        end = self.maximum_column - 1 if self.maximum_column else self.submitted_column or self.graded_column

        def cut(row: Row) -> Row:
            return row._replace(cells=row.cells[_NAME_COLUMN:end])

        header = cut(self.grid.header)
        if header.cells and plain(header.cells[0]) not in ROLE_OF:
            header.cells[0] = "Full name"
        return self.grid._replace(header=header, rows=[cut(row) for row in self.grid.rows])

    def students(self, finder: Finder) -> dict[str, str]:
        """By participant number, the id of each student who is surely that participant."""
        found = {each.number: _student(each, finder) for each in self.participants}
        claims = Counter(found.values())
        return {number: id for number, id in found.items() if id and claims[id] == 1}


def _student(participant: Participant, finder: Finder) -> str:
    by_id = {id for text in participant.ids for id in finder.find(text)}
    if by_id:
        return by_id.pop() if len(by_id) == 1 else ""
    match = finder.names.match(participant.name)
    if match.fit < Fit.EXACT or len(match.ids) != 1:
        return ""
    student = finder.students[match.ids[0]]
    has_other_email = bool(student.email) and any(map(is_address, participant.ids))
    return "" if has_other_email else student.id


def as_worksheet(grid: Grid) -> Worksheet | None:
    """None if the table is something else."""
    identifiers = [_IDENTIFIER.fullmatch(row.cells[0]) for row in grid.rows if not row.fault]
    words = {match and match["word"] for match in identifiers}
    width = len(grid.header.cells)
    if len(words) != 1 or None in words or width < _LEAST_COLUMNS:
        return None
    times = [column for column in range(_NAME_COLUMN + 1, width) if _holds_times(grid, column)]
    maximum = next((column for column in reversed(range(2, width - 2)) if _is_maximum(grid, column)), None)
    last_times = [column for column in times if column > (maximum or 0)][-2:]
    if not last_times or last_times[-1] < width - 2:
        return None
    if maximum is None and sum(_has_brackets(grid, column) for column in last_times) < 2:
        return None  # any list may end in two times
    submitted = last_times[0] if len(last_times) == 2 else None
    return Worksheet(grid, maximum, submitted, last_times[-1])


def require_worksheet(grid: Grid) -> Worksheet:
    if not (worksheet := as_worksheet(grid)):
        raise Refusal(f"{grid.name}: this is not a grading worksheet as Moodle writes it. {HOW_TO_GET}")
    for row in grid.rows:
        if row.fault:
            raise Refusal(f"{grid.where(row)}: {row.fault} Or download the worksheet again.")
    return worksheet


def _cells(grid: Grid, column: int) -> set[str]:
    return {row.cells[column] for row in grid.rows if not row.fault}


def _holds_times(grid: Grid, column: int) -> bool:
    """A column of comments or online texts may be as empty as one of times."""
    cells = _cells(grid, column)
    is_last = column == len(grid.header.cells) - 1
    if not _has_brackets(grid, column) and (is_last or "" in cells):
        return False
    return all(cell in MISSING or is_time(cell) for cell in cells)


def _has_brackets(grid: Grid, column: int) -> bool:
    """As in "Last modified (grade)"."""
    return bool({"(", "（"} & set(grid.header.cells[column]))


def _is_maximum(grid: Grid, column: int) -> bool:
    """One number for everyone, with a word after it: whether the grade can be changed."""
    cells, following = _cells(grid, column), _cells(grid, column + 1)
    is_one_number = len(cells) == 1 and all(map(_AMOUNT.fullmatch, cells))
    before_words = all(any(map(str.isalpha, cell)) and not is_time(cell) for cell in following)
    after_grades = all(cell in MISSING or _AMOUNT.fullmatch(cell) for cell in _cells(grid, column - 1))
    return is_one_number and before_words and after_grades
