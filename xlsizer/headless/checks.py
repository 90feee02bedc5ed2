"""The verdicts in a workbook's ``check_*`` cells."""

import re
from collections.abc import Iterator
from typing import Literal, NamedTuple

from xlsizer.conventions import CHECK_PREFIX, OUTLINE_NAME, OUTPUT_PREFIX
from xlsizer.functions.cells import Cell, CellError, is_blank
from xlsizer.sizing.checks import VERDICTS
from xlsizer.sizing.checks import Check as CheckRow
from xlsizer.spreadsheet.addresses import Address, Area, CellIndex
from xlsizer.spreadsheet.engine.calculation import Calculation
from xlsizer.words import join, msg, verbatim

Outcome = Literal["OK", "WARN", "FAIL", "NOT CHECKED", "NOT VERIFIED", "ERROR", "NO VERDICT"]

_FEW_CELLS = 10_000


class CheckCell(NamedTuple):
    name: str
    address: Address
    value: Cell
    outcome: Outcome


def read_checks(calculation: Calculation, named: dict[str, Area] | None = None) -> list[CheckCell]:
    """Every check, in reading order; `named` saves looking the names up again."""
    checks = []
    for name, area in (named or calculation.book.named(CHECK_PREFIX)).items():
        for cell in _cells(calculation, area):
            value = calculation.value(cell)
            if cell in calculation.doubts:
                checks.append(CheckCell(name, cell, value, "NOT VERIFIED"))
            elif area.size == 1 or not is_blank(value):
                checks.append(CheckCell(name, cell, value, _outcome(value)))
    return checks


def rows_not_ok(calculation: Calculation, name: str) -> str:
    """Such as "FAIL: life.", where ``check_x`` is the verdict of a check table ``out_x``."""
    area = calculation.book.names.get(OUTPUT_PREFIX + name.removeprefix(CHECK_PREFIX))
    if area is None or area.size > _FEW_CELLS:
        return ""
    rows = calculation.grid(area)
    if len(rows[0]) != len(CheckRow._fields):
        return ""
    column = CheckRow._fields.index("verdict")
    listed = {
        word: ", ".join(str(row[0]) for row in rows if row[column] == word)
        for word in (msg("FAIL"), msg("WARN"), msg("NOT CHECKED"))
    }
    return join(" ", (verbatim("{a}: {b}.", a=word, b=x) for word, x in listed.items() if x))


def band_reason(calculation: Calculation, name: str) -> str:
    """What a sheet of format 2 says beside its verdict, where `name` is that verdict."""
    names, stem = calculation.book.names, name.removeprefix(CHECK_PREFIX)
    note = names.get(f"{OUTPUT_PREFIX}{stem}_note")
    if note is None or OUTLINE_NAME not in names or not stem.endswith("verdict"):
        return ""
    value = calculation.value(note.corner)
    return value if isinstance(value, str) else ""


def _cells(calculation: Calculation, area: Area) -> Iterator[Address]:
    if area.size <= _FEW_CELLS:
        return area.cells()
    return CellIndex({*calculation.constants, *calculation.results}).within(area)


def _outcome(value: Cell) -> Outcome:
    if isinstance(value, bool):
        return "OK" if value else "FAIL"
    if isinstance(value, CellError):
        return "ERROR"
    if is_blank(value):
        return "NOT CHECKED"
    text = str(value).strip().upper()
    return next((word for word in VERDICTS if re.match(rf"{word}(ED|ING)?\b", text)), "NO VERDICT")
