"""Render a page for each student of a large class on every core.

Workers may start before anything heavy is imported, so this module imports nothing heavy itself.
"""

from collections.abc import Callable, Iterable, Iterator
from contextlib import ExitStack, suppress
from functools import cache, partial
from pathlib import Path
from typing import TYPE_CHECKING, Any, Generic, NamedTuple, Self, TypeVar

from grader.documents.capacity import worker_count
from grader.documents.neighbours import AT_ONCE
from grader.documents.workers import Workers
from grader.errors import Refusal
from grader.storage.filenames import RECORD

if TYPE_CHECKING:
    from grader.course.record import Record

Task = TypeVar("Task")
Page = TypeVar("Page", str, bytes)
Maker = Callable[["Record"], Callable[[Task], Page]]  # gives what makes a task's page
WorkAhead = Callable[[Any], Iterator[object]]  # what that can do, step by step, before its first task
_PAGES_PER_PROCESS = 250  # fewer are done before a worker has read the record


def workers_for(pages: int) -> int:
    """Besides the parent, which makes pages too."""
    return worker_count(pages, _PAGES_PER_PROCESS) - 1


class StoredRecord(NamedTuple):
    content: bytes
    path: Path

    def read(self) -> "Record":
        from grader.course.record_file import remembered_record

        return remembered_record(self.content, self.path)


_in_this_worker: list[Callable[[], Callable[[Any], Any]]] = []


def _prepare(maker: Maker[Any, Any], record: StoredRecord, ahead: WorkAhead | None) -> Iterator[object]:
    _in_this_worker.append(cache(lambda: maker(record.read())))
    # A page that needs what was refused meets the refusal again, and then the parent hears of it.
    with suppress(Refusal):
        pages = _in_this_worker[0]()
        yield from ahead(pages) if ahead else ()


def _page(task: Any) -> Any:
    return _in_this_worker[0]()(task)


class Renderer(Generic[Task, Page]):
    """Makers and tasks must pickle."""

    def __init__(self, maker: Maker[Task, Page]) -> None:
        self._maker: Maker[Task, Page] = maker
        self._stack = ExitStack()
        self._workers: Workers | None = None
        self._early_record: StoredRecord | None = None

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *error: object) -> None:
        self._stop()

    def start_early(self, record: StoredRecord, processes: int, ahead: WorkAhead) -> None:
        """For pages that use nothing of the record but its sheets: their tasks must name the students."""
        self._start(record, processes, ahead)
        self._early_record = record

    def expect(self, record: "Record", count: int) -> None:
        """If so many pages call for workers, they get ready while the caller does other things."""
        from grader.course.record_file import record_bytes

        if self._early_record and not record.has_sheets_of(self._early_record.read()):
            self._stop()
        processes = workers_for(count)
        if processes > (self._workers.count if self._workers else 0):
            self._start(StoredRecord(record_bytes(record), Path(RECORD)), processes)

    def pages(self, record: "Record", tasks: Iterable[Task], count: int) -> Iterator[Page]:
        """In the order of their tasks. Workers set about the first ones at once."""
        self.expect(record, count)
        own_maker = cache(partial(self._maker, record))

        def own_page(task: Task) -> Page:
            return own_maker()(task)

        if self._workers:
            return self._workers.map(_page, tasks, AT_ONCE, meanwhile=own_page)
        return map(own_page, tasks)

    def _start(self, record: StoredRecord, processes: int, ahead: WorkAhead | None = None) -> None:
        self._stop()
        prepare = partial(_prepare, self._maker, record, ahead)
        self._workers = self._stack.enter_context(Workers(prepare, processes))

    def _stop(self) -> None:
        self._workers = self._early_record = None
        self._stack.close()


def render_all(
    record: "Record", maker: Maker[Task, Page], tasks: Iterable[Task], count: int
) -> Iterator[Page]:
    with Renderer(maker) as renderer:
        yield from renderer.pages(record, tasks, count)
