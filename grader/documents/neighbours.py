"""Work on neighbouring variants together, which is much quicker than singly."""

from collections.abc import Callable, Sequence
from typing import Generic, TypeVar

Made = TypeVar("Made")
AT_ONCE = 50


def neighbours(index: int) -> slice:
    first = index - index % AT_ONCE
    return slice(first, first + AT_ONCE)


class ByNeighbours(Generic[Made]):
    """Gives one variant's share of what `make` makes for it and its neighbours together."""

    def __init__(self, make: Callable[[slice], Sequence[Made]], *, once: bool = False) -> None:
        """With `once`, each is asked for once, in any order. It is kept until then, and no longer."""
        self._make = make
        self._once = once
        self._made: dict[int, Made] = {}

    def __getitem__(self, index: int) -> Made:
        if index not in self._made:
            rows = neighbours(index)
            if not self._once:
                self._made.clear()
            self._made.update(enumerate(self._make(rows), rows.start))
        return self._made.pop(index) if self._once else self._made[index]
