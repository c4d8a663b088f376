"""Turn `parts` into what is asked, in which unit and how closely."""

import re
from collections.abc import Mapping, Sequence
from dataclasses import replace
from string import ascii_lowercase
from typing import NamedTuple

from grader.errors import suggest
from grader.expressions.dimensions import Kind
from grader.expressions.graph import Graph
from grader.expressions.steps import Step
from grader.expressions.syntax import ExpressionError
from grader.parts.by_hand import HandPart
from grader.parts.choice import ChoicePart
from grader.parts.number import NumberPart
from grader.parts.part import NO_UNIT, Part, Scaffolding, Tolerance
from grader.problem.hand_parts import stand_in_key
from grader.problem.loading.read_options import read_lettered
from grader.problem.loading.read_steps import missing
from grader.problem.loading.read_symbols import read_symbols
from grader.problem.loading.reader import Reader
from grader.problem.loading.schema import PartSchema
from grader.problem.loading.step_entries import step_name
from grader.problem.model import Condition, Quantity, Range
from grader.quantities.units import TEMPERATURE, Unit, UnitError
from grader.quantities.written_units import read_quantity, read_unit

_FOR_OPTIONS = {"correct", "several", "feedback", "order", "first", "shuffle", "explain"}
_STAND_IN = "no given"  # the space keeps it apart from any name that an author can write
_FOR_BY_HAND = {"ask", "by_hand", "points", "explain", "room", "alone", "final"}


class Parts(NamedTuple):
    """A problem's parts, and the hidden steps, givens and conditions that their options bring."""

    parts: tuple[Part, ...]
    graph: Graph
    hidden_steps: dict[str, Quantity]
    draws: tuple[Range, ...]
    conditions: tuple[Condition, ...]


def read_parts(reader: Reader, graph: Graph, specs: Sequence[PartSchema], latex: Mapping[str, str]) -> Parts:
    """`latex` has the symbols that the author has given to steps."""
    latex = {**latex, **{name: given.symbol for name, given in reader.givens.items()}}
    parts, lettered = [], []
    keys: dict[str, Step] = {}
    hidden_steps: dict[str, Quantity] = {}
    for index, written in enumerate(specs):
        spec = written if written.by_hand else _with_step_names(reader, graph, index, written)
        part: Part
        if spec.by_hand:
            part = _by_hand(reader, index, spec)
            explanation = reader.prose(spec.explain, "parts", index, "explain") if spec.explain else None
            keys[part.answer], hidden_steps[part.answer] = stand_in_key(part.where, explanation)
        elif spec.options is not None:
            lettered.append(read_lettered(reader, index, spec))
            part = lettered[-1].part
        elif spec.in_terms_of is not None:
            part = read_symbols(reader, index, spec, graph, latex)
        else:
            part = _number_or_choice(reader, index, spec)
        alone = reader.prose(spec.alone, "parts", index, "alone") if spec.alone else None
        parts.append(replace(part, scaffolding=Scaffolding(part.letter, alone, spec.final)))
    for each in lettered:
        reader.givens[each.order.name] = each.order_quantity
        keys[each.part.answer], hidden_steps[each.part.answer] = each.key, each.key_quantity
    reader.kinds |= {name: step.kind for name, step in hidden_steps.items()}
    draws = [each.order for each in lettered]
    if not reader.givens:
        # A class's size is the length of its givens, so even a problem that is all words needs one.
        reader.givens[_STAND_IN] = Quantity(Kind(), NO_UNIT, reader.file.where("parts"), hidden=True)
        draws.append(Range(_STAND_IN, first=0, spacing=1, size=1, exponent=0))
    return Parts(
        parts=tuple(parts),
        graph=Graph(graph.steps | keys, graph.givens) if keys else graph,
        hidden_steps=hidden_steps,
        draws=tuple(draws),
        conditions=tuple(condition for each in lettered for condition in each.conditions),
    )


def _by_hand(reader: Reader, index: int, spec: PartSchema) -> HandPart:
    if stated := sorted(spec.model_fields_set - _FOR_BY_HAND):
        raise reader.file.refusal(
            ("parts", index), f"a part that a person marks has no `{stated[0]}`. Remove it, or `by_hand`."
        )
    letter = ascii_lowercase[index]
    return HandPart(
        letter=letter,
        ask=reader.prose(spec.ask, "parts", index, "ask"),
        answer=f"key ({letter})",
        points=spec.points,
        where=reader.file.where("parts", index),
        room=spec.room,
    )


