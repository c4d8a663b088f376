"""Leads, doubted keys and common mistakes, in a class whose answers are made from its keys."""

from typing import NamedTuple

import numpy as np
import pytest

import grader
from grader.course.record_file import read_record
from grader.marking.graded import grade_class
from grader.marking.leads import leads
from grader.marking.statistics import common_mistakes, part_statistics, suspicions
from tests.cases import problem_text

SIZE = 12
WIDE = {"from": 100, "to": 9000, "step": 1}
PROBLEM = problem_text(
    {"a": "1.13 * x", "b": "1.27 * y", "c": "1.41 * z", "d": "1.59 * w"},
    [{"ask": name, "answer": name, "points": 2} for name in "abcd"],
    dict.fromkeys("xyzw", WIDE),
    mistakes=[{"say": "Too large.", "steps": {"a": "1.83 * a"}}],
)


class Cell(NamedTuple):
    typed: str
    unit: str = ""


@pytest.fixture(scope="module")
def record(tmp_path_factory):
    folder = tmp_path_factory.mktemp("class")
    (folder / "bank").mkdir()
    (folder / "bank/four.yaml").write_text(PROBLEM, encoding="utf-8")
    (folder / "hw.yaml").write_text(
        "title: Four\nseed: s\nbanks: [bank]\nproblems: [four]\n", encoding="utf-8"
    )
    grader.build(folder / "hw.yaml", folder / "out", count=SIZE, formats=())
    return read_record(folder / "out")


@pytest.fixture
def answers(record):
    """By student and part. They start as the keys."""
    return np.transpose([record.items[0].keys[name] for name in "abcd"])


def graded(record, answers):
    cells = {
        student.id: {f"1{letter}": Cell(f"{value:.6g}") for letter, value in zip("abcd", own, strict=True)}
        for student, own in zip(record.students, answers, strict=True)
    }
    return grade_class(record, cells)


def test_a_lead_names_the_classmate_and_just_the_parts_that_fit(record, answers):
    answers[2, :3] = answers[7, :3]
    answers[2, 3] *= 1.37
    (lead,) = leads(graded(record, answers))
    assert (lead.student, lead.classmate, lead.labels) == (2, 7, ("1a", "1b", "1c"))
    # Each key is one of 8,900, and a copy is within 0.5 % of it: at most 1 in 100 for each of three parts.
    assert 0 < lead.chance < 2 * (SIZE - 1) * 4 / 20_000


def test_a_first_look_changes_no_lead_and_no_chance(record, answers, monkeypatch):
    answers[2, :3] = answers[7, :3]
    answers[4, :2] = answers[9, :2]
    answers[5] = answers[1] * 1.008
    found = leads(graded(record, answers))
    monkeypatch.setattr("grader.marking.leads._FIRST_LOOK", 1)
    assert len(found) >= 2
    assert leads(graded(record, answers)) == found


def test_one_fitting_answer_and_answers_that_fit_nobody_are_no_leads(record, answers):
    answers[2, 0] = answers[7, 0]
    answers[3] *= 1.37
    answers[4] = answers[8] * 1.03
    assert leads(graded(record, answers)) == []


@pytest.mark.parametrize(
    ("factor", "count", "is_doubted"),
    [(1.37, 2, False), (1.37, 3, True), (-1.37, 3, True), (1.83, 7, False), (1.83, 8, True)],
)
def test_a_key_is_doubted_from_a_quarter_or_for_a_named_mistake_three_fifths(
    record, answers, factor, count, is_doubted
):
    answers[:count, 0] *= factor
    answers[-1, 0] *= 1.5
    found = [(each.count, each.answered, round(each.size, 3)) for each in suspicions(graded(record, answers))]
    assert found == ([(count, SIZE, factor)] if is_doubted else [])


def test_mistakes_and_slips_are_counted_apart_and_the_commonest_comes_first(record, answers):
    answers[:2, 0] *= 1.83
    answers[2:5, 1] *= 2
    answers[5, 1] *= -1
    found = [
        (each.column.label, each.count, each.example) for each in common_mistakes(graded(record, answers))
    ]
    assert found == [("1b", 3, 2), ("1a", 2, 0), ("1b", 1, 5)]


def test_points_are_the_credit_times_the_parts_worth(record, answers):
    answers[0, 0] *= 1.37
    assert graded(record, answers).totals[:2].tolist() == [6, 8]


def test_difficulty_and_discrimination(record, answers):
    answers[:3, :2] *= (1.37, 1.53)
    first, _, third, _ = part_statistics(graded(record, answers))
    assert (first.mean, first.discrimination) == pytest.approx((0.75, 1))
    assert (third.mean, third.discrimination) == (1, None)
