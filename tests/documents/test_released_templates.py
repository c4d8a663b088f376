"""An instructor's copy of a released template goes on working, whichever others they kept."""

import shutil
from pathlib import Path

import pypdfium2
import pytest

RELEASES = sorted(path for path in (Path(__file__).parents[1] / "data/templates").iterdir() if path.is_dir())
# The pages that a command asks for. The other templates are included by these.
PAGES = ("sheet.html", "sheet.typ", "key.html", "key.typ", "answer-table.typ", "feedback.html", "report.html")
RANKING = """\
title: Metals
statement: Three metals.
parts: [{ask: Rank by conductivity, options: [iron, silver, lead], order: [silver, iron, lead]}]
"""
KEPT = {
    "all": lambda name: True,
    "the pages": lambda name: name in PAGES,
    "what the pages include": lambda name: name not in PAGES,
}


@pytest.mark.parametrize("release", RELEASES, ids=lambda path: path.name)
@pytest.mark.parametrize("kept", KEPT)
def test_released_templates_render_a_whole_week(release, kept, heatbank, write, table):
    own = (
        write("hw.yaml", "title: Week 1\nseed: s\ntemplates: own\nproblems: [pipe-in-wind]\n").parent / "own"
    )
    own.mkdir()
    for template in release.iterdir():
        if KEPT[kept](template.stem):
            shutil.copy(template, own)
    write("roster.csv", "student,name\na1,Ann Sample\n")
    heatbank("build", "hw.yaml", "--roster", "roster.csv", "--out", "out")
    heatbank("key", "out")
    first, second, *_ = table("out/instructor/key.csv")
    write("answers.csv", f"student,1a,1b\na1,{first['answer']},-{second['answer']}\n")
    heatbank("grade", "out", "answers.csv")
    heatbank("export", "hw.yaml", "--to", "moodle", "--variants", 1, "--out", "quiz.xml")

    for page in ("students/a1.html", "instructor/keys/a1.html", "graded/feedback/a1.html"):
        assert "Ann Sample" in Path("out", page).read_text("utf-8")
    report = Path("out/graded/report.html").read_text("utf-8")
    assert "<td>1b</td><td><em>" in report  # the row of a mistake, which reaches into the marks' attributes


@pytest.mark.parametrize("release", RELEASES, ids=lambda path: path.name)
def test_released_templates_show_options_beside_a_box_for_their_letters(release, heatbank, write):
    write("bank/metals.yaml", RANKING)
    own = (
        write("hw.yaml", "title: Week 1\nbanks: [bank]\ntemplates: own\nproblems: [metals]\n").parent / "own"
    )
    shutil.copytree(release, own)
    heatbank("build", "hw.yaml", "--count", 1, "--out", "out")

    page = Path("out/students/V001H.html").read_text("utf-8")
    assert '<input id="part-1a" name="1a"' in page
    printed = pypdfium2.PdfDocument("out/students/V001H.pdf")[0].get_textpage().get_text_range()
    for text in (page, printed):
        assert all(words in text for words in ("C.", "silver", "the highest first"))


@pytest.mark.parametrize("options", [(), ("--withhold",)], ids=["with solutions", "withheld"])
def test_shared_sections_give_the_pages_that_a_template_fills_one_by_one(options, heatbank, write, table):
    """The feedback template of 0.2.0 sets each section itself."""
    write("own/feedback.html.j2", (RELEASES[1] / "feedback.html.j2").read_text("utf-8"))
    write("bank/metals.yaml", RANKING.replace("title: Metals", "title: 'Metals {a} <b>'"))
    assignment = "title: Week 1\nseed: s\nbanks: [bank]\nproblems: [oil-plate, metals, pipe-in-wind]\n"
    pages = []
    for out, setting in (("shared", ""), ("singly", "templates: own\n")):
        heatbank("build", write("hw.yaml", assignment + setting), "--count", 4, "--out", out, "--no-sheets")
        keys = table(f"{out}/instructor/key.csv")
        rows = (f'{key["student"]},{key["part"]},"{key["answer"]}"\n' for key in keys[::2] + keys[:9])
        heatbank("grade", out, write("answers.csv", "student,part,answer\n" + "".join(rows)), *options)
        pages.append({path.name: path.read_bytes() for path in Path(out, "graded/feedback").iterdir()})
    assert len(pages[0]) == 4
    assert pages[0] == pages[1]
