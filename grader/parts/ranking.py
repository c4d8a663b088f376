"""A part whose lettered options are to be put in order.

Its value has a digit for each option, in the base of their number: how many options come before that one.
Only the whole right order earns credit.
"""

import re
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Literal

import numpy as np

from grader.parts.lettered import LetteredPart, spellings_of
from grader.parts.part import QuizBox, Words
from grader.parts.typed_options import NamedOptions
from grader.physics.relation import Array
from grader.quantities.reading import Reading
from grader.sentences import options as say

End = Literal["highest", "lowest"]

_HIGH = "highest|largest|greatest|biggest|most|high|large|decreasing|descending"
_LOW = "lowest|smallest|least|low|small|increasing|ascending"
_STATED_END = re.compile(
    rf"\b(?:(?:from|with|by|in|of) (?:the )?(?=(?:{_HIGH}|{_LOW})\b.*\bto\b|\w+ing\b)|(?=\w+ (?:to|first)\b)"
    rf"|(?:start|beginn?)(?:ing)? with (?:the )?)(?:(?P<highest>{_HIGH})|{_LOW})\b",
    re.IGNORECASE,
)
_SUPERLATIVE = r"(?!(?:test|rest|interest|chest|vest|west|nest|forest)\b)\w+est|most|least"
_OWN_DIRECTION = re.compile(rf"\b(?:first|last|from|to|start\w*|begin\w*|{_SUPERLATIVE})\b", re.IGNORECASE)
# In "by the loss from the wall", the word belongs to the quantity. "From ... to" may still be a direction.
_FROM_IN_QUANTITY = re.compile(r"(\bby\b[^,.;:(]*?)\bfrom\b", re.IGNORECASE)


def first_end(ask: str) -> End | None:
    """Which end comes first. A bare "Rank by …" means the highest; a sequence of events has neither."""
    if stated := _STATED_END.search(ask):
        return "highest" if stated["highest"] else "lowest"
    has_own_direction = _OWN_DIRECTION.search(_FROM_IN_QUANTITY.sub(r"\1", ask))
    if re.search(r"\brank\b", ask, re.IGNORECASE) and not has_own_direction:
        return "highest"
    return None


def ranking(indices: Sequence[int]) -> float:
    """The value of options in this order."""
    return float(sum(rank * len(indices) ** index for rank, index in enumerate(indices)))


@dataclass(frozen=True, kw_only=True)
class RankingPart(LetteredPart):
    first: End | None

    def reading_of(self, named: NamedOptions) -> Reading:
        indices = [self.order[place] for place in named.places]
        unclear_signs = len(named.signs) > 1 or (self.first is None and "<" in named.signs)
        if unclear_signs or sorted(indices) != sorted(self.order):
            return Reading("unreadable", note=self.with_letters(say.NOT_EACH_ONCE))
        # "air < water < copper" states the same fact as "copper > water > air".
        if (">" if self.first == "lowest" else "<") in named.signs:
            indices.reverse()
        return Reading("number", (ranking(indices),))

    def indices(self, value: float) -> list[int]:
        size = len(self.options)
        return sorted(range(size), key=lambda index: int(value) // size**index % size)

    def slips(self, keys: Array, random: "np.random.Generator") -> Array:
        """Two neighbours are swapped."""
        values = []
        for key in np.nan_to_num(keys).tolist():
            indices = self.indices(key)
            place = int(random.integers(len(indices) - 1))
            indices.insert(place, indices.pop(place + 1))
            values.append(ranking(indices))
        return np.array(values)

    @property
    def picking(self) -> str:
        return "order"

    @property
    def instruction(self) -> str:
        by_end = {"highest": say.PUT_HIGHEST_FIRST, "lowest": say.PUT_LOWEST_FIRST, None: say.PUT_IN_ORDER}
        return by_end[self.first]

    def why_wrong(self, value: float, key: float) -> Words:
        return [say.WRONG_ORDER]

    @property
    def quiz_box(self) -> QuizBox:
        return "text"

    def quiz_spellings(self, value: float) -> tuple[float | str, ...]:
        letters = "".join(map(self.letter_of, self.indices(value)))
        sign = "<" if self.first == "lowest" else ">"
        return (*spellings_of(letters), sign.join(letters), f" {sign} ".join(letters))
