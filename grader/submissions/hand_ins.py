"""One file that was handed in: who uploaded it, what it holds, and what a person should see of it."""

from collections.abc import Mapping, Sequence, Set
from dataclasses import dataclass, field
from pathlib import PurePosixPath
from typing import NamedTuple

from grader.course.finder import Finder
from grader.course.names import Fit
from grader.decoding.code_pages import of_submission
from grader.errors import Refusal
from grader.lms.moodle.worksheet import as_worksheet
from grader.submissions.attempts import Attempt, Review
from grader.submissions.decisions import IGNORE, Decision, Decisions
from grader.submissions.identity import sentence
from grader.submissions.layout import Headers
from grader.submissions.responses import Responses, Source
from grader.submissions.uploaders import Uploader, uploader
from grader.submissions.uploads import Upload
from grader.submissions.worksheets import Worksheets
from grader.tables.grid import Grid
from grader.tables.opening import read_grids

# key.csv and marks.csv look like submissions, and may lie in the same folder.
_OWN_TABLES = ({"problem", "answer", "tolerance"}, {"typed", "expected", "status"})
# Such a file may hold answers, so it is listed if it cannot be opened.
_TABLE_SUFFIXES = frozenset({".csv", ".tsv", ".xls", ".xlsx", ".ods", ".numbers", ".zip", ".rar", ".7z"})
_START_BYTES = 2_000


@dataclass
class HandIn:
    name: str  # with the folders and zips that hold it
    uploader: Uploader  # its `verified` is the student who is known to have uploaded the file
    attempts: list[tuple[str, Attempt]] = field(default_factory=list)  # each with its student
    review: list[Review] = field(default_factory=list)
    working: list[Review] = field(default_factory=list)  # the items about scans, notes and the like
    knows_a_student: bool = False
    start: bytes = b""  # of its content: enough to hold the secret, should the file prove unusable


class HandInReader(NamedTuple):
    headers: Headers
    finder: Finder
    decisions: Decisions
    codes: Mapping[str, str]  # of the sheets
    encoding: str
    worksheets: Worksheets
    markers_tables: Set[str] = frozenset()  # by name

    def read(self, upload: Upload, root: str) -> HandIn:
        """`root` is the zip or folder that the instructor named. Only a file that they named is refused."""
        sender = self.worksheets.inform(uploader(upload.name, self.finder), root)
        # A download gets another name each time, so decisions name a file without it.
        about = upload.name.removeprefix(f"{root}/")
        decision = self._decision(upload.name, about, sender)
        if decision and decision.kind == IGNORE:
            return HandIn(upload.name, sender, knows_a_student=True)
        if decision:
            sender = sender._replace(ids=(decision.student,), fit=Fit.EXACT)
        file = HandIn(upload.name, sender, start=upload.content[:_START_BYTES])
        is_markers = root in self.markers_tables and not (upload.member or sender.signed_in or sender.ids)
        source = Source(upload.name, about, sender, decision, is_markers)
        if upload.fault:
            _list_unreadable(file, source, upload.name, upload.fault, is_working=False)
            return file
        self._read_tables(upload, source, file)
        return file

    def _decision(self, name: str, about: str, sender: Uploader) -> Decision | None:
        if not self.decisions:
            return None
        folders = [folder.as_posix() for folder in PurePosixPath(about).parents[:-1]]
        return self.decisions.about(name, about, *folders, sender.label, sender.name)

    def _read_tables(self, upload: Upload, source: Source, file: HandIn) -> None:
        suffix = PurePosixPath(upload.name).suffix.lower()
        refusals, tables = [], []
        try:
            grids = read_grids(upload.name, upload.content, self.headers.score, of_submission(self.encoding))
        except Refusal as refusal:
            grids = []
            refusals.append(refusal)
            _list_unreadable(file, source, upload.name, str(refusal), suffix not in _TABLE_SUFFIXES)
        for grid in sorted(grids, key=lambda grid: not grid.recognised):
            try:
                tables.append(self._responses(grid, upload, source))
            except Refusal as refusal:
                refusals.append(refusal)
                is_working = suffix != ".csv" and not self.headers.has_answers(grid.header.cells)
                _list_unreadable(file, source, grid.name, str(refusal), is_working)
        if not (tables or upload.member or source.uploader.signed_in):
            if any(map(as_worksheet, grids)):
                raise Refusal(
                    f"{upload.name}: this is Moodle's grading worksheet, which holds no answers. "
                    "Name the zip of submissions, and the worksheet after it."
                )
            raise refusals[0]
        for table in tables:
            file.attempts += table.attempts
            file.review += table.review
            file.knows_a_student |= table.knows_a_student
        if upload.member and tables and not any(table.knows_a_student or table.review for table in tables):
            why = "There are no answers under the header."
            _list_unreadable(file, source, upload.name, why, is_working=False)

    def _responses(self, grid: Grid, upload: Upload, source: Source) -> Responses:
        if upload.member and any(own <= set(grid.header.cells) for own in _OWN_TABLES):
            raise Refusal(f"{grid.name}: a key or earlier marks, so it was not graded. Move it elsewhere.")
        return Responses(grid, self.headers, self.finder, self.decisions, self.codes, source)


def _list_unreadable(file: HandIn, source: Source, where: str, why: str, is_working: bool) -> None:
    note = sentence(why.removeprefix(where).lstrip(":, "))
    student = file.uploader.ids[0] if len(file.uploader.ids) == 1 else ""
    item = Review("unreadable_file", where, student, "", "", note, source.about)
    file.review.append(item)
    if is_working:
        file.working.append(item)


def without_working(files: Sequence[HandIn]) -> tuple[list[Review], int]:
    """The files' items to review, and how many were passed over as working beside answers.

    A student who handed in nothing but working is listed once.
    """
    answered: set[str] = set()
    for file in files:
        for student, attempt in file.attempts:
            if attempt.answers:
                answered |= {file.name, _owner(file), student}
        if any(item.typed for item in file.review):  # answers that await a decision
            answered.add(_owner(file))
    review, passed_over = [], 0
    listed: set[str] = set()
    for file in files:
        for item in file.review:
            if item not in file.working:
                review.append(item)
            elif file.name in answered or _owner(file) in answered:
                passed_over += 1
            elif _owner(file) not in listed:
                listed.add(_owner(file))
                review.append(item)
    return review, passed_over


def _owner(file: HandIn) -> str:
    """Something that all the files of one uploader share."""
    if len(file.uploader.ids) == 1:
        return file.uploader.ids[0]
    return file.uploader.label or file.name
