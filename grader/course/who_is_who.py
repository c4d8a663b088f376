"""The questions that a changed roster can raise about who is who, and the instructor's answers."""

from collections.abc import Sequence
from typing import Literal, NamedTuple

from grader.course.student import Student
from grader.errors import Refusal

ALL = "all"  # in place of OLD=NEW: every doubt that is left

_DOUBTS_SHOWN = 200
_CANDIDATES_SHOWN = 3


class Rulings(NamedTuple):
    """The instructor's word on who is who. Each is `OLD=NEW`, an id from each roster, or `all`."""

    same: Sequence[str] = ()
    different: Sequence[str] = ()


class IdentityDoubt(NamedTuple):
    """Someone on the latest roster who may be one of the earlier students."""

    now: Student
    candidates: tuple[Student, ...]
    why: Literal["alike", "contradiction", "nothing to compare"]


class WhoIsWho(Refusal):
    def __init__(self, doubts: Sequence[IdentityDoubt]) -> None:
        self.doubts = tuple(doubts)
        super().__init__(_question(doubts))


def described(student: Student) -> str:
    identifiers = ", ".join(
        filter(None, dict.fromkeys([student.id, student.number, student.login, student.email]))
    )
    return f"{student.name} ({identifiers})" if student.name else identifiers


_REASONS = {
    "alike": "They look alike, but share no number, login or email.",
    "contradiction": "They share an identifier, but differ otherwise.",
    "nothing to compare": "The two rosters have no kind of identifier in common.",
}


def _question(doubts: Sequence[IdentityDoubt]) -> str:
    lines = ["The roster leaves it open who is who, so nothing was built."]
    for now, candidates, why in doubts[:_DOUBTS_SHOWN]:
        earlier = " or ".join(map(described, candidates[:_CANDIDATES_SHOWN]))
        if len(candidates) > _CANDIDATES_SHOWN:
            earlier += " or another"
        lines.append(f"  Is {described(now)} the same person as the earlier {earlier}? {_REASONS[why]}")
    if len(doubts) > _DOUBTS_SHOWN:
        lines.append(f"  … and {len(doubts) - _DOUBTS_SHOWN} more.")
    first = doubts[0]
    pair = f"{first.candidates[0].id}={first.now.id}"
    lines.append(f'If they are one person, who keeps their numbers, add --same "{pair}".')
    if first.candidates[0].id == first.now.id:
        lines.append("If they are two, give the newcomer another id on the roster.")
    else:
        lines.append(f'If they are two, add --different "{pair}".')
    if len(doubts) > 1:
        lines.append(
            f"Repeat the options for each, or answer for the rest with --same {ALL} or --different {ALL}."
        )
    return "\n".join(lines)
