"""The record: all that grading needs, as it stood when the sheets were built."""

import hashlib
import hmac
import json
from collections import Counter
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, fields, replace
from functools import cached_property
from typing import NamedTuple

import numpy as np

from grader.course.assignment import Settings
from grader.course.sheet import Pool, Sheet
from grader.course.sheet_codes import new_code
from grader.course.student import Roster, Student
from grader.expressions.scope import Mask, Values
from grader.parts.part import Part
from grader.problem.model import Numbers, Problem
from grader.problem.tolerances import tolerance


@dataclass(frozen=True, eq=False)
class Item:
    """A problem under one number, with its givens and keys for each of the record's sheets.

    Problems of a pool share a number. Each has a row for every sheet, even one that does not hold it.
    """

    number: int
    problem: Problem  # with the assignment's points and tolerances
    points: float | None  # as the assignment states them
    tolerance: float | None
    numbers: Numbers
    keys: Values  # SI, by the name of the step
    own: bool = False  # known to come from a file of the instructor's, and not from the built-in bank

    def label(self, part: Part) -> str:
        return f"{self.number}{part.letter}"

    @cached_property
    def tolerances(self) -> Values:
        """In SI, by the part's letter."""
        values = self.problem.to_si(self.numbers) | self.keys
        return {part.letter: tolerance(self.problem, part, values) for part in self.problem.parts}


class Handout(NamedTuple):
    """A sheet as it is printed: for a student, or for whoever picks it up."""

    student: Student  # whom it names. For nobody, a stand-in whose id is what the sheet prints in its place
    row: int  # of the sheet
    stem: str  # its file's name, without the suffix
    large_print: bool = False


@dataclass(frozen=True, eq=False)
class Record:
    settings: Settings
    seed: str
    edition: int  # of the marking rules
    roster: Roster  # everyone who was ever in the class
    left: frozenset[str]  # those of them who are not on the latest roster
    stems: dict[str, str]  # each student's file name, without its suffix
    pools: tuple[Pool, ...]
    items: tuple[Item, ...]  # by number
    sheets: tuple[Sheet, ...]
    held: dict[str, int]  # by student, the row of their sheet, where it is known
    anonymous: bool  # the sheets print no names
    open_sheets: bool  # any student may hold any sheet, and their submission says which
    link_secret: str
    link_base: str  # empty where no links were asked for
    one_file: bool = False  # sheets and feedback are also written as one file each, to post for the class

    @property
    def students(self) -> tuple[Student, ...]:
        return self.roster.students

    def has_sheets_of(self, other: "Record") -> bool:
        """Whether it is the other record, but for who is in the class and which sheet they hold."""
        about_students = ("roster", "left", "stems", "held")
        names = (each.name for each in fields(self) if each.name not in about_students)
        return all(getattr(self, name) is getattr(other, name) for name in names)

    @cached_property
    def rows(self) -> dict[str, int]:
        """Each student's place in the roster. That is not their sheet's row: see `held`."""
        return {student.id: row for row, student in enumerate(self.students)}

    @cached_property
    def sheet_rows(self) -> dict[str, int]:
        """By the sheet's name."""
        return {sheet.name: row for row, sheet in enumerate(self.sheets)}

    @cached_property
    def handouts(self) -> tuple[Handout, ...]:
        if self.open_sheets:
            return tuple(
                Handout(Student(sheet.code if sheet.version else sheet.name), row, sheet.name)
                for row, sheet in enumerate(self.sheets)
            )
        return tuple(Handout(each, self.held[each.id], self.stems[each.id]) for each in self.students)

    @cached_property
    def problems(self) -> dict[str, Item]:
        """One item of each problem, by id. A problem's items differ in nothing but their numbers."""
        by_id = {item.problem.id: item for item in reversed(self.items)}
        return {id: by_id[id] for pool in self.pools for id in pool.problems}

    @cached_property
    def _items(self) -> dict[tuple[int, str], Item]:
        return {(item.number, item.problem.id): item for item in self.items}

    def items_on(self, row: int) -> list[Item]:
        """One sheet's problems, in its order."""
        return [self._items[numbered] for numbered in enumerate(self.sheets[row].problems, 1)]

    def sheets_with(self, item: Item) -> Mask:
        """By row, whether a sheet holds this problem under this number."""
        return np.array([sheet.problems[item.number - 1] == item.problem.id for sheet in self.sheets], bool)

    def parts(self, row: int | None = None) -> Iterator[tuple[str, Item, Part]]:
        """Those of one sheet, or else of all. With pools, a label then comes once for each problem."""
        items = self.items if row is None else self.items_on(row)
        return ((item.label(part), item, part) for item in items for part in item.problem.parts)

    @cached_property
    def part_points(self) -> dict[str, float]:
        """Every label in order, with the most that it is worth on any sheet."""
        points: dict[str, float] = {}
        for label, _, part in self.parts():
            points[label] = max(part.points, points.get(label, 0.0))
        return points

    @cached_property
    def total_points(self) -> float:
        """Every sheet is worth the same."""
        return sum(part.points for _, _, part in self.parts(0))

    @cached_property
    def ids_by_number(self) -> list[str]:
        """The id of problem 1, 2 and so on; empty where sheets differ."""
        sharing = Counter(item.number for item in self.items)
        ids = {item.number: item.problem.id if sharing[item.number] == 1 else "" for item in self.items}
        return list(ids.values())

    def token(self, student: str, purpose: str) -> str:
        """A file name that nobody can guess, even knowing the seed or the student's other links."""
        message = f"{purpose}:{student}".encode()
        return hmac.new(self.link_secret.encode(), message, hashlib.sha256).hexdigest()[:32]


