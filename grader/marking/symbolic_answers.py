"""Judge answers in symbols, by comparing each formula's values with a candidate's at sample points.

The near points lie close round the student's own numbers, where the problem's conditions hold, and there the
two must agree to rounding error. A constant such as 3.14 cannot, so a formula that holds one is compared more
loosely at far points, where every symbol is about 1 and no term is small enough to hide.
"""

import re
from collections.abc import Iterator, Mapping, Sequence
from contextlib import suppress
from dataclasses import replace
from typing import NamedTuple

import numpy as np

from grader.course.record import Item
from grader.expressions.expansion import Inexpressible, expand, tests_in
from grader.expressions.graph import Graph
from grader.expressions.scope import Mask, Scope, Values
from grader.expressions.syntax import Node
from grader.marking.general_mistakes import GENERAL
from grader.marking.marks import NOTHING, Codes, Diagnosis, PartMarks, Rules, Status
from grader.parts.symbols import SymbolsPart
from grader.physics.relation import Array
from grader.problem.model import take
from grader.quantities.reading import Reading

_OWN, _NEAR, _FAR = 0, slice(1, 6), slice(6, 38)  # columns of the points
_NUDGE = 0.004  # small enough to leave temperatures in their order
_EXACT = 1e-9
_ROUNDED = 0.005
_FEWEST_POINTS = 4  # at which both formulas have a value
_DECIMAL = re.compile(r"\.0*[1-9]\d|[1-9]\.\d\d")  # 0.33 or 3.14, and not 0.5


class _Sampled(NamedTuple):
    """Formulas' values, with a row for each entry and a column for each point."""

    values: Array
    is_rounded: Mask

    def agrees_with(self, other: "_Sampled") -> Mask:
        loosely = (self.is_rounded | other.is_rounded) & self._close(other, _FAR, _ROUNDED)
        return self._close(other, _NEAR, _EXACT) | loosely

    def _close(self, other: "_Sampled", points: slice, share: float) -> Mask:
        own, target = self.values[:, points], other.values[:, points]
        compared = np.isfinite(own) & np.isfinite(target)
        with np.errstate(all="ignore"):
            # A target that happens to cross zero at one point is measured by its usual size.
            usual = np.where(compared, np.abs(target), 0).mean(axis=1, keepdims=True)
            apart = compared & (np.abs(own - target) > share * np.maximum(np.abs(target), 0.1 * usual))
        return np.asarray((compared.sum(axis=1) >= _FEWEST_POINTS) & ~apart.any(axis=1))


def judge_formulas(
    item: Item,
    rows: Codes,
    rules: Rules,
    part: SymbolsPart,
    readings: Sequence[Reading],
    earlier: Mapping[int, PartMarks],
) -> tuple[Array, Diagnosis]:
    """For each reading of each answer: what it gives for the student's numbers, and what it turned out to be.

    `earlier` has the parts that are marked already, by their places.
    """
    counts = [len(reading.formulas) or 1 for reading in readings]
    students = np.repeat(np.arange(len(readings)), counts)
    texts = [text for reading in readings for text in reading.formulas or ("",)]
    trial = _Trial(item, rows[students], rules, part, texts)
    has_fault = np.array([bool(reading.fault) for reading in readings], bool)[students]
    trial.correct()
    trial.carried(~has_fault, earlier, students)
    trial.named_mistakes(earlier, students)
    trial.wrong_sign(~has_fault)
    # Nothing can be built on a bare number, or on a formula of another dimension that no mistake explains.
    has_symbol = np.array([bool(text and trial.formulas[text].names()) for text in texts], bool)
    usable = ~trial.open | (has_symbol & ~has_fault)
    return np.where(usable, trial.typed.values[:, _OWN], np.nan), trial.found


