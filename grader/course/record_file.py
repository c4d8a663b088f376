"""The record as JSON. A change to its layout needs a new FORMAT and a migration.

A new field of `Settings`, `Student`, `Roster` or `Sheet` needs neither, if it has a default.
"""

import json
from collections.abc import Callable
from functools import cache, lru_cache
from pathlib import Path
from typing import Any, TypeVar

import numpy as np
from pydantic import TypeAdapter
from pydantic_core import from_json

from grader import __version__
from grader.course import edition
from grader.course.assignment import Settings, as_assigned
from grader.course.migrations import migrated
from grader.course.record import Item, Record, numbered_items, with_codes
from grader.course.sheet import Pool, Sheet
from grader.course.student import Roster
from grader.errors import Refusal
from grader.expressions.scope import Values
from grader.expressions.syntax import word_code
from grader.physics.table import Catalogue, Table
from grader.problem.hand_parts import AddedPart, added_parts, with_added_parts
from grader.problem.image import Image
from grader.problem.loading.loader import read_problem
from grader.problem.model import Problem
from grader.problem.selection import with_parts
from grader.storage.filenames import RECORD
from grader.yamlfiles.parsing import parse_yaml

FORMAT = 2
_RECORDS_REMEMBERED = 24

_Value = TypeVar("_Value")


_adapter: Callable[[Any], TypeAdapter[Any]] = cache(TypeAdapter)


def _stored(value: object) -> Any:
    return _adapter(type(value)).dump_python(value, mode="json", warnings=False)


def _restored(kind: type[_Value], data: Any) -> _Value:
    """A field that the data lack takes its default."""
    value: _Value = _adapter(kind).validate_python(data)
    return value


def record_bytes(record: Record) -> bytes:
    roster = _stored(record.roster)
    del roster["students"]
    data = {
        "format": FORMAT,
        "heatbank": __version__,
        "assignment": _stored(record.settings),
        "seed": record.seed,
        "edition": record.edition,
        "anonymous": record.anonymous,
        "open_sheets": record.open_sheets,
        "links": {"secret": record.link_secret, "base": record.link_base},
        "one_file": record.one_file,
        "roster": roster,
        "students": [
            _stored(student)
            | {
                "file": record.stems[student.id],
                "left": student.id in record.left,
                "sheet": record.held.get(student.id),
            }
            for student in record.students
        ],
        "pools": [_stored(pool) for pool in record.pools],
        "sheets": [_stored(sheet) for sheet in record.sheets],
        "problems": [_stored_item(item) for item in record.problems.values()],
    }
    lines = (f"{json.dumps(key)}: {json.dumps(value, ensure_ascii=False)}" for key, value in data.items())
    return ("{\n" + ",\n".join(lines) + "\n}\n").encode("utf-8", "backslashreplace")


def _stored_item(item: Item) -> dict[str, Any]:
    problem, added = item.problem, added_parts(item.problem)
    own_parts = problem.parts[: len(problem.parts) - len(added)]
    return {
        "id": problem.id,
        "topic": problem.topic,
        "edition": problem.edition,
        "own": item.own,
        "points": item.points,
        "parts": {part.scaffolding.letter: part.points for part in own_parts},
        "added": [_stored(part) for part in added],
        "tolerance": item.tolerance,
        "source": problem.file.text,
        "tables": {name: _stored(table) for name, table in problem.tables.items()},
        "catalogues": {name: _stored(rows) for name, rows in problem.catalogues.items()},
        "image": problem.image and _stored(problem.image),
        "givens": _lists(problem, item.numbers),
        "keys": _lists(problem, item.keys),
    }


def _lists(problem: Problem, arrays: Values) -> dict[str, list[Any]]:
    return {
        name: [problem.words[code] for code in values.tolist()]
        if problem.quantities[name].kind.words
        else values.tolist()
        for name, values in arrays.items()
    }


def _arrays(problem: Problem, lists: dict[str, list[Any]], names: set[str], size: int) -> Values:
    arrays = {
        name: np.array(list(map(word_code, lists[name])) if quantity.kind.words else lists[name], np.float64)
        for name, quantity in problem.quantities.items()
        if name in names
    }
    if any(values.shape != (size,) or not np.isfinite(values).all() for values in arrays.values()):
        raise ValueError("givens or keys are missing")
    return arrays


def require_record(folder: Path) -> Path:
    if not (folder / RECORD).is_file():
        raise Refusal(f"{folder}: there is no {RECORD} here. Name the folder that `heatbank build` wrote.")
    return folder


