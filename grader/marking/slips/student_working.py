"""One problem as each student worked it: every part from their own answers to the parts before it."""

from collections.abc import Collection, Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property
from typing import NamedTuple

import numpy as np

from grader.expressions.graph import Graph
from grader.expressions.scope import Mask, Values
from grader.expressions.solver import solve
from grader.expressions.steps import Step
from grader.expressions.syntax import Node
from grader.expressions.working import Settle
from grader.marking.answers import Answers
from grader.marking.marks import Codes, Slips
from grader.marking.slips.slip import Slip
from grader.physics.relation import Array
from grader.physics.table import Tables
from grader.problem.model import Problem, size_of, take


class Explained(NamedTuple):
    """What a search found, with an entry for each student."""

    slips: Slips  # None where it found nothing
    parts: Mask  # a column for each part: whether the answer is astray, and follows from the slip

    @classmethod
    def nothing(cls, working: "StudentWorking") -> "Explained":
        return cls(np.full(len(working.everyone), None), np.zeros_like(working.astray))


@dataclass(frozen=True)
class TrialValues:
    """What differs between trials besides their slips. Each array has an entry for each trial."""

    unknowns: Values = field(default_factory=dict)  # of any new names in the slips' formulas
    fixed: Values = field(default_factory=dict)  # these replace a step wherever they hold a number
    adjusted: Collection[str] = ()  # steps whose results go through `adjust`
    adjust: Settle = lambda _name, value: value


_NO_VALUES = TrialValues()


@dataclass(frozen=True)
class StudentWorking:
    problem: Problem
    tables: Tables  # the problem's, and their misreadings
    givens: Values  # SI, with an entry for each student
    answers: Sequence[Answers]  # for each part; those that nothing may be built on are left out

    @cached_property
    def everyone(self) -> Codes:
        return np.arange(size_of(self.givens))

    @cached_property
    def own(self) -> Values:
        """The answers by step. Where two parts ask for one step, the first that is answered counts."""
        own: Values = {}
        for answers in reversed(self.answers):
            step = answers.part.answer
            own[step] = np.where(np.isnan(answers.values), own.get(step, np.nan), answers.values)
        return own

    @cached_property
    def all_steps(self) -> list[str]:
        return [name for name in self.problem.graph.order if name in self.problem.used]

    @cached_property
    def needs(self) -> dict[str, set[str]]:
        """For each step, itself and all that it is worked from."""
        return {name: self.problem.graph.involved([name]) for name in self.all_steps}

    @cached_property
    def usual(self) -> Values:
        """What each asked step comes to without a slip."""
        return self.expected(self.everyone, self.all_steps)

    @cached_property
    def follows(self) -> Mask:
        """By student and part, whether the answer follows without a slip."""
        return np.transpose(
            [each.passes(self.everyone, self.usual[each.part.answer]) for each in self.answers]
        )

    @cached_property
    def astray(self) -> Mask:
        """By student and part, whether there is an answer that neither follows nor is the key."""
        is_key = np.transpose([each.passes(self.everyone, each.keys) for each in self.answers])
        answered = np.transpose([np.isfinite(each.values) for each in self.answers])
        return np.asarray(answered & ~is_key & ~self.follows)

    def of(self, students: Codes) -> "StudentWorking":
        answers = [each.of(students) for each in self.answers]
        return replace(self, givens=take(self.givens, students), answers=answers)

    def steps_to(self, step: str, answered: Collection[str]) -> list[str]:
        """The steps that lie between the answered ones and this one, which is among them."""
        graph, found, waiting = self.problem.graph, set(), [step]
        while waiting:
            name = waiting.pop()
            if name in graph.steps and name not in found and name not in answered:
                found.add(name)
                waiting += graph.steps[name].names
                # A root is found with all of its loop, even where a step in the loop has been answered.
                for inside in {*graph.together.get(name, ()), *graph.inner.get(name, ())} - found:
                    found.add(inside)
                    waiting += graph.steps[inside].names
        return [name for name in graph.order if name in found]

    def feeding_integrals(self, steps: Sequence[str]) -> set[str]:
        """The integrals and marches among the steps, and all that they are worked from.

        A slip there can make an equation so stiff that solving it takes minutes, so none is tried.
        """
        graph = self.problem.graph
        return graph.involved(step for step in steps if graph.steps[step].over)

    def after(
        self, students: Codes, slips: Sequence[Slip], made: Codes, trial: TrialValues = _NO_VALUES
    ) -> Values:
        """What every asked step comes to after the slips. Only the steps that they reach are worked anew."""
        graph = self.problem.graph
        changed = {step for slip in slips for step in slip.formulas} | {*trial.fixed, *trial.adjusted}
        reached = {name for name in self.all_steps if not changed.isdisjoint(self.needs[name])}
        reached |= {inside for name in reached for inside in graph.inner.get(name, ())}
        steps = [name for name in self.all_steps if name in reached]
        return take(self.usual, students) | self.expected(students, steps, slips, made, trial)

    def expected(
        self,
        students: Codes,
        steps: Sequence[str],
        slips: Sequence[Slip] = (),
        made: Codes | None = None,
        trial: TrialValues = _NO_VALUES,
    ) -> Values:
        """What each asked step among `steps` comes to, for students who may be listed many times.

        Each entry makes the slip whose place is in `made`, and all are solved at once. Steps outside `steps`
        must have been answered.
        """
        graph = self.problem.graph
        changed: dict[str, Step] = {}
        values = dict(trial.unknowns)
        for name in steps:
            places = [place for place, slip in enumerate(slips) if name in slip.formulas]
            changed[name] = graph.steps[name]
            if places and made is not None:
                cases = np.zeros(len(slips))
                cases[places] = np.arange(1, len(places) + 1)
                values[f"case of {name}"] = cases[made]
                formulas = [slips[place].formulas[name] for place in places]
                changed[name] = _switching(graph.steps[name], f"case of {name}", formulas)
        needed = {name for step in changed.values() for name in step.names} - set(changed) - graph.variables
        values |= take(
            {name: self.outside(name) for name in needed & self.problem.quantities.keys()}, students
        )
        found: Values = {}

        def go_on_from_own_answer(name: str, value: Array) -> Array:
            if name in trial.adjusted:
                value = trial.adjust(name, value)
            if name not in self.own:
                return value
            found[name] = value
            own = self.own[name][students]
            return np.where(np.isnan(own), value, own)

        solve(
            Graph(changed, variables=graph.variables),
            values,
            self.tables,
            len(students),
            fixed=trial.fixed,
            settle=go_on_from_own_answer,
        )
        return found

    @cached_property
    def _worked(self) -> Values:
        return solve(self.problem.graph, self.givens, self.tables, len(self.everyone), fixed=self.own)

    def outside(self, name: str) -> Array:
        """The value of a given, or of a step that is not being worked anew."""
        if name in self.givens:
            return self.givens[name]
        if name in self.own and not np.isnan(self.own[name]).any():
            return self.own[name]
        return self._worked[name]


def _switching(step: Step, case: str, formulas: Sequence[Node]) -> Step:
    """The step with its own formula as case 0, and these as the next cases."""

    def switch(options: Sequence[Node]) -> Node:
        return Node("switch", args=(Node("name", case), *options))

    options = (step.formula, *formulas)
    if not step.is_root:
        return replace(step, formula=switch(options))
    sides = tuple(switch([equation.args[side] for equation in options]) for side in (0, 1))
    return replace(step, formula=replace(step.formula, args=sides))
