"""A cell's own formula, with the values of the cells that it reads put in."""

import re
from collections.abc import Iterator
from contextlib import suppress

from xlsizer.functions.arguments import Argument
from xlsizer.functions.cells import is_blank
from xlsizer.report import numbers
from xlsizer.report.watching import HELPERS, WatchedCalculation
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
from xlsizer.words import msg, say

MOST_VALUES_PUT_IN = 120
"""A larger range keeps its name."""

_READ_PLACES = {"ROW", "ROWS", "COLUMN", "COLUMNS", "OFFSET", "CELL", "ISFORMULA", "ISREF"}
_SIGNS = {"*": "·", "-": "−", "<=": "≤", ">=": "≥", "<>": "≠"}
_LONGEST_TEXT = 255
_WORTH_REPEATING = 80


def _calls_unwrapped(expression: Expression) -> Expression:
    """Without the SINGLE(...) in which Excel may store a call."""
    items: Expression = []
    for item in expression:
        match item:
            case Call(args=[[Call() as call]]) if bare_name(item) == "SINGLE":
                item = call
        if isinstance(item, Call):
            item = item._replace(args=[*map(_calls_unwrapped, item.args)])
        items.append(item)
    return items


class Workings:
    def __init__(self, calculation: WatchedCalculation, lang: str) -> None:
        self._calculation = calculation
        self._lang = lang
        self._point = numbers.decimal_mark(lang)
        self._comma = "; " if self._point == "," else ", "
        self._last_given: dict[tuple[str, str], str] = {}

    def _parsed(self, cell: Address) -> Expression:
        try:
            return _calls_unwrapped(parse(stored_text(self._calculation.book, cell)))
        except Unsupported:
            return []

    def text(self, cell: Address) -> str:
        """Ask in the order of printing: a long argument that repeats is given once."""
        expression = self._parsed(cell)
        return self._expression(expression, cell) or stored_text(self._calculation.book, cell)

    def calls(self, cell: Address) -> list[str]:
        """Only the calls of our functions that it made, and none that just asks for a reason."""
        made = {function.name for function in self._calculation.functions_called(cell)}

        def outermost(expression: Expression) -> Iterator[Call]:
            for call in (item for item in expression if isinstance(item, Call)):
                if bare_name(call) in made:
                    yield call
                elif bare_name(call) not in HELPERS or bare_name(call) == "PAD_TABLE":
                    yield from (inner for argument in call.args for inner in outermost(argument))

        return list(dict.fromkeys(self._call(x, cell) for x in outermost(self._parsed(cell))))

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
            return numbers.significant(float(item.text), self._lang, numbers.ALL_DIGITS, group="")
        return self._as_written(item, cell)

    def _array(self, text: str) -> str:
        """With the separators of a range's values: in some languages {1,2} reads as one number."""
        marks = {",": self._comma, ";": " | ", ".": self._point}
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
            return say(msg("as above"), self._lang)
        self._last_given[key] = values
        return values or self._expression(expression, cell)

    def _area(self, item: Token | Call, cell: Address) -> Area | None:
        """The cells that a reference, or the spill that it starts, stands for."""
        scope = self._calculation.scope
        if isinstance(item, Call):
            is_spill = bare_name(item) == "ANCHORARRAY" and [*map(len, item.args)] == [1]
            anchor = self._area(item.args[0][0], cell) if is_spill else None
            return self._calculation.arrays.get(anchor.corner) if anchor else None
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
            return numbers.significant(value, self._lang, digits, group="")
        if isinstance(value, str):
            return f'"{value[:_LONGEST_TEXT]}{"…" * (len(value) > _LONGEST_TEXT)}"'
        return value.code if value else say(msg("blank"), self._lang)
