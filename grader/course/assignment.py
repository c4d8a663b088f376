"""An assignment file: which problems, and how they are printed and marked."""

import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace
from functools import partial
from pathlib import Path
from typing import Annotated, Literal, NamedTuple

from pydantic import BeforeValidator, Field

from grader import limits, shipped
from grader.course.chosen_parts import ChosenPartsSchema
from grader.course.paper_layout import PaperLayout, PaperLayoutSchema, read_paper_layout
from grader.course.policy import Policy, PolicySchema, read_policy
from grader.course.shared_settings import with_shared_settings
from grader.course.sheet import Pool
from grader.errors import Place, suggest
from grader.parts.part import USUAL_TOLERANCE
from grader.problem import shelf
from grader.problem.hand_parts import AddedPart
from grader.problem.loading.read_parts import read_tolerance
from grader.problem.model import Problem
from grader.problem.selection import Selection
from grader.quantities.units import UnitError
from grader.yamlfiles.parsing import KeyPath, YamlFile, read_text, read_yaml
from grader.yamlfiles.validation import Fraction, Schema, Text, listed, lower_case, shorthand, validate

DecimalMark = Literal["point", "comma"]


class CreditSchema(Schema):
    """The share of a part's points that each status earns."""

    correct: Fraction = 1
    carried: Fraction = 1
    wrong_unit: Fraction = 0.5
    """Where the number is right in the asked unit."""
    mistake: Fraction | None = None
    """For every mistake, in place of its own credit."""
    sign: Fraction | None = None
    power_of_ten: Fraction | None = None
    temperature_scale: Fraction | None = None
    slip: Fraction | None = None
    """For a slip that heatbank finds from the solution."""
    textbook: Fraction = 1
    """For using a textbook's tables in place of the sheet's."""
    nearest_row: Fraction = 0.5
    """For taking a table's nearest row in place of interpolating."""
    wrong: Fraction = 0
    """No number or choice earns less."""
    unreadable: Fraction = 0
    blank: Fraction = 0


class ChosenProblemSchema(ChosenPartsSchema):
    id: Text
    """A problem's id: the name of its file."""
    tolerance: Text | None = None
    """A percentage, for all its parts that have no amount."""


class EntrySchema(ChosenProblemSchema):
    """A problem for everyone, or a pool."""

    id: Text = ""
    """A problem's id: the name of its file."""
    pick: list[
        Annotated[
            ChosenProblemSchema,
            BeforeValidator(shorthand("id"), json_schema_input_type=ChosenProblemSchema | str),
        ]
    ] = Field([], max_length=limits.PROBLEMS)
    """In place of `id`: problems of which each sheet gets one. `points` are then for each of them."""
    count: int = Field(1, ge=1)
    """How many problems of `pick` each sheet gets."""


def _mark_by_name(value: object) -> object:
    names = {".": "point", "dot": "point", ",": "comma"}
    return names.get(value, value.lower()) if isinstance(value, str) else value


class AssignmentSchema(PaperLayoutSchema, PolicySchema):
    """A heatbank assignment."""

    format: Literal["1"] = "1"
    """The version of this file format."""
    title: Text
    settings: Text | None = None
    """A file of settings that a course's assignments share. A key given here replaces the one there."""
    course: Text = ""
    instructions: Text = ""
    """Printed under the heading, as plain text."""
    seed: Text | None = None
    """Decides everyone's numbers. Without it the first build draws a secret."""
    banks: Annotated[list[Text], BeforeValidator(listed, json_schema_input_type=list[str] | str)] = Field([])
    """Folders of problems, searched before the built-in bank."""
    problems: list[
        Annotated[EntrySchema, BeforeValidator(shorthand("id"), json_schema_input_type=EntrySchema | str)]
    ] = Field(min_length=1, max_length=limits.PROBLEMS)
    tolerance: Text | None = None
    """A percentage, for the parts that state no tolerance."""
    units: Literal["optional", "required"] = "optional"
    """Whether an answer must carry its unit."""
    decimal_mark: Annotated[DecimalMark, BeforeValidator(_mark_by_name)] | None = None
    """Decides how 6.864 and 6,864 are read. Without it, each student's other answers decide."""
    credit: CreditSchema = Field(default_factory=CreditSchema)
    tables: dict[str, Text] = Field({})
    """Your own property tables, by the name of the built-in one that each replaces."""
    paper: Annotated[Literal["a4", "letter"], BeforeValidator(lower_case)] = "a4"
    formulas: bool = False
    """Print a formula sheet for the problems' topics."""
    outcomes: dict[
        Text, Annotated[list[Text], BeforeValidator(listed, json_schema_input_type=list[str] | str)]
    ] = Field({})
    """For the term's report: by the name of each learning outcome, the problems and topics that test it."""
    templates: Text | None = None
    """A folder of templates that replace the built-in ones of the same names."""


