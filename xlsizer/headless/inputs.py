"""Values typed on a command line or in a case file, as the contents of a workbook's input cells."""

import operator
import re
from collections.abc import Iterable, Mapping
from typing import TypeAlias

from xlsizer.catalog.codes import normalise
from xlsizer.conventions import AUTO, INPUT_PREFIX, LIST_VALUES_SUFFIX
from xlsizer.errors import OutOfRange, WrongType, nearest
from xlsizer.functions.cells import Cell, Grid, Value, as_grid
from xlsizer.functions.units import parse_quantity, unit_of_name
from xlsizer.spreadsheet.addresses import Address, Area, CellIndex, full_name
from xlsizer.spreadsheet.formulas.scope import fixed_area
from xlsizer.spreadsheet.labels import plain
from xlsizer.spreadsheet.workbook import MAX_TEXT, Validation, Workbook

Assignments: TypeAlias = Mapping[str, Value] | Iterable[str]
"""Values by name, or texts of the form ``name=value``."""

MAX_INPUT_CELLS = 100_000
_BOOLEANS = {"true": True, "false": False, "vero": True, "falso": False}
_PART_CODE = re.compile(r"[A-Za-z].*\d.*")
_NUMBER_SIGNS = re.compile(r"[+-]?[\d.,\s]+%?")
_PADDED_CODE = re.compile(r"0\d+")
_ARRAY_ITEM = re.compile(r'\s*(?:"((?:[^"]|"")*)"|([^,;"]*?))\s*([,;]|$)')
_BOUNDS = {
    "between": ((operator.ge, "at least"), (operator.le, "at most")),
    "greaterThan": ((operator.gt, "over"),),
    "greaterThanOrEqual": ((operator.ge, "at least"),),
    "lessThan": ((operator.lt, "under"),),
    "lessThanOrEqual": ((operator.le, "at most"),),
    "equal": ((operator.eq, "equal to"),),
    "notEqual": ((operator.ne, "other than"),),
}


def input_cells(book: Workbook, assignments: Assignments) -> dict[Address, Cell]:
    """The cells that the assignments fill. Raises a SizingError that names the one at fault."""
    pairs = assignments.items() if isinstance(assignments, Mapping) else map(_split, assignments)
    cells: dict[Address, Cell] = {}
    for name, value in pairs:
        target = Input(book, name)
        if target.area.corner in cells:
            raise WrongType(f"{target.name} is set twice.")
        cells |= target.cells(value)
    return cells


def _split(assignment: str) -> tuple[str, str]:
    name, sign, value = assignment.partition("=")
    if not sign:
        raise WrongType(f"{assignment!r} must have the form name=value.")
    return name, value


