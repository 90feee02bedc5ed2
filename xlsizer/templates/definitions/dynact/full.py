"""The full method for any driven unit, with the estimates."""

from dataclasses import replace

from xlsizer.catalog.dynact import lookup
from xlsizer.sizing.dynact.check import SUMMARY_KEYS
from xlsizer.templates import Block, Heading, Input, Note, Rule, Sheet, Step, Words
from xlsizer.templates.definitions.dynact import inputs, results
from xlsizer.templates.definitions.dynact.sketches import any_of
from xlsizer.words import Message, msg, verbatim

_DATA: list[Block] = [
    Heading(msg("Unit and load")),
    *any_of(1, 2, 3),
    *inputs.ANY_UNIT,
    inputs.layout_input(1, 2, 3),
    inputs.MASS,
    inputs.FORCE,
    *inputs.distances(1, 2, 3),
    inputs.ANY_H_SIGN,
    inputs.CROSS_ACCEL,
    replace(inputs.BRAKE, hint=msg("For layout 2.")),
    Heading(msg("Motion")),
    inputs.STROKE,
    replace(inputs.SPEED, optional=True, hint=msg("Or give T_c.")),
    Input(
        "move_time_s",
        msg("Time of one stroke"),
        symbol="T_c",
        above=0,
        optional=True,
    ),
    replace(inputs.ACCEL, optional=True, hint=msg("Or give T_a.")),
    Input(
        "accel_time_s",
        msg("Time of each ramp"),
        symbol="T_a",
        above=0,
        optional=True,
    ),
    Input("dwell_s", msg("Dwell after each stroke"), 1, minimum=0),
    Rule(
        "COUNT(speed_m_s, move_time_s) = 1",
        msg("Give either the speed or the time of one stroke."),
    ),
    Rule(
        "COUNT(accel_m_s2, accel_time_s) = 1",
        msg("Give either the acceleration or the time of each ramp."),
    ),
    Heading(msg("Requirements")),
    *inputs.ANY_REQUIREMENT,
]


def _term(key: str, label: Message, symbol: str, printed: Words = "", decimals: int = 1) -> Step:
    return Step(key, label, f'full["{key}"]', symbol=symbol, printed=printed, decimals=decimals)


_METHOD: list[Block] = [
    Heading(msg("Speed and acceleration"), together=True),
    Note(msg("The formulas take lengths in metres.")),
    Step(
        "top_speed_m_s",
        msg("Top speed"),
        "IF(ISBLANK(speed_m_s), MOTION_PROFILE(stroke_mm, , move_time_s, accel_m_s2, , "
        'accel_time_s, , , "speed_m_s"), speed_m_s)',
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
        0,
    ),
    Heading(msg("Loads on the carriage"), together=True),
    _term(
        "moving_mass_kg",
        msg("Moving mass"),
        "m",
        msg("P and the unit's own moving part"),
    ),
    _term("fy_n", msg("Force across the carriage"), "F_y"),
    _term("fz_n", msg("Force onto the carriage face"), "F_z"),
    *(_term(f"m{x}_nm", msg("Moment about {axis}", axis=x), f"M_{x}", "Σ F · d") for x in "xyz"),
    Heading(msg("Axial force and input torque"), together=True),
    _term("external_force_n", msg("External force"), "F_x"),
    _term("weight_n", msg("Weight, in layout 2"), "F_g", "m · g"),
    _term(
        "guide_friction_n",
        msg("Guide friction"),
        "F_μ",
        msg("0.05 · (F_y + F_z) + k · (M_y + M_z); k of the layout 2 sheet"),
    ),
    _term("inertia_force_n", msg("Inertia force"), "F_in", "m · a"),
    _term("no_load_friction_n", msg("No-load friction"), "F_att"),
    _term(
        "total_force_n",
        msg("Total axial force"),
        "F_xT",
        "F_x + F_g + F_μ + F_in + F_att",
    ),
    _term(
        "force_torque_nm",
        msg("Torque from the axial force"),
        "C_T",
        verbatim("F_xT · r / {efficiency:g}", efficiency=0.9),
        3,
    ),
    _term("rotating_inertia_kg_m2", msg("Rotating inertia"), "I_T", decimals=6),
    _term(
        "inertia_torque_nm",
        msg("Torque from the rotating inertia"),
        "C_in",
        "I_T · 2π · n / 60 · a / V_max",
        3,
    ),
    Step(
        "torque_nm",
        msg("Input torque"),
        'DYNACT_FULL(unit, axis, "torque_nm")',
        symbol="M_T",
        printed="C_T + C_in",
        decimals=3,
        key_result=True,
    ),
]


def _estimate(key: str, label: Message, basis: Words, decimals: int) -> Step:
    shown = results.or_dash(f'summary["{key}"]')
    return Step(key, label, shown, printed=basis, decimals=decimals)


_ESTIMATES: list[Block] = [
    Heading(msg("Estimates"), together=True),
    Note(
        msg(
            "The catalogue leaves these to graphs or to its technical office; here they come from "
            "mechanics. A dash: it does not apply, or needs the span."
        )
    ),
    results.summary("summary", 'DYNACT_CHECK(unit, axis, "summary")', len(SUMMARY_KEYS)),
    _estimate(
        "deflection_mm",
        msg("Deflection of the profile"),
        msg("A beam, with the load at its worst place"),
        3,
    ),
    _estimate(
        "twist_deg",
        msg("Twist of the profile"),
        msg("From I_p it is a lower bound"),
        3,
    ),
    _estimate(
        "guide_life_km",
        msg("Guide life"),
        msg("Of the worst block, with f_w"),
        0,
    ),
    _estimate(
        "critical_speed_rpm",
        msg("Allowed screw speed"),
        msg("80 % of the critical speed"),
        0,
    ),
    _estimate(
        "buckling_load_n",
        msg("Allowed screw thrust"),
        msg("50 % of the buckling load"),
        0,
    ),
    _estimate(
        "screw_life_km",
        msg("Screw life"),
        msg("In the worse direction, with f_w"),
        0,
    ),
    _estimate(
        "position_error_mm",
        msg("Position error of the screw, ±"),
        "2 · c · V_300p / 300",
        3,
    ),
    _estimate(
        "unit_mass_kg",
        msg("Mass of the unit"),
        msg("Without motor, gearbox or added rail"),
        1,
    ),
]

FULL = Sheet(
    "",
    msg("Full method"),
    msg("DYNACT: the full method"),
    msg(
        "Any driven unit term by term, with estimates of bending, screw limits, life and "
        "position error."
    ),
    [
        *inputs.with_example(
            _DATA,
            mass_kg=30,
            force_n=150,
            b_mm=30,
            c_mm=60,
            e_mm=80,
            stroke_mm=800,
            speed_m_s=0.4,
            max_position_error_mm=0.4,
        ),
        inputs.axis_settings(_DATA),
        *results.BOTH_METHODS,
        *_METHOD,
        *results.comparison(driven=True),
        *_ESTIMATES,
        results.CHECKS,
        results.axis_checks(),
        *results.order(lookup.all_units()),
    ],
    sources=["DYNACT, 1.5.2, 1.4.0, 1.3.3", results.OUR_SKETCHES],
    errata=results.errata_on("full method", "moving profile sheets", "layout 2 sheets"),
    widths=results.GRID,
    long_notes=True,
)
