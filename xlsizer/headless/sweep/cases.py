"""The cases of a sweep: their inputs, outputs and verdicts."""

import re
from collections import Counter
from collections.abc import Iterator, Sequence
from functools import cached_property
from pathlib import Path
from typing import NamedTuple, cast

from xlsizer.conventions import CHECK_PREFIX, INPUT_PREFIX, OUTPUT_PREFIX
from xlsizer.errors import FileProblem, SizingError, nearest
from xlsizer.functions.cells import Cell, CellError
from xlsizer.headless.checks import read_checks
from xlsizer.headless.inputs import Input
from xlsizer.headless.named_values import matching
from xlsizer.headless.recalc import refuse_circular
from xlsizer.sizing.checks import Verdict, overall_verdict
from xlsizer.spreadsheet.addresses import Address, Area, a1, full_name
from xlsizer.spreadsheet.engine.calculation import Calculation
from xlsizer.spreadsheet.labels import Labels, plain
from xlsizer.spreadsheet.tracing import ErrorTracer
from xlsizer.spreadsheet.workbook import Workbook
from xlsizer.spreadsheet.xlsx.reader import read_workbook
from xlsizer.tabular import Table, TableRow, read_table
from xlsizer.tabular.numbers import DecimalMark

ERROR = "ERROR"
NOT_VERIFIED = "NOT VERIFIED"
MAX_OUTPUT_COLUMNS = 2_000

_RESULT_COLUMNS = ("verdict", "reason")
_LEFT_OUT = re.compile(r"\((\d{1,4}) NOT CHECKED\)")


class Case(NamedTuple):
    row_number: int
    given: list[Cell]
    """The row of the case table, with each input as it was understood."""
    outputs: list[Cell]
    verdict: str
    reason: str

    @property
    def cells(self) -> list[Cell]:
        return [*self.given, *self.outputs, self.verdict, self.reason]


