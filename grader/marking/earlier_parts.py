"""The parts that are marked before a part, and which of their answers a student may have built on."""

from collections.abc import Sequence
from itertools import combinations
from typing import NamedTuple

from grader.expressions.scope import Mask
from grader.physics.relation import Array
from grader.problem.model import Problem

_EVERY_SUBSET = 4  # up to so many earlier parts, every choice among them is tried


class Earlier(NamedTuple):
    """A part that has been marked, with an entry for each student."""

    place: int
    step: str
    values: Array  # SI
    is_right: Mask
    is_wrong: Mask  # and yet something to build on
    is_doubted: Mask  # taken for no real attempt

    @property
    def is_usable(self) -> Mask:
        return self.is_right | self.is_wrong


def marking_order(problem: Problem) -> list[int]:
    """The parts as they are listed, except that each waits for those that it is worked from."""
    needs = [problem.graph.involved([part.answer]) for part in problem.parts]
    order: list[int] = []

    def visit(place: int) -> None:
        if place not in order:
            for other, need in enumerate(needs):
                if need < needs[place]:
                    visit(other)
            order.append(place)

    for place in range(len(needs)):
        visit(place)
    return order


def subsets(earlier: Sequence[Earlier]) -> list[tuple[Earlier, ...]]:
    """Choices of earlier answers that a student may have built on, the smallest and nearest first.

    Their number grows in proportion to the parts: each alone, each run from the first, and all but one.
    """
    places = range(len(earlier) - 1, -1, -1)
    if len(earlier) <= _EVERY_SUBSET:
        chosen = [each for size in range(len(earlier)) for each in combinations(places, size + 1)]
    else:
        chosen = [(place,) for place in places] + [tuple(range(place, -1, -1)) for place in reversed(places)]
        chosen += [tuple(other for other in places if other != place) for place in places]
    return [tuple(earlier[place] for place in each) for each in dict.fromkeys(chosen)]
