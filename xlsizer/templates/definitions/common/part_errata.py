"""The errata of the block that a sheet's user has chosen, in a table that can be translated."""

from collections.abc import Sequence

from xlsizer.catalog.guides.lookup import builtin_blocks
from xlsizer.catalog.guides.models import MOMENT_FIELDS
from xlsizer.templates import Check, Column, ResultTable
from xlsizer.words import msg

FORCE_RATINGS = ("c_n", "c0_n")
ALL_RATINGS = (*FORCE_RATINGS, *MOMENT_FIELDS)


def part_errata(fields: Sequence[str]) -> ResultTable:
    """The errata on some figures of `part`, with room for the block that has most."""
    counts = (
        sum(not set(fields).isdisjoint(erratum.fields) for erratum in block.errata)
        for block in builtin_blocks().values()
    )
    title = msg("Errata of this block")
    if set(fields) <= set(ALL_RATINGS):
        title = msg("Errata of the ratings")
    headers = (
        ("field", title, 3),
        ("printed", msg("Printed"), 2),
        ("used", msg("Used here"), 2),
        ("why", msg("Why"), 5),
    )
    return ResultTable(
        "part_errata",
        f'PART_ERRATA(part, "{",".join(fields)}")',
        [Column(name, label, text=True, span=span, lines=2) for name, label, span in headers],
        rows=max(1, *counts),
    )


NO_ERRATA = Check(
    "errata",
    msg("Ratings as printed"),
    'part_errata.field[1] = "none"',
    note=msg("If not, see the errata below and confirm with the maker."),
    otherwise="WARN",
)
