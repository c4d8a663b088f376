"""Check roots, integrals and marches: say why one has no value, and find equations with several answers."""

from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from grader.expressions.graph import Graph
from grader.expressions.scope import Values
from grader.expressions.working import Working
from grader.problem.model import Problem, size_of, take

_SEARCHED = 200  # variants; fewer in proportion where there are several unknowns
_LEAST_SEARCHED = 5
_APART = 1e-4  # two roots nearer than this share of their size are one


class SecondRoot(NamedTuple):
    step: str
    row: int
    value: float
    is_system: bool


def failure(graph: Graph, name: str) -> str:
    """What it means that a step is not a number. It follows the step's name."""
    step = graph.steps[name]
    if step.is_integral:
        return "has an integral that does not converge, or an integrand that is not finite between its ends,"
    if step.is_marched:
        return "cannot be marched to its end (its derivative is not finite, or it settles far sooner)"
    if not step.is_root:
        return "is not finite"
    if others := len(graph.together[name]) - 1:
        return (
            f"and the {others} found with it have no one solution between their ends (an end is too near, "
            "or an equation only repeats the others)"
        )
    return "has no root between its ends"


def second_roots(problem: Problem, values: Values) -> Iterator[SecondRoot]:
    """For each root or set of equations, a variant in which other values between the ends would do too."""
    graph = problem.graph
    for unknowns in dict.fromkeys(graph.together.values()):
        first = unknowns[0]
        if not graph.steps[first].is_root or first in graph.varying:
            continue
        some = take(values, slice(max(_LEAST_SEARCHED, _SEARCHED // len(unknowns))))
        others = Working.of(graph, some, problem.tables, size_of(some)).other_roots(first)
        size = np.max([np.abs(some[name]) for name in unknowns], axis=0)
        found = (
            SecondRoot(name, row, float(other[name][row]), len(unknowns) > 1)
            for other in others
            for name in unknowns
            for row in np.flatnonzero(
                np.abs(other[name] - some[name]) > _APART * (np.abs(some[name]) + 1e-6 * size) + 1e-12
            ).tolist()
        )
        if second := next(found, None):
            yield second
