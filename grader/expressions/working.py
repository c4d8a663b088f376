"""Work steps in order. A root, an integral or a march works its inner steps in a `Working` of its own."""

from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from functools import partial
from typing import NamedTuple

import numpy as np

from grader import limits
from grader.expressions.branches import Branches
from grader.expressions.graph import Graph
from grader.expressions.numerics import Rows, integrals, marching, roots, simultaneous
from grader.expressions.scope import Mask, Scope, SomeRows, Values, Watcher
from grader.expressions.syntax import Node
from grader.physics.relation import Array
from grader.physics.table import Tables

Watch = Callable[[str], Watcher]  # gives each step its watcher
Settle = Callable[[str, Array], Array]

_BATCH = 100_000  # trial values that are worked at one time
_SMALLEST_BATCH = 300  # a smaller one takes about as long


@dataclass
class _Allowance:
    """The trial values that may still be worked. Once they are spent, nothing more converges."""

    left: int

    def spend(self, count: int) -> bool:
        self.left -= max(count, _SMALLEST_BATCH)
        return self.left >= 0


class Working(NamedTuple):
    graph: Graph
    values: Values
    scope: Scope
    fixed: Mapping[str, Array]
    allowance: _Allowance
    bound: frozenset[str] = frozenset()  # the variables of integration that have a value here

    @classmethod
    def of(
        cls,
        graph: Graph,
        known: Mapping[str, Array],
        tables: Tables,
        size: int,
        fixed: Mapping[str, Array] | None = None,
    ) -> "Working":
        values = dict(known) | {name: np.full(size, np.nan) for name in graph.variables}
        allowance = _Allowance(limits.TRIALS * max(size, _SMALLEST_BATCH))
        return cls(graph, values, Scope(values, tables, size, known), fixed or {}, allowance)

    def run(self, names: Sequence[str], watch: Watch | None = None, settle: Settle | None = None) -> None:
        found: Values = {}
        for name in names:
            if not self.has_value(name):
                self.values[name] = np.full(self.scope.size, np.nan)
                continue
            own = self.fixed[name] if name in self.fixed else None  # noqa: SIM401 (`get` would not fetch it)
            if own is not None and not np.isnan(own).any():
                self.values[name] = own
                continue
            if name not in found:
                found |= self._work(name, watch)
            value = settle(name, found[name]) if settle else found[name]
            self.values[name] = value if own is None else np.where(np.isnan(own), value, own)
        for name in found if watch else ():
            if watch and self.graph.steps[name].is_root and name not in self.fixed:
                for side in self.graph.steps[name].formula.args:
                    self._evaluate(name, side, watch)

    def has_value(self, name: str) -> bool:
        return name not in self.graph.varying or self.graph.varying[name] <= self.bound

    def _evaluate(self, name: str, node: Node, watch: Watch | None) -> Array:
        return (replace(self.scope, watcher=watch(name)) if watch else self.scope).evaluate(node)

    def _work(self, name: str, watch: Watch | None) -> Values:
        """A step's value, and those of the unknowns that are found together with it."""
        step = self.graph.steps[name]
        if not step.between:
            return {name: self._evaluate(name, step.formula, watch)}
        unknowns = self.graph.together.get(name, (name,))
        if not self.scope.size:
            return dict.fromkeys(unknowns, np.empty(0))
        with np.errstate(all="ignore"):
            if step.is_integral:
                return {name: self._integral(name, watch)}
            found = self.history(name, watch)[-1] if step.is_marched else self._roots(unknowns)
        return dict(zip(unknowns, found.T.copy(), strict=True))

    def _at(self, name: str, rows: Rows, trial: Values, *, clamp: bool) -> "Working":
        """Some rows of this working, with trial values for a step's unknowns or its variable."""
        step = self.graph.steps[name]
        values = SomeRows(self.values, rows)
        values.update(trial)
        givens = SomeRows(self.scope.givens, rows)
        scope = Scope(values, self.scope.tables, len(rows), givens, clamp=clamp or self.scope.clamp)
        if step.is_root:
            return self._replace(values=values, scope=scope, fixed=SomeRows(self.fixed, rows))
        # A value that stands for a step at the end does not hold along the way.
        return self._replace(values=values, scope=scope, fixed={}, bound=self.bound | {step.over})

    def _results(self, names: Sequence[str], watch: Watch | None = None) -> Array:
        """Work the inner steps, then each equation's imbalance, integrand or derivative, as columns."""
        self.run(self.graph.inner[names[0]], watch)
        columns = []
        for name in names:
            step = self.graph.steps[name]
            if step.is_root:
                left, right = (self._evaluate(name, side, watch) for side in step.formula.args)
                columns.append(left - right)
            else:
                columns.append(self._evaluate(name, step.formula, watch))
        return np.stack(columns, axis=1)

    def _tried(self, names: Sequence[str], rows: Rows, trial: Values, *, clamp: bool) -> Array:
        results = np.full((len(rows), len(names)), np.nan)
        for start in range(0, len(rows), _BATCH):
            batch = slice(start, start + _BATCH)
            if self.allowance.spend(len(rows[batch])):
                some = {name: values[batch] for name, values in trial.items()}
                results[batch] = self._at(names[0], rows[batch], some, clamp=clamp)._results(names)
        return results

    def _branches(self, names: Sequence[str], rows: Rows, trial: Values) -> Array:
        branches = Branches(len(rows), self.scope.tables, kinks=self.graph.steps[names[0]].is_integral)
        if self.allowance.spend(len(rows)):
            self._at(names[0], rows, trial, clamp=True)._results(names, _Direct(branches.see))
        return branches.code

    def _inspect(self, names: Sequence[str], trial: Values, watch: Watch | None) -> Mask:
        """Show a watcher one point of an integral or a march. Gives where it can be worked there."""
        inner = self._at(names[0], np.arange(self.scope.size), trial, clamp=False)
        results = inner._results(names, watch and partial(_without_comparisons, watch))
        return np.asarray(np.isfinite(results).all(axis=1))

    def _ends(self, name: str) -> list[Array]:
        return [self.scope.evaluate(end) for end in self.graph.steps[name].between]

    def _integral(self, name: str, watch: Watch | None) -> Array:
        variable = self.graph.steps[name].over
        integrand = integrals.Integrand(
            lambda points, rows: self._tried([name], rows, {variable: points}, clamp=False)[:, 0],
            lambda points, rows: self._branches([name], rows, {variable: points}),
        )
        start, end = self._ends(name)
        if watch and not isinstance(watch, _Direct):
            for points in integrals.sample_points(start, end):
                self._inspect([name], {variable: points}, watch)
        return integrals.integrate(integrand, start, end)

    def history(self, name: str, watch: Watch | None = None) -> list[Array]:
        """A marched step and those marched with it, as columns, at each of `marching.times`."""
        names, steps = self.graph.together[name], self.graph.steps

        def trial(time: Array, values: Array) -> Values:
            return {steps[name].over: time, **dict(zip(names, values.T, strict=True))}

        rates = marching.Rates(
            lambda time, values, rows: self._tried(names, rows, trial(time, values), clamp=True),
            lambda time, values, rows: self._branches(names, rows, trial(time, values)),
        )
        initials = [self.scope.evaluate(initial) for each in names if (initial := steps[each].initial)]
        start, end = self._ends(name)
        history = marching.march(rates, np.stack(initials, axis=1), start, end)
        # Trial values may stray outside a table, but the path itself may not.
        for time, values in zip(marching.times(start, end), history, strict=True):
            workable = self._inspect(
                names, trial(time, values), None if isinstance(watch, _Direct) else watch
            )
            history[-1] = np.where(workable[:, None], history[-1], np.nan)
        return history

    def _imbalances(self, names: Sequence[str], trial: Array, rows: Rows) -> Array:
        columns = np.ascontiguousarray(trial.T)
        return self._tried(names, rows, dict(zip(names, columns, strict=True)), clamp=True)

    def _imbalance(self, name: str, trial: Array, rows: Rows) -> Array:
        return self._tried([name], rows, {name: trial}, clamp=True)[:, 0]

    def _roots(self, names: Sequence[str]) -> Array:
        if len(names) == 1:
            ends, rows = self._ends(names[0]), np.arange(self.scope.size)
            imbalance = partial(self._imbalance, names[0])
            return roots.bracketed_root(imbalance, np.minimum(*ends), np.maximum(*ends), rows)[:, None]
        return self._system(names).solution()

    def _system(self, names: Sequence[str]) -> simultaneous.EquationSystem:
        unknown = np.full(self.scope.size, np.nan)
        known = [self.fixed[name] if name in self.fixed else unknown for name in names]  # noqa: SIM401
        return simultaneous.EquationSystem(
            partial(self._imbalances, names), *self._box(names), np.stack(known, axis=1)
        )

    def _box(self, names: Sequence[str]) -> tuple[Array, Array]:
        """The lowest and highest value of each unknown. An end that is another unknown takes its ends."""
        steps, rows = self.graph.steps, np.arange(self.scope.size)
        inside = {*names, *self.graph.inner[names[0]]}
        leaning = [name for name in names if not inside.isdisjoint(steps[name].outer_names)]
        low = high = np.full((len(rows), len(names)), np.nan)
        for _ in range(len(leaning) + 1):
            for corner in (low, high) if leaning else (low,):
                inner = self._at(names[0], rows, dict(zip(names, corner.T, strict=True)), clamp=True)
                if leaning:
                    inner.run(self.graph.inner[names[0]])
                for ends in np.transpose([inner._ends(name) for name in names], (1, 2, 0)):
                    low, high = np.fmin(low, ends), np.fmax(high, ends)
        return low, high

    def other_roots(self, name: str) -> Iterator[Values]:
        """Each set of values between the ends that satisfies a root's equations, as far as a search finds."""
        names = self.graph.together[name]
        with np.errstate(all="ignore"):
            if len(names) == 1:
                ends = self._ends(name)
                found = list(
                    roots.every_root(partial(self._imbalance, name), *np.sort(ends, axis=0))[..., None]
                )
            else:
                found = self._system(names).every_solution(np.arange(self.scope.size))
            for values in found:
                # A root that needs a table's row beyond its last is none.
                workable = self._inspect(names, dict(zip(names, values.T, strict=True)), None)
                yield dict(zip(names, np.where(workable, values.T, np.nan), strict=True))


@dataclass(frozen=True)
class _Direct:
    """One watcher for all steps, which has no wish to see inside integrals and marches."""

    watcher: Watcher

    def __call__(self, step: str) -> Watcher:
        return self.watcher


def _without_comparisons(watch: Watch, step: str) -> Watcher:
    """Inside an integral a comparison only joins two pieces. It is no boundary for a variant to avoid."""
    watcher = watch(step)

    def see(node: Node, args: list[Array], active: Mask) -> None:
        if node.kind != "compare":
            watcher(node, args, active)

    return see
