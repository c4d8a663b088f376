"""The class, from a plain list or from a learning system's export as it comes."""

import re
import unicodedata
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Literal, NamedTuple

from grader import limits
from grader.course.identity_columns import is_filler
from grader.course.student import Roster, Student
from grader.decoding.code_pages import of_roster
from grader.errors import Refusal
from grader.lms import enrolment
from grader.lms.grade_items import item_titles
from grader.lms.roster_columns import (
    IDENTIFIERS,
    NAME_AND_NUMBER,
    FoundBy,
    Taken,
    find_columns,
    header_score,
    with_header,
)
from grader.lms.system import RosterFormat
from grader.lms.systems import exporter_of, is_test_student
from grader.notices import Caution, Notice
from grader.tables.grid import Grid, Row
from grader.tables.headers import plain
from grader.tables.opening import read_grid

_PLAIN_LIST = RosterFormat(recognises=lambda headers, grid: True)
_FOOTER = re.compile(
    r"(?:grand )?total\b.*|(?:count|average|mean)(?:\W.*)?|\d+ (?:students|participants|rows|records)\b.*"
    r"|(?:exported|generated|printed|downloaded)\b.*|end of .*|# .*|endhissheet"
    r"|overall average|moyenne globale|gesamtdurchschnitt|promedio general",
    re.IGNORECASE,
)
# Google Classroom puts these under the header.
_ROWS_ABOUT_ITEMS = frozenset({"date", "points"})
_POINT_ZERO = re.compile(r"(?<=\d{3})\.0$")  # from a program that took the ids for decimals
_ROUNDED = re.compile(r"\d[.,]\d+E\+\d+", re.IGNORECASE)
_FAULTS_SHOWN = 20


class ColumnTaken(NamedTuple):
    role: str  # as in `--column ROLE=HEADER`, or lms_id or second_last
    header: str
    found_by: FoundBy


class LeftOut(NamedTuple):
    row: int
    id: str  # empty if the row has none
    name: str
    reason: Literal["staff", "not enrolled", "test student"]
    cell: str  # the role or status that says so


@dataclass(frozen=True)
class RosterRead(Notice):
    """How a roster was understood, for the instructor to check."""

    file: str
    lms: str
    students: int
    columns: tuple[ColumnTaken, ...]
    unread: tuple[str, ...]  # the other headers, but for those of grade items
    left_out: tuple[LeftOut, ...]
    listed_again: tuple[str, ...]  # the ids of those with several rows, as for several sections


@dataclass(frozen=True)
class NoNames(Caution):
    file: str
    unread: tuple[str, ...]


class RosterReading(NamedTuple):
    roster: Roster
    report: RosterRead

    @property
    def notices(self) -> tuple[Notice, ...]:
        if any(student.name for student in self.roster.students):
            return (self.report,)
        return self.report, NoNames(self.report.file, self.report.unread)


class _Entry(NamedTuple):
    student: Student
    row: Row


def examine_roster(path: Path, columns: Mapping[str, str] = {}, encoding: str = "") -> RosterReading:
    """`columns` names the header for any of `roster_columns.ROLES`; an empty one means no column."""
    grid = read_grid(path, lambda cells: header_score(cells, columns), provenance=of_roster(encoding))
    grid = with_header(grid)
    system = exporter_of(grid)
    format = system.roster if system else _PLAIN_LIST
    grid = format.as_class_list(grid)
    taken = find_columns(grid, format, columns)
    _check_identifiers(grid, taken)
    entries, left_out = _sort_rows(grid, taken, format)
    if not entries:
        raise Refusal(_why_nobody(grid, left_out))
    if len(entries) > limits.STUDENTS:
        raise Refusal(
            f"{grid.name}: more than {limits.STUDENTS:,} students, which is the limit. Split the class."
        )
    lms = system.name if system else ""
    students = tuple(_with_all_sections(rows) for rows in entries.values())
    roster = Roster(students, lms, tuple(grid.header.cells), format.item_points(grid))
    used = {each.column for each in taken.values()}
    items = item_titles(system, roster) if system else {}
    unread = [
        column for column, header in enumerate(roster.headers) if column not in used and header not in items
    ]
    report = RosterRead(
        file=grid.name,
        lms=lms,
        students=len(students),
        columns=tuple(
            ColumnTaken(role, grid.title(each.column), each.found_by)
            for role, each in sorted(taken.items(), key=lambda pair: pair[1].column)
        ),
        unread=tuple(map(grid.title, unread)),
        # Someone who dropped one section and joined another is in the class.
        left_out=tuple(person for person in left_out if person.id not in entries),
        listed_again=tuple(id for id, rows in entries.items() if len(rows) > 1),
    )
    return RosterReading(roster, report)


