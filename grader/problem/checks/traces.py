"""How a value depends on the zero of the temperature scale.

Each value is traced by its rise: how far it would move if the zero of the scale were a kelvin lower. A
temperature rises by 1, and a difference and any other result by 0, except through laws such as σT⁴ that do
count from absolute zero. Other rises may cancel, as in (T_1 + T_2) / 2. One that reaches a key is a fault.
"""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from grader.expressions.syntax import constant
from grader.physics.relation import Array
from grader.problem.checks.deciding_formulas import Factor
from grader.problem.checks.findings import Finding


class Trace(NamedTuple):
    rise: Array  # not a number where it cannot be told
    in_degrees: bool = False  # whether it is worked from °C or °F
    cause: Finding | None = None  # where it stopped being a temperature or a difference
    adds_literal: bool = False  # whether the cause is a term such as + 273 [K] or + 10 [degC]

    def rises_by(self, amount: float) -> bool:
        known = self.rise[np.isfinite(self.rise)]
        return bool(known.size) and bool(np.all(np.abs(known - amount) < 1e-6))

    @property
    def moves(self) -> bool:
        return bool(np.any(np.abs(self.rise) > 0))


def cancelled(first: Array, second: Array) -> Array:
    total = first + second
    return np.where(np.abs(total) <= 1e-9 * np.abs(first), 0.0, total)


def combined(rise: Array, operands: Sequence[Trace], cause: Finding | None = None) -> Trace:
    """The cause to mend is the earliest of the gravest."""
    causes = [each for each in (*(trace.cause for trace in operands), cause) if each]
    return Trace(
        rise,
        in_degrees=any(trace.in_degrees for trace in operands),
        cause=min(causes, key=lambda each: not each.fails, default=None),
        adds_literal=any(trace.adds_literal for trace in operands),
    )


def averaged(trace: Trace, factor: Factor, every: Sequence[Factor]) -> Trace:
    """A sum of temperatures is no fault in a product that divides it by their number."""
    numbers = [(constant(node) or 0, power * factor.power) for node, power in every]
    is_mean = any(
        trace.rises_by(number if power < 0 else 1 / number)
        for number, power in numbers
        if number and number != 1
    )
    return Trace(trace.rise, trace.in_degrees) if is_mean else trace
