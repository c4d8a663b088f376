"""Simultaneous equations, by Newton's method with damping. Linear ones need no more than a step or two.

SciPy's solvers take one system at a time, which is too slow for a class. Arrays here have a row for each
variant and a column for each unknown.
"""

from collections.abc import Callable
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from grader.expressions.numerics import Rows
from grader.physics.relation import Array

Imbalances = Callable[[Array, Rows], Array]  # each equation's left side less its right, at trial values

_ITERATIONS = 60
_LINEAR = 2  # iterations
_HALVINGS = 10
_NUDGE = 1e-6  # of an unknown's size, for its derivatives
_TOLERANCE = 1e-7  # the last correction, which is still applied, over an unknown's size
_WORST_CONDITION = 1e8  # beyond it, one equation only repeats the others
_CELLS = 1_000_000  # of the Jacobians that are held at one time
_GOLDEN = 0.6180339887


class EquationSystem(NamedTuple):
    imbalances: Imbalances
    low: Array
    high: Array
    known: Array  # a value that takes the place of the unknown's equation; elsewhere not a number

    def solution(self) -> Array:
        """A solution between the ends.

        A known value, such as a student's wrong one, may carry the others beyond their ends.
        """
        rows, count = np.arange(len(self.low)), self.low.shape[1]
        found, iterations = self._searched(rows, np.tile(_starts(count)[0], (len(rows), 1)), confined=False)
        may_stray = ~np.isnan(self.known).all(axis=1)
        found[~(self._holds(found) | may_stray)] = np.nan
        # Equations that are solved at once are linear, and no other start leads anywhere else.
        waiting = np.flatnonzero(np.isnan(found[:, 0]) & (iterations > _LINEAR))
        for tried in reversed(self.every_solution(waiting)):
            found[waiting] = np.where(np.isnan(tried), found[waiting], tried)
        return found

    def every_solution(self, rows: Rows) -> list[Array]:
        """What each of several starts leads to, for these variants."""
        if not rows.size:
            return []
        starts = _starts(self.low.shape[1])
        found, _ = self._searched(np.tile(rows, len(starts)), starts.repeat(len(rows), axis=0), confined=True)
        return np.split(found, len(starts))

    def _holds(self, values: Array) -> NDArray[np.bool_]:
        """Whether all the values of each row lie between their ends."""
        slack = 1e-9 * (self.high - self.low)
        return np.asarray(((values >= self.low - slack) & (values <= self.high + slack)).all(axis=1))

    def _searched(self, rows: Rows, shares: Array, *, confined: bool) -> tuple[Array, Array]:
        """Each row's solution, and the iterations that it took: infinitely many where there is none."""
        found, iterations = np.empty(shares.shape), np.empty(len(rows))
        size = max(1, _CELLS // shares.shape[1] ** 2)
        for start in range(0, len(rows), size):
            batch = slice(start, start + size)
            found[batch], iterations[batch] = _Search(self, rows[batch], shares[batch], confined).run()
        return found, iterations


def _starts(count: int) -> Array:
    """A row for each start, as shares of the way between the ends.

    No two unknowns start equal, because the difference of two often stands under a root or a logarithm.
    """
    slopes = ((0.6, 0.4), (0.4, 0.6), (0.9, 0.1), (0.1, 0.9), (0.99, 0.95), (0.03, 0.01), (1e-4, 2e-4))
    scattered = ((turn * _GOLDEN * np.arange(1, count + 1)) % 1 for turn in (1, 2, 3))
    return np.array([*(np.linspace(first, last, count) for first, last in slopes), *scattered])


class _Search:
    """Newton's method from one start. `at` picks the rows that are still being worked on."""

    def __init__(self, system: EquationSystem, rows: Rows, shares: Array, confined: bool) -> None:
        self.system = system
        self.rows = rows
        self.known = system.known[rows]
        self.is_known = ~np.isnan(self.known)
        low, high = system.low[rows], system.high[rows]
        self.width = np.where(high > low, high - low, np.abs(high) + 1e-30)
        self.middle = (low + high) / 2
        self.low = np.where(self.is_known, self.known, low if confined else -np.inf)
        self.high = np.where(self.is_known, self.known, high if confined else np.inf)
        self.values = np.where(self.is_known, self.known, low + shares * (high - low))

    def run(self) -> tuple[Array, Array]:
        found, iterations = np.full(self.values.shape, np.nan), np.full(len(self.rows), np.inf)
        at = np.arange(len(self.rows))
        imbalance = self._imbalances(self.values, at)
        gentlest = np.full(self.values.shape, np.inf)
        for iteration in range(1, _ITERATIONS + 1):
            if not at.size:
                break
            jacobian = self._jacobian(at, imbalance)
            inverse = _inverse(jacobian)
            gentlest[at] = np.fmin(gentlest[at], _times(np.abs(jacobian), self._sizes(at, 1e-3)))
            imbalance, correction = self._advance(at, inverse, imbalance)
            settled = (np.abs(correction) <= _TOLERANCE * self._sizes(at, 1e-5)).all(axis=1)
            # At a jump or a pole the slope is so steep that corrections are tiny, though nothing balances.
            balanced = (np.abs(imbalance) <= 100 * _TOLERANCE * gentlest[at]).all(axis=1)
            done = settled & balanced
            found[at[done]] = self.values[at[done]] + correction[done]
            iterations[at[done]] = iteration
            going = ~done & np.isfinite(correction).all(axis=1)
            at, imbalance = at[going], imbalance[going]
        return np.where(self.is_known & ~np.isnan(found), self.known, found), iterations

    def _sizes(self, at: Rows, least: float) -> Array:
        """The size of each unknown. One that is near zero counts as this share of its range."""
        return np.abs(self.values[at]) + least * self.width[at]

    def _imbalances(self, values: Array, at: Rows) -> Array:
        stated = self.system.imbalances(values, self.rows[at])
        return np.where(self.is_known[at], values - self.known[at], stated)

    def _jacobian(self, at: Rows, imbalance: Array) -> Array:
        values, count = self.values[at], self.values.shape[1]
        nudges = _NUDGE * self._sizes(at, 1e-3) * np.where(values > self.middle[at], -1, 1)
        nudged = values[:, None, :] + nudges[:, None, :] * np.eye(count)
        moved = self._imbalances(nudged.reshape(-1, count), np.repeat(at, count)).reshape(-1, count, count)
        return ((moved - imbalance[:, None, :]) / nudges[:, :, None]).transpose(0, 2, 1)

    def _advance(self, at: Rows, inverse: Array, imbalance: Array) -> tuple[Array, Array]:
        """Take as much of Newton's step as brings each row nearer. Gives the new imbalance and next step."""
        step = -_times(inverse, imbalance)
        distance = np.linalg.norm(step / self.width[at], axis=1)
        arrived = np.asarray((np.abs(step) <= _TOLERANCE * self._sizes(at, 1e-5)).all(axis=1))
        imbalance, correction = imbalance.copy(), np.full(step.shape, np.nan)
        trying = np.flatnonzero(np.isfinite(distance))
        for halving in range(_HALVINGS):
            if not trying.size:
                break
            own = at[trying]
            trial = np.clip(self.values[own] + step[trying] / 2**halving, self.low[own], self.high[own])
            left = self._imbalances(trial, own)
            following = -_times(inverse[trying], left)
            remaining = np.linalg.norm(following / self.width[own], axis=1)
            nearer = arrived[trying] | (remaining < (1 - 0.1 / 2**halving) * distance[trying])
            self.values[own[nearer]] = trial[nearer]
            imbalance[trying[nearer]] = left[nearer]
            correction[trying[nearer]] = following[nearer]
            trying = trying[~nearer]
        return imbalance, correction


def _times(matrices: Array, vectors: Array) -> Array:
    return np.asarray(np.einsum("rij,rj->ri", matrices, vectors))


def _inverse(jacobians: Array) -> Array:
    """Not a number where the equations do not settle the unknowns. Scaling first takes their units out."""
    by_equation = np.abs(jacobians).max(axis=2, keepdims=True)
    scaled = jacobians / by_equation
    by_unknown = np.abs(scaled).max(axis=1, keepdims=True)
    scaled = scaled / by_unknown
    identity = np.eye(jacobians.shape[1])
    usable = np.asarray(np.isfinite(scaled).all(axis=(1, 2)))
    scaled[~usable] = identity
    try:
        inverse = np.linalg.inv(scaled)
    except np.linalg.LinAlgError:
        usable &= np.linalg.slogdet(scaled).sign != 0
        scaled[~usable] = identity
        inverse = np.linalg.inv(scaled)
    usable &= np.abs(inverse).sum(axis=2).max(axis=1) < _WORST_CONDITION
    inverse[~usable] = np.nan
    return np.asarray(inverse / by_unknown.transpose(0, 2, 1) / by_equation.transpose(0, 2, 1))
