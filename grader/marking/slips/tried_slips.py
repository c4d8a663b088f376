"""All the slips that are tried in one problem."""

from collections.abc import Hashable, Iterator, Sequence
from itertools import chain, islice

from grader import limits
from grader.expressions.graph import Graph
from grader.expressions.syntax import Node
from grader.marking.slips.misread_tables import TableSlip, TableSlips, changed_look_ups
from grader.marking.slips.misread_values import misreadings, mix_ups, substitutions
from grader.marking.slips.misused_formulas import rewrites
from grader.marking.slips.misworked_steps import step_rewrites
from grader.marking.slips.slip import Slip, SlipKind
from grader.problem.model import Problem

_MANY_STEPS = 60
_HABITS = {
    SlipKind.factor_left_out,
    SlipKind.term_left_out,
    SlipKind.upside_down,
    SlipKind.other_power,
    SlipKind.other_logarithm,
    SlipKind.degrees,
    SlipKind.other_relation,
    SlipKind.celsius,
}
_MISREADINGS = {
    SlipKind.not_converted,
    SlipKind.power_of_ten,
    SlipKind.radius_and_diameter,
    SlipKind.halved_or_doubled,
    SlipKind.sign_of_degrees,
    SlipKind.customary_value,
    SlipKind.other_quantity,
    SlipKind.swapped,
}


