"""The instructor's own points for a part, and adjustments to a total."""

import re
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import NamedTuple

from grader.course.finder import Finder
from grader.course.student import Student
from grader.errors import Refusal, suggest
from grader.marking.totals import Adjustment
from grader.notices import Caution
from grader.submissions.instructor_tables import EVERYONE, STUDENT_HEADERS, InstructorTable, whom
from grader.submissions.labels import Labels
from grader.tables.headers import narrow, plain

HEADER = ("student", "part", "points", "reason")
TOTAL = "total"
CARRY = "carry"

ROLES = STUDENT_HEADERS | dict.fromkeys(("part", "question"), "part")
ROLES |= dict.fromkeys(("points", "marks", "score"), "points")
_NUMBER = r"(?P<number>(?:\d{1,6}(?:[.,]\d*)?|[.,]\d+)(?:e[-+]?0?\d)?)"
_POINTS = re.compile(rf"{_NUMBER} ?(?:points?|pts?)?", re.IGNORECASE)
_CHANGE = re.compile(
    rf"['=]?(?:(?P<up>\+|plus)|(?P<down>[-−–]|minus))? ?{_NUMBER} ?(?:(?P<percent>%)|points?|pts?)?",
    re.IGNORECASE,
)
_EXCUSED = ("excused", "excuse", "ex", "exempt")


class Override(NamedTuple):
    student: str  # an id, or * for everyone
    part: str
    points: float | None  # None: the marks stand, and later parts may be worked from this answer
    reason: str


class Overrides(NamedTuple):
    parts: list[Override]
    totals: list[Adjustment]


@dataclass(frozen=True)
class AboveMaximum(Caution):
    override: Override
    maximum: float


def read_overrides(path: Path, students: Sequence[Student], max_points: Mapping[str, float]) -> Overrides:
    """Those for everyone come first, so that a student's own row wins when they are applied in order."""
    if not path.exists():
        return Overrides([], [])
    finder, labels = Finder(students), Labels(list(max_points))

    def read_row(cells: dict[str, str]) -> tuple[tuple[str, str], Override | Adjustment]:
        row = _override(cells, finder, labels)
        return (row.student, row.part if isinstance(row, Override) else TOTAL), row

    def clash(key: tuple[str, str]) -> str:
        student, part = key
        return f"both set part {part} for {student}"

    found = InstructorTable(path, HEADER, ROLES).read(read_row, clash)
    rows = sorted(found.values(), key=lambda row: row.student != EVERYONE)
    return Overrides(
        parts=[row for row in rows if isinstance(row, Override)],
        totals=[row for row in rows if isinstance(row, Adjustment)],
    )


def above_maximum(overrides: Overrides, max_points: Mapping[str, float]) -> Iterator[AboveMaximum]:
    """They stand, as a bonus, but may be slips. A third of a point may have been rounded up."""
    for override in overrides.parts:
        maximum = max_points[override.part]
        if override.points is not None and override.points > max(maximum, round(maximum, 2)) + 1e-6:
            yield AboveMaximum(override, maximum)


def _override(cells: dict[str, str], finder: Finder, labels: Labels) -> Override | Adjustment:
    part, text, reason = cells["part"], narrow(cells["points"]), cells["reason"]
    faults = []
    student = ""
    try:
        student = whom(cells["student"], finder)
    except Refusal as refusal:
        faults.append(str(refusal))
    if text.lstrip("+-").isdigit() and re.match(r"\d+%?(?:,|$)", reason):
        faults.append(
            f"the points may be {text},{reason.split(',')[0]}. Write a decimal point, and a reason in words."
        )
    if plain(part) == TOTAL:
        if faults:
            raise Refusal(" Also, ".join(faults))
        return _adjustment(student, text, reason)
    named = labels.read(part)
    if not named or plain(named.rest):
        faults.append(f'no part "{part[:100]}".{suggest(part, [*sorted(labels.labels), TOTAL])}')
    points = _POINTS.fullmatch(text)
    if not points and text.lower() != CARRY:
        faults.append(
            f'"{text[:100]}" is not a number of points. Write the new points for the part, 0 or more.'
        )
    if faults or not named:
        raise Refusal(" Also, ".join(faults))
    return Override(student, named.label, _number(points) if points else None, reason)


def _adjustment(student: str, text: str, reason: str) -> Adjustment:
    if text.lower() in _EXCUSED:
        return Adjustment(student, reason=reason, excuses=True)
    if not (change := _CHANGE.fullmatch(text)):
        raise Refusal(f'"{text[:100]}" is not a change to the total. Write +2, -1.5, -10% or excused.')
    size = _number(change)
    if size and not (change["up"] or change["down"]):
        raise Refusal(
            f'"{text}" may be the new total, or be meant to be added to it. To add it, write +{text}; '
            f'in a spreadsheet, which drops the sign, write "plus {text}".'
        )
    size = -size if change["down"] else size
    if change["percent"]:
        return Adjustment(student, share=size / 100, reason=reason)
    return Adjustment(student, points=size, reason=reason)


def _number(found: re.Match[str]) -> float:
    return float(found["number"].replace(",", "."))
