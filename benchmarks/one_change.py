"""What one changed input of a template costs."""

import csv
import random
import time
from collections import Counter
from collections.abc import Iterator
from contextlib import ExitStack
from functools import partial
from typing import Any
from unittest.mock import patch

from benchmarks.measure import Failure, Row, Setup, at_most
from benchmarks.templates import CASE_INPUTS, WORKBOOKS
from xlsizer.conventions import INPUT_PREFIX
from xlsizer.functions.function import Function
from xlsizer.functions.registry import all_functions
from xlsizer.headless.sweep.cases import ERROR, NOT_VERIFIED, Sweep
from xlsizer.spreadsheet.addresses import Address
from xlsizer.spreadsheet.engine.calculation import Calculation
from xlsizer.spreadsheet.xlsx.reader import read_workbook

_MOST_CALLS = 10


def sweep_case(setup: Setup) -> Iterator[Row]:
    """CPU time of whole cases, and of the part that is spent in the Python functions."""
    count, file, draw = setup.size(300, 10), setup.folder / "cases.csv", random.Random(2).uniform
    cases = [[round(draw(*span), 1) for span in CASE_INPUTS.values()] for _ in range(count + 1)]
    with file.open("w", newline="") as stream:
        csv.writer(stream).writerows([CASE_INPUTS, *cases])
    spent_s: list[float] = []

    def timed(compute: Any, *arguments: Any) -> Any:
        start = time.process_time()
        try:
            return compute(*arguments)
        finally:
            spent_s.append(time.process_time() - start)

    with ExitStack() as stack:
        for function in all_functions().values():
            stack.enter_context(
                patch.dict(vars(function), compute=partial(timed, function.compute))
            )
        sweep = Sweep(WORKBOOKS / "guide-axis.xlsx", file)
        first, *rows = sweep.table.rows
        sweep.run(first)
        spent_s.clear()
        start = time.process_time()
        verdicts = {sweep.run(row).verdict for row in rows}
        total_s = time.process_time() - start
    if verdicts & {ERROR, NOT_VERIFIED}:
        raise Failure("a case has no result.")
    work = "A `sweep` case of the guide axis, CPU time"
    yield at_most(1.5, work, total_s / count, "its calls in Python", sum(spent_s) / count)


class _CallLog:
    """The calls that are made: one in a branch that is not taken costs nothing."""

    def __init__(self) -> None:
        self.calls: set[tuple[Address, str, str]] = set()

    def start_over(self) -> None:
        self.calls.clear()

    def note_call(self, cell: Address, function: Function, values: tuple[Any, ...]) -> None:
        if function.name == "PAD_TABLE":
            # The hosts themselves pad a table that fits, if it is a call's result and not a range.
            table, rows, *_ = values
            is_computed = any(at == cell and name != "PAD_TABLE" for at, name, _ in self.calls)
            if is_computed and isinstance(table, list) and len(table) <= rows:
                return
        self.calls.add((cell, function.name, repr(values)))


def calls_for_an_entry(setup: Setup) -> Iterator[Row]:
    """A spreadsheet makes again each call that depends on the cell."""
    for template in ("axis", "guide-axis", "dynact-screw"):
        log = _CallLog()
        calculation = Calculation(read_workbook(WORKBOOKS / f"{template}.xlsx"), watcher=log)
        calls = Counter(cell for cell, *_ in log.calls)
        reached = calculation.dependencies.downstream
        most, name = max(
            (sum(calls[cell] for cell in reached([area.corner])), name)
            for name, area in calculation.book.named(INPUT_PREFIX).items()
        )
        yield Row(
            f"Calls to the engine for one entry in `{template}`",
            f"{most}, for `{name}`",
            f"all its calls: {sum(calls.values())}",
            "",
            f"at most {_MOST_CALLS}",
            most <= _MOST_CALLS,
        )
