"""Results and notices in English, for the terminal and the desk alike.

A class is worded in the module here that has the same name as its own: those of `jobs/grade.py` in
`wording/grade.py`. That module is imported when it is first needed, so a command loads only its own job.
"""

from collections.abc import Callable
from dataclasses import dataclass, field
from importlib import import_module
from pathlib import Path
from typing import Any, NamedTuple, TypeVar

from grader.jobs.results import Result
from grader.notices import Caution, Notice

_NAMES_SHOWN = 5


class Written(NamedTuple):
    """A file or folder that a job wrote."""

    path: Path
    purpose: str


@dataclass(frozen=True)
class Summary:
    lines: list[str]
    files: list[Written] = field(default_factory=list)


class Account(NamedTuple):
    """All that there is to tell of a result, in the order to tell it."""

    warnings: list[str]
    lines: list[str]
    files: list[Written]


_Wording = TypeVar("_Wording", bound=Callable[[Any], str | Summary])
_WORDINGS: dict[type, Callable[[Any], Any]] = {}


def words(function: _Wording) -> _Wording:
    """Declare a function the wording of the class that its one argument is annotated with.

    It returns a sentence for a notice, and a `Summary` for a result.
    """
    (kind,) = (kind for name, kind in function.__annotations__.items() if name != "return")
    _WORDINGS[kind] = function
    return function


def wording_of(kind: type) -> Callable[[Any], Any]:
    if kind not in _WORDINGS:
        import_module(f"{__name__}.{kind.__module__.rpartition('.')[2]}")
    return _WORDINGS[kind]


def sentence(notice: Notice) -> str:
    text: str = wording_of(type(notice))(notice)
    return text


def account(result: Result) -> Account:
    summary: Summary = wording_of(type(result))(result)
    warnings = [sentence(notice) for notice in result.notices if isinstance(notice, Caution)]
    remarks = [sentence(notice) for notice in result.notices if not isinstance(notice, Caution)]
    return Account(warnings, remarks + summary.lines, summary.files)


def first_few(names: tuple[str, ...] | list[str]) -> str:
    """The start of a list that may be as long as the class."""
    shown = ", ".join(names[:_NAMES_SHOWN])
    return f"{shown}, …" if len(names) > _NAMES_SHOWN else shown
