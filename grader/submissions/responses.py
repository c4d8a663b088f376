"""The rows of one table of submissions, each given to a student or to review."""

from collections.abc import Mapping, Sequence, Set
from functools import cached_property, partial
from typing import NamedTuple

from grader.course.finder import Finder
from grader.course.sheet_codes import tidy_code
from grader.errors import Refusal, suggest
from grader.submissions.attempts import Answer, Attempt, Review, listed
from grader.submissions.bare_lists import arranged
from grader.submissions.decisions import Decision, Decisions
from grader.submissions.identity import Credit, Identifier, sentence
from grader.submissions.labels import Named, header_unit
from grader.submissions.layout import Headers
from grader.submissions.sheet_column import with_sheet_column
from grader.submissions.times import HandInTime
from grader.submissions.timestamps import day_order, read_time
from grader.submissions.uploaders import Uploader
from grader.tables.grid import Grid, Row

_WHERE_POINTS_COUNT = (
    "So that no student can give themselves points, they count only in a table with a row for each student "
    "that is kept in the built folder's instructor folder."
)


class Source(NamedTuple):
    """The file that a table is in."""

    name: str
    about: str  # as a decision names it
    uploader: Uploader
    decision: Decision | None  # that it is one student's
    is_markers: bool = False  # no student can have written it, so it may give points


class _Doubt(NamedTuple):
    """The rows of a long table that share one doubt about their student."""

    where: str
    typed: list[tuple[str, str]]


