"""The formulas that decide a problem's sheets and keys, taken apart for the checks that read them."""

from collections.abc import Iterator
from functools import cached_property
from typing import NamedTuple

from grader.errors import Place
from grader.expressions.dimensions import kind_of
from grader.expressions.scope import Scope, Values
from grader.expressions.syntax import Node
from grader.physics.relation import Array
from grader.problem.checks.findings import Finding, Severity
from grader.problem.model import Derived, Problem, size_of
from grader.quantities.units import NONE, Dimension, Unit, parse_quantity


class CheckedFormula(NamedTuple):
    """A step, a computed given or a condition."""

    name: str  # `require` for a condition
    subject: str  # as a message calls it
    node: Node
    where: Place

    def finding(self, severity: Severity, topic: str, message: str) -> Finding:
        return Finding(severity, f"{self.where}: {self.subject} {message}", waiver=f"{self.name}.{topic}")


class Factor(NamedTuple):
    node: Node
    power: int  # 1 above the line, -1 below it


def is_product(node: Node) -> bool:
    return node.is_operator("*", "/")


def is_sum(node: Node) -> bool:
    return node.is_operator("+", "-")


def is_power(node: Node) -> bool:
    return node.is_operator("**")


def factors(node: Node, power: int = 1) -> list[Factor]:
    if not is_product(node):
        return [Factor(node, power)]
    left, right = node.args
    return factors(left, power) + factors(right, power if node.text == "*" else -power)


def products(node: Node) -> Iterator[Node]:
    """Each whole product in an expression, and not the shorter ones that it is made of."""
    if is_product(node):
        yield node
    for inner in [factor.node for factor in factors(node)] if is_product(node) else node.args:
        yield from products(inner)


def described(node: Node) -> str:
    """A short name for part of an expression."""
    if node.kind in ("name", "quantity"):
        return node.text
    return " and ".join(node.names()[:3]) or "a number"


class Formulas:
    """A problem's formulas, with their values in some variants."""

    def __init__(self, problem: Problem, values: Values, drawn: Values | None = None) -> None:
        """`drawn` has the givens as they were drawn, where a method has replaced some among the `values`."""
        self.problem = problem
        self.values = dict(values)
        self.size = size_of(values)
        self._scope = Scope(self.values, problem.tables, self.size, drawn or values)
        self._written: dict[str, frozenset[Unit]] = {}
        self._dimensions: dict[Node, Dimension] = {}
        self._take_middle_points()

    def _take_middle_points(self) -> None:
        """What varies along an integral or a march is looked at halfway."""
        graph = self.problem.graph
        for step in graph.steps.values():
            if step.over:
                self.values[step.over] = (self.value(step.between[0]) + self.value(step.between[1])) / 2
        for name in graph.order:
            if name in graph.varying and self.is_explicit(name):
                self.values[name] = self.value(graph.steps[name].formula)

    @cached_property
    def named(self) -> dict[str, CheckedFormula]:
        """Computed givens, then the steps that the keys need, each after what it is worked from."""
        problem = self.problem
        found = {
            source.name: CheckedFormula(
                source.name, f"given {source.name}", source.formula, problem.givens[source.name].where
            )
            for source in problem.draws
            if isinstance(source, Derived)
        }
        for name in problem.graph.order:
            if name in problem.used:
                step = problem.graph.steps[name]
                found[name] = CheckedFormula(name, f"step {name}", step.formula, step.where)
        return found

    def __iter__(self) -> Iterator[CheckedFormula]:
        yield from self.named.values()
        for condition in self.problem.require:
            yield CheckedFormula(
                "require", f'the condition "{condition.text[:80]}"', condition.formula, condition.where
            )

    def is_explicit(self, name: str) -> bool:
        """Whether its formula is its value, and not an equation or a rate that leads to it."""
        step = self.problem.graph.steps.get(name)
        return step is None or not step.between

    def value(self, node: Node) -> Array:
        return self._scope.evaluate(node)

    def dimension(self, node: Node) -> Dimension:
        if node not in self._dimensions:
            self._dimensions[node] = kind_of(node, self.problem.kinds, self.problem.tables).dimension
        return self._dimensions[node]

    def written_units(self, node: Node) -> frozenset[Unit]:
        """The units in which the author wrote what an expression is worked from.

        A pure number that is worked out, such as a Reynolds number, has left those units behind.
        """
        if node.kind == "quantity":
            return frozenset([parse_quantity(node.text)[1]])
        if node.kind == "name":
            return self._units_of(node.text)
        if node.kind in ("call", "lookup") and node.text not in ("min", "max", "abs", "sqrt"):
            return frozenset()
        units = frozenset[Unit]().union(*map(self.written_units, node.args[node.kind == "if" :]))
        is_pure = self.dimension(node) == NONE
        return frozenset(unit for unit in units if (unit.dimension == NONE) == is_pure)

    def _units_of(self, name: str) -> frozenset[Unit]:
        if name not in self._written:
            quantity = self.problem.quantities.get(name)
            self._written[name] = frozenset([quantity.unit] if quantity else [])
            if name not in self.problem.givens and name in self.named and self.is_explicit(name):
                self._written[name] |= self.written_units(self.named[name].node)
        return self._written[name]