def _with_step_names(reader: Reader, graph: Graph, index: int, spec: PartSchema) -> PartSchema:
    """`T[2, 3]` becomes T_2_3. Refuses a part that lacks what its kind needs."""
    place = ("parts", index)
    if spec.options is None and (stated := sorted(_FOR_OPTIONS & spec.model_fields_set)):
        raise reader.file.refusal(place, f"`{stated[0]}` belongs to a part with `options`. Add them.")
    if spec.room is not None:
        raise reader.file.refusal(place, "`room` belongs to a part with `by_hand: true`. Remove it.")
    if spec.answer is None:
        if spec.options is None:
            raise reader.file.refusal(place, '"answer" is missing or empty. Add it, or `options`.')
        return spec
    answer = step_name(spec.answer)
    if answer in graph.varying:
        raise reader.file.refusal(
            place,
            f"its answer {answer} varies with {min(graph.varying[answer])}, so it has no one value. "
            "Ask for a step that is worked at one point.",
        )
    return spec.model_copy(update={"answer": answer})


def _number_or_choice(reader: Reader, index: int, spec: PartSchema) -> Part:
    answer = spec.answer or ""
    letter = ascii_lowercase[index]
    with reader.at(("parts", index), f"part ({letter})"):
        steps = [name for name in reader.kinds if name not in reader.givens]
        if answer not in steps:
            raise ExpressionError(f'its answer "{answer}" is not a step.{suggest(answer, steps)}')
        kind = reader.kinds[answer]
        if choices := _choices(spec, kind):
            return ChoicePart(
                letter=letter,
                ask=reader.prose(spec.ask, "parts", index, "ask"),
                answer=answer,
                points=spec.points,
                where=reader.file.where("parts", index),
                choices=choices,
            )
        unit = read_unit(spec.unit)
    if unit.dimension != kind.dimension:
        asked = f"asks for {unit.text}" if unit.text else "has no `unit`"
        line = reader.file.where("parts", index).line
        raise reader.file.refusal(
            ("solution", answer),
            f"step {answer} is {kind}, but part ({letter}) on line {line} {asked}."
            + (missing(kind, Kind(unit.dimension)) if unit.text else " Give the part its unit."),
        )
    with reader.at(("parts", index), f"part ({letter})"):
        difference = _is_difference(spec, unit)
        return NumberPart(
            letter=letter,
            ask=reader.prose(spec.ask, "parts", index, "ask"),
            answer=answer,
            unit=unit.as_difference() if difference else unit,
            difference=difference,
            is_temperature=unit.dimension == TEMPERATURE and not difference,
            points=spec.points,
            tolerance=Tolerance() if spec.tolerance is None else read_tolerance(spec.tolerance, unit),
            where=reader.file.where("parts", index),
        )


def _choices(spec: PartSchema, kind: Kind) -> tuple[str, ...]:
    if kind.truth or (spec.choices and not kind.words):
        raise ExpressionError(
            f'a choice needs a step that gives words: "yes" if Bi < 0.1 else "no". It is {kind}.'
        )
    if not kind.words:
        return ()
    if spec.unit or spec.tolerance:
        raise ExpressionError("a choice has no unit and no tolerance. Remove them.")
    choices = tuple(spec.choices or sorted(kind.words))
    for word in sorted(kind.words - set(choices)):
        raise ExpressionError(f'its step can give "{word}", which is not among the choices. Add it.')
    if len({re.sub(r"[\s-]", "", choice).casefold() for choice in choices}) < max(len(choices), 2):
        raise ExpressionError("a choice needs two words or more, that differ by more than case. List them.")
    return choices


def _is_difference(spec: PartSchema, unit: Unit) -> bool:
    if unit.dimension != TEMPERATURE:
        return False
    if "delta" in unit.text:
        return True
    if spec.difference is None and not unit.offset:
        raise ExpressionError(
            f"an answer in {unit.text} may be a temperature or a difference. "
            "Add `difference: true` or `difference: false`."
        )
    return bool(spec.difference)


def read_tolerance(text: str, asked: Unit | None) -> Tolerance:
    """A percentage; or, where the asked unit is known, an amount."""
    number, unit = read_quantity(text, asked.dimension if asked else None)
    if number <= 0:
        raise UnitError(f'the tolerance "{text}" is not above zero. Write it like 2% or 0.5 K.')
    if unit.text in ("%", "percent"):
        if number >= 100:
            raise UnitError(f'the tolerance "{text}" would accept an answer of zero. Keep it under 100%.')
        return Tolerance(share=number / 100, stated=True)
    if asked is None:
        raise UnitError(f'the tolerance "{text}" is for many parts, so it must be a percentage, such as 2%.')
    if unit.dimension != asked.dimension:
        raise UnitError(f'the tolerance "{text}" does not fit the answer. Write 2%, or 0.5 {asked.text}.')
    return Tolerance(amount=number * (unit.factor if unit.text else asked.factor), stated=True)
