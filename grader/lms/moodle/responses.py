"""A quiz's Responses report, in any language.

Its columns are: last name, first name, the site's identity fields, state, start, finish, duration, grade, and
for each question its text, the response and the right answer, as far as they were ticked.
"""

import re
from typing import NamedTuple

from grader.course.quiz_variants import CODE
from grader.errors import Refusal
from grader.lms.moodle.cells import MISSING, is_time
from grader.tables.grid import Grid, Row
from grader.tables.headers import plain

HOW_TO_GET = (
    'In the quiz, choose Results and then Responses, tick "question text" and "response", '
    'press "Show report", and download the table.'
)
# Such as "part 1: ", "partie 1 : " or "1. rész: ".
_FIRST_LABEL = re.compile(r"(?P<before>[^\d;:]{0,30})1(?P<after>[^\d;:：]{0,20}[:：])")
_NUMBERED = re.compile(r"(?<![\d.,/])\d+(?![\d.,]\d)")
_RESPONSE = re.compile(r"(?:response|reponse|antwort|respuesta|resposta|risposta|antwoord|svar)\d+")
_FIRST_IDENTITY_COLUMN = 2


class Slot(NamedTuple):
    """One question of one attempt."""

    code: str  # empty where its text has none
    response: str


class UnclearResponse(ValueError):
    pass


class Report(NamedTuple):
    grid: Grid
    start_column: int
    question_columns: list[int]  # those that hold heatbank's questions

    @property
    def identity_columns(self) -> range:
        return range(_FIRST_IDENTITY_COLUMN, self.start_column - 1)

    @property
    def attempts(self) -> list[Row]:
        """Without those who never began, and without the row of averages."""
        return [row for row in self.grid.rows if row.fault or row.cells[self.start_column] not in MISSING]

    @property
    def may_hold_right_answers(self) -> bool:
        """A lone column after a question's text is whichever of the two was ticked."""
        following = self.grid.header.cells[self.question_columns[0] + 1 :][:2]
        has_both = len(following) == 2 and _slot(following[0]) == _slot(following[1])
        return not has_both and not _RESPONSE.fullmatch(plain(following[0]))

    def name(self, row: Row) -> str:
        last, first = row.cells[:_FIRST_IDENTITY_COLUMN]
        return f"{first} {last}".strip()

    def finished(self, row: Row) -> str:
        """The time, or empty."""
        cell = row.cells[self.start_column + 1]
        return "" if cell in MISSING else cell

    def slots(self, row: Row) -> list[Slot]:
        return [Slot(_code(row.cells[column]), row.cells[column + 1]) for column in self.question_columns]


def _code(question: str) -> str:
    match = CODE.search(question)
    return match[0] if match else ""


def _slot(header: str) -> list[str]:
    return _NUMBERED.findall(header)


def as_report(grid: Grid) -> Report | None:
    """None if the table is something else. A report that cannot be graded is refused."""
    headers, rows = grid.header.cells, [row for row in grid.rows if not row.fault]
    columns = range(_FIRST_IDENTITY_COLUMN, len(headers))
    start = next((column for column in columns if any(is_time(row.cells[column]) for row in rows)), None)
    if start is None:
        return None
    numbered = [column for column in columns if column > start + 1 and _slot(headers[column])]
    # A question's text is the first of its columns. A student may have typed a code into a later one.
    firsts = [column for column in numbered if _slot(headers[column]) != _slot(headers[column - 1])]
    questions = [column for column in firsts if any(_code(row.cells[column]) for row in rows)]
    if not questions:
        has_grade = any(re.search(r"/ ?\d", header) for header in headers[start:])
        if has_grade and any(_FIRST_LABEL.match(row.cells[column]) for column in firsts for row in rows):
            raise Refusal(
                f"{grid.name}: this report lacks the questions' text, or the text has no variant codes, so "
                f"it is not known which numbers each student had. {HOW_TO_GET}"
            )
        return None
    if any(column + 1 not in numbered or column + 1 in firsts for column in questions):
        raise Refusal(f"{grid.name}: this report lacks the responses. {HOW_TO_GET}")
    return Report(grid, start, questions)


def blanks(response: str, count: int) -> list[str]:
    """What was typed in each blank, from `part 1: 1250; part 2: rises`. Typed text may hold `; ` itself."""
    if response in MISSING:
        return [""] * count
    if not (first := _FIRST_LABEL.match(response)):
        raise UnclearResponse
    label = rf";\s*{re.escape(first['before'])}(\d+){re.escape(first['after'])}"
    pieces = re.split(label, response[first.end() :])
    if pieces[1::2] != [str(number) for number in range(2, count + 1)]:
        raise UnclearResponse
    return [typed.strip() for typed in pieces[::2]]
