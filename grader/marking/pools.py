"""A class's marks by problem where sheets hold different ones, and whether one of a pool was harder."""

from collections.abc import Sequence
from dataclasses import dataclass, fields, is_dataclass, replace
from itertools import chain
from math import sqrt
from typing import Any, NamedTuple

import numpy as np

from grader.course.record import Item
from grader.marking.graded import Graded, GradedPart
from grader.marking.marks import Status
from grader.notices import Caution
from grader.physics.relation import Array

_LEAST_STUDENTS = 3  # on each side of a comparison
_LEAST_GAP = 0.1  # of the problem's points
_STANDARD_ERRORS = 2.5


class PoolProblem(NamedTuple):
    item: Item
    students: int
    mean: float  # the share of its points that they earned, before overrides
    others: float  # the same for the rest of its pool
    harder: bool  # by more than chance would explain


@dataclass(frozen=True)
class HarderProblem(Caution):
    found: PoolProblem


def by_problem(graded: Graded) -> Graded:
    """With one column for each part of each problem, even where sheets number that problem differently."""
    same: dict[tuple[str, str], list[GradedPart]] = {}
    for column in graded.columns:
        same.setdefault((column.item.problem.id, column.marks.part.letter), []).append(column)
    if len(same) == len(graded.columns):
        return graded
    return replace(graded, columns=tuple(map(_joined_columns, same.values())))


def _joined_columns(columns: Sequence[GradedPart]) -> GradedPart:
    """For statistics, which need no reasons of overrides."""
    return replace(
        columns[0],
        label="/".join(column.label for column in columns),
        places=_joined([column.places for column in columns]),
        rows=_joined([column.rows for column in columns]),
        typed=_joined([column.typed for column in columns]),
        marks=_joined([column.marks for column in columns]),
        points=_joined([column.points for column in columns]),
        reasons={},
    )


def _joined(values: Sequence[Any]) -> Any:
    """Arrays and lists end to end, also within a dataclass. Whatever all of them share stays as it is."""
    first = values[0]
    if all(value is first for value in values):
        return first
    if isinstance(first, np.ndarray):
        return np.concatenate(values)
    if isinstance(first, list):
        return list(chain.from_iterable(values))
    if is_dataclass(first) and not isinstance(first, type):
        names = [field.name for field in fields(first)]
        return replace(first, **{name: _joined([getattr(value, name) for value in values]) for name in names})
    return first


def pool_statistics(graded: Graded) -> list[list[PoolProblem]]:
    """For each pool, those of its problems that a graded student had."""
    shares = _shares(by_problem(graded))
    pools: list[list[PoolProblem]] = []
    for pool in graded.record.pools:
        had = [id for id in pool.problems if id in shares]
        if len(had) < 2:
            continue
        pools.append([])
        for id in had:
            own = shares[id]
            others = np.concatenate([shares[other] for other in had if other != id])
            harder = _is_harder(own, others)
            item = graded.record.problems[id]
            pools[-1].append(PoolProblem(item, len(own), float(own.mean()), float(others.mean()), harder))
    return pools


def harder_problems(graded: Graded) -> list[HarderProblem]:
    return [HarderProblem(found) for pool in pool_statistics(graded) for found in pool if found.harder]


def _shares(graded: Graded) -> dict[str, Array]:
    """By problem, the share of its points that each student who had it earned, once it is all marked."""
    shares: dict[str, Array] = {}
    for column in graded.columns:
        problem = column.item.problem
        if total := sum(part.points for part in problem.parts):
            earned = column.marks.credit * column.marks.part.points / total
            earned[column.marks.status == Status.unmarked] = np.nan
            shares[problem.id] = shares.get(problem.id, 0) + earned
    return {id: own[np.isfinite(own)] for id, own in shares.items() if np.isfinite(own).any()}


def _is_harder(own: Array, others: Array) -> bool:
    if min(len(own), len(others)) < _LEAST_STUDENTS:
        return False
    error = sqrt(own.var(ddof=1) / len(own) + others.var(ddof=1) / len(others))
    return bool(others.mean() - own.mean() >= max(_LEAST_GAP, _STANDARD_ERRORS * error))
