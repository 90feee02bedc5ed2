"""The inputs that the DYNACT sheets share. Each is named as the setting that it fills."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import replace
from typing import get_args

from xlsizer.catalog.dynact import lookup
from xlsizer.catalog.dynact.models import CarriageCode
from xlsizer.functions.dynact_settings import KEYS
from xlsizer.templates import YES_NO, Block, Input, Rule, Words, labelled, one_of, part_list
from xlsizer.templates.quantities import Value
from xlsizer.words import Message, join, msg, verbatim

LAYOUTS = {
    1: msg("horizontal, carriage on its side"),
    2: msg("vertical"),
    3: msg("horizontal, carriage on top"),
}
_IN_SHORT = {1: msg("on its side"), 2: LAYOUTS[2], 3: msg("carriage on top")}
SIZES = sorted({unit.size for unit in lookup.all_units()})
LEADS = {
    size: [int(screw.lead_mm) for screw in lookup.all_screws() if screw.size == size]
    for size in SIZES
}
_LEADS_BY_SIZE = "; ".join(f"{size}: {', '.join(map(str, LEADS[size]))}" for size in SIZES)


def if_known(
    name: str, label: Words, hint: Words = "", value: Value = None, symbol: str = ""
) -> Input:
    """A figure above 0 that may be left blank."""
    return Input(name, label, value, symbol=symbol, above=0, optional=True, hint=hint)


def rare(*items: Input) -> list[Input]:
    return [replace(item, rare=True) for item in items]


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
    hint=msg("Size {leads}", leads=_LEADS_BY_SIZE),
)
SUPPORTS = Input(
    "screw_supports",
    msg("Screw supports"),
    0,
    options=labelled({0: msg("none"), 1: verbatim("BS1"), 2: verbatim("BS2")}),
    hint=msg("They raise the critical speed."),
    rare=True,
)
CARRIAGES: list[Block] = [
    Input(
        "carriage",
        msg("Carriage"),
        "S10",
        options=one_of(*get_args(CarriageCode)),
        hint=msg("S1 one, S2 two; 0 short, L long."),
    ),
    *rare(
        if_known(
            "carriage_spacing_mm",
            msg("Spacing of two carriages"),
            msg("Blank: the least."),
            symbol="L_c",
        )
    ),
    Rule(
        'OR(N(carriage_spacing_mm) = 0, MID(carriage, 2, 1) = "2")',
        msg("A carriage spacing needs two carriages: choose S20 or S2L, or clear it."),
    ),
]
ADDED_RAIL = Input(
    "added_rail",
    msg("Added rail"),
    False,
    options=YES_NO,
    hint=msg("Raises the M_x limit of a single unit."),
    rare=True,
)
MOVING = Input(
    "moving",
    msg("Moving part"),
    "profile",
    options=labelled({"profile": msg("profile"), "carriage": msg("carriage")}),
    hint=msg("If the carriage moves, add its motor to P."),
)
LOAD_ON = Input(
    "load_on",
    msg("The load is held by"),
    "carriage face",
    options=labelled({"carriage face": msg("carriage face"), "end plate": msg("end plate")}),
    hint=msg("A moving profile's end plate: distances start from its centre, without h."),
)
ANY_UNIT: list[Block] = [
    UNIT,
    replace(LEAD, optional=True, hint=msg("For a screw.")),
    SUPPORTS,
    *CARRIAGES,
    ADDED_RAIL,
    *rare(
        replace(
            MOVING,
            value=None,
            optional=True,
            hint=msg("Blank: the profile of omega and rack units, else the carriage."),
        ),
        LOAD_ON,
    ),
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
    "force_n", msg("External force"), 0, symbol="F_x", minimum=0, hint=msg("Against the motion.")
)
STROKE = Input("stroke_mm", msg("Stroke"), 1000, symbol="c", above=0)
SPEED = Input("speed_m_s", msg("Speed"), 1, symbol="V_x", above=0)
ACCEL = Input("accel_m_s2", msg("Acceleration"), 3, symbol="A_x", above=0)
DWELL = Input("dwell_s", msg("Dwell after each stroke"), 1, minimum=0, rare=True)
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
    options=labelled({"plus": msg("plus"), "minus": msg("minus")}),
    hint=msg("See the sketch. Plus is the safer."),
)
BRAKE = Input(
    "safety_brake", msg("Safety brake"), False, options=YES_NO, hint=msg("For a vertical axis.")
)

# The inputs that place the mass along the travel, across the carriage and from its face.
OFFSETS = {1: ("d_mm", "e_mm", "b_mm"), 2: ("e_mm", "d_mm", "b_mm"), 3: ("d_mm", "b_mm", "e_mm")}
_WAYS = (msg("Along the travel."), msg("Across the carriage."), msg("From the carriage face."))


def _by_layout(texts: Mapping[str, Message]) -> Message:
    return join("; ", (verbatim("{n}: {text}", n=n, text=text) for n, text in texts.items()))


def layout_input(*layouts: int) -> Input:
    hint = _by_layout({str(n): _IN_SHORT[n] for n in layouts})
    return Input("layout", msg("Layout"), layouts[-1], options=one_of(*layouts), hint=hint)


def _way(name: str, layouts: Sequence[int]) -> Message:
    ways = {n: OFFSETS[n].index(name) for n in layouts}
    if len(set(ways.values())) == 1:
        return _WAYS[ways[layouts[0]]]
    short = (msg("along"), msg("across"), msg("from the face"))
    alike = {way: ", ".join(str(n) for n in ways if ways[n] == way) for way in ways.values()}
    return msg("Layout {cases}", cases=_by_layout({ns: short[way] for way, ns in alike.items()}))


def distances(*layouts: int) -> list[Input]:
    """B, C, D and E, each with the way that it runs in these layouts."""
    b, d, e = (
        Input(name, msg("Mass offset"), 0, symbol=name[0].upper(), minimum=0)
        for name in ("b_mm", "d_mm", "e_mm")
    )
    b, d, e = (replace(item, hint=_way(item.name, layouts)) for item in (b, d, e))
    return [b, replace(b, name="c_mm", label=msg("Force offset"), symbol="C"), d, e]


def life(fw_used: str = 'summary["fw"]') -> list[Input]:
    return [
        if_known("required_life_km", msg("Required life"), value=5000),
        Input(
            "fw",
            msg("Load factor for life"),
            1.2,
            symbol="f_w",
            minimum=1,
            auto=fw_used,
            hint=msg("Or auto: from the speed."),
        ),
    ]


_FROM_GRAPH = msg("From the maker's graph.")
_HELD = {
    "supported": msg("on supports"),
    "fixed": msg("both ends fixed"),
    "cantilever": msg("cantilever"),
}
SPAN = [
    if_known("span_mm", msg("Span between supports"), msg("Not for a moving profile."), 800, "L_s"),
    Input("support", msg("How the profile is held"), "supported", options=labelled(_HELD)),
]
BENDING = [
    if_known("max_deflection_mm", msg("Allowed deflection"), value=0.5),
    *rare(if_known("max_twist_deg", msg("Allowed twist"))),
]
POSITIONING = rare(
    if_known("max_position_error_mm", msg("Allowed position error, ±")),
    Input(
        "screw_grade",
        msg("Screw grade"),
        "T7",
        options=one_of(*lookup.screw_grades()),
        hint=msg("T7 is standard."),
    ),
)
PROFILE_FIGURES = rare(
    if_known("torsion_constant_mm4", msg("Torsion constant of the profile"), msg("Ask the maker.")),
    if_known("graph_fz_n", msg("Limit of F_y and F_z at this span"), _FROM_GRAPH),
)
BELT_GRAPH = rare(if_known("graph_fx_n", msg("Belt's axial limit at this speed"), _FROM_GRAPH))
ANY_LIMIT = [*BENDING, *POSITIONING, *PROFILE_FIGURES, *BELT_GRAPH]


def with_example(blocks: Iterable[Block], **example: Value) -> list[Block]:
    """The same blocks, with other example values in some inputs."""
    return [
        replace(block, value=example[block.name])
        if isinstance(block, Input) and block.name in example
        else block
        for block in blocks
    ]


def names(blocks: Iterable[Block]) -> list[str]:
    return [block.name for block in blocks if isinstance(block, Input)]


def settings_among(blocks: Iterable[Block]) -> dict[str, str]:
    """For a `Settings`: each input that a DYNACT function takes."""
    keys = {key.name for key in KEYS}
    return {name: name for name in names(blocks) if name in keys}
