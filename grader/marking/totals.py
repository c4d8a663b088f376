"""From the points that a student's answers earned to their grade."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

from grader.course.policy import LateRule
from grader.course.record import Record


class Adjustment(NamedTuple):
    """The instructor's change to a total."""

    student: str  # an id, or * for everyone
    points: float = 0.0
    share: float = 0.0  # of the assignment's maximum
    excuses: bool = False
    reason: str = ""

    def size(self, maximum: float) -> float:
        return self.points + self.share * maximum


class Timing(NamedTuple):
    """What the deadline and the rule for attempts made of one student's hand-ins."""

    late_days: int | None = None  # of the work that counts; None without a deadline, or without a time
    extended: bool = False
    attempt: int | None = None  # the one that counts, from 1, where that is not the last
    late_work_set_aside: bool = False  # what they handed in later would have earned no more
    over_limit: bool = False


@dataclass(frozen=True)
class Total:
    earned: float
    maximum: float
    timing: Timing
    late_rule: LateRule
    adjustments: tuple[Adjustment, ...]
    unmarked: tuple[str, ...] = ()  # the labels of the parts that wait for a person's points

    @property
    def is_final(self) -> bool:
        return self.excused or not self.unmarked

    @property
    def penalty(self) -> float:
        return self.late_rule.penalty(self.timing.late_days or 0, self.earned, self.maximum)

    @cached_property
    def excused(self) -> bool:
        return any(adjustment.excuses for adjustment in self.adjustments)

    @cached_property
    def points(self) -> float:
        changes = sum(adjustment.size(self.maximum) for adjustment in self.adjustments)
        return max(0.0, self.earned - self.penalty + changes)

    @property
    def percent(self) -> float:
        return 100 * self.points / (self.maximum or 1)


def final_totals(
    record: Record,
    earned: Mapping[str, float],
    unmarked: Mapping[str, Sequence[str]],
    timings: Mapping[str, Timing],
    adjustments: Sequence[Adjustment],
) -> dict[str, Total]:
    """By id, for everyone who was graded or is excused. A row for everyone adds to a student's own."""
    for_everyone = tuple(each for each in adjustments if each.student == "*")
    own = {each.student: (each,) for each in adjustments}
    late_rule = record.settings.policy.late or LateRule()
    totals = {}
    for student in record.students:
        total = Total(
            earned=earned.get(student.id, 0.0),
            maximum=record.total_points,
            timing=timings.get(student.id, Timing()),
            late_rule=late_rule,
            adjustments=for_everyone + own.get(student.id, ()),
            unmarked=tuple(unmarked.get(student.id, ())),
        )
        if student.id in earned or student.id in own or total.excused:
            totals[student.id] = total
    return totals
