"""A class's marks, kept in memory. After a decision only the students whom it concerns are marked again."""

from collections.abc import Hashable, Mapping, Sequence
from dataclasses import dataclass, replace
from pathlib import Path

from grader.course.record import Record
from grader.course.record_file import read_record, require_record
from grader.documents import mark_tables
from grader.jobs.accepting import ACCEPTED
from grader.jobs.assessment import assess
from grader.jobs.files import DECISIONS, EXTENSIONS, OVERRIDES
from grader.jobs.handed_in import handed_in, markers_tables
from grader.jobs.last_run import kept_paths, read_last_run
from grader.marking.entered import Entered
from grader.marking.fit import PoorFit, poor_fit
from grader.marking.graded import grade_class
from grader.marking.marks import Status
from grader.marking.totals import Total
from grader.storage.filenames import RECORD
from grader.storage.folder import open_folder
from grader.submissions.attempts import Answer, Review
from grader.submissions.collecting import Submissions
from grader.submissions.decisions import READ, Decisions, read_decisions
from grader.submissions.overrides import Override

Answers = Mapping[str, Answer]
ByHand = Mapping[str, Mapping[str, Entered]]  # by student, then by label


@dataclass(frozen=True)
class PartMark:
    label: str
    typed: str
    read: str  # what that was taken for, in the asked unit
    unit: str
    key: str
    status: str
    points: float
    maximum: float
    note: str
    readings: tuple[float, ...]  # every way to read a number, in the asked unit
    doubts: tuple[tuple[str, str], ...]  # the kind and note of each item for the review


Marks = dict[str, PartMark]  # by label


@dataclass(frozen=True)
class MarkedClass:
    record: Record  # with what the submissions add to it
    as_handed_in: Submissions  # before any decision on how to read an answer
    answers: Mapping[str, Answers]  # those that count
    marks: Mapping[str, Marks]
    totals: Mapping[str, Total]
    review: list[Review]

    def as_typed(self, student: str, label: str) -> str:
        """What the student wrote, which a decision must name even if it is already read otherwise."""
        where = self.answers[student][label].where
        written = (attempt.answers.get(label) for attempt in self.as_handed_in.attempts[student])
        return next(answer.typed for answer in written if answer and answer.where == where)


def mark(
    record: Record, answers: Mapping[str, Answers], overrides: Sequence[Override], by_hand: ByHand
) -> tuple[dict[str, Marks], PoorFit | None]:
    """Each student's marks, and whether they fit the keys as a class."""
    graded = grade_class(record, answers, overrides, by_hand)
    notes = mark_tables.notes_of(graded)
    doubts: dict[tuple[str, str], list[tuple[str, str]]] = {}
    for kind, student, label, _, note in mark_tables.doubtful_cells(graded, notes):
        doubts.setdefault((student, label), []).append((kind, note))
    readings = {
        (graded.ids[place], column.label): reading.values
        for column in graded.columns
        if column.marks.part.is_number
        for place, reading in zip(column.places.tolist(), column.marks.readings, strict=True)
    }
    marks: dict[str, Marks] = {student: {} for student in graded.ids}
    for cells in mark_tables.mark_rows(graded, notes):
        row = dict(zip(mark_tables.MARKS_HEADER, cells, strict=True))
        student, label = row["student"], row["part"]
        marks[student][label] = PartMark(
            label=label,
            typed=row["typed"],
            read=row["value"],
            unit=row["unit"],
            key=row["expected"],
            status=row["status"],
            points=float(row["points"] or 0),
            maximum=float(row["max_points"]),
            note=row["note"],
            readings=readings.get((student, label), ()),
            doubts=tuple(doubts.get((student, label), ())),
        )
    return marks, poor_fit(graded)


