"""Start the workers for feedback pages first of all, so that they get ready while the command does.

Both then import heatbank and read the record at the same time. So nothing heavy is imported here.
"""

import json
from collections.abc import Iterator
from contextlib import contextmanager
from operator import methodcaller
from pathlib import Path
from typing import TYPE_CHECKING, TypeAlias

from grader.documents.capacity import most_workers
from grader.documents.pages import Renderer, StoredRecord, workers_for
from grader.storage.filenames import RECORD

if TYPE_CHECKING:
    from grader.course.record import Record
    from grader.documents.feedback import FeedbackPages, Marked

FeedbackRenderer: TypeAlias = "Renderer[Marked, bytes]"
_SMALLEST_CLASS = 25  # the few pages of a smaller one are not worth a second process


def feedback_renderer() -> FeedbackRenderer:
    return Renderer(_feedback_pages)


def _feedback_pages(record: "Record") -> "FeedbackPages":
    from grader.documents.feedback import FeedbackPages

    return FeedbackPages(record)


@contextmanager
def head_start(root: Path, *, feedback: bool) -> Iterator[FeedbackRenderer]:
    with feedback_renderer() as renderer:
        if feedback and (record := _stored_record(root)):
            students = _class_size(record)
            if students >= _SMALLEST_CLASS and most_workers() > 1:
                renderer.start_early(record, max(1, workers_for(students)), methodcaller("work_ahead"))
        yield renderer


def _stored_record(root: Path) -> StoredRecord | None:
    """A fault in it is for the command to report."""
    path = root / RECORD
    try:
        return StoredRecord(path.read_bytes(), path) if path.is_file() else None
    except OSError:
        return None


def _class_size(record: StoredRecord) -> int:
    try:
        return len(json.loads(record.content)["students"])
    except (ValueError, LookupError, TypeError, RecursionError):
        return 0
