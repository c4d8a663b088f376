"""CSV that Excel opens with the right characters, and in which no text runs as a formula."""

import re
from collections.abc import Iterable, Iterator, Sequence
from itertools import islice, repeat
from typing import TypeVar

Row = TypeVar("Row")

_NUMBER = re.compile(r"[-+]?(?:[0-9]+(?:\.[0-9]*)?|\.[0-9]+)(?:[eE][-+]?[0-9]+)?")
# Where the list separator is a semicolon, Excel starts a new cell there, quoted or not.
# Apostrophes already in front of a sign get one more, so that guarding can always be undone.
_FORMULA = r"""(?=['\s]*[=+\-@＝＋－＠])"""
_AFTER_SEMICOLON = r"""(?=['"]*[=+\-@])"""
_UNGUARDED = re.compile(rf"^{_FORMULA}|^(?=[\t\r])|(?<=;){_AFTER_SEMICOLON}")
_GUARD = re.compile(rf"^'{_FORMULA}|(?<=;)'{_AFTER_SEMICOLON}")
_RISKY_START = r"['\s=+\-@＝＋－＠]"
_STARTS_RISKILY = re.compile(_RISKY_START)
_RISKY_LINE = re.compile(rf"\n(?={_RISKY_START})(?!\n|{_NUMBER.pattern}(?:\n|\Z))")
_BATCH = 2_000
_NEED_QUOTES = ',";\t\r\n'


def guard(text: str) -> str:
    """The text, with an apostrophe in front of whatever a spreadsheet would evaluate."""
    return text if _NUMBER.fullmatch(text) else _UNGUARDED.sub("'", text)


def unguard(text: str) -> str:
    return _GUARD.sub("", text)


class _Fields(dict[str, str]):
    """Each cell as it is written. Most cells of a table of marks are repeats."""

    def __missing__(self, text: str) -> str:
        field = guard(text) if ";" in text or _STARTS_RISKILY.match(text) else text
        if any(map(field.__contains__, _NEED_QUOTES)):
            field = '"' + field.replace('"', '""') + '"'
        self[text] = field
        return field


def _needs_nothing(cells: Sequence[str]) -> bool:
    """Whether a column can be written as it is, which is quicker to see whole than by cell."""
    lines = "\n" + "\n".join(cells)
    if lines.count("\n") > len(cells) or any(sign in lines for sign in _NEED_QUOTES if sign != "\n"):
        return False
    return not _RISKY_LINE.search(lines)


def csv_lines(columns: Iterable[Sequence[str] | str]) -> list[str]:
    """The lines of a table that is given by columns. A lone text stands for a column full of it."""
    field = _Fields().__getitem__

    def written(column: Sequence[str] | str) -> Iterable[str]:
        if isinstance(column, str):
            return repeat(field(column))
        return column if _needs_nothing(column) else map(field, column)

    return list(map(",".join, zip(*map(written, columns), strict=False)))


def _batches(rows: Iterable[Row]) -> Iterator[list[Row]]:
    remaining = iter(rows)
    while batch := list(islice(remaining, _BATCH)):
        yield batch


def csv_file(header: Sequence[str], lines: Iterable[str]) -> bytes:
    """UTF-8 with a byte-order mark."""
    heading = "".join(csv_lines([title] for title in header)).encode("utf-8-sig", "replace")
    # Joined as text, one Greek letter would double the size of the whole.
    batches = ("\r\n".join(batch).encode("utf-8", "replace") for batch in _batches(lines))
    return b"\r\n".join([heading, *batches, b""])


def csv_bytes(header: Sequence[str], rows: Iterable[Sequence[str]]) -> bytes:
    """Every row is as long as the header."""
    lines = []
    for batch in _batches(rows):
        lines += csv_lines(zip(*batch, strict=True))
    return csv_file(header, lines)
