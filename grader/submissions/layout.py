"""What each column of a table of submissions holds."""

import re
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field
from typing import NamedTuple

from grader.course.identity_columns import ROLE_OF, SOMEONE_ELSE, is_address
from grader.errors import Refusal, suggest
from grader.submissions.labels import Labels, header_unit
from grader.submissions.sheet_column import asks_for_sheet
from grader.submissions.timestamps import read_time
from grader.tables.grid import Grid
from grader.tables.headers import brackets, check_roles, find_named, plain

ROLES = ("student", "email", "time", "part", "answer", "unit", "sheet")

_OWN = {
    "time": "timestamp|completiontime|lastmodifiedtime|submitted(?:at|on)?|submission(?:time|date)"
    "|datesubmitted|timesubmitted|completed|datetime|date|time"
    "|horodat(?:eur|age)|heuredefin|zeitstempel|fertigstellungszeit|marcatemporal|marcadetiempo"
    "|horadefinalizacion",
    "part": "part|partlabel|partid|label|question|questionnumber|item",
    "problem": "problem|problemnumber",
    "answer": "answers?|youranswer|response|value|result",
    "unit": "units?",
    "secret": "secret",
    "ignored": "starttime|started(?:on)?|(?:total)?(?:score|points)|quizfeedback|tolerance|maxpoints|language"
    "|endoflineindicator|gradepostedtime|attempt|heurededebut|startzeit|horadeinicio",
}
_ASKED_FOR = {
    "student": r"\bstudent(?:'?s)? ?(?:id|number|no)\b|\b(?:id|matriculation|registration) number\b"
    r"|\bsis id\b|\bvariant code\b|^your (?:id|code)$",
    "email": r"\be-?mail(?: address)?$",
    "login": r"\b(?:user ?name|login|net ?id)$",
    "name": r"\bname$",
}
_FORM_MARKING = re.compile(r"^(?:points|feedback) - |\[(?:score|feedback)\]$", re.IGNORECASE)
_ASIDE = re.compile(
    r"(?:comments?|working|work|showyourwork|notes?|explanation|upload|score|points|marks?|feedback)"
)
_DECIMAL = re.compile(r"-?\d+[.,]\d+|\d{4,}")
_WEAK = ("id", "code", "variant")
_WHOLE_HEADER = 100  # outscores any row that lacks students or answers
_NUMBERS_IN_A_TIME = 4  # day, year, hour and minute
_SAMPLE = 50  # rows that show what a column holds


class AnswerColumn(NamedTuple):
    column: int
    label: str
    unit: str
    unit_column: int | None = None


@dataclass
class Layout:
    identity: list[int] = field(default_factory=list)
    name: int | None = None
    sheet: int | None = None
    secret: int | None = None
    time: list[int] = field(default_factory=list)
    wide: list[AnswerColumn] = field(default_factory=list)
    long: dict[str, int] = field(default_factory=dict)  # part and answer, perhaps unit and problem
    points: dict[int, str] = field(default_factory=dict)  # by column, the part or problem that they are for
    unit: str = ""  # in the header of a long table's answers
    unknown: list[int] = field(default_factory=list)
    doubtful: list[int] = field(default_factory=list)  # square brackets that hold no known unit


