"""Cut a typed formula into symbols, numbers, functions and signs. `kAT1` is three symbols."""

import re
import unicodedata
from collections.abc import Mapping
from dataclasses import dataclass
from functools import cached_property
from typing import Literal, NamedTuple

from grader.expressions.functions import FUNCTIONS
from grader.quantities.signs import clean
from grader.sentences import symbols as say

_ALIASES: tuple[tuple[str, ...], ...] = (
    ("infinity", "infty", "inf", "oo"),
    ("varepsilon", "epsilon", "eps"),
    ("lambda", "lamda", "lam"),
    ("vartheta", "theta"),
    ("varphi", "phi"),
)
_CHANGE = ("Delta ?", "delta ?", "d")  # the ways to type the Δ of ΔT
_ACCENTS = {"\u0307": "_dot", "\u0304": "_bar", "\u0305": "_bar"}
_SIGNS = {"∞": "inf", "√": " sqrt", "·": "*", "÷": "/", "[": "(", "]": ")", "{": "(", "}": ")", '"': "''"}
_LATEX_SIGNS = {"cdot": "*", "times": "*", "div": "/", "prime": "'", "left": "", "right": "", "quad": " "}
_FUNCTION = re.compile("|".join(sorted(FUNCTIONS.keys() - {"celsius"}, key=len, reverse=True)), re.IGNORECASE)
_SHORT_INVERSE = re.compile("a(?:sin|cos|tan)h?")
_NUMBER = re.compile(r"(?:\d+(?:[.,]\d+|\.)?|\.\d+)(?:[eE][-+]?\d+)?")
_GROUP = r"\{([^{}]*)\}"


class Unreadable(Exception):
    """Its text is for the student."""


class FormulaToken(NamedTuple):
    kind: Literal["name", "number", "function", "sign"]
    text: str
    spaced: bool  # whether a space stands before it


def plain_formula(typed: str) -> str:
    """Without LaTeX, and with Greek letters and accents spelt out."""
    text = unicodedata.normalize("NFD", clean(_without_latex(typed)))
    text = "".join(_ACCENTS.get(letter) or _SIGNS.get(letter) or _greek_name(letter) for letter in text)
    return re.sub(r"_\(([\w,]+)\)", r"_\1", text)


def _greek_name(letter: str) -> str:
    words = unicodedata.name("μ" if letter == "µ" else letter, "").split()
    if words[:1] != ["GREEK"] or letter == "π":
        return letter
    return words[-1].title() if "CAPITAL" in words else words[-1].lower()


def _without_latex(text: str) -> str:
    text = re.sub(r"\\[,;:! ]|\\[()\[\]]|\$", " ", text)
    # Innermost braces go first. A closed group is kept in ⟦ ⟧ until it is known whether a fraction owns it.
    while (unwrapped := _unwrap_groups(text)) != text:
        text = unwrapped
    text = re.sub(r"\\([A-Za-z]+)", lambda command: _LATEX_SIGNS.get(command[1], command[1]), text)
    return text.replace("⟦", "(").replace("⟧", ")").replace("{", "(").replace("}", ")")


def _unwrap_groups(text: str) -> str:
    text = re.sub(r"\\(?:text|mathrm|mathit|operatorname|boxed)" + _GROUP, r"\1", text)
    text = re.sub(r"\\(dot|bar) ?" + _GROUP, r"\2_\1", text)
    text = re.sub("_" + _GROUP, lambda group: "_" + group[1].replace(" ", ""), text)
    text = re.sub(r"\\[dt]?frac ?" + _GROUP + " ?" + _GROUP, r"⟦⟦\1⟧/⟦\2⟧⟧", text)
    return re.sub(r"(\^|\\sqrt ?)" + _GROUP, r"\1⟦\2⟧", text)


def _pattern(spelling: str) -> str:
    """Subscripts may be typed with or without their underscore, and Greek letters by name."""
    spelling = re.sub(r"^(?:d(?=[TpP](?:_|\d|$))|Delta[_ ]?(?=\w))", "Δ_", spelling)
    pieces = re.findall(r"Δ|[A-Za-z]+|\d+|'+", spelling)
    patterns = []
    for piece in pieces:
        aliases = next((group for group in _ALIASES if piece in group), (re.escape(piece),))
        if piece == "Δ":
            aliases = _CHANGE
        # Names such as cp and mdot are printed with a subscript or a dot.
        patterns.append(
            "(?:" + "|".join(re.sub(r"^(c|m)(p|v|dot)$", r"\1_?\2", each) for each in aliases) + ")"
        )
    return "[_,]*".join(patterns) + "(?![_'])"


