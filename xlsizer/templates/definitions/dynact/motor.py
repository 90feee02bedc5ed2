"""The motor of the full method's axis, over one cycle."""

from typing import Any

from xlsizer.sizing.dynact.full import EFFICIENCY
from xlsizer.sizing.motor import GEAR_EFFICIENCY, SUMMARY_KEYS
from xlsizer.templates import (
    Check,
    CheckTable,
    Column,
    Cover,
    Curve,
    Equation,
    FormulaTable,
    Heading,
    Input,
    Note,
    Plot,
    ResultTable,
    Settings,
    Sheet,
    Step,
    Words,
)
from xlsizer.templates.definitions.common.summaries import summary
from xlsizer.templates.definitions.dynact import inputs, results
from xlsizer.templates.definitions.dynact.inputs import if_known
from xlsizer.templates.sketch import Arrow, Box, Label, Shape, Sketch, View
from xlsizer.words import Message, msg, verbatim

_STAGES = 8
_MOST_CHECKS = 9
_AT_SPEED = msg("At the working speed.")
_TIME = msg("Time")
_TORQUE = msg("Motor torque")

_DRIVE_TRAIN: list[Shape] = [
    Box((60, 0), (120, 4), colour="grey"),
    Box((0, 0), (50, 30), "J_m", colour="green"),
    Box((52, 0), (34, 24), "i, η, J_r"),
    Box((170, 0), (170, 18), "I_T", colour="grey"),
    Box((190, 13), (44, 8), colour="blue"),
    Box((190, 26), (26, 18), "m", colour="amber"),
    Arrow((212, 26), (246, 26), msg("out"), colour="blue"),
    Label((0, -15), msg("motor"), "below"),
    Label((52, -15), msg("gearbox"), "below"),
    Label((170, -15), msg("unit"), "below"),
]


def _call(output: str) -> str:
    return f'DYNACT_MOTOR(main.unit, main.axis, drive, "{output}")'


RATINGS = [
    if_known("rated_torque_nm", msg("Rated torque"), _AT_SPEED, 2.4),
    if_known("max_torque_nm", msg("Highest torque"), _AT_SPEED, 7.2),
    if_known("max_speed_rpm", msg("Highest speed"), value=5000),
    if_known("rated_power_w", msg("Rated power"), value=750),
    if_known("rotor_inertia_kg_m2", msg("Rotor inertia"), msg("With its brake."), 0.00011, "J_m"),
    if_known("max_inertia_ratio", msg("Allowed inertia ratio"), value=10),
    if_known("brake_torque_nm", msg("Brake torque"), msg("For a vertical axis.")),
]
GEARBOX = [
    Input(
        "gear_ratio", msg("Gear ratio"), 1, symbol="i", above=0, hint=msg("1 without a gearbox.")
    ),
    Input(
        "gear_efficiency",
        msg("Gearbox efficiency"),
        1,
        symbol="η",
        above=0,
        maximum=1,
        auto="IF(ISNUMBER(gear_efficiency), gear_efficiency, "
        f"IF(gear_ratio = 1, 1, {GEAR_EFFICIENCY:g}))",
        hint=msg("Or auto."),
    ),
    Input(
        "gear_inertia_kg_m2",
        msg("Inertia of gearbox and coupling"),
        0.00002,
        symbol="J_r",
        minimum=0,
        hint=msg("At the motor shaft."),
    ),
]


def _figure(key: str, label: Message, printed: Words, decimals: int, **more: Any) -> Step:
    return results.if_any(key, label, printed, decimals, of="duty", **more)


def _corners() -> list[list[str | Message]]:
    """The start and the end of each stage, so that a line chart draws steps."""
    speeds = ("0", "speed_rpm", "speed_rpm", "0", "0", "-speed_rpm", "-speed_rpm", "0", "0")
    times = ["0"]
    corners: list[list[str | Message]] = []
    for stage in range(1, _STAGES + 1):
        times.append(f"{times[-1]} + cycle.time_s[{stage}]")
        # A stage that takes no time must not draw a spike.
        before = f"cycle.torque_nm[{max(stage - 1, 1)}]"
        torque = f"IF(cycle.time_s[{stage}] > 0, cycle.torque_nm[{stage}], {before})"
        corners += [[times[end], speeds[end], torque] for end in (stage - 1, stage)]
    return corners


