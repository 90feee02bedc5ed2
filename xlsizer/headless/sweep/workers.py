"""Share the cases of a long sweep among the cores."""

import time
from collections.abc import Iterator
from functools import partial

from xlsizer.errors import FileProblem
from xlsizer.headless.sweep.cases import Case, Sweep
from xlsizer.headless.workers import cores, worker_pool

_TRIAL_S = 0.5
_SECONDS_WORTH_WORKERS = 5
_CASES_AT_A_TIME = 25

_sweep_of_this_worker: Sweep


def run_cases(sweep: Sweep, jobs: int | None) -> Iterator[Case]:
    """Every case, in order. With no `jobs`, the pace of the first ones decides on workers."""
    rows, start = sweep.table.rows, time.perf_counter()
    workers = jobs or cores()
    for done, row in enumerate(rows):
        spent_s = time.perf_counter() - start
        is_long = spent_s > _TRIAL_S and spent_s * len(rows) > _SECONDS_WORTH_WORKERS * done
        if workers > 1 and (jobs or is_long):
            yield from _in_workers(sweep, range(done, len(rows)), workers)
            return
        yield sweep.run(row)


def _in_workers(sweep: Sweep, places: range, jobs: int) -> Iterator[Case]:
    from concurrent.futures.process import BrokenProcessPool

    pool = worker_pool(jobs, partial(_keep, sweep))
    at_a_time = max(1, min(_CASES_AT_A_TIME, len(places) // jobs))
    try:
        yield from pool.map(_run_one, places, chunksize=at_a_time)
    except BrokenProcessPool:
        raise FileProblem("A worker crashed or ran out of memory; try --jobs 1.") from None
    finally:
        pool.shutdown(cancel_futures=True)


def _keep(sweep: Sweep) -> None:
    global _sweep_of_this_worker
    _sweep_of_this_worker = sweep


def _run_one(place: int) -> Case:
    return _sweep_of_this_worker.run(_sweep_of_this_worker.table.rows[place])
