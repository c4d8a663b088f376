"""Which column of a roster holds what: as the instructor says, else by its header, else by its cells."""

import re
from collections.abc import Callable, Mapping, Sequence
from typing import Literal, NamedTuple

from grader.course.identity_columns import IDENTITY, ROLE_OF, SOMEONE_ELSE, is_address, is_filler
from grader.errors import Refusal, suggest
from grader.lms import cell_kinds, enrolment
from grader.lms.system import RosterFormat
from grader.tables.grid import Grid, Row
from grader.tables.headers import check_roles, find_named, plain, unaccented

ROLES = (*IDENTITY, "role", "status")
IDENTIFIERS = ("student", "login", "email", "lms_id")

NAME_AND_NUMBER = re.compile(r"(?P<name>\D+) \((?P<number>[A-Za-z]*\d{5,})\)")  # in one cell

FoundBy = Literal["option", "header", "cells"]

_WIDER_THAN_A_TITLE = 3  # cells
_SAMPLE = 500  # rows that show what a column holds
_NO_PERSON = re.compile(r"course|section|class|file|user|login|program|major|school|dep|site|item|assign")
_NO_STUDENT_NUMBER = re.compile(
    r"phone|mobile|tel|handy|movil|portable|zip|post|plz|birth|dob|(?<!candi)date|time|zeit|fecha|crn|course|class"
    r"|section|term|score|point|grade|total|session|ssn|pass|token|canvas"
)
# Headers that are built from the usual words, such as "Legal First Name".
_HEADER_WORDS = {
    "first": re.compile(r"\b(?:first|given) ?(?:names?|middle)|\bstudent first$|\bfname\b|\bprenom|vorname"),
    "last": re.compile(r"\b(?:last|family|sur) ?name|\bstudent last$|\blname\b|\bapellido|nachname"),
    "name": re.compile(r"\b(?:name|student|etudiante?|alumn[oa]|estudiante|teilnehmer(?: ?in)?)$"),
}
_SECOND_SURNAME = re.compile(r"segundoapellido|apellidomaterno|apellido2|second(?:surname|lastname)")
_YEARS_OF_STUDY = re.compile(r"fresh|soph|junior|senior|grad|first.year|(?:fr|so|jr|sr)$", re.IGNORECASE)


class Taken(NamedTuple):
    column: int
    found_by: FoundBy


def header_score(cells: Sequence[str], named: Mapping[str, str]) -> int:
    """Known headers count most. Without any, the header is the first row that is more than a title."""
    filled = [cell for cell in cells if cell]
    width = min(len(filled), _WIDER_THAN_A_TITLE)
    if any(map(is_address, filled)):
        return width
    known = ROLE_OF.keys() | {plain(header) for header in named.values() if header}
    return _WIDER_THAN_A_TITLE * len({plain(cell) for cell in filled} & known) + width


def with_header(grid: Grid) -> Grid:
    """A list that starts with a student gets an empty header, so that the student is not lost."""
    first_row = grid.header.cells
    if any(is_address(cell) or cell_kinds.are_student_numbers([cell]) for cell in first_row):
        has_header = not any(map(is_address, first_row)) and any(plain(c) in ROLE_OF for c in first_row)
        if not has_header:
            # Rows above it are titles, unless they are as wide: then they are students too.
            above = [row for row in grid.above if len(row.cells) == len(first_row)]
            rows = [*(row for row in above if sum(map(bool, row.cells)) > 1), grid.header, *grid.rows]
            return grid._replace(header=Row(0, [""] * len(first_row)), rows=rows)
    return grid


def find_columns(grid: Grid, format: RosterFormat, named: Mapping[str, str]) -> dict[str, Taken]:
    """The column of each role. In `named`, an empty header says that no column has the role."""
    check_roles(named, ROLES)
    search = _Search(grid, closed={role for role, header in named.items() if not header})
    search.as_named({role: header for role, header in named.items() if header})
    search.as_the_system_has_them(format)
    search.by_known_headers()
    search.identifiers_by_cells()
    search.enrolment_by_cells()
    search.names_by_header_words()
    search.second_surname()
    search.names_by_cells()
    return search.taken


