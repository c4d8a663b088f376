"""What a sheet prints besides its problems: the table rows, constants and formulas that the keys use."""

import math
import zlib
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from typing import NamedTuple

import numpy as np

from grader.documents.typeset.latex import symbol
from grader.documents.typeset.maths import Math, row
from grader.expressions.functions import CONSTANTS
from grader.expressions.graph import Graph
from grader.expressions.relation_lines import body
from grader.expressions.scope import Mask
from grader.expressions.syntax import Node
from grader.physics.library import relations
from grader.physics.relation import Array
from grader.physics.table import Column, Table
from grader.problem.model import Numbers, Problem, Rows, size_of
from grader.problem.variants import sample
from grader.quantities import printing
from grader.quantities.unit_systems import System, tabulated_unit
from grader.quantities.units import Unit, parse_unit
from grader.sentences import sheet as say

LEAST_ROWS = 6


@dataclass(frozen=True)
class PrintedTable:
    """A table as it is printed."""

    title: str
    note: str
    symbols: tuple[Math, ...]
    units: tuple[str, ...]
    rows: tuple[tuple[str, ...], ...]


class PrintedConstant(NamedTuple):
    name: str
    value: str  # with its unit


def printed_constant(name: str, system: System) -> PrintedConstant:
    value, unit = CONSTANTS[name]
    digits = 5 if system == "us" else 10
    return PrintedConstant(name, printing.quantity(value, tabulated_unit(system, unit), digits))


def column_unit(column: Column, system: System) -> Unit:
    return parse_unit(column.shown) if column.shown else tabulated_unit(system, column.unit)


def key_unit(table: Table, system: System) -> Unit:
    """In SI, temperatures are printed on the scale on which the rows are round."""
    if system == "us" or table.attached:
        return column_unit(table.key, system)
    if table.key.unit == "K" and not all(float(value).is_integer() for value in table.key.values):
        return parse_unit("degC")
    return parse_unit("um K" if table.key.unit == "m K" else table.key.unit)


