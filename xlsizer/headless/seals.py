"""A digest of each sheet's formulas, which a workbook carries from the day it is made.

It tells that a sheet is intact after its template has changed in a later release, so the way it
is computed must never change. It catches edits; it is no defence against a forger.
"""

from hashlib import sha256

from xlsizer.conventions import SEALS_PROPERTY
from xlsizer.spreadsheet.addresses import Area, CellIndex
from xlsizer.spreadsheet.outlines import sheet_outlines
from xlsizer.spreadsheet.workbook import Workbook

_PREFIXES = ("in_", "out_", "check_", "ref_")
_LENGTH = 8  # Excel cuts a property at 255 characters


def names_on(book: Workbook, sheet: str) -> dict[str, Area]:
    """In lower case. A copied sheet has the same names as its original, for its own cells."""
    found = sorted((a.corner, name, a) for name, a in book.names.items() if a.sheet == sheet)
    return {name.rpartition("!")[2].lower(): area for _, name, area in found}


def seal(book: Workbook, sheet: str) -> str:
    """Rows and columns count by their order alone, so inserting some changes nothing."""
    items = [
        (found.shape, [cell[1:], *(end[:2] for end in found.ends)])
        for cell, found in sheet_outlines(book, sheet).items()
    ]
    typed = _typed_cells(book, sheet)
    for name, area in sorted(names_on(book, sheet).items()):
        if name.startswith(_PREFIXES):
            items.append((name, [(area.top, area.left), (area.bottom, area.right)]))
        if name.startswith("ref_"):  # the keys of settings
            items += [(str(book.stored[cell]), [cell[1:]]) for cell in sorted(typed.within(area))]
    rows, columns = (
        _ranks({place[axis] for _, places in items for place in places}) for axis in (0, 1)
    )
    ranked = [(text, [(rows[r], columns[c]) for r, c in places]) for text, places in items]
    return sha256(ascii(ranked).encode()).hexdigest()[:_LENGTH]


def _typed_cells(book: Workbook, sheet: str) -> CellIndex:
    cells = {cell for cell in book.stored if cell[0] == sheet and cell not in book.formulas}
    for anchor, formula in book.formulas.items():
        if formula.area and anchor[0] == sheet:
            cells.difference_update(formula.area.cells())
    return CellIndex(cells)


def _ranks(numbers: set[int]) -> dict[int, int]:
    return {number: rank for rank, number in enumerate(sorted(numbers))}


def seals(book: Workbook) -> str:
    """The value of `SEALS_PROPERTY` for a workbook just made."""
    return " ".join(seal(book, sheet) for sheet in book.sheets)


def recorded_seals(book: Workbook) -> list[str]:
    return book.properties.get(SEALS_PROPERTY, "").split()


def is_sealed(book: Workbook, sheet: str) -> bool:
    recorded = recorded_seals(book)
    return bool(recorded) and seal(book, sheet) in recorded
