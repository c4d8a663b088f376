"""Why an answer got its mark, in a kind sentence. None of them states a key."""

import re
from collections.abc import Callable
from functools import lru_cache
from string import ascii_lowercase

import numpy as np
from markupsafe import Markup, escape

from grader.documents.slip_wording import SlipWording
from grader.documents.views import ProblemView
from grader.marking.general_mistakes import GENERAL
from grader.marking.graded import GradedPart
from grader.marking.marks import NOTHING, PartMarks, Status
from grader.problem.model import Method
from grader.sentences import explanation as say

_PLAIN_DECIMAL = re.compile(r"\d\.(?!\d00)\d{3}")


def is_ambiguous(marks: PartMarks, place: int, typed: str) -> bool:
    """Whether to say that a cell had two readings. `1.234`, taken at its face, is too usual to mention."""
    values = marks.readings[place].values
    if len(values) < 2:
        return False
    return bool(marks.chosen[place] or len(values) > 2 or not _PLAIN_DECIMAL.search(typed))


def ambiguous_entries(column: GradedPart) -> list[int]:
    several = column.with_several_readings
    return [entry for entry in several if is_ambiguous(column.marks, entry, column.typed[entry])]


def remarkable_entries(column: GradedPart) -> set[int]:
    """Those of which there is something to explain: all but the plain right answers."""
    marks = column.marks
    is_by_another_way = (marks.found.method >= 0) | marks.found.sources.any(axis=1)
    not_plain = np.flatnonzero((marks.status != Status.correct) | is_by_another_way).tolist()
    return {*not_plain, *ambiguous_entries(column), *column.reasons}


class Explainer:
    """Explains one problem's marks in its view's format, HTML or plain text."""

    def __init__(self, view: ProblemView, *, withhold: bool = False) -> None:
        self.view = view
        self._slips = SlipWording(view, withhold=withhold)
        self._said: dict[int, str] = {}
        self._by_status: dict[int, Callable[[PartMarks, int, int], list[str]]] = {
            Status.correct: self._correct,
            Status.carried: self._carried,
            Status.mistake: self._mistake,
            Status.wrong: self._wrong,
            Status.wrong_unit: _wrong_unit,
            Status.unreadable: _unreadable,
            Status.blank: _blank,
        }

    def said(self, method: Method, row: int) -> str:
        if method.say.is_template:
            return self.view.text(method.say, row)
        if id(method) not in self._said:
            self._said[id(method)] = self.view.text(method.say, row)
        return self._said[id(method)]

    def mistake(self, marks: PartMarks, place: int, row: int) -> str:
        """What a student whose answer has the status `mistake` did."""
        return self._joined(self._mistake(marks, place, row))

    def _mistake(self, marks: PartMarks, place: int, row: int) -> list[str]:
        problem, found = self.view.problem, marks.found
        number, slip = found.mistake.item(place), found.slip[place]
        is_named = NOTHING < number < len(problem.mistakes)
        if is_named:
            known = [self.said(problem.mistakes[number], row)]
        elif number == NOTHING:
            known = []
        else:
            known = [say.GENERAL_MISTAKES[GENERAL[number - len(problem.mistakes)]]]
        if slip is None:
            return known
        explained = zip(problem.parts, found.slip_parts[place].tolist(), strict=True)
        others = _letters(
            tuple(is_explained and part.letter != marks.part.letter for part, is_explained in explained)
        )
        likely = self._slips.sentence(slip, row, others)
        if is_named:
            return [likely, self._slips.advice(slip), say.OR_A_NAMED_MISTAKE, *known]
        if known:
            return [*known, likely]
        return [likely, self._slips.advice(slip), self._slips.rival(slip, row)]

    def answer(self, marks: PartMarks, place: int, row: int, digits: int = 4) -> str:
        """What a student's answer was read as, in plain text."""
        return marks.formula(place) or self.view.answer(marks.part, row, marks.value.item(place), digits)

    def explain(self, marks: PartMarks, place: int, row: int, typed: str, reason: str | None = None) -> str:
        """Empty for a plain right answer. `reason` is an override's."""
        sentences = []
        # A person's mark needs no explaining, however the cell was read.
        if explain_status := self._by_status.get(marks.status.item(place)):
            sentences = explain_status(marks, place, row)
            if is_ambiguous(marks, place, typed):
                read = self.answer(marks, place, row, 7)
                sentences += [marks.readings[place].note, say.TAKEN_AS.format(reading=read)]
        if reason is not None:
            sentences.append(say.OVERRIDDEN_FOR.format(reason=reason) if reason else say.OVERRIDDEN)
        return self._joined(sentences)

    def _joined(self, sentences: list[str]) -> str:
        said = filter(None, sentences)
        return Markup(" ".join(map(escape, said))) if self.view.format == "html" else " ".join(said)

    def _correct(self, marks: PartMarks, place: int, row: int) -> list[str]:
        parts = _sources(marks, place)
        return [
            self._other_method(marks, place, row),
            say.FROM_OWN_VALUE.format(parts=parts) if parts else "",
        ]

    def _carried(self, marks: PartMarks, place: int, row: int) -> list[str]:
        parts, credit = _sources(marks, place), marks.credit.item(place)
        earns = say.FULL_CREDIT if credit == 1 else say.SHARE_OF_CREDIT.format(share=f"{credit:.0%}")
        own = marks.part.in_a_sentence(self.answer(marks, place, row))
        sentence = say.CARRIED if parts else say.COUNTED_ALREADY
        return [sentence.format(answer=own, parts=parts, credit=earns), self._other_method(marks, place, row)]

    def _other_method(self, marks: PartMarks, place: int, row: int) -> str:
        method = marks.found.method.item(place)
        return self.said(self.view.problem.alternatives[method], row) if method >= 0 else ""

    def _wrong(self, marks: PartMarks, place: int, row: int) -> list[str]:
        if doubted := _sources(marks, place):
            return [say.BUILT_ON_DOUBTED.format(parts=doubted)]
        if marks.coarse[place]:
            return [say.TOO_FEW_DIGITS]
        return [*self.view.why_wrong(marks.part, row, marks.value.item(place)), marks.readings[place].fault]


def _wrong_unit(marks: PartMarks, place: int, row: int) -> list[str]:
    is_number_right = marks.found.status.item(place) <= Status.carried
    return [marks.readings[place].note, say.NUMBER_IS_RIGHT if is_number_right else ""]


def _unreadable(marks: PartMarks, place: int, row: int) -> list[str]:
    return [marks.readings[place].note or say.UNREADABLE]


def _blank(marks: PartMarks, place: int, row: int) -> list[str]:
    return [say.BLANK]


def _sources(marks: PartMarks, place: int) -> str:
    """The earlier parts that an answer was worked from."""
    return _letters(tuple(marks.found.sources[place].tolist()))


@lru_cache(maxsize=1_000)
def _letters(sources: tuple[bool, ...]) -> str:
    named = [f"({letter})" for letter, used in zip(ascii_lowercase, sources, strict=False) if used]
    if len(named) < 2:
        return "".join(named)
    return say.LAST_OF_LIST.format(others=", ".join(named[:-1]), last=named[-1])
