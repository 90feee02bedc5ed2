"""The guide, the cycle and the loads, named as AXIS_CHECK names its settings."""

from dataclasses import replace
from typing import Any

from xlsizer.templates import (
    AUTO,
    Block,
    Column,
    FormulaTable,
    Heading,
    Input,
    InputTable,
    Note,
    Rule,
    Words,
    labelled,
)
from xlsizer.templates.definitions.common.guide_drawing import (
    DrawnLoad,
    guide_drawings,
    table_loads,
)
from xlsizer.templates.definitions.common.guide_parts import block_input
from xlsizer.templates.definitions.guide_axis import inputs as guide
from xlsizer.words import msg, msg_in

MOST_STEPS = 20
FEED = msg("feed")


def if_known(
    name: str, label: Words, hint: Words = "", value: float | None = None, **more: Any
) -> Input:
    """A rare input that may stay blank."""
    limit = {} if "minimum" in more else {"above": 0}
    return Input(name, label, value, optional=True, hint=hint, **{"rare": True, **limit, **more})


def _with(inputs: list[Input], **example: float | str) -> list[Input]:
    return [replace(item, value=example.get(item.name, item.value)) for item in inputs]


_PICKER = block_input("HGH20CA", name="guide")
# From the summary, which costs no further call.
_RATINGS = [replace(step, formula=f'summary["guide_{step.name}"]') for step in _PICKER.ratings]
_GUIDE = [
    replace(_PICKER, ratings=_RATINGS),
    *_with(guide.LAYOUT, block_spacing_mm=200, rail_spacing_mm=300),
    *guide.MOUNTING,
]
_MASS = _with(guide.MASS, mass_kg=60, x_mm=0, y_mm=20, z_mm=120)
_LIFE = Input(
    "required_life_h",
    msg("Required life in hours"),
    20000,
    above=0,
    optional=True,
    hint=msg("For guide, screw and bearing."),
)
STEPS = InputTable(
    "steps",
    [
        Input("name", msg("Step"), text=True, width=12),
        Input("travel_mm", msg("Travel"), auto="0"),
        Input("speed_m_s", msg("Speed"), above=0, optional=True),
        Input("accel_m_s2", msg("Accel."), above=0, optional=True),
        Input("dwell_s", msg("Rest"), minimum=0, optional=True),
        Input("decel_m_s2", msg("Decel."), above=0, optional=True),
        Input("jerk_m_s3", msg("Jerk"), above=0, optional=True),
    ],
    [(FEED, 800, 0.1, 1, 0, None, None), (msg("rapid"), AUTO, 0.25, 2, 1, None, None)],
    rows=MOST_STEPS,
)
_STAGES = labelled({"run": msg("at constant speed"), "dwell": msg("at rest")})
_NAME, *_FIGURES, _, _SHARE = guide.FURTHER_LOADS.columns
LOADS = InputTable(
    "loads",
    [
        _NAME,
        *_FIGURES,
        Input("steps", msg("Acts in"), text=True, optional=True, width=14),
        Input("stage", msg_in("load", "Only"), options=_STAGES, optional=True),
        _SHARE,
    ],
    [(msg("Cut"), None, 0, 0, 250, -400, 150, *[None] * 4, FEED, "run", None)],
    rows=8,
    optional=True,
)


def _load_row(row: int) -> list[str]:
    def cell(name: str) -> str:
        return f'IF(loads.{name}[{row}] = "", "", loads.{name}[{row}])'

    steps, stage = f"loads.steps[{row}]", f"loads.stage[{row}]"
    each = f'SUBSTITUTE(SUBSTITUTE({steps}, ";", ","), ",", " " & {stage} & ",")'
    return [*(cell(c.name) for c in _FIGURES), f'TRIM({each} & " " & {stage})', cell("share_pct")]


_ALL_LOADS = FormulaTable(
    "all_loads",
    [
        *(Column(c.name, "") for c in _FIGURES),
        Column("when", "", text=True),
        Column("share_pct", ""),
    ],
    [
        [*(item.name for item in _MASS), *['""'] * 8],
        *(_load_row(row) for row in range(1, LOADS.rows + 1)),
    ],
    shown=False,
)
_DRAWN = [DrawnLoad("", ("x_mm", "y_mm", "z_mm"), "mass_kg > 0"), *table_loads(LOADS)]
STOP = if_known("stop_decel_m_s2", msg("Emergency stop"), msg("Its deceleration."), 5, rare=False)
_FURTHER = [
    if_known("stroke_mm", msg("Whole stroke"), msg("If the steps use less of it.")),
    Input("overtravel_mm", msg("Overtravel at each end"), 20, minimum=0, rare=True),
    if_known("rail_length_mm", msg("Rail length"), msg("If it is decided.")),
    if_known(
        "counterweight_kg", msg("Counterweight"), msg("On a rope; it pulls uphill."), minimum=0
    ),
    if_known("balancer_n", msg("Balancer"), msg("A constant force uphill."), minimum=0),
    if_known(
        "balance_y_mm",
        msg("They pull, across the rails"),
        msg("Blank: at the drive."),
        minimum=None,
    ),
    if_known(
        "balance_z_mm",
        msg("They pull, above the blocks"),
        msg("Blank: at the drive."),
        minimum=None,
    ),
]
_FACTORS = [
    *(replace(item, rare=True) for item in _with(guide.FACTORS, fw=AUTO)),
    if_known(
        "required_life_km", msg("Required life"), msg("The longest of the required lives counts.")
    ),
    *guide.FOR_THE_CHECKS,
]

SETTINGS = [item.name for item in (*_GUIDE, _LIFE, STOP, *_FURTHER, *_FACTORS)]
GUIDE: list[Block] = [
    Heading(msg("Guide and load")),
    *guide_drawings(_DRAWN, worst='summary["governing_block"]', size='VALUE(summary["guide_{}"])'),
    *_GUIDE,
    *guide.LAYOUT_RULES,
    *_MASS,
    _LIFE,
]
CYCLE: list[Block] = [
    Heading(msg("Cycle")),
    Note(msg("One row a move, from rest to rest. Travel auto returns to the start; 0 only rests.")),
    STEPS,
    Rule(
        'SUMPRODUCT((steps.travel_mm <> "") * (steps.travel_mm <> 0) '
        '* ((steps.speed_m_s = "") + (steps.accel_m_s2 = ""))) = 0',
        msg("A step that moves needs its speed and its acceleration."),
    ),
]
FURTHER_LOADS: list[Block] = [
    Heading(msg("Payloads and process forces")),
    Note(
        msg(
            "One row for each further mass, force or moment, in the axes of the drawing. Name the "
            "steps that it acts in, with commas between them; a step includes its rest, and a "
            "blank is all of them. A blank share is all of that travel."
        )
    ),
    LOADS,
    _ALL_LOADS,
]
RARE: list[Block] = [
    Heading(msg("Lengths and balance"), rare=True),
    *_FURTHER,
    Heading(msg("Factors and limits"), rare=True),
    *_FACTORS,
    Rule(
        'OR(preload = "", preload_pct = "")',
        msg("Give the preload as a class or as a share of C, not both."),
    ),
    Rule("COUNT(required_life_h, required_life_km) > 0", msg("Give a required life.")),
]
