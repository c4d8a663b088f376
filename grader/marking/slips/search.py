"""Choose the likeliest slip behind an answer, where one is likely enough to be named.

Among hundreds of slips, one nearly always comes near. So a slip counts by how usual it is against the others
that give numbers of that size, by how few numbers would match it as closely, and by the other answers.
"""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from functools import cached_property
from typing import NamedTuple

import numpy as np

from grader.expressions.scope import Mask
from grader.marking.answers import CLOSE, EXACT, Answers
from grader.marking.marks import Codes
from grader.marking.slips.slip import USUAL, VERY_USUAL, Slip, SlipKind
from grader.marking.slips.student_working import Explained, StudentWorking
from grader.marking.slips.tried_slips import SlipCatalogue
from grader.physics.relation import Array

_MOST_CHANCE = 0.05  # that a number which is no slip would be matched as well
_RIVAL = 0.3  # of the likeliest slip's odds, from which a different slip is named beside it
_AT_ONCE = 200_000  # slips × students in one solution, which bounds the memory
_FINEST = 0.01  # of the tolerance: no match counts as closer, since students round their steps
# What another answer does to a slip's odds, if it matches only with the slip, or only without it.
_CONFIRMED_BY_NUMBER = 30.0
_CONFIRMED_BY_CHOICE = 2.0
_DOUBTED = 0.1
# How far from an answer the rival slips lie: as far as the answer is from the right value, within limits.
_RIVALS_IN_LOGARITHM = (0.3, 2.3)
_RIVALS_IN_KELVIN = (10.0, 50.0)


class _Matches(NamedTuple):
    """Pairs of a student and a slip that gives their answer."""

    students: Codes
    slips: list[Slip]
    odds: Array
    is_exact: Mask


