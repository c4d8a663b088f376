"""Students whose wrong answers fit a classmate's keys. A lead is for a person to look into, never a verdict.

Only the keys nearest each wrong answer are looked at, so the work grows in step with the class.
"""

from collections.abc import Iterable, Mapping
from functools import cached_property
from math import comb, prod
from typing import NamedTuple

import numpy as np

from grader.course.record import Item
from grader.expressions.scope import Values
from grader.marking.graded import Graded, GradedPart
from grader.marking.marks import Codes, Status
from grader.marking.slips.tried_slips import is_costly
from grader.physics.relation import Array
from grader.problem.model import size_of
from grader.problem.variants import crowd

_NEAREST = 12  # keys on each side of a wrong answer
_WINDOWS = (1.0, 0.25)  # of the tolerance: what passes, and what a copied number looks like
_REFERENCE = 20_000  # variants on which the chance of a fit is counted
_SLOW_REFERENCE = 1_000  # for a problem that is solved numerically
_FIRST_LOOK = 0.2  # of the reference: enough to rule out nearly every pair
_MOST_CHANCE = 0.05
_MOST_FALSE_LEADS = 0.25  # expected in a whole class

_Answer = tuple[str, float, float]  # a step, its value, and how near a key must be


class Lead(NamedTuple):
    student: int  # their row in the roster
    classmate: int  # a place among the record's handouts
    labels: tuple[str, ...]
    chance: float  # at most, that some classmate's keys would fit this student's answers so well by accident


class _Evidence(NamedTuple):
    """One numeric part: unexplained wrong answers by place, and keys by handout. NaN stands for none."""

    column: GradedPart
    answers: Array
    keys: Array
    allowed: Array


class _Reference:
    """Many variants, or a large class itself. Parts are not independent, so fits are counted."""

    def __init__(self, item: Item, fraction: float = 1) -> None:
        """With a `fraction`, only the fits among the first variants count, so a share comes out too low."""
        self.item = item
        self._fraction = fraction
        self._sorted: dict[str, tuple[Codes, Array]] = {}

    @cached_property
    def size(self) -> int:
        if self._is_the_class:
            return size_of(self.item.keys)
        graph = self.item.problem.graph
        is_slow = is_costly(graph, graph.order) or any(step.over for step in graph.steps.values())
        return _SLOW_REFERENCE if is_slow else _REFERENCE

    @property
    def _is_the_class(self) -> bool:
        return size_of(self.item.keys) >= _REFERENCE // 4

    @cached_property
    def values(self) -> Values:
        if self._is_the_class:
            return self.item.keys
        return self.item.problem.solve(crowd(self.item.problem, round(self._fraction * self.size)))

    def share_fitting(self, answers: list[_Answer]) -> float:
        step, value, reach = answers[0]
        if step not in self._sorted:
            order = np.argsort(self.values[step])
            self._sorted[step] = order, self.values[step][order]
        order, keys = self._sorted[step]
        rows = order[keys.searchsorted(value - reach) : keys.searchsorted(value + reach, "right")]
        for step, value, reach in answers[1:]:
            rows = rows[np.abs(self.values[step][rows] - value) <= reach]
        return (len(rows) + 1) / (self.size + 1)


class _Chances:
    """Counts in a problem's whole reference only while a first look has not ruled the fit out."""

    def __init__(self, items: Iterable[Item]) -> None:
        self._references = [(_Reference(item, _FIRST_LOOK), _Reference(item)) for item in items]

    def of(self, answers: Mapping[int, list[_Answer]], limit: float) -> float:
        """That a variant's keys fit these answers, which are by problem. Above `limit` it may be too low."""
        shares = {number: self._references[number][0].share_fitting(own) for number, own in answers.items()}
        for number, own in answers.items():
            if prod(shares.values()) <= limit:
                shares[number] = self._references[number][1].share_fitting(own)
        return prod(shares.values())


