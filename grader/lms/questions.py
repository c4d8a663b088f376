"""A quiz as the writers take it: finished HTML, and numbers in the units that are asked for."""

import hashlib
from typing import NamedTuple

from grader.parts.part import QuizBox


class QuizImage(NamedTuple):
    png: bytes
    alt: str
    width: int  # as shown, in CSS pixels

    @property
    def name(self) -> str:
        return f"hb_{hashlib.sha256(self.png).hexdigest()[:20]}.png"


class QuizPassage(NamedTuple):
    """HTML, and the picture that follows it."""

    html: str
    image: QuizImage | None = None


class KnownAnswer(NamedTuple):
    value: float | str  # one of the choices, where the part has them
    tolerance: float = 0.0
    credit: float = 1.0
    feedback: str = ""  # plain text


class Ask(NamedTuple):
    """One part of one variant."""

    letter: str
    html: str
    unit: str  # plain text, like the note and the choices
    points: float
    right: tuple[KnownAnswer, ...]  # the key, then the alternatives
    mistakes: tuple[KnownAnswer, ...] = ()  # in the order in which they are tried
    choices: tuple[str, ...] = ()
    note: str = ""  # how near an answer must be
    box: QuizBox = "number"


class QuizVariant(NamedTuple):
    statement: QuizPassage
    asks: tuple[Ask, ...]
    reference: str = ""  # HTML: tables, constants and formulas
    solution: QuizPassage = QuizPassage("")
    code: str = ""  # by which a report of responses tells the variant


class QuestionPool(NamedTuple):
    """The variants of which a student gets one. Those of one problem all have the same parts."""

    id: str
    title: str
    variants: tuple[QuizVariant, ...]


class Quiz(NamedTuple):
    title: str
    pools: tuple[QuestionPool, ...]
    instructions: str = ""  # plain text
    wrong_credit: float = 0.0
    formula_sheet: str = ""  # HTML, shown once for all the questions


class QuizFile(NamedTuple):
    content: bytes
    warnings: tuple[str, ...]
