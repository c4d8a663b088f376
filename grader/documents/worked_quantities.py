"""The quantities of a worked solution as maths: by symbol, or by value in the unit that suits the line."""

import math
from collections.abc import Callable, Mapping
from dataclasses import replace

import numpy as np

from grader.documents.typeset.formulas import formula
from grader.documents.typeset.latex import symbol
from grader.documents.typeset.maths import EQUALS, Math, row, sign
from grader.expressions.dimensions import Kind, kind_of
from grader.expressions.functions import CONSTANTS
from grader.expressions.prose import slot
from grader.expressions.scope import Scope
from grader.expressions.syntax import ExpressionError, Node, constant
from grader.physics.relation import Array
from grader.problem.model import Problem, size_of
from grader.quantities import printing, unit_systems
from grader.quantities.units import NONE, TEMPERATURE, Unit


class Quantities:
    def __init__(self, problem: Problem, values: Mapping[str, Array]) -> None:
        self.problem = problem
        self.system = problem.system
        self.values = dict(values)
        self.scope = Scope(self.values, problem.tables, size_of(values))
        self.kinds = dict(problem.kinds)
        self.symbols = {name: symbol(name, each.symbol) for name, each in problem.quantities.items()}
        self.slots: dict[str, Callable[[slice], list[str]]] = {}  # each gives its text in some variants
        self._names: dict[tuple[int, Unit, int, bool], str] = {}

    def number(self, values: Array, unit: Unit, digits: int = 4, *, operand: bool = False) -> Math:
        """A slot for each variant's value. As an `operand`, a negative one is in brackets."""

        def spelt(rows: slice) -> list[str]:
            texts = printing.quantities(values[rows], unit, digits)
            return [f"({text})" if text.startswith("−") else text for text in texts] if operand else texts

        # A number that stands in several lines is spelt once. `spelt` keeps the array, and so its id.
        name = self._names.setdefault((id(values), unit, digits, operand), f"#{len(self.slots)}")
        self.slots.setdefault(name, spelt)
        return Math("mn", slot(name))

    def bare(self, values: Array, unit: Unit, digits: int = 4) -> Math:
        """A slot for each variant's value in a unit that stands elsewhere, as in a table's heading."""
        return self.number(values, Unit("", unit.dimension, unit.factor, unit.offset), digits)

    def kind(self, node: Node) -> Kind:
        try:
            return kind_of(node, self.kinds, self.problem.tables)
        except ExpressionError:  # a line of an empirical relation need not balance on its own
            return Kind()

    def valued(self, node: Node) -> Math:
        """`Re = 41 320`, or just the number where the node is one."""
        if not node.names():
            return formula(node)
        kind = self.kind(node)
        unit = self.shown_unit(node.text) if node.kind == "name" else self.usual_unit(kind)
        return row(self.symbolic(node), EQUALS, self.number(self.scope.evaluate(node), unit))

    def symbolic(self, node: Node) -> Math:
        def leaf(name: str) -> tuple[Math, bool]:
            shown = self.symbols.get(name) or symbol(name)
            return shown, any(child.tag == "mo" and child.text in "/+−" for child in shown.children)

        return formula(node, leaf)

    def numeric(self, node: Node, kelvin: bool, hourly: bool = False) -> Math:
        def leaf(name: str) -> tuple[Math, bool]:
            if name not in self.values:
                shown = Math("mn", printing.quantity(CONSTANTS[name][0], self.working_unit(name, hourly)))
                return (symbol(name), False) if name == "pi" else (shown, True)
            values, kind = self.values[name], self.kinds[name]
            if kind.words or kind.truth:
                return self.word(name), False
            unit = (
                self.usual_unit(kind)
                if kind.is_temperature and not kelvin
                else self.working_unit(name, hourly)
            )
            digits = 6 if name in self.problem.givens or kind.is_temperature else 4
            if unit.offset:
                return self.number(values, unit, operand=True), False
            shown = self.number(values, unit, digits)
            size = np.abs(values[np.isfinite(values) & (values != 0)])
            negative = bool(np.any(unit.from_si(values) < 0))
            return shown, kind.dimension != NONE or negative or bool(np.any((size >= 1e5) | (size < 1e-3)))

        return formula(node, leaf)

    def with_stated_numbers(self, node: Node) -> Node:
        """In an empirical formula, D / 1 [ft] stands as D/ft, and its number in feet is put in."""
        if not self._is_number_in_unit(node):
            return replace(node, args=tuple(map(self.with_stated_numbers, node.args)))
        value, one = node.args
        unit = printing.unit_text(one.text.removeprefix("1 "))
        name = f"'{len(self.symbols)}"
        self.symbols[name] = row(
            self.symbolic(value),
            sign("/"),
            Math("mtext", f"({unit})" if "/" in unit or "·" in unit else unit),
        )
        self.values[name], self.kinds[name] = self.scope.evaluate(node), Kind()
        return Node("name", name)

    def _is_number_in_unit(self, node: Node) -> bool:
        if node.text != "/" or [arg.kind for arg in node.args] != ["name", "quantity"]:
            return False
        return node.args[1].text.startswith("1 ") and self.kind(node).dimension == NONE

    def needs_kelvin(self, node: Node) -> bool:
        """Degrees will do while temperatures are only added, subtracted and averaged."""
        if (kind := self.kind(node)).level and not kind.is_temperature:
            return True
        for each in node.walk():
            factors = {"*": each.args, "/": each.args[1:]}.get(each.text, ())
            scaled = any(constant(factor) is not None for factor in factors)
            linear = each.text in ("+", "-", "min", "max") or each.kind == "compare" or scaled
            if not linear and any(self.kind(arg).level for arg in each.args):
                return True
        return False

    def usual_unit(self, kind: Kind) -> Unit:
        scales = (given.unit for given in self.problem.givens.values() if given.kind.is_temperature)
        if not kind.is_temperature:
            return unit_systems.usual_unit(self.system, kind.dimension)
        in_degrees = any(unit.offset for unit in scales)
        return unit_systems.degrees(self.system) if in_degrees else unit_systems.absolute_scale(self.system)

    def working_unit(self, name: str, hourly: bool = False) -> Unit:
        """One that cancels with the others of its line, as the problem spells it where it does.

        An angle stays in degrees.
        """
        own = self.shown_unit(name)
        if own.dimension == TEMPERATURE and self.kinds.get(name, Kind()).level:
            return unit_systems.absolute_scale(self.system)
        usual = unit_systems.usual_unit(self.system, own.dimension, hourly=hourly, like=own.text)
        coherent = math.isclose(own.factor, usual.factor) and own.dimension != TEMPERATURE
        return own if coherent or printing.unit_text(own.text) == "°" else usual

    def is_hourly(self, name: str, node: Node) -> bool:
        """Whether a line in US units counts time in hours, as it must beside Btu/h."""
        names = [name, *node.names()]
        if any(unit_systems.counts_hours(self.working_unit(each)) for each in names):
            return True
        timed = [each for each in names if self.working_unit(each) != self.working_unit(each, hourly=True)]
        return bool(timed) and all(unit_systems.counts_hours(self.shown_unit(each)) for each in timed)

    def conversions(self, name: str, node: Node, hourly: bool) -> list[Math]:
        """What makes the US units of a line cancel, where they do not by themselves."""
        units = [self.working_unit(each, hourly) for each in (name, *node.names())]
        needed = unit_systems.conversions(units, hourly=hourly) if self.system == "us" else []
        return [row(Math("mspace", "0.8"), Math("mtext", f"({text})")) for text in needed]

    def shown_unit(self, name: str) -> Unit:
        if name in CONSTANTS and name not in self.kinds:
            return unit_systems.tabulated_unit(self.system, CONSTANTS[name][1])
        quantity = self.problem.quantities.get(name)
        return quantity.unit if quantity else self.usual_unit(self.kinds.get(name, Kind()))

    def word(self, name: str) -> Math:
        values, words = self.values[name], self.problem.words | {0.0: "false", 1.0: "true"}
        self.slots[f"#{name}"] = lambda rows: [words.get(code, "undefined") for code in values[rows].tolist()]
        return Math("mtext", slot(f"#{name}"))

    def outcome(
        self, name: str, *, kelvin: bool = False, hourly: bool = False, first: Unit | None = None
    ) -> list[Math]:
        """The result as the numbers give it, or in the unit `first`; then as it is shown and asked for."""
        kind = self.kinds[name]
        if kind.words or kind.truth:
            return [row(Math("mtext", ""), EQUALS, self.word(name))]
        units = [
            self.shown_unit(name),
            *(part.unit for part in self.problem.number_parts if part.answer == name),
        ]
        if kind.dimension != TEMPERATURE or (kelvin and kind.is_temperature):
            units.insert(0, first or self.working_unit(name, hourly))
        distinct = {(float(f"{unit.factor:.12g}"), unit.offset): unit for unit in units}
        values = self.values[name]
        # Kelvin beside degrees needs their two decimals, or the two would seem to disagree.
        digits = 5 if any(unit.offset for unit in units) else 4
        return [
            row(Math("mtext", ""), EQUALS, self.number(values, unit, 4 if unit.offset else digits))
            for unit in distinct.values()
        ]
