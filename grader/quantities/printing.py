"""Numbers and units as a textbook prints them, in plain Unicode that suits every format."""

import math
import re
from functools import cache, lru_cache

import numpy as np

from grader.physics.relation import Array
from grader.quantities.units import Unit

_RAISED = str.maketrans("0123456789-.", "⁰¹²³⁴⁵⁶⁷⁸⁹⁻˙")
_NBSP = "\u00a0"
EXACT_DIGITS = 10
# A tie rounds up whatever its last bit, so that 0.010625 m has the same digits in millimetres.
_TIE_BREAKER = 1 + 1e-13
_PLAIN_FROM, _PLAIN_BELOW = 1e-3, 9_999  # between these sizes, Python's own format writes a number as we do
_NAMES = {
    **dict.fromkeys(("degC", "delta_degC", "celsius", "degree_Celsius"), "°C"),
    **dict.fromkeys(("degF", "delta_degF", "fahrenheit", "degree_Fahrenheit"), "°F"),
    **dict.fromkeys(("deg", "degree", "degrees"), "°"),
    **{"degR": "°R", "um": "µm", "us": "µs", "uPa": "µPa", "ohm": "Ω", "mohm": "mΩ", "uohm": "µΩ"},
    **{"percent": "%", "hour": "h", "hr": "h", "minute": "min", "inch": "in", "kelvin": "K", "liter": "L"},
    **{"refrigeration_ton": "ton", "ton_of_refrigeration": "ton", "Btu_it": "Btu"},
}


@lru_cache(maxsize=20_000)  # a class shares a few values of each given and property
def number(value: float, digits: int = 4, decimals: int = 0) -> str:
    """A number to so many significant digits. Zeros at the end are kept only up to `decimals`."""
    if not decimals and _PLAIN_FROM <= abs(value) < _PLAIN_BELOW:
        text = f"{value:.{digits}g}"
        if "e" not in text:
            return text.replace("-", "−")
    if not math.isfinite(value):
        return "undefined"
    mantissa, _, power = f"{abs(value):.{digits - 1}e}".partition("e")
    exponent = int(power)
    sign = "−" if value < 0 else ""
    figures = mantissa.replace(".", "").rstrip("0")
    if value and not -4 < exponent < 5 + (len(figures) > 4):
        scaled = figures[0] + (f".{figures[1:]}" if figures[1:] else "")
        return f"{sign}{scaled}{_NBSP}×{_NBSP}10{str(exponent).translate(_RAISED)}"
    text = f"{float(f'{mantissa}e{exponent}'):.{max(decimals, len(figures) - 1 - exponent, 0)}f}"
    if exponent >= 4:
        whole, point, rest = text.partition(".")
        text = f"{whole[:-3]}\u202f{whole[-3:]}{point}{rest}"
    return sign + text


def numbers(values: Array, digits: int = 4) -> list[str]:
    """The `number` of each value. One pattern for all is several times quicker than one for each."""
    texts = (f"%.{digits}g " * len(values) % tuple(values.tolist())).replace("-", "−").split()
    sizes = np.abs(values)
    is_plain = (sizes >= _PLAIN_FROM) & (sizes < min(_PLAIN_BELOW, 10**digits - 1))
    for place in np.flatnonzero(~is_plain).tolist():
        texts[place] = number(values.item(place), digits)
    return texts


def exact(value: float, decimals: int = 0) -> str:
    """A given or a table's cell, with all its digits."""
    return number(value, EXACT_DIGITS, decimals)


def superscript(whole: int) -> str:
    return str(whole).translate(_RAISED)


@cache
def unit_text(text: str) -> str:
    """`W/(m^2 K)` as W/(m²·K)."""
    text = re.sub(r"\b(?:sq|square) ([A-Za-z]+)", r"\1^2", text)
    text = re.sub(r"\bcubic ([A-Za-z]+)", r"\1^3", text).replace(" per ", "/")
    text = re.sub(r"^1/([A-Za-z]+)(?:\^(\d))?$", lambda per: f"{per[1]}^-{per[2] or 1}", text)
    text = re.sub(r"[A-Za-z_]+", lambda name: _NAMES.get(name[0], name[0]), text)
    text = re.sub(
        r"\s*(?:\^|\*\*)\s*(-?[\d.]+)", lambda power: power[1].translate(_RAISED), _bare_powers(text)
    )
    text = re.sub(r"\s*/\s*", "/", text).replace("( ", "(").replace(" )", ")")
    return re.sub(r"\s*[*·]\s*|\s+", "·", text)


def _bare_powers(text: str) -> str:
    """Powers lose their brackets; a fraction becomes a decimal."""

    def decimal(match: re.Match[str]) -> str:
        return f"^{float(match[1]) / float(match[2] or 1):.4g}"

    return re.sub(r"(?:\^|\*\*)\s*\((-?[\d.]+)(?:/(\d+))?\)", decimal, text)


def with_unit(text: str, unit: Unit) -> str:
    return text + _after_a_number(unit.text)


@cache
def _after_a_number(unit: str) -> str:
    shown = unit_text(unit)
    return shown if shown in ("", "°") else f"{_NBSP}{shown}"


def _for_a_temperature(digits: int) -> tuple[int, int]:
    """Its decimals and digits. It keeps two decimals at least, since differences are taken from it."""
    return max(2, digits - 2), max(digits, 6)


def quantity(value: float, unit: Unit, digits: int = 4) -> str:
    """An SI value in a unit."""
    shown = unit.from_si(value) * _TIE_BREAKER
    if unit.offset:
        decimals, digits = _for_a_temperature(digits)
        shown = round(shown, decimals)
    return number(shown, digits) + _after_a_number(unit.text)


def quantities(values: Array, unit: Unit, digits: int = 4) -> list[str]:
    """The `quantity` of each value."""
    with np.errstate(over="ignore"):
        shown = unit.from_si(values) * _TIE_BREAKER
    if unit.offset:
        decimals, digits = _for_a_temperature(digits)
        shown = np.array([round(each, decimals) for each in shown.tolist()])
    after = _after_a_number(unit.text)
    return [text + after for text in numbers(shown, digits)]
