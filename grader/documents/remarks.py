"""What each student's feedback says about their own answers."""

from markupsafe import Markup

from grader.documents.explanations import Explainer, remarkable_entries
from grader.documents.feedback import Remark
from grader.documents.keys import sheets_of
from grader.documents.neighbours import ByNeighbours
from grader.documents.typeset.direction import set_apart
from grader.marking.graded import Graded, GradedPart
from grader.marking.marks import Status
from grader.sentences import exam

_NOTHING_TO_SAY = Markup()
_STATUSES = list(Status)
_DIGITS = 7


class Remarks:
    def __init__(self, graded: Graded, *, withhold: bool = False) -> None:
        self._graded = graded
        sheets = sheets_of(graded.record, "html")
        explainers = {
            item: Explainer(sheets.view_of(item), withhold=withhold) for item in graded.record.items
        }
        self._by_column = {
            id(column): ByNeighbours(_PartRemarks(column, explainers[column.item]).on, once=True)
            for column in graded.columns
        }

    def of(self, place: int) -> list[list[Remark]]:
        """For each problem on the student's sheet, a remark on each part."""
        remarks: dict[int, list[Remark]] = {}
        for column, entry in self._graded.parts_of(place):
            remarks.setdefault(column.item.number, []).append(self._by_column[id(column)][entry])
        return list(remarks.values())


class _PartRemarks:
    def __init__(self, column: GradedPart, explainer: Explainer) -> None:
        self._column = column
        self._explainer = explainer
        self._remarkable = remarkable_entries(column)

    def on(self, some: slice) -> list[Remark]:
        column = self._column
        entries = range(len(column.typed))[some]
        statuses = [_STATUSES[status] for status in column.marks.status[some].tolist()]
        whys = [self._why(entry) if entry in self._remarkable else _NOTHING_TO_SAY for entry in entries]
        read = self._read(entries, statuses)
        return list(map(Remark, column.typed[some], read, statuses, column.points[some].tolist(), whys))

    def _read(self, entries: range, statuses: list[Status]) -> list[str]:
        """What each answer was read as, if it was read at all."""
        marks, rows = self._column.marks, self._column.rows
        readable = [entry for entry, status in zip(entries, statuses, strict=True) if status <= Status.wrong]
        if marks.part.is_number:
            shown = marks.part.show_all(marks.value[readable], _DIGITS)
        else:
            shown = [self._explainer.answer(marks, entry, rows.item(entry), _DIGITS) for entry in readable]
        by_entry = dict(zip(readable, shown, strict=True))
        return [by_entry.get(entry, "") for entry in entries]

    def _why(self, entry: int) -> Markup:
        column, marks = self._column, self._column.marks
        reason = column.reasons.get(entry)
        row, typed = column.rows.item(entry), column.typed[entry]
        why = Markup(self._explainer.explain(marks, entry, row, typed, reason and set_apart(reason)))
        entered = column.entered.get(entry)
        if entered and entered.whole_problem and marks.status[entry] == Status.by_hand:
            return Markup(" ").join([exam.WHOLE_PROBLEM, why])
        return why