@dataclass(frozen=True, eq=False)
class Alphabet:
    """The symbols that an answer may use."""

    spellings: Mapping[str, str]  # by name, as the sheet tells students to type it
    constants: tuple[str, ...]  # which may be used without being offered

    @cached_property
    def _patterns(self) -> dict[str, str]:
        patterns = {
            name: "|".join(dict.fromkeys((_pattern(spelling), _pattern(name))))
            for name, spelling in self.spellings.items()
        }
        return patterns | {name: "π|pi" if name == "pi" else _pattern(name) for name in self.constants}

    @cached_property
    def _exact(self) -> dict[str, re.Pattern[str]]:
        return {name: re.compile(pattern) for name, pattern in self._patterns.items()}

    @cached_property
    def _caseless(self) -> dict[str, re.Pattern[str]]:
        """Case still counts for symbols such as t and T, which differ in nothing else."""
        folded = [self.spellings.get(name, name).casefold() for name in self._patterns]
        return {
            name: re.compile(pattern, re.IGNORECASE) if folded.count(own) == 1 else self._exact[name]
            for (name, pattern), own in zip(self._patterns.items(), folded, strict=True)
        }

    @property
    def listed(self) -> str:
        return ", ".join(self.spellings.values())

    def tokens(self, text: str) -> list[FormulaToken]:
        """`text` is a plain formula."""
        try:
            return _Scan(text, self._exact, self.listed).tokens()
        except Unreadable:
            return _Scan(text, self._caseless, self.listed).tokens()


class _Scan:
    """Takes the longest symbol at each place, and a shorter one only where the rest cannot then be read."""

    def __init__(self, text: str, symbols: Mapping[str, re.Pattern[str]], listed: str) -> None:
        self.text = text
        self.symbols = symbols
        self.listed = listed

    def tokens(self) -> list[FormulaToken]:
        end = len(self.text)
        rest: dict[int, list[FormulaToken]] = {end: []}  # the tokens from each place on, where it can be read
        for start in reversed(range(end)):
            if self.text[start] == " " and start + 1 in rest:
                rest[start] = rest[start + 1]
            for token, after in self._candidates(start):
                if after in rest and not self._runs_into_number(token, after):
                    rest[start] = [token, *rest[after]]
                    break
        if 0 not in rest:
            raise Unreadable(self._fault())
        return rest[0]

    def _candidates(self, start: int) -> list[tuple[FormulaToken, int]]:
        """What can stand here, each with where it ends: the longest first, and among equals a symbol."""
        spaced = self.text[start - 1 : start] == " "
        found = []
        for name, pattern in self.symbols.items():
            if match := pattern.match(self.text, start):
                found.append((FormulaToken("name", name, spaced), match.end()))
        unlikely = []
        if match := _FUNCTION.match(self.text, start):
            name = match[0].lower()
            function = FormulaToken("function", name, spaced), match.end()
            has_bracket = self.text[match.end() :].lstrip().startswith("(")
            # Atanh(mL) is more likely A times tanh, and Ln without a bracket L times n.
            if has_bracket and not _SHORT_INVERSE.fullmatch(name):
                found.append(function)
            elif name.isalpha():
                unlikely.append(function)
        if match := _NUMBER.match(self.text, start):
            found.append((FormulaToken("number", match[0].replace(",", "."), spaced), match.end()))
        if self.text[start] in "+-*/^(),|" or self.text.startswith("e^", start):
            found.append((FormulaToken("sign", self.text[start], spaced), start + 1))
        return sorted(found, key=lambda candidate: -candidate[1]) + unlikely

    def _runs_into_number(self, token: FormulaToken, after: int) -> bool:
        return token.kind in ("name", "number") and self.text[after : after + 1].isdigit()

    def _fault(self) -> str:
        """Names the word at which reading from the left stops."""
        start = 0
        while start < len(self.text):
            candidates = self._candidates(start)
            if not candidates and self.text[start] != " ":
                break
            token, after = candidates[0] if candidates else (None, start + 1)
            if token and self._runs_into_number(token, after):
                return say.NUMBER_AFTER_SYMBOL.format(typed=self._word_at(start))
            start = after
        return say.UNKNOWN_SYMBOL.format(typed=self._word_at(start), symbols=self.listed)

    def _word_at(self, place: int) -> str:
        words = (word for word in re.finditer(r"[\w']+|.", self.text) if word.end() > place)
        return next((word[0][:20] for word in words), "")
