"""A part's errata as a table."""

import re
from collections.abc import Iterable

from xlsizer.catalog import parts
from xlsizer.catalog.errata import Erratum, read_errata
from xlsizer.catalog.makers import makers
from xlsizer.errors import NotAvailable, nearest
from xlsizer.functions.arguments import LANGUAGE, Text
from xlsizer.functions.registry import worksheet_function
from xlsizer.words import msg


def _fields_with_errata() -> set[str]:
    """Some are figures of a maker's other tables, such as a tolerance."""
    return {name for maker in makers() for row in read_errata(maker.folder) for name in row.fields}


def errata_rows(errata: Iterable[Erratum]) -> list[list[str]]:
    rows = [[row.subject, row.printed, row.used, row.why] for row in errata]
    return rows or [["none", "", "", ""]]


@worksheet_function(
    category="Catalogue",
    args=[
        Text("part", "A block, slider, unit, screw or line shaft, or an order code."),
        Text("fields", 'Only errata on these figures, such as "c_n, c0_n".', default=None),
        LANGUAGE,
    ],
    result='One row an erratum, no header: field, printed, used, why. Or one row: "none".',
    source="The part's catalogue",
    example=("SLA55", "c_n, c0_n"),
    returns_table=True,
)
def part_errata(part: str, fields: str | None) -> object:
    """Where a part's figures depart from the catalogue's print, and why."""
    data = parts.part_data(part)
    wanted = set(re.findall(r"[^,;\s]+", (fields or "").casefold()))
    # A misspelt field must not read as a figure without errata.
    known = {*data.fields, *_fields_with_errata()}
    if unknown := sorted(wanted - known):
        closest = ", ".join(nearest(unknown[0], known))
        raise NotAvailable(
            msg(
                "fields has {name}; the nearest figures are {closest}.",
                name=repr(unknown[0][:40]),
                closest=closest,
            )
        )
    return errata_rows(row for row in data.errata if not wanted or wanted.intersection(row.fields))
