"""What the rows above a header say for the whole table, as "rolling: ball" does."""

import re
from collections.abc import Iterator
from itertools import pairwise
from typing import Any

from xlsizer.catalog.guides.models import SHARE_FIELDS
from xlsizer.catalog.own.cells import read_cell
from xlsizer.catalog.own.findings import Finding
from xlsizer.catalog.own.headings import Headings
from xlsizer.tabular import CellProblem, Table, TableRow
from xlsizer.tabular.grid import Line, names_in
from xlsizer.tabular.table import table_name
from xlsizer.words import msg

_REQUIRED = {"rolling", "basis_km"}
_SHARED = {
    *_REQUIRED,
    *("maker", "edition", "load_rule", "decimal_mark", "motor_type", "max_dn"),
    *SHARE_FIELDS,
    "pull_lateral_factor",
}
_PARTING = re.compile(r"[:=;]|, ")
_TWICE = msg("it is given twice above the header, with different values.")


def _pairs(line: Line) -> Iterator[tuple[str, str]]:
    pieces = (piece.strip("# ") for text in names_in(line) for piece in _PARTING.split(text))
    return pairwise(filter(None, pieces))


def settings_of(
    table: Table, headings: Headings, columns: set[str]
) -> tuple[dict[str, Any], dict[str, Finding]]:
    """The values for the cells that a row leaves empty, and the settings that cannot be read."""
    source = table_name(table.path, table.sheet)
    values: dict[str, Any] = {}
    faults: dict[str, Finding] = {}
    for line in table.above:
        for name, text in _pairs(line):
            header = headings.header_of(name)
            if header is None or (field := header.column.field) not in _SHARED:
                continue
            row = TableRow(line.number, source, "", {name: text}, {})
            try:
                value = read_cell(row, name, header)
                if values.setdefault(field, value) != value:
                    raise CellProblem(row.place, name, _TWICE)
            except CellProblem as error:
                faults[field] = Finding((table.path,), row.place, error.cause, name)
    if columns >= _REQUIRED and not _REQUIRED & values.keys():
        # Such a table needs no settings, and the maker in its title never renamed its parts.
        values.pop("maker", None)
    usable = {f: value for f, value in values.items() if value is not None and f not in faults}
    return usable, faults
