"""Moodle's report of an exported quiz, as an ordinary table of answers and the sheets that it needs."""

import math
from collections.abc import Iterator, Mapping
from contextlib import suppress
from pathlib import Path
from typing import NamedTuple

from grader.course.identity_columns import is_address
from grader.course.quiz_variants import CODE, RecordedVariant, drawn_name, quiz_parts, variants_by_code
from grader.course.record import Record
from grader.decoding.code_pages import of_submission
from grader.errors import Refusal
from grader.lms.moodle.responses import HOW_TO_GET, Report, Slot, UnclearResponse, as_report, blanks
from grader.problem.asked import Asked
from grader.submissions.attempts import Review
from grader.submissions.collecting import first_notes
from grader.submissions.layout import Headers
from grader.tables.grid import Row
from grader.tables.opening import read_grid
from grader.tables.writing import csv_bytes

_START_BYTES = 20_000
_QUOTED = 2_000  # characters of responses that were not graded


class _NotGraded(Exception):
    """Its arguments are a kind for review.csv, and the reason."""


class _Answered(NamedTuple):
    variant: RecordedVariant
    typed: list[str]  # for each blank


class _Attempt(NamedTuple):
    row: Row
    problems: list[_Answered]  # in the assignment's order

    @property
    def sheet_name(self) -> str:
        return drawn_name(problem.variant for problem in self.problems)


def shows_a_variant(path: Path) -> bool:
    """A quick look, which spares other folders a second reading of every large table."""
    if not path.is_file():
        return False
    with suppress(OSError), path.open("rb") as file:
        return bool(CODE.search(file.read(_START_BYTES).decode("ascii", "replace")))
    return False


def read_report(path: Path, encoding: str) -> Report | None:
    """None for any other submission. What cannot be read is left for grading, which says why."""
    try:
        grid = (
            read_grid(path, lambda cells: 0, provenance=of_submission(encoding)) if path.is_file() else None
        )
    except Refusal:
        return None
    return as_report(grid) if grid else None


class QuizAttempts:
    """An attempt is graded only if the code of each of its variants is known."""

    def __init__(self, report: Report, name: str, record: Record, headers: Headers) -> None:
        self._report, self._record = report, record
        self._variants = variants_by_code(record)
        self._identity = [column for column in report.identity_columns if self._identifies(column, headers)]
        self._attempts: list[_Attempt] = []
        self.review: list[Review] = []
        for row in report.attempts:
            try:
                self._attempts.append(_Attempt(row, self._problems(row)))
            except _NotGraded as why:
                self._list(f"{name}, row {row.number}", row, *why.args)
        if not self._attempts:
            raise Refusal(f"{name}: no attempt here can be graded.{first_notes(self.review[:2])}")
        if report.may_hold_right_answers and all(self._matches_with_keys()):
            raise Refusal(f"{name}: this report has the right answers, but not the responses. {HOW_TO_GET}")

    @property
    def sheet_names(self) -> list[str]:
        return [attempt.sheet_name for attempt in self._attempts]

    def table(self, codes: Mapping[str, str]) -> bytes:
        """`codes` are the sheets', by their names. Each attempt keeps the number of its row."""
        report, labels = self._report, list(self._record.part_points)
        identity = [report.grid.header.cells[column] for column in self._identity]
        header = ["name", *identity, "timestamp", "sheet", *labels]
        rows = [[""] * len(header)] * (self._attempts[-1].row.number - 1)
        for attempt in self._attempts:
            row, answers = attempt.row, self._answers(attempt)
            rows[row.number - 2] = [
                report.name(row),
                *(row.cells[column] for column in self._identity),
                report.finished(row),
                codes[attempt.sheet_name],
                *(answers.get(label, "") for label in labels),
            ]
        return csv_bytes(header, rows)

    def _identifies(self, column: int, headers: Headers) -> bool:
        grid = self._report.grid
        has_role = headers.role(grid.header.cells[column]) in ("student", "login", "email")
        return has_role or any(is_address(row.cells[column]) for row in grid.rows)

    def _list(self, where: str, row: Row, kind: str, reason: str) -> None:
        typed = " | ".join(slot.response for slot in self._report.slots(row))[:_QUOTED]
        note = f"{reason} This attempt by {self._report.name(row)} was not graded."
        self.review.append(Review(kind, where, "", "", typed, note))

    def _problems(self, row: Row) -> list[_Answered]:
        if row.fault:
            raise _NotGraded("malformed_row", "The row is damaged: download the report again.")
        if not self._report.finished(row):
            raise _NotGraded("unfinished_attempt", "It is still open, or was never submitted.")
        answered = [self._answered(slot) for slot in self._report.slots(row) if slot.code]
        in_order = []
        for pool in self._record.pools:
            own = [each for each in answered if each.variant.problem in pool.problems]
            if len(own) != pool.count or len({each.variant.problem for each in own}) != pool.count:
                raise _NotGraded(
                    "missing_sheet",
                    f"Questions with a variant code of {' or '.join(pool.problems)}: {len(own)}, where there "
                    f"should be {pool.count}. The quiz needs one random question from each category.",
                )
            in_order += own
        return in_order

    def _answered(self, slot: Slot) -> _Answered:
        if not (variant := self._variants.get(slot.code)):
            raise _NotGraded(
                "other_sheet",
                f"The variant {slot.code} is not in this folder. Use the one that `export` wrote beside "
                "the quiz's file, whose name ends in -grading and perhaps a number.",
            )
        count = len(quiz_parts(self._record.problems[variant.problem].problem))
        try:
            return _Answered(variant, blanks(slot.response, count))
        except UnclearResponse:
            raise _NotGraded(
                "malformed_row",
                f"The response to {variant.problem} does not divide into its {count} parts. "
                "Correct that cell, so that each part's label stands in it once.",
            ) from None

    def _answers(self, attempt: _Attempt) -> dict[str, str]:
        answers: dict[str, str] = {}
        for number, (variant, typed) in enumerate(attempt.problems, 1):
            parts = quiz_parts(self._record.problems[variant.problem].problem)
            answers |= {f"{number}{part.letter}": text for part, text in zip(parts, typed, strict=True)}
        return answers

    def _matches_with_keys(self) -> Iterator[bool]:
        """For each answer, whether it is the key just as the export wrote it."""
        asked = {id: Asked(item.problem, item.numbers) for id, item in self._record.problems.items()}
        for attempt in self._attempts:
            for (id, row), typed in attempt.problems:
                item = self._record.problems[id]
                for part, text in zip(quiz_parts(item.problem), typed, strict=True):
                    key, *_ = asked[id].part(part, row).quiz_spellings(item.keys[part.answer].item(row))
                    yield text == key if isinstance(key, str) else _is_number(text, key)


def _is_number(text: str, value: float) -> bool:
    try:
        return math.isclose(float(text.replace(",", ".")), value, rel_tol=1e-6)
    except ValueError:
        return False
