"""Definite integrals: cut where the integrand changes its branch, then halve until two Gauss rules agree."""

from collections.abc import Callable
from dataclasses import dataclass
from functools import cache
from typing import Any, NamedTuple

import numpy as np

from grader.expressions.numerics import Rows
from grader.physics.relation import Array

Function = Callable[[Array, Rows], Array]

_TOLERANCE = 1e-9  # of the integral of the integrand's size, for each panel
_LAST_TOLERANCE = 1e-6  # for the few panels that halving cannot settle
_HALVINGS = 28
_BISECTIONS = 36
_MOST_PANELS = 400  # of one variant at one time
_SCAN = 17
# An infinite range is integrated in the logarithm of the distance from its finite end, because nothing says
# whether the integrand lives on micrometres or on years.
_LOGARITHMS = np.arange(-50.0, 51.0)
_NEGLIGIBLE = 1e-10  # of the integrand's peak


class Integrand(NamedTuple):
    values: Function
    branches: Function  # a number that changes wherever the integrand takes another branch or table row


@dataclass(frozen=True)
class _Panels:
    rows: Rows
    start: Array
    end: Array

    def __getitem__(self, which: Any) -> "_Panels":
        return _Panels(self.rows[which], self.start[which], self.end[which])

    def halves(self) -> "_Panels":
        """All the first halves, then all the second."""
        middle = (self.start + self.end) / 2
        return _Panels(np.tile(self.rows, 2), np.append(self.start, middle), np.append(middle, self.end))


def integrate(integrand: Integrand, start: Array, end: Array) -> Array:
    """An end is infinite either in every variant or in none."""
    if np.isinf(start).all() and np.isinf(end).all():
        zero = np.zeros(len(start))
        return integrate(integrand, start, zero) + integrate(integrand, zero, end)
    if np.isinf(start).all():
        return -integrate(integrand, end, start)
    if np.isinf(end).all():
        return _to_infinity(integrand, start, np.sign(end))
    rows = np.arange(len(start))
    grid = np.linspace(np.minimum(start, end), np.maximum(start, end), _SCAN, axis=1)
    panels = _cut(_Panels(rows, grid[:, 0], grid[:, -1]), _changes(integrand, grid))
    return np.where(start == end, 0, np.sign(end - start) * _summed(integrand.values, panels, len(rows)))


def sample_points(start: Array, end: Array) -> list[Array]:
    """Points across the range, at which to see what the integrand looks up and calls."""
    if np.isinf(start).all() or np.isinf(end).all():
        origin = np.where(np.isinf(start), np.where(np.isinf(end), 0, end), start)
        directions = [np.sign(limit) for limit in (start, end) if np.isinf(limit).all()]
        return [origin + way * np.exp(power) for way in directions for power in range(-20, 21, 2)]
    return [start + share * (end - start) for share in np.linspace(1e-9, 1 - 1e-9, _SCAN)]


def _to_infinity(integrand: Integrand, origin: Array, direction: Array) -> Array:
    def place(power: Array, rows: Rows) -> Array:
        return origin[rows] + direction[rows] * np.exp(power)

    stretched = Integrand(
        lambda power, rows: integrand.values(place(power, rows), rows) * np.exp(power),
        lambda power, rows: integrand.branches(place(power, rows), rows),
    )
    size = len(origin)
    grid = np.tile(_LOGARITHMS, (size, 1))
    heights = np.abs(_on_grid(stretched.values, grid))
    changes = _changes(stretched, grid)
    # Far out in a tail a formula may overflow. That is harmless once the integrand has died away.
    finite = np.isfinite(heights)
    matters = finite & (heights > _NEGLIGIBLE * np.where(finite, heights, 0).max(axis=1, keepdims=True))
    cells = matters[:, :-1] | matters[:, 1:]
    cells[changes.rows, np.searchsorted(_LOGARITHMS, changes.start, side="right") - 1] = True
    after_first = np.logical_or.accumulate(cells, axis=1)
    before_last = np.logical_or.accumulate(cells[:, ::-1], axis=1)[:, ::-1]
    rows, columns = np.nonzero(after_first & before_last)
    panels = _cut(_Panels(rows, _LOGARITHMS[columns], _LOGARITHMS[columns + 1]), changes)
    dies_away = ~matters[:, 0] & ~matters[:, -1] & _ends_quietly(finite, matters)
    return np.where(dies_away, direction * _summed(stretched.values, panels, size), np.nan)