@dataclass(frozen=True)
class Settings:
    """What an assignment says besides its problems. The record keeps it."""

    title: str
    course: str = ""
    due: str = ""
    instructions: str = ""
    paper: str = "a4"
    formulas: bool = False
    units_required: bool = False
    decimal_mark: DecimalMark | None = None
    tolerance: float = USUAL_TOLERANCE
    credit: dict[str, float] = field(default_factory=dict)  # just what differs from the defaults
    templates: dict[str, str] = field(default_factory=dict)  # their text, by name
    layout: PaperLayout = field(default_factory=PaperLayout)
    # Whether formulas and tables are those of whole topics, or just those that the keys use.
    by_topic: bool = False
    policy: Policy = field(default_factory=Policy)
    outcomes: dict[str, tuple[str, ...]] = field(default_factory=dict)  # each one's problems and topics


class ChosenProblem(NamedTuple):
    path: Path
    points: float | None
    tolerance: float | None
    selection: Selection
    where: Place  # of its entry
    added: tuple[AddedPart, ...] = ()
    room: float | None = None  # for working, in millimetres

    @property
    def id(self) -> str:
        return self.path.stem

    @property
    def own(self) -> bool:
        """Whether its file is the instructor's."""
        return not self.path.is_relative_to(shipped.PROBLEMS)


class Assignment(NamedTuple):
    file: YamlFile
    settings: Settings
    seed: str | None
    problems: tuple[ChosenProblem, ...]
    tables: dict[str, Path]
    pools: tuple[Pool, ...]
    banks: tuple[Path, ...] = ()


def read_assignment(path: Path) -> Assignment:
    file = read_yaml(path)
    if shelf.kind_of_file(file.data) == "problem":
        raise file.refusal((), "this is a problem, not an assignment. `heatbank new assignment` writes one.")
    file = with_shared_settings(file, path, partial(validate, schema=AssignmentSchema))
    spec = validate(file, AssignmentSchema)

    def beside(name: str) -> Path:
        return path.parent / name.replace("\\", "/")

    def folder(name: str, place: KeyPath) -> Path:
        if not beside(name).is_dir():
            raise file.refusal(
                place, f"there is no folder {beside(name)}. Paths start from this file's folder."
            )
        return beside(name)

    banks = tuple(folder(name, ("banks", i)) for i, name in enumerate(spec.banks))
    known = shelf.index(banks)
    problems, pools = _read_entries(file, spec.problems, known, banks)
    own = sorted(folder(spec.templates, ("templates",)).iterdir()) if spec.templates else []
    settings = Settings(
        title=spec.title,
        course=spec.course,
        due=spec.due,
        instructions=spec.instructions.strip(),
        paper=spec.paper,
        policy=read_policy(file, spec),
        outcomes=_outcomes(file, spec.outcomes, known),
        formulas=spec.formulas,
        layout=read_paper_layout(spec, {chosen.id: chosen.room for chosen in problems}),
        by_topic=spec.formulas or spec.layout == "exam",
        decimal_mark=spec.decimal_mark,
        units_required=spec.units == "required",
        tolerance=_share(file, ("tolerance",), spec.tolerance) or Settings.tolerance,
        credit=spec.credit.model_dump(exclude_unset=True, exclude_none=True),
        templates={each.name: read_text(each) for each in own if re.fullmatch(r"[^.].*\.j2", each.name)},
    )
    tables = {name: beside(own_table) for name, own_table in spec.tables.items()}
    return Assignment(file, settings, spec.seed, problems, tables, pools, banks=banks)


