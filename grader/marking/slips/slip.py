"""A slip is a small change to the solution's formulas, of a kind that students often make."""

from collections.abc import Hashable, Mapping
from enum import Enum, auto
from typing import NamedTuple

from grader.expressions.syntax import Node


class SlipKind(Enum):
    # A value is misread.
    not_converted = auto()
    answer_in_si = auto()
    power_of_ten = auto()
    radius_and_diameter = auto()
    halved_or_doubled = auto()
    celsius = auto()
    kelvin_added = auto()
    sign_of_degrees = auto()
    customary_value = auto()
    other_quantity = auto()
    swapped = auto()
    # A formula is misremembered, or mistyped.
    factor_left_out = auto()
    stray_factor = auto()
    term_left_out = auto()
    series_and_parallel = auto()
    sign_of_term = auto()
    upside_down = auto()
    other_power = auto()
    other_logarithm = auto()
    degrees = auto()
    other_case = auto()
    other_relation = auto()
    # A table is misread.
    textbook = auto()
    nearest_row = auto()
    next_row = auto()
    other_temperature = auto()
    other_column = auto()
    other_table = auto()
    # Nothing is known but the step.
    unknown = auto()


# How usual a slip is, against the others. These are judgements, not counts.
VERY_USUAL = 12.0
USUAL = 5.0
OCCASIONAL = 2.0
RARE = 0.5


class Slip(NamedTuple):
    """Slips are equal when they are described alike."""

    kind: SlipKind
    weight: float
    subject: Node | None = None  # what was misread or left out
    other: Node | None = None  # what was taken in its place
    subjects: tuple[str, ...] = ()  # several givens that were misread alike
    factor: float = 1.0  # a misread value was taken as factor × value + shift, in SI
    shift: float = 0.0
    source: str = ""  # the textbook, table or relation that was used
    step: str = ""  # where it was made; empty where it runs through several steps
    formulas: Mapping[str, Node] = {}  # by step, after the slip
    inside: Hashable = None  # in a relation: its name and the slip in its symbols
    rival: "Slip | None" = None  # another that explains an answer nearly as well

    @property
    def _description(self) -> Hashable:
        return (
            self.kind,
            self.subject,
            self.other,
            self.subjects,
            self.factor,
            self.shift,
            self.source,
            self.step,
        )

    def __eq__(self, other: object) -> bool:
        return isinstance(other, Slip) and self._description == other._description

    def __ne__(self, other: object) -> bool:
        return not self == other

    def __hash__(self) -> int:
        return hash(self._description)

    @property
    def habit(self) -> Hashable:
        """The same for slips that are one misunderstanding, as in Q_1 and again in Q_2."""
        if self.inside is not None:
            return self.inside
        if self.kind in (SlipKind.other_logarithm, SlipKind.degrees, SlipKind.celsius, SlipKind.kelvin_added):
            return self.kind
        # Two unrelated formulas that each lose a 2 have nothing in common.
        is_specific = self.subject is not None and self.subject.kind != "number"
        where = "" if is_specific else stem(self.step)
        return self.kind, _shape(self.subject), _shape(self.other), self.factor, self.source, where


def stem(name: str) -> str:
    """The symbol without its subscripts."""
    return name.split("_")[0]


def _shape(node: Node | None) -> Hashable:
    return node and tuple((stem(each.text), each.value) for each in node.walk())


class Rewrite(NamedTuple):
    """What a slip makes of one formula, or of a piece of one."""

    slip: Slip
    formula: Node


def number(value: float) -> Node:
    return Node("number", value=value)


def named(name: str) -> Node:
    return Node("name", name)


def operation(left: Node, sign: str, right: Node) -> Node:
    return Node("operator", sign, (left, right))
