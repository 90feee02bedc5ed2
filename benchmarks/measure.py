"""Timing processes and calls, and comparing their answers."""

import os
import subprocess
import sys
import tempfile
import time
import timeit
from collections.abc import Callable, Iterable, Mapping
from itertools import zip_longest
from math import isclose
from pathlib import Path
from statistics import median
from typing import NamedTuple

_TOLERANCE = 1e-9


class Failure(Exception):
    """A side did not run, or the two sides disagree, so a time would mean nothing."""


class Setup(NamedTuple):
    folder: Path
    quick: bool

    def size(self, full: int, quick: int) -> int:
        return quick if self.quick else full


class Row(NamedTuple):
    work: str
    ours: str
    beside: str
    ratio: str
    target: str
    is_met: bool | None
    """None for a figure that has no target."""


def at_most(times: float, work: str, ours_s: float, peer: str, peer_s: float) -> Row:
    ratio = ours_s / peer_s
    beside = f"{peer} {duration(peer_s)}"
    return Row(
        work,
        duration(ours_s),
        beside,
        f"{ratio:.1f}x the time",
        f"at most {times:g}x",
        ratio <= times,
    )


class Run(NamedTuple):
    """A whole process. Its CPU time includes its workers'."""

    wall_s: float
    cpu_s: float
    peak_mb: float
    output: str


def run(*command: object, variables: Mapping[str, str] | None = None) -> Run:
    words = [str(word) for word in command]
    with tempfile.TemporaryFile("w+") as output, tempfile.TemporaryFile("w+") as errors:
        start = time.perf_counter()
        process = subprocess.Popen(
            words, stdout=output, stderr=errors, env={**os.environ, **(variables or {})}
        )
        _, status, usage = os.wait4(process.pid, 0)
        wall_s = time.perf_counter() - start
        process.returncode = os.waitstatus_to_exitcode(status)
        output.seek(0)
        errors.seek(0)
        if process.returncode:
            said = (errors.read() or output.read())[-1000:]
            raise Failure(f"{' '.join(words)} ended with {process.returncode}: {said}")
        peak_mb = usage.ru_maxrss / (2**20 if sys.platform == "darwin" else 2**10)
        return Run(wall_s, usage.ru_utime + usage.ru_stime, peak_mb, output.read())


def xlsizer(*arguments: object) -> Run:
    return run(Path(sys.executable).with_name("xlsizer"), *arguments)


def in_turns(rounds: int, *sides: Callable[[], Run]) -> list[Run]:
    """Each side's best run. Taking turns spreads the machine's noise over all sides."""
    runs = [[side() for side in sides] for _ in range(rounds)]
    return [min(of_side) for of_side in zip(*runs, strict=True)]


def seconds_per_call(calls: int, *sides: Callable[[], object], rounds: int = 15) -> list[float]:
    """Each side's median over batches of warm calls, with the garbage collector left on."""
    timers = [timeit.Timer(side, "gc.enable()") for side in sides]
    times = [[timer.timeit(calls) / calls for timer in timers] for _ in range(rounds)]
    return [median(of_side) for of_side in zip(*times, strict=True)]


def _agree(a: object, b: object) -> bool:
    if isinstance(a, int | float) and isinstance(b, int | float):
        return isclose(a, b, rel_tol=_TOLERANCE)
    return a == b


def require_same(ours: Iterable[object], theirs: Iterable[object], peer: str) -> None:
    number = 0
    for number, (a, b) in enumerate(zip_longest(ours, theirs, fillvalue=...), 1):
        if not _agree(a, b):
            raise Failure(f"answer {number} is {a!r}, but {b!r} from {peer}.")
    if not number:
        raise Failure(f"there is no answer to compare with {peer}.")


def as_cell(text: str) -> float | str:
    """A field of a CSV file."""
    try:
        return float(text)
    except ValueError:
        return text


def duration(seconds: float) -> str:
    scale, unit = (1, "s") if seconds >= 0.1 else (1e3, "ms") if seconds >= 1e-4 else (1e6, "µs")
    value = seconds * scale
    return f"{value:.{0 if value >= 100 else 1 if value >= 10 else 2}f} {unit}"
