"""The inputs of a guide axis, named as GUIDE_AXIS names its settings."""

from xlsizer.catalog.guides import tables
from xlsizer.catalog.makers import makers
from xlsizer.templates import (
    Block,
    Heading,
    Input,
    InputTable,
    Note,
    Remark,
    Rule,
    Settings,
    labelled,
    one_of,
    part_list,
)
from xlsizer.templates.definitions.common import guide_inputs as shared
from xlsizer.templates.definitions.common.guide_drawing import (
    MOST_BLOCKS,
    DrawnLoad,
    guide_drawings,
    table_loads,
)
from xlsizer.templates.definitions.common.guide_parts import block_input
from xlsizer.templates.definitions.common.summaries import summary
from xlsizer.words import Message, msg

COUNTS = one_of(1, 2, 3, 4)
WHEN = labelled(
    {
        "always": msg("always"),
        "out": msg("out"),
        "back": msg("back"),
        "run": msg("run"),
        "out run": msg("out run"),
        "back run": msg("back run"),
        "dwell": msg("dwell"),
        "out dwell": msg("out dwell"),
        "back dwell": msg("back dwell"),
    }
)
_PRELOAD_CLASSES = {
    row.preload
    for maker in makers("guide")
    for row in tables.table(maker.folder, tables.PreloadClass)
}


def _spacing(name: str, label: Message, value: float, symbol: str) -> Input:
    hint = msg("Between neighbours; 0 if there is only one.")
    return Input(name, label, value, symbol=symbol, minimum=0, hint=hint)


def _angle(name: str, label: Message, hint: Message) -> Input:
    return Input(name, label, 0, minimum=-180, maximum=180, hint=hint, rare=True)


def _if_known(name: str, label: Message, hint: Message) -> Input:
    return Input(name, label, above=0, optional=True, hint=hint, rare=True)


