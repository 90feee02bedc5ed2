"""Restate a function call for the engine: one of ours, or one of the spreadsheet's."""

import re
from typing import TYPE_CHECKING

from xlsizer.functions.function import Function
from xlsizer.spreadsheet.formulas import builtins
from xlsizer.spreadsheet.formulas.scope import Reference
from xlsizer.spreadsheet.formulas.syntax import Call, Expression, RowPattern, Token, Unsupported
from xlsizer.spreadsheet.formulas.translation import (
    Mode,
    Piece,
    Shape,
    as_array,
    row_code,
    used_part,
)
from xlsizer.spreadsheet.formulas.workarounds import call_code, with_exact_key

if TYPE_CHECKING:
    from xlsizer.spreadsheet.formulas.expressions import Translator

OUR_PREFIX = "XLSIZER_"

_NEWER_FUNCTION = re.compile(r"^(_XLFN\.)?(_XLWS\.)?")
_CONVERSIONS = {"t": "XLS_TEXT", "j": "XLS_TEXT", "n": "XLS_ROUND", "c": "XLS_COMPARABLE"}
_NEVER_ZERO = re.compile(
    r"[1-9]\d*|X?MATCH\([^()]*\)|IFNA\(MATCH\([^()]*\),XLS_NO_MATCH\(\d+,ROW\(\)[^()]*\)\)"
)
_OMITTED = Piece("")


def translate_call(translator: "Translator", call: Call, mode: Mode) -> Piece:
    name = _NEWER_FUNCTION.sub("", call.name.upper())
    if not name:
        piece = translator.expression(call.args[0], mode)
        return piece if piece.reference else Piece(f"({piece.code})", piece.shape)
    if function := translator.scope.function(call):
        return _our_call(translator, function, call.args, mode)
    if name in ("SINGLE", "ANCHORARRAY") and len(call.args) == 1:
        piece = translator.expression(call.args[0], "array")
        return Piece(f"(@({piece.code}))") if name == "SINGLE" else translator.spill(piece)
    if name == ":":
        return _range_between(translator, call.args)
    if name == "LET":
        return _let(translator, call.args)
    if name not in builtins.BUILTINS:
        raise Unsupported(builtins.why_unsupported(name))
    translator.result.calls.add(name)
    if name in ("ROW", "COLUMN", "ROWS", "COLUMNS"):
        return _position(translator, name, call.args, mode)
    return _builtin_call(translator, name, call.args, mode)


def _range_mode(mode: Mode) -> Mode:
    return "array" if mode == "array" else "range"


def _our_call(
    translator: "Translator", function: Function, args: list[Expression], mode: Mode
) -> Piece:
    result = translator.result
    result.calls.add(function.name)
    result.functions.append(function)
    codes, gives_array = [translator.site], function.returns_table
    for place, expression in enumerate(args):
        if not expression:
            codes.append("XLS_BLANK()")  # the engine would pass 0
            continue
        reads_before = len(result.reads)
        piece = used_part(translator.expression(expression, _range_mode(mode)), translator.scope)
        codes.append(piece.code)
        if place < len(function.args):
            argument = function.args[place]
            result.arguments.setdefault(argument.name, []).extend(result.reads[reads_before:])
            gives_array |= piece.shape != "value" and not argument.takes_range
    code = f"{OUR_PREFIX}{function.name}({','.join(codes)})"
    return Piece(code, "array" if gives_array else "value")


