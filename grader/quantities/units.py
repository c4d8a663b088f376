"""Units at the edges: Pint reads a unit once, and the rest is a factor, an offset and a dimension."""

import json
import math
import re
from collections.abc import Sequence
from fractions import Fraction
from functools import cache
from pathlib import Path
from typing import Any, NamedTuple, TypeVar

from grader import limits
from grader.physics.relation import Array

Number = TypeVar("Number", float, Array)
Dimension = tuple[Fraction, ...]  # powers of BASE_UNITS

KNOWN_UNITS = Path(__file__).with_name("known_units.json")  # scripts/make_unit_table.py writes it
BASE_UNITS = ("kg", "m", "s", "K", "A", "mol", "cd")
_BASES = ("[mass]", "[length]", "[time]", "[temperature]", "[current]", "[substance]", "[luminosity]")
NONE: Dimension = (Fraction(0),) * len(_BASES)
TEMPERATURE: Dimension = tuple(Fraction(base == "[temperature]") for base in _BASES)

NUMBER = r"[-+]?(?:\d+(?:\.\d*)?|\.\d+)(?:[eE][-+]?\d+)?"
_POWER = re.compile(
    r"(?:\^|\*\*)\s*(?:-?\d{1,2}(?:\.\d{1,4})?|\(-?\d{1,2}(?:[./]\d{1,4})?\))(?!\s*(?:\^|\*\*|\d))"
)
_PLAIN = re.compile(r"(?:[^\W\d]|[°%·/() ⁻]|\*(?!\s*\*)|1(?=\s*/))*")
# Used to name a dimension in messages and in worked solutions.
USUAL_UNITS = (
    *("m", "m^2", "m^3", "s", "kg", "K", "W", "J", "N", "Pa", "V", "A", "ohm", "m/s", "m/s^2", "m^2/s"),
    *("m^3/s", "kg/s", "kg/m^3", "kg/m", "kg/(m^2 s)", "Pa s", "Pa/m", "1/s", "1/m", "1/K", "K/m", "K/s"),
    *("W/m", "W/m^2", "W/m^3", "W/K", "K/W", "W/(m K)", "W/(m^2 K)", "m K/W", "m^2 K/W", "W/(m^2 K^4)"),
    *("J/kg", "J/K", "J/(kg K)", "J/(m^3 K)", "J/m^2", "m K", "ohm m", "ohm/m", "W s^0.5/(m^2 K)"),
    *("mol/m^3", "mol/(m^2 s)", "mol/(m^3 Pa)", "Pa m^2 s/mol", "J/(mol K)"),
)


class UnitError(ValueError):
    """Text that is not a unit, or not a number with a unit."""


class Unit(NamedTuple):
    """SI value = number × factor + offset. Only a lone temperature scale has an offset."""

    text: str
    dimension: Dimension
    factor: float
    offset: float = 0.0

    def to_si(self, number: Number) -> Number:
        return number * self.factor + self.offset

    def from_si(self, value: Number) -> Number:
        return (value - self.offset) / self.factor

    def as_difference(self) -> "Unit":
        return Unit(self.text, self.dimension, self.factor)

    @property
    def pint_text(self) -> str:
        """The unit as Pint must be told it, which for a difference in degrees is not as it is printed."""
        if not self.offset and parse_unit(self.text).offset:
            return "delta_degC" if self.factor == 1 else "delta_degF"
        return self.text


@cache
def _registry() -> Any:
    import pint

    return pint.UnitRegistry()


def _has_plain_powers(text: str) -> bool:
    """Pint evaluates the numbers in a unit, so only small single powers may reach it.

    Raised digits and words such as "cubed" are powers too, so the text is also tried as Pint rewrites it.
    """
    from pint.util import string_preprocessor

    rewritten = string_preprocessor(text.replace("%", " percent "))
    return all(_PLAIN.fullmatch(_POWER.sub(" ", each)) for each in (text, rewritten))


@cache
def known_units() -> dict[str, Unit]:
    """Pint's answers for the usual units, kept because Pint takes a quarter of a second to start."""
    table = json.loads(KNOWN_UNITS.read_text(encoding="utf-8"))
    return {
        text: Unit(text, tuple(map(Fraction, powers.split())), factor, offset)
        for text, (powers, factor, offset) in table.items()
    }


@cache
def parse_unit(text: str) -> Unit:
    """Read a unit as Pint does. Empty text has no dimension."""
    text = text.strip()
    if text in ("", "1", "dimensionless"):
        return Unit("", NONE, 1.0)
    return known_units().get(text) or ask_pint(text)


def ask_pint(text: str) -> Unit:
    advice = "Write it like W/(m^2 K), kg/s or degC."
    if re.search(r"[$€£]|USD|EUR|GBP|dollar|euro", text):
        advice = "Money has no unit: write a price in 1/kWh, and name the currency in the text."
    if len(text) > limits.UNIT_LENGTH or not _has_plain_powers(text):
        raise UnitError(f'"{text[:100]}" is not a unit. {advice}')
    registry = _registry()
    try:
        unit = registry.parse_units(text)
        # Brackets multiply powers, and Pint would work out 60 to any of them exactly.
        if any(abs(power) > limits.UNIT_POWER for _, power in registry.Quantity(1, unit).unit_items()):
            raise OverflowError
        powers = dict(unit.dimensionality)
        offset = float(registry.Quantity(0.0, unit).to_base_units().magnitude)
        factor = float(registry.get_base_units(unit, check_nonmult=False)[0])
    except Exception as error:  # Pint's parser raises many unrelated kinds
        raise UnitError(f'"{text}" is not a unit. {advice}') from error
    if set(powers) - set(_BASES) or not 0 < factor < math.inf:
        raise UnitError(f'"{text}" is not a unit of a physical quantity. {advice}')
    dimension = tuple(Fraction(powers.get(base, 0)).limit_denominator(10_000) for base in _BASES)
    return Unit(text, dimension, float(f"{factor:.15g}"), float(f"{offset:.15g}"))


def parse_quantity(text: str) -> tuple[float, Unit]:
    """Read a number and its unit, as a problem file writes them: `242e-6 m^2/s`."""
    match = re.fullmatch(rf"\s*({NUMBER})(.*)", text, re.DOTALL)
    if not match or not math.isfinite(float(match[1])):
        raise UnitError(f'"{text[:100]}" is not a number. Write it like 0.25 m or 1.5e-5 m^2/s.')
    number, unit = float(match[1]), parse_unit(match[2])
    if not math.isfinite(unit.to_si(number)):
        raise UnitError(f'"{text[:100]}" is too large to be finite. Check its exponent.')
    return number, unit


@cache
def si_unit(dimension: Dimension) -> Unit:
    """The usual SI unit of a dimension."""
    for text in ("", *USUAL_UNITS):
        if parse_unit(text).dimension == dimension:
            return parse_unit(text)
    powers = [(name, power) for name, power in zip(BASE_UNITS, dimension, strict=True) if power]
    above = [name if p == 1 else f"{name}^{float(p):.4g}" for name, p in powers if p > 0]
    below = [name if p == -1 else f"{name}^{float(-p):.4g}" for name, p in powers if p < 0]
    return Unit(quotient_text(above, below) or "1", dimension, 1.0)


def quotient_text(above: Sequence[str], below: Sequence[str]) -> str:
    """A unit from the factors above and below its line: `W/(m K)`, `1/s`, `N m`."""
    numerator, denominator = " ".join(above), " ".join(below)
    if not below:
        return numerator
    if len(below) > 1:
        denominator = f"({denominator})"
    return f"{numerator or 1}/{denominator}"
