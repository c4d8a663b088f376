"""Turn a part's `options` into a part, a hidden step that gives its key, and a hidden given: the order."""

import re
from collections.abc import Iterable, Sequence
from functools import reduce
from itertools import combinations
from math import factorial
from string import ascii_lowercase, ascii_uppercase
from typing import Any, NamedTuple

from grader.errors import suggest
from grader.expressions.dimensions import Kind, alike
from grader.expressions.steps import Step
from grader.expressions.syntax import ExpressionError, Node, word_code
from grader.parts.lettered import LetteredPart
from grader.parts.options import OptionsPart, selection
from grader.parts.part import NO_UNIT
from grader.parts.ranking import RankingPart, first_end, ranking
from grader.parts.typed_options import spelling, tokens
from grader.problem.loading.reader import Reader
from grader.problem.loading.schema import PartSchema
from grader.problem.model import Condition, Quantity, Range

_LABELLED = re.compile(r"(?:(\w+) )?\(?([A-Za-z])\)?")  # "B", or "Wall B"
_ABOVE = re.compile(r"\b(?:all|none|both|neither) of the above\b", re.IGNORECASE)
_ALWAYS = {"true": True, "yes": True, "false": False, "no": False}


class Lettered(NamedTuple):
    """A part with options, and what the problem gains with it."""

    part: LetteredPart
    key: Step
    key_quantity: Quantity
    order: Range
    order_quantity: Quantity
    conditions: tuple[Condition, ...]


def read_lettered(reader: Reader, index: int, spec: PartSchema) -> Lettered:
    letter = ascii_lowercase[index]
    where = reader.file.where("parts", index)
    texts = [text.strip() for text in spec.options or ()]
    options = tuple(reader.prose(text, "parts", index, "options", n) for n, text in enumerate(texts))
    # The space in these names keeps them apart from any that an author can write.
    key_name, order_name = f"key ({letter})", f"order ({letter})"
    shared: dict[str, Any] = {
        "letter": letter,
        "ask": reader.prose(spec.ask, "parts", index, "ask"),
        "answer": key_name,
        "points": spec.points,
        "where": where,
        "options": options,
        "order_given": order_name,
    }
    conditions: tuple[Condition, ...] = ()
    with reader.at(("parts", index), f"part ({letter})"):
        _check_keys(spec)
        shuffled = _can_shuffle(texts, spec)
        if spec.order is not None:
            first = spec.first or first_end(spec.ask)
            part: LetteredPart = RankingPart(**shared, first=first)
            key = _ranking_key(reader, texts, spec.order, lowest_first=first == "lowest")
            if isinstance(spec.order, dict):
                text = f"that no two options of part ({letter}) tie"
                conditions = (Condition(text, _all_differ(reader, spec.order.values()), where),)
        else:
            key, several = _options_key(reader, texts, spec)
            feedback = {
                _index_of(option, texts): reader.prose(said, "parts", index, "feedback", option)
                for option, said in spec.feedback.items()
            }
            part = OptionsPart(**shared, several=several, feedback=feedback)
            if key.kind != "number":
                how_many = "some but not all" if several else "one"
                text = f"that part ({letter}) has {how_many} of its options right"
                conditions = (Condition(text, _can_be_asked(key_name, len(texts), several), where),)
    explanation = reader.prose(spec.explain, "parts", index, "explain") if spec.explain else None
    return Lettered(
        part=part,
        key=Step(key, where),
        key_quantity=Quantity(Kind(), NO_UNIT, where, say=explanation, hidden=True),
        order=Range(
            order_name, first=0, spacing=1, size=factorial(len(texts)) if shuffled else 1, exponent=0
        ),
        order_quantity=Quantity(Kind(), NO_UNIT, where, hidden=True),
        conditions=conditions,
    )


def _check_keys(spec: PartSchema) -> None:
    if sum(each is not None for each in (spec.correct, spec.order, spec.answer)) != 1:
        raise ExpressionError("`options` need one of `correct`, `order` (a ranking) or `answer` (a step).")
    unfit = {"unit", "difference", "choices", "tolerance", "in_terms_of"}
    unfit |= {"first"} if spec.order is None else {"several", "feedback"}
    if stated := sorted(unfit & spec.model_fields_set):
        kind = "a choice among options" if spec.order is None else "a ranking"
        raise ExpressionError(f"{kind} has no `{stated[0]}`. Remove it.")


def _can_shuffle(texts: Sequence[str], spec: PartSchema) -> bool:
    """Refuses options that a student's answer could not tell apart, from each other or from their letters."""
    spelt = [spelling(text) for text in texts]
    for text, own in zip(texts, spelt, strict=True):
        if not own or spelt.count(own) > 1:
            raise ExpressionError(
                f'the option "{text[:60]}" needs words that differ from the others\' by more than '
                "case and punctuation. Reword it."
            )
        letters_only = set(tokens(text)) <= {",", *ascii_lowercase[: len(texts)]}
        if letters_only and "," in text and (spec.order or spec.several or not isinstance(spec.correct, str)):
            raise ExpressionError(f'the option "{text}" reads like a list of letters. Add a word to it.')
    labelled = _labelled(texts)
    for text, letter in labelled.items():
        if ascii_uppercase.index(letter) != texts.index(text):
            raise ExpressionError(
                f'the option "{text}" could be taken for option {letter}, which is another. '
                f"Put it in that place, or name it without a letter."
            )
    if spec.shuffle and not labelled and (above := next(filter(None, map(_ABOVE.search, texts)), None)):
        raise ExpressionError(
            f'"{above[0]}" means nothing once the options are shuffled. Write "of these", '
            "or add `shuffle: false`."
        )
    return spec.shuffle and not labelled


