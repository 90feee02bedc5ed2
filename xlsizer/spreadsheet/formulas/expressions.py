"""Restate one stored formula so that the engine gives what Excel gives.

Names and table references become plain ranges, our calls lose their add-in prefix, and an
``XLS_`` function from `engine.callbacks` goes in wherever the engine's rules are not Excel's.
"""

from itertools import groupby

from xlsizer.spreadsheet.addresses import Address, Area
from xlsizer.spreadsheet.formulas.calls import translate_call
from xlsizer.spreadsheet.formulas.scope import Reference, Scope, range_reference
from xlsizer.spreadsheet.formulas.syntax import (
    Call,
    Expression,
    RowPattern,
    Token,
    Unsupported,
    corners,
    is_sign,
    parse,
    tokens,
)
from xlsizer.spreadsheet.formulas.translation import (
    Mode,
    Piece,
    Translation,
    as_array,
    range_piece,
    site,
)

_COMPARISONS = ("=", "<>", "<", "<=", ">", ">=")
_MAX_OPERANDS = 5_000  # names that use names can multiply a short formula
_MAX_CODE = 200_000
_MAX_RANGE_CELLS = 50_000_000  # the engine gives each of them memory, blank or not


def translate(text: str, address: Address, scope: Scope, *, is_array: bool) -> Translation:
    translator = Translator(address, scope, is_array)
    result = translator.result
    try:
        piece = translator.formula(parse(text))
    except Unsupported as error:
        result.unsupported = f"the formula {error}"
    except RecursionError:
        result.unsupported = "the formula is nested too deeply"
    if result.unsupported:
        translator.note_every_read(text)
    else:
        result.gives_array = is_array and piece.shape != "value"
        shows_first_item = not is_array and piece.shape != "value"
        result.code = RowPattern(f"@({piece.code})" if shows_first_item else piece.code)
    return result


