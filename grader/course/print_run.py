"""The copies of a record's sheets that are printed, and the order in which they leave the printer."""

import re
import unicodedata
from collections.abc import Iterable
from itertools import cycle, islice

from grader.course.finder import Finder
from grader.course.identity_columns import ROLE_OF
from grader.course.record import Handout, Record
from grader.course.student import Student
from grader.errors import Place, Refusal
from grader.tables.headers import plain

LARGE_PRINT = "-large-print"  # after a version's name, in its file's


def check_large_print(record: Record, where: Place) -> None:
    """Without a roster the names cannot be checked, and only their number matters."""
    if record.open_sheets and not record.students:
        return
    finder = Finder(record.students)
    for name in record.settings.layout.large_print:
        if len(finder.find(name)) != 1:
            raise Refusal(f"{where}: large_print: {finder.explain(name)} Give a student's id.")


def large_print_students(record: Record) -> list[str]:
    """The ids of those still in the class; or, where there is no roster, the names as they were written."""
    names = record.settings.layout.large_print
    if not (names and record.students):
        return list(dict.fromkeys(names))
    finder = Finder(record.students)
    return list(dict.fromkeys(id for name in names for id in finder.find(name) if id not in record.left))


def copies(record: Record) -> list[Handout]:
    """One for each file: the record's handouts, and after them any versions in large print."""
    students = large_print_students(record)
    if not record.open_sheets:
        return [each._replace(large_print=each.student.id in students) for each in record.handouts]
    if not record.sheets[0].version:
        # No two students hold the same sheet, so the first few are set aside for them.
        return [each._replace(large_print=each.row < len(students)) for each in record.handouts]
    enlarged = [each._replace(stem=each.stem + LARGE_PRINT, large_print=True) for each in record.handouts]
    return [*record.handouts, *(enlarged if students else ())]


def pile(record: Record) -> list[int]:
    """Places among the `copies`. Versions come in rotation, one for each student, with large print on top."""
    sheets = len(record.sheets)
    enrolled = [student for student in record.students if student.id not in record.left]
    if not record.open_sheets:
        return [record.rows[student.id] for student in in_print_order(record, enrolled)]
    if not record.sheets[0].version:
        return list(range(sheets))
    large = len(large_print_students(record))
    ordinary = len(enrolled) - large if enrolled else sheets
    return [*islice(cycle(range(sheets, 2 * sheets)), large), *islice(cycle(range(sheets)), ordinary)]


def in_print_order(record: Record, students: Iterable[Student]) -> list[Student]:
    if record.settings.layout.print_order == "roster":
        return list(students)
    return sorted(students, key=lambda each: (_sortable(each.section), *map(_sortable, _names(each))))


def _names(student: Student) -> tuple[str, str]:
    """The family name as far as the roster shows it, and the whole name."""
    for header, cell in student.cells.items():
        role = ROLE_OF.get(plain(header))
        if cell and (role == "last" or (role == "name" and "," in cell)):
            return cell.partition(",")[0], student.name
    return student.name.rpartition(" ")[2], student.name


def _sortable(text: str) -> list[str]:
    """Álvarez comes among the As, and section 2 before section 10."""
    letters = "".join(each for each in unicodedata.normalize("NFKD", text) if not unicodedata.combining(each))
    return [run.zfill(12) if run.isdigit() else run for run in re.findall(r"\d+|\D+", letters.casefold())]
