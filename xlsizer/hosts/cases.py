"""The calls that every host has to answer as the engine does.

Most are derived from the registry, so a new function is covered as soon as it is declared.
"""

import re
from collections.abc import Iterator
from dataclasses import dataclass
from enum import Enum
from functools import cache
from math import isclose
from typing import TypeAlias

from xlsizer.functions.cells import Cell, CellError, Value, as_grid
from xlsizer.functions.function import Function
from xlsizer.functions.registry import all_functions

TOLERANCE = 1e-9
ERROR_CODES = ("#NULL!", "#DIV/0!", "#VALUE!", "#REF!", "#NAME?", "#NUM!", "#N/A")


class Omitted(Enum):
    """Nothing between two commas, where None is a reference to a blank cell."""

    OMITTED = "omitted"


OMITTED = Omitted.OMITTED
Given: TypeAlias = Value | Omitted

_NA = CellError("#N/A")


@dataclass(frozen=True)
class Case:
    """One call. Its numbers are floats, as a spreadsheet's are."""

    name: str
    function: str
    args: tuple[Given, ...]
    inline: bool = False
    """The arguments stand in the formula, as literals and array constants, and not in cells."""

    @property
    def expected(self) -> Value:
        """The engine's answer."""
        values = (None if arg is OMITTED else arg for arg in self.args)
        return all_functions()[self.function].call(*values)

    def difference(self, actual: Value) -> str:
        """How a host's answer departs from the engine's, or "". Errors compare by their code."""
        wanted, found = as_grid(self.expected), as_grid(actual)
        sizes = [f"{len(grid)} x {len(grid[0])}" for grid in (wanted, found)]
        if sizes[0] != sizes[1]:
            return f"expected {sizes[0]} cells, got {sizes[1]} starting with {_shown(found[0][0])}"
        for row, cells in enumerate(zip(wanted, found, strict=True), 1):
            for column, (want, got) in enumerate(zip(*cells, strict=True), 1):
                if fault := cell_difference(want, got):
                    place = "" if sizes[0] == "1 x 1" else f"row {row}, column {column}: "
                    return place + fault
        return ""


def cell_difference(wanted: Cell, found: Cell) -> str:
    """How one cell of a host departs from the engine's, or ""."""
    return "" if _same(wanted, found) else f"expected {_shown(wanted)}, got {_shown(found)}"


def _same(wanted: Cell, found: Cell) -> bool:
    if isinstance(wanted, CellError) and isinstance(found, CellError):
        return wanted.code == found.code
    if type(wanted) is float and type(found) is float:
        return isclose(wanted, found, rel_tol=TOLERANCE, abs_tol=1e-12)
    # A host may read a formula's "" back as a blank.
    return (type(wanted) is type(found) and wanted == found) or (wanted == "" and found is None)


def _shown(cell: Cell) -> str:
    return cell.code if isinstance(cell, CellError) else repr(cell)


def _as_floats(given: object) -> object:
    if isinstance(given, list):
        return [_as_floats(item) for item in given]
    return float(given) if type(given) is int else given


def _case(topic: str, function: str, *args: object, inline: bool = False) -> Case:
    name = f"{function}-{re.sub(r'[^a-z0-9]+', '-', topic.lower()).strip('-')}"
    return Case(name, function, tuple(map(_as_floats, args)), inline)  # type: ignore[arg-type]


def _derived(function: Function) -> Iterator[Case]:
    name, example = function.name, function.example
    yield _case("example", name, *(OMITTED if arg is None else arg for arg in example))
    if len(example) < len(function.args):
        yield _case("blanks", name, *example, *[None] * (len(function.args) - len(example)))
    if example:
        yield _case("incoming error", name, _NA, *example[1:])