def _builtin_call(translator: "Translator", name: str, args: list[Expression], mode: Mode) -> Piece:
    builtin = builtins.BUILTINS[name]
    reads_before = len(translator.result.reads)
    letters, pieces = "", []
    for place, expression in enumerate(args):
        is_default = name == "SWITCH" and place % 2 and place == len(args) - 1
        letter = "p" if is_default else builtin.parameter(place)
        for piece in _argument(translator, name, letter, expression, mode):
            letters += letter
            pieces.append(piece)
    sheets = {reference.area.sheet for reference in translator.result.reads[reads_before:]}
    _note_hazards(translator, name, letters, pieces, sheets)

    pairs = list(zip(letters, pieces, strict=True))
    over_array = any(x in builtins.VALUE_PARAMETERS and p.shape != "value" for x, p in pairs)
    if over_array and "p" in builtin.parameters:
        in_plain_formula = not translator.is_array and not translator.open_names
        if in_plain_formula and mode == "array" and name in ("IF", "IFERROR", "CHOOSE"):
            raise Unsupported(f"applies {name} to a range, but is not an array formula")
        pieces = [as_array(piece) for piece in pieces]
    shape = "array" if over_array else _result_shape(name, letters, pieces)
    is_supervised = name in builtins.NEED_SUPERVISION and bool(pieces)
    if is_supervised or (over_array and name not in builtins.TAKE_ARRAYS_NATIVELY):
        return Piece(_item_by_item(translator, name, letters, pieces), shape)
    return Piece(call_code(translator, name, pieces), shape)


def _argument(
    translator: "Translator", name: str, letter: str, expression: Expression, mode: Mode
) -> list[Piece]:
    if not expression:
        return [_OMITTED]
    first = expression[0]
    takes_any_number = builtins.BUILTINS[name].parameters == "*r"
    is_range = len(expression) == 1 and isinstance(first, Token) and first.kind == "range"
    if takes_any_number and is_range:
        assert isinstance(first, Token)
        return translator.ranges(first)
    if letter in builtins.VALUE_PARAMETERS:
        piece = as_array(translator.expression(expression, "array" if mode == "array" else "value"))
    elif letter == "a":
        piece = translator.expression(expression, "array")
    else:
        piece = translator.expression(expression, mode if letter == "p" else _range_mode(mode))
    if letter == "i" and not piece.code.isdigit():
        return [Piece(f"(0+({piece.code}))", "value" if piece.shape == "value" else "array")]
    if letter in _CONVERSIONS and not (piece.is_constant and piece.code.isascii()):
        return [used_part(piece, translator.scope).through(_CONVERSIONS[letter])]
    return [piece]


def _note_hazards(
    translator: "Translator", name: str, letters: str, pieces: list[Piece], sheets: set[str]
) -> None:
    if name == "OFFSET":
        translator.result.reaches |= sheets
    if name == "SUBTOTAL" and sheets & translator.scope.sheets_with_hidden_rows:
        raise Unsupported("takes a SUBTOTAL on a sheet with hidden rows")
    totalled = [p.reference for x, p in zip(letters, pieces, strict=True) if x == "s"]
    if totalled and totalled[-1]:
        translator.result.totals.append(totalled[-1])
    elif totalled:
        translator.result.reaches |= sheets
    ranges = [p.reference for x, p in zip(letters, pieces, strict=True) if x in "sr"]
    is_conditional = name.endswith(("IF", "IFS"))
    areas = [reference.at(translator.row) for reference in ranges if reference and is_conditional]
    if len({(area.height, area.width) for area in areas}) > 1:
        raise Unsupported(f"gives {name} ranges of different sizes")


def _result_shape(name: str, letters: str, pieces: list[Piece]) -> Shape:
    result = builtins.BUILTINS[name].result
    if result == "range" and len(pieces) > 1:
        source = pieces[2] if name == "XLOOKUP" and len(pieces) > 2 else pieces[0]
        if name == "INDEX" and _picks_one_cell(source, pieces[1:]):
            return "value"
        return "array" if source.shape == "array" else "range"
    handed_on = {piece.shape for x, piece in zip(letters, pieces, strict=True) if x == "p"}
    if result != "value" or "array" in handed_on:
        return "array"
    return "range" if "range" in handed_on else "value"


def _picks_one_cell(source: Piece, indexes: list[Piece]) -> bool:
    """Whether INDEX surely gives one cell; an index of 0 would give a whole row or column."""
    area = source.reference.area if source.reference else None
    is_line = area is not None and 1 in (area.height, area.width)
    return (is_line or len(indexes) > 1) and all(_NEVER_ZERO.fullmatch(p.code) for p in indexes)


