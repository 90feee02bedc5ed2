"""The shared cases as a workbook, for a real spreadsheet to calculate."""

import io
from collections.abc import Iterable
from dataclasses import dataclass

from openpyxl import Workbook
from openpyxl.packaging.custom import StringProperty
from openpyxl.worksheet.cell_range import CellRange
from openpyxl.worksheet.formula import ArrayFormula
from openpyxl.worksheet.worksheet import Worksheet

from xlsizer.conventions import TEMPLATE_PROPERTY
from xlsizer.functions.cells import Cell, CellError, Grid, as_grid
from xlsizer.hosts.cases import OMITTED, Case, Given

SHEET = "Cases"


@dataclass(frozen=True)
class PlacedCase:
    """A case, and the cells that its result fills."""

    case: Case
    result: CellRange

    def difference(self, sheet: Grid) -> str:
        """Compare with the values of the whole sheet, from A1. "" when they agree."""
        left, top, right, bottom = self.result.bounds
        return self.case.difference([row[left - 1 : right] for row in sheet[top - 1 : bottom]])


@dataclass(frozen=True)
class CaseWorkbook:
    """An .xlsx with bare calls and no stored results, marked as one of our templates."""

    data: bytes
    placed: tuple[PlacedCase, ...]
    extent: CellRange
    """From A1 to the last cell of any result."""


def case_workbook(cases: Iterable[Case]) -> CaseWorkbook:
    """One band of rows a case: its name in column A, then its result, then its arguments."""
    book = Workbook()
    sheet = book.worksheets[0]
    sheet.title = SHEET
    mark = StringProperty(TEMPLATE_PROPERTY, "self-test")
    book.custom_doc_props.append(mark)  # type: ignore[attr-defined]
    placed, row, last_column = [], 1, 1
    for case in cases:
        sheet.cell(row, 1, case.name)
        expected = case.expected
        areas = [_area(row, 2, as_grid(expected))]
        arguments = [_argument(sheet, areas, given, case.inline) for given in case.args]
        formula = f"={case.function}({','.join(arguments)})"
        is_table = isinstance(expected, list)
        sheet.cell(row, 2).value = ArrayFormula(areas[0].coord, formula) if is_table else formula
        placed.append(PlacedCase(case, areas[0]))
        row = max(area.max_row for area in areas) + 1
        last_column = max(last_column, areas[0].max_col)
    stream = io.BytesIO()
    book.save(stream)
    extent = CellRange(min_col=1, min_row=1, max_col=last_column, max_row=row - 1)
    return CaseWorkbook(stream.getvalue(), tuple(placed), extent)


def _area(row: int, column: int, grid: Grid) -> CellRange:
    bottom, right = row + len(grid) - 1, column + len(grid[0]) - 1
    return CellRange(min_col=column, min_row=row, max_col=right, max_row=bottom)


def _argument(sheet: Worksheet, areas: list[CellRange], given: Given, inline: bool) -> str:
    """The argument's text in the formula. Unless inline, its cells are written beside `areas`."""
    if given is OMITTED:
        return ""
    grid = as_grid(given)
    if inline:
        text = ";".join(",".join(map(_literal, row)) for row in grid)
        return f"{{{text}}}" if isinstance(given, list) else text
    area = _area(areas[-1].min_row, areas[-1].max_col + 1, grid)
    areas.append(area)
    for row, cells in enumerate(grid, area.min_row):
        for column, cell in enumerate(cells, area.min_col):
            target = sheet.cell(row, column, cell.code if isinstance(cell, CellError) else cell)
            if isinstance(cell, str):
                target.data_type = "s"  # or openpyxl takes the text "#N/A" for the error
    return area.coord


def _literal(cell: Cell) -> str:
    if isinstance(cell, CellError):
        return cell.code
    if isinstance(cell, str):
        return '"{}"'.format(cell.replace('"', '""'))
    return str(cell).upper().removesuffix(".0")  # as Excel spells it
