"""A cell's own formula, with the values of the cells that it reads put in."""

import re
from collections.abc import Iterator
from contextlib import suppress

from xlsizer.functions.arguments import Argument
from xlsizer.functions.cells import CellError, is_blank
from xlsizer.report import numbers, words
from xlsizer.report.watching import WatchedCalculation
from xlsizer.spreadsheet.addresses import Address, Area
from xlsizer.spreadsheet.formulas.scope import fixed_area, range_reference
from xlsizer.spreadsheet.formulas.syntax import (
    Call,
    Expression,
    Token,
    Unsupported,
    corners,
    is_sign,
    parse,
)
from xlsizer.spreadsheet.outlines import STORED_PREFIX, bare_name, stored_text
from xlsizer.templates.text import Lang
from xlsizer.words import say

MOST_VALUES_PUT_IN = 120
"""A larger range keeps its name."""

_READ_PLACES = {"ROW", "ROWS", "COLUMN", "COLUMNS", "OFFSET", "CELL", "ISFORMULA", "ISREF"}
_NOTHING = ('""', '" "', '"–"')
_SIGNS = {"*": "·", "-": "−", "<=": "≤", ">=": "≥", "<>": "≠"}
_EQUALS_OK = [Token("sign", "="), Token("text", '"OK"')]
_FALSE = [Call("FALSE", [])]
_LONGEST_TEXT = 255
_WORTH_REPEATING = 80


def items_in(expression: Expression) -> Iterator[Token | Call]:
    for item in expression:
        yield item
        for argument in item.args if isinstance(item, Call) else ():
            yield from items_in(argument)


def _only_call(expression: Expression, name: str) -> list[Expression]:
    """The arguments, if the expression is just a call of that function."""
    match expression:
        case [Call() as call] if bare_name(call) == name:
            return call.args
    return []


def _calls_unwrapped(expression: Expression) -> Expression:
    """Without the SINGLE(...) in which Excel may store a call."""
    items: Expression = []
    for item in expression:
        match _only_call([item], "SINGLE"):
            case [[Call() as call]]:
                item = call
        if isinstance(item, Call):
            item = item._replace(args=[*map(_calls_unwrapped, item.args)])
        items.append(item)
    return items


def _only_token(expression: Expression) -> str:
    return expression[0].text if len(expression) == 1 and isinstance(expression[0], Token) else ""