def _item_by_item(translator: "Translator", name: str, letters: str, pieces: list[Piece]) -> str:
    """The engine gives a function of one value only the first item of an array, or fails."""
    if name in ("XLOOKUP", "XMATCH"):
        pieces = with_exact_key(translator, name, pieces)
    kinds = "".join(
        "_" if not piece.code else "v" if letter in builtins.VALUE_PARAMETERS + "p" else "r"
        for letter, piece in zip(letters, pieces, strict=True)
    )
    codes = [used_part(piece, translator.scope).code or "XLS_BLANK()" for piece in pieces]
    return f'XLS_EACH({translator.site},"{name}","{kinds}",{",".join(codes)})'


def _position(translator: "Translator", name: str, args: list[Expression], mode: Mode) -> Piece:
    """ROW(A5) in A5 is no circular reference, though the engine would take it for one."""
    if not args and name in ("ROW", "COLUMN"):
        translator.result.calls.add(f"{name}()")
        return Piece(RowPattern.mark(0) if name == "ROW" else str(translator.column))
    if len(args) != 1 or not args[0]:
        raise Unsupported(f"does not give {name} one argument")
    reads, spills = len(translator.result.reads), len(translator.result.spills_read)
    piece = translator.expression(args[0], "array")
    if piece.reference is None:
        is_one = piece.shape == "value" or name in ("ROWS", "COLUMNS")
        return Piece(f"{name}({piece.code})", "value" if is_one else "array")
    if spills == len(translator.result.spills_read):
        del translator.result.reads[reads:]
    area, top_moves, bottom_moves = piece.reference
    if name.startswith("ROW"):
        first = row_code(area.top, top_moves)
        count = f"(ABS({row_code(area.bottom, bottom_moves)}-{first})+1)"
        size = count + ",1"
    else:
        first, count = str(area.left), str(area.width)
        size = "1," + count
    if name in ("ROWS", "COLUMNS"):
        return Piece(count)
    if mode != "array" or piece.shape == "value":
        return Piece(first)
    as_array(piece)
    return Piece(f"SEQUENCE({size},{first})", "array")


def _range_between(translator: "Translator", ends: list[Expression]) -> Piece:
    reads = translator.result.reads
    reads_before = len(reads)
    first, last = (translator.expression(end, "range") for end in ends)
    if any(end.reference and end.shape == "range" for end in (first, last)):
        raise Unsupported("joins two ranges with a colon")
    if "#REF!" in (first.code, last.code):
        return Piece("#REF!")
    if first.reference and last.reference:
        return translator.read(_spanning(first.reference, last.reference, translator.row))
    translator.result.reaches |= {reference.area.sheet for reference in reads[reads_before:]}
    return Piece(f"({first.code}:{last.code})", "range")


def _spanning(first: Reference, last: Reference, row: int) -> Reference:
    """The range between two cells, as in ``first_load:last_load``."""
    if first.area.sheet != last.area.sheet:
        raise Unsupported("joins cells of two sheets with a colon")
    top, bottom = sorted((first, last), key=lambda end: (end.at(row).top, end.top_moves))
    left, right = sorted((first.area.left, last.area.left))
    area = top.area._replace(left=left, bottom=bottom.area.top, right=right)
    return Reference(area, top.top_moves, bottom.top_moves)


def _let(translator: "Translator", args: list[Expression]) -> Piece:
    """Variables are written out, so that each use follows the rules of its own place."""
    if len(args) % 2 == 0 or not all(args):
        raise Unsupported("does not give LET pairs of name and value, then a result")
    outer = translator.variables
    translator.variables = dict(outer)
    for (name, *more), value in zip(args[:-1:2], args[1::2], strict=True):
        if more or not isinstance(name, Token) or name.kind != "name":
            raise Unsupported("gives LET something that is not a name")
        translator.variables[name.text.lower()] = translator.expression(
            [Call("", [value])], "array"
        )
    piece = translator.expression([Call("", [args[-1]])], "array")
    translator.variables = outer
    return piece
