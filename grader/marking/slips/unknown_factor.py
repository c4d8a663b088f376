"""Where no known slip fits, one wrong value in one step that no part asks for may explain several answers.

The size of the error is solved from one answer, and the others must then follow from it.
"""

from dataclasses import replace
from typing import NamedTuple

import numpy as np

from grader.expressions.scope import Mask, Values
from grader.expressions.syntax import Node
from grader.marking.answers import EXACT, Answers
from grader.marking.marks import Codes
from grader.marking.plausibility import ABSURD_FACTOR
from grader.marking.slips.slip import Slip, SlipKind, named, number, operation
from grader.marking.slips.student_working import Explained, StudentWorking, TrialValues
from grader.physics.relation import Array
from grader.problem.model import take

_ERROR = "the error"  # the logarithm of a factor; for a temperature, a shift in units of _KELVIN
_KELVIN = 50.0
_LARGEST_ERROR = float(np.log(ABSURD_FACTOR))
_FIRST_ERROR = 0.05
_OTHER_STARTS = (-0.4, 0.4)  # for an error that may have made a whole number jump
_JUMPS = ("ceil", "floor")
_DIGITS = 4  # that students are asked to keep
_MOST_STEPS = 40
_ROUNDS = 8  # of the secant method
_AT_ONCE = 100_000  # trials in one solution, which bounds the memory


def unknown_factors(working: StudentWorking, place: int) -> Explained:
    """For each student, the step whose error explains this part and the most others, at least one."""
    explained = Explained.nothing(working)
    problem = working.problem
    astray = working.astray & ~np.transpose([each.is_round for each in working.answers])
    needs = [problem.graph.involved([part.answer]) for part in problem.parts]
    # Latest first, since an error shows in the last of the steps that could hold it.
    names = [*reversed(working.all_steps), *problem.givens]
    integrals = {step for step in working.all_steps if problem.graph.steps[step].over}
    too_costly = working.feeding_integrals(working.all_steps) - integrals  # their results may still be wrong
    names = [name for name in names if name in needs[place] and name not in too_costly]
    slips = [slip for name in names if (slip := _error_in(working, name))]
    slips = slips[:_MOST_STEPS]
    if not slips:
        return explained
    feeds = np.array([[slip.step in need for need in needs] for slip in slips])
    is_number = np.array([part.is_number for part in problem.parts])
    spoilt = astray[:, None, :] & feeds  # by student, slip and part
    worth_trying = spoilt[:, :, place] & (spoilt.sum(axis=2) >= 2)
    students, made, anchors = np.nonzero(worth_trying[:, :, None] & spoilt & is_number)
    trials = _Trials(working, slips, students, made, anchors, np.zeros(len(students)))
    _keep_best(trials, place, explained)
    # The secant method does not cross a jump, so it starts again on either side.
    before_a_jump = _feeding_jumps(working)
    may_jump = np.array([slip.step in before_a_jump for slip in slips])
    again = np.flatnonzero(may_jump[made] & ~explained.parts[students, place])
    starts = np.repeat(_OTHER_STARTS, len(again))
    _keep_best(trials.of(np.tile(again, len(_OTHER_STARTS)))._replace(starts=starts), place, explained)
    return explained


def _keep_best(trials: "_Trials", place: int, explained: Explained) -> None:
    for first in range(0, len(trials.students), _AT_ONCE):
        batch = trials.of(slice(first, first + _AT_ONCE))
        explains = batch.explains()
        for trial in np.flatnonzero(explains[:, place]).tolist():
            student = batch.students[trial]
            if explains[trial].sum() > explained.parts[student].sum():
                explained.slips[student] = batch.slips[batch.made[trial]]
                explained.parts[student] = explains[trial]


def _feeding_jumps(working: StudentWorking) -> set[str]:
    """All that is rounded to a whole number in a step that no part asks for."""
    graph = working.problem.graph
    unasked = (name for name in working.all_steps if name not in working.own)
    nodes = (node for name in unasked for node in graph.steps[name].formula.walk())
    jumps = (node for node in nodes if node.kind == "call" and node.text in _JUMPS)
    return graph.involved(name for node in jumps for name in node.names())


def _error_in(working: StudentWorking, name: str) -> Slip | None:
    """The slip of using a wrong value for a given or a hidden step, wherever it is used."""
    problem, kind = working.problem, working.problem.kinds[name]
    if name in working.own or kind.words or kind.truth:
        return None
    if len(problem.graph.together.get(name, ())) > 1 and problem.graph.steps[name].is_root:
        # A wrong value takes the place of this unknown's equation, and may carry the others past their ends.
        return Slip(SlipKind.unknown, 0, named(name), step=name)
    if kind.is_temperature:
        wrong = operation(named(name), "+", operation(named(_ERROR), "*", number(_KELVIN)))
    else:
        wrong = operation(named(name), "*", Node("call", "exp", (named(_ERROR),)))
    steps = problem.graph.steps
    formulas = {
        user: steps[user].formula.substitute({name: wrong})
        for user in working.all_steps
        if name in steps[user].names and user != name
    }
    return Slip(SlipKind.unknown, 0, named(name), step=name, formulas=formulas) if formulas else None


