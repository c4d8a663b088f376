"""From the record and the submissions to marks, feedback and the report."""

from collections.abc import Mapping, Sequence
from dataclasses import astuple, dataclass, field, replace
from functools import cached_property
from pathlib import Path

import numpy as np

from grader.course.quiz_variants import is_drawn
from grader.course.record import Record
from grader.course.record_file import read_record, require_record
from grader.documents.grade_table import GRADES_HEADER, grade_rows
from grader.documents.mark_tables import MarksFile, doubtful_cells
from grader.documents.report import report_page
from grader.jobs import withholding
from grader.jobs.assessment import assess
from grader.jobs.built_from import edited_assignment
from grader.jobs.decide import grading_state
from grader.jobs.feedback import FeedbackWriter, written_feedback
from grader.jobs.files import (
    CHANGES,
    DECISIONS,
    FEEDBACK,
    GRADES,
    MARKS,
    REPORT,
    REVIEW,
)
from grader.jobs.handed_in import handed_in, markers_tables
from grader.jobs.head_start import FeedbackRenderer, feedback_renderer
from grader.jobs.last_run import LAST_RUN, Inputs, LastRun, gather, last_run_bytes, read_last_run
from grader.jobs.nothing_graded import nothing_graded
from grader.jobs.regrading import (
    CHANGES_HEADER,
    UNFINISHED,
    GradeChange,
    Regrading,
    edit_review,
    final_points,
)
from grader.jobs.results import Progress, Result, silently
from grader.jobs.rows import GradeRow, MarkRow
from grader.jobs.unmarked import NotFinal
from grader.marking.fit import poor_fit
from grader.marking.graded import Graded, grade_class
from grader.marking.leads import leads
from grader.marking.pools import harder_problems
from grader.marking.statistics import Suspicion, suspicions
from grader.marking.totals import Total
from grader.notices import Caution, Notice, Relayed
from grader.physics.relation import Array
from grader.storage.folder import open_folder
from grader.storage.patience import delete
from grader.submissions.attempts import Review
from grader.submissions.collecting import Submissions
from grader.submissions.decisions import decisions_bytes
from grader.tables.writing import csv_bytes


@dataclass(frozen=True)
class GradeOptions:
    columns: Mapping[str, str] = field(default_factory=dict)
    feedback: bool = True
    withhold: bool = False
    encoding: str = ""  # of submissions that are not Unicode
    add: bool = False  # the files named join those of the last run


@dataclass(frozen=True)
class GradeResult(Result):
    folder: Path
    graded: int
    enrolled: int
    mean: float  # per cent
    median: float
    review: list[Review]
    leads: int  # students whose wrong answers fit a classmate's keys
    feedback: bool
    one_file: bool
    late: int
    excused: int
    regraded: bool
    changes: tuple[GradeChange, ...]
    tables: Mapping[str, bytes] = field(repr=False)  # as they were written, by name

    @cached_property
    def grades(self) -> list[GradeRow]:
        return GradeRow.all_in(self.tables[GRADES])

    @cached_property
    def marks(self) -> list[MarkRow]:
        return MarkRow.all_in(self.tables[MARKS])


@dataclass(frozen=True)
class KeysDrifted(Caution):
    problem: str


@dataclass(frozen=True)
class KeyDoubted(Caution):
    suspicion: Suspicion


