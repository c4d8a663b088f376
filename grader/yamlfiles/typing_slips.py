"""Slips of the pen that are valid YAML, or that YAML's own errors do not explain."""

import re
from collections.abc import Iterator, Sequence
from itertools import pairwise
from typing import Any, Literal, NamedTuple

import yaml

from grader.errors import Place

_PRINTED_KEYS = (
    "title",
    "course",
    "due",
    "instructions",
    "statement",
    "ask",
    "say",
    "alt",
    "label",
    "assume",
)
_NUMBER_SIGN = re.compile(r" +(# ?\d|#[^\s#]|# of\b)")
_LATEX_ESCAPE = re.compile(
    r"(?<!\\)\\(nu|ne|neq|nabla|theta|tau|times|text\w*|tanh?|tilde|tfrac|to|Pr|Phi|Pi)\b"
)
# As in max(x, 0,5), where another comma has a space after it.
_COMMA_AMONG_VALUES = re.compile(r"\b(?:min|max)\((?=[^()]{0,200}, )[^()]{0,200}?(?<![\w.])(\d+,\d+)")
_CAUSES = {
    r"[“”„‘]": "This line has curly quotes, as a word processor makes them. Retype them as \" or '.",
    r"^\s*(- )?[A-Za-z]\w*\s*=(?!=)": "Write a colon after a name, not an equals sign: `R: L / k`.",
    r"[{,] *\w+: *-?\d+,\d": "A comma there ends the value. Write a point for decimals: 0.5.",
    r"^\s*(\w+): *-?\d+,\d": "Write a point for decimals, and nothing between thousands: 0.5, 12000.",
    r"\[ *-?\d+,\d[^\]]*[,;] ": "A comma in a list ends a value. Write a point for decimals: 0.5.",
    r"[{\[][^}\]'\"]* #": "A # after a space starts a comment. Put quotes round text that holds one.",
}


class TypingSlip(NamedTuple):
    where: Place
    topic: Literal["commas", "text"]
    message: str
    is_sure: bool = False


def likely_cause(text: str, lines: Sequence[int]) -> str:
    """What is seen to be wrong on one of these lines, as a sentence; else nothing."""
    written = text.split("\n")
    for line in lines:
        for pattern, cause in _CAUSES.items():
            if re.search(pattern, "".join(written[line - 1 : line])[:500]):
                return cause
    return ""


def slips(text: str, name: str) -> Iterator[TypingSlip]:
    """The text must be valid YAML."""
    lines = text.split("\n")
    open_lists: list[list[Any]] = []
    key = ""
    events: Iterator[Any] = yaml.parse(text, Loader=getattr(yaml, "CBaseLoader", yaml.BaseLoader))
    for event in events:
        where = Place(name, event.start_mark.line + 1)
        if isinstance(event, yaml.CollectionStartEvent):
            open_lists.append([])
        elif isinstance(event, yaml.CollectionEndEvent):
            items = open_lists.pop()
            if isinstance(event, yaml.SequenceEndEvent) and items:
                yield from _decimal_commas(items, Place(name, items[0].start_mark.line + 1))
        elif isinstance(event, yaml.ScalarEvent) and open_lists:
            open_lists[-1].append(event)
            after = _rest_of_line(event, lines)
            if after.startswith(":"):
                key = event.value
            elif not event.style and key in _PRINTED_KEYS and _NUMBER_SIGN.match(after):
                yield TypingSlip(
                    where,
                    "text",
                    f'the text ends at "{event.value[-30:]}", because a # after a space starts a comment. To '
                    f'keep "{after.strip()[:30]}", put quotes round the whole text.',
                )
            elif found := _COMMA_AMONG_VALUES.search(event.value):
                advice = "Write a point for decimals, or put a space after the comma."
                yield TypingSlip(where, "commas", f'"{found[1]}" is two values there. {advice}')
            elif event.style == '"':
                yield from _latex_in_double_quotes(event, lines, where)


def _rest_of_line(event: Any, lines: Sequence[str]) -> str:
    end = event.end_mark
    return "".join(lines[end.line : end.line + 1])[end.column :]


def _latex_in_double_quotes(event: Any, lines: Sequence[str], where: Place) -> Iterator[TypingSlip]:
    written = "\n".join(lines[event.start_mark.line : event.end_mark.line + 1])[event.start_mark.column :]
    written = written[: 2 * len(event.value) + 2]
    if "$" in event.value and (found := _LATEX_ESCAPE.search(written)) and found[0] not in event.value:
        yield TypingSlip(
            where, "text", f"inside double quotes, {found[0]} loses its start. Use single quotes."
        )


def _decimal_commas(items: Sequence[Any], where: Place) -> Iterator[TypingSlip]:
    """`[1,5, 2,5]` is four numbers. `[1,2,3]` is meant so, and is told by its even spacing and its order."""
    texts = [item.value for item in items]
    if not all(
        re.match(r"[-+]?\d", text) and not item.style for text, item in zip(texts, items, strict=True)
    ):
        return
    joined = [
        first.value.lstrip("+-").isdigit()
        and second.value[0].isdigit()
        and second.start_mark.index == first.end_mark.index + 1
        for first, second in pairwise(items)
    ]
    if not any(joined):
        return
    numbers = [float(re.match(r"[-+]?\d+(\.\d+)?", text)[0]) for text in texts]  # type: ignore[index]
    is_ordered = numbers in (sorted(set(numbers)), sorted(set(numbers), reverse=True))
    leading_zero = any(re.match(r"0\d", text) for text in texts)
    is_even = all(joined)
    cannot_be_decimals = len(texts) % 2 == 1 or any("." in text for text in texts)
    if is_even and not leading_zero and (is_ordered or cannot_be_decimals):
        return
    first = joined.index(True)
    pair = f"{texts[first]},{texts[first + 1]}"
    in_pairs = not any(a and b for a, b in pairwise(joined))
    yield TypingSlip(
        where,
        "commas",
        f'"{pair}" is two values in a list, so this one has {len(texts)}. Write a point for decimals and '
        "nothing between thousands, or put a space after each comma.",
        is_sure=leading_zero or (in_pairs and not is_ordered),
    )