class _Search:
    def __init__(self, grid: Grid, closed: set[str]) -> None:
        self.grid = grid
        self.taken: dict[str, Taken] = {}
        self.closed = closed  # roles that are not looked for
        self.free = dict(enumerate(grid.header.cells))  # the headers of the columns that have no role
        self.rows = [row for row in grid.rows[:_SAMPLE] if not row.fault]

    def cells(self, column: int) -> list[str]:
        return [row.cells[column] for row in self.rows if not is_filler(row.cells[column])]

    def wants(self, role: str) -> bool:
        return role not in self.taken and role not in self.closed

    def take(self, role: str, column: int | None, found_by: FoundBy) -> None:
        if column is not None and self.wants(role):
            self.taken[role] = Taken(column, found_by)
            self.free.pop(column, None)

    def headed(self, name: str) -> int | None:
        return next((column for column, header in self.free.items() if plain(header) == name), None)

    def holding(self, test: Callable[[Sequence[str]], bool]) -> list[int]:
        """The free columns about the student whose cells pass the test, with a cell in most rows."""
        return [
            column
            for column, header in self.free.items()
            if not SOMEONE_ELSE.search(header)
            and 2 * len(cells := self.cells(column)) >= len(self.rows)
            and test(cells)
        ]

    def as_named(self, named: Mapping[str, str]) -> None:
        titles = self.grid.header.cells
        if not any(titles):
            titles = [self.grid.title(column) for column in range(len(titles))]  # A, B, C
        for role, wanted in named.items():
            if (column := find_named(titles, wanted)) is None:
                where = self.grid.where(self.grid.header)
                raise Refusal(f'{where}: no column is headed "{wanted}".{suggest(wanted, titles)}')
            self.take(role, column, "option")

    def as_the_system_has_them(self, format: RosterFormat) -> None:
        for role, name in format.own_columns({plain(header) for header in self.free.values()}).items():
            self.take(role, self.headed(name), "header")
        for column in list(self.free):
            if format.is_no_identifier(self.cells(column)):
                del self.free[column]

    def by_known_headers(self) -> None:
        if (lone := self.headed("student")) is not None:
            self.take("name" if self._student_holds_names(lone) else "student", lone, "header")
        for role, names in IDENTITY.items():
            columns = [column for name in names if (column := self.headed(name)) is not None]
            believable = [column for column in columns if not self._belies_its_header(role, column)]
            filled = [column for column in believable if self.cells(column)]
            self.take(role, next(iter(filled or believable), None), "header")
        if "email" in self.taken and self.taken["email"].found_by == "header":
            column = self.taken["email"].column
            cells = self.cells(column)
            if cells and not any("@" in cell for cell in cells):
                del self.taken["email"]
                if cell_kinds.are_distinct(cells):  # the part before the @
                    self.take("login", column, "cells")

    def _student_holds_names(self, column: int) -> bool:
        """Beside a column of ids, a lone "Student" holds names."""
        roles = {ROLE_OF.get(plain(header)) for other, header in self.free.items() if other != column}
        roles |= self.taken.keys()
        cells = self.cells(column)
        if cells and all(map(NAME_AND_NUMBER.fullmatch, cells)):
            return True
        if roles & {"name", "last"} or any(re.search(r"[\d@]", cell) for cell in cells):
            return False
        mostly_spaced = 2 * sum(" " in cell for cell in cells) > len(cells)
        has_other_key = roles & {"login", "email"} or self.holding(_identify)
        return "student" in roles or bool(has_other_key and mostly_spaced)

    def _belies_its_header(self, role: str, column: int) -> bool:
        name, cells = plain(self.free[column]), self.cells(column)
        if role == "section" and name == "class":
            # In a registrar's list, "Class" is the year of study.
            beside = {plain(header) for header in self.grid.header.cells} & {"registrationstatus", "level"}
            return bool(beside) or any(_YEARS_OF_STUDY.match(cell) for cell in cells)
        if role == "student" and name == "id" and column == 0 and len(self.grid.header.cells) > 3:
            # Microsoft Forms starts with a counter and two times, in any language.
            return cell_kinds.are_times(self.cells(1)) and cell_kinds.are_times(self.cells(2))
        if role == "student" and name in ("code", "variant"):
            return not cell_kinds.are_distinct(cells)  # the course's code
        return role in ("first", "last") and cell_kinds.are_times(cells)

    def identifiers_by_cells(self) -> None:
        addresses = self.holding(lambda cells: cell_kinds.are_addresses(cells) and _identify(cells))
        self.take("email", next(iter(addresses), None), "cells")
        numbers = [
            column
            for column in self.holding(cell_kinds.are_student_numbers)
            if not _NO_STUDENT_NUMBER.search(plain(self.free[column]))
        ]
        if len(numbers) == 1:
            self.take("student", numbers[0], "cells")

    def enrolment_by_cells(self) -> None:
        for column, header in list(self.free.items()):
            if enrolment.ROLE_HEADER.fullmatch(plain(header)):
                self.take("role", column, "header")
        self.take("role", next(iter(self.holding(enrolment.are_roles)), None), "cells")
        statuses = [
            column
            for column, header in self.free.items()
            if enrolment.are_statuses(header, self._all_cells(column))
        ]
        # Of several, the one that says that someone has left.
        telling = [
            column
            for column in statuses
            if any(enrolment.has_left(self.free[column], cell) for cell in self._all_cells(column))
        ]
        self.take("status", next(iter(telling or statuses), None), "header")

    def _all_cells(self, column: int) -> list[str]:
        return list({row.cells[column] for row in self.grid.rows} - {""})

    def _could_be_names(self) -> list[int]:
        columns = self.holding(cell_kinds.could_be_names)
        return [column for column in columns if not _NO_PERSON.search(plain(self.free[column]))]

    def names_by_header_words(self) -> None:
        if "name" in self.taken and not self._name_is_one_word():
            return
        for role, pattern in _HEADER_WORDS.items():
            if role == "name" and {"first", "last"} <= self.taken.keys():
                return
            for column in self._could_be_names():
                if pattern.search(re.sub(r"[\W_]+", " ", unaccented(self.free[column])).strip()):
                    self.take(role, column, "header")

    def _name_is_one_word(self) -> bool:
        """Then "Name", "Nom" or "Nombre" heads half of the names, and the other half is elsewhere."""
        cells = self.cells(self.taken["name"].column)
        return 2 * sum(len(cell.split()) == 1 and cell.istitle() for cell in cells) > len(cells)

    def second_surname(self) -> None:
        columns = [column for column, header in self.free.items() if _SECOND_SURNAME.fullmatch(plain(header))]
        if "last" in self.taken and columns:
            self.take("second_last", columns[0], "header")

    def names_by_cells(self) -> None:
        """Any column of words could hold names, so it takes the emails' word or the look of full names."""
        if self.taken.keys() & {"name", "first", "last"} or "name" in self.closed:
            return
        candidates = self._could_be_names()
        full = [column for column in candidates if cell_kinds.are_full_names(self.cells(column))]
        in_mailboxes = [column for column in candidates if self._is_in_mailboxes(column)]
        if both := [column for column in full if column in in_mailboxes]:
            self.take("name", both[0], "cells")
        elif in_mailboxes:
            self._take_halves(in_mailboxes, candidates)
        elif len(full) == 1 and len(self.rows) >= 3:
            self.take("name", full[0], "cells")

    def _is_in_mailboxes(self, column: int) -> bool:
        key = self.taken.get("email") or self.taken.get("login")
        if not key or not any(cell[0].isupper() for cell in self.cells(column)):
            return False
        names, mailboxes = ([row.cells[each] for row in self.rows] for each in (column, key.column))
        return cell_kinds.share_in_mailboxes(names, mailboxes) >= 0.5

    def _take_halves(self, in_mailboxes: list[int], candidates: list[int]) -> None:
        """An address that holds only one of a person's names mostly holds the last."""
        if len(in_mailboxes) > 1:
            first, last = in_mailboxes[:2]
        else:
            last = in_mailboxes[0]
            beside = [column for column in (last - 1, last + 1) if column in candidates]
            if len(beside) != 1:
                return
            first = beside[0]
        self.take("first", first, "cells")
        self.take("last", last, "cells")


def _identify(cells: Sequence[str]) -> bool:
    is_key = cell_kinds.are_addresses(cells) or cell_kinds.are_student_numbers(cells)
    return is_key and cell_kinds.are_distinct(cells)