def grade(
    root: Path,
    paths: Sequence[Path],
    options: GradeOptions,
    progress: Progress = silently,
    renderer: "FeedbackRenderer | None" = None,
) -> GradeResult:
    """Without `paths`, the submissions of the last run are graded again.

    `renderer` is one that has had a head start.
    """
    with open_folder(require_record(root)) as folder, renderer or feedback_renderer() as renderer:
        record, last = read_record(root), read_last_run(root)
        inputs = gather(folder, last, paths, options.columns, options.encoding, add=options.add)
        record, submissions = _read(root, record, inputs)
        if not submissions.answers:
            inputs.notices.append(nothing_graded(folder, last, next(iter(inputs.paths)), submissions.review))
        assessment = assess(root, record, submissions)
        record, counted = assessment.record, assessment.counted
        was_withheld = last is not None and last.withheld
        if edited := edited_assignment(root, record):
            inputs.notices.append(edited)
        decision = withholding.decide(
            record.settings.policy,
            assessment.extensions,
            asked=options.withhold,
            was_withheld=was_withheld,
            edited=edited,
        )
        if not counted.answers:
            options = replace(options, feedback=False)
        withhold = decision.withhold if options.feedback else was_withheld
        if options.feedback:
            renderer.expect(record, len(counted.answers) - len(folder.written(f"{FEEDBACK}/")))
        graded = grade_class(record, counted.answers, assessment.overrides.parts, assessment.by_hand.entered)
        earned = dict(zip(graded.ids, graded.totals.tolist(), strict=True))
        totals = assessment.totals(earned, graded.unmarked)
        marks = MarksFile(graded)
        feedback = FeedbackWriter(folder, graded, marks, totals, submissions, renderer, withhold=withhold)
        if options.feedback:
            feedback.start()
        notices: list[Notice] = [
            *inputs.notices,
            *submissions.notices,
            *assessment.notices,
            *harder_problems(graded),
        ]

        regrading = Regrading(folder, record, last, totals)
        changes, lost_edits = regrading.changes(), list(regrading.lost_edits())
        if waiting := tuple(student for student, total in totals.items() if not total.is_final):
            notices.append(NotFinal(root, waiting))
        if fit := poor_fit(graded):
            notices.append(fit)
        doubtful = doubtful_cells(graded, marks.notes)
        review = assessment.review(totals, doubtful, fit, map(edit_review, lost_edits))
        doubts, found, percents = suspicions(graded), leads(graded), _percents(graded, totals)
        tables = {
            MARKS: marks.content(),
            GRADES: csv_bytes(GRADES_HEADER, grade_rows(record, totals)),
            REVIEW: csv_bytes(Review._fields, review),
            CHANGES: csv_bytes(CHANGES_HEADER, map(astuple, changes)),
        }

        if options.feedback:
            notices += decision.notices
        this_run = LastRun(
            sources=tuple(inputs.sources),
            columns=inputs.columns,
            encoding=inputs.encoding,
            points=final_points(totals),
            withheld=withhold,
            held=record.held if record.open_sheets else {},
            drawn=tuple(sheet.name for sheet in record.sheets if is_drawn(sheet)),
        )
        files = {
            **inputs.copies,
            **tables,
            LAST_RUN: last_run_bytes(this_run),
            UNFINISHED: regrading.unfinished_note(),
        }
        if graded.ids:
            report = report_page(graded, percents, doubts, found, len(review), fit)
            files[REPORT] = report.encode("utf-8", "replace")
        pages = feedback.names() if options.feedback else []
        folder.claim([*files, *pages])
        notices += [*regrading.keep_dropped_marks(), *lost_edits]
        same_marks = folder.holds(MARKS, tables[MARKS]) and not changes
        stale = []
        if options.feedback or not same_marks:
            # Pages from an earlier run would show marks that no longer stand.
            stale = sorted(set(written_feedback(folder, record)) - set(pages))
        if review:
            folder.create(DECISIONS, decisions_bytes())
        folder.write_together(files, grading_state(folder), removing=stale)
        if options.feedback:
            notices += feedback.write(progress)
        notices += [*_drifted_keys(record), *map(KeyDoubted, doubts), *map(Relayed, folder.notes)]
    delete(root / UNFINISHED)
    return GradeResult(
        folder=root,
        graded=len(graded.rows),
        enrolled=len(record.students),
        mean=float(percents.mean()) if graded.ids else 0.0,
        median=float(np.median(percents)) if graded.ids else 0.0,
        review=review,
        leads=len(found),
        feedback=options.feedback,
        one_file=record.one_file,
        late=sum(1 for total in totals.values() if total.timing.late_days),
        excused=sum(total.excused for total in totals.values()),
        regraded=not regrading.is_first_run,
        changes=tuple(changes),
        tables=tables,
        notices=tuple(notices),
    )


def _read(root: Path, record: Record, inputs: Inputs) -> tuple[Record, Submissions]:
    return handed_in(
        record,
        inputs.paths,
        inputs.columns,
        decisions=root / DECISIONS,
        encoding=inputs.encoding,
        markers_tables=markers_tables(root, record, inputs.paths),
    )


def _percents(graded: Graded, totals: Mapping[str, Total]) -> Array:
    """The grades that count. Where there are none, the marks of the answers describe the class."""
    percents = [total.percent for total in totals.values() if total.is_final and not total.excused]
    return np.array(percents) if percents else graded.percents


def _drifted_keys(record: Record) -> list[KeysDrifted]:
    """A later heatbank may have corrected a correlation. The recorded keys stand until the next build."""
    drifted = []
    for item in record.problems.values():
        values = item.problem.solve(item.numbers)
        if not all(np.allclose(values[name], key, rtol=1e-6, atol=1e-300) for name, key in item.keys.items()):
            drifted.append(KeysDrifted(item.problem.id))
    return drifted
