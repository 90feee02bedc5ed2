"""What has become of a template's formulas, judged by its hidden names and its seals."""

import re
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field, replace
from itertools import islice

from xlsizer import conventions
from xlsizer.headless.seals import is_sealed, recorded_seals
from xlsizer.spreadsheet.addresses import Address, CellIndex
from xlsizer.spreadsheet.engine.calculation import Calculation
from xlsizer.spreadsheet.labels import shown
from xlsizer.spreadsheet.workbook import Workbook
from xlsizer.words import msg

_ONLY_A_NUMBER = re.compile(r"[-+\s]*[\d.]+(?:E[-+]?\d+)?%?\s*", re.IGNORECASE)
_MAX_CELLS_OF_A_SHEET = 100_000
_OVERWRITTEN = msg("overwritten with {value}")


@dataclass
class Edits:
    overwritten: dict[Address, str] = field(default_factory=dict)
    """The cells that have lost the template's formula, each with what happened to it."""
    changed_sheets: list[str] = field(default_factory=list)
    """The sheets whose seal is broken although no such cell is on them."""


def template_edits(calculation: Calculation) -> Edits:
    book, edits = calculation.book, Edits()
    areas = book.named(conventions.TEMPLATE_FORMULAS_PREFIX).values()
    for sheet in dict.fromkeys(area.sheet for area in areas):
        if is_sealed(book, sheet) or _is_sealed_but_for_inputs(book, sheet):
            continue
        marked = (cell for area in areas if area.sheet == sheet for cell in area.cells())
        cells = list(islice(marked, _MAX_CELLS_OF_A_SHEET))
        lost = dict(_lost_formulas(calculation, cells))
        if lost and not _are_in_inserted_rows(book, sheet, cells, lost):
            edits.overwritten |= lost
        elif recorded_seals(book):
            edits.changed_sheets.append(sheet)
    return edits


def is_intact(book: Workbook, sheet: str) -> bool:
    """Whether the template's own formulas are as sealed, whichever others were added."""
    areas = book.named(conventions.TEMPLATE_FORMULAS_PREFIX).values()
    index = CellIndex(cell for cell in book.formulas if cell[0] == sheet)
    marked = (cell for area in areas for cell in index.within(area))
    return is_sealed(book, sheet) or _is_sealed_with_only(book, sheet, marked)


def _lost_formulas(
    calculation: Calculation, cells: Iterable[Address]
) -> Iterator[tuple[Address, str]]:
    for cell in cells:
        formula = calculation.book.formulas.get(cell)
        if cell in calculation.constants:
            yield cell, _OVERWRITTEN.format(value=shown(calculation.constants[cell]))
        elif formula and _ONLY_A_NUMBER.fullmatch(formula.text):
            yield cell, _OVERWRITTEN.format(value=f"={formula.text}")
        elif cell not in calculation.results:
            yield cell, msg("deleted")


def _is_sealed_but_for_inputs(book: Workbook, sheet: str) -> bool:
    """A formula in an input cell fills the sheet in and does not change it."""
    inputs = book.named(conventions.INPUT_PREFIX).values()
    own = {cell for cell in book.formulas if cell[0] == sheet}
    index = CellIndex(own)
    typed = {cell for area in inputs for cell in index.within(area)}
    return bool(typed) and _is_sealed_with_only(book, sheet, own - typed)


def _are_in_inserted_rows(
    book: Workbook, sheet: str, cells: Iterable[Address], lost: Iterable[Address]
) -> bool:
    """An inserted row stretches the hidden names, but the seal holds without it."""
    rows = {row for _, row, _ in lost}
    return _is_sealed_with_only(book, sheet, (cell for cell in cells if cell[1] not in rows))


def _is_sealed_with_only(book: Workbook, sheet: str, cells: Iterable[Address]) -> bool:
    formulas = {cell: book.formulas[cell] for cell in cells if cell in book.formulas}
    return is_sealed(replace(book, formulas=formulas), sheet)