def read_record(folder: Path) -> Record:
    path = require_record(folder) / RECORD
    return remembered_record(path.read_bytes(), path)


@lru_cache(maxsize=_RECORDS_REMEMBERED)
def remembered_record(content: bytes, path: Path) -> Record:
    """The desk asks for a term's records on page after page. Nothing changes a record once it is read."""
    return parse_record(content, path)


def _json(content: bytes) -> Any:
    """Pydantic's reader is much faster. Python's also takes a byte-order mark or a lone surrogate."""
    try:
        return from_json(content)
    except ValueError:
        return json.loads(content)


def parse_record(content: bytes, path: Path) -> Record:
    remedy = "Restore it from instructor/history or from a backup."
    try:
        data = _json(content)
    except (ValueError, RecursionError) as error:
        raise Refusal(f"{path}:{getattr(error, 'lineno', 1)}: the record is damaged. {remedy}") from error
    try:
        if data["format"] > FORMAT:
            raise Refusal(
                f"{path}: this record has format version {data['format']}, from a newer heatbank; "
                f"this one reads up to version {FORMAT}. Upgrade heatbank."
            )
        data = migrated(data)
        if data["edition"] > edition.EDITION:
            raise Refusal(
                f"{path}: this folder is marked by the rules of a newer heatbank. Upgrade heatbank."
            )
        return _record(data, path)
    except (LookupError, TypeError, ValueError, AttributeError) as error:
        cause = str(error).partition("\n")[0]
        raise Refusal(f"{path}: the record is damaged ({cause}). {remedy}") from error


def _item(entry: dict[str, Any], path: Path, settings: Settings, size: int) -> Item:
    """It gets its number from the sheets that hold it."""
    file = parse_yaml(entry["source"], f"{path}, {entry['id']}.yaml")
    tables = _restored(dict[str, Table], entry["tables"])
    catalogues = _restored(dict[str, Catalogue], entry["catalogues"])
    image = _restored(Image, entry["image"]) if entry.get("image") else None
    problem = read_problem(
        file, entry["id"], entry["topic"], tables, catalogues, int(entry["edition"]), image
    )
    if "parts" in entry:
        problem = as_assigned(
            with_parts(problem, entry["parts"]), None, entry["tolerance"], settings.tolerance
        )
    else:
        problem = as_assigned(problem, entry["points"], entry["tolerance"], settings.tolerance)
    problem = with_added_parts(problem, _restored(list[AddedPart], entry.get("added", [])), file.where())
    numbers = _arrays(problem, entry["givens"], set(problem.givens), size)
    keys = _arrays(problem, entry["keys"], {part.answer for part in problem.parts}, size)
    return Item(0, problem, entry["points"], entry["tolerance"], numbers, keys, entry["own"])


def _record(data: dict[str, Any], path: Path) -> Record:
    settings = _restored(Settings, data["assignment"])
    students = data["students"]
    pools = _restored(tuple[Pool, ...], data["pools"])
    sheets = _restored(tuple[Sheet, ...], data["sheets"])
    problems = {entry["id"]: _item(entry, path, settings, len(sheets)) for entry in data["problems"]}
    record = Record(
        settings=settings,
        seed=data["seed"],
        edition=int(data["edition"]),
        roster=_restored(Roster, data["roster"] | {"students": students}),
        left=frozenset(entry["id"] for entry in students if entry["left"]),
        stems={entry["id"]: entry["file"] for entry in students},
        pools=pools,
        items=numbered_items(problems, pools, sheets),
        sheets=sheets,
        held={entry["id"]: entry["sheet"] for entry in students if entry["sheet"] is not None},
        anonymous=data["anonymous"],
        open_sheets=data["open_sheets"],
        link_secret=data["links"]["secret"],
        link_base=data["links"]["base"],
        one_file=data.get("one_file", False),
    )
    _check_whole(record)
    return record if all(sheet.code for sheet in sheets) else with_codes(record)


def _check_whole(record: Record) -> None:
    rows = range(len(record.sheets))
    length = sum(pool.count for pool in record.pools)
    if not rows or any(len(record.items_on(row)) != length for row in rows):
        raise ValueError("a sheet lacks problems")
    unserved = not record.open_sheets and len(record.held) < len(record.students)
    if unserved or any(row not in rows for row in record.held.values()):
        raise ValueError("a student's sheet is missing")