class Needs:
    """The reference material of one problem."""

    def __init__(self, problem: Problem, class_numbers: Numbers) -> None:
        self.problem = problem
        self.class_numbers = class_numbers
        steps = [step for name, step in problem.graph.steps.items() if name in problem.mentioned]
        nodes = [node for step in steps for node in step.formula.walk()]
        self.relations = list(
            dict.fromkeys(n.text for n in nodes if n.kind == "call" and n.text in relations())
        )
        # A valid alternative needs its rows too, if a student is to be able to take it.
        others = [step.formula for other in problem.alternatives for step in other.steps.values()]
        calls = (node for formula in others for node in formula.walk() if node.kind == "call")
        self.other_relations = {call.text for call in calls if call.text in relations()}
        self.columns: dict[str, set[str]] = {}
        for node in nodes + [node for formula in others for node in formula.walk()]:
            if node.kind == "lookup":
                table, column = node.text.split(".")
                self.columns.setdefault(table, set()).add(column)
        names = problem.mentioned - set(problem.quantities)
        for function in self.relations:
            relation = relations()[function]
            names |= {name for _, line in body(function) for name in line.names()} - set(relation.arguments)
            names |= {
                name for name in CONSTANTS if relation.tex and name in relation.function.__code__.co_names
            }
        self.constants = [printed_constant(name, problem.system) for name in ("sigma", "g") if name in names]

    def _spans(self, variants: Numbers, graphs: Sequence[Graph]) -> dict[str, tuple[Array, Array]]:
        """For each table, the lowest and the highest row that each variant needs."""
        size = size_of(variants)
        spans = {name: (np.full(size, np.inf), np.full(size, -np.inf)) for name in self.columns}

        def see(node: Node, args: list[Array], active: Mask) -> None:
            if node.kind == "lookup" and (name := node.text.split(".")[0]) in spans:
                table, (low, high) = self.problem.tables[name], spans[name]
                below = np.where(active & table.covers(args[0]), table.row(args[0]), np.nan)
                spans[name] = np.fmin(low, below), np.fmax(high, below + 1)

        for graph in graphs if spans else ():
            self.problem.solve(variants, graph, watch=lambda _: see)
        return spans

    @cached_property
    def _valid(self) -> list[Graph]:
        return [self.problem.graph, *(other.graph for other in self.problem.alternatives)]

    @cached_property
    def _own(self) -> dict[str, tuple[Array, Array]]:
        return self._spans(self.class_numbers, self._valid)

    @cached_property
    def _common(self) -> dict[str, tuple[int, int]]:
        """Rows for every variant and for the usual wrong temperatures, so that they give none away."""
        variants = sample(self.problem, 300)
        slips = self._spans(variants, [mistake.graph for mistake in self.problem.mistakes])
        common = {}
        for name, (lows, highs) in self._spans(variants, self._valid).items():
            table = self.problem.tables[name]
            low, high = lows.min(), highs.max()
            if table.key.unit == "K":
                low, high = min(low, slips[name][0].min()), max(high, slips[name][1].max())
            if table.kind == "bands" or not np.isfinite(low):
                common[name] = 0, len(table.key.values) - 1
                continue
            spare = max(0, LEAST_ROWS - int(high - low + 1))
            before = zlib.crc32(self.problem.id.encode()) % (spare + 1)
            common[name] = (
                max(0, int(low) - before),
                min(len(table.key.values) - 1, int(high) + spare - before),
            )
        return common

    def rows(self, index: int) -> dict[str, tuple[int, int]]:
        """The first and last row of each table on one variant's sheet."""
        return {name: rows[index] for name, rows in self._rows_by_variant.items()}

    @cached_property
    def _rows_by_variant(self) -> dict[str, list[tuple[int, int]]]:
        found = {}
        for name, (low, high) in self._common.items() if self.columns else ():
            lows, highs = self._own[name]
            ends = np.minimum(lows, low).astype(int).tolist(), np.maximum(highs, high).astype(int).tolist()
            found[name] = list(zip(*ends, strict=True))
        return found

    def rows_for_everyone(self) -> dict[str, tuple[int, int]]:
        """The rows of every sheet. Properties span all the given temperatures, so as to single none out."""
        problem = self.problem
        spans = {}
        for name, (low, high) in self._common.items() if self.columns else ():
            table, (lows, highs) = problem.tables[name], self._own[name]
            rows = [low, high, *lows[np.isfinite(lows)], *highs[np.isfinite(highs)]]
            if table.key.unit == "K":
                givens = problem.to_si(sample(problem, 300))
                for given in (each for each in givens if problem.givens[each].kind.is_temperature):
                    rows += [table.row(givens[given]).min(), table.row(givens[given]).max() + 1]
            spans[name] = int(min(rows)), int(max(rows))
        return spans


def whole_grid(table: Table, system: System) -> PrintedTable:
    names = {column.name for column in table.columns}
    return _table_grid(table, names, list(range(len(table.key.values))), system)


def grids(
    needs: Sequence[Needs], spans: Sequence[Mapping[str, tuple[int, int]]], *, every_property: bool = False
) -> list[PrintedTable]:
    """Each table once in each system of units, with the rows and columns of all the problems that use it."""
    tables: dict[tuple[str, System, Table | None], tuple[Table, set[str], set[int]]] = {}
    for need, span in zip(needs, spans, strict=True):
        for name, (low, high) in span.items():
            table = _told_apart(need.problem, name, needs)
            which = name, need.problem.system, table if table.attached else None
            _, columns, rows = tables.setdefault(which, (table, set(), set()))
            columns |= {column.name for column in table.columns} if every_property else need.columns[name]
            rows |= set(range(low, high + 1))
    found = [
        _table_grid(table, columns, sorted(rows), system)
        for (_, system, _), (table, columns, rows) in tables.items()
    ]
    for need in needs:
        found += [
            _rows_grid(need.problem, s) for s in need.problem.draws if isinstance(s, Rows) and s.printed
        ]
    return list(dict.fromkeys(found))


