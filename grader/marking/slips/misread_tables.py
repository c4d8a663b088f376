"""Slips in looking a value up: another row, column, table or temperature, or a textbook's values."""

from collections import ChainMap, Counter
from collections.abc import Callable, Iterator, Sequence
from dataclasses import replace
from itertools import combinations, pairwise
from typing import NamedTuple

from grader.expressions.syntax import Node
from grader.marking.slips.slip import (
    OCCASIONAL,
    RARE,
    USUAL,
    VERY_USUAL,
    Slip,
    SlipKind,
    named,
    number,
    operation,
)
from grader.physics import library
from grader.physics.table import Table
from grader.problem.model import Problem

_CONFUSED_COLUMNS = {
    "mu": ("nu",),
    "nu": ("mu", "alpha"),
    "alpha": ("nu",),
    "rho": ("rho_v",),
    "rho_v": ("rho",),
}
_MOST_TEMPERATURES = 6
_JUST = 1e-9  # of a row's key, so that a value on the row counts as on it after conversion to SI


class TableSlip(NamedTuple):
    slip: Slip
    change: Callable[[Node], Node]  # what it makes of one look-up


class TableSlips:
    """A problem's table slips. Each misreading of a table is a table of its own, kept in `tables`."""

    def __init__(self, problem: Problem) -> None:
        self.problem = problem
        self.tables = dict(problem.tables)
        self._misread: list[TableSlip] = []
        habits: dict[tuple[Slip, int], list[dict[str, str]]] = {}
        for name, table in problem.tables.items():
            counts: Counter[Slip] = Counter()
            for slip, misread in _misreadings(name, table):
                alias = f"{name}'{len(self.tables)}"
                self.tables[alias] = misread
                # The columns that the other table lacks are still read from the sheet.
                columns = {f"{name}.{each.name}": f"{alias}.{each.name}" for each in misread.columns}
                self._misread.append(TableSlip(slip, _renaming(columns)))
                if slip.kind in (SlipKind.textbook, SlipKind.nearest_row):
                    habits.setdefault((slip, counts[slip]), []).append(columns)
                    counts[slip] += 1
        # Whoever reads one table so reads the others so too.
        for (slip, _), renamings in habits.items():
            if len(renamings) > 1:
                self._misread.append(TableSlip(slip, _renaming(dict(ChainMap(*renamings)))))

    def all(self, temperatures: Sequence[str]) -> Iterator[TableSlip]:
        """`temperatures` are those that a student may take the properties at."""
        yield from self._misread
        for name, table in self.problem.tables.items():
            if table.key.unit == "K":
                yield from _other_temperatures(name, temperatures, self.problem)
            columns = {column.name for column in table.columns}
            for column in sorted(columns & _CONFUSED_COLUMNS.keys()):
                for other in _CONFUSED_COLUMNS[column]:
                    if other in columns:
                        slip = Slip(SlipKind.other_column, OCCASIONAL, named(column), named(other))
                        yield TableSlip(slip, _renaming({f"{name}.{column}": f"{name}.{other}"}))


def changed_look_ups(node: Node, change: Callable[[Node], Node]) -> Node:
    if node.kind == "lookup":
        return change(node)
    if not node.args:
        return node
    return Node(node.kind, node.text, tuple(changed_look_ups(arg, change) for arg in node.args))


def _renaming(names: dict[str, str]) -> Callable[[Node], Node]:
    return lambda look_up: replace(look_up, text=names.get(look_up.text, look_up.text))


def _misreadings(name: str, table: Table) -> Iterator[tuple[Slip, Table]]:
    for book, tables in library.textbook_tables().items():
        if name in tables:
            yield Slip(SlipKind.textbook, 2 * VERY_USUAL, source=book), tables[name]
    keys = table.key.values
    if table.kind == "linear":
        midpoints = [(low + high) / 2 for low, high in pairwise(keys)]
        # Halfway between two rows, either is the nearest.
        for side in (1, -1):
            limits = [keys[0], *(point * (1 + side * _JUST) for point in midpoints), keys[-1]]
            yield Slip(SlipKind.nearest_row, VERY_USUAL), _in_bands(table, limits, slice(None))
        row_above = _in_bands(table, [key - _JUST * abs(key) for key in keys], slice(1, None))
        row_below = _in_bands(table, [key + _JUST * abs(key) for key in keys], slice(None, -1))
    else:
        row_above = _in_bands(table, keys[:-1], slice(1, None))
        row_below = _in_bands(table, keys[1:], slice(None, -1))
    for misread in (row_above, row_below):
        if len(misread.key.values) > 1:
            yield Slip(SlipKind.next_row, USUAL), misread
    columns = {column.name for column in table.columns}
    for other_name, other in library.tables().items():
        shared = columns & {column.name for column in other.columns}
        if other_name != name and other.key.name == table.key.name and 2 * len(shared) > len(columns):
            is_related = other_name.split("_")[0] == name.split("_")[0]
            yield Slip(SlipKind.other_table, USUAL if is_related else 2 * RARE, source=other.title), other


def _in_bands(table: Table, limits: Sequence[float], rows: slice) -> Table:
    """The table read without interpolating: each of these rows holds between two of the limits."""
    columns = tuple(replace(column, values=column.values[rows]) for column in table.columns)
    return replace(table, kind="bands", key=replace(table.key, values=tuple(limits)), columns=columns)


def _other_temperatures(name: str, temperatures: Sequence[str], problem: Problem) -> Iterator[TableSlip]:
    def at(temperature: Node, weight: float) -> TableSlip:
        def change(look_up: Node) -> Node:
            return replace(look_up, args=(temperature,)) if look_up.text.startswith(f"{name}.") else look_up

        return TableSlip(Slip(SlipKind.other_temperature, weight, other=temperature), change)

    for temperature in temperatures[:_MOST_TEMPERATURES]:
        yield at(named(temperature), VERY_USUAL if temperature in problem.givens else USUAL)
    for first, second in combinations(temperatures[:_MOST_TEMPERATURES], 2):
        yield at(operation(operation(named(first), "+", named(second)), "/", number(2)), OCCASIONAL)
