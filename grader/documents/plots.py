"""A worked solution's line plot as SVG. A plotting library is too slow to draw one for every student."""

import math
from collections.abc import Sequence
from functools import cache, lru_cache
from html import escape
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from grader.expressions.scope import Scope, Values
from grader.expressions.solver import solve
from grader.expressions.syntax import Node
from grader.physics.relation import Array
from grader.problem.model import Plot, Problem, size_of
from grader.quantities import printing

WIDTH, HEIGHT = 330, 185
_LEFT, _RIGHT, _TOP, _BOTTOM = 52, 318, 22, 152
_DASHES = ("none", "5 3", "1.5 2.5", "7 2.5 1.5 2.5")
_POINTS = 80
UPWARDS = ' transform="rotate(-90)"'

Ticks = tuple[float, ...]


class Curves(NamedTuple):
    """One curve in each of some variants: a row of points for each, in the axes' units."""

    x: Array
    y: Array


class Drawn(NamedTuple):
    """One variant's plot."""

    xs: Ticks
    ys: Ticks
    lines: list[str]  # each curve's points, as a polyline lists them


def curves(problem: Problem, plot: Plot, solved: Values) -> list[Curves]:
    """Where one of a point's coordinates cannot be drawn, neither is a number."""
    size = size_of(solved)
    at_key = Scope(solved, problem.tables, size)
    along = _swept(problem, plot.sweep, solved) if plot.sweep else at_key
    found = []
    for curve in plot.curves:
        scope = along if len(curve.points) == 1 else at_key
        axes = []
        for axis, unit in enumerate(plot.units):
            by_variant = [scope.evaluate(point[axis]).reshape(size, -1) for point in curve.points]
            axes.append(_drawable(unit.from_si(np.hstack(by_variant))))
        found.append(Curves(*np.where(np.isnan(axes).any(axis=0), np.nan, axes)))
    return found


def _swept(problem: Problem, sweep: tuple[str, Node, Node], solved: Values) -> Scope:
    """Replace one name and evaluate the rest. Each variant has its points in a run of its own."""
    name, start, end = sweep
    size = size_of(solved)
    at_key = Scope(solved, problem.tables, size)
    low, high = (_drawable(at_key.evaluate(each)) for each in (start, end))
    swept = {name: np.linspace(low, high, _POINTS, axis=1).ravel()}
    values = {each: np.repeat(value, _POINTS) for each, value in solved.items()} | swept
    untouched = {step: values[step] for step, above in problem.graph.upstream.items() if name not in above}
    values = solve(problem.graph, values, problem.tables, size * _POINTS, fixed=untouched | swept)
    return Scope(values, problem.tables, size * _POINTS)


def _drawable(values: Array) -> Array:
    """No axis can be ruled at the very ends of what a float holds."""
    size = np.abs(values)
    return np.where(size < 1e-200, 0, np.where(size < 1e200, values, np.nan))


def _ticks(low: float, high: float) -> Ticks:
    if math.isnan(low):
        low, high = 0.0, 1.0
    if high - low <= 1e-9 * abs(high):
        low, high = low - (abs(low) or 1), high + (abs(high) or 1)
    if 0 < low < 0.3 * high:
        low = 0
    decade = 10.0 ** math.floor(math.log10((high - low) / 6))
    step = next(decade * size for size in (1, 2, 5, 10) if (high - low) / (decade * size) <= 6)
    return tuple(i * step for i in range(math.floor(low / step + 1e-9), math.ceil(high / step - 1e-9) + 1))


def _all_ticks(values: Sequence[Array]) -> list[Ticks]:
    """For each variant, of an axis that holds all these curves' values."""
    together = np.hstack(values)
    lows, highs = np.fmin.reduce(together, axis=1), np.fmax.reduce(together, axis=1)
    return list(map(_ticks, lows.tolist(), highs.tolist()))


def _placed(values: Array, ticks: Sequence[Ticks], start: float, end: float) -> Array:
    """Each row of values on an axis with that row's ticks, which runs from `start` to `end` on the page."""
    first, last = np.array([(each[0], each[-1]) for each in ticks]).T[:, :, None]
    return np.asarray((end - start) / (last - first) * (np.clip(values, first, last) - first) + start)


