"""Which of a student's hand-ins counts, under the deadline and the rule for attempts."""

from collections import Counter
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, replace
from functools import cached_property, cmp_to_key
from string import ascii_letters
from typing import NamedTuple

from grader import limits
from grader.course.policy import Policy
from grader.submissions.attempts import Answer, Attempt, merge
from grader.submissions.lateness import Lateness
from grader.submissions.times import is_later

Answers = dict[str, Answer]  # by label
Points = Mapping[str, float]  # by label


class Version(NamedTuple):
    answers: Answers
    drawn_row: int | None  # as in `Attempt`


# Marks one set of answers for each of some students.
Marker = Callable[[Mapping[str, Version]], Mapping[str, Points]]


@dataclass(frozen=True, eq=False)
class TimedAttempt:
    attempt: Attempt
    lateness: Lateness
    place: int  # in the order of files and rows


class CountedWork(NamedTuple):
    answers: Answers
    counted: TimedAttempt  # the latest hand-in that they come from
    attempt: int | None  # its number among the student's attempts, where it is not their last
    set_aside: tuple[TimedAttempt, ...]  # later work that was late, and would have earned no more
    over_limit: tuple[TimedAttempt, ...]


class History:
    """One student's hand-ins, oldest first. Version n is their answers as they stood after hand-in n."""

    def __init__(self, student: str, hand_ins: Sequence[TimedAttempt], policy: Policy) -> None:
        self._student = student
        self._policy = policy
        distinct = _distinct(hand_ins, keep_first=policy.take != "last" or policy.limit is not None)
        in_order = sorted(distinct, key=cmp_to_key(_compare_times))
        self._hand_ins, self._over_limit = _within_limit(sorted(in_order, key=self._stage), _limit(policy))

    def _stage(self, hand_in: TimedAttempt) -> tuple[int, bool]:
        """Hand-ins of one stage bear the same penalty. Flagged work ranks after work in time."""
        if self._policy.late is None:
            return 0, False
        return hand_in.lateness.least, hand_in.lateness.is_flagged_only

    @cached_property
    def _ends_of_stages(self) -> list[int]:
        ends = {self._stage(hand_in): number for number, hand_in in enumerate(self._hand_ins)}
        return list(ends.values())[: limits.ATTEMPTS]

    @cached_property
    def versions_to_mark(self) -> list[int]:
        """Empty where there is nothing to choose between."""
        versions = list(range(len(self._hand_ins))) if self._policy.take == "best" else self._ends_of_stages
        return versions if len(versions) > 1 else []

    def version(self, number: int) -> Version:
        so_far = sorted(self._hand_ins[: number + 1], key=lambda hand_in: hand_in.place)
        row = self._hand_ins[number].attempt.drawn_row
        answers, _ = merge(self._student, [each.attempt for each in so_far if each.attempt.drawn_row == row])
        return Version(answers, row)

    def choose(self, points: Mapping[int, Points], maximum: float) -> CountedWork:
        """`points` has the marks of each of `versions_to_mark`. Of equal stages, the earliest counts."""
        if not points:
            return self._choice(self.version(len(self._hand_ins) - 1).answers, len(self._hand_ins) - 1)

        def worth(end: int) -> float:
            earned = sum(_sum(points[number], form) for form, number in self._picks(end, points).items())
            days = self._hand_ins[end].lateness.least
            penalty = self._policy.late.penalty(days, earned, maximum) if self._policy.late else 0
            return round(earned - penalty, 9)

        picks = self._picks(max(self._ends_of_stages, key=worth), points)
        answers: Answers = {}
        for form, number in picks.items():
            version = self.version(number)
            answers |= {label: each for label, each in version.answers.items() if label in form}
        return self._choice(answers, max(picks.values()))

    @cached_property
    def _forms(self) -> list[frozenset[str]]:
        """The sets of labels that are handed in together. A class may have a form for each problem."""
        forms: list[frozenset[str]] = []
        for offered in {frozenset(hand_in.attempt.offered) for hand_in in self._hand_ins}:
            touched = [form for form in forms if _problems(form) & _problems(offered)]
            forms = [form for form in forms if form not in touched] + [offered.union(*touched)]
        return forms

    def _picks(self, end: int, points: Mapping[int, Points]) -> dict[frozenset[str], int]:
        """For each form, the version that counts if nothing after hand-in `end` does."""
        if self._policy.take != "best":
            return dict.fromkeys(self._forms, end)
        picks = {}
        for form in self._forms:
            tries = {
                number: round(_sum(points[number], form), 9)
                for number, hand_in in enumerate(self._hand_ins[: end + 1])
                if form & hand_in.attempt.offered
            }
            picks[form] = max(tries, key=tries.__getitem__, default=0)
        return picks

    def _choice(self, answers: Answers, number: int) -> CountedWork:
        counted, later = self._hand_ins[number], self._hand_ins[number + 1 :]
        return CountedWork(
            answers=answers,
            counted=counted,
            attempt=number + 1 if (later or self._over_limit) and len(self._forms) == 1 else None,
            set_aside=tuple(each for each in later if self._stage(each) > self._stage(counted)),
            over_limit=tuple(self._over_limit),
        )


