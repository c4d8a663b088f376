"""From an assignment to a file of questions for an LMS's own quizzes."""

import secrets
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from functools import lru_cache
from pathlib import Path

import numpy as np

from grader.course.assignment import Settings, read_assignment
from grader.course.quiz_variants import variant_codes
from grader.course.record_file import read_record
from grader.documents import pdf
from grader.documents.inline import inline_styles
from grader.documents.keys import worked_problems
from grader.documents.pictures import Picture
from grader.documents.quiz_reference import QuestionData, quiz_formula_sheet
from grader.documents.reference import Needs
from grader.documents.sheets import Sheets
from grader.documents.templating import Templates
from grader.documents.views import ProblemView
from grader.errors import Refusal
from grader.expressions.scope import Mask
from grader.jobs.build import sound_problems
from grader.jobs.quiz_answers import QuizAnswers
from grader.jobs.quiz_folder import Exported, keep_quiz
from grader.jobs.quiz_pools import quiz_groups
from grader.jobs.results import Progress, Result, silently
from grader.lms.canvas import quiz as canvas_quiz
from grader.lms.moodle import quiz as moodle_quiz
from grader.lms.questions import Ask, QuestionPool, Quiz, QuizImage, QuizPassage, QuizVariant
from grader.lms.rosters import examine_roster
from grader.marking.general_mistakes import GENERAL
from grader.marking.marks import Rules, Status
from grader.notices import Caution, Notice, Relayed
from grader.problem.checks.soundness import not_finite
from grader.problem.model import Numbers, Problem, size_of, take
from grader.problem.tolerances import tolerance
from grader.problem.variants import draw
from grader.storage.single_file import write_single

_WRITERS = {"moodle": moodle_quiz.write, "canvas": canvas_quiz.write}
_SUFFIXES = {"moodle": ".xml", "canvas": ".zip"}
# What each LMS awards, whatever the assignment says.
_FIXED = {"correct": 1, "carried": 0, "wrong_unit": 0, "unreadable": 0, "blank": 0}
_FIXED |= dict.fromkeys(("slip", "textbook", "nearest_row"), 0)
_CREDIT = {"moodle": _FIXED, "canvas": _FIXED | dict.fromkeys(("mistake", "wrong", *GENERAL), 0)}
_PIXELS_PER_POINT = 1.6  # a fifth over true size, since labels are small beside an LMS's text


@dataclass(frozen=True)
class ExportResult(Result):
    path: Path
    lms: str
    title: str
    problems: int
    parts: int
    variants: int  # of each problem
    seeded: bool
    folder: Path | None  # in which the quiz's responses can be graded
    formula_sheet: bool = False


@dataclass(frozen=True)
class FewVariants(Caution):
    problem: str
    distinct: int
    wanted: int


@dataclass(frozen=True)
class PartsLeftOut(Caution):
    lms: str
    problem: str
    letters: tuple[str, ...]


@dataclass(frozen=True)
class CreditNotFollowed(Caution):
    lms: str
    names: tuple[str, ...]


@dataclass(frozen=True)
class UnitsNotRequired(Caution):
    lms: str


@dataclass(frozen=True)
class WrongSuffix(Caution):
    lms: str
    path: Path
    suffix: str


def export(
    path: Path,
    lms: str,
    count: int,
    out: Path,
    avoid: Sequence[Path] = (),
    progress: Progress = silently,
    roster: Path | None = None,
    encoding: str = "",
) -> ExportResult:
    """`avoid` names built folders, whose students' numbers are kept out of the quiz."""
    if roster and lms != "moodle":
        raise Refusal("--roster: only a Moodle quiz's responses can be graded here. Leave the option out.")
    assignment = read_assignment(path)
    settings, seed = assignment.settings, assignment.seed or secrets.token_hex(16)
    handed_out = [item for folder in avoid for item in read_record(folder).items]
    notices: list[Notice] = []
    problems = sound_problems(assignment, notices)
    reading = examine_roster(roster, encoding=encoding) if roster else None
    notices += reading.notices if reading else ()
    exported, kept = {}, {}
    codes_taken: set[str] = set()
    for place in progress("Problems", len(problems)):
        problem = problems[place]
        if left_out := tuple(part.letter for part in problem.parts if part.quiz_box == "none"):
            notices.append(PartsLeftOut(lms, problem.id, left_out))
        if len(left_out) == len(problem.parts):
            kept[problem.id] = Exported(problem, quiz_numbers(problem, seed, count))
            continue
        taken = [item.numbers for item in handed_out if item.problem.id == problem.id]
        if not problem.printed_givens:
            taken = []  # it has no numbers to keep apart
        numbers = quiz_numbers(problem, seed, count, taken, shun_zero=lms == "canvas")
        if problem.printed_givens and (distinct := len(set(_rows(numbers)))) < count:
            notices.append(FewVariants(problem.id, distinct, count))
        codes = variant_codes(problem, numbers, codes_taken)
        exported[problem.id] = _coded(pool(problem, numbers, settings, solutions=lms == "moodle"), codes)
        kept[problem.id] = Exported(problem, numbers)
    pools = quiz_groups(assignment.pools, exported, notices, by_part=lms == "canvas")
    if not pools:
        raise Refusal(
            f"{path}: every part is answered in symbols or marked by a person, "
            f"which a {lms.title()} quiz cannot mark."
        )
    formula_sheet = ""
    if settings.formulas:
        needs = [Needs(kept[id].problem, kept[id].numbers) for id in exported]
        formula_sheet = quiz_formula_sheet(needs, Templates(settings.templates))
    wrong_credit = Rules(settings.credit).of(Status.wrong)
    quiz = Quiz(settings.title, tuple(pools), settings.instructions, wrong_credit, formula_sheet)
    written = _WRITERS[lms](quiz)
    write_single(out, written.content)
    folder = None
    if lms == "moodle":
        folder = keep_quiz(out, assignment, seed, kept, reading.roster if reading else None)
    notices += [*map(Relayed, written.warnings), *_lost_settings(settings, lms)]
    if out.suffix.lower() != _SUFFIXES[lms]:
        notices.append(WrongSuffix(lms, out, _SUFFIXES[lms]))
    return ExportResult(
        path=out,
        lms=lms,
        title=settings.title,
        problems=len(pools),
        parts=sum(len(each.variants[0].asks) for each in pools),
        variants=count,
        seeded=bool(assignment.seed),
        folder=folder,
        formula_sheet=bool(formula_sheet),
        notices=tuple(notices),
    )


