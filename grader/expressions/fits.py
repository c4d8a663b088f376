"""The straight line of least squares. Its functions take every point's x, and then every point's y."""

from collections.abc import Callable, Mapping, Sequence
from typing import NamedTuple, TypeVar

import numpy as np

from grader.physics.relation import Array

_Item = TypeVar("_Item")


class FittedLine(NamedTuple):
    x_mean: Array
    y_mean: Array
    products: Array  # the sum of (x - x_mean) (y - y_mean)
    squares: Array  # the sum of (x - x_mean)²

    @property
    def slope(self) -> Array:
        return self.products / self.squares

    @property
    def intercept(self) -> Array:
        return self.y_mean - self.slope * self.x_mean


def xs_and_ys(arguments: Sequence[_Item]) -> tuple[Sequence[_Item], Sequence[_Item]]:
    count = len(arguments) // 2
    return arguments[:count], arguments[count:]


def fitted(*arguments: Array) -> FittedLine:
    x, y = map(np.array, xs_and_ys(arguments))
    x_mean, y_mean = x.mean(axis=0), y.mean(axis=0)
    # Where all x are one, their mean may still differ from it in the last bit.
    squares = np.where(np.ptp(x, axis=0) > 0, ((x - x_mean) ** 2).sum(axis=0), np.nan)
    return FittedLine(x_mean, y_mean, ((x - x_mean) * (y - y_mean)).sum(axis=0), squares)


FITS: Mapping[str, Callable[..., Array]] = {
    "slope": lambda *arguments: fitted(*arguments).slope,
    "intercept": lambda *arguments: fitted(*arguments).intercept,
}
