"""The inputs of a guide axis. Most are named as GUIDE_AXIS names its settings."""

from xlsizer.catalog.guides.lookup import builtin_blocks
from xlsizer.catalog.guides.tables import reliability_factors
from xlsizer.templates import (
    YES_NO,
    Block,
    Heading,
    Input,
    InputTable,
    Note,
    Remark,
    Rule,
    Settings,
    one_of,
    part_list,
)
from xlsizer.templates.definitions.common.guide_axis_words import ORIENTATIONS, WHEN
from xlsizer.templates.definitions.guide_axis.ranges import (
    FC_RANGE,
    FW_RANGE,
    PRELOAD_CLASSES,
    SAFETY_RANGE,
)
from xlsizer.templates.definitions.guide_axis.sketches import MOUNTINGS, positions
from xlsizer.words import Message, msg

MOST_BLOCKS = 8
EXAMPLE_PART = "GH20CA"
PARTS = part_list(block.code for block in builtin_blocks().values())

COUNTS = one_of(1, 2, 3, 4)
_FROM_THE_MAKER = msg("Where the catalogue has none: ask the maker.")
_LONGEST_COUNTS = msg("The longest of the three counts.")


def _spacing(name: str, label: Message, value: float, symbol: str) -> Input:
    hint = msg("Between neighbours; 0 if there is only one.")
    return Input(name, label, value, symbol=symbol, minimum=0, hint=hint)


def _factor(name: str, label: Message, symbol: str, hint: Message) -> Input:
    return Input(name, label, 1, symbol=symbol, above=0, maximum=1, hint=hint)


def _positive_or_blank(name: str, label: Message, value: float | None, hint: Message) -> Input:
    return Input(name, label, value, above=0, optional=True, hint=hint)


_LAYOUT = [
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
    ),
    Input("drive_z_mm", msg("Drive, above the blocks"), 0, symbol="z_d"),
]
_MOUNTING = [
    Input(
        "orientation",
        msg("Orientation"),
        "horizontal",
        options=ORIENTATIONS,
        hint=msg("On a wall +y is up; vertical: +x."),
    ),
    Input(
        "roll_deg",
        msg("Further tilt about x"),
        0,
        minimum=-180,
        maximum=180,
        hint=msg("Positive lifts the +y side."),
    ),
    Input(
        "pitch_deg",
        msg("Further slope of the rails"),
        0,
        minimum=-180,
        maximum=180,
        hint=msg("Positive lifts the +x end."),
    ),
]
_MASS = [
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
        msg("Centre of gravity, along the travel"),
        40,
        symbol="x",
        hint=msg("From the centre of the blocks."),
    ),
    Input("y_mm", msg("Centre of gravity, across the rails"), 60, symbol="y"),
    Input("z_mm", msg("Centre of gravity, above the blocks"), 180, symbol="z"),
]
_FURTHER_LOADS = InputTable(
    "loads",
    [
        Remark("name", msg("Further load"), span=5),
        Input("mass_kg", "m", minimum=0, optional=True, span=2),
        *(Input(f"{axis}_mm", axis, span=2) for axis in "xyz"),
        *(Input(f"f{axis}_n", f"F_{axis}", optional=True, span=3) for axis in "xyz"),
        *(Input(f"m{axis}_nm", f"M_{axis}", optional=True, span=2) for axis in "xyz"),
        Input("when", msg("Phase"), options=WHEN, optional=True, span=5),
        Input("share_pct", msg("Share"), minimum=0, maximum=100, optional=True, span=3),
    ],
    # Empty, so that setting the mass from a script leaves no load of the example behind.
    [],
    rows=6,
    optional=True,
    further_rows=[['""', *(item.name for item in _MASS), *['""'] * 8]],
)
MOVE = [
    Input("stroke_mm", msg("Stroke"), 800, symbol="s", above=0),
    Input("speed_m_s", msg("Top speed"), 0.8, symbol="v", above=0),
    Input("accel_m_s2", msg("Acceleration"), 4, symbol="a", above=0),
    _positive_or_blank(
        "decel_m_s2",
        msg("Deceleration"),
        None,
        msg("Blank: as the acceleration."),
    ),
    Input("dwell_s", msg("Rest after each stroke"), 2, minimum=0),
]
PRELOAD_SHARE = Input(
    "preload_pct",
    msg("Preload as a share of C"),
    minimum=0,
    maximum=20,
    optional=True,
    hint=msg("2 for 0.02 C."),
)
_FACTORS = [
    Input("fw", msg("Load factor"), 1.5, symbol="f_w", minimum=1, hint=FW_RANGE),
    _factor("fc", msg("Contact factor"), "f_c", FC_RANGE),
    _factor(
        "fh",
        msg("Hardness factor"),
        "f_h",
        msg("1 for standard raceways."),
    ),
    _factor(
        "ft",
        msg("Temperature factor"),
        "f_t",
        msg("1 up to 100 °C."),
    ),
    Input(
        "reliability_pct",
        msg("Reliability"),
        90,
        minimum=reliability_factors()[0].reliability_pct,
        maximum=reliability_factors()[-1].reliability_pct,
        hint=msg("90 gives the nominal life."),
    ),
    Input(
        "preload",
        msg("Preload class"),
        optional=True,
        options=part_list(PRELOAD_CLASSES),
        hint=msg("The block's class, or the share below."),
    ),
    PRELOAD_SHARE,
]
FOR_THE_CHECKS = [
    Input(
        "min_static_safety",
        msg("Required static safety"),
        minimum=1,
        optional=True,
        hint=SAFETY_RANGE,
    ),
    Input(
        "shocks",
        msg("Shocks or vibration"),
        False,
        options=YES_NO,
        hint=msg("Raises the maker's least safety, not f_w."),
    ),
    Input("temperature_c", msg("Working temperature"), 25, optional=True),
    _positive_or_blank("max_speed_m_s", msg("Speed limit"), None, _FROM_THE_MAKER),
    _positive_or_blank("max_temp_c", msg("Temperature limit"), None, _FROM_THE_MAKER),
]
_REQUIREMENTS = [
    _positive_or_blank("required_life_km", msg("Required life"), 20000, _LONGEST_COUNTS),
    Input(
        "required_life_h",
        msg("Required life in hours"),
        above=0,
        optional=True,
    ),
    Input(
        "required_life_years",
        msg("Required life in years"),
        above=0,
        optional=True,
    ),
    Input(
        "hours_per_year",
        msg("Working hours in a year"),
        4000,
        unit="h",
        minimum=1,
        maximum=8784,
    ),
    _positive_or_blank(
        "rail_length_mm",
        msg("Rail length"),
        None,
        msg("If it is decided."),
    ),
    *FOR_THE_CHECKS,
]

