"""Apply an assignment's deadline and its rule for attempts to what was handed in."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, replace
from datetime import datetime
from functools import partial
from typing import NamedTuple

from grader.course.policy import Policy, policy_notices
from grader.course.record import Record
from grader.marking.graded import grade_class
from grader.marking.totals import Timing
from grader.notices import Caution, Notice
from grader.submissions.attempts import Review
from grader.submissions.choosing import (
    Answers,
    CountedWork,
    History,
    Points,
    TimedAttempt,
    Version,
    choose_all,
)
from grader.submissions.collecting import Submissions
from grader.submissions.lateness import DayOrder, Deadlines
from grader.submissions.overrides import Overrides

# More hand-ins without a time than this mean that the LMS gives none, which is one matter and not many.
_UNTIMED_LISTED = 10
_SETTLE = "To take points off, give the student a `total` row in overrides.csv; +0 lets it pass."


class Counted(NamedTuple):
    """The answers that count, and all that choosing them brought up."""

    record: Record  # in which each student holds the sheet of the attempt that counts
    answers: dict[str, Answers]
    timings: dict[str, Timing]
    review: list[Review]
    notices: list[Notice]


@dataclass(frozen=True)
class NoTimes(Caution):
    students: tuple[str, ...]


@dataclass(frozen=True)
class MarkedLate(Caution):
    students: tuple[str, ...]


@dataclass(frozen=True)
class ExtensionsWithoutDeadline(Caution):
    pass


@dataclass(frozen=True)
class DayOrderTaken(Notice):
    order: DayOrder


@dataclass(frozen=True)
class QuizRetaken(Notice):
    students: int
    take: str


def count_hand_ins(
    record: Record, submissions: Submissions, overrides: Overrides, extensions: Mapping[str, datetime]
) -> Counted:
    policy = record.settings.policy
    attempts = {student: submissions.attempts[student] for student in submissions.answers}
    times = {student: [attempt.time() for attempt in own] for student, own in attempts.items()}
    deadlines = Deadlines(policy, extensions, (time for own in times.values() for time in own))
    histories = {}
    for student, own in attempts.items():
        lateness = [deadlines.lateness(student, time) for time in times[student]]
        histories[student] = History(student, list(map(TimedAttempt, own, lateness, range(len(own)))), policy)
    choices = choose_all(histories, partial(_mark, record, overrides), record.total_points)

    # The rows about repeats say that the last answer counts, which for these students it may not.
    chosen_otherwise = {
        student
        for student, choice in choices.items()
        if policy.take != "last" or choice.set_aside or choice.over_limit
    }
    review = [
        row
        for row in submissions.review
        if not (row.kind == "repeat_submission" and row.student in chosen_otherwise)
    ]
    # An adjustment to a student's total shows that the instructor has dealt with their case.
    settled = {adjustment.student for adjustment in overrides.totals}
    unsettled = {student: choice for student, choice in choices.items() if student not in settled}
    for student, choice in unsettled.items():
        review += _doubts(student, choice, policy)
    untimed = {
        student: choice.counted for student, choice in unsettled.items() if _lacks_time(choice, policy)
    }
    review += _untimed_rows(untimed)

    notices: list[Notice] = list(policy_notices(policy, record.settings.due))
    if extensions and not policy.deadline:
        notices.append(ExtensionsWithoutDeadline())
    if deadlines.day_order:
        notices.append(DayOrderTaken(deadlines.day_order))
    if untimed:
        notices.append(NoTimes(tuple(untimed)))
    if flagged := [
        student for student, choice in unsettled.items() if choice.counted.lateness.is_flagged_only
    ]:
        notices.append(MarkedLate(tuple(flagged)))
    if retaken := sum(len({attempt.drawn_row for attempt in own}) > 1 for own in attempts.values()):
        notices.append(QuizRetaken(retaken, policy.take))
    return Counted(
        record=_holding(
            record, {student: each.counted.attempt.drawn_row for student, each in choices.items()}
        ),
        answers={student: choice.answers for student, choice in choices.items()},
        timings={
            student: _timing(choice, policy, deadlines.is_extended(student))
            for student, choice in choices.items()
        },
        review=review,
        notices=notices,
    )


def _holding(record: Record, drawn_rows: Mapping[str, int | None]) -> Record:
    held = {student: row for student, row in drawn_rows.items() if row is not None}
    return replace(record, held=record.held | held) if held else record


def _mark(record: Record, overrides: Overrides, versions: Mapping[str, Version]) -> dict[str, Points]:
    record = _holding(record, {student: version.drawn_row for student, version in versions.items()})
    answers = {student: version.answers for student, version in versions.items()}
    graded = grade_class(record, answers, overrides.parts)
    return {
        student: {column.label: column.points.item(entry) for column, entry in graded.parts_of(place)}
        for place, student in enumerate(graded.ids)
    }


def _timing(choice: CountedWork, policy: Policy, extended: bool) -> Timing:
    lateness = choice.counted.lateness
    return Timing(
        late_days=None if lateness.most is None else lateness.least,
        extended=extended,
        attempt=choice.attempt,
        late_work_set_aside=bool(choice.set_aside),
        over_limit=bool(choice.over_limit) and policy.take != "first",
    )


def _lacks_time(choice: CountedWork, policy: Policy) -> bool:
    time = choice.counted.lateness.time
    return bool(policy.late and policy.deadline) and not time.known and not time.marked_late


def _row(kind: str, student: str, hand_in: TimedAttempt, note: str) -> Review:
    return Review(kind, hand_in.attempt.where, student, "", hand_in.lateness.time.text, note)


def _doubts(student: str, choice: CountedWork, policy: Policy) -> Iterator[Review]:
    counted, lateness = choice.counted, choice.counted.lateness
    if lateness.is_flagged_only:
        note = f"The LMS marks this late, by an unknown amount. No penalty was taken. {_SETTLE}"
        yield _row("late", student, counted, note)
    elif policy.late and lateness.is_in_doubt:
        no_zone = lateness.time.has_zone and policy.zone is None
        remedy = "State the `timezone` in the assignment, then build and grade again." if no_zone else _SETTLE
        note = (
            f"This time leaves open how late the work is: {lateness.least} to {lateness.most} days. "
            f"The least was counted. {remedy}"
        )
        yield _row("doubtful_time", student, counted, note)
    for hand_in in (counted, *choice.set_aside):
        if policy.late and policy.late.is_too_late(hand_in.lateness.least):
            note = (
                f"Days late: {hand_in.lateness.least}, which is more than the {policy.late.days} allowed, so "
                "this earns nothing. To accept it, give the student a row in extensions.csv."
            )
            yield _row("too_late", student, hand_in, note)
    if choice.over_limit and policy.take != "first":
        note = f"Attempts past the limit, from this one on, which were not counted: {len(choice.over_limit)}."
        yield _row("over_limit", student, choice.over_limit[0], note)


def _untimed_rows(untimed: Mapping[str, TimedAttempt]) -> list[Review]:
    if len(untimed) <= _UNTIMED_LISTED:
        note = f"This has no time that could be read, so no late penalty was taken. {_SETTLE}"
        return [_row("no_time", student, hand_in, note) for student, hand_in in untimed.items()]
    note = (
        f"This and {len(untimed) - 1} other hand-ins have no time that could be read, so no late penalty "
        "was taken. Their late_days in grades.csv is empty."
    )
    return [_row("no_time", "", next(iter(untimed.values())), note)]
