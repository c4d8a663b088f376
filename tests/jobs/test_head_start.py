"""A worker that starts before the command has read anything makes the pages that the command would."""

import multiprocessing
import os
import shutil
from pathlib import Path

import pytest

from grader.documents.feedback import FeedbackPages
from grader.jobs import grade
from tests.cases import VARIED_WALL

STUDENTS = 30
ASSIGNMENT = "title: Homework 1\nseed: quince-2027\nbanks: [bank]\nproblems: [wall, oil-plate]\n"


@pytest.fixture
def course(heatbank, write, keys, hand_in, monkeypatch):
    """Builds for a class that gets a worker. Every third answer is wrong."""
    monkeypatch.setenv("HEATBANK_WORKERS", "2")
    write("bank/wall.yaml", VARIED_WALL)

    def build(settings=""):
        write("hw.yaml", ASSIGNMENT + settings)
        heatbank("build", "hw.yaml", "--count", STUDENTS, "--out", "out", "--no-sheets")
        answers = {cell: key if place % 3 else "7.77" for place, (cell, key) in enumerate(keys().items())}
        return hand_in(answers)

    return build


@pytest.fixture
def made_here(monkeypatch):
    """The students whose pages this process makes."""
    students, make = [], FeedbackPages.__call__

    def noting(pages, task):
        students.append(task.student.id)
        return make(pages, task)

    monkeypatch.setattr(FeedbackPages, "__call__", noting)
    return students


def pages(folder):
    return {path.name: path.read_bytes() for path in Path(folder, "graded/feedback").iterdir()}


@pytest.mark.parametrize("options", [(), ("--withhold",)], ids=["with solutions", "withheld"])
def test_the_workers_pages_are_those_of_one_process(heatbank, course, made_here, options):
    answers = course()
    shutil.copytree("out", "alone")
    heatbank("grade", "out", answers, *options)
    assert made_here == []

    heatbank("grade", "alone", answers, *options, "--workers", 1)
    assert len(made_here) == STUDENTS
    assert pages("out") == pages("alone")
    assert all((b"Worked solution" in page) != bool(options) for page in pages("out").values())


def test_pages_are_made_in_the_order_of_the_sheets_and_each_goes_to_its_student(
    heatbank, build, table, write, made_here
):
    build("--count", 3)
    keys = [row for row in table("out/instructor/key.csv") if row["part"] == "1a"]
    taken = {"007": keys[2], "b2": keys[0], "c3": keys[1]}
    rows = "".join(f"{student},{key['sheet']},{key['answer']}\n" for student, key in taken.items())
    heatbank("grade", "out", write("answers.csv", "student,sheet,1a\n" + rows))

    assert made_here == ["b2", "c3", "007"]
    for student, name in (("007", "Ann"), ("b2", "Bo"), ("c3", "Cy")):
        page = pages("out")[f"{student}.html"].decode()
        assert f"{name} Sample" in page
        assert f"<kbd>{taken[student]['answer']}</kbd>" in page


def test_a_worker_with_an_earlier_record_makes_no_page(heatbank, course, change, monkeypatch):
    answers, read_record = course(), grade.read_record

    def read_after_a_rebuild(root):
        change("out/instructor/record.json", "Homework 1", "Homework 2")
        return read_record(root)

    monkeypatch.setattr(grade, "read_record", read_after_a_rebuild)
    heatbank("grade", "out", answers)
    assert len(pages("out")) == STUDENTS
    assert all(b"Homework 2" in page and b"Homework 1" not in page for page in pages("out").values())


def test_a_faulty_template_is_refused_though_a_worker_meets_it(heatbank, course, write, capfd):
    write("own/solution.html.j2", "{{ steps.missing }}")
    answers = course("templates: own\n")
    assert "Mend the template" in heatbank("grade", "out", answers, expect=1).output
    assert "Traceback" not in capfd.readouterr().err

    heatbank("grade", "out", answers, "--withhold")
    assert len(pages("out")) == STUDENTS


def test_a_refusal_leaves_no_worker_behind(heatbank, course):
    course()
    assert "absent.csv" in heatbank("grade", "out", "absent.csv", expect=1).output
    assert multiprocessing.active_children() == []


@pytest.mark.skipif(not hasattr(os, "mkfifo"), reason="needs named pipes")
def test_a_pipe_in_the_records_place_is_not_waited_for(heatbank):
    Path("out/instructor").mkdir(parents=True)
    os.mkfifo("out/instructor/record.json")
    assert "there is no instructor/record.json" in heatbank("grade", "out", expect=1).output


@pytest.mark.parametrize("damaged", [b"", b"[]", b'{"students": 3}', b"\xff{"])
def test_a_damaged_record_is_left_for_the_command_to_refuse(heatbank, course, damaged):
    answers = course()
    Path("out/instructor/record.json").write_bytes(damaged)
    assert "the record is damaged" in heatbank("grade", "out", answers, expect=1).output
