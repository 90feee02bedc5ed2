"""Compute a workbook and store the results in it, changing only the cells that differ."""

from dataclasses import dataclass
from functools import partial
from math import isclose
from pathlib import Path

from xlsizer import __version__
from xlsizer.catalog.makers import catalog_version
from xlsizer.conventions import CATALOG_VERSION_PROPERTY, VERSION_PROPERTY
from xlsizer.errors import FileProblem
from xlsizer.functions.cells import Cell
from xlsizer.headless.inputs import Assignments, input_cells
from xlsizer.spreadsheet.addresses import Address, Area, full_name
from xlsizer.spreadsheet.engine.calculation import Calculation
from xlsizer.spreadsheet.formulas.scope import fixed_area
from xlsizer.spreadsheet.saving import require_same_suffix, save_workbook
from xlsizer.spreadsheet.xlsx.chart_caches import refresh_charts
from xlsizer.spreadsheet.xlsx.metadata import Revision
from xlsizer.spreadsheet.xlsx.package import Package
from xlsizer.spreadsheet.xlsx.patch import Edit, patched_sheets, storable
from xlsizer.spreadsheet.xlsx.reader import open_package, read_workbook

_LAST_DIGIT = 1e-14  # Calc stores 15 digits; that is no reason to touch a cell

_MOST_CHARTED_CELLS = 10_000


@dataclass(frozen=True)
class Recalculated:
    data: bytes
    is_changed: bool
    calculation: Calculation
    inputs: dict[Address, Cell]
    changed: list[Address]
    """The cells whose stored result is new."""
    left_stale: list[Address]
    """Cells that cannot be evaluated, and depend on something that has changed."""


def recalculate_file(source: Path, assignments: Assignments, output: Path | None) -> Recalculated:
    """Write to `output`, or else in place, where a file with nothing to change is not touched."""
    target = output or source
    require_same_suffix(source, target)
    result = recalculate(source, assignments)
    if output or result.is_changed:
        save_workbook(target, result.data)
    return result


def recalculate(
    source: Path | bytes | Package, assignments: Assignments = (), *, reproducible: bool = False
) -> Recalculated:
    """The workbook with new inputs and every result stored.

    With `reproducible`, the dates in its properties are fixed, so that building the same
    workbook twice gives the same bytes.
    """
    package = source if isinstance(source, Package) else open_package(source)
    book = read_workbook(package)
    inputs = input_cells(book, assignments)
    calculation = Calculation(book, inputs)
    refuse_circular(calculation)

    results = result_edits(calculation)
    edits = results | {
        cell: Edit(value, "constant")
        for cell, value in inputs.items()
        if not _is_same(book.stored.get(cell), value)
    }
    left_stale = []
    if calculation.doubts:
        left_stale = [
            c for c in calculation.dependencies.downstream(edits) if c in calculation.doubts
        ]
    revision = Revision(package, patched_sheets(package, edits))
    if edits:
        refresh_charts(revision, partial(_charted, calculation))
    if left_stale:
        revision.ask_for_full_calculation()
    if CATALOG_VERSION_PROPERTY in book.properties:
        revision.set_property(CATALOG_VERSION_PROPERTY, catalog_version())
        revision.set_property(VERSION_PROPERTY, __version__)
    if reproducible:
        revision.fix_dates()
    left_stale.sort(key=book.position)
    is_changed = bool(revision.changes)
    return Recalculated(
        revision.to_bytes(), is_changed, calculation, inputs, [*results], left_stale
    )


def _charted(calculation: Calculation, reference: str) -> list[Cell] | None:
    area = fixed_area(reference, calculation.book.sheets)
    if area is None or area.size > _MOST_CHARTED_CELLS:
        return None
    if area.bottom > area.top and area.right > area.left:
        return None
    cells = list(area.cells())
    if any(cell in calculation.doubts for cell in cells):
        return None
    return [calculation.value(cell) for cell in cells]


def refuse_circular(calculation: Calculation) -> None:
    cells = calculation.circular
    if cells and not calculation.book.iterates:
        listed = ", ".join(map(full_name, cells[:5])) + (" and more" if len(cells) > 5 else "")
        raise FileProblem(f"{calculation.book.name}: there is a circular reference in {listed}.")


def result_edits(calculation: Calculation) -> dict[Address, Edit]:
    """What has to change for the stored results to be the computed ones."""
    book, doubts = calculation.book, calculation.doubts
    edits = {
        cell: Edit(value)
        for cell, value in calculation.results.items()
        if not _is_same(book.stored.get(cell), value) and cell not in doubts
    }
    for anchor, formula in book.formulas.items():
        if formula.kind == "spill" and formula.area and anchor not in doubts:
            area = calculation.arrays.get(anchor, Area.at(anchor))
            if area != formula.area:
                edits[anchor] = Edit(calculation.results[anchor], spill=area)
                vacated = (c for c in formula.area.cells() if c not in calculation.results)
                edits |= {cell: Edit(None, "constant") for cell in vacated}
    return edits


def _is_same(stored: Cell, computed: Cell) -> bool:
    if type(stored) is float and type(computed) is float:
        return isclose(stored, computed, rel_tol=_LAST_DIGIT)
    return type(stored) is type(computed) and stored == storable(computed)
