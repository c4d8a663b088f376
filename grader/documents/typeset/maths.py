"""One small maths tree, a subset of MathML, and its spelling in each format.

Every character is written out escaped, so nothing that an author types can become Typst code or HTML.
"""

import re
from html import escape
from itertools import pairwise
from typing import Literal, NamedTuple

Format = Literal["html", "typst", "text"]
_CONTROL = re.compile("[\x00-\x1f\x7f\x85\u2028\u2029]")


class Math(NamedTuple):
    """Tags are MathML's, with `fenced` (text: both brackets), `op` (a function's name) and `upright`."""

    tag: str
    text: str = ""
    children: tuple["Math", ...] = ()


EQUALS = Math("mo", "=")


def row(*children: Math) -> Math:
    return children[0] if len(children) == 1 else Math("mrow", children=children)


def sign(text: str) -> Math:
    return Math("mo", text)


def fenced(inner: Math, brackets: str = "()") -> Math:
    return Math("fenced", brackets, (inner,))


def spell(math: Math, format: Format, *, display: bool = False) -> str:
    if format == "html":
        style = ' displaystyle="true"' if display else ""
        return f"<math{style}>{_mathml(math)}</math>"
    if format == "typst":
        return f"$display({_typst(math)})$" if display else f"${_typst(math)}$"
    if math.tag == "mtable":  # a table that stands alone, and not the cases inside a formula
        lines = ("\t".join(spell(cell, format) for cell in line.children) for line in math.children)
        return "\n    ".join(lines)
    return re.sub(" +", " ", _text(math)).strip()


def typst_characters(text: str) -> str:
    """Text for the inside of a Typst string."""
    text = text.replace("\\", "\\\\").replace('"', '\\"')
    return _CONTROL.sub(lambda match: f"\\u{{{ord(match[0]):x}}}", text)


def _mathml(math: Math) -> str:
    inner = escape(math.text) + "".join(map(_mathml, math.children))
    match math.tag:
        case "fenced":
            left, right = (
                f'<mo stretchy="{_tall(math)}">{escape(each)}</mo>'.replace("> <", "><") for each in math.text
            )
            return f"<mrow>{left}{_mathml(math.children[0])}{right}</mrow>"
        case "op":
            return f'<mo lspace="0.17em" rspace="0.12em">{inner}</mo>'
        case "upright":
            return f'<mi mathvariant="normal">{inner}</mi>'
        case "mspace":
            return f'<mspace width="{math.text}em"></mspace>'
        case "mo" if math.text in "()[]|/":
            return f'<mo stretchy="false" lspace="0" rspace="0">{inner}</mo>'
        case "accent":
            return f'<mover accent="true">{_mathml(math.children[0])}<mo>{_ACCENTS[math.text]}</mo></mover>'
        case "mtext" | "mi" if math.tag == "mtext" or len(math.text) > 1:
            return f"<mtext>{inner.replace(' ', chr(0xA0))}</mtext>"
    return f"<{math.tag}>{inner}</{math.tag}>"


def _tall(math: Math) -> str:
    tall = math.tag in ("mfrac", "mtable") or any(_tall(child) == "true" for child in math.children)
    return "true" if tall and math.tag not in ("msup", "msub") else "false"


_ACCENTS = {"dot": "˙", "dot.double": "¨", "macron": "¯", "hat": "^", "tilde": "~", "arrow": "→"}
_COMBINING = dict(zip(_ACCENTS, "\u0307\u0308\u0304\u0302\u0303\u20d7", strict=True))
_SCRIPTS = {
    **{"msub": ("br",), "msup": ("tr",), "msubsup": ("br", "tr")},
    **{"munder": ("b",), "mover": ("t",), "munderover": ("b", "t")},
}


# Typst keeps a space that stands beside a word, so pieces are parted by an empty comment.
_TIGHT = "/**/"


def _symbols(text: str) -> str:
    return _TIGHT.join(f"\\u{{{ord(character):x}}}" for character in text if not character.isspace())


def _typst(math: Math) -> str:
    parts = [_typst(child) or '""' for child in math.children]
    string = f'"{typst_characters(math.text)}"'
    match math.tag:
        case "mi" if len(math.text) == 1:
            return _symbols(math.text)
        case "mo":
            return (
                f'class("normal", {_symbols(math.text)})' if math.text in ("/", "|") else _symbols(math.text)
            )
        case "mi" | "mn" | "mtext" | "upright":
            return f"upright({string})"
        case "op":
            return f"op({string})"
        case "mspace":
            return f"#h({math.text}em)"
        case "fenced":
            return f"lr({_TIGHT.join((_symbols(math.text[0]), parts[0], _symbols(math.text[1])))})"
        case "mfrac":
            return f"frac({parts[0]}, {parts[1]})"
        case "msqrt":
            return f"sqrt({_TIGHT.join(parts)})"
        case "mroot":
            return f"root({parts[1]}, {parts[0]})"
        case "accent":
            return f"{math.text}({parts[0]})"
        case "mtable":
            return f"mat(delim: #none, align: #left, column-gap: #1em, {' ; '.join(parts)})"
        case "mtr":
            return " , ".join(parts)
        case tag if tag in _SCRIPTS:
            scripts = (f"{side}: {part}" for side, part in zip(_SCRIPTS[tag], parts[1:], strict=True))
            return f"attach({parts[0]}, {', '.join(scripts)})"
    return _TIGHT.join(parts) or '""'


def _text(math: Math) -> str:
    parts = [_text(child).strip() if math.tag != "mrow" else _text(child) for child in math.children]
    for place, (child, following) in enumerate(pairwise(math.children if math.tag == "mrow" else ())):
        if child.tag == "mfrac" and following.tag != "mo":
            parts[place] = f"({parts[place].strip()})"
    grouped = [part if re.fullmatch(r"[\w.,∞′″]*|\([^()]*\)", part) else f"({part})" for part in parts]
    match math.tag:
        case "mo":
            return f" {math.text} " if math.text in "=+−×<>≤≥≠≈" else math.text
        case "mspace":
            return " "
        case "op":
            return f" {math.text}"
        case "fenced":
            return f"{math.text[0]}{parts[0]}{math.text[1]}"
        case "mfrac":
            return f"{grouped[0]}/{grouped[1]} "
        case "msqrt":
            return f"√({''.join(parts)})"
        case "mroot":
            return f"{grouped[0]}^(1/{parts[1]})"
        case "accent":
            return parts[0] + _COMBINING[math.text]
        case tag if tag in _SCRIPTS:
            marks = ("_" if "b" in side else "^" for side in _SCRIPTS[tag])
            scripts = (s if s in "′″‴" else mark + s for mark, s in zip(marks, grouped[1:], strict=True))
            return parts[0] + "".join(scripts)
    return math.text + {"mtable": "; ", "mtr": " "}.get(math.tag, "").join(parts)