LAYOUT = [
    Input("rails", msg("Rails"), 2, options=COUNTS),
    Input("blocks_per_rail", msg("Blocks on each rail"), 2, options=COUNTS),
    _spacing("block_spacing_mm", msg("Block spacing"), 300, "L_1"),
    _spacing("rail_spacing_mm", msg("Rail spacing"), 400, "L_2"),
    Input(
        "drive_y_mm",
        msg("Drive, across the rails"),
        0,
        symbol="y_d",
        hint=msg("Where the screw or belt pulls."),
        rare=True,
    ),
    Input("drive_z_mm", msg("Drive, above the blocks"), 0, symbol="z_d", rare=True),
]
LAYOUT_RULES = [
    Rule(
        f"rails * blocks_per_rail <= {MOST_BLOCKS}",
        msg("This sheet has room for {count} blocks in all.", count=MOST_BLOCKS),
    ),
    Rule(
        "AND(OR(blocks_per_rail = 1, block_spacing_mm > 0), OR(rails = 1, rail_spacing_mm > 0))",
        msg("A spacing can be 0 only with one block on each rail, or with one rail."),
    ),
]
MOUNTING = [
    Input(
        "orientation",
        msg("Orientation"),
        "horizontal",
        options=shared.ORIENTATIONS,
        hint=msg("On a wall +y is up; vertical: +x."),
    ),
    _angle("roll_deg", msg("Further tilt about x"), msg("Positive lifts the +y side.")),
    _angle("pitch_deg", msg("Further slope of the rails"), msg("Positive lifts the +x end.")),
]
MASS = [
    Input(
        "mass_kg",
        msg("Moving mass"),
        400,
        symbol="m",
        minimum=0,
        hint=msg("The table and all that it always carries."),
    ),
    Input(
        "x_mm",
        msg("Its centre, along the travel"),
        40,
        symbol="x",
        hint=msg("From the centre of the blocks."),
    ),
    Input("y_mm", msg("Its centre, across the rails"), 60, symbol="y"),
    Input("z_mm", msg("Its centre, above the blocks"), 180, symbol="z"),
]
FURTHER_LOADS = InputTable(
    "loads",
    [
        Remark("name", msg("Further load")),
        Input("mass_kg", "m", minimum=0, optional=True),
        *(Input(f"{axis}_mm", axis) for axis in "xyz"),
        *(Input(f"f{axis}_n", f"F_{axis}", optional=True) for axis in "xyz"),
        *(Input(f"m{axis}_nm", f"M_{axis}", optional=True) for axis in "xyz"),
        Input("when", msg("Phase"), options=WHEN, optional=True),
        Input("share_pct", msg("Share"), minimum=0, maximum=100, optional=True),
    ],
    # Empty, so that setting the mass from a script leaves no load of the example behind.
    [],
    rows=6,
    optional=True,
    further_rows=[['""', *(item.name for item in MASS), *['""'] * 8]],
)
MOVE = [
    Input("stroke_mm", msg("Stroke"), 800, symbol="l_c", above=0),
    Input("speed_m_s", msg("Top speed"), 0.8, symbol="v", above=0),
    Input("accel_m_s2", msg("Acceleration"), 4, symbol="a", above=0),
    _if_known("decel_m_s2", msg("Deceleration"), msg("Blank: as the acceleration.")),
    Input("dwell_s", msg("Rest after each stroke"), 2, minimum=0),
]
PRELOAD_SHARE = Input(
    "preload_pct",
    msg("Preload as a share of C"),
    minimum=0,
    maximum=20,
    optional=True,
    hint=msg("2 for 0.02 C."),
    rare=True,
)
FACTORS = [
    *shared.factors(fw=1.5),
    shared.RELIABILITY,
    Input(
        "preload",
        msg("Preload class"),
        optional=True,
        options=part_list(sorted(_PRELOAD_CLASSES)),
        hint=msg("The block's class, or the share below."),
        rare=True,
    ),
    PRELOAD_SHARE,
]
FOR_THE_CHECKS = [
    shared.required_safety("min_static_safety"),
    shared.SHOCKS,
    shared.TEMPERATURE,
    *shared.MAKER_LIMITS,
]
_LONGEST_COUNTS = msg("The longest of the required lives counts.")
_REQUIREMENTS = [
    shared.required_life(20000),
    _if_known("required_life_h", msg("Required life in hours"), _LONGEST_COUNTS),
    _if_known("required_life_years", msg("Required life in years"), _LONGEST_COUNTS),
    Input(
        "hours_per_year",
        msg("Working hours in a year"),
        4000,
        unit="h",
        minimum=1,
        maximum=8784,
        rare=True,
    ),
    _if_known("rail_length_mm", msg("Rail length"), msg("If it is decided.")),
    *FOR_THE_CHECKS,
]
_DRAWN = [DrawnLoad("", ("x_mm", "y_mm", "z_mm"), "mass_kg > 0"), *table_loads(FURTHER_LOADS)]

INPUTS: list[Block] = [
    Heading(msg("Guide and mounting")),
    *guide_drawings(_DRAWN, worst='summary["governing_block"]', size='VALUE(aux_part["{}"])'),
    summary("aux_part", "PART_DATA(part)", 90),
    block_input("GH20CA", data='aux_part["{}"]'),
    *LAYOUT,
    *LAYOUT_RULES,
    *MOUNTING,
    Heading(msg("Load, motion and life")),
    *MASS,
    *MOVE,
    *FACTORS,
    Rule(
        'OR(preload = "", preload_pct = "")',
        msg("Give the preload as a class or as a share of C, not both."),
    ),
    *_REQUIREMENTS,
    Heading(msg("Further masses, forces and moments")),
    Note(
        msg(
            "One row for each further mass, force or moment, in the axes of the drawing. A mass "
            "brings its own weight and inertia. A blank phase is always; a blank share is all of "
            "that phase's travel. A cut over 40 % of the way out, for example: its forces, out "
            "run, 40."
        )
    ),
    FURTHER_LOADS,
    Settings("axis", [item.name for item in (*LAYOUT, *MOUNTING, *MOVE, *FACTORS, *_REQUIREMENTS)]),
]
