"""One page for each sheet, to mark its papers by: keys, accepted ranges, and what the named mistakes give."""

from collections.abc import Sequence
from functools import cached_property
from typing import NamedTuple

import numpy as np

from grader.course.record import Item, Record
from grader.documents.keys import sheets_of
from grader.documents.views import ProblemView
from grader.expressions.scope import Values
from grader.marking.marks import Rules
from grader.parts.part import Part
from grader.problem.model import Method
from grader.quantities import printing

_PARTS_ACROSS = 7


class _Way(NamedTuple):
    """A valid alternative or a named mistake, worked for every sheet."""

    method: Method
    is_valid: bool
    credit: float
    values: Values


class _ProblemKey:
    def __init__(self, item: Item, view: ProblemView, rules: Rules) -> None:
        self._item = item
        self._view = view
        self._rules = rules

    @cached_property
    def _ways(self) -> list[_Way]:
        problem = self._item.problem

        def worked(method: Method) -> Values:
            return problem.solve(self._item.numbers, method.graph)

        valid = [_Way(each, True, each.credit, worked(each)) for each in problem.alternatives]
        return valid + [
            _Way(each, False, self._rules.of_mistake(each.credit), worked(each)) for each in problem.mistakes
        ]

    def context(self, row: int) -> dict[str, object]:
        problem = self._item.problem
        keyed = [part for part in problem.parts if not part.by_hand]
        groups = [keyed[start : start + _PARTS_ACROSS] for start in range(0, len(keyed), _PARTS_ACROSS)]
        return {
            "number": self._item.number,
            "title": problem.title,
            "points": self._view.points,
            "tables": [self._table(parts, row) for parts in groups],
            "by_hand": [self._by_hand(part, row) for part in problem.parts if part.by_hand],
        }

    def _table(self, parts: Sequence[Part], row: int) -> dict[str, object]:
        view = self._view
        ways = []
        for way in self._ways:
            cells = [self._gives(way, part, row) for part in parts]
            if any(cells):
                ways.append((view.text(way.method.say, row), way.is_valid, f"{way.credit:.0%}", cells))
        answers = [view.answers(row)[part.letter] for part in parts]
        return {
            "labels": [self._item.label(part) for part in parts],
            "asks": [view.text(part.ask, row) for part in parts],
            "points": [printing.number(round(part.points, 2), 6) for part in parts],
            "keys": [key for key, _ in answers],
            "accepted": [accepted for _, accepted in answers],
            "ways": ways,
        }

    def _gives(self, way: _Way, part: Part, row: int) -> str:
        """Empty where it leads to an answer that passes anyway, or to none."""
        value = way.values[part.answer][row : row + 1]
        key, allowed = self._item.keys[part.answer][row], self._item.tolerances[part.letter][row]
        if part.formula or not np.isfinite(value).all() or part.within(value, key, allowed).all():
            return ""
        return self._view.asked.part(part, row).show_bare(value.item())

    def _by_hand(self, part: Part, row: int) -> tuple[str, str, float, str | None]:
        guide = self._item.problem.steps[part.answer].say
        ask = self._view.text(part.ask, row)
        return self._item.label(part), ask, part.points, self._view.text(guide, row) if guide else None


def marking_key(record: Record, places: Sequence[int]) -> str:
    """Typst, for these of the record's handouts."""
    sheets = sheets_of(record, "typst")
    settings = record.settings
    rules = Rules(settings.credit, settings.units_required, record.edition)
    keys = {item: _ProblemKey(item, sheets.view_of(item), rules) for item in record.items}
    pages = [
        sheets.heading(handout.student, handout.row)
        | {"problems": [keys[item].context(handout.row) for item in record.items_on(handout.row)]}
        for handout in map(record.handouts.__getitem__, places)
    ]
    return sheets.templates.render(
        "marking-key.typ.j2", title=settings.title, course=settings.course, paper=settings.paper, pages=pages
    )
