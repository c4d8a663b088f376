import re
import shutil
from pathlib import Path

import pytest

from grader.documents.feedback import FeedbackPages
from tests.cases import WALL

DATA = Path(__file__).parents[1] / "data"


@pytest.fixture
def wall(build, write):
    write("bank/wall.yaml", WALL)
    build()


def page(name):
    return Path("out/graded", name).read_text("utf-8").replace("\u00a0", " ")


def test_bad_cells_and_unknown_students_never_stop_the_rest(heatbank, wall, write, table):
    write(
        "answers.csv", 'student,1a,1b,1c,shoe size\n7,0.2,0.2 kW,=1+1,9\nzz9,0.2,200,10,\nb2,"0,250",2:30,,\n'
    )
    said = heatbank("grade", "out", "answers.csv").output
    marks = {(row["student"], row["part"]): row for row in table("out/graded/marks.csv")}
    assert len(marks) == 10
    assert list(marks["007", "1b"].values())[2:9] == ["0.2 kW", "200", "W", "200", "correct", "1", "1"]
    assert (marks["007", "1c"]["typed"], marks["007", "1c"]["status"]) == ("'=1+1", "unreadable")
    assert [row["points"] for row in table("out/graded/grades.csv")] == ["2", "0", ""]
    kinds = sorted(row["kind"] for row in table("out/graded/review.csv"))
    assert kinds == ["unknown_column", "unmatched_row", "unreadable", "unreadable"]
    assert "To review: 4" in said


def test_a_cell_with_two_readings_is_explained_and_listed(heatbank, wall, hand_in, table):
    heatbank("grade", "out", hand_in({("b2", "1d"): "7,200 kJ", ("c3", "1d"): "2.001"}))
    (row,) = table("out/graded/review.csv")
    assert (row["kind"], row["student"], row["where"]) == (
        "ambiguous",
        "b2",
        "answers.csv, row 2, column answer",
    )
    assert "taken as 2" in row["note"]


@pytest.mark.parametrize("text", ["a,b\n1,2\n", "student,1a\n", "student,1a\nnobody,1\n", ""])
def test_a_file_with_nothing_to_grade_is_refused_and_earlier_marks_stay(heatbank, wall, hand_in, write, text):
    heatbank("grade", "out", hand_in({("b2", "1a"): "0.2"}))
    before = page("marks.csv")
    assert "other.csv" in heatbank("grade", "out", write("other.csv", text), expect=1).output
    assert page("marks.csv") == before


def test_feedback_says_why_and_shows_the_solution_of_that_student_alone(heatbank, wall, hand_in):
    heatbank("grade", "out", hand_in({("b2", "1a"): "0.25", ("b2", "1b"): "160", ("c3", "1a"): "0.4"}))
    assert "Your 160 W follows from your answer in (a), so it earns full credit." in page("feedback/b2.html")
    assert "200 W" in page("feedback/b2.html")
    assert "Cy Sample" not in page("feedback/b2.html")
    assert "counted three times" in page("feedback/c3.html")
    assert "counted three times" in page("report.html")


def test_withheld_feedback_gives_no_key_away(heatbank, wall, hand_in):
    heatbank("grade", "out", hand_in({("b2", "1a"): "0.25", ("b2", "1b"): "150"}), "--withhold")
    assert not re.search(r"200 W|0\.2 K/W|196|Worked solution", page("feedback/b2.html"))
    assert "Not right" in page("feedback/b2.html")


def test_overrides_set_points_leave_the_status_and_survive_a_rebuild(
    heatbank, wall, build, hand_in, write, table
):
    write(
        "out/instructor/overrides.csv",
        "student,part,points,reason\nb2,1b,0.5,Shown in class\n*,1b,1,A typo\n",
    )
    build()
    heatbank("grade", "out", hand_in({("007", "1a"): "0.2", ("b2", "1b"): "5"}))
    rows = [(r["status"], r["points"]) for r in table("out/graded/marks.csv") if r["part"] == "1b"]
    assert rows == [("blank", "1"), ("wrong", "0.5")]
    assert [row["points"] for row in table("out/graded/grades.csv")] == ["2", "0.5", ""]
    assert "Shown in class" in page("feedback/b2.html")
    write("out/instructor/overrides.csv", "student,part,points,reason\nb2,9z,1,\n")
    assert "overrides.csv, row 2" in heatbank("grade", "out", "answers.csv", expect=1).output


def test_grading_a_late_file_alone_warns_and_keeps_the_earlier_marks(heatbank, wall, hand_in):
    heatbank("grade", "out", hand_in({("b2", "1a"): "0.2"}))
    before = Path("out/graded/marks.csv").read_bytes()
    assert "(b2)" in heatbank("grade", "out", hand_in({("c3", "1a"): "0.2"}, "late.csv")).stderr
    assert next(Path("out/instructor/history").glob("marks-*")).read_bytes() == before
    assert [path.name for path in Path("out/graded/feedback").iterdir()] == ["c3.html"]


