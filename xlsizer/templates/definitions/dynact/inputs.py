"""The inputs that the DYNACT sheets share. Each is named as the setting that it fills."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import replace
from typing import get_args

from xlsizer.catalog.dynact import lookup
from xlsizer.catalog.dynact.models import CarriageCode
from xlsizer.functions.dynact_settings import KEYS
from xlsizer.templates import (
    YES_NO,
    Block,
    Input,
    Rule,
    Settings,
    labelled,
    one_of,
    part_list,
)
from xlsizer.templates.model import Value
from xlsizer.words import Message, join, msg, verbatim

LAYOUTS = {
    1: msg("horizontal, carriage on its side"),
    2: msg("vertical"),
    3: msg("horizontal, carriage on top"),
}
SIZES = sorted({unit.size for unit in lookup.all_units()})
LEADS = {
    size: [int(screw.lead_mm) for screw in lookup.all_screws() if screw.size == size]
    for size in SIZES
}
LEADS_BY_SIZE = "; ".join(f"{size}: {', '.join(map(str, LEADS[size]))}" for size in SIZES)

UNIT = Input(
    "unit",
    msg("Unit"),
    "M-S-80-S",
    options=part_list(unit.code for unit in lookup.all_units() if unit.drive != "idle"),
    hint=msg("B belt, O omega, S screw, R rack; 10 is size 110; a final M is matched."),
)
LEAD = Input(
    "lead_mm",
    msg("Screw lead"),
    10,
    symbol="p",
    options=one_of(*sorted({lead for leads in LEADS.values() for lead in leads})),
    hint=msg("Size {leads}").format(leads=LEADS_BY_SIZE),
)
SUPPORTS = Input(
    "screw_supports",
    msg("Screw supports"),
    0,
    options=labelled({0: msg("none"), 1: verbatim("BS1"), 2: verbatim("BS2")}),
    hint=msg("They raise the critical speed."),
)
CARRIAGE = Input(
    "carriage",
    msg("Carriage"),
    "S10",
    options=one_of(*get_args(CarriageCode)),
    hint=msg("S10 one short, S1L one long, S20 two short, S2L two long."),
)
CARRIAGES: list[Block] = [
    CARRIAGE,
    Input(
        "carriage_spacing_mm",
        msg("Spacing of two carriages"),
        symbol="L_c",
        above=0,
        optional=True,
        hint=msg("Blank: the least."),
    ),
    Rule(
        'OR(ISBLANK(carriage_spacing_mm), MID(carriage, 2, 1) = "2")',
        msg("A carriage spacing needs two carriages: choose S20 or S2L, or clear it."),
    ),
]
ADDED_RAIL = Input(
    "added_rail",
    msg("Added rail"),
    False,
    options=YES_NO,
    hint=msg("Raises the M_x limit of a single unit."),
)
MOVING = Input(
    "moving",
    msg("Moving part"),
    "profile",
    options=labelled({"profile": msg("profile"), "carriage": msg("carriage")}),
    hint=msg("If the carriage moves, add its motor to P."),
)
USUAL_MOVING = replace(
    MOVING,
    value=None,
    optional=True,
    hint=msg("Blank: the profile of omega and rack units, else the carriage."),
)
ANY_UNIT: list[Block] = [
    UNIT,
    replace(LEAD, optional=True, hint=msg("Screws only. {by}").format(by=LEAD.hint)),
    SUPPORTS,
    *CARRIAGES,
    ADDED_RAIL,
    USUAL_MOVING,
]

MASS = Input(
    "mass_kg",
    msg("External mass"),
    20,
    symbol="P",
    minimum=0,
    hint=msg("With any motor that rides along."),
)
FORCE = Input(
    "force_n",
    msg("External force along the travel"),
    0,
    symbol="F_x",
    minimum=0,
    hint=msg("Against the motion."),
)
STROKE = Input("stroke_mm", msg("Stroke"), 1000, symbol="c", above=0)
SPEED = Input("speed_m_s", msg("Speed"), 1, symbol="V_x", above=0)
ACCEL = Input("accel_m_s2", msg("Acceleration"), 3, symbol="A_x", above=0)
CROSS_ACCEL = Input(
    "cross_accel_m_s2",
    msg("Cross acceleration"),
    0,
    symbol="A_y",
    minimum=0,
    hint=msg("Of a horizontal axis that carries this one."),
)
H_SIGN = Input(
    "h_sign",
    msg("Sign of h"),
    "plus",
    symbol="± h",
    options=labelled({"plus": msg("plus"), "minus": msg("minus")}),
    hint=msg("See the sketch. Plus is the safer."),
)
ANY_H_SIGN = replace(
    H_SIGN,
    hint=msg("Plus is the safer. In layout 3 it goes with E."),
)
BRAKE = Input("safety_brake", msg("Safety brake"), False, options=YES_NO)

_FROM_FACE = msg("from the carriage face")
_ACROSS = msg("across the carriage")
_ALONG = msg("along the travel")
_DIRECTIONS = {
    "b_mm": {1: _FROM_FACE, 2: _FROM_FACE, 3: _ACROSS},
    "c_mm": {1: _FROM_FACE, 2: _FROM_FACE, 3: _ACROSS},
    "d_mm": {1: _ALONG, 2: _ACROSS, 3: _ALONG},
    "e_mm": {1: _ACROSS, 2: _ALONG, 3: _FROM_FACE},
}


def _by_layout(texts: Mapping[int, Message], layouts: Sequence[int]) -> Message:
    each = (verbatim("{n}: {text}", n=n, text=texts[n]) for n in layouts)
    return msg("Layout {cases}", cases=join("; ", each))


def layout_input(*layouts: int) -> Input:
    label, hint = msg("Mounting"), _by_layout(LAYOUTS, layouts)
    return Input("layout", label, layouts[-1], options=one_of(*layouts), hint=hint)


def distances(*layouts: int) -> list[Input]:
    """B, C, D and E. With one layout the label says which way each runs, else the hint."""
    inputs = []
    for name, ways in _DIRECTIONS.items():
        label = msg("Mass offset")
        if name == "c_mm":
            label = msg("Force offset")
        symbol = name[0].upper()
        if len(layouts) == 1:
            label, hint = join(", ", (label, ways[layouts[0]])), verbatim("")
        else:
            label = join(" ", (label, symbol))
            hint = _by_layout(ways, layouts)
        inputs.append(Input(name, label, 0, symbol=symbol, minimum=0, hint=hint))
    return inputs


def _wanted(name: str, label: Message, value: Value = None, hint: Message | str = "") -> Input:
    return Input(name, label, value, above=0, optional=True, hint=hint)


_FROM_GRAPH = msg("From the maker's graph.")
LIFE: list[Block] = [
    _wanted("required_life_km", msg("Required life"), 5000),
    Input(
        "fw",
        msg("Load factor for life"),
        1.2,
        symbol="f_w",
        minimum=1,
        hint=msg("1 without shock or vibration."),
    ),
]
BENDING: list[Block] = [
    Input(
        "span_mm",
        msg("Largest span between supports"),
        800,
        symbol="L_s",
        above=0,
        optional=True,
        hint=msg("A moving profile is a cantilever."),
    ),
    Input(
        "support",
        msg("How the profile is held"),
        "supported",
        options=labelled(
            {
                "supported": msg("on supports"),
                "fixed": msg("both ends fixed"),
                "cantilever": msg("cantilever"),
            }
        ),
    ),
    _wanted("max_deflection_mm", msg("Allowed deflection"), 0.5),
    _wanted("max_twist_deg", msg("Allowed twist")),
]
POSITIONING: list[Block] = [
    _wanted("max_position_error_mm", msg("Allowed position error, ±")),
    Input(
        "screw_grade",
        msg("Screw grade"),
        "T7",
        options=one_of(*lookup.screw_grades()),
        hint=msg("T7 is standard."),
    ),
]
PROFILE_FIGURES: list[Block] = [
    _wanted(
        "torsion_constant_mm4",
        msg("Torsion constant of the profile"),
        hint=msg("Ask the maker."),
    ),
    _wanted(
        "graph_fz_n",
        msg("Limit of F_y and F_z at this span"),
        hint=_FROM_GRAPH,
    ),
]
BELT_GRAPH = _wanted(
    "graph_fx_n",
    msg("Belt's axial limit at this speed"),
    hint=_FROM_GRAPH,
)
ANY_REQUIREMENT: list[Block] = [*LIFE, *BENDING, *POSITIONING, *PROFILE_FIGURES, BELT_GRAPH]


def with_example(blocks: Iterable[Block], **example: Value) -> list[Block]:
    """The same blocks, with other example values in some inputs."""
    return [
        replace(block, value=example[block.name])
        if isinstance(block, Input) and block.name in example
        else block
        for block in blocks
    ]


def axis_settings(blocks: Sequence[Block], **formulas: str) -> Settings:
    """The range `axis`: every input among the blocks that is a setting, and `formulas`."""
    keys = {key.name for key in KEYS}
    names = [block.name for block in blocks if isinstance(block, Input) and block.name in keys]
    # The larger method is judged and the check's note says where they differ, so no warning.
    return Settings(
        "axis", {name: name for name in names} | {"warn_on_methods": "FALSE"} | formulas
    )
