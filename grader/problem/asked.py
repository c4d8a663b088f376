"""A problem's parts as they stand on each sheet: with its order of options, and its way through a formula."""

from collections.abc import Sequence
from functools import cached_property
from typing import NamedTuple

from grader.expressions.prose import SLOT, Prose
from grader.expressions.scope import Scope, Values
from grader.expressions.syntax import Node
from grader.parts.part import Part
from grader.physics.relation import Array
from grader.problem.model import Numbers, Problem, size_of
from grader.quantities import printing


class Asked:
    """A row is a place in `numbers`. The `values` decide which branches are taken; by default, the key's."""

    def __init__(self, problem: Problem, numbers: Numbers, values: Values | None = None) -> None:
        self.problem = problem
        self.numbers = numbers
        self._values = values
        self._truths: dict[Node, Array] = {}

    @cached_property
    def values(self) -> Values:
        return self.problem.solve(self.numbers) if self._values is None else self._values

    def part(self, part: Part, row: int) -> Part:
        return part.on_sheet(self.variant(row)) if part.varies else part

    def variant(self, row: int) -> "_Variant":
        return _Variant(self, row)

    def cells(self, part: Part, values: Array, rows: list[int] | None = None, digits: int = 7) -> list[str]:
        """A spreadsheet's cells for a value on each of these rows, or else on every row."""
        if not part.varies:
            return part.cells(values, digits)
        return self.shown(part, values, range(len(values)) if rows is None else rows)

    def shown(self, part: Part, values: Array, rows: Sequence[int]) -> list[str]:
        """A value on each of these rows, as a document prints it."""
        if not part.varies:
            return part.show_all(values)
        return [self.part(part, row).show(value) for row, value in zip(rows, values.tolist(), strict=True)]

    def slot_texts(self, slot: str, rows: slice) -> list[str]:
        """What a given's slot is filled with on these rows. `L:number` is `L` without its unit."""
        name, _, bare = slot.partition(":")
        given = self.problem.givens[name]
        numbers = [printing.exact(value, given.decimals) for value in self.numbers[name][rows].tolist()]
        return numbers if bare else [printing.with_unit(number, given.unit) for number in numbers]

    def truth(self, test: Node) -> Array:
        if test not in self._truths:
            self._truths[test] = Scope(self.values, self.problem.tables, size_of(self.numbers)).evaluate(test)
        return self._truths[test]


class _Variant(NamedTuple):
    asked: Asked
    row: int

    def number(self, given: str) -> float:
        return float(self.asked.numbers[given][self.row])

    def wording(self, prose: Prose) -> str:
        if not prose.is_template:
            return prose.text
        printed = self.asked.problem.printed(self.asked.numbers, self.row)
        own = slice(self.row, self.row + 1)
        return SLOT.sub(lambda slot: self.asked.slot_texts(slot[1], own)[0], prose.render(printed))

    def holds(self, test: Node) -> bool:
        return bool(self.asked.truth(test)[self.row] == 1)