def _coded(group: QuestionPool, codes: Sequence[str]) -> QuestionPool:
    variants = (variant._replace(code=code) for variant, code in zip(group.variants, codes, strict=True))
    return group._replace(variants=tuple(variants))


def _lost_settings(settings: Settings, lms: str) -> Iterator[Notice]:
    fixed = _CREDIT[lms]
    if lost := [name for name, share in settings.credit.items() if fixed.get(name, share) != share]:
        yield CreditNotFollowed(lms, tuple(lost))
    if settings.units_required:
        yield UnitsNotRequired(lms)


def _rows(numbers: Numbers) -> list[tuple[float, ...]]:
    return list(zip(*(numbers[name].tolist() for name in sorted(numbers)), strict=True))


def quiz_numbers(
    problem: Problem, seed: str, count: int, taken: Sequence[Numbers] = (), *, shun_zero: bool = False
) -> Numbers:
    """Variants that differ from each other where they can, and always from those `taken`."""
    # No student's id holds a NUL, so no student's draws are these.
    drawn = draw(problem, seed, [f"\0quiz {number}" for number in range(4 * count + 200)])
    used = {row for numbers in taken for row in _rows(numbers)}
    fresh: dict[tuple[float, ...], int] = {}
    for index, row in enumerate(_rows(drawn)):
        if row not in used:
            fresh.setdefault(row, index)
    if not fresh:
        raise Refusal(
            f"{problem.file.where('given')}: every variant drawn is on a student's sheet. "
            "Widen the givens' ranges, or leave out --avoid."
        )
    chosen = list(fresh.values())
    if shun_zero:
        risky = _accepts_zero(problem, drawn)
        chosen = [index for index in chosen if not risky[index]] or chosen
    numbers = take(drawn, np.resize(chosen, count))
    for finding in not_finite(problem, numbers, problem.solve(numbers)):
        raise Refusal(finding.message)
    return numbers


def _accepts_zero(problem: Problem, numbers: Numbers) -> Mask:
    """Variants where 0 passes, or nearly, for a part in which other variants refuse it."""
    values = problem.solve(numbers)
    valid = [values, *(problem.solve(numbers, other.graph) for other in problem.alternatives)]
    risky = np.zeros(size_of(numbers), bool)
    for part in problem.number_parts:
        allowed = tolerance(problem, part, values)
        zero = np.full(risky.size, part.unit.offset)
        near = np.zeros(risky.size, bool)
        for worked in valid:
            target = worked[part.answer]
            near |= part.within(zero, target, 1.1 * part.around(target, allowed))
        if not near.all():
            risky |= near
    return risky


def pool(problem: Problem, numbers: Numbers, settings: Settings, *, solutions: bool) -> QuestionPool:
    view = ProblemView(problem, numbers, "html", Templates(settings.templates))
    # Every variant carries its own copy, so a question never prints whole topics.
    sheets = Sheets(replace(settings, by_topic=False), [view])
    reference = QuestionData(view.needs, sheets.templates).html if settings.formulas else sheets.reference
    answers = QuizAnswers(view, Rules(settings.credit))
    variants = []
    for index in range(size_of(numbers)):
        asks = tuple(
            Ask(
                part.letter,
                inline_styles(str(shown.ask)),
                shown.unit,
                part.points,
                *answers.of(part, index),
                choices=view.asked.part(part, index).quiz_choices,
                note=part.tolerance_text(),
                box=part.quiz_box,
            )
            for part, shown in zip(problem.parts, view.parts(index, settings.tolerance), strict=True)
            if part.quiz_box != "none"
        )
        variants.append(
            QuizVariant(
                _passage(view.statement(index), view.figure(index)),
                asks,
                inline_styles(str(reference(index))),
                _solution(sheets, index) if solutions else QuizPassage(""),
            )
        )
    return QuestionPool(problem.id, problem.title, tuple(variants))


def _solution(sheets: Sheets, index: int) -> QuizPassage:
    problem = worked_problems(sheets, index)[0]
    plot = problem["plot"]
    html = sheets.templates.render("quiz-solution.html.j2", problem=problem | {"plot": None})
    return _passage(html, plot if isinstance(plot, Picture) else None)


def _passage(html: str, picture: Picture | None) -> QuizPassage:
    return QuizPassage(inline_styles(str(html)), _image(picture) if picture else None)


@lru_cache(maxsize=256)
def _image(picture: Picture) -> QuizImage:
    return QuizImage(pdf.svg_to_png(picture.svg), picture.alt, round(picture.width * _PIXELS_PER_POINT))
