"""Which variants may be handed out: those inside every range, and clear of every regime boundary."""

from collections.abc import Mapping
from functools import cache, partial
from itertools import pairwise
from typing import NamedTuple

import numpy as np

from grader.errors import Place
from grader.expressions.dimensions import kind_of
from grader.expressions.graph import Graph
from grader.expressions.scope import Mask, Scope, Values
from grader.expressions.syntax import Node, constant, parse
from grader.physics.library import relations
from grader.physics.relation import Array, Relation
from grader.problem.model import Problem, size_of

# Wider than the default tolerance, so that a right Reynolds number always leads to the right regime.
MARGIN = 0.03
MARGIN_KELVIN = 1.0


class Limit(NamedTuple):
    name: str  # what a waiver calls it; empty where none can
    text: str
    where: Place
    broken: Mask


class Stated(NamedTuple):
    """One of a relation's stated limits."""

    name: str
    text: str
    formula: Node
    is_regime: bool


@cache
def stated_limits(function: str) -> tuple[Stated, ...]:
    relation = relations()[function]
    found = []
    for text in (*relation.regime, *relation.valid):
        formula = parse(text)
        found.append(Stated(f"{function}.{formula.names()[0]}", text, formula, text in relation.regime))
    return tuple(found)


def limit_names(graph: Graph) -> list[str]:
    """The limits that a problem with these steps may waive."""
    names = []
    for name, step in graph.steps.items():
        for node in step.formula.walk():
            if node.kind == "call" and node.text in relations():
                names += [stated.name for stated in stated_limits(node.text)]
            elif node.kind in ("compare", "lookup"):
                names.append(f"{name}.boundary")
    return list(dict.fromkeys(names))


def near(left: Array, right: Array) -> Mask:
    return np.abs(left - right) < MARGIN * np.minimum(np.abs(left), np.abs(right))


def breaches(stated: Stated, relation: Relation, args: list[Array], *, margin: bool) -> Mask:
    scope = Scope(dict(zip(relation.arguments, args, strict=True)), {}, len(args[0]))
    broken: Mask = scope.evaluate(stated.formula) == 0
    for node in stated.formula.walk() if margin and stated.is_regime else ():
        if node.kind == "compare":
            sides = [scope.evaluate(side) for side in node.args]
            for left, right in pairwise(sides):
                broken |= near(left, right)
    return broken


class _Inspection:
    def __init__(self, problem: Problem, margin: bool) -> None:
        self.problem = problem
        self.margin = margin
        self.limits: list[Limit] = []

    def see(self, step: str, node: Node, args: list[Array], active: Mask) -> None:
        def add(name: str, text: str, broken: Mask) -> None:
            where = self.problem.quantities[step].where
            self.limits.append(Limit(name, f"step {step}: {text}", where, broken & active))

        clear = f"must stay {MARGIN:.0%} clear of"
        if node.kind == "call" and node.text in relations():
            for stated in stated_limits(node.text):
                broken = breaches(stated, relations()[node.text], args, margin=self.margin)
                room = f", with {MARGIN:.0%} to spare" if self.margin and stated.is_regime else ""
                add(stated.name, f"{node.text} needs {stated.text}{room}", broken)
        elif node.kind == "lookup":
            name = node.text.split(".")[0]
            table = self.problem.tables[name]
            span = f"{table.key.values[0]:g} to {table.key.values[-1]:g} {table.key.unit}".strip()
            add(
                "",
                f"the table {name} covers {table.key.name} from {span}",
                ~table.covers(args[0]) & ~np.isnan(args[0]),
            )
            if table.kind == "bands" and self.margin and not self.is_exact(node.args[0]):
                close = np.any([near(args[0], np.asarray(edge)) for edge in table.key.values], axis=0)
                add(f"{step}.boundary", f"{table.key.name} {clear} the edges of the rows of {name}", close)
        elif node.kind == "compare" and self.margin:
            for i, sign in enumerate(node.text.split()):
                if sign not in ("==", "!=") and not all(map(self.is_exact, node.args[i : i + 2])):
                    close = self.too_close(node.args[i : i + 2], args[i], args[i + 1])
                    add(f"{step}.boundary", f"its comparison {clear} the boundary", close)

    def is_exact(self, node: Node) -> bool:
        """Whether no student can get it slightly different, because it is printed."""
        printed = node.kind == "name" and node.text in self.problem.givens
        return printed or node.kind == "quantity" or constant(node) is not None

    def too_close(self, sides: tuple[Node, ...], left: Array, right: Array) -> Mask:
        if any(kind_of(side, self.problem.kinds, self.problem.tables).is_temperature for side in sides):
            return np.abs(left - right) < MARGIN_KELVIN
        return near(left, right)


def inspect(
    problem: Problem,
    numbers: Mapping[str, Array],
    *,
    fixed: Mapping[str, Array] | None = None,
    margin: bool = True,
) -> tuple[Values, list[Limit]]:
    """Solve, and say which variants break each condition and each limit that is not waived."""
    inspection = _Inspection(problem, margin)
    values = problem.solve(numbers, fixed=fixed, watch=lambda step: partial(inspection.see, step))
    limits = [limit for limit in inspection.limits if limit.name not in problem.waivers]
    # A value lost outside a table fails later conditions too, but the table is the cause.
    excused = np.any([limit.broken for limit in limits], axis=0) if limits else np.False_
    scope = Scope(values, problem.tables, size_of(numbers))
    required = []
    for condition in problem.require:
        holds = scope.evaluate(condition.formula)
        broken = (holds == 0) | (np.isnan(holds) & ~excused)
        required.append(Limit("", f"the condition {condition.text}", condition.where, broken))
    return values, required + limits