INPUTS: list[Block] = [
    Heading(msg("Guide and mounting")),
    positions(drive=True),
    Input(
        "part",
        msg("Block"),
        EXAMPLE_PART,
        options=PARTS,
        hint=msg("The sheet Selection lists those that pass."),
    ),
    *_LAYOUT,
    Rule(
        f"rails * blocks_per_rail <= {MOST_BLOCKS}",
        msg("This sheet has room for {count} blocks in all.").format(count=MOST_BLOCKS),
    ),
    Rule(
        "AND(OR(blocks_per_rail = 1, block_spacing_mm > 0), OR(rails = 1, rail_spacing_mm > 0))",
        msg("A spacing can be 0 only with one block on each rail, or with one rail."),
    ),
    *_MOUNTING,
    MOUNTINGS,
    Heading(msg("Moving mass")),
    *_MASS,
    Heading(msg("Further masses, forces and moments")),
    Note(
        msg(
            "One row for each further mass, force or moment, in the axes of the sketch. A mass "
            "brings its own weight and inertia. A blank phase is always; a blank share is all of "
            "that phase's travel. A cut over 40 % of the way out, for example: its forces, out "
            "run, 40."
        )
    ),
    _FURTHER_LOADS,
    Heading(msg("Motion")),
    *MOVE,
    Heading(msg("Factors and preload")),
    *_FACTORS,
    Rule(
        'OR(preload = "", preload_pct = "")',
        msg("Give the preload as a class or as a share of C, not both."),
    ),
    Heading(msg("Requirements")),
    *_REQUIREMENTS,
    Settings(
        "axis", [item.name for item in (*_LAYOUT, *_MOUNTING, *MOVE, *_FACTORS, *_REQUIREMENTS)]
    ),
]
