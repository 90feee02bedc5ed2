"""Calls that are about where cells are, which the translator answers itself."""

from xlsizer.spreadsheet.addresses import MAX_COLUMNS, MAX_ROWS
from xlsizer.spreadsheet.formulas.context import Context
from xlsizer.spreadsheet.formulas.scope import Reference, fixed_area
from xlsizer.spreadsheet.formulas.syntax import Expression, RowPattern, Token, Unsupported, tokens
from xlsizer.spreadsheet.formulas.translation import Mode, Piece, as_array, row_code
from xlsizer.words import msg


def position(context: Context, name: str, args: list[Expression], mode: Mode) -> Piece:
    """ROW(A5) in A5 is no circular reference, though the engine would take it for one."""
    if not args and name in ("ROW", "COLUMN"):
        context.result.calls.add(f"{name}()")
        return Piece(RowPattern.mark(0) if name == "ROW" else str(context.column), kind="place")
    if len(args) != 1 or not args[0]:
        raise Unsupported(msg("The formula does not give {name} one argument.", name=name))
    reads, spills = len(context.result.reads), len(context.result.spills_read)
    piece = context.expression(args[0], "array")
    if piece.is_lost:
        return piece
    if piece.reference is None:
        if name in ("ROW", "COLUMN") and (
            piece.kind != "cell" or (mode == "array" and piece.shape != "value")
        ):
            raise computed_range(name)
        is_one = piece.shape == "value" or name in ("ROWS", "COLUMNS")
        return Piece(f"{name}({piece.code})", "value" if is_one else "array", kind="number")
    if spills == len(context.result.spills_read):
        del context.result.reads[reads:]
    area, top_moves, bottom_moves = piece.reference
    if name.startswith("ROW"):
        first = row_code(area.top, top_moves)
        count = f"(ABS({row_code(area.bottom, bottom_moves)}-{first})+1)"
        size = count + ",1"
    else:
        first, count = str(area.left), str(area.width)
        size = "1," + count
    if name in ("ROWS", "COLUMNS"):
        return Piece(count, kind="place")
    if mode != "array" or piece.shape == "value":
        return Piece(first, kind="place")
    as_array(piece)
    return Piece(f"SEQUENCE({size},{first})", "array", kind="place")


def computed_range(name: str) -> Unsupported:
    return Unsupported(msg("The formula gives {name} a range that it computes.", name=name))


def like_in_size(context: Context, piece: Piece, model: Piece) -> Piece:
    """SUMIF adds up a range of its first range's size, wherever the given one ends."""
    if not (piece.reference and model.reference and model.size) or piece.size == model.size:
        return piece
    area, top_moves, _ = piece.reference
    height, width = model.size
    area = area._replace(bottom=area.top + height - 1, right=area.left + width - 1)
    resized = Reference(area, top_moves, top_moves)
    # Half a sheet leaves room for a formula that is copied down.
    fits = area.right <= MAX_COLUMNS and resized.at(context.row).bottom <= MAX_ROWS // (
        1 + top_moves
    )
    is_rigid = piece.size or piece.shape == "value"
    return context.read(resized) if fits and is_rigid else piece


def indirect(context: Context, args: list[Expression]) -> Piece:
    """INDIRECT of an address or a name that stands in the formula."""
    match args:
        case [[Token("text", quoted)]] | [[Token("text", quoted)], [Token(_, "TRUE" | "1")]]:
            text = quoted[1:-1].replace('""', '"')
            found = list(tokens(text))
            if len(found) == 1 and found[0].kind == "name":
                definition = context.scope.definition(found[0], context.sheet)
                text = definition.text if definition and "$" in definition.text else ""
            if area := fixed_area(text, context.scope.sheets, context.sheet):
                return context.read(Reference(area))
    raise Unsupported(msg("The formula calls INDIRECT with something other than a fixed address."))


def range_between(context: Context, ends: list[Expression]) -> Piece:
    reads = context.result.reads
    reads_before = len(reads)
    first, last = (context.expression(end, "range") for end in ends)
    if "#REF!" in (first.code, last.code):
        return Piece("#REF!")
    if any(end.kind != "cell" or (end.reference and end.shape != "value") for end in (first, last)):
        raise _odd_ends()
    if first.reference and last.reference:
        return context.read(_spanning(first.reference, last.reference, context.row))
    context.result.reaches |= {reference.area.sheet for reference in reads[reads_before:]}
    return Piece(f"({first.code}:{last.code})", "range", kind="cell")


def _spanning(first: Reference, last: Reference, row: int) -> Reference:
    """The range between two cells, as in ``first_load:last_load``."""
    if first.area.sheet != last.area.sheet:
        raise _odd_ends()
    top, bottom = sorted((first, last), key=lambda end: (end.at(row).top, end.top_moves))
    left, right = sorted((first.area.left, last.area.left))
    area = top.area._replace(left=left, bottom=bottom.area.top, right=right)
    return Reference(area, top.top_moves, bottom.top_moves)


def _odd_ends() -> Unsupported:
    return Unsupported(msg("The formula has a colon that does not join two cells of one sheet."))
