"""How many days after its deadline each hand-in came, as far as its time tells."""

import math
from collections.abc import Iterable, Mapping
from datetime import UTC, datetime, timedelta
from typing import Literal, NamedTuple

from grader.course.policy import Policy
from grader.submissions.times import HandInTime

DayOrder = Literal["month", "day"]  # what comes first in a date such as 3/4/2027

_DAY = timedelta(days=1)
_FARTHEST_WEST = timedelta(hours=12)
_FARTHEST_EAST = timedelta(hours=14)
# The two readings of a date lie at least 27 days apart, so only one can be this near to the deadline.
_NEAR = timedelta(days=13)
_LEAST_DATES = 5
_MOST_DATES = 0.8


class Lateness(NamedTuple):
    """Days begun after the deadline and its grace. Only the `least` are ever charged."""

    time: HandInTime
    least: int = 0
    most: int | None = None  # None where there is no time, or no deadline

    @property
    def is_flagged_only(self) -> bool:
        """Whether the LMS calls it late, and nothing says by how much."""
        return self.time.marked_late and self.most is None

    @property
    def is_in_doubt(self) -> bool:
        return self.most is not None and self.most != self.least


class Deadlines:
    """The class's deadline, and each student's extension."""

    def __init__(
        self, policy: Policy, extensions: Mapping[str, datetime], times: Iterable[HandInTime]
    ) -> None:
        self._policy = policy
        self._extensions = extensions
        self._zone = policy.zone
        self._grace = policy.late.grace if policy.late else timedelta()
        self._deadline = policy.instant(policy.deadline) if policy.deadline else None
        self.day_order = self._shown_order(times) if self._deadline else None

    def is_extended(self, student: str) -> bool:
        return self._of(student) != self._deadline

    def _of(self, student: str) -> datetime | None:
        """An extension never shortens the time, even if the class's deadline has been moved past it."""
        if self._deadline and student in self._extensions:
            return max(self._deadline, self._policy.instant(self._extensions[student]))
        return self._deadline

    def lateness(self, student: str, time: HandInTime) -> Lateness:
        time = self._in_shown_order(time)
        deadline, span = self._of(student), time.span(self._zone or UTC)
        if deadline is None or span is None:
            return Lateness(time)
        least, most = span.earliest - deadline, span.latest - deadline
        if time.has_zone and self._zone is None:  # then the deadline may be in any zone
            least, most = least - _FARTHEST_WEST, most + _FARTHEST_EAST
        return Lateness(time, self._days_begun(least), self._days_begun(most))

    def _days_begun(self, after_deadline: timedelta) -> int:
        return max(0, math.ceil((after_deadline - self._grace) / _DAY))

    def _near_order(self, time: HandInTime) -> DayOrder | None:
        """The order in which a date with two readings falls near the deadline."""
        if self._deadline is None or len(time.readings) != 2:
            return None
        month_first, day_first = (self._policy.instant(reading) for reading in time.readings)
        if abs(month_first - self._deadline) <= _NEAR:
            return "month"
        return "day" if abs(day_first - self._deadline) <= _NEAR else None

    def _shown_order(self, times: Iterable[HandInTime]) -> DayOrder | None:
        """A class hands in near its deadline, which shows the order even when no single date does."""
        orders = [self._near_order(time) for time in times if len(time.readings) == 2]
        enough = max(_LEAST_DATES, _MOST_DATES * len(orders))
        if orders.count("month") >= enough:
            return "month"
        return "day" if orders.count("day") >= enough else None

    def _in_shown_order(self, time: HandInTime) -> HandInTime:
        if self.day_order is None or self._near_order(time) != self.day_order:
            return time
        month_first, day_first = time.readings
        return time._replace(readings=(month_first if self.day_order == "month" else day_first,))
