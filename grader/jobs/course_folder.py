"""A course's folder: its assignments, where each is built, and how far each has come."""

import os
import re
from collections.abc import Iterator
from dataclasses import dataclass
from enum import Enum
from functools import lru_cache
from pathlib import Path

from grader.course.record_file import read_record
from grader.errors import Refusal
from grader.jobs.accepting import not_accepted
from grader.jobs.composing import read_draft
from grader.jobs.files import GRADES
from grader.jobs.grade_file import read_grades, read_review
from grader.jobs.last_run import LAST_RUN
from grader.jobs.planning import differs_from_build
from grader.jobs.returning import is_written
from grader.problem import shelf
from grader.storage.filenames import RECORD
from grader.yamlfiles.editing import data_of
from grader.yamlfiles.parsing import read_text


@dataclass(frozen=True)
class CourseEntry:
    name: str
    title: str
    file: Path | None  # None for a built folder whose assignment is kept elsewhere
    folder: Path  # where it is built, or will be

    @property
    def is_built(self) -> bool:
        return (self.folder / RECORD).is_file()

    @property
    def has_submissions(self) -> bool:
        return (self.folder / LAST_RUN).is_file()


class Stage(Enum):
    faulty = "faulty"
    empty = "empty"  # it has no problems yet
    composed = "composed"
    changed = "changed"  # since it was built
    handed_out = "handed out"
    in_review = "in review"
    marked = "marked"  # its files are yet to be written
    graded = "graded"


@dataclass(frozen=True)
class State:
    stage: Stage
    problems: int = 0
    due: str = ""
    students: int = 0
    graded: int = 0
    mean: float | None = None  # per cent
    to_review: int = 0
    fault: str = ""


def is_within(path: Path, root: Path) -> bool:
    """Whether it is in the folder once every link has been followed."""
    return path.resolve().is_relative_to(root.resolve())


def course_entries(root: Path) -> list[CourseEntry]:
    """`hw1.yaml` is built in `hw1`, or in the folder that holds a record with its title."""
    inside = list(_listed(root, root))
    built = [path for path in (root, *inside) if (path / RECORD).is_file() and is_within(path / RECORD, root)]
    files = [file for folder in dict.fromkeys([root, *built]) for file in _assignment_files(folder, root)]
    folders = {file: file.with_suffix("") for file in files}
    unclaimed = [folder for folder in built if folder not in folders.values()]
    for file in files:
        if folders[file] not in built and (found := _built_from(file, files, unclaimed)):
            folders[file] = found
            unclaimed.remove(found)
    entries = [
        CourseEntry(file.stem if file.parent == root else folder.name, _title(file), file, folder)
        for file, folder in folders.items()
        if is_within(folder, root)
    ]
    entries += [CourseEntry(folder.name, _built_title(folder), None, folder) for folder in unclaimed]
    distinct = {entry.name: entry for entry in reversed(entries)}
    return sorted(distinct.values(), key=lambda entry: _in_natural_order(entry.name))


def _in_natural_order(name: str) -> str:
    return re.sub(r"\d+", lambda digits: digits[0].zfill(12), name.casefold())


def _listed(folder: Path, root: Path) -> Iterator[Path]:
    for path in sorted(folder.iterdir()):
        if not path.name.startswith(".") and os.access(path, os.R_OK) and is_within(path, root):
            yield path


def _assignment_files(folder: Path, root: Path) -> list[Path]:
    files = (path for path in _listed(folder, root) if path.suffix.lower() in shelf.SUFFIXES)
    return [file for file in files if file.is_file() and _title(file)]


def _title(file: Path) -> str:
    """Empty for a file that is no assignment."""
    status = file.stat()
    return _title_of_version(file, status.st_mtime_ns, status.st_size, status.st_ino)


@lru_cache(maxsize=256)
def _title_of_version(file: Path, *version: int) -> str:
    if not shelf.is_assignment(file):
        return ""
    try:
        return str(data_of(read_text(file)).get("title") or file.stem)
    except Refusal:
        return file.stem


def _built_title(folder: Path) -> str:
    try:
        return read_record(folder).settings.title
    except Refusal:
        return folder.name


def _built_from(file: Path, files: list[Path], unclaimed: list[Path]) -> Path | None:
    is_alone = [other for other in files if other.parent == file.parent] == [file]
    if is_alone and file.parent in unclaimed:
        return file.parent
    same_title = [folder for folder in unclaimed if _built_title(folder) == _title(file)]
    return same_title[0] if len(same_title) == 1 else None


def state_of(entry: CourseEntry) -> State:
    try:
        return _built_state(entry) if entry.is_built else _draft_state(entry)
    except Refusal as refusal:
        return State(Stage.faulty, fault=str(refusal))


def _draft_state(entry: CourseEntry) -> State:
    assert entry.file
    draft = read_draft(entry.file)
    if draft.fault:
        raise Refusal(draft.fault)
    stage = Stage.composed if draft.choices else Stage.empty
    return State(stage, len(draft.choices), draft.details["due"])


def _built_state(entry: CourseEntry) -> State:
    root = entry.folder
    record = read_record(root)
    written = is_written(root)
    grades = read_grades(root / GRADES, record) if written and record.students else {}
    shares = [grade.share for grade in grades.values() if grade.share is not None]
    to_review = len(not_accepted(root, read_review(root))) if written else 0
    if entry.file and differs_from_build(entry.file, record):
        stage = Stage.changed
    elif written:
        stage = Stage.in_review if to_review else Stage.graded
    else:
        stage = Stage.marked if entry.has_submissions or (root / GRADES).exists() else Stage.handed_out
    return State(
        stage,
        problems=len(record.sheets[0].problems),
        due=record.settings.due,
        students=len(record.students) - len(record.left),
        graded=len(grades),
        mean=100 * sum(shares) / len(shares) if shares else None,
        to_review=to_review,
    )
