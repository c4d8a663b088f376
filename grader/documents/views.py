"""One problem's variants as a document shows them. Every format and export starts from here."""

from dataclasses import dataclass
from functools import cached_property, partial

from grader.documents import figures, plots
from grader.documents.images import image_stencil
from grader.documents.neighbours import ByNeighbours
from grader.documents.passages import Sentence
from grader.documents.pictures import Picture, Schematics, Stencil
from grader.documents.reference import Needs
from grader.documents.slots import Slots
from grader.documents.templating import Templates, TypstCode, points, trusted
from grader.documents.typeset.latex import TypesetError
from grader.documents.typeset.markdown import ESCAPES, markup
from grader.documents.typeset.maths import Format, Math, spell
from grader.documents.worked import Worked
from grader.errors import Refusal
from grader.expressions.prose import Prose
from grader.expressions.scope import Values
from grader.parts.by_hand import HandPart
from grader.parts.part import USUAL_TOLERANCE, Part, Words
from grader.problem.asked import Asked
from grader.problem.model import Numbers, Problem, size_of, take
from grader.problem.tolerances import tolerance
from grader.quantities import printing

SUFFIXES = {"html": "html", "typst": "typ", "text": "txt"}
_BETWEEN_LABELS = "\0"  # no author's text holds it
_SHORT_PIECE = 60  # characters of maths; a line holds 80 or more

# A key and the range that passes, in plain text. Options go by their letters, to stand beside an `ask`.
_Key = tuple[str, str]


@dataclass(frozen=True)
class OptionView:
    letter: str
    text: str


@dataclass(frozen=True)
class PartView:
    label: str  # such as 2a
    letter: str
    ask: str
    unit: str
    choices: tuple[str, ...]
    points: float
    tolerance: str  # empty where it is the sheet's usual one
    # `ask` holds these three too, so a template that prints it needs nothing more.
    question: str
    instruction: str
    options: tuple[OptionView, ...]
    picking: str  # one, several or order; empty without options
    is_number: bool
    instruction_on_paper: str
    by_hand: bool
    room: float  # on paper, in millimetres, for the answer to a part that a person marks

    @cached_property
    def worth(self) -> str:
        return f"{self.tolerance}, {points(self.points)}" if self.tolerance else points(self.points)


