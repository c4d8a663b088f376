"""What a build would make and change, without writing anything."""

from dataclasses import dataclass, replace
from pathlib import Path

from grader.course.assembling import Basis, assemble
from grader.course.assignment import read_assignment
from grader.course.changes import Change, outdated_sheets
from grader.course.rebuild import REDRAW
from grader.course.record import Record
from grader.course.record_file import read_record
from grader.course.seating import seat
from grader.course.student import Roster, Student
from grader.course.who_is_who import Rulings
from grader.documents import pdf
from grader.documents.keys import sheet_pages
from grader.errors import Refusal
from grader.jobs.build import BuildOptions
from grader.jobs.problems import assigned_problems
from grader.lms.rosters import examine_roster
from grader.storage.filenames import RECORD
from grader.storage.swap import digest

_SAMPLE_STUDENT = Student("0000000", "Sample Student")


@dataclass(frozen=True)
class Plan:
    changes: tuple[Change, ...]
    outdated: int  # sheets that would have to be handed out again
    needs_redraw: str  # why the sheets that are out cannot be kept. Empty if they can.

    @property
    def version(self) -> str:
        """Tells whether the plan that someone agreed to still stands."""
        return digest(repr(self))


def plan_rebuild(path: Path, out: Path, options: BuildOptions) -> Plan:
    try:
        return _plan(path, out, replace(options, redraw=False), "")
    except Refusal as refusal:
        if REDRAW not in str(refusal):
            raise
        return _plan(path, out, replace(options, redraw=True), str(refusal).replace(REDRAW, "").strip())


def _plan(path: Path, out: Path, options: BuildOptions, needs_redraw: str) -> Plan:
    assignment, earlier = read_assignment(path), read_record(out)
    roster = None
    if options.roster:
        roster = examine_roster(options.roster, options.columns, options.encoding).roster
    basis = Basis(earlier, options.redraw, options.update)
    problems = [problem for problem, _ in assigned_problems(assignment, basis.pinned)]
    rulings = Rulings(options.same, options.different)
    seating = seat(roster, options.count, options.versions, earlier, redraw=options.redraw, rulings=rulings)
    record, changes = assemble(assignment, problems, seating, basis, options.links)
    return Plan(tuple(changes), len(outdated_sheets(earlier, record, changes)), needs_redraw)


def differs_from_build(path: Path, record: Record) -> bool:
    """A quick look at the assignment's own file. `plan_rebuild` also sees its problems and the roster."""
    assignment = read_assignment(path)
    if (assignment.settings, assignment.pools) != (record.settings, record.pools):
        return True
    alone = {pool.problems[0] for pool in record.pools if len(pool.problems) == 1}
    return any(
        each.points != record.problems[each.id].points for each in assignment.problems if each.id in alone
    )


def points_by_problem(path: Path, out: Path) -> dict[str, float]:
    problems = assigned_problems(read_assignment(path), _earlier(out))
    return {problem.id: sum(part.points for part in problem.parts) for problem, _ in problems}


def _earlier(out: Path) -> Record | None:
    return read_record(out) if (out / RECORD).is_file() else None


def sample_record(path: Path, out: Path, student: Student | None) -> Record:
    """The assignment as it stands, for one student. Those of a roster get these very numbers."""
    assignment = read_assignment(path)
    earlier = _earlier(out)
    assignment = assignment._replace(seed=assignment.seed or (earlier.seed if earlier else "sample"))
    problems = [problem for problem, _ in assigned_problems(assignment, earlier)]
    seating = seat(Roster((student or _SAMPLE_STUDENT,)), 0, 0, None, redraw=False)
    record, _ = assemble(assignment, problems, seating, Basis(), None)
    return record


def first_sheet(record: Record, *, as_pdf: bool) -> bytes:
    if as_pdf:
        return pdf.compile_pdf(sheet_pages(record, "typst")(0))
    return sheet_pages(record)(0).encode("utf-8", "replace")