class Workings:
    def __init__(self, calculation: WatchedCalculation, lang: Lang) -> None:
        self._calculation = calculation
        self._lang = lang
        self._comma = "; " if lang == "it" else ", "
        self._last_given: dict[tuple[str, str], str] = {}

    def core(self, cell: Address) -> Expression:
        """The formula without the guards and the padding that have no part in its present value.

        It is empty if the formula cannot be read.
        """
        try:
            expression = _calls_unwrapped(parse(stored_text(self._calculation.book, cell)))
        except Unsupported:
            return []
        while cell not in self._calculation.doubts and (inner := self._inside(expression, cell)):
            expression = inner
        return expression

    def _inside(self, expression: Expression, cell: Address) -> Expression:
        if padded := _only_call(expression, "PAD_TABLE"):
            return padded[0]
        branches = _only_call(expression, "IF")
        if len(branches) != 3:
            return []
        condition, then, otherwise = branches
        if (holds := self._decided(condition, cell)) is not None:
            return then if holds else otherwise
        value = self._calculation.value(cell)
        if _only_token(then) in _NOTHING and f'"{value}"' != _only_token(then):
            return otherwise
        gives_na = isinstance(value, CellError) and value.code == "#N/A"
        return then if otherwise == [Call("NA", [])] and not gives_na else []

    def _decided(self, condition: Expression, cell: Address) -> bool | None:
        """Whether an input is blank, or the inputs are valid. None for any other condition."""
        tested = _only_call(condition, "ISBLANK")
        if len(tested) == 1 and len(tested[0]) == 1 and isinstance(tested[0][0], Token):
            area = self._area(tested[0][0], cell)
            if area and area.size == 1 and area.corner not in self._calculation.results:
                return area.corner not in self._calculation.constants
        elif condition[1:] == _EQUALS_OK and (area := self._area(condition[0], cell)):
            return (area.size == 1 and self._calculation.value(area.corner) == "OK") or None
        return None

    def text(self, cell: Address) -> str:
        """Ask in the order of printing: a long argument that repeats is given once."""
        core = self.core(cell)
        return self._expression(core, cell) if core else stored_text(self._calculation.book, cell)

    def _expression(self, expression: Expression, cell: Address) -> str:
        pieces = []
        for place, item in enumerate(expression):
            before, after = expression[place - 1 : place], expression[place + 1 : place + 2]
            if isinstance(item, Token) and is_sign(item):
                follows_value = before and (not is_sign(before[0]) or is_sign(before[0], "%", "#"))
                sign = _SIGNS.get(item.text, item.text)
                pieces.append(f" {sign} " if follows_value and sign not in "%#:^" else sign)
            elif any(is_sign(other, ":", "#") for other in (*before, *after)):
                pieces.append(self._as_written(item, cell))
            else:
                text = self._item(item, cell)
                pieces.append(f"({text})" if text[:1] == "−" and len(expression) > 1 else text)
        return "".join(pieces)

    def _as_written(self, item: Token | Call, cell: Address) -> str:
        if isinstance(item, Call):
            written = ("".join(self._as_written(x, cell) for x in arg) for arg in item.args)
            return f"{bare_name(item)}({self._comma.join(written)})"
        text = STORED_PREFIX.sub("", item.text) if item.kind == "name" else item.text
        return f"{item.prefix}!{text}" if item.prefix else text

    def _item(self, item: Token | Call, cell: Address) -> str:
        if (area := self._area(item, cell)) and (values := self._values(area)):
            return values
        if isinstance(item, Call):
            return self._call(item, cell)
        if item.kind == "array":
            return self._array(item.text)
        if item.kind == "number":
            return numbers.significant(float(item.text), self._lang, numbers.ALL_DIGITS)
        return self._as_written(item, cell)

    def _array(self, text: str) -> str:
        """With the separators of a range's values: in Italian, {1,2} would read as one number."""
        marks = {",": self._comma, ";": " | ", ".": "," if self._lang == "it" else "."}
        return re.sub(r'"[^"]*"|[,;.]', lambda match: marks.get(match[0], match[0]), text)

    def _call(self, call: Call, cell: Address) -> str:
        name, function = bare_name(call), None
        if name in _READ_PLACES:
            return self._as_written(call, cell)
        if name in ("TRUE", "FALSE"):
            return name
        with suppress(Unsupported):
            function = self._calculation.scope.function(call) if name else None
        if function and len(call.args) <= len(function.args):
            pairs = zip(function.args, call.args, strict=False)
            given = ((arg.name, self._argument(arg, value, cell)) for arg, value in pairs)
            texts = [f"{argument}: {text}" for argument, text in given if text]
        else:
            texts = [self._expression(argument, cell) for argument in call.args]
        return f"{name}({self._comma.join(texts)})"

    def _argument(self, argument: Argument, expression: Expression, cell: Address) -> str:
        """Empty for an optional argument that takes its default."""
        area = self._area(expression[0], cell) if len(expression) == 1 else None
        if area and area.size == 1 and not argument.required and self._is_blank(area.corner):
            return ""
        values = self._values(area, is_table=argument.takes_range) if area else ""
        key = cell[0], argument.name
        if len(values) > _WORTH_REPEATING and self._last_given.get(key) == values:
            return say(words.AS_ABOVE, self._lang)
        self._last_given[key] = values
        return values or self._expression(expression, cell)

    def _area(self, item: Token | Call, cell: Address) -> Area | None:
        """The cells that a reference, or a plain pick from one, stands for."""
        scope = self._calculation.scope
        if isinstance(item, Call):
            return self._picked(item, cell)
        with suppress(Unsupported):
            if item.kind == "table" and item.prefix is None:
                return scope.table_reference(item.text).at(cell[1])
            if item.kind == "range" and len(sheets := scope.sheets_of(item.prefix, cell[0])) == 1:
                return range_reference(item.text, sheets[0], cell[1]).at(cell[1])
            if item.kind == "name" and (name := scope.definition(item, cell[0])):
                area = fixed_area(name.text, scope.sheets)
                ends = corners(name.text.rpartition("!")[2]) if area else []
                # A name without dollar signs means other cells in each formula.
                return area if all(e.row_is_fixed and e.column_is_fixed for e in ends) else None
        return None

    def _picked(self, call: Call, cell: Address) -> Area | None:
        name = bare_name(call)
        if name not in ("ANCHORARRAY", "INDEX", "VLOOKUP"):
            return None
        areas = [self._area(arg[0], cell) if len(arg) == 1 else None for arg in call.args]
        literals = [_only_token(argument) for argument in call.args]
        match name, areas:
            case "ANCHORARRAY", [Area() as anchor]:
                return self._calculation.arrays.get(anchor.corner)
            case "INDEX", [Area() as table, None, None] if all(map(str.isdigit, literals[1:])):
                row, column = map(int, literals[1:])
            case "INDEX", [Area() as table, None] if literals[1].isdigit():
                place, is_column = int(literals[1]), table.width == 1
                if not is_column and table.height > 1:
                    return None
                row, column = (place, 1) if is_column else (1, place)
            case "VLOOKUP", [None, Area() as table, None, None] if literals[2].isdigit():
                is_exact = literals[3].upper() in ("FALSE", "0") or call.args[3] == _FALSE
                is_plain_key = re.fullmatch(r'"\w+"', literals[0])
                row = self._row_of(literals[0][1:-1], table) if is_exact and is_plain_key else 0
                column = int(literals[2])
                if not row or not column:
                    return None
            case _:
                return None
        if row > table.height or column > table.width:
            return None
        # To INDEX, row 0 is every row.
        corner = table.sheet, table.top + max(row - 1, 0), table.left + max(column - 1, 0)
        return Area.at(corner, 1 if row else table.height, 1 if column else table.width)

    def _row_of(self, key: str, table: Area) -> int:
        for cell in self._calculation.filled.within(table._replace(right=table.left)):
            value = self._calculation.value(cell)
            if isinstance(value, str) and value.lower() == key.lower():
                return cell[1] - table.top + 1
        return 0

    def _is_blank(self, cell: Address) -> bool:
        return is_blank(self._calculation.value(cell)) and cell not in self._calculation.doubts

    def _values(self, area: Area, *, is_table: bool = False) -> str:
        """Empty if they are too many. Our functions skip a table's blank rows."""
        if area.size == 1:
            return self.value(area.corner)
        if area.size > MOST_VALUES_PUT_IN**2:
            return ""
        rows = list(area.rows())
        if is_table:
            rows = [row for row in rows if not all(map(self._is_blank, row))]
        while rows and all(map(self._is_blank, rows[-1])):
            rows.pop()
        if len(rows) * area.width > MOST_VALUES_PUT_IN:
            return ""
        keys = [self._calculation.value(row[0]) for row in rows]
        if is_table and area.width == 2 and all(isinstance(key, str) for key in keys):
            given = (
                pair for pair in zip(keys, rows, strict=True) if not self._is_blank(pair[1][1])
            )
            return "{" + self._comma.join(f"{key}: {self.value(r[1])}" for key, r in given) + "}"
        while rows and all(self._is_blank(row[-1]) for row in rows):
            rows = [row[:-1] for row in rows]
        cells = (["–" if self._is_blank(c) else self.value(c) for c in row] for row in rows)
        return "{" + " | ".join(map(self._comma.join, cells)) + "}"

    def value(self, cell: Address) -> str:
        value = self._calculation.value(cell)
        if cell in self._calculation.doubts:
            return "?"
        if isinstance(value, bool):
            return str(value).upper()
        if isinstance(value, float):
            is_typed = cell in self._calculation.constants
            digits = numbers.ALL_DIGITS if is_typed else numbers.RESULT_DIGITS
            return numbers.significant(value, self._lang, digits)
        if isinstance(value, str):
            return f'"{value[:_LONGEST_TEXT]}{"…" * (len(value) > _LONGEST_TEXT)}"'
        return value.code if value else say(words.BLANK, self._lang)
