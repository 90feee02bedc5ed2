"""From one cell of an own catalogue to the value of a field."""

import re
from collections.abc import Mapping

from xlsizer.catalog.own.headings import TWO_UNITS, Header
from xlsizer.catalog.own.quantities import Quantity, Words, either, squeezed
from xlsizer.tabular import CellProblem, TableRow
from xlsizer.tabular.numbers import readings, split_unit
from xlsizer.words import msg

_NO_FIGURE = re.compile(r"[-\u2010-\u2015\u2212]*")
_SUM = ("sum", "somma", "radial+lateral", "radiale+laterale")
_LARGER_PLUS = re.compile(r"(?:larger|max|maggiore)\+(0\.\d{1,4})[*x×·]?(?:smaller|min|minore)?")
_MAX_TEXT = 200


def read_cell(row: TableRow, name: str, header: Header) -> float | str | bool | None:
    """The value in our units; None for an empty cell or a dash."""
    text, column = row.text(name), header.column
    if _NO_FIGURE.fullmatch(text):
        return None
    if isinstance(column.kind, Quantity):
        return _quantity(row, name, header.unit, column.kind)
    if isinstance(column.kind, Mapping):
        return _word(row, name, column.kind)
    if column.field == "load_rule":
        return _load_rule(row, name)
    return text if column.field.endswith("_curve") else text[:_MAX_TEXT]


def is_ambiguous(row: TableRow, name: str) -> bool:
    return len(set(readings(split_unit(row.as_written(name))[0]).values())) > 1


def _quantity(row: TableRow, name: str, unit: str, quantity: Quantity) -> float:
    value = row.value(name)
    text, units = row.as_written(name)[:40], quantity.listed
    if isinstance(value, str):
        digits, written_unit = split_unit(value)
        # "%" or "°" would squeeze to no unit at all.
        unit = squeezed(written_unit) or written_unit
        value = readings(digits).get(".")
    if not isinstance(value, float):
        cause = msg("{text!r} is not a number.", text=text)
    elif unit in quantity.factors:
        return float(f"{value * quantity.factors[unit]:.12g}")
    elif unit == TWO_UNITS:
        cause = msg("the rows of the header give two different units; keep one.")
    elif unit:
        cause = msg("{text!r} is not a number with {units}.", text=text, units=units)
    else:
        cause = msg("the header gives no unit; add {units} to it.", units=units)
    raise CellProblem(row.place, name, cause)


def must_be(rule: str, text: str) -> str:
    return msg("it must be {rule}, not {text}.", rule=rule, text=text)


def _word(row: TableRow, name: str, words: Words) -> str | bool:
    text = row.text(name)
    for value, spellings in words.items():
        if text == value or squeezed(text) in spellings.split():
            return value
    listed = either(*(spellings.split()[0] for spellings in words.values()))
    raise CellProblem(row.place, name, must_be(listed, repr(text[:40])))


def _load_rule(row: TableRow, name: str) -> str:
    text = row.text(name)
    rule = text.casefold().replace(" ", "").replace(",", ".")
    if rule in _SUM:
        return "sum"
    if (match := _LARGER_PLUS.fullmatch(rule)) and float(match[1]):
        return f"larger+{float(match[1]):g}"
    rules = msg("sum, or larger+0.5 with any share between 0 and 1")
    raise CellProblem(row.place, name, must_be(rules, repr(text[:40])))
