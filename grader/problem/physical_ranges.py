"""The values that a quantity can take in the real world, judged by its unit, its name and its question."""

import math
import re
from typing import NamedTuple

import numpy as np

from grader.expressions.scope import Mask
from grader.physics.relation import Array
from grader.problem.model import Problem
from grader.quantities.units import NONE, Unit, parse_unit

_SLACK = 1e-9


class PhysicalRange(NamedTuple):
    """Both ends are in SI, and inside."""

    what: str  # such as "an emissivity"
    low: float = 0.0
    high: float = math.inf

    def excludes(self, values: Array) -> Mask:
        return np.asarray((values < self.low - _SLACK * abs(self.low)) | (values > self.high * (1 + _SLACK)))


TEMPERATURES = PhysicalRange("a temperature", 0, 2e4)  # a plasma torch
_PERCENTAGES = PhysicalRange("a percentage", -10, 10)
_ANGLES = PhysicalRange("an angle", -2 * math.pi, 2 * math.pi)
# The upper ends are generous: they are there to catch a factor of a thousand.
_BY_UNIT = {
    "W/(m^2 K)": PhysicalRange("a heat transfer coefficient", 0, 2e6),
    "W/(m K)": PhysicalRange("a conductivity", 0, 2e5),  # a heat pipe's effective one
    "J/(kg K)": PhysicalRange("a specific heat", 0, 2e4),  # hydrogen has 14 300
    "kg/m^3": PhysicalRange("a density", 0, 2.3e4),  # osmium
    "m/s": PhysicalRange("a speed", -3e8, 3e8),
    "m^2/s": PhysicalRange("a diffusivity"),
    "Pa s": PhysicalRange("a viscosity"),
    "m": PhysicalRange("a length"),
    "m^2": PhysicalRange("an area"),
    "m^3": PhysicalRange("a volume"),
    "s": PhysicalRange("a time"),
    "kg": PhysicalRange("a mass"),
    "kg/s": PhysicalRange("a mass flow rate"),
    "W/K": PhysicalRange("a conductance"),
    **dict.fromkeys(("K/W", "m K/W", "m^2 K/W"), PhysicalRange("a thermal resistance")),
}
_EFFICIENCY = PhysicalRange("an efficiency", 0, 1)
_EMISSIVITY = PhysicalRange("an emissivity", 0, 1)
_VIEW_FACTOR = PhysicalRange("a view factor", 0, 1)
_FRACTION = PhysicalRange("a fraction", 0, 1)
_GROUP = PhysicalRange("such a group")
# A quantity without dimension is known by the words that ask for it, or else by its name.
_BY_QUESTION = {
    r"(reynolds|nusselt|prandtl|biot|fourier) number": _GROUP,
    r"emissivity|emittance": _EMISSIVITY,
    r"(absorpt|reflect|transmiss|transmitt)(ivity|ance)": PhysicalRange("a share of radiation", 0, 1),
    r"view factor": _VIEW_FACTOR,
    r"efficiency": _EFFICIENCY,
    r"effectiveness": PhysicalRange("an exchanger's effectiveness", 0, 1),
    r"\b(fraction|share)\b": _FRACTION,
}
_BY_NAME = {
    r"(Re|Nu|Pr|Bi|Fo|NTU)(_.*)?": _GROUP,
    r"F_?\d_?\d": _VIEW_FACTOR,
    r"eta_(f|o|fin|th)|efficiency": _EFFICIENCY,
    r"emissivity": _EMISSIVITY,
    r"fraction|share": _FRACTION,
}
_FINS = re.compile(r"(?i)\b(fin|pin|rod|spine|finned)s?\b")
_RELATIVE = re.compile(r"(?i)\b(ratio|change|increase|decrease|difference|error|gain|rise|drop|times)\b")
_SIGNED = re.compile(r"(?i)\b(change|difference|error|net|entropy|position|coordinate|negative)\b")


def physical_range(problem: Problem, name: str) -> PhysicalRange | None:
    """The range of a given or a step, or None where any value can be."""
    quantity = problem.quantities[name]
    asked = " ".join(part.ask.text for part in problem.parts if part.answer == name)
    if quantity.kind.words or quantity.kind.truth:
        return None
    if quantity.kind.is_temperature:
        return TEMPERATURES
    if quantity.kind.dimension == NONE:
        return _without_dimension(problem, name, asked, quantity.unit)
    if _SIGNED.search(asked) or re.match(r"d[A-Z]|[dD]elta_|d_?[sS]$|[sS]_gen", name):
        return None
    fitting = (
        each for unit, each in _BY_UNIT.items() if parse_unit(unit).dimension == quantity.kind.dimension
    )
    return next(fitting, None)


def _without_dimension(problem: Problem, name: str, asked: str, unit: Unit) -> PhysicalRange | None:
    if math.isclose(unit.factor, math.pi / 180):
        return _ANGLES
    # A fin's effectiveness, unlike an exchanger's, should be well above 1.
    of_a_fin = "effectiveness" in asked.lower() and _FINS.search(f"{asked} {problem.statement.text}")
    if not of_a_fin and not _RELATIVE.search(asked):
        for words, found in _BY_QUESTION.items():
            if re.search(words, asked.lower()):
                return found
        for names, found in _BY_NAME.items():
            if re.fullmatch(names, name):
                return found
    return _PERCENTAGES if unit.factor == 0.01 else None
