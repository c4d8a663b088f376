"""The functions that workers run here are the standard library's, so that no worker imports the tests."""

import multiprocessing
import os
import signal
import threading
from functools import partial

import pytest

from grader.documents.workers import Workers
from grader.errors import Refusal


def test_the_parent_takes_a_share_while_it_waits_and_the_order_is_kept():
    here = []

    def meanwhile(number):
        here.append(number)
        return str(number)

    with Workers(int, 1) as workers:
        assert list(workers.map(str, range(1_000), 7, meanwhile)) == [str(each) for each in range(1_000)]
    assert 0 < len(here) < 1_000


def test_a_task_goes_to_its_worker_as_it_was_when_it_was_taken():
    def tasks():
        growing = []
        for _ in range(40):
            growing.append(0)
            yield growing

    with Workers(int, 1) as workers:
        assert list(workers.map(len, tasks(), 1)) == list(range(1, 41))


def test_only_a_few_batches_are_taken_ahead_of_the_results():
    tasks = iter(range(1_000))
    with Workers(int, 1) as workers:
        results = workers.map(str, tasks, 10, str)
        assert [next(results) for _ in range(10)][-1] == "9"
    assert 10 < next(tasks) <= 100


@pytest.mark.skipif(not hasattr(signal, "pause"), reason="needs a preparation that never ends")
def test_workers_that_got_no_task_are_not_waited_for():
    def start_and_leave():
        with Workers(signal.pause, 2):
            pass

    leaving = threading.Thread(target=start_and_leave, daemon=True)
    leaving.start()
    leaving.join(60)
    left_behind = multiprocessing.active_children()
    for process in left_behind:
        process.kill()
    assert not left_behind


def test_work_ahead_ends_with_the_first_task():
    with Workers(partial(range, 10**15), 1) as workers:
        assert list(workers.map(str, [1, 2], 1)) == ["1", "2"]


def test_a_worker_that_dies_is_a_refusal():
    with Workers(partial(os._exit, 1), 1) as workers, pytest.raises(Refusal, match="was stopped"):
        list(workers.map(str, range(100), 5))
