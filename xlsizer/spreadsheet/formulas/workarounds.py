"""Calls that the engine would get wrong, restated so that it gets them right or gives up."""

from collections.abc import Callable
from typing import TYPE_CHECKING

from xlsizer.spreadsheet.formulas.syntax import Unsupported
from xlsizer.spreadsheet.formulas.translation import Piece, range_piece, used_part

if TYPE_CHECKING:
    from xlsizer.spreadsheet.formulas.expressions import Translator

_EXACT = ("", "0", "FALSE", "FALSE()")


def call_code(translator: "Translator", name: str, pieces: list[Piece]) -> str:
    return _WORKAROUNDS.get(name, _plain)(translator, name, pieces)


def _plain(translator: "Translator", name: str, pieces: list[Piece]) -> str:
    return f"{name}({','.join(piece.code for piece in pieces)})"


def _callback(translator: "Translator", name: str, *pieces: Piece) -> str:
    codes = (used_part(piece, translator.scope).code or "0" for piece in pieces)
    return f"{name}({','.join((translator.site, *codes))})"


def _sum_product(translator: "Translator", name: str, pieces: list[Piece]) -> str:
    return _callback(translator, "XLS_SUMPRODUCT", *pieces)


def _sorted_lookup(translator: "Translator", name: str, pieces: list[Piece]) -> str:
    code, last = _plain(translator, name, pieces), 2 if name == "MATCH" else 3
    order = pieces[last] if len(pieces) > last else Piece("1")
    if len(pieces) < last or order.code in _EXACT:
        return code
    keys = used_part(pieces[1], translator.scope)
    if name != "MATCH":
        keys = Piece(f"INDEX({keys.code},{'0,1' if name == 'VLOOKUP' else '1,0'})")
    return f"IFNA({code},{_callback(translator, 'XLS_NO_MATCH', pieces[0], keys, order)})"


def with_exact_key(translator: "Translator", name: str, pieces: list[Piece]) -> list[Piece]:
    """The engine finds the next smaller or larger item only in a sorted list."""
    place = 4 if name == "XLOOKUP" else 2
    if len(pieces) > place and pieces[place].code not in (*_EXACT, "2"):
        mode = pieces[place]
        key = Piece(_callback(translator, "XLS_NEAREST", *pieces[:2], mode))
        exact = Piece(f"IF(({mode.code})=2,2,0)")
        pieces = [key, *pieces[1:place], exact, *pieces[place + 1 :]]
    return pieces


def _unsorted_lookup(translator: "Translator", name: str, pieces: list[Piece]) -> str:
    return _plain(translator, name, with_exact_key(translator, name, pieces))


def _count_ifs(translator: "Translator", name: str, pieces: list[Piece]) -> str:
    if len(pieces) == 2:
        return _plain(translator, "COUNTIF", pieces)
    code, first = _plain(translator, name, pieces), pieces[0].reference if pieces else None
    is_fixed_column = first and first.area.width == 1 and not first.bottom_moves
    if (
        first
        and is_fixed_column
        and first.area.bottom <= translator.scope.last_rows[first.area.sheet]
    ):
        return code
    return _callback(translator, "XLS_COUNTIFS", Piece(code), *pieces[1::2])


def _count(translator: "Translator", name: str, pieces: list[Piece]) -> str:
    """An error that is given directly is not counted, and is no error."""
    pieces = [
        Piece(f'IFERROR({p.code},"")') if p.code and p.shape == "value" and not p.reference else p
        for p in pieces
    ]
    return _plain(translator, name, pieces)


def _index(translator: "Translator", name: str, pieces: list[Piece]) -> str:
    """To the engine, A:A ends with the sheet's last row."""
    if pieces and pieces[0].reference:
        pieces = [range_piece(pieces[0].reference, translator.scope, bounded=True), *pieces[1:]]
    return _plain(translator, name, pieces)


def _of_values_only(translator: "Translator", name: str, pieces: list[Piece]) -> str:
    if any(piece.shape != "value" for piece in pieces):
        raise Unsupported(f"gives {name} a range")
    return _plain(translator, name, pieces)


_WORKAROUNDS: dict[str, Callable[["Translator", str, list[Piece]], str]] = {
    "COUNT": _count,
    "COUNTIFS": _count_ifs,
    "GCD": _of_values_only,
    "HLOOKUP": _sorted_lookup,
    "INDEX": _index,
    "LCM": _of_values_only,
    "MATCH": _sorted_lookup,
    "SUMPRODUCT": _sum_product,
    "VLOOKUP": _sorted_lookup,
    "XLOOKUP": _unsorted_lookup,
    "XMATCH": _unsorted_lookup,
}
