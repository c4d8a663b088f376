"""Evaluate one expression for a whole class at once, in SI."""

import operator
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field
from functools import reduce
from typing import Any

import numpy as np
from numpy.typing import NDArray

from grader.expressions.functions import CONSTANTS, FUNCTIONS
from grader.expressions.syntax import ARITHMETIC, Node
from grader.physics.library import relations
from grader.physics.relation import Array
from grader.physics.table import Tables

Values = dict[str, Array]
Mask = NDArray[np.bool_]
# Told of each call, look-up and comparison: the node, its arguments, and where its branch is taken.
Watcher = Callable[[Node, list[Array], Mask], None]

_UNWATCHED = np.ones(1, bool)  # only a watcher needs to know on which rows a branch is taken
_COMPARE = {
    "<": operator.lt,
    "<=": operator.le,
    ">": operator.gt,
    ">=": operator.ge,
    "==": operator.eq,
    "!=": operator.ne,
}


class SomeRows(dict[str, Array]):
    """Some rows of other values, each fetched when it is first used."""

    def __init__(self, source: Mapping[str, Array], rows: NDArray[np.intp]) -> None:
        self.source = source
        self.rows = rows

    def __missing__(self, name: str) -> Array:
        return self.setdefault(name, self.source[name][self.rows])

    def __contains__(self, name: object) -> bool:
        return super().__contains__(name) or name in self.source


@dataclass(frozen=True)
class Scope:
    """Evaluates expressions. A truth is 1 or 0, and whatever cannot be worked out is not a number."""

    values: Mapping[str, Array]
    tables: Tables
    size: int
    givens: Mapping[str, Array] = field(default_factory=dict)
    watcher: Watcher | None = None
    clamp: bool = False  # a root's trial values may stray outside a table

    def evaluate(self, node: Node) -> Array:
        with np.errstate(all="ignore"):
            return self._array(self._value(node, np.ones(self.size, bool) if self.watcher else _UNWATCHED))

    def _array(self, value: Any) -> Array:
        array = np.asarray(value, dtype=np.float64)
        return array if array.shape == (self.size,) else np.full(self.size, array)

    def _switch(self, case: Node, formulas: Sequence[Node]) -> Array:
        """Each row by the formula that its case number picks. Most rows are expected to pick the first."""
        result = self.evaluate(formulas[0]).copy()
        cases = self.values[case.text]
        others = np.flatnonzero(cases)
        others = others[np.argsort(cases[others], kind="stable")]
        starts = np.searchsorted(cases[others], np.arange(1, len(formulas) + 1)).tolist()
        for formula, start, end in zip(formulas[1:], starts, starts[1:], strict=False):
            if start < end:
                rows = others[start:end]
                own = Scope(SomeRows(self.values, rows), self.tables, len(rows), clamp=self.clamp)
                result[rows] = own._value(formula, _UNWATCHED)
        return result

    def _value(self, node: Node, active: Mask) -> Any:
        if node.kind == "operator":
            left, right = self._value(node.args[0], active), self._value(node.args[1], active)
            return _difference(left, right) if node.text == "-" else ARITHMETIC[node.text](left, right)
        if node.kind in ("name", "given"):
            try:
                return (self.values if node.kind == "name" else self.givens)[node.text]
            except KeyError:
                return np.float64(CONSTANTS[node.text][0])
        if node.kind in ("number", "quantity", "word"):
            return np.float64(node.value)
        if node.kind == "if":
            test = self._value(node.args[0], active)
            then = self._value(node.args[1], active & (test == 1))
            other = self._value(node.args[2], active & (test == 0))
            return np.where(test == 1, then, np.where(test == 0, other, np.nan))
        if node.kind == "switch":
            return self._switch(node.args[0], node.args[1:])
        args = [self._value(arg, active) for arg in node.args]
        if node.kind == "negative":
            return -args[0]
        if node.kind == "logic":
            join = np.minimum if node.text == "and" else np.maximum
            return 1 - args[0] if node.text == "not" else reduce(join, args)
        arrays = [self._array(arg) for arg in args]
        if self.watcher:
            self.watcher(node, arrays, active)
        if node.kind == "compare":
            return compare(node.text, arrays)
        if node.kind == "lookup":
            table, column = node.text.split(".")
            return self.tables[table].look_up(column, arrays[0], clamp=self.clamp)
        return (FUNCTIONS.get(node.text) or relations()[node.text].function)(*arrays)


def _difference(left: Any, right: Any) -> Any:
    """Exactly zero where only the last bits differ, so that 0.3 m - 3 × 0.1 m is not negative."""
    difference = left - right
    return np.where(np.abs(difference) < 1e-15 * np.abs(left), 0.0, difference)


def compare(signs: str, sides: list[Array]) -> Array:
    result = np.ones(len(sides[0]))
    for sign, left, right in zip(signs.split(), sides, sides[1:], strict=False):
        # Printed values that are equal stay equal, whatever conversion to SI did to their last bits.
        level = np.where(np.abs(left - right) <= 1e-12 * np.minimum(np.abs(left), np.abs(right)), right, left)
        result = result * np.where(np.isnan(left) | np.isnan(right), np.nan, _COMPARE[sign](level, right))
    return result