def _labelled(texts: Sequence[str]) -> dict[str, str]:
    """Options such as "B", or "Wall A" beside "Wall B", each with its letter. They keep their places."""
    letters = ascii_uppercase[: len(texts)]
    matches = {text: match for text in texts if (match := _LABELLED.fullmatch(text.replace("$", "")))}
    nouns = [(match[1] or "").casefold() for match in matches.values()]
    return {
        text: match[2].upper()
        for (text, match), noun in zip(matches.items(), nouns, strict=True)
        if match[2].upper() in letters and (not noun or nouns.count(noun) > 1)
    }


def _index_of(option: str, texts: Sequence[str]) -> int:
    if option.strip() not in texts:
        hint = suggest(option, texts) or " Write it as it stands there, in quotes if it holds a comma."
        raise ExpressionError(f'"{option[:60]}" is not among its options.{hint}')
    return texts.index(option.strip())


def _options_key(reader: Reader, texts: Sequence[str], spec: PartSchema) -> tuple[Node, bool]:
    """The formula of the right selection, and whether the sheet says that several may be right."""
    if spec.answer is not None:
        return _by_step(reader, texts, spec.answer), bool(spec.several)
    if isinstance(spec.correct, dict):
        terms = [
            _where(_condition(reader, text), selection([_index_of(option, texts)]))
            for option, text in spec.correct.items()
        ]
        return _sum(terms), spec.several is not False
    listed = [spec.correct] if isinstance(spec.correct, str) else spec.correct or []
    right = {_index_of(option, texts) for option in listed}
    if not 0 < len(right) < len(texts):
        raise ExpressionError("at least one option must be right and one wrong, or a guess would pass.")
    if len(right) > 1 and spec.several is False:
        raise ExpressionError("it has several right options. Remove `several: false`.")
    return _number(selection(right)), bool(spec.several) or len(right) > 1


def _by_step(reader: Reader, texts: Sequence[str], step: str) -> Node:
    node, kind = reader.expression(step)
    if not kind.words:
        raise ExpressionError(f"its answer must give an option's words, but {step} is {kind}.")
    terms = []
    for word in sorted(kind.words):
        is_word = Node("compare", "==", (node, Node("word", word, value=word_code(word))))
        terms.append(_where(is_word, selection([_index_of(word, texts)])))
    return _sum(terms)


def _condition(reader: Reader, text: str) -> Node:
    if (always := _ALWAYS.get(text.strip().casefold())) is not None:
        return Node("compare", "==" if always else "!=", (_number(1), _number(1)))
    node, kind = reader.expression(text)
    if not kind.truth:
        raise ExpressionError(f'"{text[:60]}" is not a condition. Write true, or one like Bi < 0.1.')
    return node


def _can_be_asked(key_name: str, size: int, several: bool) -> Node:
    key = Node("name", key_name)
    if several:
        return Node("compare", "< <", (_number(0), key, _number(selection(range(size)))))
    is_one = (Node("compare", "==", (key, _number(selection([index])))) for index in range(size))
    return Node("logic", "or", tuple(is_one))


def _ranking_key(
    reader: Reader, texts: Sequence[str], order: list[str] | dict[str, str], *, lowest_first: bool
) -> Node:
    indices = [_index_of(option, texts) for option in order]
    if sorted(indices) != list(range(len(texts))):
        raise ExpressionError("`order` must name every option once.")
    if isinstance(order, list):
        return _number(ranking(indices))
    nodes, kinds = zip(*map(reader.expression, order.values()), strict=True)
    kind = alike(nodes, kinds, "the values in `order`")
    if kind.words or kind.truth:
        raise ExpressionError(f"the values in `order` must be numbers, but one is {kind}.")
    comes_before = "<" if lowest_first else ">"
    sizes = dict(zip(indices, nodes, strict=True))
    ranks = []
    for index, own in sizes.items():
        tests = (Node("compare", comes_before, (sizes[other], own)) for other in sizes if other != index)
        ranks.append(_sum(_where(test, len(texts) ** index) for test in tests))
    return _sum(ranks)


def _all_differ(reader: Reader, formulas: Iterable[str]) -> Node:
    pairs = combinations(map(reader.parse, formulas), 2)
    return Node("logic", "and", tuple(Node("compare", "!=", pair) for pair in pairs))


def _number(value: float) -> Node:
    return Node("number", value=float(value))


def _where(test: Node, value: float) -> Node:
    return Node("if", args=(test, _number(value), _number(0)))


def _sum(terms: Iterable[Node]) -> Node:
    return reduce(lambda total, term: Node("operator", "+", (total, term)), terms)