def _outcomes(
    file: YamlFile, outcomes: dict[str, list[str]], known: dict[str, Path]
) -> dict[str, tuple[str, ...]]:
    """Shared settings tag a whole course, so a tag may name a problem that this assignment lacks."""
    if not outcomes:
        return {}
    tags = {*known, *(path.resolve().parent.name for path in known.values())}
    for outcome, own in outcomes.items():
        for place, tag in enumerate(own):
            if tag not in tags:
                raise file.refusal(
                    ("outcomes", outcome, place),
                    f'there is no problem or topic "{tag[:60]}".{suggest(tag, sorted(tags))}',
                )
    return {outcome: tuple(own) for outcome, own in outcomes.items()}


def _read_entries(
    file: YamlFile, entries: Sequence[EntrySchema], known: Mapping[str, Path], banks: Sequence[Path]
) -> tuple[tuple[ChosenProblem, ...], tuple[Pool, ...]]:
    problems: dict[str, ChosenProblem] = {}
    pools = []
    for index, entry in enumerate(entries):
        members = _members(file, ("problems", index), entry)
        pool = Pool(tuple(chosen.id for chosen in members.values()), entry.count)
        pools.append(pool)
        for place, chosen in members.items():
            if chosen.id not in known:
                raise file.refusal(
                    place,
                    f'there is no problem "{chosen.id}".{suggest(chosen.id, known)} `heatbank list` shows '
                    "them; your own need their folder under `banks`."
                    + "".join(f"\n{fault}" for bank in banks for fault in shelf.bank_faults(bank)),
                )
            if chosen.id in problems:
                raise file.refusal(
                    place, f'"{chosen.id}" is listed twice, and would get the same numbers. Keep one.'
                )
            tolerance = _share(file, place, chosen.tolerance or entry.tolerance)
            problems[chosen.id] = ChosenProblem(
                path=known[chosen.id],
                points=entry.total,
                tolerance=tolerance,
                selection=chosen.selection,
                where=file.where(*place),
                added=chosen.added if entry.id else chosen.added + entry.added,
                room=entry.room if chosen.room is None else chosen.room,
            )
    if len(problems) > limits.PROBLEMS:
        raise file.refusal(("problems",), f"over {limits.PROBLEMS} problems. Split the assignment.")
    return tuple(problems.values()), tuple(pools)


def _members(file: YamlFile, place: KeyPath, entry: EntrySchema) -> dict[KeyPath, ChosenProblemSchema]:
    """An entry's problems, by where each is written."""
    if bool(entry.id) == bool(entry.pick):
        raise file.refusal(place, "give either a problem's `id`, or `pick` with a list of problems.")
    if entry.count > max(len(entry.pick), 1):
        raise file.refusal(
            (*place, "count"), f"`count: {entry.count}` needs at least that many problems under `pick`."
        )
    if entry.id:
        return {place: entry}
    if entry.parts or isinstance(entry.points, list | dict):
        raise file.refusal(
            place,
            "a pool's problems have different parts, so choose them for each problem, "
            "as in `pick: [{id: oil-plate, parts: [a, e]}, roof-cost]`.",
        )
    members: dict[KeyPath, ChosenProblemSchema] = {}
    for index, chosen in enumerate(entry.pick):
        unstated = "scaffold" not in chosen.model_fields_set
        members[(*place, "pick", index)] = (
            chosen.model_copy(update={"scaffold": entry.scaffold}) if unstated else chosen
        )
        if chosen.total is not None:
            raise file.refusal(
                (*place, "pick", index),
                "a pool's problems are all worth the same. Put `points` beside `pick`.",
            )
    return members


def _share(file: YamlFile, place: KeyPath, text: str | None) -> float | None:
    try:
        return None if text is None else read_tolerance(text, None).share
    except UnitError as error:
        raise file.refusal(place, str(error)) from error


def as_assigned(problem: Problem, points: float | None, tolerance: float | None, usual: float) -> Problem:
    """The problem with the points and tolerances that an assignment gives it."""
    weights = [part.points for part in problem.parts]
    weights = weights if sum(weights) else [1.0] * len(weights)
    parts = []
    for part, weight in zip(problem.parts, weights, strict=True):
        share = tolerance or (part.tolerance.share if part.tolerance.stated else usual)
        worth = part.points if points is None else points * weight / sum(weights)
        parts.append(replace(part, points=worth, tolerance=replace(part.tolerance, share=share)))
    return replace(problem, parts=tuple(parts))