class Translator:
    def __init__(self, address: Address, scope: Scope, is_array: bool) -> None:
        self.sheet, self.row, self.column = address
        self._own_sheet = self.sheet
        self.scope = scope
        self.is_array = is_array
        self.site = site(scope.sheets.index(self.sheet), self.column)
        self.result = Translation()
        self.variables: dict[str, Piece] = {}
        self.open_names: list[str] = []
        self._operands = 0

    def formula(self, items: Expression) -> Piece:
        mode: Mode = "array" if self.is_array else "value"
        piece = as_array(self.expression(items, mode))
        last_terms = [
            items[place + 1 :]
            for place in range(1, len(items))
            if is_sign(items[place], "+", "-") and not is_sign(items[place - 1])
        ][-1:]
        is_sum = last_terms and not any(is_sign(item, "&", *_COMPARISONS) for item in items)
        if is_sum and piece.shape == "value":
            return Piece(f"XLS_SUM({piece.code},{self.expression(last_terms[0], mode).code})")
        return piece

    def note_every_read(self, text: str) -> None:
        """What a formula that cannot be evaluated may read, to tell when it is out of date."""
        self.open_names.clear()
        self.sheet = self._own_sheet
        try:
            for token in tokens(text):
                if token.kind == "range" and not (token.prefix or "").startswith("["):
                    self.ranges(token)
                elif token.kind in ("name", "table"):
                    self._token(token)
                elif token.kind == "call" and token.text.upper() in ("INDIRECT", "OFFSET"):
                    self.result.reaches.update(self.scope.sheets)
        except (Unsupported, RecursionError):
            self.result.reaches.update(self.scope.sheets)

    def expression(self, items: Expression, mode: Mode) -> Piece:
        items = _with_range_operators_nested(items)
        if len(items) == 1:
            return self._operand(items[0], mode)
        inner: Mode = "array" if mode == "array" else "value"
        for signs in (_COMPARISONS, ("&",)):  # the two that bind least
            if any(is_sign(item, *signs) for item in items):
                return self._joined(items, signs, inner)
        pieces = [
            Piece(item.text)
            if isinstance(item, Token) and item.kind == "sign"
            else as_array(self._operand(item, inner))
            for item in items
        ]
        self.result.operands += [piece.reference for piece in pieces if piece.reference]
        return _in_a_row(pieces)

    def _joined(self, items: Expression, signs: tuple[str, ...], mode: Mode) -> Piece:
        """Excel compares numbers, and writes them as text, to 15 digits; the engine uses 17."""
        runs = [list(run) for _, run in groupby(items, lambda item: is_sign(item, *signs))]
        operands = [as_array(self.expression(run, mode)) for run in runs[::2]]
        is_text = signs == ("&",)
        plain = [p.is_constant and p.code.isascii() for p in operands]
        with_plain_text = any(x and p.code[0] == '"' for x, p in zip(plain, operands, strict=True))
        if is_text:
            operands = [p if p.is_constant else p.through("XLS_TEXT") for p in operands]
        elif not with_plain_text:
            pairs = zip(plain, operands, strict=True)
            operands = [p if is_plain else p.through("XLS_COMPARABLE") for is_plain, p in pairs]
        pieces = operands[:1]
        for (sign,), operand in zip(runs[1::2], operands[1:], strict=True):
            assert isinstance(sign, Token)
            pieces += [Piece(sign.text), operand]
        return _in_a_row(pieces)

    def _operand(self, item: Token | Call, mode: Mode) -> Piece:
        self._operands += 1
        piece = translate_call(self, item, mode) if isinstance(item, Call) else self._token(item)
        if self._operands > _MAX_OPERANDS or len(piece.code) > _MAX_CODE:
            raise Unsupported("is too long once its names are written out")
        if mode == "value" and piece.shape == "range":
            return Piece(f"(@{piece.code})")
        return piece

    def _token(self, token: Token) -> Piece:
        if token.kind == "range":
            pieces = self.ranges(token)
            if len(pieces) > 1:
                raise Unsupported("uses a range across sheets outside SUM and its kin")
            return pieces[0]
        if token.kind == "table" or (token.kind == "name" and self.scope.is_table(token.text)):
            self.scope.sheets_of(token.prefix, self.sheet)  # refuses another workbook's table
            return self.read(self.scope.table_reference(token.text))
        if token.kind == "name":
            return self._name(token)
        if token.kind == "array":
            return Piece(token.text, "array")
        if token.kind == "number" and float(token.text) == float("inf"):
            raise Unsupported(f"has a number that is too large, {token.text[:20]}")
        return Piece(token.text.upper() if token.kind == "error" else token.text)

    def ranges(self, token: Token) -> list[Piece]:
        """One piece for each sheet that a range token spans."""
        ends = corners(token.text)
        moves = any(
            (end.row and not end.row_is_fixed) or (end.column and not end.column_is_fixed)
            for end in ends
        )
        if self.open_names and (moves or not token.prefix):
            raise Unsupported(f"uses {self.open_names[-1]}, a name for a relative range")
        sheets = self.scope.sheets_of(token.prefix, self.sheet)
        return [self.read(range_reference(token.text, sheet, self.row)) for sheet in sheets]

    def read(self, reference: Reference) -> Piece:
        area, scope = reference.at(self.row), self.scope
        rows = min(area.height, scope.last_rows[area.sheet])
        if rows * min(area.width, scope.last_columns[area.sheet]) > _MAX_RANGE_CELLS:
            raise Unsupported(f"reads a range of over {_MAX_RANGE_CELLS:,} cells")
        if reference.top_moves != reference.bottom_moves:
            self.result.stretching.append(reference)
        self.result.reads.append(reference)
        return range_piece(reference, self.scope)

    def spill(self, anchor: Piece) -> Piece:
        """``A1#``: the range that the spill fills at present."""
        if anchor.reference is None or anchor.shape != "value":
            raise Unsupported("takes the spill of something that is not one cell")
        cell = anchor.reference.at(self.row).corner
        self.result.spills_read.append(cell)
        area: Area | None = self.scope.spills.get(cell)
        return self.read(Reference(area)) if area else Piece("#REF!")

    def _name(self, token: Token) -> Piece:
        if token.text.upper() in ("TRUE", "FALSE"):
            return Piece(token.text.upper())
        if variable := self.variables.get(token.text.lower()):
            return variable
        definition = self.scope.definition(token, self.sheet)
        if definition is None:
            self.result.unknown_name = token.text
            return Piece("#NAME?")
        if definition.name in self.open_names:
            raise Unsupported(f"uses {definition.name}, a name that refers to itself")
        outer = self.sheet, self.variables
        self.sheet, self.variables = definition.sheet or self.sheet, {}
        self.open_names.append(definition.name)
        piece = self.expression([Call("", [parse(definition.text)])], "array")
        self.open_names.pop()
        self.sheet, self.variables = outer
        return piece


def _in_a_row(pieces: list[Piece]) -> Piece:
    is_value = all(piece.shape == "value" for piece in pieces)
    return Piece("".join(piece.code for piece in pieces), "value" if is_value else "array")


def _with_range_operators_nested(items: Expression) -> Expression:
    """``x#``, ``x:y`` and ``@x`` bind tightest; make each a call, as files do with two of them."""
    if not any(is_sign(item, "#", ":", "@") for item in items):
        return items
    joined: Expression = []
    for item in items:
        if is_sign(item, "#"):
            joined.append(Call("ANCHORARRAY", [[joined.pop()]]))
        elif joined and is_sign(joined[-1], ":"):
            if is_sign(item):
                raise Unsupported("has a colon with no range after it")
            joined[-2:] = [Call(":", [[joined[-2]], [item]])]
        else:
            joined.append(item)
    nested: Expression = []
    for item in reversed(joined):
        if is_sign(item, "@") and is_sign(nested[-1]):
            raise Unsupported("has an @ with no range after it")
        nested.append(Call("SINGLE", [[nested.pop()]]) if is_sign(item, "@") else item)
    return nested[::-1]
