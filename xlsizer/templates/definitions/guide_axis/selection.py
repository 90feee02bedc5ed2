"""Every maker's blocks under the duty of the axis."""

from xlsizer.catalog.guides.lookup import builtin_blocks
from xlsizer.templates import (
    YES_NO,
    Check,
    Column,
    Heading,
    Input,
    Note,
    ResultTable,
    Rule,
    Sheet,
    Step,
    labelled,
    part_list,
)
from xlsizer.templates.definitions.guide_axis.axis import FINE_GRID
from xlsizer.words import msg

_ROWS = 12
_BLOCKS = builtin_blocks().values()
_ANY = msg("Blank: any.")
_SHAPES = labelled({"square": msg("square"), "flange": msg("flange")})
_ROLLING = labelled({"ball": msg("ball"), "roller": msg("roller")})
_SIZES = ", ".join(map(str, sorted({block.size for block in _BLOCKS if block.size})))

UNRELEASED = Input(
    "unreleased",
    msg("Include parts not yet in production"),
    False,
    options=YES_NO,
)
PART = Column("part", msg("Block"), text=True, span=4)
MAKER = Column("maker", msg("Maker"), text=True, span=3)

SELECTION = Sheet(
    "selection",
    msg("Selection"),
    msg("Guide axis: selection across makers"),
    msg("Every block of every catalogue under the loads and requirements of the sheet Axis."),
    [
        Heading(msg("Filters")),
        Input(
            "maker",
            msg("Maker"),
            options=part_list(sorted({block.maker for block in _BLOCKS})),
            optional=True,
            hint=_ANY,
        ),
        Input("size", msg("Size"), above=0, integer=True, optional=True, hint=_SIZES),
        Input("shape", msg("Shape"), options=_SHAPES, optional=True, hint=_ANY),
        Input("stainless", msg("Stainless"), options=YES_NO, optional=True, hint=_ANY),
        Input(
            "rolling",
            msg("Rolling element"),
            options=_ROLLING,
            optional=True,
            hint=_ANY,
        ),
        UNRELEASED,
        Rule(
            "COUNT(main.required_life_km, main.required_life_h, main.required_life_years) > 0",
            msg("A selection needs a required life: give one on the sheet Axis."),
        ),
        Heading(msg("Blocks that pass, smallest first")),
        Note(
            msg(
                "At most {rows}. If none passes, the nearest misses follow, with the checks that "
                "they fail. Margin is capacity over demand in the governing check. A preload "
                "class on the sheet Axis leaves only the blocks that have it: to compare makers, "
                "give the preload as a share of C."
            ).format(rows=_ROWS)
        ),
        ResultTable(
            "blocks",
            "SELECT_GUIDE(main.loads, main.axis, maker, size, shape, stainless, rolling, "
            f"unreleased, {_ROWS})",
            [
                PART,
                MAKER,
                Column("size", msg("Size"), decimals=0, shown=False),
                Column("verdict", msg("Verdict"), verdict=True, span=5),
                Column("life_km", msg("Life"), decimals=0, span=3),
                Column("life_h", msg("Life"), decimals=0, span=3),
                Column("static_safety", msg("Static safety"), span=3),
                Column(
                    "governing_check",
                    msg("Governing check"),
                    text=True,
                    lines=2,
                    span=4,
                ),
                Column("margin", msg("Margin"), span=3),
                Column(
                    "notes",
                    msg("Warns or fails on"),
                    text=True,
                    lines=2,
                    span=8,
                ),
            ],
            rows=_ROWS,
            header=True,
        ),
        Step(
            "part",
            msg("Smallest block that passes"),
            "blocks.part[1]",
            text=True,
            key_result=True,
        ),
        Heading(msg("Checks")),
        Check(
            "found",
            msg("At least one block fails no check"),
            'LEFT(blocks.verdict[1], 4) <> "FAIL"',
            note=msg("Enter your choice on the sheet Axis to see all of its checks."),
        ),
    ],
    sources=[msg("ISB H, 3 to 5"), "NISE, 10"],
    widths=FINE_GRID,
)