class ProblemView:
    """Text comes back marked up in the view's format, safe to put into a template."""

    def __init__(
        self,
        problem: Problem,
        variants: Numbers,
        format: Format,
        templates: Templates | None = None,
        *,
        number: int = 1,
    ) -> None:
        self.problem = problem
        self.variants = variants
        self.asked = Asked(problem, variants)
        self.format = format
        self.templates = templates or Templates()
        self.number = number
        self.title = problem.title
        self.points = sum(part.points for part in problem.parts)
        self._solutions: dict[tuple[object, ...], str] = {}
        self._plots = ByNeighbours(self._plots_in)
        self._answers = ByNeighbours(self._answers_in)
        self._parts: tuple[object, list[PartView]] = (None, [])
        self._givens = ByNeighbours(partial(problem.printed_on, variants))
        self._slots = Slots(self._slot_texts)

    @property
    def values(self) -> Values:
        return self.asked.values

    @cached_property
    def needs(self) -> Needs:
        return Needs(self.problem, self.variants)

    @cached_property
    def _worked(self) -> Worked:
        return Worked(self.problem, self.values)

    def _wording(self, prose: Prose, index: int) -> str:
        """With a slot for each number."""
        return prose.render(self._givens[index])

    def _slot_texts(self, slot: str, rows: slice) -> list[str]:
        """A slot that is not a given's belongs to the worked solution, and its name starts with #."""
        return self._worked.slots[slot](rows) if slot.startswith("#") else self.asked.slot_texts(slot, rows)

    def _markup(self, prose: Prose, index: int, format: Format, block: bool = False) -> str:
        try:
            return markup(self._wording(prose, index), format, block=block)
        except TypesetError as error:
            raise Refusal(
                f"{prose.where}: this maths does not typeset: {error}. Correct the LaTeX."
            ) from error

    def text(self, prose: Prose, index: int, *, block: bool = False, format: Format | None = None) -> str:
        format = format or self.format
        marked_up = self._markup(prose, index, format, block)
        return trusted(self._slots.fill(marked_up, format, index), format)

    def statement(self, index: int) -> str:
        return self.text(self.problem.statement, index, block=True)

    def parts(self, index: int, usual: float = USUAL_TOLERANCE) -> list[PartView]:
        """`usual` is the share of the key that the sheet states as its tolerance."""
        if any(part.varies for part in self.problem.parts):
            return [self._part_view(part, index, usual) for part in self.problem.parts]
        asks = tuple(
            self.text(part.ask, index) if part.ask.is_template else "" for part in self.problem.parts
        )
        if self._parts[0] != (asks, usual):
            self._parts = (asks, usual), [self._part_view(part, index, usual) for part in self.problem.parts]
        return self._parts[1]

    def _part_view(self, part: Part, index: int, usual: float) -> PartView:
        part = self.asked.part(part, index)
        ask = question = self.text(part.ask, index)
        options = tuple(OptionView(option.letter, self.text(option.text, index)) for option in part.offered)
        if part.instruction:
            name = f"ask.{SUFFIXES[self.format]}.j2"
            whole = self.templates.render(
                name, question=question, instruction=part.instruction, options=options
            )
            ask = trusted(whole, self.format)
        return PartView(
            label=f"{self.number}{part.letter}",
            letter=part.letter,
            ask=ask,
            unit=printing.unit_text(part.unit.text),
            choices=part.choices,
            points=part.points,
            tolerance=part.tolerance_text(usual),
            question=question,
            instruction=part.instruction,
            options=options,
            picking=part.picking,
            is_number=part.is_number,
            instruction_on_paper=part.instruction_on_paper,
            by_hand=part.by_hand,
            room=part.room_on_paper if isinstance(part, HandPart) else 0,
        )

    def words(self, words: Words, index: int, format: Format | None = None) -> list[str]:
        return [self.text(each, index, format=format) if isinstance(each, Prose) else each for each in words]

    def answer(self, part: Part, index: int, value: float, digits: int = 4) -> str:
        """A value as an answer to a part of this variant, in plain text."""
        words = self.asked.part(part, index).in_full(value, digits)
        if len(words) == 1 and isinstance(words[0], str):
            return words[0]
        return "".join(self.words(words, index, "text"))

    def answers(self, index: int) -> dict[str, _Key]:
        """By each part's letter."""
        return self._answers[index]

    def _answers_in(self, rows: slice) -> list[dict[str, _Key]]:
        columns = []
        for part in self.problem.parts:
            keys, allowed = self.values[part.answer][rows], self._tolerances[part.letter][rows]
            shown = self.asked.shown(part, keys, range(rows.start, rows.start + len(keys)))
            columns.append(zip(shown, part.accepted(keys, allowed), strict=True))
        letters = [part.letter for part in self.problem.parts]
        return [dict(zip(letters, own, strict=True)) for own in zip(*columns, strict=True)]

    def why_wrong(self, part: Part, index: int, value: float) -> list[str]:
        key = self.values[part.answer].item(index)
        return self.words(self.asked.part(part, index).why_wrong(value, key), index)

    @cached_property
    def _schematics(self) -> Schematics | None:
        if self.problem.figure is None or self.problem.image:
            return None
        return Schematics(self.problem, self.problem.figure)

    @cached_property
    def _image(self) -> Stencil | None:
        return image_stencil(self.problem.image) if self.problem.image else None

    def drawing(self, index: int) -> figures.Figure | None:
        return self._schematics.drawing(self._labels(self._schematics, index)) if self._schematics else None

    def _labels(self, schematics: Schematics, index: int) -> list[str]:
        wordings = [self._wording(prose, index) for prose in schematics.varying]
        together = self._slots.fill(_BETWEEN_LABELS.join(wordings), "text", index)
        return together.split(_BETWEEN_LABELS) if wordings else []

    def figure(self, index: int) -> Picture | None:
        if self.problem.figure is None:
            return None
        alt = self.text(self.problem.figure["alt"], index, format="text")
        if self._schematics:
            return self._schematics.picture(self._labels(self._schematics, index), alt)
        return Picture(self._image, alt) if self._image else None

    def plot(self, index: int) -> Picture | None:
        if (plot := self.problem.plot) is None:
            return None
        return Picture(Stencil(plots.plot_svg(plot, self._plots[index]), plots.WIDTH), plot.alt)

    def _plots_in(self, rows: slice) -> list[plots.Drawn]:
        plot = self.problem.plot
        return plots.drawn(plots.curves(self.problem, plot, take(self.values, rows))) if plot else []

    def ways(self) -> list[int]:
        """One variant for each way through the solution."""
        return list({self._worked.way(index): index for index in range(size_of(self.variants))}.values())

    def solution(self, index: int) -> str:
        """The worked solution: assumptions, then each step. Its plot is apart."""
        way = (self._worked.way(index), *(self._wording(prose, index) for prose in self._varying_sentences))
        if way not in self._solutions:
            self._solutions[way] = self._compose(index)
        text = self._slots.fill(self._solutions[way], self.format, index)
        return trusted(text, self.format) if text else ""

    @cached_property
    def _varying_sentences(self) -> list[Prose]:
        said = [*self.problem.assumptions, *self.problem.waivers.values()]
        said += [step.say for step in self.problem.steps.values() if step.say]
        return [prose for prose in said if prose.wording_varies]

    def _compose(self, index: int) -> str:
        try:
            passages = self._worked.passages(index)
        except TypesetError as error:
            raise Refusal(f"{self.problem.file.where('solution')}: {error}. Correct the LaTeX.") from error
        for part in self.problem.parts:
            for passage in passages:
                # The reasoning behind options has no equation for the part's letter to stand beside.
                if passage.step == part.answer and self.problem.steps[passage.step].hidden:
                    passage.sentences.insert(0, [f"({part.letter})"])
        if not passages and not self.problem.assumptions:
            return ""
        steps = [
            {
                "sentences": self._sentence([p for s in passage.sentences for p in (*s, " ")][:-1], index),
                "equations": [
                    [trusted(spell(piece, self.format, display=True), self.format) for piece in equation]
                    for equation in passage.equations
                ],
                "long": [[self._is_long(piece, index) for piece in each] for each in passage.equations],
                "letters": [part.letter for part in self.problem.parts if part.answer == passage.step],
            }
            for passage in passages
        ]
        assumptions = [self._sentence([prose], index) for prose in self.problem.assumptions]
        return self.templates.render(
            f"solution.{SUFFIXES[self.format]}.j2", steps=steps, assumptions=assumptions
        )

    def _is_long(self, piece: Math, index: int) -> bool:
        """Whether it might be wider than a line of a PDF, in this variant or another."""
        if self.format != "typst":
            return False
        return len(self._slots.fill(spell(piece, "text"), "text", index)) > _SHORT_PIECE

    def _sentence(self, sentence: Sentence, index: int) -> str | None:
        pieces = []
        for piece in sentence:
            if isinstance(piece, Prose):
                pieces.append(self._markup(piece, index, self.format))
            elif isinstance(piece, Math):
                spelt = spell(piece, self.format)
                pieces.append(f"#box({spelt});" if self.format == "typst" else spelt)
            else:
                escaped = ESCAPES[self.format](piece)
                pieces.append(TypstCode(f'#"{escaped}";') if self.format == "typst" else escaped)
        return trusted("".join(pieces), self.format) if pieces else None

    @cached_property
    def _tolerances(self) -> Values:
        return {part.letter: tolerance(self.problem, part, self.values) for part in self.problem.parts}
