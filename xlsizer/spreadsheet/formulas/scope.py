"""What the words of a formula refer to: sheets, names, tables and linked files."""

import re
from collections.abc import Iterable, Mapping, Sequence
from itertools import chain
from typing import NamedTuple
from urllib.parse import unquote

from xlsizer.functions.function import Function
from xlsizer.functions.registry import find_function
from xlsizer.spreadsheet.addresses import MAX_COLUMNS, MAX_ROWS, Address, Area
from xlsizer.spreadsheet.formulas.builtins import BUILTINS
from xlsizer.spreadsheet.formulas.syntax import Call, Token, Unsupported, corners, tokens
from xlsizer.spreadsheet.workbook import DefinedName, Table, Workbook
from xlsizer.words import msg

_ADD_IN_FILE = re.compile(r"(?:.*[\\/])?xlsizer(?: \(\d+\))?\.xlam?", re.IGNORECASE)
_TABLE_ITEM = re.compile(r"\[((?:'.|[^\[\]'])*)\]")


class Reference(NamedTuple):
    """A range in a formula. A row that moves with the formula is held as a distance from it."""

    area: Area
    top_moves: bool = False
    bottom_moves: bool = False

    def at(self, row: int) -> Area:
        sheet, top, left, bottom, right = self.area
        top, bottom = top + row * self.top_moves, bottom + row * self.bottom_moves
        return Area(sheet, min(top, bottom), left, max(top, bottom), right)

    def is_upright(self, row: int) -> bool:
        """Whether its top is still on top; the engine cannot load a range such as A9:A$5."""
        return self.area.top + row * self.top_moves <= self.area.bottom + row * self.bottom_moves

    @property
    def is_one_cell(self) -> bool:
        area = self.area
        return area.height == area.width == 1 and self.top_moves == self.bottom_moves


def range_reference(text: str, sheet: str, row: int) -> Reference:
    ends = corners(text)
    # In A$1:A1 it is the moving end that becomes the bottom when the formula is copied down.
    first, last = sorted((ends[0], ends[-1]), key=lambda end: (end.row, not end.row_is_fixed))
    if last.row > MAX_ROWS:
        raise Unsupported(
            msg("The formula refers to {text}, which is outside the sheet.", text=text)
        )
    top_moves, bottom_moves = (end.row > 0 and not end.row_is_fixed for end in (first, last))
    left, right = sorted((first.column or 1, last.column or MAX_COLUMNS))
    top = (first.row or 1) - row * top_moves
    bottom = (last.row or MAX_ROWS) - row * bottom_moves
    return Reference(Area(sheet, top, left, bottom, right), top_moves, bottom_moves)


def fixed_area(text: str, sheets: Sequence[str], default_sheet: str = "") -> Area | None:
    """The rectangle that `text` is, if it is just one range on one of the sheets."""
    try:
        (token,) = tokens(text)
        sheet = _find(token.prefix or default_sheet, sheets)
        if token.kind == "range" and sheet:
            return range_reference(token.text, sheet, 0).area
    except (Unsupported, ValueError):
        pass
    return None


def is_our_add_in(file: str) -> bool:
    return bool(_ADD_IN_FILE.fullmatch(unquote(file)))


def _find(wanted: str, names: Iterable[str]) -> str | None:
    return next((name for name in names if name.lower() == wanted.lower()), None)


