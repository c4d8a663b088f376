"""The dimension of a student's formula, or a sentence on why it has none."""

from collections.abc import Mapping
from fractions import Fraction
from typing import NamedTuple

from grader import limits
from grader.expressions.functions import EXTREMES, ROOTS
from grader.expressions.syntax import Node, constant
from grader.parts.formula_text import formula_text
from grader.quantities import printing
from grader.quantities.units import NONE, Dimension, si_unit
from grader.sentences import symbols as say

_FINEST_POWER = 20  # so that ^0.333 is a cube root


class Unbalanced(Exception):
    """Its text is for the student."""


def unit_words(dimension: Dimension) -> str:
    if dimension == NONE:
        return say.WITHOUT_UNIT
    return say.IN_UNIT.format(unit=printing.unit_text(si_unit(dimension).text))


class Dimensions(NamedTuple):
    of_symbols: Mapping[str, Dimension]
    spellings: Mapping[str, str]

    def of(self, node: Node) -> Dimension:
        if node.kind in ("name", "number"):
            return self.of_symbols.get(node.text, NONE)
        if node.kind == "negative" or node.text in ("+", "-", "abs", *EXTREMES):
            return self._shared(node.args)
        if node.text in ROOTS:
            return _raised(self.of(node.args[0]), 1 / ROOTS[node.text])
        if node.kind == "call":
            self._require_pure(node.args[0])
            return NONE
        left, right = node.args
        if node.text == "**":
            return self._power(left, right)
        sign = 1 if node.text == "*" else -1
        return tuple(a + sign * b if b else a for a, b in zip(self.of(left), self.of(right), strict=True))

    def _text(self, node: Node) -> str:
        return formula_text(node, self.spellings)

    def _shared(self, terms: tuple[Node, ...]) -> Dimension:
        """A plain zero fits every dimension."""
        first, *others = [term for term in terms if term != Node("number")] or terms
        dimension = self.of(first)
        for term in others:
            if (other := self.of(term)) != dimension:
                raise Unbalanced(
                    say.UNLIKE_TERMS.format(
                        left=self._text(first),
                        left_unit=unit_words(dimension),
                        right=self._text(term),
                        right_unit=unit_words(other),
                    )
                )
        return dimension

    def _require_pure(self, node: Node) -> None:
        if (dimension := self.of(node)) != NONE:
            raise Unbalanced(say.NEEDS_PURE_NUMBER.format(term=self._text(node), found=unit_words(dimension)))

    def _power(self, base: Node, exponent: Node) -> Dimension:
        self._require_pure(exponent)
        dimension, power = self.of(base), constant(exponent)
        if dimension != NONE and power is None:
            raise Unbalanced(say.VARYING_POWER.format(term=self._text(base), found=unit_words(dimension)))
        return _raised(dimension, power or 0)


def _raised(dimension: Dimension, power: float) -> Dimension:
    simple = Fraction(power).limit_denominator(_FINEST_POWER)
    exact = simple if abs(simple - power) < 0.004 else Fraction(power).limit_denominator(1000)
    raised = tuple(each * exact for each in dimension)
    if any(abs(each) > limits.UNIT_POWER for each in raised):
        raise Unbalanced(say.NOT_FINITE)
    return raised
