"""A guide block on a sheet: how it is picked, and the errata of its figures."""

from collections.abc import Callable, Sequence

from xlsizer.catalog.guides.data import builtin_blocks
from xlsizer.catalog.guides.figure_names import FIGURE_NAMES, figures_of
from xlsizer.catalog.guides.models import MOMENT_FIELDS, Block
from xlsizer.mechanics.constants import N_PER_KGF
from xlsizer.templates import Column, Input, Options, ResultTable, Step, labelled, part_picker
from xlsizer.words import msg

_RATINGS = ("c_n", "c0_n", "length_mm", *MOMENT_FIELDS)


def blocks_where(wanted: Callable[[Block], bool] = bool) -> Options:
    blocks = filter(wanted, builtin_blocks().values())
    return part_picker((b.name, b.maker, b.series, b.size or "") for b in blocks)


def block_input(
    example: str,
    options: Options | None = None,
    c: str = "C",
    unit: str = "n",
    name: str = "part",
    data: str = "",
) -> Input:
    """The picker, with the steps ``c_<unit>``, ``c0_<unit>`` and ``basis_km`` beside it.

    `data` is a formula for a figure, with {} for its key, where the sheet has them all already.
    """
    rating = (data or f'PART_DATA({name}, "{{}}")').format
    in_unit = f" / {N_PER_KGF}" * (unit == "kgf")
    figures = (
        (f"c_{unit}", FIGURE_NAMES["c_n"], rating("c_n") + in_unit, c),
        (f"c0_{unit}", FIGURE_NAMES["c0_n"], rating("c0_n") + in_unit, "C_0"),
        ("basis_km", msg("Travel that C is rated for"), rating("basis_km"), "L_ref"),
    )
    ratings = [Step(key, text, formula, symbol=s, decimals=0) for key, text, formula, s in figures]
    return Input(name, msg("Block"), example, options=options or blocks_where(), ratings=ratings)


def part_errata(fields: Sequence[str] = _RATINGS, formula: str = "") -> ResultTable:
    """The errata on some figures of `part`. A `formula` gives those of them that a result used."""
    errata = [
        [erratum for erratum in block.errata if not set(fields).isdisjoint(erratum.fields)]
        for block in builtin_blocks().values()
    ]
    names = {erratum.subject: figures_of(erratum) for of_block in errata for erratum in of_block}
    labels = labelled({"none": msg("none"), **names})
    return ResultTable(
        "part_errata",
        formula or f'PART_ERRATA(part, "{",".join(fields)}")',
        [
            Column("field", msg("Errata of this block"), text=True, labels=labels, width=34),
            Column("printed", msg("Printed"), text=True, width=30),
            Column("used", msg("Used here"), text=True),
            Column("why", msg("Why"), text=True, lines=2, width=70),
        ],
        rows=max(1, *map(len, errata)),
        closing=True,
    )
