"""Solve one stated case: an example, or values set on the command line."""

from collections.abc import Mapping
from typing import NamedTuple

import numpy as np

from grader.expressions.scope import Values
from grader.problem.model import Derived, Numbers, Problem
from grader.problem.ranges import inspect
from grader.problem.variants import derive, sample


class Case(NamedTuple):
    values: Values
    warnings: tuple[str, ...]


def solve_case(problem: Problem, settings: Mapping[str, float], base: Numbers | None = None) -> Case:
    """`settings` are in SI. A given that is not set keeps its value in `base`, or in a sample variant."""
    if base is None:
        base = {} if set(settings) >= set(problem.givens) else sample(problem, 1)
    computed = {source.name for source in problem.draws if isinstance(source, Derived)}
    numbers = {name: value for name, value in base.items() if name not in computed}
    numbers |= _row_mates(problem, settings)
    for name in settings.keys() & problem.givens.keys():
        numbers[name] = np.array([float(f"{problem.givens[name].unit.from_si(settings[name]):.13g}")])
    numbers = derive(problem, numbers, 1)
    fixed = {name: np.array([value]) for name, value in settings.items() if name in problem.steps}
    values, limits = inspect(problem, numbers, fixed=fixed, margin=False)
    broken = (
        f"{limit.where}: this case is outside a limit: {limit.text}." for limit in limits if limit.broken[0]
    )
    return Case(values, tuple(dict.fromkeys(broken)))


def _row_mates(problem: Problem, settings: Mapping[str, float]) -> Numbers:
    """Setting a row's word, such as a material, brings the rest of its row."""
    mates: Numbers = {}
    for source in problem.draws:
        columns: Mapping[str, tuple[float, ...]] = getattr(source, "columns", {})
        words = [name for name in columns if name in settings and problem.givens[name].kind.words]
        for row in zip(*columns.values(), strict=True) if words else ():
            cells = dict(zip(columns, row, strict=True))
            if all(cells[name] == settings[name] for name in words):
                mates |= {name: np.array([cell]) for name, cell in cells.items()}
                break
    return mates