class Headers:
    """Reads the headers of one assignment's submissions."""

    def __init__(self, labels: Labels, columns: Mapping[str, str]) -> None:
        self.labels = labels
        self.columns = {}
        for role, header in columns.items():
            named = labels.read(role)
            self.columns[named.label if named else role.lower()] = header
        check_roles(self.columns, [*ROLES, *sorted(labels.labels)])
        self._given = {plain(header) or header: role for role, header in self.columns.items()}
        self._roles: dict[str, str] = {"": ""}
        self.met: set[str] = set()

    def role(self, header: str) -> str:
        """A role, a part's label, or empty."""
        if header not in self._roles:
            if not self._given and _DECIMAL.fullmatch(header):  # most cells tried as headers are answers
                return ""
            self._roles[header] = self._given.get(plain(header) or header) or self._role(header)
        return self._roles[header]

    def _role(self, header: str) -> str:
        if _FORM_MARKING.search(header):
            return "ignored"
        if self.labels.points_for(header):
            return "points"
        if named := self.labels.read(header):
            return named.label
        # Microsoft Forms adds a digit to a header that it already has.
        words = re.sub(r"\(.*\)|\[.*\]", "", header[:200].lower().replace("_", " "))
        words = " ".join(words.split()).rstrip("0123456789 ?:*.")
        if asks_for_sheet(words):
            return "sheet"
        if role := ROLE_OF.get(plain(header)) or ROLE_OF.get(plain(words)):
            return role
        for role, pattern in _OWN.items():
            if re.fullmatch(pattern, plain(words)):
                return role
        if SOMEONE_ELSE.search(words):
            return ""
        return next((role for role, pattern in _ASKED_FOR.items() if re.search(pattern, words)), "")

    def score(self, cells: Sequence[str]) -> int:
        roles = set(map(self.role, cells)) - {"", "ignored"}
        is_whole = self.has_answers(cells) and roles & {"student", "email", "login", "sheet"}
        return len(roles) + (_WHOLE_HEADER if is_whole else 0)

    def has_answers(self, cells: Sequence[str]) -> bool:
        roles = set(map(self.role, cells))
        return bool(roles & self.labels.labels) or roles >= {"part", "answer"} or "points" in roles

    def check_all_met(self) -> None:
        for role, header in self.columns.items():
            if find_named(list(self.met), header) is None:
                hint = suggest(header, sorted(self.met - {""}))
                raise Refusal(f'--column {role}={header}: no file has a column headed "{header}".{hint}')

    def layout(self, grid: Grid) -> Layout:
        header = grid.header.cells
        self.met.update(header)
        by_role: dict[str, list[int]] = {}
        for i, cell in enumerate(header):
            by_role.setdefault(self.role(cell), []).append(i)
        for role, wanted in self.columns.items():
            if (column := find_named(header, wanted)) is not None:
                by_role[role] = [column]
        _find_by_cells(grid, by_role)
        layout = Layout(unknown=by_role.get("", []), name=by_role.get("name", [None])[0])
        layout.sheet = by_role.get("sheet", [None])[0]
        layout.points = {i: self.labels.points_for(header[i]) for i in by_role.get("points", [])}
        layout.secret = by_role.get("secret", [None])[0]
        numbers = by_role.get("student", [])
        if "student" not in self.columns or self.columns["student"] not in header:
            strong = [i for i in numbers if plain(header[i]) not in _WEAK]
            numbers = strong or [i for i in numbers if not _counts_responses(grid, i)]
        layout.identity = numbers + by_role.get("login", []) + by_role.get("email", [])
        layout.time = _time_columns(header, by_role.get("time", []))
        if "answer" in by_role and by_role.keys() & {"part", "problem"}:
            layout.long = {r: by_role[r][0] for r in ("part", "problem", "answer", "unit") if r in by_role}
            layout.long.setdefault("part", layout.long.get("problem", 0))
            layout.unit = header_unit(header[layout.long["answer"]])
            rest = [i for role in by_role if role in self.labels.labels for i in by_role[role]]
            layout.unknown += rest + by_role["answer"][1:]
            return layout
        if len(self.labels.labels) == 1 and not by_role.keys() & self.labels.labels and "answer" in by_role:
            by_role[next(iter(self.labels.labels))] = by_role.pop("answer")
        units = by_role.get("unit", [])
        for label, columns in by_role.items():
            if label in self.labels.labels:
                self._add_part(layout, header, label, columns, units)
        used = {answer.unit_column for answer in layout.wide}
        layout.unknown += [
            i for role in ("part", "answer", "unit") for i in by_role.get(role, []) if i not in used
        ]
        return layout

    def _add_part(
        self, layout: Layout, header: list[str], label: str, columns: list[int], units: list[int]
    ) -> None:
        """Of the columns that name a part, some may hold its unit or remarks."""
        rests = {i: named.rest if (named := self.labels.read(header[i])) else header[i] for i in columns}
        own_units = [i for i in columns if plain(rests[i]) in ("unit", "units")]
        answers = [i for i in columns if i not in own_units and not _ASIDE.fullmatch(plain(rests[i]))]
        # "1a: work" asks for work when it stands alone.
        answers = answers or [i for i in columns if plain(rests[i]) == "work" or label in self.columns]
        answers = [i for i in answers if not plain(rests[i]) or header_unit(rests[i])] or answers
        layout.unknown += [i for i in columns if i not in answers and not (answers and i in own_units[:1])]
        for i in answers:
            unit = header_unit(rests[i])
            following = [i + 1] if i + 1 in units else []
            unit_column = next(iter(own_units or following), None)
            layout.wide.append(AnswerColumn(i, label, unit, unit_column))
            if not unit and _has_unknown_unit(rests[i]):
                layout.doubtful.append(i)


