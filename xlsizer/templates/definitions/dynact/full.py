"""The full method for any driven unit, with the estimates."""

from dataclasses import replace
from typing import Any

from xlsizer.catalog.dynact import lookup
from xlsizer.mechanics.constants import GRAVITY_M_S2
from xlsizer.sizing.dynact.full import EFFICIENCY
from xlsizer.templates import Block, Heading, Note, Rule, Settings, Sheet, Step, Text, Words
from xlsizer.templates.definitions.common.summaries import figure
from xlsizer.templates.definitions.dynact import inputs, results
from xlsizer.templates.definitions.dynact.drawings import of_load
from xlsizer.templates.definitions.dynact.results import if_any
from xlsizer.words import Message, msg, verbatim

# A vertical screw unit with two carriages and a moving profile has them all.
_MOST_CHECKS = 27

DATA: list[Block] = [
    *inputs.ANY_UNIT,
    inputs.layout_input(1, 2, 3),
    inputs.MASS,
    inputs.FORCE,
    inputs.STROKE,
    replace(inputs.SPEED, optional=True, hint=msg("Or give T_c.")),
    replace(inputs.ACCEL, optional=True, hint=msg("Or give T_a.")),
    *inputs.distances(1, 2, 3),
    inputs.H_SIGN,
    inputs.BRAKE,
    *inputs.rare(
        inputs.if_known("move_time_s", msg("Time of one stroke"), symbol="T_c"),
        inputs.if_known("accel_time_s", msg("Time of each ramp"), symbol="T_a"),
        inputs.DWELL,
        inputs.CROSS_ACCEL,
    ),
    Rule(
        "COUNT(speed_m_s, move_time_s) = 1", msg("Give either the speed or the time of one stroke.")
    ),
    Rule(
        "COUNT(accel_m_s2, accel_time_s) = 1",
        msg("Give either the acceleration or the time of each ramp."),
    ),
    Heading(msg("Requirements")),
    *inputs.life(),
    *inputs.SPAN,
    *inputs.ANY_LIMIT,
]


def _term(key: str, label: Message, symbol: str, printed: Words = "", **more: Any) -> Step:
    return figure(key, label, symbol, printed, of="full", **{"decimals": 1} | more)


