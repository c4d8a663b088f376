"""Time whole commands, and print the figures as the rows of a table."""

import subprocess
import sys
import tempfile
import time
from collections.abc import Callable
from contextlib import suppress
from dataclasses import dataclass
from statistics import median

import psutil

HEATBANK = (sys.executable, "-m", "grader")
_SAMPLING = 0.05  # seconds between two readings of the memory


@dataclass(frozen=True)
class Cost:
    seconds: float
    megabytes: float  # the peak of all the command's processes together


def _run(command: tuple[object, ...], while_running: Callable[[subprocess.Popen[bytes]], object]) -> float:
    with tempfile.TemporaryFile() as output:
        start = time.perf_counter()
        process = subprocess.Popen([str(word) for word in command], stdout=output, stderr=output)
        while_running(process)
        seconds = time.perf_counter() - start
        if process.returncode:
            output.seek(0)
            raise SystemExit(f"{command} failed:\n{output.read().decode(errors='replace')[-2000:]}")
        return seconds


def seconds(*command: object) -> float:
    return _run(command, subprocess.Popen.wait)


def cost(*command: object) -> Cost:
    """Watching the memory takes a little time, so the ratios to baselines use `seconds`."""
    readings = [0]

    def watch(process: subprocess.Popen[bytes]) -> None:
        while process.poll() is None:
            readings.append(_resident_bytes(process.pid))
            with suppress(subprocess.TimeoutExpired):
                process.wait(_SAMPLING)

    return Cost(_run(command, watch), max(readings) / 1e6)


def _resident_bytes(pid: int) -> int:
    """Of a process and its descendants. Libraries that they share are counted for each."""
    total = 0
    with suppress(psutil.NoSuchProcess):
        parent = psutil.Process(pid)
        for process in (parent, *parent.children(recursive=True)):
            with suppress(psutil.NoSuchProcess):
                total += process.memory_info().rss
    return total


def typical(repeats: int, *measures: Callable[[], float]) -> list[float]:
    """The median time of each. They take turns, so that a busy spell of the machine slows them alike.

    The least time would favour short work, which can fall wholly within a quiet spell.
    """
    rounds = [[measure() for measure in measures] for _ in range(repeats)]
    return [median(times) for times in zip(*rounds, strict=True)]


def print_row(*cells: str) -> None:
    print(f"| {' | '.join(cells)} |", flush=True)
