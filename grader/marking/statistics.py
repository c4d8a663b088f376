"""How each part went, which mistakes were common, and whether a key looks wrong."""

from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from grader.expressions.scope import Mask
from grader.marking.graded import Graded, GradedPart
from grader.marking.marks import Status
from grader.marking.pools import by_problem
from grader.marking.slips.slip import Slip
from grader.physics.relation import Array

_LEAST_STUDENTS = 3
_SAME_RATIO = 0.02  # the width of a cluster
_SUSPICIOUS = 0.25  # of those who gave a number
_SUSPICIOUS_IF_NAMED = 0.6


class PartStatistics(NamedTuple):
    column: GradedPart
    mean: float  # the share of credit earned before overrides: the difficulty index
    discrimination: float | None  # correlation with the rest of the assignment
    counts: tuple[int, ...]  # by status


@dataclass(frozen=True)
class CommonMistake:
    """A named or general mistake, or an inferred slip."""

    column: GradedPart
    count: int
    example: int  # the entry of a student who made it


@dataclass(frozen=True)
class Suspicion:
    """Many students miss a key alike: by a ratio, or for a temperature by an offset in the asked unit."""

    column: GradedPart
    count: int
    answered: int
    size: float
    is_offset: bool


def part_statistics(graded: Graded) -> list[PartStatistics]:
    graded = by_problem(graded)
    earned = [column.marks.credit * column.marks.part.points for column in graded.columns]
    total = graded.by_student(earned)
    found = []
    for column, own in zip(graded.columns, earned, strict=True):
        marked = column.marks.status != Status.unmarked
        credit, rest = column.marks.credit[marked], (total[column.places] - own)[marked]
        varies = len(credit) >= _LEAST_STUDENTS and np.ptp(credit) > 1e-9 and np.ptp(rest) > 1e-9
        counts = tuple(np.bincount(column.marks.status, minlength=len(Status)).tolist())
        correlation = float(np.corrcoef(credit, rest)[0, 1]) if varies else None
        found.append(
            PartStatistics(column, float(credit.mean()) if credit.size else 0.0, correlation, counts)
        )
    return found


def common_mistakes(graded: Graded) -> list[CommonMistake]:
    found = []
    for column in by_problem(graded).columns:
        diagnosis = column.marks.found
        alike: dict[tuple[int, Slip | None], list[int]] = {}
        for entry in np.flatnonzero(column.marks.status == Status.mistake).tolist():
            alike.setdefault((diagnosis.mistake.item(entry), diagnosis.slip[entry]), []).append(entry)
        found += [CommonMistake(column, len(entries), entries[0]) for entries in alike.values()]
    return sorted(found, key=lambda each: -each.count)


def _cluster(sizes: Array, width: float) -> Mask:
    """The fullest window of this width."""
    ordered = np.sort(sizes[np.isfinite(sizes)])
    if not ordered.size:
        return np.zeros(len(sizes), bool)
    start = ordered[np.argmax(np.searchsorted(ordered, ordered + width, "right") - np.arange(len(ordered)))]
    return np.asarray((sizes >= start) & (sizes <= start + width))


def suspicions(graded: Graded) -> list[Suspicion]:
    found = []
    for column in by_problem(graded).columns:
        marks, part = column.marks, column.marks.part
        if not part.is_number:
            continue
        answered = int(np.sum(marks.status <= Status.wrong))
        missed = (marks.status == Status.mistake) | (marks.status == Status.wrong)
        typed = part.unit.from_si(marks.value[missed])
        key = part.unit.from_si(column.item.keys[part.answer][column.rows[missed]])
        named = (marks.found.mistake[missed] >= 0) & (
            marks.found.mistake[missed] < len(column.item.problem.mistakes)
        )
        with np.errstate(all="ignore"):
            ratio = typed / key
            options = [(_cluster(np.log(side * ratio), _SAME_RATIO), ratio, False) for side in (1, -1)]
            if part.is_temperature:
                width = float(np.median(column.item.tolerances[part.letter])) / part.unit.factor
                options.append((_cluster(typed - key, width), typed - key, True))
        members, sizes, is_offset = max(options, key=lambda option: option[0].sum())
        count = int(members.sum())
        share = _SUSPICIOUS_IF_NAMED if named[members].sum() > count / 2 else _SUSPICIOUS
        if count >= max(_LEAST_STUDENTS, share * answered):
            found.append(Suspicion(column, count, answered, float(np.median(sizes[members])), is_offset))
    return found
