""".xlsx files: stored values, told apart from dates, errors and formulas never computed."""

import io
import math
import re
import warnings
import zipfile
from bisect import bisect_right
from collections.abc import Iterator
from itertools import product
from typing import Any

from xlsizer.tabular.grid import (
    HEADER_SEARCH_ROWS,
    MAX_CELLS,
    MAX_ROWS,
    MAX_UNPACKED_MB,
    Grid,
    Line,
    RawCell,
    UnreadableError,
    Unusable,
    error_cell,
    tidy,
)
from xlsizer.tabular.superscripts import with_superscripts_spelt
from xlsizer.words import msg

_LAST_SHEET_ROW = 1_048_576
_UNCOMPUTED = Unusable(
    msg(
        "the cell holds a formula with no computed value; "
        "recalculate the file in a spreadsheet and save it."
    )
)
_TOO_LARGE = Unusable(msg("the cell holds too large a number."))
_WIDEST_HEADING = 50
_AWAITS_CALCULATION = re.compile(rb"""fullCalcOnLoad=["'](1|true)""")
_FORMULA = re.compile(rb"<(\w+:)?f[ >/]")
_MERGED_RANGE = re.compile(rb"""mergeCell\s+ref=["']([A-Z]+\d+:[A-Z]+\d+)""")


def read_workbook(data: bytes, sheet: str | None) -> list[Grid]:
    """The named sheet, or every visible one."""
    try:
        with warnings.catch_warnings():
            # openpyxl warns of styles and extensions that it drops; none holds a value.
            warnings.simplefilter("ignore")
            return _grids(data, sheet)
    except UnreadableError:
        raise
    except Exception as error:  # openpyxl has no one exception for a damaged file
        why = msg("it is not a readable .xlsx workbook ({error})", error=str(error))
        raise UnreadableError(why) from error


def _grids(data: bytes, wanted: str | None) -> list[Grid]:
    from openpyxl import load_workbook

    with zipfile.ZipFile(io.BytesIO(data)) as archive:
        # zipfile never unpacks more than a member declares, so the declared sizes are a true bound.
        if sum(member.file_size for member in archive.infolist()) > MAX_UNPACKED_MB * 2**20:
            raise UnreadableError(msg("it unpacks to more than {most} MB", most=MAX_UNPACKED_MB))
        if "xl/workbook.xml" not in archive.namelist():
            raise UnreadableError(msg("it is not an .xlsx workbook; save it as .xlsx or CSV"))
        zero_is_placeholder = bool(_AWAITS_CALCULATION.search(archive.read("xl/workbook.xml")))
        data = with_superscripts_spelt(archive) or data

    book: Any = load_workbook(io.BytesIO(data), read_only=True, data_only=True, keep_links=False)
    formula_book: Any = None
    grids = []
    for sheet in _chosen_sheets(book.worksheets, wanted):
        # A read-only sheet has no public way to its merged ranges.
        with sheet._get_source() as source:
            xml = source.read()
        if xml.count(b"</row>") > MAX_ROWS:
            raise UnreadableError(
                msg(
                    "sheet {sheet!r} has more than {most} rows; split it",
                    sheet=sheet.title,
                    most=MAX_ROWS,
                )
            )
        formulas: set[tuple[int, int]] = set()
        if _FORMULA.search(xml):
            formula_book = formula_book or load_workbook(
                io.BytesIO(data), read_only=True, keep_links=False
            )
            formulas = _formula_cells(formula_book[sheet.title])
        lines = list(_lines(sheet, formulas, zero_is_placeholder))
        _fill_merged_rows(lines, xml)
        grids.append(Grid(lines, sheet=sheet.title, merged_across=_merged_across(xml)))
    return grids


def _chosen_sheets(sheets: list[Any], wanted: str | None) -> list[Any]:
    if wanted is None:
        return [sheet for sheet in sheets if sheet.sheet_state == "visible"]
    chosen = [sheet for sheet in sheets if sheet.title.casefold() == wanted.casefold()]
    if not chosen:
        titles = ", ".join(sheet.title for sheet in sheets)
        raise UnreadableError(
            msg("it has no sheet {sheet!r}; its sheets are {titles}", sheet=wanted, titles=titles)
        )
    return chosen


