"""What every kind of part can do: read an answer, compare it, show it and export it."""

from abc import ABC, abstractmethod
from collections.abc import Callable
from dataclasses import dataclass, replace
from typing import ClassVar, Literal, NamedTuple, Protocol, Self

import numpy as np

from grader.errors import Place
from grader.expressions.prose import Prose
from grader.expressions.scope import Mask
from grader.expressions.syntax import Node
from grader.physics.relation import Array
from grader.quantities.reading import Reading
from grader.quantities.units import NONE, Unit
from grader.sentences import explanation as say

USUAL_TOLERANCE = 0.02  # of the key, where neither the part nor the assignment states one
NO_UNIT = Unit("", NONE, 1.0)

# How an LMS takes the answer: as a number, picked from a list, as text to match, or not at all.
QuizBox = Literal["number", "list", "text", "none"]
Words = list[str | Prose]  # heatbank's own text and the author's, for a document to mark up


class Option(NamedTuple):
    letter: str
    text: Prose


class Variant(Protocol):
    """What a part may know of one sheet."""

    def number(self, given: str) -> float: ...

    def wording(self, prose: Prose) -> str:
        """The author's text with this sheet's givens filled in."""

    def holds(self, test: Node) -> bool: ...


@dataclass(frozen=True)
class Tolerance:
    """An amount in SI; else a share of the key or, for a temperature, of the spread of temperatures."""

    share: float = USUAL_TOLERANCE
    amount: float | None = None
    stated: bool = False


@dataclass(frozen=True)
class Scaffolding:
    """What an assignment needs to know in order to leave some of a problem's parts out."""

    letter: str = ""  # in the problem's file
    alone: Prose | None = None  # the ask, worded to do without the parts before it
    final: bool | None = None  # whether it is an end result, where the author says


@dataclass(frozen=True, kw_only=True)
class Part(ABC):
    """One question of a problem. The defaults suit a kind that has no unit and is right only when exact.

    A class's answers and keys are arrays of values: numbers in SI, or a kind's own codes for its answers.
    """

    is_number: ClassVar[bool] = False  # whether sizes, signs and ratios of its values mean anything
    by_hand: ClassVar[bool] = False  # whether a person marks it
    varies: ClassVar[bool] = False  # whether it can read and show answers only once it is `on_sheet`

    letter: str
    ask: Prose
    answer: str  # the step that gives its key
    points: float
    where: Place
    scaffolding: Scaffolding = Scaffolding()
    unit: Unit = NO_UNIT  # has no offset where a difference is asked
    difference: bool = False
    is_temperature: bool = False
    tolerance: Tolerance = Tolerance()
    choices: tuple[str, ...] = ()  # the words that a list offers

    def on_sheet(self, variant: Variant) -> Self:
        return self

    def reworded(self, change: Callable[[Prose], Prose]) -> Self:
        """With each of the author's texts changed."""
        return replace(self, ask=change(self.ask))

    @property
    def worked_from(self) -> tuple[str, ...]:
        """The steps whose numbers a student needs in order to answer."""
        return (self.answer,)

    # Reading

    @abstractmethod
    def read(self, typed: str, unit: str = "") -> Reading:
        """`unit` is the one in the cell's header or unit column."""

    def to_values(self, read: Array) -> Array:
        """The values that the numbers in readings stand for."""
        return read

    # Comparing

    @property
    def is_relative(self) -> bool:
        """Whether its tolerance is a share of the value that an answer is compared with."""
        return False

    def allowed(self, keys: Array, spread: Array) -> Array:
        """The tolerance round each key. `spread` is the span of each variant's temperatures."""
        return np.zeros(len(keys))

    def around(self, target: Array, of_key: Array) -> Array:
        """The tolerance round a value other than the key: the same share of its size, or the same amount."""
        return self.tolerance.share * np.abs(target) if self.is_relative else of_key

    def within(self, answer: Array, target: Array, allowed: Array) -> Mask:
        """Whether each answer passes for its target."""
        return np.asarray(answer == target)

    def is_hedge(self, values: Array) -> Mask:
        """Answers that name so many options that they earn nothing, whatever a wrong answer earns."""
        return np.zeros(len(values), bool)

    def slips(self, keys: Array, random: "np.random.Generator") -> Array | None:
        """Wrong answers for invented students; none where a slip in its step will do."""
        return None

    # Showing

    @property
    def instruction(self) -> str:
        """How to answer, where a unit or a list does not show it."""
        return ""

    @property
    def instruction_on_paper(self) -> str:
        return self.instruction

    @property
    def formula(self) -> Node | None:
        """Its key, where that is a formula."""
        return None

    @property
    def offered(self) -> tuple[Option, ...]:
        return ()

    @property
    def picking(self) -> str:
        """What clicks on its options do: pick "one", pick "several", or put them in "order"."""
        return ""

    @property
    def texts_printed(self) -> tuple[Prose, ...]:
        """The author's texts that a sheet shows."""
        return (self.ask,)

    @property
    def texts_said(self) -> tuple[Prose, ...]:
        """The author's texts that only feedback shows."""
        return ()

    @abstractmethod
    def why_wrong(self, value: float, key: float) -> Words:
        """Sentences for an answer that nothing explains. They do not give the key away."""

    def in_a_sentence(self, shown: str) -> str:
        """An answer as it stands after "Your"."""
        return say.CHOICE.format(choice=shown)

    @abstractmethod
    def show(self, value: float, digits: int = 4) -> str:
        """A value as a document prints it, in plain text."""

    def show_all(self, values: Array, digits: int = 4) -> list[str]:
        return [self.show(value, digits) for value in values.tolist()]

    def in_full(self, value: float, digits: int = 4) -> Words:
        """The same, with the words that letters stand for."""
        return [self.show(value, digits)]

    def in_general(self, value: float) -> str:
        """The same, on no sheet in particular."""
        return self.show(value)

    def show_bare(self, value: float) -> str:
        """The same for a table whose heading gives the unit."""
        return self.show(value)

    def cells(self, values: Array, digits: int = 7) -> list[str]:
        """Values as a spreadsheet's cells. Each can be typed back as an answer."""
        return self.show_all(values)

    def tolerance_cells(self, allowed: Array) -> list[str]:
        return [""] * len(allowed)

    def accepted(self, keys: Array, allowed: Array) -> list[str]:
        """The range of answers that pass for each key; empty where only the key does."""
        return [""] * len(keys)

    def tolerance_text(self, usual: float | None = None) -> str:
        """How near an answer must be. Empty where that is the `usual` share, which a sheet states once."""
        return ""

    def summary(self, keys: Array) -> str:
        """What the keys of many variants are like, for the author."""
        values, counts = np.unique(keys[np.isfinite(keys)], return_counts=True)
        shares = zip(values.tolist(), (counts / keys.size).tolist(), strict=True)
        return ", ".join(f"{self.in_general(value)} {share:.0%}" for value, share in shares)

    # Exporting

    @property
    @abstractmethod
    def quiz_box(self) -> QuizBox: ...

    @property
    def quiz_choices(self) -> tuple[str, ...]:
        return self.choices

    @property
    def known_misses(self) -> tuple[float, ...]:
        """Values that have feedback of their own when they are wrong."""
        return ()

    def quiz_spellings(self, value: float) -> tuple[float | str, ...]:
        """What a quiz question must accept for a value."""
        return (self.show(value),)
