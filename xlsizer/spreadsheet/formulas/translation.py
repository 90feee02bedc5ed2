"""A formula as the engine is given it, with what it reads and calls."""

from dataclasses import dataclass, field
from typing import Literal, NamedTuple

from xlsizer.functions.function import Function
from xlsizer.spreadsheet.addresses import MAX_COLUMNS, MAX_ROWS, Address, column_letters
from xlsizer.spreadsheet.formulas.scope import Reference, Scope
from xlsizer.spreadsheet.formulas.syntax import RowPattern, Unsupported

MAX_ARRAY_CELLS = 1_000_000

Shape = Literal["value", "range", "array"]
"""One value or cell; possibly several cells; possibly several computed values."""

Mode = Literal["value", "range", "array"]
"""What becomes of a range. A plain formula cuts it to the cell in its own row or column where a
value is wanted, and in any operation where a range is wanted. An array formula never cuts it."""


@dataclass(eq=False)
class Translation:
    """Holds for every row of one column that the formula is copied to."""

    code: RowPattern = field(default_factory=lambda: RowPattern(""))
    unsupported: str = ""
    """Why it cannot be evaluated; it then has no code."""
    gives_array: bool = False
    reads: list[Reference] = field(default_factory=list)
    stretching: list[Reference] = field(default_factory=list)
    """Ranges with one fixed and one moving end, which turn over where the ends pass each other."""
    reaches: set[str] = field(default_factory=set)
    """Sheets on which it may read any cell, as OFFSET does."""
    totals: list[Reference] = field(default_factory=list)
    """Ranges whose errors the engine would skip where Excel passes them on."""
    operands: list[Reference] = field(default_factory=list)
    """Ranges whose text would be read as numbers."""
    calls: set[str] = field(default_factory=set)
    functions: list[Function] = field(default_factory=list)
    """Those of the calls that are ours."""
    arguments: dict[str, list[Reference]] = field(default_factory=dict)
    """What each argument of our functions reads, by the argument's name."""
    unknown_name: str = ""
    spills_read: list[Address] = field(default_factory=list)


class Piece(NamedTuple):
    """A translated part of a formula."""

    code: str
    shape: Shape = "value"
    reference: Reference | None = None

    @property
    def is_constant(self) -> bool:
        is_text = self.code.startswith('"') and self.code.count('"') == 2 and self.code[-1] == '"'
        return is_text or self.code.replace(".", "").isdigit()

    def through(self, callback: str) -> "Piece":
        return Piece(f"{callback}({self.code})", "value" if self.shape == "value" else "array")


def engine_sheet(index: int) -> str:
    """Sheets are renamed for the engine, so that no name needs quoting."""
    return f"sheet_{index}"


def site(sheet_index: int, column: int) -> str:
    """The two leading arguments by which a callback knows the cell that calls it."""
    return f"{sheet_index * MAX_COLUMNS + column - 1},ROW()"


def site_address(sheets: list[str], place: float, row: float) -> Address:
    sheet_index, column = divmod(int(place), MAX_COLUMNS)
    return sheets[sheet_index], int(row), column + 1


def row_code(row: int, moves: bool) -> str:
    return RowPattern.mark(row) if moves else str(row)


def range_piece(reference: Reference, scope: Scope, *, bounded: bool = False) -> Piece:
    area = reference.area
    sheet = engine_sheet(scope.sheets.index(area.sheet))
    left, right = column_letters(area.left), column_letters(area.right)
    first = f"${left}{'$' * (not reference.top_moves)}{row_code(area.top, reference.top_moves)}"
    if reference.is_one_cell:
        return Piece(f"{sheet}!{first}", "value", reference)
    if area.height == MAX_ROWS and not bounded:
        return Piece(f"{sheet}!${left}:${right}", "range", reference)
    bottom = "$" * (not reference.bottom_moves) + row_code(area.bottom, reference.bottom_moves)
    return Piece(f"{sheet}!{first}:${right}{bottom}", "range", reference)


def as_array(piece: Piece) -> Piece:
    """A piece whose every cell is computed with. The engine would skip a column's blank tail."""
    if piece.reference and piece.reference.area.size > MAX_ARRAY_CELLS:
        raise Unsupported("computes with every cell of a whole column or a huge range")
    return piece


def used_part(piece: Piece, scope: Scope) -> Piece:
    """A huge range without the rows below the sheet's last, so that columns stay equally long."""
    if piece.reference is None or piece.reference.area.size <= MAX_ARRAY_CELLS:
        return piece
    area, top_moves, _ = piece.reference
    area = area._replace(bottom=max(scope.last_rows[area.sheet], area.top + 1))
    return as_array(range_piece(Reference(area, top_moves), scope))