def drawn(all_curves: Sequence[Curves]) -> list[Drawn]:
    """The plot of each variant."""
    xs, ys = _all_ticks([each.x for each in all_curves]), _all_ticks([each.y for each in all_curves])
    plots = [Drawn(across, up, []) for across, up in zip(xs, ys, strict=True)]
    for x, y in all_curves:
        points = _spelt(_placed(x, xs, _LEFT, _RIGHT)) + "," + _spelt(_placed(y, ys, _BOTTOM, _TOP))
        for plot, own, is_there in zip(plots, points, ~np.isnan(x), strict=True):
            plot.lines.append(" ".join(own[is_there].tolist()))
    return plots


def _spelt(places: Array) -> NDArray[np.object_]:
    """To a tenth of a point. Looking them up is many times quicker than formatting them."""
    return np.take(_tenths(), np.rint(10 * np.nan_to_num(places)).astype(np.intp))


@cache
def _tenths() -> NDArray[np.object_]:
    return np.array([f"{tenths / 10:.1f}" for tenths in range(10 * WIDTH)], object)


def svg_text(x: float, y: float, words: str, anchor: str = "middle", turn: str = "") -> str:
    return f'<text x="{x:.1f}" y="{y:.1f}" text-anchor="{anchor}"{turn}>{escape(words)}</text>'


@lru_cache(maxsize=1_000)
def _frame(xs: Ticks, ys: Ticks, x_label: str, y_label: str) -> str:
    """The grid and the lettered axes, which many variants share."""
    (columns,) = _placed(np.array([xs]), [xs], _LEFT, _RIGHT)
    (rows,) = _placed(np.array([ys]), [ys], _BOTTOM, _TOP)
    grid = [f"M{x:.1f} {_TOP}V{_BOTTOM}" for x in columns] + [f"M{_LEFT} {y:.1f}H{_RIGHT}" for y in rows]
    parts = [
        f'<path d="{"".join(grid)}" stroke="#ddd" stroke-width="0.5" fill="none"/>',
        f'<path d="M{_LEFT} {_TOP}V{_BOTTOM}H{_RIGHT}" stroke="#000" stroke-width="0.7" fill="none"/>',
    ]
    for tick, x in zip(xs, columns, strict=True):
        parts.append(svg_text(x, _BOTTOM + 12, printing.number(tick, 6)))
    for tick, y in zip(ys, rows, strict=True):
        parts.append(svg_text(_LEFT - 4, y + 3, printing.number(tick, 6), "end"))
    parts.append(svg_text((_LEFT + _RIGHT) / 2, HEIGHT - 5, x_label))
    parts.append(svg_text(-(_TOP + _BOTTOM) / 2, 9, y_label, turn=UPWARDS))
    return "".join(parts)


def plot_svg(plot: Plot, own: Drawn) -> str:
    xs, ys, lines = own
    x_label, y_label = (
        f"{label} ({printing.unit_text(unit.text)})" if unit.text else label
        for label, unit in zip(plot.labels, plot.units, strict=True)
    )
    parts = [_frame(xs, ys, x_label, y_label)]
    legend, level = float(_LEFT), 6
    for curve, line, dashes in zip(plot.curves, lines, _DASHES, strict=False):
        pen = f'stroke="#000" stroke-width="1.2" fill="none" stroke-dasharray="{dashes}"'
        parts.append(f'<polyline points="{line}" {pen}/>')
        if curve.label and len(lines) > 1:
            room = 32 + 4.4 * len(curve.label)
            if legend + room > WIDTH + 10 and legend > _LEFT:
                legend, level = float(_LEFT), level + 10
            parts += [
                f'<path d="M{legend:.0f} {level}h18" {pen}/>',
                svg_text(legend + 22, level + 3, curve.label, "start"),
            ]
            legend += room
    return (
        f'<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 {WIDTH} {HEIGHT}" width="{WIDTH}pt" '
        f'height="{HEIGHT}pt" font-size="9" font-family="Libertinus Serif, Times New Roman, serif">'
        f"{''.join(parts)}</svg>"
    )