def numbered_items(
    problems: Mapping[str, Item], pools: Sequence[Pool], sheets: Sequence[Sheet]
) -> tuple[Item, ...]:
    """Each problem under every number that a sheet gives it. One that no sheet holds takes its pool's."""
    in_use = {numbered for sheet in sheets for numbered in enumerate(sheet.problems, 1)}
    unused = problems.keys() - {id for _, id in in_use}
    items = []
    first = 1
    for pool in pools:
        for number in range(first, first + pool.count):
            ids = [id for id in pool.problems if (number, id) in in_use or (number == first and id in unused)]
            items += [replace(problems[id], number=number) for id in ids]
        first += pool.count
    return tuple(items)


def with_codes(record: Record) -> Record:
    """Give a code to each sheet that has none. It follows from what the sheet prints, and from no secret."""
    taken = {sheet.code for sheet in record.sheets}
    taken |= {earlier.code for sheet in record.sheets for earlier in sheet.earlier}
    printed = {id: _printed(item) for id, item in record.problems.items()}
    sheets = []
    for row, sheet in enumerate(record.sheets):
        if not sheet.code:
            heading = json.dumps([record.settings.course, record.settings.title, sheet.name])
            code = new_code(heading + "".join(printed[id][row] for id in sheet.problems), taken)
            taken.add(code)
            sheet = replace(sheet, code=code)
        sheets.append(sheet)
    return replace(record, sheets=tuple(sheets))


def _printed(item: Item) -> list[str]:
    """For each sheet, a text that changes with the problem, its parts, its tables and its numbers."""
    problem = item.problem
    parts = [(part.answer, part.unit.text, part.choices) for part in problem.parts]
    tables = {name: [column.values for column in table.columns] for name, table in problem.tables.items()}
    asked = hashlib.sha256(json.dumps([problem.id, parts, tables], sort_keys=True).encode()).hexdigest()
    orders = {name for name, given in problem.givens.items() if given.hidden}
    columns = [item.numbers[name].tolist() for name in sorted(problem.printed_givens | orders)]
    size = len(next(iter(item.keys.values())))
    return [asked + repr([column[row] for column in columns]) for row in range(size)]
