import json
import shutil
from pathlib import Path

import pytest

from grader.course.assignment import Settings
from grader.course.record_file import parse_record, read_record, record_bytes
from grader.storage.filenames import RECORD

RELEASED = sorted((Path(__file__).parents[1] / "data/records").glob("format-*"))
KEPT = ("student", "part", "typed", "value", "unit", "expected", "status", "points", "max_points")


@pytest.fixture(params=RELEASED, ids=lambda folder: folder.name)
def released(request, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    shutil.copytree(request.param, tmp_path, dirs_exist_ok=True)


def test_a_released_record_is_graded_alike(released, heatbank, table):
    shutil.rmtree("bank")
    assert heatbank("grade", "built", "answers.csv").stderr == ""
    found, expected = (table(f"{folder}/marks.csv") for folder in ("built/graded", "expected"))
    assert [[row[name] for name in KEPT] for row in found] == [
        [row[name] for name in KEPT] for row in expected
    ]
    for row, before in zip(table("built/graded/grades.csv"), table("expected/grades.csv"), strict=True):
        assert row.items() >= before.items()


@pytest.mark.parametrize("out", ["built", "afresh"])
def test_released_inputs_give_the_same_keys_again(released, heatbank, table, out):
    before = table("built/instructor/key.csv")
    heatbank("build", "assignment.yaml", "--roster", "roster.csv", "--out", out, "--no-sheets")
    for row, old in zip(table(f"{out}/instructor/key.csv"), before, strict=True):
        assert row.items() >= old.items()


def test_a_released_record_takes_a_late_joiner_and_keeps_everyone_else(released, heatbank, table):
    before = table("built/instructor/key.csv")
    roster = Path("roster.csv").read_text("utf-8").rstrip()
    Path("roster.csv").write_text(f'{roster}\n"Sample, Lee",5999,2048999,lsample,A\n', "utf-8")
    heatbank("build", "assignment.yaml", "--roster", "roster.csv", "--out", "built", "--no-sheets")
    after = table("built/instructor/key.csv")
    assert all(row.items() >= old.items() for row, old in zip(after, before, strict=False))
    assert {row["student"] for row in after[len(before) :]} == {"2048999"}


def test_a_migrated_record_is_written_and_read_back_whole(released):
    record = read_record(Path("built"))
    again = parse_record(record_bytes(record), Path("record.json"))
    assert record_bytes(again) == record_bytes(record)
    assert [again.sheets[again.held[student.id]].name for student in again.students] == list(record.rows)


def test_settings_that_a_record_lacks_take_their_defaults(released):
    data = json.loads(Path("built", RECORD).read_bytes())
    data["assignment"] = {"title": "Bare"}
    assert parse_record(json.dumps(data).encode(), Path(RECORD)).settings == Settings("Bare")