def _ends_quietly(finite: Any, matters: Any) -> Any:
    """Whether the integrand is finite somewhere, and negligible beside each place where it is not."""
    breaks_off = (matters[:, :-1] & ~finite[:, 1:]) | (matters[:, 1:] & ~finite[:, :-1])
    return finite.any(axis=1) & ~breaks_off.any(axis=1)


def _on_grid(function: Function, grid: Array) -> Array:
    return function(grid.ravel(), np.repeat(np.arange(len(grid)), grid.shape[1])).reshape(grid.shape)


def _changes(integrand: Integrand, grid: Array) -> _Panels:
    """Tiny panels, each round a place where the integrand changes its branch."""
    branches = _on_grid(integrand.branches, grid)
    rows, columns = np.nonzero(branches[:, :-1] != branches[:, 1:])
    panels = _Panels(rows, grid[rows, columns], grid[rows, columns + 1])
    first, last = branches[rows, columns], branches[rows, columns + 1]
    for _ in range(_BISECTIONS):
        if not panels.rows.size:
            break
        middle = integrand.branches((panels.start + panels.end) / 2, panels.rows)
        panels, first, last = panels.halves(), np.append(first, middle), np.append(middle, last)
        kept = first != last
        kept &= np.bincount(panels.rows[kept], minlength=len(grid))[panels.rows] <= _MOST_PANELS
        panels, first, last = panels[kept], first[kept], last[kept]
    return panels


def _cut(panels: _Panels, changes: _Panels) -> _Panels:
    """Cut each variant's panels, which lie end to end, at its changes."""
    rows = np.concatenate([panels.rows, panels.rows, changes.rows])
    edges = np.concatenate([panels.start, panels.end, changes.end])
    order = np.lexsort((edges, rows))
    rows, edges = rows[order], edges[order]
    between = (rows[:-1] == rows[1:]) & (edges[:-1] != edges[1:])
    return _Panels(rows[:-1], edges[:-1], edges[1:])[between]


@cache
def _gauss_rule(order: int) -> tuple[Array, Array]:
    from scipy.special import roots_legendre

    points, weights = roots_legendre(order)
    return (points + 1) / 2, weights / 2


def _gauss(function: Function, panels: _Panels, order: int) -> Array:
    shares, weights = _gauss_rule(order)
    width = panels.end - panels.start
    points = panels.start[:, None] + width[:, None] * shares
    heights = function(points.ravel(), np.repeat(panels.rows, order)).reshape(points.shape)
    return np.asarray(width * (heights * weights).sum(axis=1))


def _summed(function: Function, panels: _Panels, size: int) -> Array:
    total, magnitude = np.zeros(size), np.zeros(size)
    for _ in range(_HALVINGS):
        if not panels.rows.size:
            return total
        # The finer rule has a point in the middle, so the two sides of a pole there cannot cancel unseen.
        fine, coarse = _gauss(function, panels, 21), _gauss(function, panels, 10)
        scale = magnitude + np.bincount(panels.rows, np.abs(fine), size)
        scale = np.maximum(scale, np.bincount(panels.rows, np.abs(coarse), size))
        settled = np.abs(fine - coarse) <= _TOLERANCE * scale[panels.rows]
        total += np.bincount(panels.rows[settled], fine[settled], size)
        magnitude += np.bincount(panels.rows[settled], np.abs(fine[settled]), size)
        panels = panels[~settled].halves()
        total[~np.isfinite(scale) | (np.bincount(panels.rows, minlength=size) > _MOST_PANELS)] = np.nan
        panels = panels[~np.isnan(total[panels.rows])]
    return total + _singular(function, panels, magnitude) if panels.rows.size else total


def _singular(function: Function, panels: _Panels, magnitude: Array) -> Array:
    """What halving leaves is mostly an end such as that of 1 / √x, for which the tanh-sinh rule is made."""
    from scipy.integrate import tanhsinh

    def of_rows(points: Array, rows: Array) -> Array:
        own = np.broadcast_to(rows, points.shape).astype(np.intp)
        return function(points.ravel(), own.ravel()).reshape(points.shape)

    rows, size = panels.rows.astype(np.float64), len(magnitude)
    found = tanhsinh(of_rows, panels.start, panels.end, args=(rows,), rtol=1e-8, maxlevel=5)
    scale = magnitude + np.bincount(panels.rows, np.abs(found.integral), size)
    # A divergent integral looks finite in floating point, but has much of its value in these last panels.
    converges = (found.error <= _LAST_TOLERANCE * scale[panels.rows]) & (
        np.abs(found.integral) <= 0.1 * scale[panels.rows]
    )
    return np.asarray(np.bincount(panels.rows, np.where(converges, found.integral, np.nan), size), np.float64)
