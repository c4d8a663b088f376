"""A problem once it has been read and found sound."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from functools import cached_property
from typing import Any, NamedTuple

import numpy as np

from grader.errors import Place
from grader.expressions.dimensions import Kind
from grader.expressions.graph import Graph
from grader.expressions.prose import Prose
from grader.expressions.scope import Values
from grader.expressions.solver import solve
from grader.expressions.steps import Step
from grader.expressions.syntax import Node, word_code
from grader.parts.part import Part
from grader.physics.relation import Array
from grader.physics.table import Catalogue, Table
from grader.problem.image import Image
from grader.quantities.unit_systems import System
from grader.quantities.units import Unit
from grader.quantities.written_units import Convention
from grader.yamlfiles.parsing import YamlFile

Numbers = dict[str, Array]  # a class's givens as they are printed: each in its own unit, a word as its code


class Quantity(NamedTuple):
    """How a given or a step is shown."""

    kind: Kind
    unit: Unit
    where: Place
    symbol: str = ""  # LaTeX; empty where the name gives it
    decimals: int = 0  # at least so many are printed
    say: Prose | None = None
    hidden: bool = False  # heatbank's own: a student's order of options, or the code of the right ones


class Range(NamedTuple):
    """The numbers (first + i × spacing) × 10^exponent, held as whole numbers so that each is round."""

    name: str
    first: int
    spacing: int
    size: int
    exponent: int


class Rows(NamedTuple):
    """Givens drawn together. A fixed value and a list to choose from are rows with one column."""

    name: str
    columns: dict[str, tuple[float, ...]]
    printed: Mapping[str, tuple[float | str, ...]] | None = None  # the table that the sheet shows
    title: str = ""

    @property
    def size(self) -> int:
        return len(next(iter(self.columns.values())))


class Derived(NamedTuple):
    """A given worked out from earlier ones, then rounded to `step` or else to `digits`."""

    name: str
    formula: Node
    digits: int
    step: float | None


class Method(NamedTuple):
    """Another way through the problem: a valid one, or a named mistake."""

    say: Prose
    credit: float
    steps: Mapping[str, Step]
    graph: Graph
    where: Place


class Condition(NamedTuple):
    text: str
    formula: Node
    where: Place


@dataclass(frozen=True)
class Example:
    source: str
    note: str
    set: Mapping[str, float]  # SI
    expect: Mapping[str, float]
    index: int


class Curve(NamedTuple):
    label: str
    points: tuple[tuple[Node, Node], ...]  # one pair is evaluated along the sweep; more are joined


class Plot(NamedTuple):
    alt: str
    labels: tuple[str, str]
    units: tuple[Unit, Unit]
    sweep: tuple[str, Node, Node] | None
    curves: tuple[Curve, ...]


@dataclass(frozen=True, eq=False)
class Problem:
    id: str
    topic: str
    title: str
    level: str
    book: Mapping[str, int]  # its chapter in each textbook that it names
    file: YamlFile
    givens: Mapping[str, Quantity]
    draws: tuple[Range | Rows | Derived, ...]
    require: tuple[Condition, ...]
    statement: Prose
    figure: Mapping[str, Any] | None  # nested mappings and lists of Prose
    assumptions: tuple[Prose, ...]
    graph: Graph
    steps: Mapping[str, Quantity]
    variables: Mapping[str, Quantity]  # of integrals and derivatives
    parts: tuple[Part, ...]
    mistakes: tuple[Method, ...]
    alternatives: tuple[Method, ...]
    waivers: Mapping[str, Prose]
    plot: Plot | None
    examples: tuple[Example, ...]
    tables: Mapping[str, Table]  # just those that it uses
    catalogues: Mapping[str, Catalogue]
    system: System  # of its tables, constants and worked solution
    convention: Convention  # by which its units were read
    edition: int  # of the rules by which its file was read
    stored: bool  # unchanged from a record, so that a stricter check may warn of it but not refuse it
    image: Image | None = None  # the picture that `figure` names
    left_out: tuple[Part, ...] = ()  # the parts of its file that the assignment does not ask

    @cached_property
    def quantities(self) -> dict[str, Quantity]:
        return {**self.givens, **self.steps, **self.variables}

    @cached_property
    def valued_steps(self) -> list[str]:
        """The steps that have one value in each variant: all but those that vary inside an integral."""
        return [name for name in self.steps if name not in self.graph.varying]

    @cached_property
    def kinds(self) -> Mapping[str, Kind]:
        return {name: quantity.kind for name, quantity in self.quantities.items()}

    @cached_property
    def printed_givens(self) -> frozenset[str]:
        """Those that a sheet prints, under some condition or always."""
        return frozenset(name for prose in self.sheet_prose() for name in prose.printed)

    @cached_property
    def fixed_givens(self) -> frozenset[str]:
        """Those with one value for everyone."""
        single = (source for source in self.draws if isinstance(source, Rows) and source.size == 1)
        return frozenset(name for source in single for name in source.columns)

    @cached_property
    def words(self) -> dict[float, str]:
        """Each word by its code."""
        known = [word for each in self.quantities.values() for word in each.kind.words]
        return {word_code(word): word for word in known + [c for part in self.parts for c in part.choices]}

    @cached_property
    def number_parts(self) -> tuple[Part, ...]:
        return tuple(part for part in self.parts if part.is_number)

    @cached_property
    def used(self) -> set[str]:
        """The givens, constants and steps from which the keys are worked."""
        return self.graph.involved(part.answer for part in self.parts)

    @cached_property
    def used_as_numbers(self) -> set[str]:
        """Those whose values a student needs. An answer in symbols needs none."""
        return self.graph.involved(step for part in self.parts for step in part.worked_from)

    @cached_property
    def mentioned(self) -> set[str]:
        """Those and what the parts left out would use, since the statement may point to their tables."""
        return self.used_as_numbers | self.graph.involved(
            step for part in self.left_out for step in part.worked_from
        )

    def to_si(self, numbers: Mapping[str, Array]) -> Values:
        return {name: given.unit.to_si(numbers[name]) for name, given in self.givens.items()}

    def solve(self, numbers: Mapping[str, Array], graph: Graph | None = None, **options: Any) -> Values:
        """Work the solution, or another graph, from printed givens. The options are `solver.solve`'s."""
        return solve(graph or self.graph, self.to_si(numbers), self.tables, size_of(numbers), **options)

    def printed(self, numbers: Mapping[str, Array], row: int) -> dict[str, float | str]:
        """One variant's givens: each number in its own unit, each word as text."""
        return self.printed_on(numbers, slice(row, row + 1))[0]

    def printed_on(self, numbers: Mapping[str, Array], rows: slice) -> list[dict[str, float | str]]:
        columns = []
        for name, given in self.givens.items():
            values = numbers[name][rows].tolist()
            columns.append([self.words[code] for code in values] if given.kind.words else values)
        return [dict(zip(self.givens, own, strict=True)) for own in zip(*columns, strict=True)]

    def sheet_prose(self) -> Iterator[Prose]:
        """All of the author's text that a student's sheet shows."""
        yield self.statement
        yield from (text for part in self.parts for text in part.texts_printed)
        yield from leaves({key: value for key, value in (self.figure or {}).items() if key != "alt"})


def size_of(numbers: Mapping[str, Array]) -> int:
    return len(next(iter(numbers.values())))


def take(numbers: Mapping[str, Array], rows: Any) -> Numbers:
    """Some of the variants, chosen by a mask, a slice or indices."""
    return {name: np.atleast_1d(values[rows]) for name, values in numbers.items()}


def leaves(tree: Any) -> Iterator[Prose]:
    if isinstance(tree, Prose):
        yield tree
    else:
        for branch in tree.values() if isinstance(tree, dict) else tree:
            yield from leaves(branch)
