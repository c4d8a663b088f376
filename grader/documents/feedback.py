"""One student's feedback page. It is given nothing about anyone else."""

from collections.abc import Iterator
from typing import Any, NamedTuple

from markupsafe import Markup

from grader.course.record import Record
from grader.course.student import Student
from grader.documents.feedback_sections import FeedbackSections
from grader.documents.grade_sum import sum_lines, sum_notes
from grader.documents.keys import sheets_of, worked_problems
from grader.documents.mark_boxes import BoxTexts, MarkBoxes
from grader.marking.marks import Status
from grader.marking.totals import Total
from grader.sentences import feedback as say

_MOST_AHEAD = 2_400  # worked problems, which bounds the memory


class Remark(NamedTuple):
    typed: str
    read: str
    status: Status
    points: float
    why: Markup

    @property
    def verdict(self) -> str:
        return say.VERDICTS[self.status.name]


class Marked(NamedTuple):
    """All that a page says of one student, beyond what the record holds."""

    student: Student
    row: int  # of their sheet
    remarks: list[list[Remark]]
    total: Total
    withhold: bool


class FeedbackPages:
    def __init__(self, record: Record) -> None:
        self.on_paper = record.settings.layout.is_exam
        self.sheets = sheets_of(record, "html")
        self._rows_ahead = range(len(record.sheets))[: _MOST_AHEAD // len(record.sheets[0].problems)]
        self._worked_ahead: dict[int, list[dict[str, object]]] = {}
        self._mark_boxes = MarkBoxes(self.sheets.templates, on_paper=self.on_paper)
        self._sections = FeedbackSections(self.sheets.templates)

    def work_ahead(self) -> Iterator[None]:
        """Before the marks are known, work the solutions of the first sheets, one at each step."""
        self.sheets.reference(0)
        for row in self._rows_ahead:
            yield
            self._worked_ahead[row] = worked_problems(self.sheets, row)

    def __call__(self, task: Marked) -> bytes:
        """In UTF-8, which a worker hands over and a file takes as it is."""
        student, row, remarks, total, withhold = task
        sheets = self.sheets
        if withhold:
            problems = sheets.problems(row)
        else:
            problems = self._worked_ahead.pop(row, []) or worked_problems(sheets, row)
        marks = [self._boxes(problem, own, withhold) for problem, own in zip(problems, remarks, strict=True)]
        all_correct = [all(remark.status == Status.correct for remark in own) for own in remarks]
        earned = [sum(remark.points for remark in own) for own in remarks]
        # An instructor's template need not print the sections, and then they are not made.
        sections = (
            self._sections.section(problem, boxes, points, all_correct=is_correct, withhold=withhold)
            for problem, boxes, points, is_correct in zip(problems, marks, earned, all_correct, strict=True)
        )
        page = sheets.templates.render(
            "feedback.html.j2",
            **sheets.heading(student, row),
            sections=sections,
            problems=problems,
            remarks=remarks,
            marks=marks,
            all_correct=all_correct,
            earned=total.earned if total.excused else total.points,
            sum_lines=sum_lines(total),
            sum_notes=list(sum_notes(total)),
            withhold=withhold,
            on_paper=self.on_paper,
            reference=sheets.reference(row),
        )
        return page.encode("utf-8", "replace")

    def _boxes(self, problem: dict[str, Any], remarks: list[Remark], withhold: bool) -> Markup:
        boxes = []
        for place, (part, remark) in enumerate(zip(problem["parts"], remarks, strict=True)):
            answer, accepted = ("", "") if withhold or part.by_hand else problem["answers"][place]
            read = remark.read if remark.read.split() != remark.typed.split() else ""
            texts = BoxTexts(part.letter, part.ask, remark.typed, read, remark.why, answer, accepted)
            boxes.append(self._mark_boxes.box(remark.status, remark.points, part.points, texts))
        return Markup("\n".join(boxes))
