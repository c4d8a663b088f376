"""The answer table and the marking key, cut into files that Typst can set in a laptop's memory."""

from collections.abc import Callable, Sequence
from functools import partial
from typing import NamedTuple

from grader.course.print_run import pile
from grader.course.record import Item, Record
from grader.documents.keys import answer_table
from grader.documents.marking_key import marking_key
from grader.jobs.files import ANSWER_TABLE, MARKING_KEY, VOLUME, volumes

# Typst holds a whole document at once. These are its bytes for one cell of a table, measured on the demo.
_ANSWER_CELL_BYTES = 50_000
_MARKING_CELL_BYTES = 105_000
_VOLUME_BYTES = 600_000_000
_ROWS_OF_A_KEY = 4  # in the marking key: what is asked, the points, the key and its range
_LEADING_COLUMNS = 2  # in the marking key: a way's words and its credit


class Volume(NamedTuple):
    name: str
    source: Callable[[], str]
    memory: int  # the bytes that Typst will need, roughly


def answer_tables(record: Record) -> list[Volume]:
    per_student = _ANSWER_CELL_BYTES * len(record.part_points)
    return _cut(ANSWER_TABLE, range(len(record.handouts)), partial(answer_table, record), per_student)


def marking_keys(record: Record) -> list[Volume]:
    """There are none but for an exam, or for versions."""
    if not (record.settings.layout.is_exam or record.sheets[0].version):
        return []
    order = range(len(record.handouts)) if record.open_sheets else pile(record)
    cells = max(sum(map(_marking_cells, record.items_on(row))) for row in range(len(record.sheets)))
    return _cut(MARKING_KEY, order, partial(marking_key, record), _MARKING_CELL_BYTES * cells)


def _marking_cells(item: Item) -> int:
    problem = item.problem
    rows = _ROWS_OF_A_KEY + len(problem.alternatives) + len(problem.mistakes)
    return rows * (_LEADING_COLUMNS + len(problem.parts))


def _cut(
    stem: str, order: Sequence[int], source: Callable[[Sequence[int]], str], per_student: int
) -> list[Volume]:
    size = max(1, min(_VOLUME_BYTES // per_student, VOLUME))
    return [
        Volume(name, partial(source, order[places.start : places.stop]), len(places) * per_student)
        for name, places in volumes(stem, len(order), size)
    ]
