"""Write a graded class's feedback: a page for each student, its linked copy, and the one file to post."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from functools import cached_property

from grader.course.record import Record
from grader.documents.feedback import Marked
from grader.documents.mark_tables import MarksFile
from grader.documents.post.feedback_file import FeedbackFile
from grader.documents.post.unused_files import page_about, with_notice_of
from grader.documents.remarks import Remarks
from grader.jobs.files import FEEDBACK, POSTED_FEEDBACK, stamp, web_name
from grader.jobs.head_start import FeedbackRenderer
from grader.jobs.results import Progress
from grader.marking.graded import Graded
from grader.marking.totals import Total
from grader.notices import Caution, Notice
from grader.storage.filenames import RECORD
from grader.storage.folder import Folder
from grader.submissions.collecting import Submissions
from grader.submissions.feedback_access import FeedbackAccess, Recipient, feedback_access


@dataclass(frozen=True)
class WithoutSecret(Caution):
    """These students cannot open the posted file, and need their own pages."""

    students: tuple[str, ...]


@dataclass(frozen=True)
class SecretShared(Caution):
    students: tuple[str, ...]


def written_feedback(folder: Folder, record: Record) -> list[str]:
    """Of every file of feedback that an earlier run may have written."""
    names = [*folder.written(f"{FEEDBACK}/"), POSTED_FEEDBACK]
    if record.link_base:
        names += [web_name(record, each.id, "feedback", "html") for each in record.students]
    return names


class FeedbackWriter:
    """A page is made only if something that it is made from has changed."""

    def __init__(
        self,
        folder: Folder,
        graded: Graded,
        marks: MarksFile,
        totals: Mapping[str, Total],
        submissions: Submissions,
        renderer: FeedbackRenderer,
        *,
        withhold: bool,
    ) -> None:
        self._withhold = withhold
        self._renderer = renderer
        self._places: list[int] = []  # of the students whose pages are to be made
        self._pages: Iterator[bytes] = iter(())
        self._folder = folder
        self._graded = graded
        self._marks = marks
        self._record = graded.record
        self._totals = totals
        self._access = feedback_access(submissions) if self._record.one_file else FeedbackAccess({}, [], ())
        # Those who have no marks still get a page, if it can tell them why.
        marked = set(graded.ids)
        self._unmarked = [
            id for id, reader in self._access.students.items() if reader.unused and id not in marked
        ]

    def names(self) -> list[str]:
        """Of every file that `write` writes."""
        names = [name for id in (*self._graded.ids, *self._unmarked) for name in self._copies(id)]
        if self._record.one_file:
            names.append(POSTED_FEEDBACK)
        return names

    def start(self) -> None:
        """Any workers set about the pages, while the caller does other things. Nothing is written yet."""
        ids, held = self._graded.ids, self._record.held
        changed = (place for place in range(len(ids)) if not self._is_current(place))
        # Neighbouring sheets are worked together, and students may have picked theirs in any order.
        self._places = sorted(changed, key=lambda place: held[ids[place]])
        self._pages = self._renderer.pages(self._record, map(self._marked, self._places), len(self._places))

    def write(self, progress: Progress) -> list[Notice]:
        """After `start`."""
        with self._renderer:
            self._write_pages(progress)
        for id in self._unmarked:
            self._write_page(id, page_about(self._reader(id).unused, self._record.settings))
        return self._write_posted() if self._record.one_file else []

    def _write_posted(self) -> list[Notice]:
        posted = FeedbackFile(self._record)
        without_secret = []
        for id in (*self._graded.ids, *self._unmarked):
            if secrets := self._reader(id).secrets:
                posted.add((self._folder.root / self._page_name(id)).read_bytes().decode(), secrets)
            else:
                without_secret.append(id)
        for stranger in self._access.strangers:
            posted.add(page_about(stranger.unused, self._record.settings).decode(), stranger.secrets)
        self._folder.write(POSTED_FEEDBACK, posted.page())
        notices: list[Notice] = []
        if self._access.sharing:
            notices.append(SecretShared(self._access.sharing))
        if without_secret:
            notices.append(WithoutSecret(tuple(without_secret)))
        return notices

    def _reader(self, id: str) -> Recipient:
        return self._access.students.get(id) or Recipient()

    def _page_name(self, id: str) -> str:
        return f"{FEEDBACK}/{self._record.stems[id]}.html"

    def _copies(self, id: str) -> list[str]:
        names = [self._page_name(id)]
        if self._record.link_base:
            names.append(web_name(self._record, id, "feedback", "html"))
        return names

    def _write_page(self, id: str, page: bytes, made_from: str = "") -> None:
        for name in self._copies(id):
            self._folder.write(name, page, made_from)

    def _write_pages(self, progress: Progress) -> None:
        for turn, page in zip(progress("Feedback", len(self._places)), self._pages, strict=True):
            place = self._places[turn]
            id = self._graded.ids[place]
            whole = with_notice_of(self._reader(id).unused, page, self._record.settings)
            self._write_page(id, whole, self._stamp(place))

    def _is_current(self, place: int) -> bool:
        names = self._copies(self._graded.ids[place])
        if not all((self._folder.root / name).exists() for name in names):
            return False
        made_from = self._stamp(place)
        return all(self._folder.is_current(name, made_from) for name in names)

    def _marked(self, place: int) -> Marked:
        student = self._record.students[self._graded.rows.item(place)]
        row, total = self._record.held[student.id], self._totals[student.id]
        return Marked(student, row, self._remarks.of(place), total, self._withhold)

    def _stamp(self, place: int) -> str:
        """A page says of each answer what marks.csv says, so its remarks need not be worded for this.

        A student and their sheet may come from the hand-ins, and not from the stored record.
        """
        student = self._record.students[self._graded.rows.item(place)]
        sheet = self._record.sheets[self._record.held[student.id]]
        by_hand = [column.entered.get(entry) for column, entry in self._graded.parts_of(place)]
        total, unused = self._totals[student.id], self._reader(student.id).unused
        facts = (self._stored_record, self._withhold, student, sheet, by_hand, total, unused)
        return stamp(FEEDBACK, "\n".join([repr(facts), *self._marks.lines_of(place)]))

    @cached_property
    def _remarks(self) -> Remarks:
        return Remarks(self._graded, withhold=self._withhold)

    @cached_property
    def _stored_record(self) -> str:
        return self._folder.state(RECORD)
