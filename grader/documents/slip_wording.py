"""An inferred slip in words, with the student's own givens. No step's value is ever shown."""

from markupsafe import Markup

from grader.documents.typeset.formulas import formula
from grader.documents.typeset.latex import symbol
from grader.documents.typeset.maths import Math, spell
from grader.documents.views import ProblemView
from grader.expressions.syntax import Node
from grader.marking.slips.slip import Slip, SlipKind, named
from grader.quantities import printing
from grader.quantities.units import si_unit
from grader.sentences import slips as say

_MISREAD_SIZE = (
    SlipKind.not_converted,
    SlipKind.power_of_ten,
    SlipKind.radius_and_diameter,
    SlipKind.halved_or_doubled,
    SlipKind.stray_factor,
)
_MISREAD_VALUE = (*_MISREAD_SIZE, SlipKind.celsius, SlipKind.sign_of_degrees, SlipKind.customary_value)


class SlipWording:
    """With `withhold`, it says only where to look: the size of a slip would give the key away."""

    def __init__(self, view: ProblemView, *, withhold: bool = False) -> None:
        self.view = view
        self.problem = view.problem
        self.withhold = withhold
        self._spelt: dict[Node, str] = {}

    def sentence(self, slip: Slip, row: int, other_parts: str) -> str:
        """`other_parts` names the other answers that the slip explains."""
        is_the_step_itself = slip.subject == named(slip.step) and slip.kind is not SlipKind.unknown
        step = (
            self._maths(named(slip.step)) if slip.step and (self.withhold or not is_the_step_itself) else ""
        )
        if slip.kind is SlipKind.unknown:
            return self._fill(say.UNKNOWN, step=step, parts=other_parts)
        if self.withhold:
            return self._fill(say.HINT_IN_STEP if step else say.HINT, step=step)
        return self._fill(say.LIKELY_IN_STEP if step else say.LIKELY, slip=self._slip(slip, row), step=step)

    def rival(self, slip: Slip, row: int) -> str:
        if slip.rival is None or self.withhold:
            return ""
        return self._fill(say.OR_WITH, slip=self._slip(slip.rival, row))

    def advice(self, slip: Slip) -> str:
        if slip.kind is SlipKind.unknown and slip.step in self.problem.givens:
            return say.CHECK_THE_GIVEN
        return say.ADVICE[slip.kind.name]

    def _slip(self, slip: Slip, row: int) -> str:
        if slip.subjects:
            first, *others = slip.subjects
            alone = self._slip(slip._replace(subject=named(first), subjects=()), row)
            listed = self._fill(", ").join(self._maths(named(name)) for name in others)
            return self._fill(say.AND_LIKEWISE, slip=alone, others=listed)
        if slip.subject is None and slip.kind is SlipKind.celsius:
            return say.ALL_IN_CELSIUS
        subject, other = self._maths(slip.subject), self._maths(slip.other)
        name = slip.subject.text if slip.subject else ""
        if slip.kind in _MISREAD_VALUE and name in self.problem.givens:
            return self._given_taken_as(slip, name, row)
        if slip.kind in _MISREAD_SIZE:
            sentence = say.TIMES_TOO_LARGE if slip.factor > 1 else say.TIMES_TOO_SMALL
            return self._fill(
                sentence, subject=subject, factor=printing.number(max(slip.factor, 1 / slip.factor))
            )
        source = say.BOOKS[slip.source] if slip.kind is SlipKind.textbook else slip.source
        return self._fill(say.SLIPS[slip.kind.name], subject=subject, other=other, source=source)

    def _given_taken_as(self, slip: Slip, name: str, row: int) -> str:
        given = self.problem.givens[name]
        printed = self.view.variants[name].item(row)
        taken = given.unit.to_si(printed) * slip.factor + slip.shift
        # A number that was not converted is shown in the unit that the formula takes.
        is_unconverted = slip.kind in (SlipKind.not_converted, SlipKind.celsius)
        unit = si_unit(given.unit.dimension) if is_unconverted else given.unit
        return self._fill(
            say.GIVEN_TAKEN_AS,
            subject=self._maths(slip.subject),
            value=printing.with_unit(printing.exact(printed, given.decimals), given.unit),
            taken=printing.with_unit(printing.number(unit.from_si(taken), 6), unit),
        )

    def _maths(self, node: Node | None) -> str:
        if node is None:
            return ""
        if node not in self._spelt:
            spelt = spell(formula(node, self._leaf), self.view.format)
            self._spelt[node] = Markup(spelt) if self.view.format == "html" else spelt
        return self._spelt[node]

    def _leaf(self, name: str) -> tuple[Math, bool]:
        quantity = self.problem.quantities.get(name)
        return symbol(name, quantity.symbol if quantity else ""), False

    def _fill(self, sentence: str, **values: str) -> str:
        return (Markup(sentence) if self.view.format == "html" else sentence).format(**values)
