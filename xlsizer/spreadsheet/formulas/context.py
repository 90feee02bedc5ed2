"""The state of one formula's translation, which every part of the translator adds to."""

from abc import ABC, abstractmethod

from xlsizer.spreadsheet.addresses import Address
from xlsizer.spreadsheet.formulas.scope import Reference, Scope, range_reference
from xlsizer.spreadsheet.formulas.syntax import Expression, Token, Unsupported, corners
from xlsizer.spreadsheet.formulas.translation import (
    Mode,
    Piece,
    Shape,
    Translation,
    as_array,
    range_piece,
    site,
)
from xlsizer.words import msg

_MAX_RANGE_CELLS = 50_000_000  # the engine gives each of them memory, blank or not


class Context(ABC):
    def __init__(self, address: Address, scope: Scope, is_array: bool) -> None:
        self.sheet, self.row, self.column = address
        self.scope = scope
        self.is_array = is_array
        self.site = site(scope.sheets.index(self.sheet), self.column)
        self.result = Translation()
        self.variables: dict[str, Piece] = {}
        self.open_names: list[str] = []

    @abstractmethod
    def expression(self, items: Expression, mode: Mode) -> Piece: ...

    def ranges(self, token: Token) -> list[Piece]:
        """One piece for each sheet that a range token spans."""
        ends = corners(token.text)
        moves = any(
            (end.row and not end.row_is_fixed) or (end.column and not end.column_is_fixed)
            for end in ends
        )
        if self.open_names and (moves or not token.prefix):
            name = self.open_names[-1]
            raise Unsupported(
                msg("The formula uses {name}, a name for a relative range.", name=name)
            )
        sheets = self.scope.sheets_of(token.prefix, self.sheet)
        return [self.read(range_reference(token.text, sheet, self.row)) for sheet in sheets]

    def read(self, reference: Reference) -> Piece:
        area, scope = reference.at(self.row), self.scope
        rows = min(area.height, scope.last_rows[area.sheet])
        if rows * min(area.width, scope.last_columns[area.sheet]) > _MAX_RANGE_CELLS:
            raise Unsupported(
                msg("The formula reads a range of over {most:,} cells.", most=_MAX_RANGE_CELLS)
            )
        if reference.top_moves != reference.bottom_moves:
            self.result.stretching.append(reference)
        self.result.reads.append(reference)
        return range_piece(reference, self.scope)

    def spill(self, anchor: Piece) -> Piece:
        """``A1#``: the range that the array fills at present."""
        if anchor.reference is None or anchor.shape != "value":
            raise Unsupported(msg("The formula takes the spill of something that is not one cell."))
        cell = anchor.reference.at(self.row).corner
        self.result.spills_read.append(cell)
        area = self.scope.arrays.get(cell)
        return self.read(Reference(area)) if area else Piece("#REF!")

    def checked(self, callback: str, piece: Piece) -> Piece:
        """The piece through a callback that may refuse it, and else gives a number."""
        shape: Shape = "value" if piece.shape == "value" else "array"
        return Piece(f"{callback}({self.site},{piece.code})", shape, None, "number", piece.size)

    def as_number(self, piece: Piece) -> Piece:
        """A piece that is computed with. It is quicker to look for text in cells afterwards."""
        if piece.reference:
            self.result.operands.append(piece.reference)
        return piece if piece.reference or piece.is_number else self.checked("XLS_NUMBER", piece)

    def supervised(self, name: str, letters: str, pieces: list[Piece]) -> str:
        """The code of a call that goes through `engine.supervision`."""
        kinds = "".join(x if piece.code else "_" for x, piece in zip(letters, pieces, strict=True))
        codes = "".join(f",{as_array(piece).code or 0}" for piece in pieces)
        return f'XLS_CALL({self.site},"{name}","{kinds}"{codes})'