class Sweep:
    """The workbook is loaded once; a case computes only what lies between inputs and outputs."""

    def __init__(
        self,
        workbook: Path | bytes,
        cases: Path,
        *,
        only: Sequence[str] = (),
        sheet: str | None = None,
        decimal: DecimalMark | None = None,
        encoding: str | None = None,
    ) -> None:
        """`only` names the outputs, the checks or both that are wanted; * is a wildcard."""
        self._book = book = read_workbook(workbook)
        self._names = {name.lower(): name for name in book.named(INPUT_PREFIX)}
        outputs, self._checks = _chosen(book, only)
        self._outputs = self._output_cells(outputs)
        self._labels = Labels(book)
        self.table: Table = read_table(
            cases,
            lambda texts: any(re.fullmatch(r"in_\S+", _folded(text)) for text in texts),
            expected=f"columns named after the workbook's inputs, such as {min(self._names)}",
            is_text=self._is_text,
            sheet=sheet,
            decimal=decimal,
            encoding=encoding,
        )
        self._inputs = self._input_columns()
        # The results of an earlier sweep can serve as cases; their old outputs must not survive.
        self._columns = [
            column
            for column in self.table.header
            if _folded(column) not in _RESULT_COLUMNS
            and not _folded(column).startswith(OUTPUT_PREFIX)
        ]
        self._wanted = [*outputs.values(), *self._checks.values()]
        refuse_circular(self._calculation)

    @cached_property
    def _calculation(self) -> Calculation:
        return Calculation(self._book, only=self._wanted)

    def __getstate__(self) -> dict[str, object]:
        """A worker gets the files as they were read here, and starts an engine of its own."""
        return {name: value for name, value in vars(self).items() if name != "_calculation"}

    @property
    def header(self) -> list[str]:
        given = (self._inputs[c].name if c in self._inputs else c for c in self._columns)
        return [*given, *self._outputs, *_RESULT_COLUMNS]

    @property
    def copied_columns(self) -> list[str]:
        """Columns of the case table that set nothing."""
        return [column for column in self._columns if column not in self._inputs]

    def __iter__(self) -> Iterator[Case]:
        return map(self.run, self.table.rows)

    def _output_cells(self, outputs: dict[str, Area]) -> dict[str, Address]:
        book = self._book
        if not self._names or not (outputs or self._checks):
            raise FileProblem(f"{book.name}: a sweep needs cells named in_*, and out_* or check_*.")
        if sum(area.size for area in outputs.values()) > MAX_OUTPUT_COLUMNS:
            raise FileProblem(f"{book.name}: the outputs are over {MAX_OUTPUT_COLUMNS:,} cells.")
        return {
            name if area.size == 1 else f"{name} {a1(cell)}": cell
            for name, area in outputs.items()
            for cell in area.cells()
        }

    def _is_text(self, column: str) -> bool:
        name = self._names.get(_folded(column))
        return name is None or Input(self._book, name).holds_text

    def _input_columns(self) -> dict[str, Input]:
        inputs: dict[str, Input] = {}
        for column in self.table.header:
            key = _folded(column)
            if key in self._names:
                if any(other.name == self._names[key] for other in inputs.values()):
                    raise FileProblem(f"{self.table.path}: two columns set {self._names[key]}.")
                inputs[column] = Input(self._book, self._names[key])
            elif key.startswith(INPUT_PREFIX) or INPUT_PREFIX + key in self._names:
                closest = ", ".join(nearest(key, self._names.values()))
                raise FileProblem(
                    f"{self.table.path}: column {column!r} is no input of {self._book.name};"
                    f" the nearest are {closest}."
                )
        return inputs

    def run(self, row: TableRow) -> Case:
        given: dict[str, Cell] = {column: row.as_shown(column) for column in self._columns}
        cells: dict[Address, Cell] = {}
        try:
            for column, target in self._inputs.items():
                value = row.text(column) if target.holds_text else row.value(column)
                if value is None or value == "":
                    cells |= {cell: self._book.stored.get(cell) for cell in target.area.cells()}
                else:
                    cells |= target.cells(value)
                if target.is_one_cell:
                    given[column] = cells[target.area.corner]
            self._calculation.update(cells)
        except (SizingError, FileProblem) as error:
            blanks: list[Cell] = [None] * len(self._outputs)
            return Case(row.row_number, list(given.values()), blanks, ERROR, str(error))
        calculation = self._calculation
        outputs = [
            None if cell in calculation.doubts else calculation.value(cell)
            for cell in self._outputs.values()
        ]
        return Case(row.row_number, list(given.values()), outputs, *self._verdict())

    def _verdict(self) -> tuple[str, str]:
        calculation = self._calculation
        checks = read_checks(calculation, self._checks)
        watched = [*self._outputs.values(), *(check.address for check in checks)]
        for cell in watched:
            if isinstance(calculation.value(cell), CellError) and cell not in calculation.doubts:
                origin, reason = ErrorTracer(calculation).cause(cell)
                code = plain(calculation.value(cell))
                return ERROR, f"{code} in {self._labels.place(origin)}: {reason}"
        failed = [check for check in checks if check.outcome in ("FAIL", "NO VERDICT")]
        doubt = next((calculation.doubts[c] for c in watched if c in calculation.doubts), None)
        if doubt and not failed:
            return NOT_VERIFIED, f"{full_name(doubt.origin)}: {doubt.reason}"
        remarks = failed or [
            c for c in checks if c.outcome != "OK" or "NOT CHECKED" in str(c.value)
        ]
        reason = "; ".join(f"{check.name}: {plain(check.value)}" for check in remarks)
        if failed:
            return "FAIL", reason
        if not checks:
            return "NOT CHECKED", "The workbook has no check_* cell."
        verdicts = [cast(Verdict, check.outcome) for check in checks]
        # A sheet's overall verdict counts again what its other checks left out.
        by_sheet: Counter[str] = Counter()
        for check in checks:
            for count in _LEFT_OUT.findall(str(check.value)):
                by_sheet[check.address[0]] = max(by_sheet[check.address[0]], int(count))
        more: list[Verdict] = ["NOT CHECKED"] * (by_sheet.total() - verdicts.count("NOT CHECKED"))
        return overall_verdict([*verdicts, *more]), reason


def _chosen(book: Workbook, patterns: Sequence[str]) -> tuple[dict[str, Area], dict[str, Area]]:
    """Outputs and checks. An output that is a table has to be asked for."""
    outputs, checks = book.named(OUTPUT_PREFIX), book.named(CHECK_PREFIX)
    names = {n for pattern in patterns for n in matching(book, outputs | checks, pattern, "result")}
    return (
        {name: area for name, area in outputs.items() if name in names}
        or {name: area for name, area in outputs.items() if area.size == 1},
        {name: area for name, area in checks.items() if name in names} or checks,
    )


def _folded(column: str) -> str:
    return re.sub(r"[\s-]+", "_", column.strip().lower())
