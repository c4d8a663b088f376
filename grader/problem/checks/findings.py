"""What a check has to say, and how an author answers it."""

from collections.abc import Iterable, Iterator
from typing import Literal, NamedTuple

from grader.problem.model import Problem

Severity = Literal["broken", "unfair", "doubt", "warning"]

# What can be waived of each given and step, as `name.topic`, and of the file as a whole.
TOPICS = ("kelvin", "conversion", "copy", "range", "alternative")
FILE_WAIVERS = ("require.kelvin", "require.conversion", "file.commas", "file.text", "file.units")


class Finding(NamedTuple):
    """`broken` stops a build, and `unfair` fails `check` alone. A `doubt` and a `warning` fail neither.

    A build repeats all but a `warning`, which is only about polish.
    """

    severity: Severity
    message: str
    waiver: str = ""  # the name under which its author may say that it is meant

    @property
    def fails(self) -> bool:
        return self.severity in ("broken", "unfair")


def waivers_for(names: Iterable[str]) -> list[str]:
    return [*(f"{name}.{topic}" for name in names for topic in TOPICS), *FILE_WAIVERS]


def answered(problem: Problem, findings: Iterable[Finding]) -> Iterator[Finding]:
    """Leave out what the author has waived, and say how to waive the rest.

    What is surely wrong cannot be waived.
    """
    for finding in findings:
        if finding.severity == "broken":
            yield finding
        elif finding.waiver not in problem.waivers:
            how = f"If it is meant, add `waive: {{{finding.waiver}: your reason}}`."
            yield finding._replace(message=f"{finding.message} {how}")