class SlipCatalogue:
    def __init__(self, problem: Problem) -> None:
        self.problem = problem
        self.graph = problem.graph
        self.table_slips = TableSlips(problem)
        self._used = [name for name in self.graph.order if name in problem.used]
        self._in_loops = {name for step, inner in self.graph.inner.items() for name in (step, *inner)}
        self._in_step: dict[str, list[Slip]] = {}

    def slips(self, steps: Sequence[str]) -> list[Slip]:
        """The slips that can be made in working these steps: in one of them, in all, or all through."""
        nearest_first = (slip for step in reversed(steps) for slip in self._slips_in(step))
        found = list(islice(nearest_first, limits.SLIPS))
        found += islice(self._repeated(steps, found), limits.SLIPS)
        most = limits.COSTLY_SLIPS if is_costly(self.graph, steps) else limits.SLIPS
        return sorted(found, key=lambda slip: -slip.weight)[:most]

    def _slips_in(self, step: str) -> list[Slip]:
        if step not in self._in_step:
            self._in_step[step] = list(islice(self._make_slips_in(step), limits.SLIPS))
        return self._in_step[step]

    def _make_slips_in(self, step: str) -> Iterator[Slip]:
        formula = self.graph.steps[step].formula
        names = [name for name in formula.names() if name in self.problem.quantities]
        known = self._known_before(step)
        for name in names:
            for slip in (*misreadings(self.problem, name), *mix_ups(self.problem, name, known)):
                yield slip._replace(step=step, formulas={step: formula.substitute(substitutions(slip))})
        for rewrite in chain(rewrites(formula), step_rewrites(self.problem, step, known)):
            yield rewrite.slip._replace(step=step, formulas={step: rewrite.formula})
        for table_slip in self._table_slips([step]):
            # One look-up alone is less often misread than all of a table's.
            if alone := self._in_look_ups(table_slip, [step]):
                yield alone._replace(step=step, weight=alone.weight / 4)

    def _known_before(self, step: str) -> list[str]:
        """The names that a step's formula may take up without closing a cycle."""
        givens = [name for name in self.problem.givens if name in self.problem.printed_givens]
        earlier = self._used[: self._used.index(step)]
        if step in self._in_loops:
            earlier = [name for name in earlier if name in self.graph.upstream[step]]
        earlier = [name for name in earlier if name not in self.graph.varying]
        return givens + earlier

    def _repeated(self, steps: Sequence[str], single: Sequence[Slip]) -> Iterator[Slip]:
        """What is misread or misremembered once often is so wherever it comes."""
        return chain(self._misread_throughout(steps, single), self._tables_throughout(steps), _habits(single))

    def _misread_throughout(self, steps: Sequence[str], single: Sequence[Slip]) -> Iterator[Slip]:
        of_givens = {
            slip._replace(step=""): None
            for slip in single
            if slip.kind in _MISREADINGS
            and self._is_given(slip.subject)
            and self._is_given(slip.other or slip.subject)
        }
        together: dict[Slip, dict[str, Node]] = {}  # such as all the lengths left in millimetres
        for slip in of_givens:
            yield from self._substituted(slip, substitutions(slip), steps, least=2)
            if slip.kind in (SlipKind.not_converted, SlipKind.radius_and_diameter):
                together.setdefault(slip._replace(subject=None), {}).update(substitutions(slip))
        for slip, taken in together.items():
            if len(taken) > 1:
                yield from self._substituted(slip._replace(subjects=tuple(taken)), taken, steps, least=1)

    def _substituted(
        self, slip: Slip, taken: dict[str, Node], steps: Sequence[str], least: int
    ) -> Iterator[Slip]:
        users = [name for name in self._used if not taken.keys().isdisjoint(self.graph.steps[name].names)]
        for scope in _scopes(users, steps, least):
            yield slip._replace(
                formulas={name: self.graph.steps[name].formula.substitute(taken) for name in scope}
            )

    def _tables_throughout(self, steps: Sequence[str]) -> Iterator[Slip]:
        looking_up = [name for name in self._used if self._looks_up(name)]
        for scope in _scopes(looking_up, steps, least=1):
            for table_slip in self._table_slips(scope):
                if repeated := self._in_look_ups(table_slip, scope):
                    yield repeated

    def _is_given(self, node: Node | None) -> bool:
        return node is not None and node.kind == "name" and node.text in self.problem.givens

    def _looks_up(self, step: str) -> bool:
        return any(node.kind == "lookup" for node in self.graph.steps[step].formula.walk())

    def _table_slips(self, steps: Sequence[str]) -> Iterator[TableSlip]:
        if any(map(self._looks_up, steps)):
            known = [set(self._known_before(step)) for step in steps]
            temperatures = [
                name
                for name, kind in self.problem.kinds.items()
                if kind.is_temperature and all(name in each for each in known)
            ]
            yield from self.table_slips.all(temperatures)

    def _in_look_ups(self, table_slip: TableSlip, steps: Sequence[str]) -> Slip | None:
        formulas = {}
        for step in steps:
            before = self.graph.steps[step].formula
            if (after := changed_look_ups(before, table_slip.change)) != before:
                formulas[step] = after
        return table_slip.slip._replace(formulas=formulas) if formulas else None


def is_costly(graph: Graph, steps: Sequence[str]) -> bool:
    """Whether the steps hold simultaneous equations, or are very many."""
    is_simultaneous = any(len(graph.together.get(name, ())) > 1 for name in steps)
    return is_simultaneous or len(steps) > _MANY_STEPS


def _habits(single: Sequence[Slip]) -> Iterator[Slip]:
    """The same slip in each of several formulas, such as log for ln in both layers of a pipe."""
    alike: dict[Hashable, dict[str, Slip]] = {}
    for slip in single:
        if slip.kind in _HABITS:
            alike.setdefault(slip.habit, {}).setdefault(slip.step, slip)
    for by_step in alike.values():
        if len(by_step) > 1:
            formulas = {step: slip.formulas[step] for step, slip in by_step.items()}
            yield next(iter(by_step.values()))._replace(step="", formulas=formulas)


def _scopes(users: list[str], steps: Sequence[str], least: int) -> Iterator[list[str]]:
    """All the users; then those among the steps, for a slip that is made in one part only."""
    here = [name for name in users if name in steps]
    if here and len(users) >= least:
        yield users
    if least <= len(here) < len(users):
        yield here