class Responses:
    """Reading is done on construction, and refuses a table without columns for students or answers."""

    def __init__(
        self,
        grid: Grid,
        headers: Headers,
        finder: Finder,
        decisions: Decisions,
        codes: Mapping[str, str],
        source: Source,
    ) -> None:
        """`codes` are those of the sheets, each with the id that it stands for if it stands for one."""
        self.attempts: list[tuple[str, Attempt]] = []
        self.review: list[Review] = []
        self._labels, self._decisions, self._source = headers.labels, decisions, source
        self._finder, self._codes = finder, codes
        self._grid, layout = arranged(grid, headers)
        self._layout = with_sheet_column(self._grid, layout, finder, codes)
        self._titled_sheet = next(iter(self._in_title(headers, ("sheet",))), "")
        self._titled = () if self._layout.identity else self._in_title(headers, ("student", "login", "email"))
        if not (self._layout.identity or self._titled) and finder.find(self._titled_sheet):
            self._titled = (self._titled_sheet,)
        self._uploader = self._credible(source.uploader)
        self._identifier = Identifier(finder, decisions, self._uploader, source.about)
        may_give_points = source.is_markers and self._layout.secret is None and not self._layout.long
        self._points = self._layout.points if may_give_points else {}
        self._check_columns(grid)
        self._review_columns()
        for row in self._grid.rows:
            if row.fault:
                self._review_malformed(row)
        rows = [row for row in self._grid.rows if not row.fault]
        if self._layout.long:
            self._read_long(rows)
        else:
            self._read_wide(rows)

    @property
    def knows_a_student(self) -> bool:
        return self._identifier.knows_a_student

    def _check_columns(self, grid: Grid) -> None:
        where = grid.where(grid.header)
        if not (self._layout.wide or self._layout.long or self._points):
            if self._layout.points:
                raise Refusal(f"{where}: this table has points but no answers. {_WHERE_POINTS_COUNT}")
            raise Refusal(
                f"{where}: no column of answers among {self._headers()}. Head them "
                f"{', '.join(sorted(self._labels.labels)[:3])} and so on, or use --column 1a=HEADER."
            )
        known_by_sheet = (self._layout.sheet is not None or self._titled_sheet) and any(self._codes.values())
        known_by_name = self._uploader.ids or self._uploader.signed_in
        if not (self._layout.identity or self._titled or known_by_name or known_by_sheet):
            raise Refusal(
                f"{where}: no column of student numbers, logins or emails among "
                f'{self._headers()}. Add one headed "student", or name it with --column student=HEADER.'
            )

    def _headers(self) -> str:
        return ", ".join(f'"{self._grid.title(i)}"' for i in range(min(12, len(self._grid.header.cells))))

    def _in_title(self, headers: Headers, roles: Sequence[str]) -> tuple[str, ...]:
        """From a line such as `Student number: 0012345` above the table."""
        found = []
        for row in self._grid.above:
            pieces = [piece.strip() for cell in row.cells for piece in cell.split(":") if piece.strip()]
            if len(pieces) > 1 and headers.role(pieces[0]) in roles:
                found.append(pieces[1])
        return tuple(found)

    def _credible(self, uploader: Uploader) -> Uploader:
        """A name that no system wrote says nothing about a table of several students."""
        if uploader.signed_in or not uploader.ids:
            return uploader
        people = {tuple(row.cells[i] for i in self._layout.identity) for row in self._grid.rows}
        anonymous_class = self._layout.wide and not any(map(any, people)) and len(self._grid.rows) > 1
        if len(people) == 1 and not anonymous_class:
            return uploader
        if self._source.decision and people:
            raise Refusal(
                f"{self._grid.name}: a decision gives this file to {uploader.ids[0]}, but it holds the rows "
                "of several students. Decide about an id or a row instead."
            )
        return Uploader()

    def _review_columns(self) -> None:
        grid = self._grid
        for i in sorted(self._layout.unknown):
            if filled := [row.cells[i] for row in grid.rows if row.cells[i] and not row.fault]:
                note = (
                    f'"{grid.title(i)}" names no part, so its cells ({len(filled)}) were not graded. '
                    "If it holds answers, head it with the part's label, or use --column LABEL=HEADER."
                )
                self._review_column("unknown_column", i, filled[0], note)
        for i in self._layout.points.keys() - self._points.keys():
            if filled := [row.cells[i] for row in grid.rows if row.cells[i] and not row.fault]:
                note = f'The points under "{grid.title(i)}" were not added. {_WHERE_POINTS_COUNT}'
                self._review_column("unknown_column", i, filled[0], note)
        for i in self._layout.doubtful:
            note = (
                "The header's brackets hold no known unit. Bare numbers were read in the unit on the sheet."
            )
            self._review_column("unknown_unit", i, grid.header.cells[i], note)

    def _review_column(self, kind: str, column: int, typed: str, note: str) -> None:
        self.review.append(Review(kind, self._grid.where(self._grid.header, column), "", "", typed, note))

    def _review_malformed(self, row: Row) -> None:
        credit = self._identify(row)
        if credit.decided and not credit.student:
            return
        where, typed = self._grid.where(row), " | ".join(row.cells)[:2000]
        note = f"{sentence(row.fault)} This row was not graded."
        self.review.append(Review("malformed_row", where, credit.student, "", typed, note, where))

    def _identify(self, row: Row) -> Credit:
        if self._decisions:
            decision = self._decisions.about(self._grid.where(row)) or self._source.decision
            if decision:
                return self._identifier.decided(decision)
        cells = [row.cells[i] for i in self._layout.identity] or list(self._titled)
        sheet = self._sheet(row)
        stand_in = self._codes.get(tidy_code(sheet)) if sheet else ""
        if stand_in and not any(map(self._finder.find, cells)):
            cells.append(stand_in)
        name = "" if self._layout.name is None else row.cells[self._layout.name]
        return self._identifier.identify(cells, name)

    def _review_credit(self, credit: Credit, where: str, typed: list[tuple[str, str]]) -> None:
        parts = " ".join(label for label, _ in typed)
        about = credit.about or (self._source.about if self._layout.long else where)
        self.review.append(
            Review(credit.kind, where, credit.student, parts, listed(typed), credit.note, about)
        )

    def _sheet(self, row: Row) -> str:
        column = self._layout.sheet
        return (column is not None and row.cells[column]) or self._titled_sheet

    def _stamp(self, row: Row) -> str:
        return " ".join([row.cells[i] for i in self._layout.time]).strip()

    @cached_property
    def _day_order(self) -> str:
        return day_order(map(self._stamp, self._grid.rows))

    def _time(self, stamp: str) -> HandInTime:
        if self._uploader.signed_in:
            # A student can write any time into their own file.
            return read_time(self._uploader.stamp)._replace(marked_late=self._uploader.marked_late)
        return read_time(stamp, self._day_order) if stamp else HandInTime()

    def _attempt(self, credit: Credit, row: Row, offered: Set[str], answers: dict[str, Answer]) -> Attempt:
        return Attempt(
            where=self._grid.where(row),
            offered=offered,
            answers=answers,
            time=partial(self._time, self._stamp(row)),
            sheet=self._sheet(row),
            secret="" if self._layout.secret is None else row.cells[self._layout.secret],
            file=self._grid.name,
            uploader=self._uploader,
            by_id=credit.by_id,
            decided=credit.decided,
        )

    def _read_wide(self, rows: list[Row]) -> None:
        grid, wide = self._grid, self._layout.wide
        columns = [(c.column, c.label, c.unit, f", column {grid.title(c.column)}") for c in wide]
        offered = frozenset(column.label for column in wide)
        unit_columns = [(each.label, each.unit_column) for each in wide if each.unit_column is not None]
        has_repeats = len(columns) > len(offered)
        new = tuple.__new__  # twice as fast as calling Answer, and there may be a million
        for row in rows:
            cells, where, stamp = row.cells, grid.where(row), self._stamp(row)
            answers = {
                label: new(Answer, (cells[i], unit, where + place))
                for i, label, unit, place in columns
                if cells[i]
            }
            for label, unit_column in unit_columns:
                if label in answers and cells[unit_column]:
                    answers[label] = answers[label]._replace(unit=cells[unit_column])
            credit = self._identify(row)
            points = {target: Answer(cells[i], "", grid.where(row, i)) for i, target in self._points.items()}
            given = [(f"{target} points", cell.typed) for target, cell in points.items() if cell.typed]
            is_handed_in = credit.student and (self._uploader.ids or self._sheet(row))
            if not (answers or given or stamp or is_handed_in):
                continue
            if credit.kind:
                typed = [(label, each.typed) for label, each in answers.items()]
                self._review_credit(credit, where, typed + given)
            if credit.student:
                attempt = self._attempt(credit, row, offered, answers)
                attempt.points = points
                self.attempts.append((credit.student, attempt))
            if has_repeats:
                self._review_repeated_columns(row, credit.student, answers)

    def _review_repeated_columns(self, row: Row, student: str, answers: dict[str, Answer]) -> None:
        for each in self._layout.wide:
            typed = row.cells[each.column]
            if typed and typed != answers[each.label].typed:
                note = f"Two columns hold part {each.label}. The one further right counts."
                where = self._grid.where(row, each.column)
                self.review.append(Review("repeat_column", where, student, each.label, typed, note))

    def _part_named(self, cells: list[str]) -> Named | None:
        part, problem = self._layout.long["part"], self._layout.long.get("problem")
        text = cells[part]
        named = self._labels.read(text)
        if problem is None or problem == part or text in self._labels.labels or not cells[problem]:
            return named
        if text.isdigit() and cells[problem].isdigit():
            return None  # beside a problem's number, a bare "2" is not problem 2
        return named or self._labels.read(f"{cells[problem]} {text}")

    def _read_long(self, rows: list[Row]) -> None:
        grid, long = self._grid, self._layout.long
        part, answer, unit_column = long["part"], long["answer"], long.get("unit")
        place = f", column {grid.title(answer)}"
        # A student's rows with one time are one attempt, until a part comes again.
        open_attempts: dict[tuple[str, str], tuple[Attempt, set[str]]] = {}
        found: list[tuple[str, str, Attempt]] = []
        units = {"": self._layout.unit}  # by what follows the label
        doubts: dict[Credit, _Doubt] = {}
        nothing_open: tuple[None, set[str]] = None, set()
        for row in rows:
            cells, where = row.cells, grid.where(row)
            typed, named, credit = cells[answer], self._part_named(cells), self._identify(row)
            student = credit.student
            if credit.kind and typed:
                doubt = doubts.setdefault(credit, _Doubt(where, []))
                doubt.typed.append((named.label if named else cells[part], typed))
            if student and typed and not named:
                self._review_unknown_part(where, student, cells[part], typed)
            if not student or not named:
                continue
            stamp = self._stamp(row) if self._layout.time else ""
            attempt, offered = open_attempts.get((student, stamp), nothing_open)
            sheet = self._sheet(row)
            if not attempt or named.label in offered or (sheet and attempt.sheet not in ("", sheet)):
                offered = set()
                attempt = self._attempt(credit, row, offered, {})
                open_attempts[student, stamp] = attempt, offered
                found.append((student, stamp, attempt))
            offered.add(named.label)
            attempt.sheet = attempt.sheet or sheet
            if typed:
                if named.rest not in units:
                    units[named.rest] = header_unit(named.rest) or self._layout.unit
                unit = (unit_column is not None and cells[unit_column]) or units[named.rest]
                attempt.answers[named.label] = Answer(typed, unit, where + place)
        for credit, doubt in doubts.items():
            self._review_credit(credit, doubt.where, doubt.typed)
        # One student's file was handed in even if it is blank. A blank list of the class was not.
        own_file = len({student for student, _, _ in found}) == 1
        self.attempts = [(student, a) for student, stamp, a in found if a.answers or stamp or own_file]

    def _review_unknown_part(self, where: str, student: str, text: str, typed: str) -> None:
        note = f'No part "{text[:100]}".{suggest(text, sorted(self._labels.labels))} This row was not graded.'
        self.review.append(Review("unknown_part", where, student, text, typed, note, where))
