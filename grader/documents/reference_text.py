"""Set tables, constants and formulas in one format."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import NamedTuple

from grader.documents.reference import PrintedConstant, PrintedTable
from grader.documents.subjects import Subject
from grader.documents.templating import Templates, trusted
from grader.documents.typeset.formulas import equations, formula
from grader.documents.typeset.latex import from_latex, symbol
from grader.documents.typeset.maths import Format, Math, row, sign, spell
from grader.documents.views import SUFFIXES
from grader.physics.library import relations
from grader.problem.ranges import stated_limits
from grader.sentences import sheet as say


@dataclass(frozen=True)
class Formula:
    name: str
    equations: list[str]
    limits: list[str]
    note: str
    subject: str = ""  # the heading that it stands under, on a formula sheet


class ReferenceText(NamedTuple):
    templates: Templates
    format: Format

    def render(
        self, tables: Sequence[PrintedTable], constants: Sequence[PrintedConstant], formulas: list[Formula]
    ) -> str:
        """Empty where there is nothing to print."""
        if not (tables or constants or formulas):
            return ""
        text = self.templates.render(
            f"reference.{SUFFIXES[self.format]}.j2",
            tables=[vars(table) | {"symbols": list(map(self._maths, table.symbols))} for table in tables],
            constants=[
                self._maths(row(symbol(name), sign("="), Math("mn", value))) for name, value in constants
            ],
            formulas=formulas,
        )
        return trusted(text, self.format)

    def formula(self, function: str, subject: str = "") -> Formula:
        relation = relations()[function]
        at = relation.properties_at
        return Formula(
            relation.name,
            [self._maths(equation, display=True) for equation in equations(function)],
            [self._maths(formula(limit.formula)) for limit in stated_limits(function)],
            say.PROPERTIES_AT.get(at, say.PROPERTIES_AT_OTHER.format(temperature=at)) if at else "",
            subject,
        )

    def formulas_of(self, subjects: Sequence[Subject], *, every_one: bool) -> Iterator[Formula]:
        """Unless every one is wanted, just those for which a textbook would give a chart."""
        for subject in subjects:
            for name, latex in subject.laws.items() if every_one else ():
                yield Formula(name, [self._maths(from_latex(latex), display=True)], [], "", subject.heading)
            for function in subject.functions:
                if every_one or relations()[function].printed:
                    yield self.formula(function, subject.heading)

    def _maths(self, math: Math, *, display: bool = False) -> str:
        return trusted(spell(math, self.format, display=display), self.format)
