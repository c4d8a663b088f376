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

    def __init__(self, make: Callable[[slice], Sequence[Made]], *, keep: bool = False) -> None:
        """With `keep` nothing is forgotten, which is for those that are asked for in no order."""
        self._make = make
        self._keep = keep
        self._made: dict[int, Made] = {}

    def __getitem__(self, index: int) -> Made:
        if index not in self._made:
            rows = neighbours(index)
            if not self._keep:
                self._made.clear()
            self._made.update(enumerate(self._make(rows), rows.start))
        return self._made[index]
