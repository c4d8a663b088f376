"""A part whose answer is a number with a unit."""

from dataclasses import dataclass

import numpy as np

from grader.expressions.scope import Mask
from grader.parts.part import Part, QuizBox, Words
from grader.physics.relation import Array
from grader.quantities import printing
from grader.quantities.reading import Reading
from grader.quantities.typed_number import read_number
from grader.sentences import explanation
from grader.sentences import sheet as say

LEAST_KELVIN = 0.1
_LAST_BITS = 5e-12  # of a number: all beyond its twelfth digit


def _second_digit(amount: float) -> float:
    """What its second digit counts: tenths for 4.7."""
    _, _, first_digit = f"{amount:.2e}".partition("e")
    return 10.0 ** (int(first_digit or 0) - 1)


def _rounded_down(value: Array, step: Array) -> Array:
    """A value that lies on a step but for its last bits stays there."""
    steps = value / step
    return (steps + _LAST_BITS * abs(steps)) // 1 * step


@dataclass(frozen=True, kw_only=True)
class NumberPart(Part):
    is_number = True

    def read(self, typed: str, unit: str = "") -> Reading:
        return read_number(typed, self.unit, difference=self.difference, default_unit=unit)

    def to_values(self, read: Array) -> Array:
        with np.errstate(over="ignore"):
            return self.unit.to_si(read)

    @property
    def is_relative(self) -> bool:
        return not self.is_temperature and self.tolerance.amount is None

    def allowed(self, keys: Array, spread: Array) -> Array:
        if self.tolerance.amount is not None:
            return np.full(len(keys), self.tolerance.amount)
        if self.is_temperature:
            return np.maximum(self.tolerance.share * spread, LEAST_KELVIN)
        return self.tolerance.share * np.abs(keys)

    def within(self, answer: Array, target: Array, allowed: Array) -> Mask:
        """The limits are inside.

        They get the slack of the key table's seventh digit, so that a limit worked out from that table,
        in any unit, is inside too.
        """
        with np.errstate(all="ignore"):
            slack = 1e-6 * (np.abs(target - self.unit.offset) + allowed) + 1e-12 * self.unit.offset
            slack = np.minimum(slack, 1e-3 * allowed)
            return np.isfinite(target) & (np.abs(answer - target) <= allowed + slack)

    def why_wrong(self, value: float, key: float) -> Words:
        return [explanation.OUTSIDE_TOLERANCE]

    def in_a_sentence(self, shown: str) -> str:
        return shown

    def show(self, value: float, digits: int = 4) -> str:
        return printing.quantity(value, self.unit, digits)

    def show_all(self, values: Array, digits: int = 4) -> list[str]:
        return printing.quantities(values, self.unit, digits)

    def show_bare(self, value: float) -> str:
        return printing.number(self.unit.from_si(value))

    def cells(self, values: Array, digits: int = 7) -> list[str]:
        numbers = self.unit.from_si(values) + 0.0  # adding zero turns -0 into 0
        cells = (f"%.{digits}g " * len(numbers) % tuple(numbers.tolist())).split()
        for missing in np.flatnonzero(np.isnan(numbers)).tolist():
            cells[missing] = ""
        return cells

    def tolerance_cells(self, allowed: Array) -> list[str]:
        return [f"{amount:.7g}" for amount in (allowed / self.unit.factor).tolist()]

    def accepted(self, keys: Array, allowed: Array) -> list[str]:
        """Both ends are rounded inwards, so that what lies between them does pass."""
        with np.errstate(all="ignore"):
            steps = np.array([_second_digit(amount) for amount in (allowed / self.unit.factor).tolist()])
            lows = -_rounded_down(-self.unit.from_si(keys - allowed), steps)
            highs = _rounded_down(self.unit.from_si(keys + allowed), steps)
        ends = (printing.numbers(each, printing.EXACT_DIGITS) for each in (lows, highs))
        return [say.RANGE.format(low=low, high=high) for low, high in zip(*ends, strict=True)]

    def tolerance_text(self, usual: float | None = None) -> str:
        if self.tolerance.amount is not None:
            return "±" + printing.quantity(self.tolerance.amount, self.unit.as_difference())
        if self.tolerance.share == usual:
            return ""
        share = f"±{printing.number(100 * self.tolerance.share)}\u00a0%"
        if not self.is_temperature:
            return share
        # Where a sheet states the usual tolerance, it also says what the span is.
        return (say.SHARE_OF_SPAN if usual else say.SHARE_OF_PROBLEMS_SPAN).format(share=share)

    def summary(self, keys: Array) -> str:
        low, middle, high = map(self.show, np.quantile(keys, (0, 0.5, 1), method="nearest").tolist())
        return f"{low} to {high}, median {middle}"

    @property
    def quiz_box(self) -> QuizBox:
        return "number"

    def quiz_spellings(self, value: float) -> tuple[float | str, ...]:
        return (self.unit.from_si(value),)
