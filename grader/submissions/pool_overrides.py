"""Overrides where sheets hold different problems, so that a label alone does not say which part is meant."""

from collections.abc import Iterator, Set

from grader.course.record import Record
from grader.errors import Refusal
from grader.submissions.instructor_tables import EVERYONE
from grader.submissions.overrides import Override, Overrides


def overridable_parts(record: Record) -> dict[str, float]:
    """The points of every label, and of each part of a pool by its problem, as in `pipe-in-wind b`."""
    pooled = [
        record.problems[id].problem for pool in record.pools if pool.problems[1:] for id in pool.problems
    ]
    by_problem = {f"{problem.id} {part.letter}": part.points for problem in pooled for part in problem.parts}
    return record.part_points | by_problem


def on_own_sheets(record: Record, overrides: Overrides, handed_in: Set[str], where: str) -> Overrides:
    """With each part named by its label on the student's own sheet. Later rows win over earlier ones."""
    if all(len(pool.problems) == 1 for pool in record.pools):
        return overrides
    graded = handed_in | {override.student for override in overrides.parts}
    everyone = [student for student in record.held if student in graded]
    parts = [each for override in overrides.parts for each in _labelled(record, override, everyone, where)]
    return overrides._replace(parts=parts)


def _labelled(record: Record, override: Override, everyone: list[str], where: str) -> Iterator[Override]:
    if override.student == EVERYONE and override.part not in record.part_points:
        for student in everyone:
            if label := _labels(record, student).get(override.part):
                yield override._replace(student=student, part=label)
    elif override.student in record.held:
        if not (label := _labels(record, override.student).get(override.part)):
            problems = ", ".join(record.sheets[record.held[override.student]].problems)
            raise Refusal(
                f"{where}: {override.student}'s sheet has no part {override.part}. It holds {problems}; "
                "instructor/key.csv lists their parts."
            )
        yield override._replace(part=label)
    else:
        yield override


def _labels(record: Record, student: str) -> dict[str, str]:
    """Each label on the student's sheet, under both of its names."""
    labels = {}
    for label, item, part in record.parts(record.held[student]):
        labels[label] = labels[f"{item.problem.id} {part.letter}"] = label
    return labels