def test_the_record_alone_grades_alike_somewhere_else(heatbank, wall, hand_in):
    heatbank("grade", "out", hand_in({("b2", "1a"): "0.25", ("b2", "1b"): "160"}))
    Path("moved/instructor").mkdir(parents=True)
    shutil.copy("out/instructor/record.json", "moved/instructor")
    shutil.rmtree("bank")
    heatbank("grade", "moved", "answers.csv", "--no-feedback")
    assert Path("moved/graded/marks.csv").read_bytes() == Path("out/graded/marks.csv").read_bytes()
    assert not Path("moved/graded/feedback").exists()


@pytest.mark.parametrize(
    ("old", "new", "words"),
    [
        ('"format": 2', '"format": 3', "Upgrade heatbank"),
        ('"sheet": 2', '"sheet": 3', "damaged"),
        ('"problems": ["wall"], "code"', '"problems": [], "code"', "damaged"),
        ('"keys"', '"kees"', "damaged"),
        ("\n}\n", "", "damaged"),
    ],
)
def test_a_newer_or_damaged_record_is_refused(heatbank, wall, change, hand_in, old, new, words):
    change("out/instructor/record.json", old, new)
    assert words in heatbank("grade", "out", hand_in({("b2", "1a"): "1"}), expect=1).output


def test_many_students_missing_a_key_by_one_ratio_is_a_warning(heatbank, build, keys, hand_in):
    heatbank("build", "hw.yaml", "--count", 12, "--out", "out", "--no-sheets")
    answers = {cell: float(key) * (1.5 if cell[1] == "1d" else 1) for cell, key in keys().items()}
    assert (
        "Part 1d (wall): 12 of 12 answers are about 1.5 times"
        in heatbank("grade", "out", hand_in(answers)).stderr
    )
    assert heatbank("grade", "out", hand_in(keys())).stderr == ""


def test_a_copied_sheet_is_a_lead_and_changes_no_mark(heatbank, build, change, keys, hand_in):
    change("hw.yaml", "[wall]", "[wall, double-pane]")
    heatbank("build", "hw.yaml", "--count", 200, "--out", "out", "--no-sheets")
    key = keys()
    copier, source = sorted({student for student, _ in key})[10:12]
    answers = {(s, part): f"{float(key[source if s == copier else s, part]):.3g}" for s, part in key}
    heatbank("grade", "out", hand_in(answers), "--no-feedback")
    assert re.findall(r"<small>(V\w+)</small>", page("report.html")) == [copier, source]
    assert "under 1 in a million" in page("report.html")


def test_the_gradebook_is_scaled_to_the_item_and_leaves_out_the_ungraded(heatbank, build, write, hand_in):
    write("bank/wall.yaml", WALL)
    shutil.copy(DATA / "formats/roster-canvas.csv", "roster.csv")
    build()
    heatbank("grade", "out", hand_in({("aokafor", "1a"): "0.2", ("aokafor", "1b"): "200"}))
    for _ in range(2):
        assert heatbank("gradebook", "out", "--for", "canvas", "--out", "up.csv").stderr == ""
    assert Path("up.csv").read_text("utf-8").splitlines()[2:] == ['"Okafor, Ada",5101,0012345,aokafor,A,4.00']
    write("out/instructor/overrides.csv", "student,part,points,reason\n*,1c,1,\n")
    assert "grade` again" in heatbank("gradebook", "out", "--for", "canvas", "--out", "up.csv").stderr


def test_an_assignment_worth_nothing_never_uploads_zeros(heatbank, build, change, keys, hand_in):
    change("hw.yaml", "[wall]", "[{id: wall, points: 0}]")
    build()
    heatbank("grade", "out", hand_in(keys()))
    said = heatbank("gradebook", "out", "--for", "moodle", "--item-points", 10, "--out", "up.csv", expect=1)
    assert "worth 0 points" in said.output
    assert not Path("up.csv").exists()


def test_a_regrade_makes_only_the_pages_that_change(heatbank, wall, hand_in, write, monkeypatch):
    heatbank("grade", "out", hand_in({("b2", "1a"): "0.2", ("c3", "1a"): "0.4"}))
    made, make = [], FeedbackPages.__call__

    def noting(pages, task):
        made.append(task.student.id)
        return make(pages, task)

    monkeypatch.setattr(FeedbackPages, "__call__", noting)
    write("out/instructor/overrides.csv", "student,part,points,reason\nb2,1a,1,Right method\n")
    heatbank("grade", "out")
    assert made == ["b2"]
    assert "Right method" in next(Path("out/graded/feedback").glob("*b2*")).read_text("utf-8")

    made.clear()
    next(Path("out/graded/feedback").glob("*c3*")).unlink()
    heatbank("grade", "out")
    assert made == ["c3"]

    made.clear()
    write("out/instructor/overrides.csv", "student,part,points,reason\nb2,1a,1,Sound method\n")
    heatbank("grade", "out", hand_in({("b2", "1a"): "0.2", ("c3", "1a"): "0.40"}))
    assert made == ["b2", "c3"]  # though the points of neither have changed

    made.clear()
    heatbank("grade", "out", "--withhold")
    assert {"b2", "c3"} <= set(made)
