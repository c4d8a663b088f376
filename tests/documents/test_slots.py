"""Texts that are marked up once, and filled in for each student."""

import numpy as np
import pytest
from markupsafe import Markup

from grader.documents.mark_boxes import BoxTexts, MarkBoxes
from grader.documents.templating import Templates
from grader.documents.views import ProblemView
from grader.expressions.prose import slot
from grader.marking.marks import Status
from tests.cases import problem_from, problem_text

TEXTS = BoxTexts("a", Markup("<em>Heat</em> rate"), "", "", "", "200 W", "198 to 202")


@pytest.mark.parametrize("format", ["html", "typst", "text"])
def test_each_variant_gets_its_own_numbers_in_whatever_order_it_is_asked_for(format):
    view = ProblemView(problem_from(problem_text({"y": "3 * x"})), {"x": np.arange(1001.0, 1121.0)}, format)
    for index in (119, 0, 50, 49, 100, 99):
        assert str(1001 + index) in view.statement(index)
        assert str(3 * (1001 + index)) in view.solution(index)


@pytest.mark.parametrize(
    ("key", "allowed", "expected"),
    [
        (200, 2, "198 to 202"),
        (0.3, 0.003, "0.297 to 0.303"),  # neither end is exact in binary
        (123.456, 1.23456, "122.3 to 124.6"),
        (-123.456, 1.23456, "−124.6 to −122.3"),
        (0.5, 0.5, "0 to 1"),
    ],
)
def test_the_accepted_range_is_rounded_inwards(key, allowed, expected):
    (part,) = problem_from(problem_text({"y": "x"})).parts
    assert part.accepted(np.array([key]), np.array([allowed])) == [expected]


def test_what_a_student_typed_stays_text_in_a_shared_box():
    boxes = MarkBoxes(Templates(), on_paper=False)
    for typed, shown in [("{5} {", "{5} {"), ("<b>", "&lt;b&gt;"), (slot("5"), slot("5"))]:
        box = boxes.box(Status.unreadable, 0, 1, TEXTS._replace(typed=typed))
        assert f"You typed <kbd>{shown}</kbd>." in box
        assert "(a) <em>Heat</em> rate" in box


def test_an_instructors_own_box_may_hold_braces():
    own = Templates({"mark.html.j2": "<style>p { margin: 0 }</style>{{ answer }}{{ why or '!' }}"})
    box = MarkBoxes(own, on_paper=False).box(Status.correct, 1, 1, TEXTS)
    assert box == "<style>p { margin: 0 }</style>200 W!"
