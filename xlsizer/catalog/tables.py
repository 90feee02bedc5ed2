"""Reading the shipped CSV tables into validated rows."""

import csv
import re
from functools import cache
from pathlib import Path
from typing import TypeVar

from pydantic import BaseModel, ConfigDict, ValidationError

from xlsizer.errors import FileProblem
from xlsizer.mechanics.constants import N_PER_KGF
from xlsizer.words import msg, verbatim

# Tables keep the maker's printed unit; a column's ending says which, and the models are in SI.
PRINTED_UNITS = {
    "kn": ("n", 1000.0),
    "kgf": ("n", N_PER_KGF),
    "knm": ("nm", 1000.0),
    "kgfm": ("nm", N_PER_KGF),
}

WORDED_COLUMNS = ("why", "printed", "used", "description", "title", "edition", "source")
"""Their cells can hold words, and are then messages."""

_WORD = re.compile(r"\b(?!(?:mm|cm|km|kgf?|rpm|[AM][xyz])\b)[A-Za-z][a-z]+\b")
_DECIMAL = re.compile(r"(?<![\w.])\d+\.(\d+)(?![\w.])")


def has_words(text: str) -> bool:
    """
    >>> has_words("330 N·m (detail)"), has_words("0.25 kg"), has_words("NISE, 3.2.1")
    (True, False, False)
    """
    return _WORD.search(text) is not None


def worded(text: str) -> str:
    """A cell as a message, if it has words."""
    return msg(text) if has_words(text) else text


def _with_decimal_marks(text: str) -> str:
    """Bare figures, such as "0.25 kg", as a message that takes the language's decimal mark."""
    values: dict[str, float] = {}

    def field(number: re.Match[str]) -> str:
        values[name := f"n{len(values)}"] = float(number[0])
        return f"{{{name}:.{len(number[1])}f}}"

    pattern = _DECIMAL.sub(field, text.replace("{", "{{").replace("}", "}}"))
    return verbatim(pattern, **values) if values else text


@cache
def _sayable(column: str, text: str) -> str:
    is_figure = column in ("printed", "used") and not has_words(text)
    return _with_decimal_marks(text) if is_figure else worded(text)


class Row(BaseModel):
    """One row of a catalogue table."""

    model_config = ConfigDict(frozen=True, extra="forbid", allow_inf_nan=False, defer_build=True)


RowType = TypeVar("RowType", bound=Row)


def _in_si(column: str, text: str) -> tuple[str, str | float]:
    stem, _, ending = column.rpartition("_")
    if ending not in PRINTED_UNITS:
        return column, text
    unit, factor = PRINTED_UNITS[ending]
    # Rounding drops the binary noise of, say, 8.61 x 1000.
    return f"{stem}_{unit}", round(float(text) * factor, 8)


def read_records(path: Path) -> list[dict[str, str | float]]:
    """Each row's filled cells by column name, with forces in N and moments in N·m."""
    with path.open(encoding="utf-8-sig", newline="") as stream:
        reader = csv.DictReader(stream)
        try:
            return [
                dict(_in_si(column, text) for column, text in row.items() if text != "")
                for row in reader
            ]
        except (AttributeError, TypeError, ValueError) as error:
            raise FileProblem(
                msg(
                    "{path}, row {row} cannot be read: {error}.",
                    path=str(path),
                    row=reader.line_num,
                    error=str(error),
                )
            ) from error


def validated(model: type[RowType], record: object, path: Path, row_number: int) -> RowType:
    """One record as a model; a fault is named by file, row and column."""
    try:
        row = model.model_validate(record)
    except ValidationError as error:
        fault = error.errors()[0]
        column = ".".join(str(part) for part in fault["loc"])
        raise FileProblem(
            msg(
                "{path}, row {row}, column {column}: {fault}.",
                path=str(path),
                row=row_number,
                column=column,
                fault=fault["msg"],
            )
        ) from error
    # Validation makes plain text of a message, so the messages go in after it.
    texts = ((column, getattr(row, column)) for column in _worded_fields(model))
    return row.model_copy(update={c: _sayable(c, text) for c, text in texts if text})


@cache
def _worded_fields(model: type[Row]) -> tuple[str, ...]:
    return tuple(n for n in model.model_fields if n in WORDED_COLUMNS or n.endswith("_source"))


def read_rows(path: Path, model: type[RowType]) -> tuple[RowType, ...]:
    """A whole table; an empty cell leaves its field at the default."""
    records = enumerate(read_records(path), start=2)
    return tuple(validated(model, record, path, number) for number, record in records)


def optional_rows(folder: Path | None, name: str, model: type[RowType]) -> tuple[RowType, ...]:
    """A maker's table; empty if it prints none, as for users' own makers."""
    path = folder / f"{name}.csv" if folder else None
    return read_rows(path, model) if path and path.exists() else ()
