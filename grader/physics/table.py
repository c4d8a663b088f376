"""Tables that a sheet can print. Values are SI and short, so that what is printed is what is used."""

from collections.abc import Mapping
from dataclasses import dataclass
from functools import cached_property
from typing import Literal

import numpy as np

from grader.physics.relation import Array


@dataclass(frozen=True)
class Column:
    name: str
    unit: str  # SI; empty without dimension
    values: tuple[float, ...]
    tex: str = ""  # its symbol in LaTeX, where the name does not give it
    shown: str = ""  # the unit in which it is printed, where its author chose one

    @cached_property
    def array(self) -> Array:
        return np.array(self.values)


@dataclass(frozen=True)
class Table:
    """Columns looked up by a number: `air.k(T)`, `hilpert.C(Re)`.

    A `linear` table is interpolated between its rows. In a `bands` table, row i holds from
    `key.values[i]` up to `key.values[i + 1]`, so the key has one value more than the other columns.
    """

    title: str
    source: str
    kind: Literal["linear", "bands"]
    key: Column
    columns: tuple[Column, ...]
    attached: bool = False  # it belongs to one problem, and another problem may have another of its name

    def column(self, name: str) -> Column:
        return next(column for column in self.columns if column.name == name)

    def row(self, at: Array) -> np.ndarray[tuple[int, ...], np.dtype[np.intp]]:
        """The index of the row at or below each value, never the last of the key."""
        at = at + 1e-13 * np.abs(at)  # a value that is on an edge but for its last bits
        return np.clip(np.searchsorted(self.key.array, at, side="right") - 1, 0, len(self.key.values) - 2)

    def covers(self, at: Array) -> np.ndarray[tuple[int, ...], np.dtype[np.bool_]]:
        low, high = self.key.values[0], self.key.values[-1]
        slack = 1e-12 * max(abs(low), abs(high))
        return (at >= low - slack) & (at <= high + slack)

    def look_up(self, name: str, at: Array, *, clamp: bool = False) -> Array:
        """A column's values: not a number outside the table, or with `clamp` those of the nearest row."""
        values = self.column(name).array
        found = np.interp(at, self.key.array, values) if self.kind == "linear" else values[self.row(at)]
        return np.where(~np.isnan(at) if clamp else self.covers(at), found, np.nan)


@dataclass(frozen=True)
class Catalogue:
    """Rows with names, such as materials or duct shapes, from which a problem draws one."""

    title: str
    source: str
    names: tuple[str, ...]
    columns: tuple[Column, ...]


Tables = Mapping[str, Table]