class Input:
    """A named cell or range, or an address such as ``Axis!B2``, that holds no formula."""

    def __init__(self, book: Workbook, name: str) -> None:
        self._book = book
        self.name, self.area = _locate(book, name.strip())
        self._unit = unit_of_name(self.name.rpartition("!")[2]) if self.name in book.names else ""
        if book.is_frozen:
            raise WrongType(f"{book.name} is a frozen copy: its results cannot follow {self.name}.")
        if self.area.size > MAX_INPUT_CELLS:
            raise OutOfRange(f"{self.name} is over the limit of {MAX_INPUT_CELLS:,} cells.")
        self._rows = visible_rows(book, self.area)
        if not self._rows:
            raise WrongType(f"{self.name} is hidden under a merged cell.")
        self._rules = [r for r in book.validations if any(map(self.area.overlaps, r.areas))]
        self._lists = {rule: self._choices(rule) for rule in self._rules}
        for table in book.tables:
            heading = table.area._replace(bottom=table.area.top)
            if table.header_rows and self.area.overlaps(heading):
                raise WrongType(f"{self.name} is no input: it is a heading of {table.name}.")
        filled = book.array_cells()
        for cell in self.area.cells():
            if cell in book.formulas or cell in filled:
                raise WrongType(f"{self.name} is no input: a formula fills {full_name(cell)}.")

    @property
    def is_one_cell(self) -> bool:
        return len(self._rows) == len(self._rows[0]) == 1

    @property
    def holds_text(self) -> bool:
        """Whether a value such as 007 is to stay as it was typed."""
        book, cell = self._book, self.area.corner
        is_text = isinstance(book.stored.get(cell), str) or cell in book.text_cells
        return is_text and not self._unit and self.is_one_cell and not self._takes_auto(cell)

    def _takes_auto(self, address: Address) -> bool:
        rules = (rule for rule in self._rules_at(address) if rule.kind == "custom")
        return any(f'"{AUTO}"' in formula for rule in rules for formula in rule.formulas)

    def cells(self, value: Value) -> dict[Address, Cell]:
        """Every cell of the input; those that the value does not reach are cleared."""
        rows = self._rows
        if not self.is_one_cell and isinstance(value, str) and value.strip():
            value = self._array(value.strip())
        grid = as_grid(value)
        if len(grid) > len(rows) or any(len(a) > len(b) for a, b in zip(grid, rows, strict=False)):
            raise OutOfRange(f"{self.name} has room for {len(rows)} x {len(rows[0])} values.")
        cells: dict[Address, Cell] = {cell: None for row in rows for cell in row}
        for addresses, row in zip(rows, grid, strict=False):
            for address, item in zip(addresses, row, strict=False):
                cells[address] = self._allowed(address, self._converted(address, item))
        return cells

    def _array(self, text: str) -> Grid:
        if not (text.startswith("{") and text.endswith("}")) or _ARRAY_ITEM.sub("", text[1:-1]):
            raise WrongType(f'{self.name} is a range; write its rows as {{1,2,"a";3,4,"b"}}.')
        grid: Grid = [[]]
        for match in _ARRAY_ITEM.finditer(text[1:-1]):
            grid[-1].append(match[2] if match[1] is None else "'" + match[1].replace('""', '"'))
            if not match[3]:
                break
            if match[3] == ";":
                grid.append([])
        return grid

    def _converted(self, address: Address, value: Cell) -> Cell:
        if not isinstance(value, str):
            return float(value) if type(value) is int else value
        if len(value) > MAX_TEXT:
            raise OutOfRange(f"{self.name} is longer than the {MAX_TEXT:,} characters of a cell.")
        text, old = value.strip(), self._book.stored.get(address)
        if not text:
            return None
        if text.lower() == AUTO and self._takes_auto(address):
            return AUTO
        if text.startswith("'"):
            return text[1:]
        if self.holds_text or (old is None and not self._unit and _PADDED_CODE.fullmatch(text)):
            return text
        if text.lower() in _BOOLEANS and not self._unit and type(old) is not float:
            return _BOOLEANS[text.lower()]
        if isinstance(old, bool):
            raise WrongType(f"{self.name} must be TRUE or FALSE, not {text!r}.")
        try:
            number = parse_quantity(text, self._unit, self.name)
        except WrongType:
            # Text in a number's place would pass `x < limit` and drop out of a SUM.
            wants_number = self._unit or isinstance(old, float) or _NUMBER_SIGNS.fullmatch(text)
            is_part_code = not self._unit and _PART_CODE.fullmatch(text)
            has_list = any(self._lists[rule] for rule in self._rules_at(address))
            if self._takes_auto(address) or (wants_number and not is_part_code and not has_list):
                raise
            return text
        if abs(number) == float("inf"):
            raise OutOfRange(f"{self.name} is too large for a cell.")
        return number

    def _rules_at(self, address: Address) -> list[Validation]:
        cell = Area.at(address)
        return [rule for rule in self._rules if any(map(cell.overlaps, rule.areas))]

    def _allowed(self, address: Address, value: Cell) -> Cell:
        """Hold the value to the cell's data validation, as typing it in would."""
        for rule in self._rules_at(address) if value is not None else ():
            if choices := self._lists[rule]:
                return self._chosen(self._label_for(value, rule, choices), choices)
            if rule.kind in ("decimal", "whole"):
                self._check_number(value, rule)
        return value

    def _choices(self, rule: Validation) -> list[Cell]:
        if rule.kind != "list" or not rule.formulas:
            return []
        book, source = self._book, rule.formulas[0].removeprefix("=")
        if source.startswith('"'):
            items = (item.strip() for item in source[1:-1].replace('""', '"').split(","))
            return [_listed(item) for item in items]
        area = book.names.get(source) or fixed_area(source, book.sheets, self.area.sheet)
        if area is None or area.size > MAX_INPUT_CELLS:
            return []
        # A computed list may change with the other inputs, so it cannot be judged here.
        if any(cell in book.formulas for cell in area.cells()):
            return []
        return [book.stored[cell] for cell in area.cells() if cell in book.stored]

    def _label_for(self, value: Cell, rule: Validation, choices: list[Cell]) -> Cell:
        """A template's drop-down also takes the other language's label, or the value behind it."""
        area = self._book.names.get(rule.formulas[0].removeprefix("=") + LIST_VALUES_SUFFIX)
        if area is None or area.size > MAX_INPUT_CELLS:
            return value
        pairs = ([plain(self._book.stored.get(cell)) for cell in row] for row in area.rows())
        meanings = {pair[0].upper(): pair[-1] for pair in pairs}
        meant = meanings.get(plain(value).upper())
        return next(
            (c for c in choices if meant and meanings.get(plain(c).upper()) == meant), value
        )

    def _chosen(self, value: Cell, choices: list[Cell]) -> Cell:
        by_text = {plain(choice): choice for choice in choices}
        for fold in (str, str.upper, normalise):
            matches = [text for text in by_text if fold(text) == fold(plain(value))]
            if len(matches) == 1:
                return by_text[matches[0]]
        options = list(by_text) if len(by_text) <= 12 else [*nearest(plain(value), by_text), "…"]
        raise OutOfRange(f"{self.name} must be one of {', '.join(options)}; not {plain(value)}.")

    def _check_number(self, value: Cell, rule: Validation) -> None:
        if not isinstance(value, float) or (rule.kind == "whole" and not value.is_integer()):
            kind = "a whole number" if rule.kind == "whole" else "a number"
            raise WrongType(f"{self.name} must be {kind}, not {plain(value)}.")
        for (holds, words), text in zip(
            _BOUNDS.get(rule.operator, ()), rule.formulas, strict=False
        ):
            limit = _listed(text)
            if isinstance(limit, float) and not holds(value, limit):
                raise OutOfRange(f"{self.name} must be {words} {limit:g}, not {value:g}.")