_METHOD: list[Block] = [
    Heading(msg("The full method, step by step")),
    Note(msg("The formulas take lengths in metres.")),
    Step(
        "top_speed_m_s",
        msg("Top speed"),
        'IF(ISBLANK(speed_m_s), MOTION_PROFILE(stroke_mm, "", move_time_s, accel_m_s2, "", '
        'accel_time_s, "", "", "speed_m_s"), speed_m_s)',
        symbol="V_max",
        printed=msg("V_x, or c / (T_c − T_a)"),
        decimals=3,
    ),
    Step(
        "ramp_m_s2",
        msg("Acceleration"),
        "IF(ISBLANK(accel_m_s2), top_speed_m_s / accel_time_s, accel_m_s2)",
        symbol="a",
        printed=msg("A_x, or V_max / T_a"),
        decimals=2,
    ),
    Step(
        "radius_mm",
        msg("Radius of the drive"),
        'IF(full["speed_rpm"] = "", "–", top_speed_m_s * 30000 / PI() / full["speed_rpm"])',
        symbol="r",
        printed=msg("Pitch radius, or p / 2π for a screw"),
        decimals=3,
    ),
    _term(
        "speed_rpm",
        msg("Input speed"),
        "n",
        "V_max · 60 / (2π · r)",
        where={"r": "radius_mm / 1000"},
        decimals=0,
        key_result=True,
    ),
    _term("moving_mass_kg", msg("Moving mass"), "m", msg("P and the unit's own moving part")),
    _term("fy_n", msg("Force across the carriage"), "F_y"),
    _term("fz_n", msg("Force onto the carriage face"), "F_z"),
    *(_term(f"m{x}_nm", msg("Moment about {axis}", axis=x), f"M_{x}", "Σ F · d") for x in "xyz"),
    _term("external_force_n", msg("External force"), "F_x"),
    Text("level", msg("The travel is horizontal.")),
    _term(
        "weight_n",
        msg("Weight along the travel"),
        "F_g",
        "m · g",
        where={"g": f"{GRAVITY_M_S2}"},
        remark='IF(layout = 2, "", level)',
    ),
    _term(
        "guide_friction_n",
        msg("Guide friction"),
        "F_μ",
        msg("0.05 · (F_y + F_z) + k · (M_y + M_z); k of the layout 2 sheet"),
    ),
    figure("belt_mass_kg", msg("Mass of the belt, if any"), "m_b", decimals=2),
    _term("inertia_force_n", msg("Inertia force"), "F_in", "(m + m_b) · a"),
    _term("no_load_friction_n", msg("No-load friction"), "F_att"),
    _term(
        "total_force_n",
        msg("Total axial force"),
        "F_xT",
        "F_x + F_g + F_μ + F_in + F_att",
        where={"F_x": "external_force_n"},
    ),
    _term(
        "force_torque_nm",
        msg("Torque from the axial force"),
        "C_T",
        verbatim("F_xT · r / {efficiency:g}", efficiency=EFFICIENCY),
        where={"r": "radius_mm / 1000"},
        decimals=3,
    ),
    _term("rotating_inertia_kg_m2", msg("Rotating inertia"), "I_T", decimals=6),
    _term(
        "inertia_torque_nm",
        msg("Torque from the rotating inertia"),
        "C_in",
        "I_T · 2π · n / 60 · a / V_max",
        decimals=3,
    ),
    Step(
        "torque_nm",
        msg("Input torque"),
        'DYNACT_FULL(unit, axis, "torque_nm")',
        symbol="M_T",
        printed="C_T + C_in",
        decimals=3,
    ),
]
_RESULTS: list[Block] = [
    Heading(msg("Results"), together=True),
    Note(
        msg(
            "The catalogue leaves the estimates to graphs or to its technical office; here they "
            "come from mechanics. A dash: it does not apply, or needs the span."
        )
    ),
    figure(
        "torque_nm",
        msg("Torque to size the motor on"),
        printed=msg("The larger; add the inertia of motor and gearbox"),
        name="larger_torque_nm",
        decimals=3,
        key_result=True,
    ),
    results.shortest_life(),
    if_any("guide_life_km", msg("Guide life"), msg("Of the worst block, with f_w"), 0),
    if_any("screw_life_km", msg("Screw life"), msg("Of both flanks together, with f_w"), 0),
    results.DEFLECTION,
    if_any("twist_deg", msg("Twist of the profile"), msg("From I_p it is a lower bound"), 3),
    if_any("critical_speed_rpm", msg("Allowed screw speed"), msg("80 % of the critical speed"), 0),
    if_any("buckling_load_n", msg("Allowed screw thrust"), msg("50 % of the buckling load"), 0),
    if_any(
        "position_error_mm",
        msg("Position error of the screw, ±"),
        verbatim("2 · c · V_300p / 300"),
        3,
    ),
    if_any("unit_mass_kg", msg("Mass of the unit"), msg("Without motor, gearbox or added rail"), 1),
]
_EXAMPLE = {"mass_kg": 30, "force_n": 150, "b_mm": 30, "c_mm": 60, "e_mm": 80, "stroke_mm": 800}

FULL = Sheet(
    "",
    msg("Full method"),
    msg("DYNACT: the full method"),
    msg(
        "Any driven unit term by term, with estimates of bending, screw limits, life and "
        "position error."
    ),
    [
        Heading(msg("Unit, load and motion")),
        *of_load("layout"),
        *inputs.with_example(DATA, **_EXAMPLE, speed_m_s=0.4, max_position_error_mm=0.4),
        Settings("axis", inputs.settings_among(DATA)),
        *_RESULTS,
        *results.judged(_MOST_CHECKS),
        *_METHOD,
        *results.comparison(driven=True),
        *results.order(),
        results.unit_errata(lookup.all_units()),
    ],
    sources=["DYNACT, 1.5.2, 1.4.0, 1.3.3", results.OUR_SKETCHES],
    errata=results.errata_on("full method", "moving profile sheets", "layout 2 sheets"),
    cover=results.cover(DATA, "larger_torque_nm", "speed_rpm"),
)
