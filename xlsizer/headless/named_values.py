"""A workbook's named cells, as someone without a spreadsheet reads them."""

from collections.abc import Iterable, Sequence
from fnmatch import fnmatchcase
from typing import NamedTuple

from xlsizer.conventions import CHECK_PREFIX, INPUT_PREFIX, OUTPUT_PREFIX
from xlsizer.errors import FileProblem, nearest
from xlsizer.functions.cells import Value
from xlsizer.headless.inputs import visible_rows
from xlsizer.spreadsheet.addresses import Area
from xlsizer.spreadsheet.engine.calculation import Calculation
from xlsizer.spreadsheet.workbook import Workbook

_MAX_CELLS = 100_000


class NamedValue(NamedTuple):
    name: str
    sheet: str
    value: Value
    """None also where the cells cannot be evaluated."""
    is_verified: bool


def matching(book: Workbook, names: Iterable[str], pattern: str, noun: str) -> list[str]:
    """The names that fit a pattern, in which * is a wildcard. There must be one."""
    names = list(names)
    found = [name for name in names if fnmatchcase(name.lower(), pattern.lower())]
    if not found:
        closest = ", ".join(nearest(pattern, names)) or "none"
        raise FileProblem(f"{book.name} has no {noun} {pattern!r}; the nearest are {closest}.")
    return found


def results(calculation: Calculation) -> dict[str, Value]:
    """Every result and check that can be evaluated, a merged cell's hidden cells included."""
    return {
        name: calculation.named_value(name)
        for name, area in _result_areas(calculation.book).items()
        if _is_verified(calculation, area)
    }


def named_values(calculation: Calculation, patterns: Sequence[str] = ()) -> list[NamedValue]:
    """Inputs, results and checks by pattern; with none, every result and check."""
    book = calculation.book
    areas = _result_areas(book)
    if patterns:
        areas |= book.named(INPUT_PREFIX)
        areas = {
            n: areas[n] for pattern in patterns for n in matching(book, areas, pattern, "name")
        }
    elif areas:
        areas = dict(sorted(areas.items(), key=lambda item: book.sheets.index(item[1].sheet)))
    else:
        raise FileProblem(f"{book.name} has no cell with a name that starts with out_ or check_.")
    return [_read(calculation, name, area) for name, area in areas.items()]


def _result_areas(book: Workbook) -> dict[str, Area]:
    return book.named(OUTPUT_PREFIX) | book.named(CHECK_PREFIX)


def _is_verified(calculation: Calculation, area: Area) -> bool:
    return calculation.doubts.keys().isdisjoint(area.cells())


def _read(calculation: Calculation, name: str, area: Area) -> NamedValue:
    if area.size > _MAX_CELLS:
        raise FileProblem(f"{calculation.book.name}: {name} is over {_MAX_CELLS:,} cells.")
    if not _is_verified(calculation, area):
        return NamedValue(name, area.sheet, None, is_verified=False)
    cells = visible_rows(calculation.book, area) or [[area.corner]]
    width = max(map(len, cells))
    rows = [[*map(calculation.value, row), *[None] * (width - len(row))] for row in cells]
    value = rows[0][0] if len(rows) == width == 1 else rows
    return NamedValue(name, area.sheet, value, is_verified=True)