def visible_rows(book: Workbook, area: Area) -> list[list[Address]]:
    """A merged cell takes one value, in its first cell."""
    merged = [other for other in book.merged if other.overlaps(area)]
    inside = CellIndex(area.cells())
    covered = {cell for other in merged for cell in inside.within(other) if cell != other.corner}
    rows = ([cell for cell in row if cell not in covered] for row in area.rows())
    return [row for row in rows if row]


def _listed(text: str) -> Cell:
    if re.fullmatch(r"-?(0|[1-9]\d*)(\.\d+)?([eE][+-]?\d+)?", text):
        return float(text)
    return {"TRUE": True, "FALSE": False}.get(text.upper(), text)


def _locate(book: Workbook, name: str) -> tuple[str, Area]:
    by_folded = {known.lower(): known for known in book.names}
    if known := by_folded.get(name.lower()):
        return known, book.names[known]
    # An address needs its sheet: a mistyped name such as fw2 or P1 is an address too.
    sheet, _, cells = name.rpartition("!")
    if area := fixed_area(name, book.sheets) or fixed_area(cells, book.sheets, sheet):
        return name, area
    candidates = book.named(INPUT_PREFIX) or book.names
    hint = f"give a cell as {full_name((book.sheets[0], 2, 2))}"
    if candidates:
        hint = f"the nearest names are {', '.join(nearest(name, candidates))}; or {hint}"
    raise WrongType(f"{book.name} has no input {name!r}; {hint}.")
