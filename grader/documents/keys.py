"""The instructor's documents: worked solutions, the compact answer table, and the key table's rows."""

from collections.abc import Callable, Iterator, Sequence

from grader.course.print_run import copies
from grader.course.record import Item, Record
from grader.course.student import Student
from grader.documents.sheets import Sheets
from grader.documents.templating import Templates
from grader.documents.typeset.maths import Format
from grader.documents.views import SUFFIXES, ProblemView
from grader.parts.part import Part
from grader.problem.asked import Asked
from grader.quantities import printing

KEY_HEADER = ("student", "part", "problem", "answer", "unit", "tolerance", "points", "sheet")


def sheets_of(record: Record, format: Format) -> Sheets:
    templates = Templates(record.settings.templates)
    views = [ProblemView(i.problem, i.numbers, format, templates, number=i.number) for i in record.items]
    return Sheets(
        record.settings, views, record.sheets, anonymous=record.anonymous, open_sheets=record.open_sheets
    )


def sheet_pages(record: Record, format: Format = "html") -> Callable[[int], str]:
    """What gives the sheet of each of the record's printed copies."""
    sheets, printed = sheets_of(record, format), copies(record)

    def page(place: int) -> str:
        copy = printed[place]
        return sheets.sheet(copy.student, copy.row, large_print=copy.large_print)

    return page


def key_pages(record: Record, format: Format = "html") -> Callable[[int], str]:
    sheets = sheets_of(record, format)
    return lambda place: worked_key(sheets, record.handouts[place].student, record.handouts[place].row)


def worked_problems(sheets: Sheets, index: int) -> list[dict[str, object]]:
    return [
        problem
        | {
            "solution": view.solution(index),
            "plot": view.plot(index),
            "answers": list(view.answers(index).values()),
        }
        for problem, view in zip(sheets.problems(index), sheets.views_on(index), strict=True)
    ]


def worked_key(sheets: Sheets, student: Student, index: int) -> str:
    name = f"key.{SUFFIXES[sheets.format]}.j2"
    return sheets.templates.render(
        name, **sheets.heading(student, index), problems=worked_problems(sheets, index)
    )


def answer_table(record: Record, places: Sequence[int]) -> str:
    """Typst for marking on paper: a table for each problem, with each key and the range that passes."""
    asked = {item: Asked(item.problem, item.numbers) for item in record.items}

    handouts = [record.handouts[place] for place in places]
    rows = [handout.row for handout in handouts]

    def cells(item: Item, part: Part) -> list[tuple[str, str]]:
        keys, allowed = item.keys[part.answer][rows], item.tolerances[part.letter][rows]
        shown = (
            asked[item].part(part, row).show_bare(key) for row, key in zip(rows, keys.tolist(), strict=True)
        )
        return list(zip(shown, part.accepted(keys, allowed), strict=True))

    def lines(item: Item) -> list[tuple[str, str, list[tuple[str, str]]]]:
        holding = record.sheets_with(item)
        columns = (cells(item, part) for part in item.problem.parts)
        found = []
        for handout, *own in zip(handouts, *columns, strict=True):
            sheet, student = record.sheets[handout.row], handout.student
            if holding[handout.row]:
                found.append((student.id, sheet.name if sheet.version else student.name, own))
        return found

    problems = [
        (
            f"{item.number}. {item.problem.title}",
            [(item.label(part), printing.unit_text(part.unit.text)) for part in item.problem.parts],
            lines(item),
        )
        for item in record.items
        if record.sheets_with(item).any()
    ]
    settings = record.settings
    return Templates(settings.templates).render(
        "answer-table.typ.j2",
        title=settings.title,
        course=settings.course,
        paper=settings.paper,
        problems=problems,
    )


def _key_cells(item: Item, part: Part) -> list[tuple[str, ...]]:
    """For each sheet, the cells from `part` to `points`."""
    answers = Asked(item.problem, item.numbers).cells(part, item.keys[part.answer])
    tolerances = part.tolerance_cells(item.tolerances[part.letter])
    label, points = item.label(part), f"{part.points:.7g}"
    return [
        (label, item.problem.id, answer, part.unit.text, tolerance, points)
        for answer, tolerance in zip(answers, tolerances, strict=True)
    ]


def key_rows(record: Record) -> Iterator[tuple[str, ...]]:
    cells = {item: [_key_cells(item, part) for part in item.problem.parts] for item in record.items}
    for handout in record.handouts:
        sheet = record.sheets[handout.row]
        student = "" if sheet.version else handout.student.id
        for item in record.items_on(handout.row):
            for column in cells[item]:
                yield student, *column[handout.row], sheet.code
