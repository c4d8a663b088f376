"""One step of a solution."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

from grader.errors import Place
from grader.expressions.indices import Position
from grader.expressions.syntax import Node


class Member(NamedTuple):
    """Where a step comes from that was written with indices, such as `T[i = 1..5, 0]`."""

    family: str
    position: Position
    entry: str  # the name as it was written
    letters: tuple[str, ...]  # what each index is called there; empty where it is a plain number


@dataclass(frozen=True)
class Step:
    """A formula, unless it has `between`. Then `formula` is one of three things.

    - A root's equation.
    - With `over`, an integrand.
    - With `over` and `initial`, the step's own derivative.
    """

    formula: Node
    where: Place
    between: tuple[Node, ...] = ()
    over: str = ""
    initial: Node | None = None
    member: Member | None = None

    @property
    def is_root(self) -> bool:
        return bool(self.between) and not self.over

    @property
    def is_integral(self) -> bool:
        return bool(self.over) and self.initial is None

    @property
    def is_marched(self) -> bool:
        return self.initial is not None

    @cached_property
    def outer_names(self) -> list[str]:
        """The names in its ends and its initial value."""
        nodes = (*self.between, self.initial) if self.initial else self.between
        return [name for node in nodes for name in node.names()]

    @cached_property
    def names(self) -> list[str]:
        return [*self.outer_names, *self.formula.names()]


def reach(names: Iterable[str], edges: Mapping[str, Iterable[str]]) -> set[str]:
    """These names and all that the edges lead to from them."""
    seen: set[str] = set()
    waiting = list(names)
    while waiting:
        if (name := waiting.pop()) not in seen:
            seen.add(name)
            waiting += edges.get(name, ())
    return seen
