"""The blocks of any maker that fit the same holes."""

from xlsizer.templates import Check, Column, Heading, Input, Note, ResultTable, Sheet, Step
from xlsizer.templates.definitions.guide_axis.axis import FINE_GRID
from xlsizer.templates.definitions.guide_axis.inputs import PARTS
from xlsizer.templates.definitions.guide_axis.selection import MAKER, PART, UNRELEASED
from xlsizer.templates.definitions.guide_axis.sketches import INTERFACE
from xlsizer.words import msg

EQUIVALENTS = Sheet(
    "equivalents",
    msg("Equivalents"),
    msg("Blocks that replace one another"),
    msg("Blocks of any maker with the same height, width, and hole patterns in block and rail."),
    [
        Heading(msg("Inputs")),
        INTERFACE,
        Input(
            "part",
            msg("Block to replace"),
            options=PARTS,
            optional=True,
            hint=msg("Blank: the block of the sheet Axis."),
        ),
        UNRELEASED,
        Heading(msg("The block and its equivalents")),
        Note(
            msg(
                "Replace block and rail together, and compare thread and length. Every C is "
                "converted to the basis of the first row. The ratings differ: check a replacement "
                "on the sheet Axis."
            )
        ),
        # An own block may have ratings alone; a sheet that nobody filled in must not fail on it.
        Step(
            "missing",
            msg("Missing dimension"),
            'IF(part = "", IF(ISERROR(PART_DATA(main.part, "code")), "", '
            'ERROR_REASON("EQUIVALENTS", main.part)), "")',
            text=True,
        ),
        ResultTable(
            "blocks",
            'IF(missing = "–", EQUIVALENTS(IF(part = "", main.part, part), unreleased), " ")',
            [
                PART,
                MAKER,
                Column("rolling", msg("Rolling element"), text=True, span=3),
                Column("c_n", msg("Dynamic"), symbol="C", decimals=0, span=3),
                Column("basis_km", msg("Basis"), decimals=0, span=2),
                Column("c0_n", msg("Static"), symbol="C_0", decimals=0, span=3),
                Column("length_mm", msg("Length"), decimals=1, span=4),
                Column("thread", msg("Thread"), text=True, span=3),
                Column("rail_width_mm", msg("Rail width"), decimals=0, span=4),
                Column("notes", msg("Notes"), text=True, span=7),
            ],
            # The built-in catalogues need 13; the rest is for the user's own.
            rows=18,
            header=True,
        ),
        Check(
            "dimensions",
            msg("Mounting dimensions known"),
            'missing = "–"',
            otherwise="NOT CHECKED",
        ),
    ],
    sources=[msg("The makers' dimension tables")],
    widths=FINE_GRID,
)
