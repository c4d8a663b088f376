"""Differential equations from initial values, by SciPy's Dormand-Prince pair.

`solve_ivp` would give a whole class one step size, so that one student's key would depend on the others.
Here each variant has its own. Arrays have a row for each variant and a column for each unknown.
"""

from collections.abc import Callable
from typing import NamedTuple

import numpy as np

from grader.expressions.numerics import Rows
from grader.physics.relation import Array

Function = Callable[[Array, Array, Rows], Array]  # of the time, the unknowns and the rows

LEGS = 10
_TOLERANCE = 1e-9  # of an unknown's size, in each step
_MOST_STEPS = 3_000
_SHORTEST = 1e-12  # a step, as a share of the whole time; where one must be shorter, the solution runs away
_SWITCH = 1e-10  # the share of the whole time within which a change of branch is placed


class Rates(NamedTuple):
    values: Function
    branches: Function  # a number for each row, which changes wherever a condition does


def times(start: Array, end: Array) -> Array:
    """The start and the end of each leg."""
    return np.linspace(start, end, LEGS + 1)


def march(rates: Rates, initial: Array, start: Array, end: Array) -> list[Array]:
    """The unknowns at each of `times`."""
    with np.errstate(all="ignore"):
        marcher = _Marcher(rates, initial, start, end)
        return [initial, *(marcher.advance_to(leg / LEGS) for leg in range(1, LEGS + 1))]


class _Marcher:
    """Time is counted in shares of the whole span."""

    def __init__(self, rates: Rates, initial: Array, start: Array, end: Array) -> None:
        self.rates = rates
        self.start = start
        self.span = end - start
        self.values = initial.copy()
        rows = np.arange(len(start))
        self.now = np.zeros(len(rows))
        self.stride = np.full(len(rows), 0.01)
        self.steps = np.zeros(len(rows))
        self.slope = self._slope(self.now, self.values, rows)
        self.branch = rates.branches(start, self.values, rows)
        self.largest = np.abs(initial)
        self.values[~np.isfinite(self.slope).all(axis=1)] = np.nan

    def advance_to(self, goal: float) -> Array:
        while (rows := np.flatnonzero((self.now < goal - 1e-14) & np.isfinite(self.values).all(axis=1))).size:
            self._step(rows, np.minimum(self.stride[rows], goal - self.now[rows]))
        return self.values.copy()

    def _slope(self, now: Array, values: Array, rows: Rows) -> Array:
        return self.span[rows, None] * self.rates.values(self._time(now, rows), values, rows)

    def _time(self, now: Array, rows: Rows) -> Array:
        return self.start[rows] + now * self.span[rows]

    def _step(self, rows: Rows, stride: Array) -> None:
        from scipy.integrate import RK45

        now, values, slopes = self.now[rows], self.values[rows], [self.slope[rows]]

        def change(weights: Array) -> Array:
            weighted = [weight * slope for weight, slope in zip(weights, slopes, strict=False)]
            return np.asarray(stride[:, None] * np.sum(weighted, axis=0))

        for share, weights in zip(RK45.C[1:], RK45.A[1:], strict=True):
            slopes.append(self._slope(now + share * stride, values + change(weights), rows))
        reached = values + change(RK45.B)
        slopes.append(self._slope(now + stride, reached, rows))
        largest = np.fmax(self.largest[rows], np.abs(reached))
        error = (np.abs(change(RK45.E)) / (_TOLERANCE * largest + 1e-300)).max(axis=1)
        error = np.where(np.isnan(error), np.inf, error)

        # A step is halved until it only just crosses a switch, so that a short pulse is not stepped over.
        branch = self.rates.branches(self._time(now + stride, rows), reached, rows)
        switches = branch != self.branch[rows]
        taken = np.where(switches, (stride <= _SWITCH) & np.isfinite(error), error <= 1)
        growth = np.where(switches & ~taken, 0.5, np.clip(0.9 * error**-0.2, 0.2, 5))
        ends_a_leg = taken & (stride < self.stride[rows])
        following = np.where(ends_a_leg, self.stride[rows], stride * growth)
        self.stride[rows] = np.where(switches & taken, 1e-3, following)

        moved = rows[taken]
        self.now[moved] += stride[taken]
        self.values[moved], self.slope[moved] = reached[taken], slopes[-1][taken]
        self.branch[moved], self.largest[moved] = branch[taken], largest[taken]
        self.steps[rows] += 1
        stuck = (self.steps[rows] > _MOST_STEPS) | (self.stride[rows] < _SHORTEST)
        self.values[rows[stuck]] = np.nan