def _evidence(graded: Graded) -> list[_Evidence]:
    record = graded.record
    rows = np.array([handout.row for handout in record.handouts])
    holding = {id: np.array([id in record.sheets[row].problems for row in rows]) for id in record.problems}
    found = []
    for column in graded.columns:
        marks, part = column.marks, column.marks.part
        if part.is_number:
            # An inferred slip is no explanation here: a classmate's givens look much like misread ones.
            is_missed = np.isin(marks.status, (Status.wrong, Status.carried, Status.mistake))
            unexplained = is_missed & (marks.found.mistake < 0)
            item = column.item
            answers = np.full(len(graded.rows), np.nan)
            answers[column.places] = np.where(unexplained, marks.value, np.nan)
            keys = np.where(holding[item.problem.id], item.keys[part.answer][rows], np.nan)
            found.append(_Evidence(column, answers, keys, item.tolerances[part.letter][rows]))
    return found


def _pairs(evidence: list[_Evidence], size: int) -> tuple[Codes, Codes]:
    """Positions and rows such that the row's keys are near two or more of that student's wrong answers."""
    votes = [np.empty(0, np.int64)]
    for each in evidence:
        order = np.argsort(each.keys, kind="stable")
        places = np.flatnonzero(np.isfinite(each.answers))
        nearest = each.keys[order].searchsorted(each.answers[places])[:, None] + np.arange(
            -_NEAREST, _NEAREST
        )
        rows = order[np.clip(nearest, 0, size - 1)]
        fits = (
            (np.abs(each.answers[places, None] - each.keys[rows]) <= each.allowed[rows])
            & (nearest >= 0)
            & (nearest < size)
        )
        votes.append((places[:, None] * size + rows)[fits])
    pairs, counts = np.unique(np.concatenate(votes), return_counts=True)
    return np.divmod(pairs[counts >= 2], size)


def leads(graded: Graded) -> list[Lead]:
    evidence, size = _evidence(graded), len(graded.record.handouts)
    places, rows = _pairs(evidence, size)
    if not places.size:
        return []
    wrong = np.array([np.isfinite(each.answers) for each in evidence])
    most = min(_MOST_CHANCE, _MOST_FALSE_LEADS / int(np.sum(wrong.sum(axis=0) >= 2)))
    with np.errstate(all="ignore"):
        misses = np.array(
            [np.abs(each.answers[places] - each.keys[rows]) / each.allowed[rows] for each in evidence]
        )
    ids = list(graded.record.problems)
    numbers = np.array([ids.index(each.column.item.problem.id) for each in evidence])
    by_accident = _Chances(graded.record.problems.values())
    best: dict[int, Lead] = {}
    for window in _WINDOWS:
        fits = misses <= window
        # No fit in one problem is rarer than one in the reference, which rules most pairs out at once.
        problems = np.sum([fits[numbers == number].any(axis=0) for number in range(len(ids))], axis=0)
        least = len(_WINDOWS) * (size - 1) * (1 / (_REFERENCE + 1)) ** problems
        ranked = np.lexsort((-fits.sum(axis=0), places))
        ranked = ranked[(fits.sum(axis=0)[ranked] >= 2) & (least[ranked] <= most)]
        for pair in ranked[np.unique(places[ranked], return_index=True)[1]].tolist():
            place, row, fitting = int(places[pair]), int(rows[pair]), np.flatnonzero(fits[:, pair]).tolist()
            answers: dict[int, list[_Answer]] = {}
            for index in fitting:
                each = evidence[index]
                answer = each.column.marks.part.answer, each.answers[place], window * each.allowed[row]
                answers.setdefault(int(numbers[index]), []).append(answer)
            chances = np.bincount(numbers[wrong[:, place]])
            # Any classmate, either window, and any equally large choice of wrong answers would have done.
            chance = float(len(_WINDOWS) * (size - 1) * comb(int(np.count_nonzero(chances)), len(answers)))
            chance *= prod(comb(int(chances[number]), len(own)) for number, own in answers.items())
            chance *= by_accident.of(answers, most / chance)
            if chance <= most and (place not in best or chance < best[place].chance):
                labels = tuple(evidence[index].column.label for index in fitting)
                best[place] = Lead(int(graded.rows[place]), row, labels, chance)
    return sorted(best.values(), key=lambda lead: (lead.chance, lead.student))
