"""A list of labels and answers with no header, as a student may type it."""

import re

from grader.submissions.labels import Labels
from grader.submissions.layout import Headers, Layout
from grader.tables.grid import Grid, Row

_BARE_LABEL = re.compile(r"\D*\d+\W*[a-zA-Z]\W*$|\d+$")
_SPLIT_VALUE = "a value seems split at a decimal comma. Put quotation marks around it."


def arranged(grid: Grid, headers: Headers) -> tuple[Grid, Layout]:
    """A bare list of labels and answers has no header, though its first row looks like one."""
    layout = headers.layout(grid)
    if layout.identity or layout.long or len(grid.header.cells) < 2:
        return grid, layout
    rows = [*(row for row in grid.above if headers.labels.read(row.cells[0])), grid.header, *grid.rows]
    if not _is_bare_list(grid.header, rows, headers.labels):
        return grid, layout
    listed_grid = grid._replace(header=Row(0, ["part", "answer", "unit"]), rows=list(map(_as_listed, rows)))
    return listed_grid, Layout(long={"part": 0, "answer": 1, "unit": 2})


def _is_bare_list(first: Row, rows: list[Row], labels: Labels) -> bool:
    second_cell = first.cells[1]
    # A second label makes it a header, unless it is a bare number with more than one row below.
    if labels.read(second_cell) and (not second_cell[0].isdigit() or len(rows) == 2):
        return False
    return all(labels.read(row.cells[0]) and _BARE_LABEL.match(row.cells[0]) for row in rows)


def _as_listed(row: Row) -> Row:
    cells = [*row.cells, "", ""]
    # A number in the third cell is the rest of a value with a decimal comma.
    if not row.fault and cells[2][:1].isdigit():
        return Row(row.number, cells, _SPLIT_VALUE)
    return row._replace(cells=cells)
