"""How many worker processes this computer can keep busy."""

import math
import os
from pathlib import Path

from grader import limits
from grader.errors import Refusal

SETTING = "HEATBANK_WORKERS"
_WORKER_BYTES = 250_000_000
_PARENT_BYTES = 350_000_000
_CONTROL_GROUPS = Path("/sys/fs/cgroup")
_MEMBERSHIP = Path("/proc/self/cgroup")


def worker_count(tasks: int, tasks_per_worker: int) -> int:
    """The workers for so many tasks. With 1, the work is best done without any.

    `tasks_per_worker` is the fewest that repay the time a worker takes to start.
    """
    useful = tasks // tasks_per_worker
    if useful <= 1:
        return 1
    return min(useful, most_workers())


def most_workers() -> int:
    return _stated_count() or affordable_count()


def affordable_count() -> int:
    by_memory = (_free_bytes() - _PARENT_BYTES) // _WORKER_BYTES
    return max(1, min(_cores(), by_memory, limits.WORKERS))


def _stated_count() -> int | None:
    stated = os.environ.get(SETTING, "").strip()
    if not stated:
        return None
    if not stated.isdecimal() or not 1 <= int(stated) <= limits.WORKERS:
        raise Refusal(f'{SETTING} is "{stated[:20]}". Set it to a whole number from 1 to {limits.WORKERS}.')
    return int(stated)


def _cores() -> int:
    """A container sees all of its host's cores, but may use only its quota of their time."""
    counts = [len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1]
    quotas = [_numbers(group / "cpu.max") for group in _own_groups()]
    older = _CONTROL_GROUPS / "cpu"
    quotas.append(_numbers(older / "cpu.cfs_quota_us") + _numbers(older / "cpu.cfs_period_us"))
    for allowed, period in (quota for quota in quotas if len(quota) == 2):
        counts.append(math.ceil(allowed / period))
    return min(counts)


def _free_bytes() -> int:
    import psutil

    amounts = [int(psutil.virtual_memory().available)]
    for group in _own_groups():
        amounts += _numbers(group / "memory.max")
    amounts += _numbers(_CONTROL_GROUPS / "memory/memory.limit_in_bytes")
    return min(amounts)


def _own_groups() -> list[Path]:
    """This process's control group on Linux, and those above it, whose limits bind it too."""
    groups = [_CONTROL_GROUPS]
    for line in _text(_MEMBERSHIP).splitlines():
        if line.startswith("0::"):
            for name in filter(None, line.removeprefix("0::").split("/")):
                groups.append(groups[-1] / name)
    return groups


def _numbers(path: Path) -> list[int]:
    """The numbers in a control file. No limit is written "max" or "-1", and is left out."""
    return [int(word) for word in _text(path).split() if word.isdecimal()]


def _text(path: Path) -> str:
    try:
        return path.read_text("ascii", "replace")
    except OSError:
        return ""
