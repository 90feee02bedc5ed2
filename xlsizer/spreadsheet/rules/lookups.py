"""The look-up functions. The engine's stop at a blank or a heading, and hide errors."""

from bisect import bisect_right
from collections.abc import Callable
from functools import cmp_to_key

from xlsizer.functions.cells import Cell, CellError, Value
from xlsizer.spreadsheet.formulas.syntax import Unsupported
from xlsizer.spreadsheet.rules.blocks import Block, Line, compare, key_of
from xlsizer.spreadsheet.rules.scalars import NA, REF, VALUE, has_wildcards, untested
from xlsizer.words import msg

_LONGEST_KEY = 255
Place = int | CellError


def _exact(key: Cell, line: Line) -> Place:
    if key is None:
        if (float, 0.0) in line.places or (str, "") in line.places:
            raise untested()
        return NA
    if isinstance(key, str) and len(key) > _LONGEST_KEY:
        return VALUE
    places = line.like(str(key)) if has_wildcards(key) else line.places.get(key_of(key))
    return places[0] if places else NA


def _last_before(key: Cell, line: Line, direction: int) -> Place:
    """Excel halves the list, passing over cells of other types.

    Wherever it cuts, it ends at the same cell only if the list is in order around the key.
    """
    if has_wildcards(key):
        raise untested()
    kind, wanted = key_of(0.0 if key is None else key)
    places, values, is_sorted = line.of_type(kind, direction)
    if is_sorted:
        count = bisect_right(values, 0, key=lambda value: compare(value, wanted) * direction)
    else:
        sides = [compare(value, wanted) * direction for value in values]
        count = sum(side <= 0 for side in sides)
        if sides != sorted(sides):
            raise _not_sorted()
    if count > 1 and values[count - 2] == wanted:
        equal = line.places[kind, wanted]
        if direction < 0 or equal[-1] - equal[0] >= len(equal):
            raise untested()
    return places[count - 1] if count else NA


def _not_sorted() -> Unsupported:
    return Unsupported(msg("The formula looks for the nearest value in a list that is not sorted."))


def _place(key: Cell, table: Block, direction: int, *, is_upright: bool) -> Place:
    if isinstance(key, CellError):
        return key
    line = table.edge(is_upright=is_upright)
    place = _last_before(key, line, direction) if direction else _exact(key, line)
    if table.height == table.width == 1:  # one value may be a cell, or no table at all
        only = table.at(0, 0)
        if isinstance(only, CellError) or (place is NA and isinstance(only, str | bool)):
            raise untested()
    return place


def match(key: Cell, table: Block, order: float | None = 1.0) -> Cell:
    if min(table.height, table.width) > 1:
        return key if isinstance(key, CellError) else NA
    direction = 0 if not order else 1 if order > 0 else -1
    place = _place(key, table, direction, is_upright=table.width == 1)
    return place if isinstance(place, CellError) else place + 1.0


def _table_lookup(*, is_upright: bool) -> Callable[..., Cell]:
    def look_up(key: Cell, table: Block, index: float | None, is_near: bool | None = True) -> Cell:
        place = _place(key, table, int(bool(is_near)), is_upright=is_upright)
        if isinstance(place, CellError):
            return place
        offset = int(index or 0) - 1
        if not 0 <= offset < (table.width if is_upright else table.height):
            return VALUE if offset < 0 else REF
        return table.at(place, offset) if is_upright else table.at(offset, place)

    return look_up


def lookup(key: Cell, table: Block, results: Block | None = None) -> Cell:
    is_upright = table.height >= table.width
    place = _place(key, table, 1, is_upright=is_upright)
    if isinstance(place, CellError):
        return place
    if results is None:
        return table.at(place, table.width - 1) if is_upright else table.at(table.height - 1, place)
    if min(results.height, results.width) > 1 or place >= results.height * results.width:
        raise untested()
    return results.at(place, 0) if results.width == 1 else results.at(0, place)


def _nearest(key: Cell, line: Line, direction: int) -> list[int]:
    """The places of the next smaller (-1) or larger (1) value, in a list of any order."""
    kind, wanted = key_of(key)
    alike = (value for other, value in line.places if other is kind)
    beyond = [value for value in alike if compare(value, wanted) * direction > 0]
    if beyond:
        return line.places[kind, (min if direction > 0 else max)(beyond, key=cmp_to_key(compare))]
    ranks = [float, str, bool, type(None), CellError][::direction]
    if any(ranks.index(other) > ranks.index(kind) for other, _ in line.places):
        raise untested()  # Excel may go on to values of another type
    return []


def _any_order(key: Cell, table: Block, mode: float | None, search: float | None) -> Place:
    if isinstance(key, CellError):
        return key
    if min(table.height, table.width) > 1:
        return VALUE
    line, mode = table.edge(is_upright=table.width == 1), mode or 0
    is_halved = search in (2, -2) and mode != 2
    if mode not in (-1, 0, 1, 2) or not (is_halved or search in (None, 1, -1)):
        raise untested()
    if key is None and (mode or search or len(line.cells) < line.length):
        raise untested()
    is_pattern = mode == 2 and isinstance(key, str)
    places = line.like(str(key)) if is_pattern else line.places.get(key_of(key), [])
    if not places and mode in (-1, 1):
        places = _nearest(key, line, int(mode))
    if is_halved:
        alike, _, is_sorted = line.of_type(type(key), 1 if search == 2 else -1)
        if not is_sorted or len(alike) < line.length or len(places) > 1:
            raise _not_sorted()
    return places[-1 if search == -1 else 0] if places else NA


def xmatch(key: Cell, table: Block, mode: float | None = 0, search: float | None = None) -> Cell:
    place = _any_order(key, table, mode, search)
    return place if isinstance(place, CellError) else place + 1.0


def xlookup(
    key: Cell,
    table: Block,
    results: Block,
    otherwise: Block | None = None,
    mode: float | None = 0,
    search: float | None = None,
) -> Value:
    is_upright = table.width == 1 and table.height == results.height
    if not is_upright and (table.height > 1 or table.width != results.width):
        return VALUE
    place = _any_order(key, table, mode, search)
    if isinstance(place, CellError):
        return otherwise.rows if otherwise and place is NA and place is not key else place
    if is_upright:
        return [[results.at(place, column) for column in range(results.width)]]
    return [[results.at(row, place)] for row in range(results.height)]


LOOKUPS: dict[str, Callable[..., Value]] = {
    "HLOOKUP": _table_lookup(is_upright=False),
    "LOOKUP": lookup,
    "MATCH": match,
    "VLOOKUP": _table_lookup(is_upright=True),
    "XLOOKUP": xlookup,
    "XMATCH": xmatch,
}
