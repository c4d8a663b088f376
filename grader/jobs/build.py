"""From an assignment and a roster to the record, the key table and the sheets."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace
from pathlib import Path

from grader.course.assembling import Basis, assemble
from grader.course.assignment import Assignment, ChosenProblem, read_assignment
from grader.course.changes import Change
from grader.course.policy import policy_notices
from grader.course.print_run import large_print_students
from grader.course.record import Record
from grader.course.record_file import read_record, record_bytes
from grader.course.seating import seat
from grader.course.who_is_who import Rulings
from grader.documents import pdf
from grader.documents.keys import KEY_HEADER, key_rows
from grader.documents.templating import built_in_names
from grader.errors import Refusal
from grader.jobs import handouts
from grader.jobs.built_from import BUILT_FROM, built_from_bytes
from grader.jobs.check import QUICK_VARIANTS, assignment_doubts, examine
from grader.jobs.entry_tables import entry_tables
from grader.jobs.files import EXTENSIONS, KEY, MARKS, OVERRIDES
from grader.jobs.problems import assigned_problems, updates
from grader.jobs.results import Progress, Result, silently
from grader.lms.rosters import examine_roster
from grader.notices import Caution, Notice, Relayed
from grader.parts.part import USUAL_TOLERANCE
from grader.problem.model import Problem
from grader.problem.variants import sample
from grader.storage.filenames import RECORD
from grader.storage.folder import Folder, open_folder
from grader.storage.swap import digest
from grader.submissions import extensions, overrides
from grader.tables.writing import csv_bytes


@dataclass(frozen=True)
class BuildOptions:
    roster: Path | None = None
    count: int = 0
    columns: Mapping[str, str] = field(default_factory=dict)
    formats: Sequence[str] = ("pdf", "html")
    redraw: bool = False
    links: str | None = None
    update: bool = False
    versions: int = 0
    one_file: bool = False
    encoding: str = ""  # of a roster that is not Unicode
    same: Sequence[str] = ()  # see `Rulings`
    different: Sequence[str] = ()


@dataclass(frozen=True)
class BuildResult(Result):
    """Among its notices are a `RosterRead`, and a `Change` for each thing that a rebuild changed."""

    folder: Path
    title: str
    students: int
    unnamed_sheets: int  # that any student may take; 0 where each has their own
    problems: int  # on one sheet
    parts: int
    formats: tuple[str, ...]
    files_written: int  # of sheets
    linked: bool
    is_exam: bool
    formula_sheet: bool
    large_print: tuple[str, ...]  # the students who get it
    one_file: bool


@dataclass(frozen=True)
class UnknownTemplate(Caution):
    name: str
    known: tuple[str, ...]


@dataclass(frozen=True)
class AnswersKept(Notice):
    path: Path


@dataclass(frozen=True)
class RecordKept(Notice):
    path: Path


@dataclass(frozen=True)
class MarksOutOfDate(Caution):
    pass


def sound_problems(
    assignment: Assignment, notices: list[Notice], pinned: Record | None = None
) -> list[Problem]:
    """The assignment's problems. A broken one is refused; one that is only unfair is warned of.

    A stored problem has been handed out already, so no check refuses it. One from the built-in bank is not
    even examined, since the instructor could not mend it. Nor is one that is set just as it is shipped,
    since the whole bank passes `check`.
    """
    problems = assigned_problems(assignment, pinned)
    notices += map(Relayed, assignment_doubts(assignment))
    broken = []
    for chosen, (problem, examples) in zip(assignment.problems, problems, strict=True):
        if not chosen.own and (problem.stored or (examples and _is_as_shipped(chosen, assignment))):
            continue
        variants = sample(problem, QUICK_VARIANTS, "check")
        findings, _ = examine(problem, variants, examples=examples, thorough=False)
        for finding in findings:
            if finding.severity == "broken" and not problem.stored:
                broken.append(finding.message)
            elif finding.severity != "warning":
                notices.append(Relayed(finding.message))
    if broken:
        raise Refusal("\n".join(broken))
    known = tuple(built_in_names())
    notices += [UnknownTemplate(name, known) for name in assignment.settings.templates if name not in known]
    return [problem for problem, _ in problems]


def _is_as_shipped(chosen: ChosenProblem, assignment: Assignment) -> bool:
    has_all_parts = chosen.selection.scaffold and not chosen.selection.letters
    has_own_tolerance = chosen.tolerance is not None or assignment.settings.tolerance != USUAL_TOLERANCE
    return has_all_parts and not chosen.added and not has_own_tolerance


def build(path: Path, out: Path, options: BuildOptions, progress: Progress = silently) -> BuildResult:
    notices: list[Notice] = []
    assignment = read_assignment(path)
    roster = None
    if options.roster:
        reading = examine_roster(options.roster, options.columns, options.encoding)
        roster = reading.roster
        notices += reading.notices
    size = len(roster.students) if roster else 0
    pdfs = (options.versions or options.count or size) if "pdf" in options.formats else 0
    with pdf.press(pdfs) as press, open_folder(out) as folder:
        earlier = read_record(out) if (out / RECORD).exists() else None
        basis = Basis(earlier, options.redraw, options.update)
        problems = sound_problems(assignment, notices, basis.pinned)
        rulings = Rulings(options.same, options.different)
        seating = seat(
            roster, options.count, options.versions, earlier, redraw=options.redraw, rulings=rulings
        )
        record, changes = assemble(assignment, problems, seating, basis, options.links)
        record = replace(record, one_file=_is_one_file(record, earlier, options))
        notices += [*changes, *updates(assignment, problems, record)]
        notices += policy_notices(record.settings.policy, record.settings.due)
        handouts.prepare(folder, record, options.formats)
        notices += _write_record(folder, path, record, earlier, changes, options.formats)
        written = handouts.write(folder, record, options.formats, press, progress)
        notices += [*written.notices, *map(Relayed, folder.notes)]
    return BuildResult(
        folder=out,
        title=record.settings.title,
        students=len(record.students) - len(record.left),
        unnamed_sheets=len(record.sheets) if record.open_sheets else 0,
        problems=len(record.sheets[0].problems),
        parts=len(record.part_points),
        formats=tuple(options.formats),
        files_written=written.files,
        linked=bool(record.link_base),
        is_exam=record.settings.layout.is_exam,
        formula_sheet=record.settings.by_topic,
        large_print=tuple(large_print_students(record)),
        one_file=record.one_file,
        notices=tuple(notices),
    )


def _is_one_file(record: Record, earlier: Record | None, options: BuildOptions) -> bool:
    """Once it has been asked for, every later build writes it."""
    if not record.open_sheets:
        return options.one_file or bool(earlier and earlier.one_file)
    if options.one_file:
        raise Refusal(
            "--one-file gives each student a sheet of their own, but here any student may take any sheet. "
            "Leave out --one-file, or build in a new folder with a roster and without --versions."
        )
    return False


def _write_record(
    folder: Folder,
    assignment: Path,
    record: Record,
    earlier: Record | None,
    changes: Sequence[Change],
    formats: Sequence[str],
) -> list[Notice]:
    notices: list[Notice] = []
    content = record_bytes(record)
    files = {
        RECORD: content,
        KEY: csv_bytes(KEY_HEADER, key_rows(record)),
        BUILT_FROM: built_from_bytes(folder.root, assignment),
    }
    for name, table in entry_tables(record).items():
        if folder.is_untouched(name):
            files[name] = table
        else:
            notices.append(AnswersKept(folder.root / name))
    folder.claim(files)
    stale: list[str] = []
    if earlier and not folder.holds(RECORD, content):
        notices.append(RecordKept(_keep_record(folder)))
        copies = handouts.outdated_copies(folder, earlier, record, changes)
        stale = copies + handouts.outdated_solutions(folder, changes)
        if copies:
            notices.append(handouts.CopiesRemoved.of(copies, formats))
        if (folder.root / MARKS).exists():
            notices.append(MarksOutOfDate())
    # Stale documents go first, so that a kill never leaves one that the record contradicts.
    folder.write_together(files, removing=stale)
    folder.create(OVERRIDES, csv_bytes(overrides.HEADER, ()))
    if record.settings.policy.deadline:
        folder.create(EXTENSIONS, csv_bytes(extensions.HEADER, ()))
    return notices


def _keep_record(folder: Folder) -> Path:
    """Copy the record that is about to be replaced into the history, unless it is the last there."""
    content = (folder.root / RECORD).read_bytes()
    kept = sorted(folder.written("instructor/history/record-"))
    if not kept or not folder.holds(kept[-1], content):
        kept.append(f"instructor/history/record-{len(kept) + 1:03}-{digest(content)[:8]}.json")
        folder.write_together({kept[-1]: content})
    return folder.root / kept[-1]
