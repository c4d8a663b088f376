"""Work on every core. Workers are spawned, as Windows and macOS require, and end with their parent."""

import atexit
import gc
import multiprocessing
import os
import pickle
import signal
import sys
import threading
from collections import deque
from collections.abc import Callable, Iterable, Iterator
from concurrent.futures import Future, ProcessPoolExecutor
from concurrent.futures.process import BrokenProcessPool
from contextlib import contextmanager
from itertools import islice
from multiprocessing.connection import Connection, wait
from multiprocessing.process import BaseProcess
from multiprocessing.queues import Queue
from types import ModuleType
from typing import Any, TypeVar

from grader.errors import Refusal

Task = TypeVar("Task")
Result = TypeVar("Result")
# It may yield, between steps that are worth taking only until the first task comes.
Preparation = Callable[[], Iterable[object] | None]
_BATCHES_AHEAD = 4  # for each worker
_MAIN_LOCK = threading.Lock()


def _start(
    preparations: "Queue[Preparation]", bell: Connection, collection_thresholds: tuple[int, int, int]
) -> None:
    """The parent waits until a worker has read its arguments. What takes long to read comes by a queue."""
    gc.set_threshold(*collection_thresholds)
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    threading.Thread(target=_end_with_parent, daemon=True).start()
    atexit.register(os._exit, 0)  # else the parent waits at the end, while the worker unloads its modules
    for _ in preparations.get()() or ():
        if bell.poll():
            break


def _end_with_parent() -> None:
    if parent := multiprocessing.parent_process():
        wait([parent.sentinel])
        os._exit(1)


def _batch(function: Callable[[Any], Result], tasks: bytes) -> list[Result]:
    return [function(task) for task in pickle.loads(tasks)]


@contextmanager
def _ctrl_c_held() -> Iterator[None]:
    """A worker started in here inherits the hold, and prints no traceback if Ctrl-C meets it starting."""
    hold = getattr(signal, "pthread_sigmask", None)
    before = hold(signal.SIG_BLOCK, {signal.SIGINT}) if hold else None
    try:
        yield
    finally:
        if hold:
            hold(signal.SIG_SETMASK, before)


@contextmanager
def _script_hidden() -> Iterator[None]:
    """A spawned worker would first run its parent's script again. It needs nothing from there."""
    with _MAIN_LOCK:
        script = sys.modules["__main__"]
        sys.modules["__main__"] = ModuleType("__main__")
        try:
            yield
        finally:
            sys.modules["__main__"] = script


@contextmanager
def _refusing_if_stopped() -> Iterator[None]:
    try:
        yield
    except BrokenProcessPool as error:
        raise Refusal(
            "A worker process was stopped, perhaps for lack of memory. Run the same command again."
        ) from error


class Workers:
    """Processes that start at once, and `prepare` while their parent does other things."""

    def __init__(self, prepare: Preparation, count: int) -> None:
        self.count = count
        self._prepare = prepare
        self._processes: set[BaseProcess] = set()
        context = multiprocessing.get_context("spawn")
        self._preparations: Queue[Preparation] = context.Queue()
        self._preparations.cancel_join_thread()  # a worker that was stopped never takes its own
        # A pipe tells of the first task. An Event has a lock, which a worker could hold as it is stopped.
        self._bell, self._bell_push = context.Pipe(duplex=False)
        self._has_tasks = False
        arguments = (self._preparations, self._bell, gc.get_threshold())
        self._pool = ProcessPoolExecutor(count, context, _start, arguments)

    def __enter__(self) -> "Workers":
        with _ctrl_c_held(), _script_hidden():
            others = set(multiprocessing.active_children())
            for _ in range(self.count):
                self._preparations.put(self._prepare)
                self._pool.submit(int)
            self._processes = set(multiprocessing.active_children()) - others
        return self

    def __exit__(self, *error: object) -> None:
        if not self._has_tasks:
            for process in self._processes:
                process.terminate()  # a refusal need not wait until they are ready
        self._pool.shutdown(cancel_futures=True)
        for each in (self._preparations, self._bell, self._bell_push):
            each.close()

    def map(
        self,
        function: Callable[[Task], Result],
        tasks: Iterable[Task],
        size: int,
        meanwhile: Callable[[Task], Result] | None = None,
    ) -> Iterator[Result]:
        """Results in the order of their tasks. From this call on, a few batches of this size are under way.

        With `meanwhile`, which does here what `function` does in a worker, the parent takes a batch
        whenever it would have to wait.
        """
        remaining = iter(tasks)
        batches = iter(lambda: list(islice(remaining, size)), [])
        most_unfinished = _BATCHES_AHEAD * self.count
        most_held = 2 * most_unfinished  # finished ones wait for those before them
        waiting: deque[Future[list[Result]]] = deque()

        def keep_busy() -> None:
            unfinished = sum(not future.done() for future in waiting)
            room = min(most_unfinished - unfinished, most_held - len(waiting))
            waiting.extend(self._submit(function, batch) for batch in islice(batches, room))

        def results() -> Iterator[Result]:
            while waiting:
                has_time = not waiting[0].done() and len(waiting) < most_held
                if meanwhile and has_time and (batch := next(batches, None)):
                    waiting.append(Future())
                    waiting[-1].set_result(list(map(meanwhile, batch)))
                else:
                    with _refusing_if_stopped():
                        done = waiting.popleft().result()
                    yield from done
                keep_busy()

        keep_busy()
        return results()

    def _submit(self, function: Callable[[Task], Result], batch: list[Task]) -> Future[list[Result]]:
        if not self._has_tasks:
            self._has_tasks = True
            self._bell_push.send(True)
        # The pool would pickle them in a thread of its own, while the caller goes on using what they hold.
        tasks = pickle.dumps(batch)
        with _refusing_if_stopped(), _ctrl_c_held(), _script_hidden():
            return self._pool.submit(_batch, function, tasks)