def _rows(sheet: Any) -> Iterator[tuple[int, Any]]:
    sheet.reset_dimensions()  # some programs declare a wrong size, which would cut the table short
    cells = 0
    for number, row in enumerate(sheet.iter_rows(), start=1):
        cells += len(row)
        _check_size(sheet, cells, number)
        yield number, row


def _check_size(sheet: Any, cells: int, last_row: int) -> None:
    if cells > MAX_CELLS or last_row > _LAST_SHEET_ROW:
        raise UnreadableError(
            msg(
                "sheet {sheet!r} spans more than {most} cells; split it",
                sheet=sheet.title,
                most=MAX_CELLS,
            )
        )


def _formula_cells(sheet: Any) -> set[tuple[int, int]]:
    """Row and column of each cell that a formula fills, the whole range of an array formula too."""
    found: set[tuple[int, int]] = set()
    for _, row in _rows(sheet):
        for cell in row:
            if cell.data_type == "f":
                left, top, right, bottom = _bounds(getattr(cell.value, "ref", cell.coordinate))
                _check_size(sheet, len(found) + (right - left + 1) * (bottom - top + 1), bottom)
                found.update(product(range(top, bottom + 1), range(left, right + 1)))
    return found


def _lines(sheet: Any, formulas: set[tuple[int, int]], zero_is_placeholder: bool) -> Iterator[Line]:
    for number, row in _rows(sheet):
        cells = [_stored_value(cell) for cell in row]
        for index, cell in enumerate(row):
            # A formula that gave "" is typed as text. XlsxWriter stores 0 for every formula.
            missing = cell.value is None and cell.data_type != "str"
            placeholder = zero_is_placeholder and cell.data_type == "n" and cell.value == 0
            if (missing or placeholder) and (number, index + 1) in formulas:
                cells[index] = _UNCOMPUTED
        if any(cell != "" for cell in cells):
            yield Line(number, cells)


def _stored_value(cell: Any) -> RawCell:
    value = cell.value
    if value is None:
        return ""
    if cell.data_type == "e":
        return error_cell(str(value), str(value))
    if isinstance(value, str):
        return tidy(value)
    if isinstance(value, bool):
        return value
    if isinstance(value, int | float):
        return float(value) if math.isfinite(value) else _TOO_LARGE
    why = msg(
        "the cell holds a date or time ({value}); format it as a number and type it again.",
        value=str(value),
    )
    return Unusable(why, str(value).removesuffix(" 00:00:00"))


def _fill_merged_rows(lines: list[Line], xml: bytes) -> None:
    """A cell merged down over several rows shows its value for each of them."""
    numbers = [line.number for line in lines]
    for reference in _MERGED_RANGE.findall(xml):
        column, top, _, bottom = _bounds(reference.decode())
        first = bisect_right(numbers, top) - 1
        if first < 0 or numbers[first] != top or len(lines[first].cells) < column:
            continue
        for line in lines[first + 1 : bisect_right(numbers, bottom)]:
            line.cells.extend([""] * (column - len(line.cells)))
            line.cells[column - 1] = lines[first].cells[column - 1]


def _merged_across(xml: bytes) -> frozenset[tuple[int, int]]:
    ranges = (_bounds(reference.decode()) for reference in _MERGED_RANGE.findall(xml))
    return frozenset(
        (top, index)
        for left, top, right, _ in ranges
        if top <= HEADER_SEARCH_ROWS
        for index in range(left, min(right, left + _WIDEST_HEADING))
    )


def _bounds(reference: str) -> tuple[int, int, int, int]:
    from openpyxl.worksheet.cell_range import CellRange

    left, top, right, bottom = CellRange(reference).bounds
    return left or 1, top or 1, right or 1, bottom or 1
