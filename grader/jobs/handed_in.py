"""Read a folder's submissions, and settle which sheet each student held."""

from collections.abc import Mapping, Sequence, Set
from dataclasses import replace
from pathlib import Path

from grader.course.finder import Finder
from grader.course.record import Record
from grader.course.student import Student
from grader.decoding.code_pages import check_encoding
from grader.jobs.last_run import HANDED_IN
from grader.jobs.quiz_reports import reports_as_tables
from grader.storage.filenames import file_stems
from grader.submissions.attempts import Review
from grader.submissions.collecting import Submissions, read_submissions
from grader.submissions.decisions import READ, read_decisions
from grader.submissions.labels import Labels
from grader.submissions.layout import Headers
from grader.submissions.sheet_check import SheetCheck
from grader.submissions.unlisted import students_named, unlisted_student


def handed_in(
    record: Record,
    paths: Mapping[str, Path],
    columns: Mapping[str, str],
    *,
    decisions: Path | None = None,
    encoding: str = "",
    markers_tables: Set[str] = frozenset(),
    as_typed: bool = False,
) -> tuple[Record, Submissions]:
    """`paths` are by the names that messages and decisions call them.

    The record comes back with what the submissions add to it, which is never stored.
    With `as_typed`, decisions on how to read an answer are left for the caller to apply.
    """
    if encoding:
        check_encoding(encoding)
    headers = Headers(Labels(list(record.part_points), record.ids_by_number), columns)
    with reports_as_tables(record, paths, headers, encoding) as tables:
        record, submissions = _read(
            tables.record, tables.paths, columns, decisions, encoding, markers_tables, as_typed
        )
    return record, submissions._replace(review=[*tables.review, *submissions.review])


def _read(
    record: Record,
    paths: Mapping[str, Path],
    columns: Mapping[str, str],
    decisions: Path | None,
    encoding: str,
    markers_tables: Set[str],
    as_typed: bool,
) -> tuple[Record, Submissions]:
    labels, ids = list(record.part_points), record.ids_by_number
    has_roster = any(student.number or student.login or student.email for student in record.students)
    if not record.students:
        headers = Headers(Labels(labels, ids), columns)
        named = students_named(list(paths.values()), headers, SheetCheck(record).codes, encoding)
        record = with_students(record, [*named, *_only_in_decisions(decisions, named, labels)])
    sheets = SheetCheck(record)
    decided = read_decisions(decisions, record.students, labels) if decisions else []
    submissions = read_submissions(
        paths,
        record.students,
        labels,
        columns,
        problem_ids=ids,
        sheets=sheets,
        decisions=[each for each in decided if not (as_typed and each.kind == READ)],
        encoding=encoding,
        has_roster=has_roster,
        markers_tables=markers_tables,
    )
    return replace(record, held=sheets.held), submissions


def markers_tables(root: Path, record: Record, paths: Mapping[str, Path]) -> set[str]:
    """The names of those that may give points. For an exam on paper, students hand in no files."""
    own, copies = (root / "instructor").resolve(), (root / HANDED_IN).resolve()
    return {
        name
        for name, path in paths.items()
        if record.settings.layout.is_exam
        or (path.resolve().is_relative_to(own) and not path.resolve().is_relative_to(copies))
    }


def _only_in_decisions(path: Path | None, named: Sequence[Student], labels: Sequence[str]) -> list[Student]:
    finder = Finder(named)
    ids = dict.fromkeys(each.student for each in read_decisions(path, (), labels)) if path else {}
    return [unlisted_student(id) for id in ids if id and not finder.find(id)]


def with_students(record: Record, students: Sequence[Student]) -> Record:
    """For versions that were built with no roster."""
    roster = replace(record.roster, students=tuple(students))
    return replace(record, roster=roster, stems=file_stems([student.id for student in students]))


def without_sheet(record: Record, overridden: Sequence[str], where: str) -> list[Review]:
    """A part's points cannot be set for a student until it is known which parts they had."""
    note = (
        "It is not known which sheet this student held, so their overrides were not used. "
        "Add a row with the student and the sheet's code to the submissions."
    )
    students = [id for id in dict.fromkeys(overridden) if id in record.rows and id not in record.held]
    return [Review("missing_sheet", where, student, "", "", note) for student in students]