class Scope:
    """Everything outside a formula's own text that decides what it means.

    Equal scopes translate a formula alike, so workbooks from one template share the work.
    """

    def __init__(
        self, book: Workbook, spills: Mapping[Address, Area], constants: Iterable[Address]
    ) -> None:
        self.sheets = book.sheets
        self.arrays = {a: f.area for a, f in book.formulas.items() if f.area} | dict(spills)
        self.sheets_with_hidden_rows = book.sheets_with_hidden_rows
        self.is_localized = book.is_localized
        self.last_rows = dict.fromkeys(book.sheets, 1)
        self.last_columns = dict.fromkeys(book.sheets, 1)
        ends = [(area.sheet, area.bottom, area.right) for area in self.arrays.values()]
        for sheet, row, column in chain(constants, book.formulas, ends):
            if row > self.last_rows[sheet]:
                self.last_rows[sheet] = row
            if column > self.last_columns[sheet]:
                self.last_columns[sheet] = column
        self._links = book.links
        self._names = {(item.name.lower(), item.sheet): item for item in book.defined_names}
        self._tables = {table.name.lower(): table for table in book.tables}
        self._key = (
            tuple(self.last_rows.items()),
            tuple(self.last_columns.values()),
            tuple(self.arrays.values()),
            frozenset(book.sheets_with_hidden_rows),
            book.is_localized,
            tuple(book.links),
            tuple(book.defined_names),
            tuple(book.tables),
        )

    def __hash__(self) -> int:
        return hash(self._key)

    def __eq__(self, other: object) -> bool:
        return isinstance(other, Scope) and self._key == other._key

    def sheets_of(self, prefix: str | None, own_sheet: str) -> list[str]:
        """The sheet that a prefix names, or all those from one to another: ``Jan:Dec!``."""
        if prefix is None or prefix == "[0]":
            return [own_sheet]
        prefix = prefix.removeprefix("[0]")
        ends = [_find(name, self.sheets) for name in prefix.split(":")]
        if not all(ends):
            if re.search(r"\[|\.xl\w+$", prefix):
                raise Unsupported(
                    msg("The formula reads another workbook, {file}.", file=self._file(prefix))
                )
            raise Unsupported(
                msg(
                    "The formula refers to a sheet {name} that the workbook does not have.",
                    name=repr(prefix),
                )
            )
        places = [self.sheets.index(name) for name in ends if name]
        return self.sheets[min(places) : max(places) + 1]

    def definition(self, token: Token, own_sheet: str) -> DefinedName | None:
        sheet, name = self.sheets_of(token.prefix, own_sheet)[0], token.text.lower()
        local = None if token.prefix == "[0]" else self._names.get((name, sheet))
        return local or self._names.get((name, None))

    def function(self, call: Call) -> Function | None:
        """Our function, in any of its stored forms. None for a bare name that is not ours."""
        name = call.name.upper().removeprefix("_XLUDF.")
        if call.prefix is None:
            if (name.lower(), None) in self._names:
                raise Unsupported(
                    msg(
                        "The formula calls {name}, which the workbook itself defines.",
                        name=call.name,
                    )
                )
            is_builtin = name in BUILTINS or name.startswith("_XLFN.")
            return None if is_builtin else find_function(name)
        file = self._file(call.prefix)
        if call.prefix != "[0]" and not is_our_add_in(file):
            if file in ("", call.prefix) and call.prefix.startswith("["):
                raise Unsupported(
                    msg(
                        "The formula calls {name} through a link that the workbook has lost.",
                        name=call.name,
                    )
                )
            raise Unsupported(
                msg(
                    "The formula calls {name} of another add-in, {file}.", name=call.name, file=file
                )
            )
        function = find_function(name.rpartition(".")[2])
        if function is None:
            raise Unsupported(
                msg(
                    "The formula calls {name}, which this version of xlsizer does not have.",
                    name=call.name,
                )
            )
        return function

    def _file(self, prefix: str) -> str:
        link = re.match(r"\[(\d{1,6})\]", prefix)
        if link and 0 < int(link[1]) <= len(self._links):
            prefix = self._links[int(link[1]) - 1]
        return re.split(r"[\\/]", unquote(prefix))[-1]

    def is_table(self, name: str) -> bool:
        return name.lower() in self._tables

    def table_reference(self, text: str) -> Reference:
        """The range of ``Loads[[#This Row],[Fz]]`` and its kin."""
        name, bracket, rest = text.partition("[")
        table = self._tables.get(name.lower())
        if table is None:
            raise Unsupported(
                msg(
                    "The formula refers to {text}, which is in no table of the workbook.", text=text
                )
            )
        items = _TABLE_ITEM.findall(bracket + rest.removeprefix("@"))
        parts = {item.strip().lower() for item in items if item.strip().startswith("#")}
        columns = [_column(table, item) for item in items if item and item.strip()[:1] != "#"]
        area = table.area
        if columns:
            area = area._replace(left=min(columns), right=max(columns))
        if "#this row" in parts or rest.startswith("@"):
            return Reference(area._replace(top=0, bottom=0), top_moves=True, bottom_moves=True)
        first, last = area.top + table.header_rows, area.bottom - table.totals_rows
        spans = {
            "#all": (area.top, area.bottom),
            "#headers": (area.top, first - 1),
            "#data": (first, last),
            "#totals": (last + 1, area.bottom),
        }
        chosen = [spans.get(part, (1, 0)) for part in parts or {"#data"}]
        top, bottom = min(top for top, _ in chosen), max(bottom for _, bottom in chosen)
        if top > bottom:
            raise Unsupported(
                msg("The formula refers to {text}, a part that the table does not have.", text=text)
            )
        return Reference(area._replace(top=top, bottom=bottom))


def _column(table: Table, written: str) -> int:
    name = _find(re.sub("'(.)", r"\1", written), table.columns)
    if name is None:
        raise Unsupported(
            msg(
                "The formula refers to a column {name} that {table} does not have.",
                name=repr(written),
                table=table.name,
            )
        )
    return table.area.left + table.columns.index(name)
