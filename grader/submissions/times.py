"""When work was handed in, as far as that is known, and which of two times is the later."""

from datetime import UTC, datetime, timedelta, tzinfo
from typing import NamedTuple
from zoneinfo import ZoneInfo

_ANY_ZONE = timedelta(hours=26)  # between the earliest and the latest zone on Earth
_REST_OF_DAY = timedelta(days=1, microseconds=-1)
# Each stands for the many places that change their clocks at the same local time.
_CHANGING_ZONES = (
    *("America/New_York", "America/Santiago", "Europe/London", "Europe/Berlin", "Europe/Helsinki"),
    *("Asia/Jerusalem", "Asia/Beirut", "Africa/Cairo", "Australia/Sydney", "Pacific/Auckland"),
)
_NIGHT = (23, 0, 1, 2, 3, 4)  # hours
# Whichever zone these mean, the summer time is an hour ahead of the standard time.
_STANDARD_TIME = {"cdt": "cst", "adt": "ast", "idt": "ist", "bst": "gmt"}


class TimeSpan(NamedTuple):
    """The first and the last instant that a time can mean, in UTC. They are equal where it is exact."""

    earliest: datetime
    latest: datetime


class HandInTime(NamedTuple):
    """`HandInTime()` is a time of which nothing is known."""

    text: str = ""  # as it was written, even where it could not be read
    # What the text can mean: nothing, one time, or two where day and month could be either way round (month
    # first, then day first). They carry a zone only if the text gave one.
    readings: tuple[datetime, ...] = ()
    has_clock: bool = True  # else only the day is known
    open_zone: str = ""  # an abbreviation that several zones share, such as "cst"
    marked_late: bool = False  # by the learning system. Canvas says so, and gives no time.

    @property
    def known(self) -> bool:
        return bool(self.readings)

    @property
    def has_zone(self) -> bool:
        return self.known and self.readings[0].tzinfo is not None

    def span(self, zone: tzinfo) -> TimeSpan | None:
        """A time without a zone is taken to be in `zone`. None if the time is unknown.

        The span covers both orders of day and month, all of a day that has no clock time,
        and both passes through the hour when clocks go back.
        """
        if not self.known:
            return None
        times = list(self.readings)
        if not self.has_clock:
            times += [reading + _REST_OF_DAY for reading in self.readings]
        if self.has_zone:
            return TimeSpan(min(times), max(times))
        local = [time.replace(tzinfo=zone, fold=fold) for time in times for fold in (0, 1)]
        if self.open_zone:
            local = [time for time in local if (time.tzname() or "").lower() == self.open_zone]
        if not local:  # written in some other zone
            earliest, latest = min(times).replace(tzinfo=UTC), max(times).replace(tzinfo=UTC)
            return TimeSpan(earliest - timedelta(hours=14), latest + timedelta(hours=12))
        instants = [time.astimezone(UTC) for time in local]
        return TimeSpan(min(instants), max(instants))


def is_later(a: HandInTime, b: HandInTime) -> bool | None:
    """Whether `a` is after `b`; None if a missing time, a tie, the zone or the day order leaves it open."""
    if not (a.known and b.known):
        return None
    by_day = not (a.has_clock and b.has_clock)
    same_zone = a.has_zone == b.has_zone if by_day else _standard_zone(a) == _standard_zone(b)
    doubt = timedelta() if same_zone else _ANY_ZONE
    month_first_gap = _on_the_clock(a, 0, by_day) - _on_the_clock(b, 0, by_day)
    day_first_gap = _on_the_clock(a, -1, by_day) - _on_the_clock(b, -1, by_day)
    if min(month_first_gap, day_first_gap) > doubt:
        return True
    if max(month_first_gap, day_first_gap) < -doubt:
        return False
    return None


def _standard_zone(time: HandInTime) -> str:
    """Empty if the time names none. One whose zone is certain has been turned into GMT."""
    return "gmt" if time.has_zone else _STANDARD_TIME.get(time.open_zone, time.open_zone)


def are_close_at_night(a: HandInTime, b: HandInTime) -> bool:
    """Whether both lack a zone, and are under an hour apart at a time of night when clocks are changed."""
    return any(one.hour in _NIGHT and other.hour in _NIGHT for one, other in _within_an_hour(a, b))


def clocks_may_have_gone_back(a: HandInTime, b: HandInTime) -> bool:
    """Whether both lack a zone, and lie in an hour that comes twice somewhere on that night."""
    return any(
        _comes_twice(one, zone) and _comes_twice(other, zone)
        for one, other in _within_an_hour(a, b)
        for zone in map(ZoneInfo, _CHANGING_ZONES)
    )


def _within_an_hour(a: HandInTime, b: HandInTime) -> list[tuple[datetime, datetime]]:
    """The pairs of their readings that are, if both are clock times with no zone."""
    if any(time.has_zone or time.open_zone or not time.has_clock for time in (a, b)):
        return []
    return [
        (one, other) for one in a.readings for other in b.readings if abs(one - other) < timedelta(hours=1)
    ]


def _comes_twice(time: datetime, zone: tzinfo) -> bool:
    first, second = (time.replace(tzinfo=zone, fold=fold).timestamp() for fold in (0, 1))
    return first < second


def _on_the_clock(time: HandInTime, reading: int, by_day: bool) -> datetime:
    shown = time.readings[reading].replace(tzinfo=None)
    if by_day:
        return datetime(shown.year, shown.month, shown.day)
    return shown - timedelta(hours=1) if time.open_zone in _STANDARD_TIME else shown
