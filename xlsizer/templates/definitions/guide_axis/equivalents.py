"""The blocks of any maker that fit the same holes."""

from xlsizer.templates import Check, Column, Heading, Input, Note, ResultTable, Sheet, Step
from xlsizer.templates.definitions.common.axis_results import MAKER, PART
from xlsizer.templates.definitions.common.guide_parts import blocks_where
from xlsizer.templates.definitions.guide_axis.selection import ROLLING, UNRELEASED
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
            options=blocks_where(),
            optional=True,
            hint=msg("Blank: the block of the sheet Axis."),
        ),
        UNRELEASED,
        Step("original", msg("Block"), "blocks.part[1]", text=True, key_result=True),
        Step(
            "count",
            msg("Equivalents"),
            "MAX(COUNT(blocks.basis_km) - 1, 0)",
            decimals=0,
            key_result=True,
        ),
        Heading(msg("The block and its equivalents")),
        Note(
            msg(
                "Replace block and rail together, and compare thread and length. Every C is "
                "converted to the basis of the first row. The ratings differ: check a replacement "
                "on the sheet Axis."
            )
        ),
        ResultTable(
            "blocks",
            'IF(part = "", IFERROR(EQUIVALENTS(main.part, unreleased), " "), '
            "EQUIVALENTS(part, unreleased))",
            [
                PART,
                MAKER,
                Column("rolling", msg("Rolling element"), text=True, labels=ROLLING, width=9),
                Column("c_n", "C", decimals=0),
                Column("basis_km", msg("Basis"), decimals=0),
                Column("c0_n", "C_0", decimals=0),
                Column("length_mm", msg("Length"), decimals=1),
                Column("thread", msg("Thread"), text=True, width=9),
                Column("rail_width_mm", msg("Rail width"), decimals=0),
                Column("notes", msg("What is lost, and notes"), text=True, lines=2, width=50),
            ],
            rows=36,
            header=True,
        ),
        Heading(msg("Checks")),
        # An own block may have ratings alone; a sheet that nobody filled in must not fail on it.
        Step(
            "missing",
            msg("Missing dimension"),
            'IF(blocks.part[1] = "", ERROR_REASON("EQUIVALENTS", main.part), "")',
            text=True,
        ),
        Check(
            "dimensions", msg("Mounting dimensions known"), 'missing = "–"', otherwise="NOT CHECKED"
        ),
    ],
    sources=[msg("The makers' dimension tables")],
)
