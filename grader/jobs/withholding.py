"""Whether the feedback shows keys and solutions, and what to say when that may come as a surprise."""

from collections.abc import Mapping
from dataclasses import dataclass
from datetime import datetime
from typing import NamedTuple

from grader.course.policy import Policy
from grader.jobs.built_from import AssignmentEdited
from grader.notices import Caution, Notice


@dataclass(frozen=True)
class WithheldOnce(Notice):
    pass


@dataclass(frozen=True)
class WithheldByAssignment(Notice):
    until: datetime | None


@dataclass(frozen=True)
class KeysPublished(Caution):
    """The feedback that this run replaces lacked them."""

    withheld_until: datetime | None


@dataclass(frozen=True)
class KeysBeforeDeadline(Caution):
    deadline: datetime
    is_extension: bool


class Withholding(NamedTuple):
    withhold: bool
    notices: list[Notice]


def decide(
    policy: Policy,
    extensions: Mapping[str, datetime],
    *,
    asked: bool,
    was_withheld: bool,
    edited: AssignmentEdited | None,
) -> Withholding:
    """A `withhold` that was added to the assignment holds even before a build, since a leak is for good."""
    for stated in (policy, edited.policy) if edited else (policy,):
        if _withholds(stated):
            return Withholding(True, [WithheldByAssignment(stated.withhold_until)])
    if asked:
        return Withholding(True, [WithheldOnce()])
    notices: list[Notice] = [KeysPublished(policy.withhold_until)] if was_withheld else []
    if policy.deadline:
        last = max([policy.deadline, *extensions.values()], key=policy.instant)
        if not policy.has_passed(last):
            notices.append(KeysBeforeDeadline(last, is_extension=last is not policy.deadline))
    return Withholding(False, notices)


def _withholds(policy: Policy) -> bool:
    until = policy.withhold_until
    return policy.withhold or (until is not None and not policy.has_passed(until))
