"""A record as its exported quiz asks it."""

from dataclasses import replace
from pathlib import Path

from grader.course.dealing import deal
from grader.course.quiz_variants import quiz_parts
from grader.course.record import Item, Record, numbered_items
from grader.course.record_file import parse_record, record_bytes
from grader.course.sheet import Pool
from grader.storage.filenames import RECORD


def as_quiz(record: Record) -> Record:
    """It asks for no units, and lacks the parts that it cannot mark. The others are lettered anew."""
    record = replace(record, settings=replace(record.settings, units_required=False))
    asked = {id: item for id, item in record.problems.items() if quiz_parts(item.problem)}
    is_whole = all(len(quiz_parts(item.problem)) == len(item.problem.parts) for item in record.items)
    if is_whole or not asked:
        return record
    pools = []
    items: dict[str, Item] = {}
    for pool in record.pools:
        if ids := tuple(id for id in pool.problems if id in asked):
            pools.append(Pool(ids, min(pool.count, len(ids))))
            worth = max(_worth(asked[id]) for id in ids)
            items |= {id: _with_quiz_parts(asked[id], worth) for id in ids}
    sheets = tuple(deal(pools, [replace(sheet, problems=()) for sheet in record.sheets], record.seed))
    trimmed = replace(record, pools=tuple(pools), sheets=sheets, items=numbered_items(items, pools, sheets))
    # Reading a record selects its parts from each problem's file, and mends the words that refer to them.
    return parse_record(record_bytes(trimmed), Path(RECORD))


def _worth(item: Item) -> float:
    return sum(part.points for part in quiz_parts(item.problem))


def _with_quiz_parts(item: Item, worth: float) -> Item:
    """The problems of a pool must stay worth the same."""
    scale = worth / _worth(item) if _worth(item) else 1
    parts = tuple(replace(part, points=part.points * scale) for part in quiz_parts(item.problem))
    return replace(item, problem=replace(item.problem, parts=parts))
