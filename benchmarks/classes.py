"""Invented classes on the demo's assignment, and their answers."""

import shutil
from pathlib import Path
from typing import NamedTuple

from benchmarks.timing import HEATBANK, seconds
from grader import shipped
from grader.course.record_file import read_record
from grader.marking.simulation import class_answers
from grader.tables.writing import csv_bytes

ASSIGNMENT = shipped.STARTERS / "demo.yaml"
ANSWERS = "answers.csv"
_SLIPPING = 0.39  # the simulated students' rate of slips, which leaves over a quarter of answers not the key


class Cell(NamedTuple):
    typed: str
    asked_unit: str


def build(out: Path, count: int, *options: str) -> float:
    """Seconds for a first build."""
    shutil.rmtree(out, ignore_errors=True)
    return seconds(*HEATBANK, "build", ASSIGNMENT, "--count", count, "--out", out, *options)


def secret(row: int) -> str:
    """What the page of the student in this row of the roster would have saved with their answers."""
    return f"hb{row:032x}"


def hand_in(out: Path, *, with_secrets: bool = False, slipping: float = _SLIPPING) -> list[Cell]:
    """Write the class's answers, with units, in its folder."""
    record = read_record(out)
    answers = class_answers(record, slipping, seed=0)
    columns = {"student": [student.id for student in record.students]}
    if with_secrets:
        columns["secret"] = [secret(row) for row in range(len(record.students))]
    cells = []
    for label, _, part in record.parts():
        unit = part.unit.text
        columns[label] = [f"{number} {unit}".strip() if number else "" for number in answers[label]]
        cells += [Cell(typed, unit) for typed in columns[label] if typed]
    (out / ANSWERS).write_bytes(csv_bytes(list(columns), zip(*columns.values(), strict=True)))
    return cells


def grade_afresh(out: Path, copy: Path, *options: str) -> float:
    """Seconds for a first grading. It is done in a copy, so that no run finds pages from the one before."""
    shutil.rmtree(copy, ignore_errors=True)
    shutil.copytree(out, copy)
    return seconds(*HEATBANK, "grade", copy, copy / ANSWERS, *options)


def write_roster(path: Path, count: int) -> None:
    rows = ((f"{700_000 + each}", _name(each), _email(each)) for each in range(count))
    path.write_bytes(csv_bytes(("Student ID", "Name", "Email"), rows))


def write_worksheet(path: Path, count: int) -> None:
    """The same class, as the grading worksheet of a Moodle assignment."""
    same_for_all = {
        "Status": "No submission",
        "Grade": "",
        "Maximum grade": "100.00",
        "Grade can be changed": "Yes",
        "Last modified (submission)": "-",
        "Last modified (grade)": "-",
    }
    rows = (
        (f"Participant {each + 1}", _name(each), _email(each), *same_for_all.values())
        for each in range(count)
    )
    path.write_bytes(csv_bytes(("Identifier", "Full name", "Email address", *same_for_all), rows))


def _name(number: int) -> str:
    surname = "".join("abcdefghij"[int(digit)] for digit in f"{number:05}")
    return f"Invented {surname.capitalize()}"


def _email(number: int) -> str:
    return f"student{number}@example.edu"