def _check_identifiers(grid: Grid, taken: Mapping[str, Taken]) -> None:
    if taken.keys() & set(IDENTIFIERS):
        return
    if "name" in taken and any(
        NAME_AND_NUMBER.fullmatch(row.cells[taken["name"].column]) for row in grid.rows
    ):
        return
    headers = ", ".join(grid.title(column) for column in range(len(grid.header.cells))[:12])
    remedy = 'Head one "student", or name it with --column student=HEADER.'
    if not taken.keys() & {"name", "first", "last"}:
        remedy += " Give the names with --column name=HEADER, or with first= and last=."
    where = grid.where(grid.header) if grid.header.number else grid.name
    raise Refusal(f"{where}: no column of student numbers, logins or emails among {headers[:300]}. {remedy}")


def _why_nobody(grid: Grid, left_out: Sequence[LeftOut]) -> str:
    if said := next((person.cell for person in left_out if person.cell), ""):
        return (
            f'{grid.name}: there are no students, only staff and people who are not enrolled ("{said}"). '
            "To take everyone, add --column role= --column status=."
        )
    return f"{grid.name}: there are no students under the header. Add a row for each."


def _sort_rows(
    grid: Grid, taken: Mapping[str, Taken], format: RosterFormat
) -> tuple[dict[str, list[_Entry]], list[LeftOut]]:
    """Each student's rows by id, and the people who are not students."""
    entries: dict[str, list[_Entry]] = {}
    left_out, faults = [], []
    for row in grid.rows:
        if row.fault:
            faults.append(f"{grid.where(row)}: {row.fault}")
            continue
        entry = _Entry(_student(grid, row, taken, format), row)
        if _is_no_person(entry) or format.is_no_person(row):
            continue
        earlier = entries.get(entry.student.id, [])
        if person := _left_out(grid, entry, taken):
            left_out.append(person)
        elif fault := _fault(entry.student):
            faults.append(f"{grid.where(row)}: {fault}")
        elif earlier and not _is_listed_again(earlier[0], entry):
            faults.append(
                f"{grid.name}, row {earlier[0].row.number} and row {row.number}: the id "
                f'"{entry.student.id}" appears twice. Delete one row, or correct its id.'
            )
        else:
            entries.setdefault(entry.student.id, []).append(entry)
    if len(faults) > _FAULTS_SHOWN:
        faults[_FAULTS_SHOWN:] = [f"… and {len(faults) - _FAULTS_SHOWN} more."]
    if faults:
        raise Refusal("\n".join(faults))
    return entries, left_out


