"""Follow temperatures and their differences through every formula."""

import math
import re
from collections.abc import Iterator, Sequence

import numpy as np

from grader.expressions.dimensions import COLDEST, kind_of
from grader.expressions.functions import EXTREMES
from grader.expressions.syntax import Node, constant
from grader.physics.library import relations
from grader.problem.checks.deciding_formulas import (
    CheckedFormula,
    Factor,
    Formulas,
    described,
    factors,
    is_power,
    is_product,
    is_sum,
)
from grader.problem.checks.findings import Finding, Severity
from grader.problem.checks.kelvin_factors import KelvinFactors, is_degrees, taken_in_kelvin
from grader.problem.checks.traces import Trace, averaged, cancelled, combined
from grader.quantities.units import TEMPERATURE, parse_quantity

_SCALE_ZEROS = (273, 273.15, 273.16, 459.67, 460, 491.67, 492)
_NAMES_A_DIFFERENCE = re.compile(r"dT|DT|[dD]elta|theta")


def temperature_findings(formulas: Formulas) -> list[Finding]:
    with np.errstate(all="ignore"):
        return _Tracer(formulas).run()


class _Tracer:
    def __init__(self, formulas: Formulas) -> None:
        self.formulas = formulas
        self.problem = formulas.problem
        self.kelvin = KelvinFactors(formulas)
        self.traces: dict[str, Trace] = {}
        self.findings: list[Finding] = []
        self.formula: CheckedFormula

    def run(self) -> list[Finding]:
        for name in (*self.problem.quantities, *self.problem.variables):
            self.traces[name] = self.declared(name)
        for formula in self.formulas:
            self.formula = formula
            name, node = formula.name, formula.node
            if name in self.formulas.named and self.formulas.is_explicit(name):
                self.settle(name, self.trace(node))
            else:
                self.consume(self.trace(node))
        return self.findings

    def uniform(self, rise: float, in_degrees: bool = False) -> Trace:
        return Trace(np.full(self.formulas.size, float(rise)), in_degrees)

    def declared(self, name: str) -> Trace:
        """What a drawn given or the unknown of an equation is, by its unit, its name and its size."""
        quantity = self.problem.quantities.get(name) or self.problem.variables[name]
        if quantity.kind.dimension != TEMPERATURE:
            return self.uniform(0)
        is_given, node = name in self.problem.givens, Node("name", name)
        if not quantity.kind.is_temperature:
            return self.uniform(0) if is_given else self.by_size(node)
        if is_given and quantity.unit.offset:
            return self.uniform(1, in_degrees=True)
        is_warm = np.median(self.formulas.value(node)) >= COLDEST
        sure = is_warm and self.kelvin.is_evident(node) and not _NAMES_A_DIFFERENCE.match(name)
        return self.uniform(1 if sure else math.nan, in_degrees=bool(quantity.unit.offset))

    def by_size(self, node: Node) -> Trace:
        """So many kelvin, such as q/h or p/(ρR), are a difference if they are few, and may else be either."""
        is_kelvin = self.formulas.dimension(node) == TEMPERATURE
        is_few = np.max(np.abs(self.formulas.value(node))) < COLDEST
        return self.uniform(math.nan if is_kelvin and not is_few else 0)

    def object(self, severity: Severity, message: str) -> Finding:
        return self.formula.finding(severity, "kelvin", message)

    def settle(self, name: str, trace: Trace) -> None:
        """Compare what a formula gives with how the sheet prints it or asks for it."""
        quantity = self.problem.quantities[name]
        is_key = any(part.answer == name for part in self.problem.parts)
        is_given = name in self.problem.givens
        if is_key or is_given:
            self.consume(trace)
        # An answer in symbols has no unit, so nothing labels it as a temperature or a difference.
        has_unit = is_given or any(part.answer == name for part in self.problem.number_parts)
        if quantity.kind.dimension == TEMPERATURE and has_unit:
            self.findings += self.mislabelled(name, trace, is_key)
        may_be_one = np.isnan(trace.rise).all() and quantity.kind.is_temperature and name.startswith("T")
        if trace.rises_by(1) or may_be_one or (is_given and quantity.unit.offset):
            self.findings += self.below_absolute_zero(name)
        if is_given and (quantity.unit.offset or trace.cause):
            return  # later formulas take it as it is printed
        if quantity.unit.offset and is_key and np.isnan(trace.rise).all():
            trace = self.uniform(1, in_degrees=True)
        self.traces[name] = trace

    def mislabelled(self, name: str, trace: Trace, is_key: bool) -> Iterator[Finding]:
        quantity = self.problem.quantities[name]
        verb = "is asked for" if is_key else "is printed"
        target = "its part" if is_key else "it"
        if quantity.unit.offset and trace.rises_by(0):
            yield self.object(
                "broken",
                f"{verb} as a temperature, but its formula is a difference of two, which comes out "
                f"{quantity.unit.offset / quantity.unit.factor:.0f} too low. If it is a difference, add "
                f"`difference: true` to {target}. If not, subtract 10 [K] and never 10 [degC], and leave "
                "the change of scale to heatbank.",
            )
        elif not quantity.kind.is_temperature and trace.rises_by(1) and trace.in_degrees:
            yield self.object(
                "broken",
                f"{verb} as a difference, but its formula is a temperature. Write `difference: false` on "
                f"{target}, or add `difference: true` to the given that is a difference.",
            )

    def below_absolute_zero(self, name: str) -> Iterator[Finding]:
        if (lowest := float(np.min(self.formulas.values[name]))) <= 0:
            yield self.object(
                "broken",
                f"can be {lowest:.4g} K, which is below absolute zero. Correct its formula, or rule those "
                "variants out with `require`.",
            )

    def consume(self, trace: Trace) -> None:
        """Its rise can no longer cancel."""
        if trace.cause and not (trace.adds_literal and trace.rises_by(1)):
            self.findings.append(trace.cause)

    def trace(self, node: Node) -> Trace:
        if node.kind == "name":
            return self.traces.get(node.text) or self.uniform(0)
        if node.kind == "quantity":
            return self.literal(node)
        if is_product(node):
            found = self.product(node)
        else:
            found = self.operation(node, [self.trace(arg) for arg in node.args])
        is_temperature = found.rises_by(1) and self.formulas.dimension(node) == TEMPERATURE
        is_sound = (is_temperature and not found.adds_literal) or not found.moves
        return Trace(found.rise, found.in_degrees) if is_sound else found

    def literal(self, node: Node) -> Trace:
        number, unit = parse_quantity(node.text)
        if unit.offset:
            return self.uniform(1, in_degrees=True)
        return (
            self.uniform(1)
            if unit.dimension == TEMPERATURE and number in _SCALE_ZEROS
            else self.by_size(node)
        )

    def operation(self, node: Node, args: Sequence[Trace]) -> Trace:
        if is_sum(node):
            return self.sum(node, *args)
        if is_power(node):
            return self.power(node, args)
        if node.kind == "negative":
            cause = self.object(
                "broken" if args[0].in_degrees else "doubt",
                f"negates {described(node.args[0])}, which is in kelvin here: minus 10 °C would be −283 K. "
                "To go as far below 0 °C, write 0 [degC] - (T - 0 [degC]).",
            )
            return combined(-args[0].rise, args, cause if args[0].rises_by(1) else None)
        if node.kind == "if":
            return combined(
                np.where(self.formulas.value(node.args[0]) == 1, args[1].rise, args[2].rise), args
            )
        if node.kind == "call" and node.text == "abs":
            return combined(np.sign(self.formulas.value(node.args[0])) * args[0].rise, args)
        if node.kind == "compare" or (node.kind == "call" and node.text in EXTREMES):
            return self.comparison(node, args)
        return self.function(node, args)

    def sum(self, node: Node, left: Trace, right: Trace) -> Trace:
        rise = cancelled(left.rise, right.rise if node.text == "+" else -right.rise)
        if self.formulas.dimension(node) != TEMPERATURE:
            return combined(rise, [left, right])
        if node.text == "+" and (left.rises_by(1) or right.rises_by(1)):
            rise = np.where(np.isnan(rise), 1.0, rise)
        severity: Severity = "broken" if left.in_degrees or right.in_degrees else "doubt"
        if node.text == "-" and not left.moves:
            message = (
                f"subtracts the temperature {described(node.args[1])} from a difference. If it is a "
                "difference too, write it in K, or add `difference: true` to its given."
            )
            return combined(rise, [left, right], self.object(severity, message))
        if node.text == "-" or not (left.moves and right.moves):
            return combined(rise, [left, right])
        cause = self.object(severity, f"adds two temperatures. {_remedy_for_sum(node)}")
        found = combined(rise, [left, right], cause)
        return found._replace(
            adds_literal=found.adds_literal or "quantity" in (arg.kind for arg in node.args)
        )

    def product(self, node: Node) -> Trace:
        every = factors(node)
        traces = [averaged(self.trace(factor.node), factor, every) for factor in every]
        moving = [(factor, trace) for factor, trace in zip(every, traces, strict=True) if trace.moves]
        dimensions = [self.formulas.dimension(factor.node) for factor in every]
        if not moving and TEMPERATURE not in dimensions:
            return self.by_size(node)
        rise = np.zeros(self.formulas.size)
        for factor, trace in zip(every, traces, strict=True):
            share = np.where(trace.rise == 0, 0, trace.rise / self.formulas.value(factor.node))
            rise = cancelled(rise, factor.power * share * self.formulas.value(node))
        found = combined(rise, traces)
        temperatures = [factor for factor, _ in moving if is_degrees(self.formulas.dimension(factor.node))]
        if not temperatures:
            return found
        objection = self.kelvin.objection(self.formula.name, node, temperatures, in_degrees=found.in_degrees)
        if objection:
            return combined(rise, traces, self.object(*objection))._replace(adds_literal=False)
        if found.adds_literal and not self.kelvin.is_radiant(temperatures):
            for trace in traces:
                self.consume(trace)
        if self.formulas.dimension(node) != TEMPERATURE:
            return self.uniform(0)
        return found if found.rises_by(1) else self.uniform(math.nan, found.in_degrees)

    def power(self, node: Node, args: Sequence[Trace]) -> Trace:
        base, exponent = node.args[0], constant(node.args[1])
        if exponent == 4:
            self.needs_temperature(base, args[0], "the fourth power")
        if not args[0].moves or not is_degrees(self.formulas.dimension(base)):
            return self.function(node, args)
        if not self.is_radiation(exponent, args[0]):
            self.consume(args[0])
        # Free convection takes a root of a difference, and few laws take one of a temperature.
        is_root = exponent is not None and 0 < exponent < 0.5
        if not self.kelvin.is_evident(base, by_name=not is_root) and exponent != 4 and args[0].in_degrees:
            self.findings.append(self.object(*taken_in_kelvin(Factor(base, 1), "doubt")))
        if exponent not in (2, 3):
            return self.by_size(node)
        return Trace(
            exponent * self.formulas.value(base) ** (exponent - 1) * args[0].rise, args[0].in_degrees
        )

    def needs_temperature(self, node: Node, trace: Trace, user: str) -> None:
        if trace.in_degrees and trace.rises_by(0) and self.formulas.dimension(node) == TEMPERATURE:
            self.findings.append(
                self.object(
                    "unfair",
                    f"uses a difference of temperatures, or a Celsius number, for {user}, which needs a "
                    "temperature. Subtract only differences from it, and leave the change of scale to "
                    "heatbank.",
                )
            )

    @staticmethod
    def is_radiation(exponent: float | None, base: Trace) -> bool:
        """As in (T / 100)^4 and (T_1 + T_2)^3 / 2. Adding 273 first is no such form."""
        return not base.adds_literal and (exponent == 3 or (exponent == 4 and bool(np.all(base.rise < 1))))

    def comparison(self, node: Node, args: Sequence[Trace]) -> Trace:
        pairs = list(zip(node.args, args, strict=True))
        temperatures = [arg for arg, trace in pairs if trace.rises_by(1) and trace.in_degrees]
        differences = [arg for arg, trace in pairs if trace.rises_by(0) and arg.names()]
        if temperatures and differences:
            self.findings.append(
                self.object(
                    "broken" if temperatures[0].kind == "quantity" else "unfair",
                    f"compares a difference with {described(temperatures[0])}, which is a temperature, in "
                    "kelvin here. Write a difference in K, or add `difference: true` to its given.",
                )
            )
        if node.kind == "compare":
            # A rise that cannot be told may well cancel, as in T_1 + T_2 == 2 * T_3.
            if np.any(np.abs(cancelled(args[0].rise, -args[1].rise)) > 0):
                self.consume(combined(args[0].rise, args))
            return self.uniform(0)
        values = np.array([self.formulas.value(arg) for arg in node.args])
        chosen = values.argmin(axis=0) if node.text.startswith("min") else values.argmax(axis=0)
        return combined(np.array([trace.rise for trace in args])[chosen, np.arange(len(chosen))], args)

    def function(self, node: Node, args: Sequence[Trace]) -> Trace:
        """Whatever takes its values as they are: a function, a table or a power."""
        for trace in args:
            self.consume(trace)
        if node.kind == "call" and node.text in relations():
            for name, arg, trace in zip(relations()[node.text].arguments, node.args, args, strict=True):
                if _NAMES_A_DIFFERENCE.match(name) and trace.rises_by(1) and trace.in_degrees:
                    message = (
                        f"passes the temperature {described(arg)} to {node.text}, whose {name} is a "
                        "difference. Add `difference: true` to its given, or subtract a temperature."
                    )
                    self.findings.append(self.object("broken", message))
        if node.kind == "lookup" and self.problem.tables[node.text.split(".")[0]].key.name == "T":
            self.needs_temperature(node.args[0], args[0], node.text)
        if node.text == "celsius":
            return self.uniform(0, args[0].in_degrees)
        if node.kind in ("call", "lookup") and node.text not in ("sqrt", "cbrt"):
            if kind_of(node, self.problem.kinds, self.problem.tables).is_temperature:
                return self.uniform(1, any(trace.in_degrees for trace in args))
            return self.by_size(node)
        return self.uniform(math.nan if self.formulas.dimension(node) == TEMPERATURE else 0)


def _remedy_for_sum(node: Node) -> str:
    for arg in node.args:
        if arg.kind == "quantity":
            number, unit = parse_quantity(arg.text)
            if number in _SCALE_ZEROS:
                return f"Temperatures are already in kelvin here: leave out the {number:g}."
            step = "K" if unit.factor == 1 else "degR"
            return (
                f"{arg.text} is {arg.value:.5g} K. For a rise of so many degrees, write {number:g} [{step}]."
            )
    return "Add `difference: true` to the given that is a difference."
