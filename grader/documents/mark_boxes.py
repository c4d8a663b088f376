"""The box of each part on a feedback page. Boxes that differ only in their texts share one rendering."""

from functools import cache
from html import escape
from typing import NamedTuple

from markupsafe import Markup

from grader.documents.slots import as_pattern
from grader.documents.templating import Templates
from grader.expressions.prose import slot
from grader.marking.marks import Status


class BoxTexts(NamedTuple):
    """Markup stays as it is, and the rest is escaped."""

    letter: str
    ask: str
    typed: str
    read: str  # empty where it would only repeat what was typed
    why: str
    answer: str  # empty where it is withheld
    accepted: str


class MarkBoxes:
    def __init__(self, templates: Templates, *, on_paper: bool) -> None:
        self._templates = templates
        self._on_paper = on_paper
        self._pattern = cache(self._render)

    def box(self, status: Status, earned: float, most: float, texts: BoxTexts) -> str:
        pattern = self._pattern(status, earned, most, tuple(map(bool, texts)))
        return pattern.format(*[text if isinstance(text, Markup) else escape(text) for text in texts])

    def _render(self, status: Status, earned: float, most: float, are_there: tuple[bool, ...]) -> str:
        """A pattern for `str.format`, with a numbered field for each text."""
        slots = BoxTexts(*(slot(str(place)) if is_there else "" for place, is_there in enumerate(are_there)))
        box = self._templates.render(
            "mark.html.j2",
            status=status.name,
            earned=earned,
            most=most,
            on_paper=self._on_paper,
            **slots._asdict(),
        )
        return as_pattern(box)
