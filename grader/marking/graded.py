"""A class's marks: every part of everyone who handed in, with the instructor's overrides."""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from functools import cache, cached_property, partial
from typing import Protocol

import numpy as np

from grader.course.assignment import DecimalMark
from grader.course.record import Item, Record
from grader.expressions.scope import Mask
from grader.marking.decimal_marks import depends_on_the_mark, mark_shown_by, with_mark
from grader.marking.entered import Entered, enter
from grader.marking.marker import BLANK, mark_item, read_answer
from grader.marking.marks import Codes, PartMarks, Rules, Status
from grader.parts.part import Part
from grader.physics.relation import Array
from grader.problem.asked import Asked
from grader.quantities.reading import Reading


class Typed(Protocol):
    """One cell of a submission."""

    @property
    def typed(self) -> str: ...

    @property
    def unit(self) -> str:
        """The one in the cell's header or unit column."""


class Overriding(Protocol):
    """The instructor's own points for a part."""

    @property
    def student(self) -> str:
        """An id, or * for everyone."""

    @property
    def part(self) -> str: ...

    @property
    def points(self) -> float | None:
        """None leaves the points as they are marked, and only has the answer carried."""

    @property
    def reason(self) -> str: ...


@dataclass(frozen=True)
class GradedPart:
    """One part's marks, with an entry for each graded student whose sheet holds it."""

    label: str
    item: Item
    places: Codes  # each entry's place among those graded, in rising order
    rows: Codes  # each entry's sheet
    typed: list[str]
    marks: PartMarks
    points: Array
    reasons: dict[int, str]  # of overrides, by entry
    entered: dict[int, Entered] = field(default_factory=dict)  # by entry

    @cached_property
    def with_several_readings(self) -> list[int]:
        return [entry for entry, reading in enumerate(self.marks.readings) if len(reading.values) > 1]


@dataclass(frozen=True, eq=False)
class Graded:
    record: Record
    rows: Codes  # at each place, the student's row in the roster
    columns: tuple[GradedPart, ...]

    @cached_property
    def totals(self) -> Array:
        return self.by_student([column.points for column in self.columns])

    def by_student(self, values: Sequence[Array]) -> Array:
        """Add up an array for each column, to one sum at each place."""
        sums = np.zeros(len(self.rows))
        for column, own in zip(self.columns, values, strict=True):
            sums[column.places] += own
        return sums

    @cached_property
    def ids(self) -> list[str]:
        return [self.record.students[row].id for row in self.rows.tolist()]

    @cached_property
    def unmarked(self) -> dict[str, list[str]]:
        """By student, the labels of the parts that wait for a person's points."""
        waiting: dict[str, list[str]] = {}
        for column in self.columns:
            for place in column.places[column.marks.status == Status.unmarked].tolist():
                waiting.setdefault(self.ids[place], []).append(column.label)
        return waiting

    def parts_of(self, place: int) -> Iterator[tuple[GradedPart, int]]:
        """One student's parts in their sheet's order, each with the student's entry."""
        for column, entry in zip(self.columns, self._entries[place].tolist(), strict=True):
            if entry >= 0:
                yield column, entry

    @cached_property
    def _entries(self) -> Codes:
        entries = np.full((len(self.rows), len(self.columns)), -1)
        for index, column in enumerate(self.columns):
            entries[column.places, index] = np.arange(len(column.places))
        return entries

    @property
    def max_points(self) -> float:
        return self.record.total_points

    @cached_property
    def percents(self) -> Array:
        return 100 * self.totals / (self.max_points or 1)