class ClassMemory:
    """Gives a built folder's class as its files stand, whoever changed them. It writes nothing."""

    def __init__(self, root: Path) -> None:
        self._root = root
        self._class: tuple[Hashable, MarkedClass] | None = None
        self._read: tuple[Hashable, Record, Submissions] | None = None
        self._built = ""
        self._marked: dict[str, tuple[Hashable, Marks]] = {}  # by student, with all that they depend on
        self._fit: PoorFit | None = None  # from the last time that most of the class was marked

    def current(self) -> MarkedClass:
        root = self._root
        with open_folder(require_record(root)) as folder:
            last = read_last_run(root)
            paths = kept_paths(root, last) if last else {}
            sources = (
                tuple((name, _version(path)) for name, path in paths.items()),
                last and (tuple(last.columns.items()), last.encoding),
            )
            state = sources, folder.state(RECORD, DECISIONS, OVERRIDES, EXTENSIONS, ACCEPTED)
            if self._class is None or self._class[0] != state:
                if (built := folder.state(RECORD)) != self._built:
                    self._built, self._read, self._marked = built, None, {}
                self._class = state, self._mark_class(*self._submissions(paths, sources))
        return self._class[1]

    def _submissions(self, paths: Mapping[str, Path], sources: Hashable) -> tuple[Record, Submissions]:
        root = self._root
        record, last = read_record(root), read_last_run(root)
        if not (last and paths):
            return record, Submissions({}, [], {}, [], [])
        decisions = read_decisions(root / DECISIONS, record.students, list(record.part_points))
        state = sources, tuple(decision for decision in decisions if decision.kind != READ)
        if self._read is None or self._read[0] != state:
            read = handed_in(
                record,
                paths,
                last.columns,
                decisions=root / DECISIONS,
                encoding=last.encoding,
                markers_tables=markers_tables(root, record, paths),
                as_typed=True,
            )
            self._read = state, *read
        return self._read[1:]

    def _mark_class(self, record: Record, as_handed_in: Submissions) -> MarkedClass:
        root = self._root
        decisions = Decisions(read_decisions(root / DECISIONS, record.students, list(record.part_points)))
        submissions = _as_decided(as_handed_in, decisions)
        assessment = assess(root, record, submissions)
        record, answers = assessment.record, assessment.counted.answers
        marks = self._marks(record, answers, assessment.overrides.parts, assessment.by_hand.entered)
        earned = {student: sum(each.points for each in own.values()) for student, own in marks.items()}
        unmarked = {
            student: [label for label, each in own.items() if each.status == Status.unmarked.name]
            for student, own in marks.items()
        }
        totals = assessment.totals(earned, unmarked)
        doubtful = (
            (kind, student, label, each.typed, note)
            for student, own in marks.items()
            for label, each in own.items()
            for kind, note in each.doubts
        )
        review = assessment.review(totals, doubtful, self._fit)
        return MarkedClass(record, as_handed_in, answers, marks, totals, review)

    def _marks(
        self, record: Record, answers: Mapping[str, Answers], overrides: Sequence[Override], by_hand: ByHand
    ) -> dict[str, Marks]:
        by_student: dict[str, list[Override]] = {}
        for override in overrides:
            by_student.setdefault(override.student, []).append(override)
        grounds = {
            id: (
                record.held[id],
                tuple((label, each.typed, each.unit) for label, each in answers.get(id, {}).items()),
                (*by_student.get("*", ()), *by_student.get(id, ())),
                tuple(by_hand.get(id, {}).items()),
            )
            for id in record.rows
            if id in record.held and (id in answers or id in by_student)
        }
        stale = {id for id, own in grounds.items() if id not in self._marked or self._marked[id][0] != own}
        if stale:
            own_overrides = [each for each in overrides if each.student in stale or each.student == "*"]
            marks, fit = mark(record, {id: answers.get(id, {}) for id in stale}, own_overrides, by_hand)
            self._marked |= {id: (grounds[id], marks[id]) for id in stale}
            if 2 * len(stale) > len(grounds):
                self._fit = fit
        return {id: self._marked[id][1] for id in grounds}


def _version(path: Path) -> Hashable:
    files = sorted(path.rglob("*")) if path.is_dir() else [path]
    statuses = (file.stat() for file in files if file.exists())
    return tuple((status.st_ino, status.st_mtime_ns, status.st_size) for status in statuses)


def _as_decided(submissions: Submissions, decisions: Decisions) -> Submissions:
    if not decisions:
        return submissions
    return submissions._replace(
        answers={id: decisions.read(id, own) for id, own in submissions.answers.items()},
        attempts={
            id: [replace(attempt, answers=decisions.read(id, attempt.answers)) for attempt in own]
            for id, own in submissions.attempts.items()
        },
    )
