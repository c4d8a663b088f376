"""Read a cell as some of a part's options, named by their letters, their words or both."""

import re
import unicodedata
from collections.abc import Iterator, Sequence
from difflib import get_close_matches
from functools import lru_cache
from string import ascii_lowercase
from typing import NamedTuple

from grader.quantities.signs import clean

_TOKEN = re.compile(r"(?<![\w)])(?<![\w)] )-\d[\d.]*|\d+(?:\.\d+)?|[^\W\d_]+|[<>=+/,;&?]")
_SEPARATORS = frozenset([*"<>+/,;&", "and", "then", "und", "also", "before"])
_ARTICLES = frozenset(["a", "an", "the"])
# Words that may stand round an answer. Any other word could change its meaning.
_HARMLESS = frozenset(
    """an the it its s is are my answer answers ans option options choice choices letter letters only both
    correct right final order ranking so""".split()  # noqa: SIM905
)
# A few words of an option do not name it if they leave out one of these, or add one.
_NEGATIONS = frozenset(["not", "no", "non", "none", "never", "neither", "nor", "t", "cannot", "without"])
_LEAD = re.compile(r"^(?:\d{1,2}[a-z][).:]+ ?|\d{1,2}[a-z] |i (?:think|choose|pick|believe|say) )")
_REASON = re.compile(r"\b(?:because|since)\b")
# The "no" denies the next word, and names no option.
_NO_ANSWER = re.compile(
    r"no (?:final |right |correct )?(?:ans|answers?|options?|choices?)(?: (?:is )?(?:right|correct))?$"
)
_NUMBERING = re.compile(r"(?<![\w.])(\d{1,2})(?:st|nd|rd|th)?[.):](?!\d)")
_ARROW = re.compile(r"[-=]+>|[→⇒⟶\r\n]")
_SHORTEST_STEM = 4
_CLOSE = 0.85  # how like an option's word a misspelt word must be


class Unclear(Exception):
    """The cell does not name options beyond doubt."""


class Contradiction(Unclear):
    """A letter stands beside another option's words."""


class NamedOptions(NamedTuple):
    places: tuple[int, ...]  # on the student's sheet, in the order typed
    signs: frozenset[str]  # the < and > that stand between them


def tokens(text: str) -> list[str]:
    """Words, numbers and signs, without case, accents or markup."""
    plain = clean(_ARROW.sub(",", text.strip())).casefold()
    letters = unicodedata.normalize("NFD", plain)
    return _TOKEN.findall("".join(letter for letter in letters if not unicodedata.combining(letter)))


def spelling(text: str) -> str:
    """What is left of an option when all that a student may type differently is taken away."""
    return "".join(tokens(text))


def read_options(typed: str, options: Sequence[str]) -> NamedOptions:
    """`options` are in the order of the student's sheet."""
    spellings = _spellings(tuple(options))
    if (whole := spelling(typed)) in spellings:
        return NamedOptions((spellings[whole],), frozenset())
    if _NO_ANSWER.match(" ".join(tokens(typed))):
        raise Unclear
    pieces = _with_whole_options(tokens(_answer_alone(typed)), spellings)
    places = [place for group in _groups(pieces) for place in _read_group(group, options)]
    if not places:
        raise Unclear
    return NamedOptions(tuple(places), frozenset(sign for sign in "<>" if sign in pieces))


def _answer_alone(typed: str) -> str:
    """Without the part's label before it, or the numbers of a list."""
    text = _LEAD.sub("", clean(_ARROW.sub(",", typed.strip())).casefold())
    numbers = [int(number) for number in _NUMBERING.findall(text)]
    if len(numbers) > 1 and numbers == list(range(1, len(numbers) + 1)):
        text = _NUMBERING.sub(",", text)
    return text


@lru_cache(maxsize=4096)
def _spellings(options: tuple[str, ...]) -> dict[str, int]:
    """The place that each spelling names. Articles and commas may be left out where no doubt arises."""
    shortened: dict[str, set[int]] = {}
    for place, option in enumerate(options):
        words = tokens(option)
        for left_out in (_ARTICLES, {","}, _ARTICLES | {","}):
            # A last "a" is no article: it is the A of "Wall A".
            short = "".join([word for word in words[:-1] if word not in left_out] + words[-1:])
            shortened.setdefault(short, set()).add(place)
    clear = {short: min(places) for short, places in shortened.items() if len(places) == 1 and len(short) > 1}
    return clear | {spelling(option): place for place, option in enumerate(options)}


def _with_whole_options(words: list[str], spellings: dict[str, int]) -> list[str | int]:
    """Each longest run of words that spells an option becomes its place. A reason at the end is dropped."""
    longest = max(map(len, spellings))
    pieces: list[str | int] = []
    start = 0
    while start < len(words):
        piece: str | int = words[start]
        end, run = start + 1, ""
        for last in range(start, len(words)):
            run += words[last]
            if len(run) > longest:
                break
            if run in spellings:
                piece, end = spellings[run], last + 1
        if isinstance(piece, str) and _REASON.fullmatch(piece):
            break
        pieces.append(piece)
        start = end
    return pieces


def _groups(pieces: list[str | int]) -> Iterator[list[str | int]]:
    """What stands between separators."""
    group: list[str | int] = []
    for piece in pieces:
        if piece in _SEPARATORS:
            yield group
            group = []
        else:
            group.append(piece)
    yield group


def _read_group(group: list[str | int], options: Sequence[str]) -> list[int]:
    letters = ascii_lowercase[: len(options)]
    by_words = [piece for piece in group if isinstance(piece, int)]
    words = [piece for piece in group if isinstance(piece, str) and piece not in _HARMLESS]
    if not by_words and all(_is_run_of(word, letters) for word in words):
        return [letters.index(letter) for letter in "".join(words)]
    by_letter = [letters.index(word) for word in words if len(word) == 1 and word in letters]
    if others := [word for word in words if len(word) > 1 or word not in letters]:
        if by_words:
            raise Unclear
        by_words = [_only_option_with(others, options)]
    # Beside words, "a" may be the article.
    if any(place != 0 and place not in by_words for place in by_letter):
        raise Contradiction
    return by_words


def _is_run_of(word: str, letters: str) -> bool:
    """Such as `CAB`."""
    return set(word) <= set(letters) and len(set(word)) == len(word)


def _only_option_with(words: list[str], options: Sequence[str]) -> int:
    """`wind` for "A stronger wind": words that one option holds, and no other."""
    fitting = []
    for place, option in enumerate(options):
        own = tokens(option)
        if all(_is_among(word, own) for word in words):
            fitting.append(place)
    if len(fitting) != 1 or _NEGATIONS & set(tokens(options[fitting[0]])) != _NEGATIONS & set(words):
        raise Unclear
    return fitting[0]


def _is_among(word: str, own: list[str]) -> bool:
    if word in own:
        return True
    if len(word) < _SHORTEST_STEM or not word.isalpha():
        return False
    # A slip is seldom in the first letters, and that is where opposites differ: increases, decreases.
    alike = [each for each in own if each[:2] == word[:2]]
    return any(each.startswith(word) for each in alike) or bool(get_close_matches(word, alike, 1, _CLOSE))
