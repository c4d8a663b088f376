"""Find problems by id, topic or word, without the cost of loading them."""

import re
from collections.abc import Mapping, Sequence
from functools import cache
from pathlib import Path
from typing import Literal, NamedTuple

from grader import shipped
from grader.errors import Refusal, suggest
from grader.problem.syllabus import read_chapters, topic_rank
from grader.yamlfiles.parsing import parse_yaml, read_text

SUFFIXES = (".yaml", ".yml")
_MISNAMED = re.compile(r"(?i).+\.ya?ml\.(txt|rtf|docx?)")  # as Notepad, TextEdit and Word save it
_MOST_NAMED = 5
_TOP_KEY = re.compile(r"(?m)^(\w+):")


class Entry(NamedTuple):
    id: str
    topic: str
    title: str
    level: str
    book: Mapping[str, int]
    text: str


def problem_files(bank: Path) -> list[Path]:
    """A bank's problem files, without assignments and their settings. A link out of it is refused."""
    return list(_unchanging_files_in(bank)) if bank == shipped.PROBLEMS else _files_in(bank)


@cache
def _unchanging_files_in(bank: Path) -> list[Path]:
    return _files_in(bank)


def _files_in(bank: Path) -> list[Path]:
    found = []
    for path in sorted(bank.rglob("*")):
        if path.suffix.lower() in SUFFIXES and not _is_hidden(path, bank) and path.is_file():
            if path.is_symlink() and not path.resolve().is_relative_to(bank.resolve()):
                raise Refusal(f"{path}: this is a link to a file outside its bank. Copy the file in.")
            if bank == shipped.PROBLEMS or not (is_assignment(path) or _is_shared_settings(path)):
                found.append(path)
    return found


def index(banks: Sequence[Path] = ()) -> dict[str, Path]:
    """Every problem's file by id. Earlier banks hide later ones, and all hide the built-in bank."""
    found: dict[str, Path] = {}
    for bank in (*banks, shipped.PROBLEMS):
        own: dict[str, Path] = {}
        for path in problem_files(bank):
            if own.setdefault(path.stem, path) != path:
                raise Refusal(f'{path}: {own[path.stem]} has the id "{path.stem}" too. Rename one of them.')
        found = own | found
    return found


def find(name: str, banks: Sequence[Path] = ()) -> Path:
    """The file of a problem given by id or by path."""
    if Path(name).suffix.lower() in SUFFIXES:
        return Path(name)
    files = index(banks)
    if name not in files:
        raise Refusal(f'There is no problem "{name}".{suggest(name, files)} `heatbank list` shows them all.')
    return files[name]


def bank_faults(bank: Path) -> list[str]:
    """Why a folder holds fewer problems than its owner thinks."""
    misnamed = [
        path
        for path in sorted(bank.rglob("*"))
        if _MISNAMED.fullmatch(path.name) and not _is_hidden(path, bank) and path.is_file()
    ]
    faults = [
        f"{path}: this is not read, because a problem's name ends in .yaml. Rename it to {path.stem}; "
        "your file manager may be hiding the last ending."
        for path in misnamed[:_MOST_NAMED]
    ]
    if not faults and not problem_files(bank):
        faults.append(f"{bank}: there is no problem file here. Their names end in .yaml.")
    return faults


def _is_hidden(path: Path, bank: Path) -> bool:
    return any(name.startswith(".") for name in path.relative_to(bank).parts)


def kind_of_file(keys: object) -> Literal["problem", "assignment"] | None:
    """What a file is, by the mapping at its top. A draft may be neither yet."""
    if not isinstance(keys, dict):
        return None
    if "solution" in keys or ("parts" in keys and "problems" not in keys):
        return "problem"
    return "assignment" if "problems" in keys else None


def is_assignment(path: Path) -> bool:
    """A file that cannot be read is not one: whoever loads it says what is wrong with it."""
    text = ""
    try:
        text = read_text(path)
        keys = parse_yaml(text, str(path)).data if "problems" in text else None
    except Refusal:
        keys = dict.fromkeys(_TOP_KEY.findall(text))
    return kind_of_file(keys) == "assignment"


def _is_shared_settings(path: Path) -> bool:
    """A course's settings have none of the keys that even the draft of a problem starts with."""
    try:
        keys = set(_TOP_KEY.findall(read_text(path)))
    except Refusal:
        return False
    return bool(keys) and not keys & {"title", "statement", "given", "solution", "parts"}


def entries(banks: Sequence[Path] = ()) -> list[Entry]:
    found = filter(None, map(entry_of, index(banks).values()))
    return sorted(found, key=lambda entry: (topic_rank(entry.topic), entry.topic, entry.id))


def entry_of(path: Path) -> Entry | None:
    """None for a draft that has no keys yet."""
    text = read_text(path)
    # Title, level and book stand first in a built-in file, so the rest need not be parsed.
    built_in = path.is_relative_to(shipped.PROBLEMS)
    data = parse_yaml(text.partition("\ngiven:")[0] if built_in else text, str(path)).data
    if not isinstance(data, dict):
        return None
    topic = (path if built_in else path.resolve()).parent.name
    title, level = str(data.get("title", "")), str(data.get("level", "routine"))
    return Entry(path.stem, topic, title, level, read_chapters(data.get("book")), text)