def _told_apart(problem: Problem, name: str, needs: Sequence[Needs]) -> Table:
    """A problem's own table names its problem, where the sheet has another of the same name or title."""
    table = problem.tables[name]
    others = (pair for need in needs for pair in need.problem.tables.items()) if table.attached else ()
    if any(other != table and (each == name or other.title == table.title) for each, other in others):
        return replace(table, title=f"{table.title} ({problem.title})")
    return table


def _table_grid(table: Table, names: set[str], rows: list[int], system: System) -> PrintedTable:
    unit = key_unit(table, system)
    keys = [round(unit.from_si(value), 9) for value in table.key.values]
    if table.kind == "bands":
        rows = rows[:-1]
        first = [
            say.RANGE.format(low=printing.exact(keys[i]), high=printing.exact(keys[i + 1])) for i in rows
        ]
    else:
        decimals = max(len(f"{keys[i]:.9f}".rstrip("0").partition(".")[2]) for i in rows)
        first = [printing.exact(keys[i], decimals) for i in rows]
    chosen = [column for column in table.columns if column.name in names]
    scaled = [_scaled(column, rows, system) for column in chosen]
    lines: list[tuple[str, ...]] = []
    for place, line in enumerate(zip(first, *(cells for _, cells in scaled), strict=True)):
        skipped = place and rows[place] - rows[place - 1] > 1
        lines += [("…",) * len(line), line] if skipped else [line]
    note = say.SOURCE.format(source=table.source.rstrip(".")) if table.source else ""
    if table.kind == "linear":
        note += f" {say.INTERPOLATE}"
    return PrintedTable(
        table.title,
        note.strip(),
        tuple(symbol(column.name, column.tex) for column in (table.key, *chosen)),
        (printing.unit_text(unit.text), *(heading for heading, _ in scaled)),
        tuple(lines),
    )


def _scaled(column: Column, rows: list[int], system: System) -> tuple[str, list[str]]:
    """A column's unit and cells. A power of ten stays in each cell, where it cannot be applied backwards."""
    unit = column_unit(column, system)
    values = [unit.from_si(column.values[i]) for i in rows]
    sizes = [abs(value) for value in values if value]
    power = 0
    if sizes and (max(sizes) < 5e-3 or min(sizes) >= 1e5):
        power = 3 * math.floor(math.log10(max(sizes) / 2) / 3)
    texts = [f"{float(f'{value / 10**power:.10g}'):.12f}".rstrip("0") for value in values]
    decimals = [len(text.partition(".")[2]) for text in texts]
    cells = []
    for text, own in zip(texts, decimals, strict=True):
        # Zeros are added up to the usual four digits, so that a column lines up.
        usual = 3 - math.floor(math.log10(abs(float(text)))) if float(text) else max(decimals)
        cells.append(f"{float(text):.{max(own, min(max(decimals), usual))}f}")
    tail = f"\u00a0×\u00a010{printing.superscript(power)}" if power else ""
    return printing.unit_text(unit.text), [cell.replace("-", "−") + tail for cell in cells]


def _rows_grid(problem: Problem, source: Rows) -> PrintedTable:
    printed = source.printed or {}
    givens = {name: problem.givens[name] for name in printed}
    return PrintedTable(
        source.title or problem.title,
        "",
        tuple(row() if given.kind.words else symbol(name, given.symbol) for name, given in givens.items()),
        tuple(printing.unit_text(given.unit.text) for given in givens.values()),
        tuple(
            tuple(cell if isinstance(cell, str) else printing.exact(cell) for cell in cells)
            for cells in zip(*printed.values(), strict=True)
        ),
    )