def grade_class(
    record: Record,
    answers: Mapping[str, Mapping[str, Typed]],
    overrides: Sequence[Overriding] = (),
    entered: Mapping[str, Mapping[str, Entered]] = {},
) -> Graded:
    """Each student is graded against the sheet that the record says they hold.

    One with an override of their own is graded even if they handed nothing in.
    `entered` has a person's points, by student and label. Overrides win over them.
    """
    named = {override.student for override in overrides}
    holders = [student.id for student in record.students if student.id in record.held]
    ids = [id for id in holders if id in answers or id in named]
    sheets = np.array([record.held[id] for id in ids], np.int64)
    rules = Rules(record.settings.credit, record.settings.units_required, record.edition)
    decimal_marks = _DecimalMarks(record, answers, rules)
    columns = []
    for item in record.items:
        places = np.flatnonzero(record.sheets_with(item)[sheets])
        if not places.size:
            continue
        rows = sheets[places]
        entries = {ids[place]: entry for entry, place in enumerate(places.tolist())}
        handed_in = [answers.get(id, {}) for id in entries]
        cells = [[own.get(label) for own in handed_in] for label in map(item.label, item.problem.parts)]
        readings = [
            _read(item, part, rows, column, rules)
            for part, column in zip(item.problem.parts, cells, strict=True)
        ]
        for part, column, own in zip(item.problem.parts, cells, readings, strict=True):
            decimal_marks.settle(part, list(entries), column, own)
        vouched_for = np.array(
            [_vouched_for(item.label(part), overrides, entries) for part in item.problem.parts]
        )
        for column, marks in zip(cells, mark_item(item, rows, readings, rules, vouched_for), strict=True):
            label = item.label(marks.part)
            by_hand = {
                entries[id]: own[label] for id, own in entered.items() if id in entries and label in own
            }
            enter(marks, by_hand)
            points = marks.credit * marks.part.points
            reasons = _override(points, (each for each in overrides if each.part == label), entries)
            awaited = (entry for entry in reasons if marks.status[entry] == Status.unmarked)
            enter(marks, {entry: Entered(points.item(entry)) for entry in awaited})
            typed = [cell.typed if cell else "" for cell in column]
            columns.append(GradedPart(label, item, places, rows, typed, marks, points, reasons, by_hand))
    return Graded(record, np.array([record.rows[id] for id in ids], np.int64), tuple(columns))


def _read(item: Item, part: Part, rows: Codes, cells: Sequence[Typed | None], rules: Rules) -> list[Reading]:
    if part.varies:
        asked = Asked(item.problem, item.numbers)
        return [
            read_answer(asked.part(part, row), cell.typed, cell.unit, rules) if cell else BLANK
            for row, cell in zip(rows.tolist(), cells, strict=True)
        ]
    # In a large class many type the same.
    read = cache(partial(read_answer, part, rules=rules))
    return [read(cell.typed, cell.unit) if cell else BLANK for cell in cells]


class _DecimalMarks:
    """Each student's decimal mark, looked for only when one of their numbers depends on it."""

    def __init__(self, record: Record, answers: Mapping[str, Mapping[str, Typed]], rules: Rules) -> None:
        self._stated = record.settings.decimal_mark
        self._is_unknown = rules.is_first_edition and self._stated is None
        self._answers = answers
        self._labels = {label for label, _, part in record.parts() if part.is_number}
        self._shown: dict[str, DecimalMark | None] = {}

    def of(self, student: str) -> DecimalMark | None:
        if student not in self._shown:
            cells = (cell.typed for label, cell in self._answers[student].items() if label in self._labels)
            self._shown[student] = self._stated or mark_shown_by(cells)
        return self._shown[student]

    def settle(
        self, part: Part, ids: list[str], cells: Sequence[Typed | None], readings: list[Reading]
    ) -> None:
        """Leave one reading, in place, wherever the student's mark is known."""
        if self._is_unknown:
            return
        for entry in [entry for entry, reading in enumerate(readings) if len(reading.values) > 1]:
            cell, reading = cells[entry], readings[entry]
            if cell and depends_on_the_mark(part, cell.typed, reading) and (mark := self.of(ids[entry])):
                readings[entry] = with_mark(reading, mark)


def _vouched_for(label: str, overrides: Iterable[Overriding], entries: Mapping[str, int]) -> Mask:
    """Points for one student show that the instructor has looked at the answer. Points for all do not."""
    vouched_for = np.zeros(len(entries), bool)
    for override in overrides:
        if override.part == label and override.student in entries:
            vouched_for[entries[override.student]] = True
        elif override.part == label and override.student == "*" and override.points is None:
            vouched_for[:] = True
    return vouched_for


def _override(points: Array, overrides: Iterable[Overriding], entries: Mapping[str, int]) -> dict[int, str]:
    """A student's own override wins over one for everyone."""
    reasons = {}
    for override in sorted(overrides, key=lambda each: each.student != "*"):
        if override.points is None:
            continue
        concerned = entries.keys() if override.student == "*" else entries.keys() & {override.student}
        for student in concerned:
            points[entries[student]] = override.points
            reasons[entries[student]] = override.reason
    return reasons
