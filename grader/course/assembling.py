"""Put a record together from an assignment, its problems and a class, on top of an earlier record if any."""

import secrets
from collections.abc import Mapping, Sequence
from dataclasses import replace
from typing import NamedTuple

from grader.course import edition, rebuild
from grader.course.assignment import Assignment, ChosenProblem, Settings
from grader.course.changes import Change, changes_between
from grader.course.dealing import deal
from grader.course.print_run import check_large_print
from grader.course.recoding import recoded
from grader.course.record import Item, Record, numbered_items, with_codes
from grader.course.seating import Seating
from grader.course.sheet import Sheet
from grader.errors import Refusal
from grader.expressions.scope import Values
from grader.problem.checks.soundness import not_finite
from grader.problem.model import Numbers, Problem
from grader.problem.variants import draw
from grader.storage.filenames import file_stems


class Basis(NamedTuple):
    """What a build starts from."""

    earlier: Record | None = None
    redraw: bool = False  # nothing has been handed out, so nothing need be kept
    update: bool = False  # take this heatbank's problems and marking rules

    @property
    def handed_out(self) -> Record | None:
        """The record whose problems and numbers must stay."""
        return None if self.redraw else self.earlier

    @property
    def pinned(self) -> Record | None:
        """The record whose built-in problems and marking rules must stay."""
        return None if self.update else self.handed_out


def assemble(
    assignment: Assignment, problems: Sequence[Problem], seating: Seating, basis: Basis, links: str | None
) -> tuple[Record, list[Change]]:
    earlier, kept = basis.earlier, basis.handed_out
    seed = assignment.seed or (earlier.seed if earlier else secrets.token_hex(16))
    if kept:
        rebuild.check_assignment(kept, assignment, seed)
    sheets = tuple(deal(assignment.pools, seating.sheets, seed))
    own_tables = {name: assignment.file.where("tables", name) for name in assignment.tables}
    items: dict[str, Item] = {}
    for chosen, problem in zip(assignment.problems, problems, strict=True):
        with rebuild.explained(problem, chosen, basis.handed_out):
            problem = rebuild.with_printed_tables(kept, problem, own_tables) if kept else problem
            items[problem.id] = _item(chosen, problem, sheets, seed, kept.problems if kept else {})
    record = Record(
        settings=_settings(assignment, basis.pinned),
        seed=seed,
        edition=basis.pinned.edition if basis.pinned else edition.EDITION,
        roster=seating.roster,
        left=seating.left,
        stems=file_stems([each.id for each in seating.roster.students], earlier.stems if earlier else {}),
        pools=assignment.pools,
        items=numbered_items(items, assignment.pools, sheets),
        sheets=tuple(replace(sheet, code="", earlier=()) for sheet in sheets),
        held=seating.held,
        anonymous=seating.anonymous,
        open_sheets=seating.open_sheets,
        link_secret=earlier.link_secret if earlier else secrets.token_hex(16),
        link_base=links or (earlier.link_base if earlier else ""),
    )
    check_large_print(record, assignment.file.where("large_print"))
    if earlier is None:
        return with_codes(record), []
    changes = changes_between(earlier, record)
    return recoded(earlier, record, changes, redraw=basis.redraw), changes


def _settings(assignment: Assignment, pinned: Record | None) -> Settings:
    """Sheets that went out with just the keys' formulas keep those, unless they are to be an exam."""
    settings = assignment.settings
    if pinned and pinned.settings.formulas and not pinned.settings.by_topic and not settings.layout.is_exam:
        return replace(settings, by_topic=False)
    return settings


def _item(
    chosen: ChosenProblem, problem: Problem, sheets: Sequence[Sheet], seed: str, kept: Mapping[str, Item]
) -> Item:
    """It gets its number from the sheets that hold it."""
    names = [sheet.name for sheet in sheets]
    if problem.id in kept and any(problem.id in sheet.problems for sheet in sheets):
        rebuild.check_parts(kept[problem.id], problem)
        numbers = rebuild.kept_numbers(kept[problem.id], problem, seed, names)
    else:
        numbers = draw(problem, seed, names)
    return Item(0, problem, chosen.points, chosen.tolerance, numbers, keys_of(problem, numbers), chosen.own)


def keys_of(problem: Problem, numbers: Numbers) -> Values:
    values = problem.solve(numbers)
    for finding in not_finite(problem, numbers, values):
        raise Refusal(finding.message)
    return {part.answer: values[part.answer] for part in problem.parts}