class SlipSearch:
    """Searches behind the answers to one part, for all the students of a working."""

    def __init__(self, catalogue: SlipCatalogue, working: StudentWorking, place: int) -> None:
        self.catalogue = catalogue
        self.working = working
        self.place = place
        self.answers = working.answers[place]
        self.step = self.answers.part.answer
        self.explained = Explained.nothing(working)
        # Whether a usual slip comes within the tolerance: too little to name it, but a sign of real work.
        self.near_a_slip = np.zeros(len(working.everyone), bool)
        self.is_exact = np.zeros(len(working.everyone), bool)  # whether the chosen slip gives every digit

    @np.errstate(all="ignore")
    def run(self) -> Explained:
        if self.answers.part.is_number:
            for students, needed in self._groups():
                too_costly = self.working.feeding_integrals(needed)
                steps = [step for step in needed if step not in too_costly]
                slips = self.catalogue.slips(steps)
                size = max(1, _AT_ONCE // max(1, len(slips)))
                batches = [students[start : start + size] for start in range(0, len(students), size)]
                if slips:
                    self._choose(_joined([self._matches(batch, steps, slips) for batch in batches]))
        return self.explained

    def _groups(self) -> Iterator[tuple[Codes, list[str]]]:
        """Those who answered all that the part is worked from need only its last steps searched."""
        working = self.working
        asked = set(working.own) - {self.step}
        last_steps = working.steps_to(self.step, asked)
        leaned_on = asked & {name for step in last_steps for name in working.problem.graph.steps[step].names}
        complete = np.ones(len(working.everyone), bool)
        for name in leaned_on:
            complete &= np.isfinite(working.own[name])
        if complete.any():
            yield np.flatnonzero(complete), last_steps
        if not complete.all():
            yield np.flatnonzero(~complete), working.steps_to(self.step, ())

    def _matches(self, students: Codes, steps: list[str], slips: list[Slip]) -> _Matches:
        answers, part = self.answers, self.answers.part
        made = np.repeat(np.arange(len(slips)), len(students))
        worked = self.working.expected(np.tile(students, len(slips)), steps, slips, made)[self.step]
        targets = worked.reshape(len(slips), len(students))
        weights = np.array([slip.weight for slip in slips])
        values, usual = answers.values[students], self.working.usual[self.step][students]
        allowed = part.around(values, answers.allowed[students])
        with np.errstate(all="ignore"):
            # A slip that leaves the answer right explains nothing.
            targets[np.abs(targets - usual) < 0.5 * part.around(usual, answers.allowed[students])] = np.nan
            width, rivals = _rivals(answers, values, usual, targets)
            rival_weight = weights @ rivals + VERY_USUAL  # the last stands for the slips that are not tried
            place, column = np.nonzero(np.abs(targets - values) <= 1.2 * allowed)
            own, target = students[column], targets[place, column]
            miss = np.minimum(
                np.abs(values[column] - target), np.abs(values[column] - self._unrounded(own, target))
            )
        self.near_a_slip[own[(weights[place] >= USUAL) & ~answers.is_round[own]]] = True

        rounding = answers.rounding(own)
        # Round givens can give a round answer, and then its few digits are all of it. But a favourite guess
        # is taken for no slip but a very usual one.
        is_whole_answer = miss < 1e-7 * allowed[column]
        is_whole_answer &= ~answers.is_favourite_guess[own] | (weights[place] >= VERY_USUAL)
        window = np.maximum(miss, np.where(is_whole_answer, 0, rounding))
        chance = 2 * np.maximum(window, _FINEST * allowed[column]) / width[column]
        odds = weights[place] / rival_weight[column] / chance
        # A factor of a thousand that hardly changes the answer has only wiped out a term, which is likelier.
        is_huge = np.array([0 < abs(slip.factor) <= 0.01 or abs(slip.factor) >= 100 for slip in slips])
        is_small_change = (np.abs(target) < 3 * np.abs(usual[column])) & (
            3 * np.abs(target) > np.abs(usual[column])
        )
        odds[is_huge[place] & is_small_change] *= _DOUBTED
        kept = (miss <= rounding + CLOSE * allowed[column]) & (is_whole_answer | ~answers.is_round[own])
        is_exact = miss <= rounding + EXACT * allowed[column]
        return _Matches(own[kept], [slips[each] for each in place[kept].tolist()], odds[kept], is_exact[kept])

    def _unrounded(self, students: Codes, targets: Array) -> Array:
        """The targets for students who typed their right answers short, but went on with all the digits."""
        usual, exact = self.working.usual[self.step][students], self._usual_from_keys[students]
        return targets * exact / usual if self.answers.part.is_relative else targets + exact - usual

    @cached_property
    def _usual_from_keys(self) -> Array:
        everyone = self.working.everyone
        exact = [
            replace(each, values=np.where(each.is_near(everyone, each.keys, 0), each.keys, each.values))
            for each in self.working.answers
        ]
        working = replace(self.working, answers=exact)
        return working.expected(everyone, working.steps_to(self.step, ()))[self.step]

    def _choose(self, matches: _Matches) -> None:
        if not matches.slips:
            return
        support, explains = self._other_answers(matches)
        odds = matches.odds * support
        # Slips that give the same number are all evidence of a slip, though only the likeliest is named.
        together = np.bincount(matches.students, odds)
        ranked: dict[int, list[int]] = {}
        for match in np.argsort(-odds, kind="stable").tolist():
            ranked.setdefault(matches.students.item(match), []).append(match)
        for student, (best, *others) in ranked.items():
            if together[student] >= 1 / _MOST_CHANCE:
                slip = matches.slips[best]
                rivals = (matches.slips[other] for other in others if odds[other] >= _RIVAL * odds[best])
                rival = next((each for each in rivals if self._differ(each, slip)), None)
                self.explained.slips[student] = slip._replace(rival=rival) if rival else slip
                self.explained.parts[student] = explains[best]
                self.is_exact[student] = matches.is_exact[best]

    def _other_answers(self, matches: _Matches) -> tuple[Array, Mask]:
        """For each match, what the other answers do to its odds, and which answers it explains."""
        working, students = self.working, matches.students
        distinct = {id(slip): slip for slip in matches.slips}
        places = {key: place for place, key in enumerate(distinct)}
        made = np.array([places[id(slip)] for slip in matches.slips])
        worked = working.after(students, list(distinct.values()), made)
        support = np.ones(len(students))
        explains = np.zeros((len(students), len(working.answers)), bool)
        explains[:, self.place] = True
        for place, answers in enumerate(working.answers):
            if place == self.place:
                continue
            target, usual = worked[answers.part.answer], working.usual[answers.part.answer][students]
            passes = answers.passes(students, target)
            with_slip = answers.is_near(students, target, 2 * EXACT) & ~answers.is_round[students]
            without = answers.is_near(students, usual, 2 * EXACT)
            support[with_slip & ~without] *= (
                _CONFIRMED_BY_NUMBER if answers.part.is_number else _CONFIRMED_BY_CHOICE
            )
            support[without & ~answers.is_near(students, target, 2 * EXACT)] *= _DOUBTED
            support[working.follows[students, place] & ~passes] = 0
            explains[:, place] = working.astray[students, place] & passes
        return support, explains

    def _differ(self, one: Slip, other: Slip) -> bool:
        """Whether they are two errors, and not two accounts of one."""
        if one.kind is other.kind:
            subjects = {slip.subject.text for slip in (one, other) if slip.subject and slip.other is None}
            return len(subjects & self.working.problem.givens.keys()) == 2
        rows = {SlipKind.nearest_row, SlipKind.next_row}  # the nearest row is a neighbouring one too
        return {one.kind, other.kind} != rows


def _rivals(answers: Answers, values: Array, usual: Array, targets: Array) -> tuple[Array, Mask]:
    """The width of a range round each answer, and which slips give a number in it."""
    if answers.part.is_temperature:
        reach = np.clip(np.nan_to_num(np.abs(values - usual), nan=np.inf), *_RIVALS_IN_KELVIN)
        return 2 * reach, np.abs(targets - values) <= reach
    reach = np.clip(np.nan_to_num(np.abs(np.log(values / usual)), nan=np.inf), *_RIVALS_IN_LOGARITHM)
    ratios = targets / values
    return 2 * reach * np.abs(values), (ratios >= np.exp(-reach)) & (ratios <= np.exp(reach))


def _joined(batches: Sequence[_Matches]) -> _Matches:
    return _Matches(
        np.concatenate([batch.students for batch in batches]),
        [slip for batch in batches for slip in batch.slips],
        np.concatenate([batch.odds for batch in batches]),
        np.concatenate([batch.is_exact for batch in batches]),
    )
