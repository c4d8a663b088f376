"""Put each variant's numbers into texts that were marked up once, for a whole class."""

from collections.abc import Callable
from functools import lru_cache

from grader.documents.neighbours import neighbours
from grader.documents.typeset.markdown import ESCAPES
from grader.documents.typeset.maths import Format
from grader.expressions.prose import SLOT


@lru_cache(maxsize=2_000)
def _cut_at_slots(marked_up: str) -> tuple[str, ...]:
    """Every second piece is a slot's name."""
    return tuple(SLOT.split(marked_up))


def as_pattern(rendered: str) -> str:
    """For `str.format`, with a field in place of each slot."""
    return SLOT.sub(r"{\1}", rendered.replace("{", "{{").replace("}", "}}"))


class Slots:
    """`spell` gives the plain text of a named slot, in each of some variants."""

    def __init__(self, spell: Callable[[str, slice], list[str]]) -> None:
        self._spell = spell
        self._rows = slice(0, 0)  # the variants that the next two are for
        self._by_name: dict[tuple[str, Format], list[str]] = {}
        self._by_text: dict[tuple[str, Format], list[tuple[str, ...]]] = {}

    def fill(self, marked_up: str, format: Format, index: int) -> str:
        pieces = list(_cut_at_slots(marked_up))
        if len(pieces) == 1:
            return marked_up
        if not self._rows.start <= index < self._rows.stop:
            self._rows, self._by_name, self._by_text = neighbours(index), {}, {}
        if (marked_up, format) not in self._by_text:
            columns = (self._column(name, format) for name in pieces[1::2])
            self._by_text[marked_up, format] = list(zip(*columns, strict=True))
        pieces[1::2] = self._by_text[marked_up, format][index - self._rows.start]
        return "".join(pieces)

    def _column(self, name: str, format: Format) -> list[str]:
        if (name, format) not in self._by_name:
            texts, escaped = self._spell(name, self._rows), ESCAPES[format]
            together = "".join(texts)
            self._by_name[name, format] = (
                texts if escaped(together) == together else list(map(escaped, texts))
            )
        return self._by_name[name, format]
