"""A table as the readers hand it on, and the bounds on its size."""

from typing import NamedTuple

from grader import limits
from grader.errors import Refusal


class Row(NamedTuple):
    number: int  # as a spreadsheet shows it
    cells: list[str]
    fault: str = ""  # why the cells cannot be trusted to stand under their headers


class Grid(NamedTuple):
    """Cells are trimmed text, no row is empty, and every row is at least as long as the header."""

    name: str  # the file, and the sheet where there are several
    header: Row
    rows: list[Row]
    above: list[Row]  # titles and notes
    recognised: bool  # else the header is merely the first row

    def where(self, row: Row, column: int | None = None) -> str:
        place = f"{self.name}, row {row.number}"
        return place if column is None else f"{place}, column {self.title(column)}"

    def title(self, column: int) -> str:
        """A column's header on one line, or its letter if it has none."""
        text = " ".join(self.header.cells[column].split())
        return (text if len(text) <= 60 else text[:59] + "…") or column_letters(column)


def column_letters(column: int) -> str:
    rounds, place = divmod(column, 26)
    letter = chr(ord("A") + place)
    return column_letters(rounds - 1) + letter if rounds else letter


def check_size(name: str, *, rows: int = 0, columns: int = 0, cell: int = 0, characters: int = 0) -> None:
    """Refuse a table of this extent, longest cell or total length."""
    for size, limit, what in (
        (rows, limits.TABLE_ROWS, "rows"),
        (columns, limits.TABLE_COLUMNS, "columns"),
        (rows * columns, limits.TABLE_CELLS, "cells"),
        (cell, limits.CELL_LENGTH, "characters in one cell"),
        (characters, limits.TABLE_BYTES, "bytes"),
    ):
        if size > limit:
            raise Refusal(
                f"{name}: more than {limit:,} {what}, which is the limit. "
                "Delete what does not belong to the table, or split it into several files."
            )


def check_zip(name: str, members: int, size: int) -> None:
    for count, limit, what in (
        (members, limits.ZIP_MEMBERS, "files"),
        (size, limits.ZIP_BYTES, "bytes unpacked"),
    ):
        if count > limit:
            raise Refusal(
                f"{name}: more than {limit:,} {what}, which is the limit. Keep only the answer files."
            )
