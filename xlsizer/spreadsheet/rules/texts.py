"""The common text functions. The engine's differ at a text's end and beyond A to Z."""

from collections.abc import Callable

from xlsizer.functions.cells import Cell, Grid, Value
from xlsizer.spreadsheet.rules.scalars import VALUE, as_number, untested


def _countable(text: str) -> str:
    """Excel counts a character such as an emoji as two."""
    if max(text, default="") > "\uffff":
        raise untested()
    return text


def _replace(text: str, start: float, count: float, new: str | None) -> Cell:
    if start < 1 or count < 0:
        return VALUE
    return _countable(text)[: int(start) - 1] + (new or "") + text[int(start) - 1 + int(count) :]


def _mid(text: str, start: float, count: float) -> Cell:
    return VALUE if start < 1 or count < 0 else _countable(text)[int(start) - 1 :][: int(count)]


def _right(text: str, count: float = 1) -> Cell:
    return _mid(text, max(len(text) - int(count), 0) + 1, count)


def _find(wanted: str, text: str, start: float = 1) -> Cell:
    place = _countable(text).find(wanted, int(start) - 1) if start >= 1 else -1
    return VALUE if place < 0 else place + 1.0


def _concat(*grids: Grid | None) -> str:
    return "".join(str(text) for grid in grids for row in grid or () for text in row)


def _upper(text: str) -> str:
    return "".join(letter if len(letter.upper()) > 1 else letter.upper() for letter in text)


TEXTS: dict[str, Callable[..., Value]] = {
    "CONCAT": _concat,
    "CONCATENATE": lambda *texts: "".join(filter(None, texts)),
    "EXACT": lambda first, second: first == second,
    "FIND": _find,
    "LEFT": lambda text, count=1: _mid(text, 1, count),
    "LEN": lambda text: float(len(_countable(text))),
    "LOWER": str.lower,
    "MID": _mid,
    "PROPER": str.title,
    "REPLACE": _replace,
    "RIGHT": _right,
    "TRIM": lambda text: " ".join(filter(None, text.split(" "))),
    "UPPER": _upper,
    "VALUE": lambda value: VALUE if isinstance(value, bool) else as_number(value),
}
