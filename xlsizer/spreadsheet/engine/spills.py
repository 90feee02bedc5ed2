"""Where each spill lies, and whether it has room."""

from collections.abc import Mapping

from xlsizer.functions.cells import Cell, Value, as_grid
from xlsizer.spreadsheet.addresses import MAX_COLUMNS, MAX_ROWS, Address, Area, a1
from xlsizer.spreadsheet.workbook import Workbook
from xlsizer.words import msg


def wanted_area(anchor: Address, result: Value) -> Area:
    grid = as_grid(result)
    return Area.at(anchor, len(grid), len(grid[0]))


def lay_out(
    book: Workbook,
    constants: Mapping[Address, Cell],
    current: Mapping[Address, Area],
    wanted: Mapping[Address, Area],
) -> tuple[dict[Address, Area], dict[Address, str]]:
    """The area that each spill gets, and the reason for each that is blocked.

    A spill that stays as it is keeps its cells, as in Excel.
    """
    areas = {anchor: area for anchor, area in wanted.items() if area == current[anchor]}
    blocked = {}
    if len(areas) < len(wanted):
        fixed = (f.area for f in book.formulas.values() if f.area and f.kind != "spill")
        taken = {cell for area in (*fixed, *areas.values()) for cell in area.cells()}
        taken.update(constants, book.formulas)
        for anchor, area in wanted.items():
            if anchor not in areas:
                if obstacle := _obstacle(book, taken, area):
                    blocked[anchor] = obstacle
                areas[anchor] = Area.at(anchor) if obstacle else area
                taken.update(areas[anchor].cells())
    return {anchor: areas[anchor] for anchor in wanted}, blocked


def _obstacle(book: Workbook, taken: set[Address], area: Area) -> str:
    if area.size == 1:
        return ""
    if area.bottom > MAX_ROWS or area.right > MAX_COLUMNS:
        return msg("The result needs {area}, but the sheet ends before that.", area=area.a1)
    for cell in area.cells():
        if cell in taken and cell != area.corner:
            return msg(
                "The result needs {area}, but {cell} is not empty.", area=area.a1, cell=a1(cell)
            )
    for other in (*book.merged, *(table.area for table in book.tables)):
        if area.overlaps(other):
            return msg(
                "The result needs {area}, but {other} is merged or a table.",
                area=area.a1,
                other=other.a1,
            )
    return ""
