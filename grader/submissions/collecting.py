"""Everything that was handed in, from tables, folders and zips, by student and part."""

import gc
from collections import Counter
from collections.abc import Iterator, Mapping, Sequence, Set
from contextlib import contextmanager
from dataclasses import dataclass
from pathlib import Path
from typing import NamedTuple

from grader.course.finder import Finder
from grader.course.student import Student
from grader.errors import Refusal
from grader.notices import Notice
from grader.submissions.attempts import Answer, Attempt, Review, merge
from grader.submissions.decisions import Decision, Decisions
from grader.submissions.hand_ins import HandIn, HandInReader, without_working
from grader.submissions.labels import Labels
from grader.submissions.layout import Headers
from grader.submissions.sheet_check import SheetCheck
from grader.submissions.strays import mark_strays
from grader.submissions.uploads import uploads
from grader.submissions.verification import unverified, verified, without_roster
from grader.submissions.worksheets import Worksheets


class Submissions(NamedTuple):
    answers: dict[str, dict[str, Answer]]  # for everyone who handed in, in roster order; no blanks
    review: list[Review]
    attempts: dict[str, list[Attempt]]  # what `answers` were merged from, in the order of files and rows
    files: list[HandIn]  # graded or not
    notices: list[Notice]


@dataclass(frozen=True)
class WorkingPassedOver(Notice):
    """Pictures and documents beside a student's graded answers."""

    files: int


@contextmanager
def _without_cycle_collection() -> Iterator[None]:
    """A large class is a million small objects, which Python would search for cycles again and again."""
    was_enabled = gc.isenabled()
    gc.disable()
    try:
        yield
    finally:
        if was_enabled:
            gc.enable()


@_without_cycle_collection()
def read_submissions(
    paths: Sequence[Path] | Mapping[str, Path],
    students: Sequence[Student],
    labels: Sequence[str],
    columns: Mapping[str, str] = {},
    *,
    problem_ids: Sequence[str] = (),
    sheets: SheetCheck | None = None,
    decisions: Sequence[Decision] = (),
    encoding: str = "",
    has_roster: bool = True,
    markers_tables: Set[str] = frozenset(),
) -> Submissions:
    """`columns` names the header for a role (student, email, time, part, answer, unit, sheet) or a part.

    Without a roster, no uploader can be checked. The files then share a row of the review.
    `markers_tables` names the paths that may give points.
    """
    finder, decided = Finder(students), Decisions(decisions)
    headers = Headers(Labels(labels, problem_ids), columns)
    named = paths if isinstance(paths, Mapping) else by_name(paths)
    worksheets = Worksheets(named, finder, encoding)
    named = {name: path for name, path in named.items() if name not in worksheets.files}
    codes = sheets.codes if sheets else {}
    reader = HandInReader(headers, finder, decided, codes, encoding, worksheets, markers_tables)
    files = [file for name, path in named.items() for file in _read_path(path, name, reader)]
    headers.check_all_met()

    claimed: dict[str, list[Attempt]] = {}
    for file in files:
        for student, attempt in file.attempts:
            claimed.setdefault(student, []).append(attempt)
    review, passed_over = without_working(files)
    if not claimed and not any(item.kind == "conflicting_identity" for item in review):
        raise Refusal(
            f"{', '.join(list(named)[:5])}: no answers to grade. Fill in the table and save it, "
            f"or give the file that students' answers went to.{first_notes(review)}"
        )
    attempts, set_aside = verified(claimed, finder)
    review += set_aside
    if decided:
        _read_as_decided(attempts, decided)
    if sheets:
        attempts = sheets.sift(attempts, decided)
        review += sheets.review
    answers, doubted = {}, []
    for student, own in attempts.items():
        answers[student], repeats = merge(student, own)
        doubted += unverified(student, own, finder)
        review += repeats
    notices: list[Notice] = [*decided.unused(), *worksheets.notices()]
    review += doubted if has_roster else without_roster(doubted)
    if passed_over:
        notices.append(WorkingPassedOver(passed_over))
    return Submissions(answers, review, attempts, files, notices)


def first_notes(review: list[Review]) -> str:
    return "".join(f"\n{item.where}: {item.note}" for item in review[:5])


def by_name(paths: Sequence[Path]) -> dict[str, Path]:
    """Each path once, by its last name, or by the whole of it where two share that."""
    distinct = {path.resolve(): path for path in paths}.values()
    counts = Counter(path.name for path in distinct)
    return {path.name if path.name and counts[path.name] == 1 else path.as_posix(): path for path in distinct}


def _read_path(path: Path, name: str, reader: HandInReader) -> list[HandIn]:
    files = [reader.read(upload, name) for upload in uploads(path, name, reader.encoding)]
    # A single file that a system has named is one student's, and must not stop the others.
    is_one_upload = any(file.uploader.signed_in and not file.uploader.download for file in files)
    if not (is_one_upload or any(file.knows_a_student for file in files)):
        raise Refusal(
            f"{name}: no answers from any student on the roster. Check that it belongs to this class and "
            f"assignment.{first_notes([item for file in files for item in file.review])}"
        )
    mark_strays(files, name)
    return files


def _read_as_decided(attempts: Mapping[str, list[Attempt]], decisions: Decisions) -> None:
    for student, own in attempts.items():
        for attempt in own:
            attempt.answers.update(decisions.read(student, attempt.answers))