class _Trial:
    def __init__(self, item: Item, rows: Codes, rules: Rules, part: SymbolsPart, texts: list[str]) -> None:
        self.problem = item.problem
        self.part = part
        self.rules = rules
        self.numbers = take(item.numbers, rows)
        self.size = len(rows)
        self.found = Diagnosis.wrong(self.problem, self.size, rules.of(Status.wrong))
        self.open = np.ones(self.size, bool)
        self.key_values = self.problem.solve(self.numbers)
        self.points = self._points()
        self.formulas = {text: part.notation.parse(text)[0] for text in set(texts) if text}
        self.typed = self._sample_each(self.formulas, texts)
        self.key = self.candidate(self.problem.graph, self.key_values)

    def _points(self) -> Values:
        """They are the same for every student and in every run, so that a mark never depends on chance."""
        points = {}
        for place, name in enumerate(self.part.symbols):
            if name in self.key_values and name not in self.part.dependent:
                scatter = np.sin(1.0 + np.arange(_FAR.stop) ** 2 * np.sqrt(2.5 + place) + place)
                own = self.key_values[name][:, None]
                values = np.where(own == 0, 1e-3, own) * (1 + _NUDGE * scatter)
                values[:, _OWN] = own[:, 0]
                values[:, _FAR] = 2.0 ** scatter[_FAR]
                points[name] = values
        return points | {
            name: _evaluate(node, points, self.size) for name, node in self.part.dependent.items()
        }

    def _sample_each(self, formulas: Mapping[str, Node], texts: Sequence[str]) -> _Sampled:
        """Each entry's own formula. Those who typed the same are worked together."""
        values, is_rounded = np.full((self.size, _FAR.stop), np.nan), np.zeros(self.size, bool)
        typed_by: dict[str, list[int]] = {}
        for entry, text in enumerate(texts):
            typed_by.setdefault(text, []).append(entry)
        for text, formula in formulas.items():
            entries = typed_by[text]
            points = {name: each[entries] for name, each in self.points.items()}
            values[entries] = _evaluate(formula, points, len(entries))
            is_rounded[entries] = _has_decimals(formula)
        return _Sampled(values, is_rounded)

    def candidate(self, graph: Graph, values: Values, own: Mapping[str, Array] | None = None) -> _Sampled:
        """The answer by this graph. `values` choose its branches, and `own` replaces steps at every point."""
        points = {**self.points, **(own or {})}
        try:
            names = [*self.part.symbols, *points]
            formula = expand(Node("name", self.part.answer), self.problem.graph, names, graph)
        except Inexpressible:
            return _Sampled(np.full((self.size, _FAR.stop), np.nan), np.zeros(self.size, bool))
        scope = Scope(values, self.problem.tables, self.size, self.problem.to_si(self.numbers))

        def with_truths(node: Node) -> Node:
            if node.kind != "if":
                return replace(node, args=tuple(map(with_truths, node.args)))
            test, *branches = node.args
            name = f"test {len(points)}"
            points[name] = np.repeat(scope.evaluate(test)[:, None], _FAR.stop, axis=1)
            return replace(node, args=(Node("name", name), *map(with_truths, branches)))

        formula = with_truths(formula)
        return _Sampled(_evaluate(formula, points, self.size), np.full(self.size, _has_decimals(formula)))

    def matches(self, graph: Graph) -> Mask:
        return self.typed.agrees_with(self.candidate(graph, self.problem.solve(self.numbers, graph)))

    def settle(self, among: Mask, status: Status, credit: float, mistake: int = NOTHING) -> Mask:
        entries = among & self.open
        self.open &= ~entries
        self.found.status[entries] = status
        self.found.credit[entries] = credit
        self.found.mistake[entries] = mistake
        return entries

    def correct(self) -> None:
        """Equal values outweigh a fault of dimension, as in ln(r_2) - ln(r_1), or 9.81 for g."""
        credit = self.rules.of(Status.correct)
        self.settle(self.typed.agrees_with(self.key), Status.correct, credit)
        for number, other in enumerate(self.problem.alternatives):
            entries = self.settle(self.matches(other.graph), Status.correct, credit * other.credit)
            self.found.method[entries] = number
            self.found.alternatives[entries, number] = True

    def carried(self, among: Mask, earlier: Mapping[int, PartMarks], students: Codes) -> None:
        """From the student's own earlier formulas, and the branches that their earlier answers lead to."""
        for chosen in self._sources(earlier):
            fixed, own, used = {}, {}, {}
            for place in chosen:
                marks = earlier[place]
                used[place] = ((marks.status != Status.correct) & np.isfinite(marks.value))[students]
                fixed[marks.part.answer] = np.where(used[place], marks.value[students], np.nan)
                if isinstance(marks.part, SymbolsPart) and marks.part.answer not in self.points:
                    own[marks.part.answer] = self._earlier_formulas(marks.part, marks, students)
            target = self.candidate(self.problem.graph, self.problem.solve(self.numbers, fixed=fixed), own)
            fits = among & np.any(list(used.values()), axis=0) & self.typed.agrees_with(target)
            entries = self.settle(fits, Status.carried, self.rules.of(Status.carried))
            for place in chosen:
                self.found.sources[entries, place] = used[place][entries]

    def _sources(self, earlier: Mapping[int, PartMarks]) -> Iterator[list[int]]:
        """Each earlier part that feeds this one, and then all of them."""
        involved = self.problem.graph.involved([self.part.answer])
        feeding = [place for place, marks in earlier.items() if marks.part.answer in involved]
        yield from ([place] for place in reversed(feeding))
        if len(feeding) > 1:
            yield feeding

    def _earlier_formulas(self, part: SymbolsPart, marks: PartMarks, students: Codes) -> Array:
        texts = [marks.formula(student) for student in students.tolist()]
        formulas = {}
        for text in set(texts) - {""}:
            with suppress(Inexpressible):
                formula = expand(part.notation.parse(text)[0], self.problem.graph, self.part.symbols)
                if not tests_in(formula):
                    formulas[text] = formula
        return self._sample_each(formulas, texts).values

    def named_mistakes(self, earlier: Mapping[int, PartMarks], students: Codes) -> None:
        """A mistake may spoil the dimension, as a forgotten area does. One that is paid for is carried."""
        unexplained = self.open.copy()
        paid = np.zeros_like(self.found.suspects)
        for marks in earlier.values():
            paid |= marks.found.suspects[students]
        fits = [unexplained & self.matches(mistake.graph) for mistake in self.problem.mistakes]
        for number, fit in enumerate(fits):
            self.settle(fit & paid[:, number], Status.carried, self.rules.of(Status.carried), number)
        # Two mistakes can give one formula. The kinder is named, and both count as paid for.
        for number, mistake in sorted(enumerate(self.problem.mistakes), key=lambda each: -each[1].credit):
            self.settle(fits[number], Status.mistake, self.rules.of_mistake(mistake.credit), number)
            self.found.suspects[:, number] = fits[number] & (self.found.status == Status.mistake)

    def wrong_sign(self, among: Mask) -> None:
        fits = among & self.typed.agrees_with(self.key._replace(values=-self.key.values))
        number = len(self.problem.mistakes) + GENERAL.index("sign")
        self.settle(fits, Status.mistake, self.rules.of_mistake(0.0, "sign"), number)


def _evaluate(formula: Node, points: Mapping[str, Array], size: int) -> Array:
    flat = {name: values.ravel() for name, values in points.items()}
    return Scope(flat, {}, size * _FAR.stop).evaluate(formula).reshape(size, _FAR.stop)


def _has_decimals(formula: Node) -> bool:
    return any(node.kind == "number" and _DECIMAL.search(f"{node.value:.12g}") for node in formula.walk())
