"""The sheet of the axis: one verdict for guide, drive and motor."""

from typing import Any

from xlsizer.sizing.axis.parts import ITEMS
from xlsizer.templates import (
    Block,
    CheckTable,
    Column,
    Cover,
    Curve,
    Heading,
    Note,
    PartLine,
    Plot,
    ResultTable,
    Settings,
    Sheet,
    Step,
    Text,
    Words,
)
from xlsizer.templates.definitions.axis import drive, duty
from xlsizer.templates.definitions.common.summaries import summary
from xlsizer.words import msg, msg_in

SOURCES = [msg("HIWIN ballscrews, {section}", section="3.7"), msg("ISB H, 3 to 5"), "ISO 14728-1"]
_PART_LINES = 10
# With limited jerk each ramp has four corners; a run and a rest have two.
_CORNERS = 12 * duty.MOST_STEPS
_POINTS = 100


def _call(output: str) -> str:
    return f'AXIS_CHECK(axis, all_loads, steps, "{output}")'


def _figure(
    key: str,
    label: Words,
    symbol: str = "",
    printed: Words = "",
    decimals: int | None = 0,
    **more: Any,
) -> Step:
    """A dash where this kind of axis has no such figure."""
    formula = f'IF(summary["{key}"] = "", "–", summary["{key}"])'
    name = more.pop("name", key)
    return Step(name, label, formula, symbol=symbol, printed=printed, decimals=decimals, **more)


def _keys(**symbols: str) -> dict[str, str]:
    return {symbol: f'summary["{key}"]' for symbol, key in symbols.items()}


