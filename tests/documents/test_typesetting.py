import re
from itertools import pairwise

import pytest

from grader.course.assignment import Settings
from grader.course.student import Student
from grader.documents import pdf, plots, reference
from grader.documents.sheets import Sheets
from grader.documents.typeset.formulas import equations, formula
from grader.documents.typeset.latex import symbol
from grader.documents.typeset.markdown import markup
from grader.documents.typeset.maths import spell
from grader.documents.views import ProblemView
from grader.expressions.syntax import parse
from grader.physics.library import relations
from grader.problem.loading.loader import load_problem
from grader.problem.shelf import find
from grader.problem.variants import sample
from grader.quantities import printing
from grader.quantities.units import parse_unit
from tests.cases import problem_from, problem_text


def spaced(text):
    return re.sub(r"\s+", " ", text)


@pytest.mark.parametrize(
    ("value", "text"),
    [
        (2.42e-4, "2.42 × 10⁻⁴"),
        (0.0012345, "0.001234"),
        (-85.5, "−85.5"),
        (41322, "41 320"),
        (0, "0"),
        (99999, "1 × 10⁵"),
    ],
)
def test_numbers_are_set_as_in_a_textbook(value, text):
    assert spaced(printing.number(value)) == text


@pytest.mark.parametrize(
    ("unit", "text"),
    [
        ("W/(m**2*K)", "W/(m²·K)"),
        ("Btu / (h ft^2 degF)", "Btu/(h·ft²·°F)"),
        ("m^(-1)", "m⁻¹"),
        ("um K", "µm·K"),
        ("W s^0.5", "W·s⁰˙⁵"),
    ],
)
def test_units_are_set_as_in_a_textbook(unit, text):
    assert printing.unit_text(unit) == text


@pytest.mark.parametrize(
    ("expression", "text"),
    [
        ("a - (b + c)", "a − (b + c)"),
        ("a - (b - c)", "a − (b − c)"),
        ("(a + b) * c", "(a + b) c"),
        ("a * -b", "a (− b)"),
        ("(a * b)^2", "(a b)^2"),
        ("(-a)^2", "(− a)^2"),
        ("(a^2)^3", "(a^2)^3"),
        ("2 * 3^x", "2 × 3^x"),
        ("x^(1 / (a * b))", "x^(1/(a b))"),
        ("a / b * c", "(a/b) c"),
        ("a / (b / c * d)", "a/((b/c) d)"),
        ("log(D_2 / D_1)", "ln(D_2/D_1)"),
    ],
)
def test_a_formula_keeps_the_brackets_that_its_meaning_needs(expression, text):
    assert spell(formula(parse(expression)), "text") == text


@pytest.mark.parametrize(
    ("step", "text"),
    [
        ("1 / T", "1/(318.15 K)"),
        ("T^4 / 1 [K^3]", "(318.15 K)^4"),
        ("(T + T) / 2", "(45 °C + 45 °C)/2"),
        ("T / 2", "(318.15 K)/2"),
    ],
)
def test_a_temperature_is_put_in_as_kelvin_wherever_degrees_would_be_wrong(step, text):
    problem = problem_from(problem_text({"y": step, "z": "1"}, given={"T": "45 degC"}))
    assert text in spaced(ProblemView(problem, sample(problem, 1), "text").solution(0))


def solution(step, **given):
    problem = problem_from(problem_text({"y": step, "z": "1"}, given=given))
    return spaced(ProblemView(problem, sample(problem, 1), "text").solution(0))


def test_a_negated_factor_keeps_its_unit_in_brackets():
    assert "− (2 W/m) (3 m)" in solution("-q * L", q="2 W/m", L="3 m")


def test_kelvin_put_in_gives_kelvin_before_degrees():
    assert "= 318.15 K = 45 °C" in solution("(T^4)^0.25", T="45 degC")


def test_a_tie_has_the_same_digits_in_every_unit():
    shown = [spaced(printing.quantity(0.17 / 16, parse_unit(unit))) for unit in ("m", "mm")]
    assert shown == ["0.01063 m", "10.63 mm"]


@pytest.mark.parametrize(("ratio", "shown"), [("0.6", False), ("1", True)])
def test_a_relations_limiting_form_is_shown_only_where_it_applies(ratio, shown):
    assert ("at C_r = 1" in solution("ntu_counterflow(0.5, c)", c=ratio)) == shown


def test_names_become_symbols():
    assert [spell(symbol(name), "text") for name in ("T_inf_1", "dT_lm", "nu", "cp", "D2")] == [
        "T_∞,1",
        "ΔT_lm",
        "ν",
        "c_p",
        "D_2",
    ]


def test_every_relation_can_be_set():
    lines = [spell(line, "typst", display=True) for name in relations() for line in equations(name)]
    assert pdf.compile_pdf("\n\n".join(lines)).startswith(b"%PDF")


def test_prices_are_not_maths_and_markup_is_text():
    assert markup(r"From $5 to \$6, <b>#x</b>", "html") == "From $5 to $6, &lt;b&gt;#x&lt;/b&gt;"


def test_lists_tables_and_givens_inside_maths_are_set():
    statement = "Let $x = {{ x }}$ and **so**:\n\n- one\n- two\n\n"
    statement += "| a | b |\n|---|---|\n| 1 | $$\\sqrt[3]{\\bar h}$$ |"
    problem = problem_from(
        problem_text(
            {"y": "x"},
            given={"x": "2.5 W/m^2"},
            statement=statement,
            parts=[{"ask": "y", "answer": "y", "unit": "W/m^2"}],
        )
    )
    views = {format: ProblemView(problem, sample(problem, 1), format) for format in ("text", "typst")}
    assert spaced(views["text"].statement(0)).startswith("Let x = 2.5 W/m² and so: - one - two")
    assert pdf.compile_pdf(Sheets(Settings("T"), [views["typst"]]).sheet(Student("1"), 0)).startswith(b"%PDF")


def test_the_printed_rows_give_the_keys_properties_and_are_the_same_for_everyone():
    problem = load_problem(find("oil-plate"))
    view = ProblemView(problem, sample(problem, 40, "class"), "text")
    printed = {reference.grids([view.needs], [view.needs.rows(row)])[0] for row in range(40)}
    (grid,) = printed
    rows = [[float(spaced(cell).replace(" × 10⁻⁶", "e-6")) for cell in row] for row in grid.rows]
    column = [spell(each, "text") for each in grid.symbols].index("ν")
    for film, nu in zip(view.values["T_f"] - 273.15, view.values["nu"], strict=True):
        below, above = next((a, b) for a, b in pairwise(rows) if a[0] <= film + 1e-9 < b[0])
        share = (film - below[0]) / (above[0] - below[0])
        assert below[column] + share * (above[column] - below[column]) == pytest.approx(nu, rel=1e-9)


def test_a_sweep_replaces_one_name_and_evaluates_the_rest():
    problem = load_problem(find("oil-plate"))
    [([x], [mean]), (_, [local])] = plots.curves(problem, problem.plot, problem.solve(sample(problem, 1)))
    assert mean == pytest.approx(mean[-1] * (x[-1] / x) ** 0.5)
    assert mean == pytest.approx(2 * local)