def _has_unknown_unit(text: str) -> bool:
    """Square brackets hold a unit, unless they give the points or say that there is none."""
    squared = [text[start:end] for start, end in brackets(text) if text[start] == "["]
    return any(not re.search(r"^.[-–1 ]*.$|p(?:oin)?ts?|marks?|less", inside) for inside in squared)


def _find_by_cells(grid: Grid, by_role: dict[str, list[int]]) -> None:
    """A form's emails and times show in their cells, whatever the language of their headers."""
    unknown = by_role.get("", [])

    def holding(test: Callable[[str], bool]) -> list[int]:
        found = []
        for column in unknown:
            cells = [row.cells[column] for row in grid.rows[:_SAMPLE] if row.cells[column] and not row.fault]
            if cells and all(map(test, cells)) and not SOMEONE_ELSE.search(grid.header.cells[column]):
                found.append(column)
        return found

    taken = []
    # Beside an id, or in a second column, an address could be anyone's.
    has_id = by_role.keys() & {"email", "login"} or any(
        not _counts_responses(grid, column) for column in by_role.get("student", [])
    )
    if not has_id and len(addresses := holding(is_address)) == 1:
        by_role["email"] = addresses
        taken += addresses
    if "time" not in by_role and (times := holding(_is_timestamp)):
        # Microsoft Forms gives the start, then the completion.
        by_role["time"] = times[1:2] if times[:2] == [1, 2] else times[:1]
        taken += times
    by_role[""] = [column for column in unknown if column not in taken]


def _is_timestamp(cell: str) -> bool:
    """A date with a time of day. The first test spares the reading of answers, and bare numbers of days."""
    if len(re.findall(r"\d+", cell)) < _NUMBERS_IN_A_TIME:
        return False
    time = read_time(cell)
    return time.known and time.has_clock


def _counts_responses(grid: Grid, column: int) -> bool:
    """Microsoft Forms starts with ID and two times, in any language. That ID is never a student's."""
    if any(plain(cell) in ("starttime", "completiontime") for cell in grid.header.cells):
        return plain(grid.header.cells[column]) == "id"
    times = grid.rows[0].cells[1:3] if grid.rows and column == 0 else []
    return len(times) == 2 and all(map(_is_timestamp, times))


def _time_columns(header: list[str], columns: list[int]) -> list[int]:
    """The one that says when a row was handed in, or a date and a time that do so together."""
    names = {plain(header[i]): i for i in columns if plain(header[i]) != "lastmodifiedtime"}
    if names.keys() == {"date", "time"}:
        return [names["date"], names["time"]]
    specific = [column for name, column in names.items() if name not in ("date", "time")]
    return (specific or list(names.values()) or columns)[:1]