def choose_all(histories: Mapping[str, History], mark: Marker, maximum: float) -> dict[str, CountedWork]:
    """The whole class's first versions are marked together, then their second ones, and so on."""
    points: dict[str, dict[int, Points]] = {student: {} for student in histories}
    waiting = {student: list(history.versions_to_mark) for student, history in histories.items()}
    while numbers := {student: versions.pop() for student, versions in waiting.items() if versions}:
        marks = mark({student: histories[student].version(number) for student, number in numbers.items()})
        for student, number in numbers.items():
            points[student][number] = marks.get(student, {})
    return {student: history.choose(points[student], maximum) for student, history in histories.items()}


def _sum(points: Points, labels: frozenset[str]) -> float:
    return sum(earned for label, earned in points.items() if label in labels)


def _problems(labels: frozenset[str]) -> set[str]:
    return {label.rstrip(ascii_letters) for label in labels}


def _limit(policy: Policy) -> int | None:
    if policy.take == "first":
        return 1
    return policy.limit or (limits.ATTEMPTS if policy.take == "best" else None)


def _distinct(hand_ins: Sequence[TimedAttempt], *, keep_first: bool) -> list[TimedAttempt]:
    """An empty hand-in uses up no attempt, and neither does the same one in a second download."""
    filled = [hand_in for hand_in in hand_ins if hand_in.attempt.answers] or hand_ins[:1]
    if not keep_first:
        return list(filled)
    seen: dict[object, TimedAttempt] = {}
    for hand_in in filled:
        typed = frozenset((label, each.typed, each.unit) for label, each in hand_in.attempt.answers.items())
        seen.setdefault((typed, hand_in.lateness.time, hand_in.attempt.drawn_row), hand_in)
    return list(seen.values())


def _compare_times(one: TimedAttempt, other: TimedAttempt) -> int:
    later = is_later(one.lateness.time, other.lateness.time)
    if later is None:
        return one.place - other.place
    return 1 if later else -1


def _within_limit(
    hand_ins: list[TimedAttempt], limit: int | None
) -> tuple[list[TimedAttempt], list[TimedAttempt]]:
    """Those that count, and those that do not. Attempts are counted for each part that they offered."""
    if limit is None:
        return hand_ins, []
    tries: Counter[str] = Counter()
    counting, over = [], []
    for hand_in in hand_ins:
        attempt = hand_in.attempt
        tries.update(attempt.offered)
        still_open = {label for label in attempt.offered if tries[label] <= limit}
        if len(still_open) == len(attempt.offered):
            counting.append(hand_in)
            continue
        over.append(hand_in)
        if answers := {label: each for label, each in attempt.answers.items() if label in still_open}:
            rest = replace(attempt, offered=still_open, answers=answers)
            counting.append(replace(hand_in, attempt=rest))
    return counting, over
