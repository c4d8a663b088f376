"""A problem's figure for each variant.

Digits all have one width, so variants whose numbers are equally long share a layout. It is drawn once,
with a stand-in for each digit.
"""

import re
from collections.abc import Mapping
from dataclasses import dataclass
from functools import cached_property, lru_cache
from itertools import count
from typing import Any

from grader.documents import figures
from grader.documents.figures.lettering import STAND_INS
from grader.documents.templating import TypstCode, typst_data, typst_value
from grader.expressions.prose import Prose
from grader.problem.model import Problem, leaves
from grader.sentences import figure as say

_DIGIT = re.compile("[0-9]")
_NOT_DIGITS = re.compile("[^0-9]+")
_STAND_IN = re.compile(f"([{chr(STAND_INS[0])}-{chr(STAND_INS[-1])}])")


class _Cut:
    """A text, cut at its stand-ins."""

    def __init__(self, text: str, *, has_stand_ins: bool = True) -> None:
        self._pieces = _STAND_IN.split(text) if has_stand_ins else [text]
        self._places = [ord(mark) - STAND_INS[0] for mark in self._pieces[1::2]]

    def filled(self, digits: str) -> str:
        pieces = self._pieces.copy()
        pieces[1::2] = [digits[place : place + 1] for place in self._places]
        return "".join(pieces)


class Stencil:
    """A drawing in each form that documents take, cut at its stand-ins."""

    def __init__(self, svg: str, width: float, figure: figures.Figure | None = None) -> None:
        self.width = width
        self._svg = svg
        self._figure = figure

    @cached_property
    def svg(self) -> _Cut:
        return _Cut(self._svg, has_stand_ins=self._figure is not None)

    @cached_property
    def typst(self) -> _Cut:
        """The SVG without its text, and the text apart: Typst sets its own much faster than an SVG's."""
        if self._figure is None:
            return _Cut(f"{typst_value(self._svg)}, ()", has_stand_ins=False)
        lines = [
            (
                round(x, 1),
                round(y, 1),
                align,
                [(*s[:3], round(s.gap, 1), round(s.level, 1)) for s in line.spans],
            )
            for x, y, align, line in self._figure.lettering
        ]
        return _Cut(f"{typst_value(self._figure.unlettered)}, {typst_data(lines)}")

    @cached_property
    def labels(self) -> _Cut:
        lettering = self._figure.lettering if self._figure else ()
        return _Cut("; ".join("".join(span.text for span in line.spans) for *_, line in lettering))


@dataclass(frozen=True)
class Picture:
    stencil: Stencil
    alt: str
    digits: str = ""

    @property
    def width(self) -> float:
        """In points."""
        return self.stencil.width

    @property
    def svg(self) -> str:
        return self.stencil.svg.filled(self.digits)

    @property
    def typst(self) -> TypstCode:
        """The arguments of `picture` in a Typst template."""
        return TypstCode(f"{self.stencil.typst.filled(self.digits)}, {typst_value(self.alt)}")

    @property
    def labels(self) -> str:
        """For a terminal, which cannot show the picture."""
        return self.stencil.labels.filled(self.digits)


@lru_cache(maxsize=10_000)
def _with_zeros(text: str) -> str:
    return _DIGIT.sub("0", text)


class Schematics:
    """`texts` are those of `varying`, filled in for one variant."""

    def __init__(self, problem: Problem, figure: Mapping[str, Any]) -> None:
        self._file = problem.file
        self._options = {key: value for key, value in figure.items() if key != "alt"}
        self.varying = [prose for prose in leaves(self._options) if prose.is_template]
        self._stencil = lru_cache(maxsize=500)(self._cut)

    def _draw(self, texts: list[str]) -> figures.Figure:
        own = dict(zip(self.varying, texts, strict=True))

        def filled(tree: Any) -> Any:
            if isinstance(tree, Prose):
                return own.get(tree, tree.text)
            return (
                {k: filled(v) for k, v in tree.items()}
                if isinstance(tree, dict)
                else [filled(v) for v in tree]
            )

        options = filled(self._options)
        is_graph = options.get("kind") == "curves"
        return figures.draw(options, "" if is_graph else say.NOT_TO_SCALE)

    def drawing(self, texts: list[str]) -> figures.Figure:
        try:
            return self._draw(texts)
        except figures.FigureError as error:
            raise self._file.refusal(("figure", *error.path), f"figure: {error}") from error

    def _cut(self, texts: tuple[str, ...]) -> Stencil | None:
        """None where the figure needs a number's value, as for a count of fins."""
        marks = count(STAND_INS[0])
        try:
            figure = self._draw([_DIGIT.sub(lambda _: chr(next(marks)), text) for text in texts])
        except figures.FigureError:
            return None
        return Stencil(figure.svg, figure.width, figure) if next(marks) in STAND_INS else None

    def picture(self, texts: list[str], alt: str) -> Picture:
        if stencil := self._stencil(tuple(map(_with_zeros, texts))):
            return Picture(stencil, alt, _NOT_DIGITS.sub("", "".join(texts)))
        figure = self.drawing(texts)
        return Picture(Stencil(figure.svg, figure.width, figure), alt)
