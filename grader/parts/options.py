"""A part with lettered options, of which one or several are right.

Its value is the sum of 2^index over the options chosen. Only the whole right selection earns credit.
"""

from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass, replace
from itertools import permutations
from typing import Self

import numpy as np

from grader.expressions.prose import Prose
from grader.expressions.scope import Mask
from grader.parts.lettered import LetteredPart, spellings_of
from grader.parts.part import QuizBox, Words
from grader.parts.typed_options import NamedOptions, spelling
from grader.physics.relation import Array
from grader.quantities.reading import Reading
from grader.sentences import explanation
from grader.sentences import options as say

_ALL = frozenset(["all", "allofthem", "allofthese", "alloftheabove", "everything"])
_NONE = frozenset(["none", "noneofthem", "noneofthese", "noneoftheabove"])
_MOST_REORDERED = 3  # a quiz accepts so many letters in any order, and more of them alphabetically


def selection(indices: Iterable[int]) -> float:
    return float(sum(2**index for index in set(indices)))


@dataclass(frozen=True, kw_only=True)
class OptionsPart(LetteredPart):
    several: bool  # whether the sheet says that several may be right
    feedback: Mapping[int, Prose]  # for a student who chose that option wrongly

    @property
    def everything(self) -> float:
        return selection(range(len(self.options)))

    def reworded(self, change: Callable[[Prose], Prose]) -> Self:
        feedback = {index: change(said) for index, said in self.feedback.items()}
        return replace(super().reworded(change), feedback=feedback)

    def read(self, typed: str, unit: str = "") -> Reading:
        reading = super().read(typed)
        if reading.status == "unreadable" and spelling(typed[:50]) in _ALL:
            return Reading("number", (self.everything,))
        if reading.status == "unreadable" and spelling(typed[:50]) in _NONE:
            return Reading("number", (selection([]),))
        return reading

    def reading_of(self, named: NamedOptions) -> Reading:
        return Reading("number", (selection(self.order[place] for place in named.places),))

    def indices(self, value: float) -> list[int]:
        return [index for index in self.order or range(len(self.options)) if int(value) & 2**index]

    def is_hedge(self, values: Array) -> Mask:
        if self.several:
            return np.asarray(values == self.everything)
        chosen = np.nan_to_num(values).astype(np.int64)
        without_first = chosen & (chosen - 1)
        return np.asarray(without_first != 0)

    def slips(self, keys: Array, random: "np.random.Generator") -> Array:
        size = len(self.options)
        if self.several:
            toggled = 2 ** random.integers(size, size=len(keys))
            return np.asarray(np.nan_to_num(keys).astype(np.int64) ^ toggled, np.float64)
        return np.asarray(2 ** ((np.log2(keys) + random.integers(1, size, len(keys))) % size))

    @property
    def picking(self) -> str:
        return "several" if self.several else "one"

    @property
    def instruction(self) -> str:
        return say.CHOOSE_ALL if self.several else say.CHOOSE_ONE

    def why_wrong(self, value: float, key: float) -> Words:
        if self.is_hedge(np.array([value]))[0]:
            return [say.EVERY_OPTION if self.several else say.ONLY_ONE]
        wrongly_chosen = [index for index in self.indices(value) if index not in self.indices(key)]
        verdict = say.WRONG_SELECTION if self.several else explanation.WRONG_CHOICE
        return [verdict, *(self.feedback[index] for index in wrongly_chosen if index in self.feedback)]

    @property
    def texts_said(self) -> tuple[Prose, ...]:
        return tuple(self.feedback.values())

    @property
    def quiz_box(self) -> QuizBox:
        # An LMS gives tick boxes partial credit, and some of it for ticking them all.
        return "text" if self.several else "list"

    @property
    def quiz_choices(self) -> tuple[str, ...]:
        return () if self.several else tuple(option.letter for option in self.offered)

    def quiz_spellings(self, value: float) -> tuple[float | str, ...]:
        letters = "".join(map(self.letter_of, self.indices(value)))
        orders = permutations(letters) if len(letters) <= _MOST_REORDERED else [tuple(letters)]
        return tuple(each for order in orders for each in spellings_of("".join(order)))

    @property
    def known_misses(self) -> tuple[float, ...]:
        return () if self.several else tuple(selection([index]) for index in self.feedback)