_REASON_AND_ADVICE = (
    'summary["reason"] & IF(OR(advice = "–", ISNUMBER(FIND(advice, summary["reason"]))), "", '
    '". " & advice)'
)
_CHECKS: list[Block] = [
    Heading(msg("Checks")),
    summary("summary", _call("summary"), 90),
    _figure("life_h", msg("Shortest life"), key_result=True),
    _figure("advice", msg("What to change"), text=True, decimals=None),
    CheckTable("axis_checks", _call("checks"), 28, reason=_REASON_AND_ADVICE),
]
_PARTS: list[Block] = [
    Heading(msg("Parts list")),
    ResultTable(
        "parts",
        _call("parts"),
        [
            Column("item", msg("Part"), text=True),
            Column("code", msg("Code"), text=True),
            Column("quantity", msg("Quantity"), decimals=0),
            Column("length_mm", msg("Length"), decimals=0),
            Column("note", msg("Notes"), text=True, width=80),
            Column(
                "size",
                "",
                'TRIM(code & IF(length_mm = "", "", "  " & ROUNDUP(length_mm, 0) & " mm"))',
                text=True,
                shown=False,
            ),
            Column(
                "listed",
                "",
                'IF(size <> "", size, IF(note = "", "–", note))',
                text=True,
                shown=False,
            ),
        ],
        _PART_LINES,
    ),
    *(Text(f"item_{place}", item) for place, item in enumerate(ITEMS.values())),
]
_GUIDE: list[Block] = [
    Heading(msg("Guide")),
    _figure("required_life_h", msg("Required life"), name="life_to_reach_h", shown=False),
    _figure("guide_mean_load_n", msg("Mean load of the worst block"), "P_m"),
    _figure("guide_peak_load_n", msg("Largest load on any block"), "P_max"),
    _figure(
        "guide_life_km",
        msg("Life"),
        "L",
        "a_1 · (f_h · f_t · f_c · C / (f_w · P_m))ᵖ · L_ref",
        where=_keys(a_1="guide_a1", f_c="fc", f_w="fw", p="guide_exponent"),
    ),
    _figure("guide_life_h", msg("Life of the guide"), "L_h"),
    _figure(
        "guide_static_safety",
        msg("Static safety of the guide"),
        "f_s",
        "f_h · f_c · C_0 / P_max",
        1,
        where=_keys(f_c="fc"),
    ),
    _figure("friction_n", msg("Largest friction"), name="largest_friction_n", decimals=1),
]
_TRACE = ResultTable(
    "trace",
    _call("trace"),
    [
        Column("time_s", msg("Time")),
        Column("speed_m_s", msg("Speed")),
        Column("torque_nm", msg("Motor torque")),
    ],
    _CORNERS,
    shown=False,
)
_DRIVE: list[Block] = [
    Heading(msg("Forces on the drive")),
    _figure("cycle_time_s", msg("Cycle time"), "t_c", decimals=2),
    _figure(
        "peak_force_n", msg("Largest axial force"), "F_max", msg("An emergency stop included.")
    ),
    _figure("screw_mean_load_n", msg("Mean load of the worse flank"), "F_m"),
    _figure("screw_fw", msg("Load factor of the screw"), "f_p", name="used_screw_fw", decimals=2),
    _figure("screw_life_load_n", msg("Load for the life of both flanks"), "F_e"),
    _figure("screw_mean_speed_rpm", msg("Mean speed of the screw"), "n_m", decimals=1),
    _figure(
        "screw_life_h",
        msg("Life of the screw"),
        "L_s",
        "a_1 · (C_a / (f_p · F_e))³ · 10⁶ / (60 · n_m)",
        where=_keys(a_1="screw_a1"),
    ),
    _figure(
        "screw_static_safety",
        msg("Static safety of the screw"),
        "S_0",
        "C_0a / F_b",
        1,
        where=_keys(F_b="screw_peak_load_n"),
    ),
    _figure(
        "screw_speed_rpm",
        msg("Speed of the screw"),
        "n_s",
        "60000 · v / P",
        where=_keys(v="speed_m_s", P="lead_mm"),
    ),
    _figure("screw_allowed_rpm", msg("Speed that shaft and nut allow")),
    _figure("bearing_life_h", msg("Life of the fixed bearing")),
    _figure("belt_tension_n", msg("Largest belt tension")),
]
_OVER_TIME: list[Block] = [
    _TRACE,
    Plot(msg("Speed over the cycle"), [Curve(msg("Speed"), "trace", "time_s", "speed_m_s")]),
    Plot(
        msg("Torque over the cycle"), [Curve(msg("Motor torque"), "trace", "time_s", "torque_nm")]
    ),
]
_SERIES: tuple[tuple[str, Words, Any, Any], ...] = (
    ("phase", msg("Phases"), "points", "blue"),
    ("rms", msg("RMS torque"), "points", "amber"),
    ("peak", msg("Peak limit"), "line", "blue"),
    ("continuous", msg("Continuous limit"), "dashed", "amber"),
)
_MOTOR: list[Block] = [
    Heading(msg("What the motor must deliver")),
    _figure("peak_torque_nm", msg("Peak torque"), "T_max", decimals=3, key_result=True),
    _figure("rms_torque_nm", msg("RMS torque"), "T_rms", decimals=3, key_result=True),
    _figure("speed_rpm", msg("Motor speed"), "n"),
    _figure("holding_torque_nm", msg("Holding torque"), decimals=3),
    _figure("needed_brake_torque_nm", msg("Torque for a brake"), decimals=3),
    _figure("reflected_inertia_kg_m2", msg("Inertia at the motor"), "J", decimals=None),
    _figure("inertia_ratio", msg("Inertia ratio"), decimals=1),
    _figure("peak_power_w", msg("Peak power")),
    _figure("braking_energy_j", msg("Braking energy of a cycle"), decimals=1),
]
_CURVE: list[Block] = [
    ResultTable(
        "points",
        _call("points"),
        [
            column
            for name, *_ in _SERIES
            for column in (
                Column(f"{name}_rpm", msg("Motor speed")),
                Column(f"{name}_nm", msg("Motor torque")),
            )
        ],
        _POINTS,
        shown=False,
    ),
    Plot(
        msg("Working points on the motor's curve"),
        [
            Curve(label, "points", f"{name}_rpm", f"{name}_nm", style=style, ink=ink)
            for name, label, style, ink in _SERIES
        ],
        from_zero=True,
    ),
]
_STAGES = {
    "up": msg("Accel."),
    "run": msg_in("stage", "Run"),
    "down": msg("Decel."),
    "rest": msg("Rest"),
}
_BY_STEP: list[Block] = [
    Heading(msg("Axial force and motor torque, step by step")),
    Note(msg("The largest of each phase, positive along +x.")),
    ResultTable(
        "by_step",
        _call("steps"),
        [
            Column("step", msg("Step"), text=True),
            Column("time_s", msg("Time"), decimals=3),
            Column("speed_rpm", msg("Motor"), decimals=0),
            *(Column(f"{key}_n", label, symbol="F", decimals=0) for key, label in _STAGES.items()),
            *(Column(f"{key}_nm", label, symbol="T", decimals=3) for key, label in _STAGES.items()),
        ],
        duty.MOST_STEPS,
    ),
]
_SETTINGS = Settings(
    "axis",
    {name: name for name in duty.SETTINGS}
    | drive.SETTINGS
    | {
        "guide_maker": "selection.guide_maker",
        "guide_size": "selection.guide_size",
        "choose_anew": "TRUE",
    },
)
_DUTY = """
    drive orientation rails blocks_per_rail block_spacing_mm rail_spacing_mm mass_kg x_mm y_mm z_mm
    stop_decel_m_s2 steps loads
"""


def _part_line(place: int, item: str) -> PartLine:
    """The item's row of the parts list, if this axis has one."""
    cell = f'IFERROR(INDEX(parts.{{}}, MATCH(item_{place}, parts.item, 0)), "")'.format
    return PartLine(item, cell("listed"), cell("quantity"))


AXIS = Sheet(
    "",
    msg("Axis"),
    msg("Whole axis: guide, drive and motor"),
    msg("One cycle loads the guide, the screw, belt or rack, and the motor."),
    [
        *(
            *duty.GUIDE,
            *duty.CYCLE,
            *_OVER_TIME,
            *duty.FURTHER_LOADS,
            *drive.DRIVE,
            *drive.MOTOR,
            *_CURVE,
        ),
        *(*duty.RARE, *drive.RARE, _SETTINGS),
        *(*_CHECKS, *_PARTS, *_GUIDE, *_DRIVE, *_MOTOR, *_BY_STEP),
    ],
    sources=SOURCES,
    cover=Cover(
        part=["guide"],
        duty=_DUTY.split(),
        results={
            "guide_life_h": "life_to_reach_h",
            "guide_static_safety": "",
            "screw_life_h": "life_to_reach_h",
            "screw_speed_rpm": "screw_allowed_rpm",
            "peak_torque_nm": "",
            "rms_torque_nm": "",
        },
        parts=[_part_line(place, item) for place, item in enumerate(ITEMS.values())],
    ),
)