class _Trials(NamedTuple):
    """Each trial is a student, a step, the part whose answer the error is solved from, and a first error."""

    working: StudentWorking
    slips: list[Slip]
    students: Codes
    made: Codes
    anchors: Codes
    starts: Array

    def of(self, some: Codes | slice) -> "_Trials":
        return self._replace(
            students=self.students[some],
            made=self.made[some],
            anchors=self.anchors[some],
            starts=self.starts[some],
        )

    def explains(self) -> Mask:
        """By trial and part, the answers that it explains. None, unless two match and none is spoilt."""
        working, students = self.working, self.students
        errors, worked = self._solved()
        passes = np.transpose([each.passes(students, worked[each.part.answer]) for each in working.answers])
        spoils_another = np.asarray((working.follows[students] & ~passes).any(axis=1))
        explains = passes & working.astray[students] & ~spoils_another[:, None]
        matches = np.transpose([self._matches(each, worked[each.part.answer]) for each in working.answers])
        is_settled = np.isin(students, students[(matches & explains).sum(axis=1) >= 2])
        near_misses = np.flatnonzero((explains.sum(axis=1) >= 2) & ~is_settled)
        if near_misses.size:
            close = self.of(near_misses)
            matches[near_misses] |= close._within_rounding(errors[near_misses], take(worked, near_misses))
        is_likely = (matches & explains).sum(axis=1) >= 2
        return np.asarray(explains & is_likely[:, None])

    def _matches(self, answers: Answers, targets: Array) -> Mask:
        # The rounding of the answer that the error was solved from comes on top of this answer's own.
        fewest_digits = np.min(
            [each.digits for each in self.working.answers], axis=0, initial=4, where=self.working.astray.T
        )
        share = np.where(fewest_digits[self.students] < 4, 6 * EXACT, 2 * EXACT)
        return answers.is_near(self.students, targets, share) & ~answers.is_round[self.students]

    @np.errstate(all="ignore")
    def _within_rounding(self, errors: Array, worked: Values) -> Mask:
        """By trial and part, whether the rounding of the steps on the way could account for the miss.

        A difference of two near numbers magnifies it. Each step is moved in turn by half its last digit.
        """
        working, count = self.working, len(self.students)
        steps = _rounded_steps(working)
        turn = np.repeat(np.arange(len(steps)), count)

        def moved(name: str, value: Array) -> Array:
            unit = working.problem.steps[name].unit
            last_digit = unit.factor * 10 ** (np.floor(np.log10(np.abs(unit.from_si(value)))) - _DIGITS + 1)
            return np.where(turn == steps.index(name), value + last_digit / 2, value)

        within = np.zeros((count, len(working.answers)), bool)
        if not 0 < len(steps) <= _MOST_STEPS:
            return within
        each_step = np.tile(np.arange(count), len(steps))
        after = self.of(each_step)._worked(errors[each_step], TrialValues(adjusted=steps, adjust=moved))
        for place, answers in enumerate(working.answers):
            target = worked[answers.part.answer]
            shifts = after[answers.part.answer].reshape(len(steps), count) - target
            reach = np.nansum(np.abs(shifts), axis=0) + answers.rounding(self.students)
            is_near = np.abs(answers.values[self.students] - target) <= reach
            within[:, place] = is_near & ~answers.is_round[self.students]
        return within

    def _worked(self, errors: Array, trial: TrialValues | None = None) -> Values:
        trial = replace(trial or TrialValues(), unknowns={_ERROR: errors}, fixed=self._wrong_unknowns(errors))
        return self.working.after(self.students, self.slips, self.made, trial)

    def _wrong_unknowns(self, errors: Array) -> Values:
        """The values of the slips that have no formulas: those in the unknowns of simultaneous equations."""
        fixed = {}
        for place, slip in enumerate(self.slips):
            if not slip.formulas:
                value = self.working.outside(slip.step)[self.students]
                is_temperature = self.working.problem.kinds[slip.step].is_temperature
                wrong = value + _KELVIN * errors if is_temperature else value * np.exp(errors)
                fixed[slip.step] = np.where(self.made == place, wrong, np.nan)
        return fixed

    def _at_start(self) -> Values:
        if self.starts.any() or not all(slip.formulas for slip in self.slips):
            return self._worked(self.starts)
        return take(self.working.usual, self.students)

    def _misses(self, worked: Values) -> Array:
        """How far each trial is from its anchor. In logarithms most formulas are nearly straight lines."""
        misses = np.zeros(len(self.students))
        for place, answers in enumerate(self.working.answers):
            own = self.anchors == place
            target, typed = worked[answers.part.answer][own], answers.values[self.students[own]]
            misses[own] = np.where(target / typed > 0, np.log(target / typed), target / typed - 4)
        return misses

    def _solved(self) -> tuple[Array, Values]:
        """The errors, and what follows from them."""
        with np.errstate(all="ignore"):
            before = self.starts
            miss_before = self._misses(self._at_start())
            following = before + _FIRST_ERROR
            for _ in range(_ROUNDS):
                errors = following
                worked = self._worked(errors)
                miss = self._misses(worked)
                change = np.nan_to_num(miss * (errors - before) / (miss_before - miss), posinf=0, neginf=0)
                # A trial that has left a table, or has no root, goes half the way back.
                is_lost = np.isnan(miss)
                following = np.where(is_lost, (errors + before) / 2, errors + np.clip(change, -1.5, 1.5))
                following = np.clip(following, -_LARGEST_ERROR, _LARGEST_ERROR)
                if np.allclose(following, errors, rtol=0, atol=1e-6):
                    break
                before, miss_before = np.where(is_lost, before, errors), np.where(is_lost, miss_before, miss)
        return errors, worked


def _rounded_steps(working: StudentWorking) -> list[str]:
    """The numbers that a student writes down on the way, and that no part asks for."""
    problem = working.problem
    left_out = working.feeding_integrals(working.all_steps) | working.own.keys()
    numbers = (name for name in working.all_steps if not problem.kinds[name].words)
    return [
        name
        for name in numbers
        if name in problem.steps and name not in left_out and not problem.kinds[name].truth
    ]