def _student(grid: Grid, row: Row, taken: Mapping[str, Taken], format: RosterFormat) -> Student:
    def text(role: str) -> str:
        cell = row.cells[taken[role].column] if role in taken else ""
        return " ".join(unicodedata.normalize("NFC", cell).split())

    def cell(role: str) -> str:
        return _POINT_ZERO.sub("", text(role).strip("\u200b"))

    def identifier(role: str) -> str:
        """A word such as "nan" is no filler for a student called Nan."""
        found = cell(role)
        if not (found and is_filler(found)):
            return found
        names = f"{text('name')} {text('first')} {text('last')}".casefold().split()
        return found if found.isalpha() and found.casefold() in names else ""

    name, number, login, email = text("name"), identifier("student"), identifier("login"), identifier("email")
    if both := NAME_AND_NUMBER.fullmatch(name):
        name, number = both["name"], number or both["number"]
    if "@" not in email and (number or login):
        email = ""  # a remark, such as "ask the office"
    if not (number or login or email or cell("lms_id")) and len(cell("student")) > 1:
        number = "" if any(map(str.isalpha, cell("student"))) else cell("student")  # odd, but all there is
    identity = [each.column for role, each in taken.items() if role not in ("role", "status")]
    student = format.tidy(
        Student(
            id="",
            name=name,
            number=number,
            login=login,
            email=email,
            section=text("section"),
            lms_id=identifier("lms_id"),
            cells={grid.header.cells[column]: row.cells[column] for column in sorted(identity)},
        )
    )
    return replace(
        student,
        id=student.number or student.login or student.email or student.lms_id,
        name=_whole_name(student.name, text("first"), f"{text('last')} {text('second_last')}".strip()),
    )


def _whole_name(name: str, first: str, last: str) -> str:
    """Beside one half of a name, a column headed "Name" holds either the other half or both."""
    if (first and last) or not name:
        return f"{first} {last}".strip()
    words = set(name.replace(",", " ").split())
    if first and not (set(first.split()) < words):
        return f"{first} {name}"
    if last and not (set(last.split()) < words):
        return f"{name} {last}"
    return name


def _is_no_person(entry: _Entry) -> bool:
    """A ruling, a total or a footer."""
    student = entry.student
    filled = [cell for cell in entry.row.cells if cell]
    if not (student.id or student.name) or not any(map(plain, filled)):
        return True
    if plain(student.name) == "pointspossible":
        return True
    if not student.id and plain(filled[0]) in _ROWS_ABOUT_ITEMS:
        return True
    stands_apart = len(filled) == 1 or not student.id or filled[0].lower() == "total"
    return stands_apart and bool(_FOOTER.fullmatch(filled[0]))


def _left_out(grid: Grid, entry: _Entry, taken: Mapping[str, Taken]) -> LeftOut | None:
    student, row = entry
    if is_test_student(student):
        return LeftOut(row.number, student.id, student.name, "test student", "")
    if "role" in taken and enrolment.is_staff(role := row.cells[taken["role"].column]):
        return LeftOut(row.number, student.id, student.name, "staff", role)
    if "status" in taken:
        column = taken["status"].column
        if enrolment.has_left(grid.header.cells[column], row.cells[column]):
            said = f"{grid.title(column)}: {row.cells[column]}"
            return LeftOut(row.number, student.id, student.name, "not enrolled", said)
    return None


def _fault(student: Student) -> str:
    if not student.id:
        return f"{student.name[:100]} has no student number, login or email. Give one, or delete the row."
    if _ROUNDED.fullmatch(student.id):
        return (
            f'a spreadsheet has rounded the student number to "{student.id}". '
            "Use the file as it was exported, or format the column as text and enter the numbers again."
        )
    return ""


def _is_listed_again(first: _Entry, second: _Entry) -> bool:
    """The same person, as for a lecture and a lab. A mere copy of a row may have overwritten someone."""
    same_person = replace(first.student, section="", cells={}) == replace(
        second.student, section="", cells={}
    )
    return same_person and bool(first.student.name) and first.row.cells != second.row.cells


def _with_all_sections(entries: Sequence[_Entry]) -> Student:
    if len(entries) == 1:
        return entries[0].student
    sections = dict.fromkeys(entry.student.section for entry in entries if entry.student.section)
    return replace(entries[0].student, section=" and ".join(sections))