def _conventions() -> Iterator[Case]:
    life = "LIFE_KM"
    yield _case("literals", life, 14700, 2000.25, 1.5, inline=True)
    yield _case("omitted middle", life, 14700, 2000, OMITTED, 0.81)
    yield _case("omitted middle inline", life, 14700, 2000, OMITTED, 0.81, inline=True)
    yield _case("blank middle", life, 14700, 2000, None, 0.81)
    yield _case("empty text", life, 14700, 2000, "", 0.81, inline=True)
    yield _case("last argument only", life, 14700, 2000, *[OMITTED] * 6, 100)
    yield _case("blank required", life, 14700, None)
    yield _case("omitted required", life, 14700, OMITTED, 1.5)
    yield _case("zero load", life, 14700, 0)
    yield _case("zero factor", life, 14700, 2000, 0)
    yield _case("boolean for a number", life, 14700, True)
    yield _case("part code", life, "gh 25-ca", 2000, 1.5)
    yield _case("unknown part", life, "NO SUCH PART", 2000)
    yield _case("unit text", life, "14,7 kN", "204 kgf")
    yield _case("ambiguous text", life, 14700, "1,500")
    yield _case("unit beyond ascii", "MOTION_PROFILE", "1 m", "60 m/min", OMITTED, "2 m/s²")
    for code in ERROR_CODES:
        yield _case(f"passes on {code}", life, 14700, 2000, CellError(code))
    yield _case("column", life, 14700, [[1000], [2000], [3000]])
    yield _case("row", life, 14700, [[1000, 2000, 3000]])
    yield _case("column constant", life, 14700, [[1000], [2000]], inline=True)
    yield _case("row constant", life, 14700, [[1000, 2000]], inline=True)
    yield _case("row by column", life, [[14700, 20000]], [[1000], [2000], [3000]])
    yield _case("bad rows", life, 14700, [[1000], [0], [None], ["x"], [_NA], ["2 kN"]])
    yield _case("unequal columns", life, [[14700], [20000]], [[1000], [2000], [3000]])

    forces = [[0, 0, -1000, 60, 0, 50], [None] * 6, [200, 300, "-0,5 kN", None, 40, 80]]
    yield _case("blank row and cell", "BLOCK_LOADS", forces, 200, 300)
    yield _case("constant", "BLOCK_LOADS", [forces[0], forces[0]], 200, 300, inline=True)
    yield _case("one row constant", "BLOCK_LOADS", forces[:1], 200, 300, OMITTED, 3, inline=True)
    yield _case("worst", "BLOCK_LOADS", forces, 200, 300, *[OMITTED] * 5, "worst")
    # Over 255 characters, which Excel's VBA cannot assign as an array formula.
    yield _case("long formula", "BLOCK_LOADS", forces[:1] * 16, 200, 300, inline=True)
    yield _case("error in table", "BLOCK_LOADS", [[0, 0, CellError("#DIV/0!"), 0, 0, 0]], 200, 300)
    yield _case("moment on one rail", "BLOCK_LOADS", forces, 200, 300, 1)
    yield _case("blank rows", "MEAN_LOAD", [[900], [None], [800]], [[1000], [None], [3000]])
    yield _case("omitted force", "DYNACT_TORQUE", "M-B-65-S", 3, 20, 5, OMITTED, 100, 50)
    yield _case("idle unit", "DYNACT_TORQUE", "M-I-65-S", 1, 20, 5)
    yield _case("booleans", "MIN_STATIC_SAFETY", "ISB", True, False, inline=True)
    yield _case("whole record", "PART_DATA", "GH25CA")
    yield _case("of a success", "ERROR_REASON", life, 14700, 2000, OMITTED, 0.81)
    yield _case("omitted middle", "ERROR_REASON_IN", "it", life, 14700, 0, OMITTED, 0.81)
    yield _case("of an incoming error", "ERROR_REASON", life, 14700, _NA)

    awkward = [[True, "1.5", "#N/A", "007"], [_NA, "più µm Ø 力", "a \"b\" & 'c'", -1.25e-7]]
    yield _case("every kind of cell", "PAD_TABLE", awkward, 3)
    yield _case("numbers like error codes", "PAD_TABLE", [[2042, -2146826246]], 1)
    # The hosts pad a computed table themselves, and leave the odd cases to the engine.
    table = [[1.5, "a", ""], [-2, "0", "più"]]
    for rows, columns in ((3, 4), (2, 2), (1, 3), (2.5, 3), (2, 0), (2, 101), (10001, 1)):
        yield _case(f"{rows} by {columns}", "PAD_TABLE", table, rows, columns, inline=True)
    yield _case("own width", "PAD_TABLE", table, 3, inline=True)
    yield _case("one row", "PAD_TABLE", table[:1], 2, inline=True)


@cache
def all_cases() -> tuple[Case, ...]:
    """Each function's example, with blanks and with an error; then one case a convention."""
    derived = (case for function in all_functions().values() for case in _derived(function))
    return (*derived, *_conventions())