MOTOR = Sheet(
    "motor",
    msg("Motor"),
    msg("DYNACT: the motor over a cycle"),
    msg(
        "Out, dwell, back, dwell, for the axis of the sheet Full method, against your motor's "
        "figures."
    ),
    [
        Heading(msg("Motor and gearbox")),
        Sketch([View(_DRIVE_TRAIN)], height=150),
        Step("unit", msg("Unit"), "main.unit", text=True),
        Step("layout", msg("Layout"), "main.layout", decimals=0),
        Step("mass_kg", msg("Moving mass"), "main.moving_mass_kg", symbol="m"),
        Note(msg("The figures are those of a typical 750 W servo motor: enter your own.")),
        *RATINGS,
        *GEARBOX,
        Settings("drive", inputs.names([*RATINGS, *GEARBOX])),
        Heading(msg("At the motor shaft"), together=True),
        summary("duty", _call("summary"), 2 + len(SUMMARY_KEYS)),
        _figure("peak_torque_nm", msg("Peak torque"), "max |T|", 3, key_result=True),
        _figure("rms_torque_nm", msg("RMS torque"), "√(Σ T² · t / Σ t)", 3, key_result=True),
        _figure("holding_torque_nm", msg("Holding torque"), msg("m · g · r / i, in layout 2"), 3),
        _figure(
            "speed_rpm",
            msg("Motor speed"),
            "n · i",
            0,
            symbol="n_m",
            where={"n": "speed_rpm / gear_ratio"},
            key_result=True,
        ),
        _figure("peak_power_w", msg("Peak power"), verbatim("max |T| · 2π · n_m / 60"), 0),
        _figure("continuous_power_w", msg("Continuous power"), msg("RMS torque at top speed"), 0),
        _figure(
            "reflected_inertia_kg_m2",
            msg("Reflected inertia"),
            verbatim("((m + m_b / {k:g}) · r² + I_T) / i² + J_r", k=EFFICIENCY),
            6,
            symbol="J",
            where={
                "r": "main.radius_mm / 1000",
                "I_T": "main.rotating_inertia_kg_m2",
                "m_b": "main.belt_mass_kg",
            },
        ),
        _figure("inertia_ratio", msg("Inertia ratio"), "J / J_m", 2),
        _figure("cycle_time_s", msg("Cycle time"), "Σ t", 2),
        Plot(_TORQUE, [Curve(_TORQUE, "corners", "at_s", "giving_nm")]),
        results.CHECKS,
        Check(
            "unit",
            msg("Checks of the unit"),
            'LEFT(VERDICT(main.checks), 4) <> "FAIL"',
            reason=msg("The unit fails a check: see the sheet Full method."),
        ),
        CheckTable("checks", _call("checks"), _MOST_CHECKS),
        Heading(msg("Duty cycle")),
        Equation(
            verbatim(
                "T = (F · r / {efficiency:g} + I_T · a / r) / (i · η) + (J_m + J_r) · i · a / r",
                efficiency=EFFICIENCY,
            )
        ),
        Note(
            msg(
                "Out is upwards in layout 2. An efficiency takes nothing off a torque that brakes "
                "or holds. The external force resists both strokes: if it can be absent, check "
                "with 0 too."
            )
        ),
        ResultTable(
            "cycle",
            _call("cycle"),
            [
                Column("stroke", msg("Stroke"), text=True),
                Column("stage", msg("Stage"), text=True),
                Column("time_s", _TIME, symbol="t", decimals=3),
                Column("distance_mm", msg("Distance travelled"), decimals=1),
                Column("axial_force_n", msg("Axial force"), symbol="F", decimals=1),
                Column("torque_nm", _TORQUE, symbol="T", decimals=3),
            ],
            rows=_STAGES,
        ),
        FormulaTable(
            "corners",
            [
                Column("at_s", _TIME),
                Column("turning_rpm", msg("Motor speed")),
                Column("giving_nm", _TORQUE),
            ],
            _corners(),
            shown=False,
        ),
        Plot(msg("Motor speed"), [Curve(msg("Motor speed"), "corners", "at_s", "turning_rpm")]),
    ],
    sources=["DYNACT, 1.5.2", msg("an estimate for a rigid drive")],
    cover=Cover(
        part=["unit"],
        duty=["layout", "mass_kg", "cycle_time_s", "gear_ratio", "gear_efficiency"],
        results={
            "peak_torque_nm": "max_torque_nm",
            "rms_torque_nm": "rated_torque_nm",
            "speed_rpm": "max_speed_rpm",
            "inertia_ratio": "max_inertia_ratio",
        },
    ),
)
