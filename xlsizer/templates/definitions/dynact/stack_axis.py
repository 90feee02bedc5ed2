"""One axis of a stack: its unit, load and motor, checked under the axes above it."""

from collections.abc import Mapping
from dataclasses import replace
from functools import partial

from xlsizer.catalog.dynact import lookup
from xlsizer.templates import (
    AUTO,
    YES_NO,
    Block,
    CheckTable,
    Column,
    FormulaTable,
    Heading,
    Input,
    Note,
    Settings,
    Sheet,
    Step,
)
from xlsizer.templates.definitions.dynact import inputs, motor, results, stack
from xlsizer.templates.definitions.dynact.drawings import of_load
from xlsizer.templates.definitions.dynact.results import if_any
from xlsizer.templates.quantities import Value
from xlsizer.words import msg

# With a motor or a second unit there can be more; the table then folds some that pass.
_CHECKS = {"x": 40, "y": 32, "z": 32}
_EXAMPLES: dict[str, dict[str, Value]] = {
    "x": {"unit": "M-B-10-M", "stroke_mm": 1500, "mass_kg": 8, "e_mm": 60, "span_mm": 1000},
    "y": {
        "unit": "M-B-80-M", "stroke_mm": 500, "mass_kg": 7, "layout": 1, "b_mm": 20,
        "span_mm": 500, "support": "cantilever",
    },
    "z": {
        "unit": "M-O-65-S", "stroke_mm": 300, "mass_kg": 4, "e_mm": 400, "b_mm": 100,
        "d_mm": 30, "h_sign": "minus", "safety_brake": True, "span_mm": None,
    },
}  # fmt: skip
_MOTOR: list[Block] = [
    Heading(msg("Motor and gearbox")),
    Note(msg("The motor is checked once one of its ratings is given.")),
    Input(
        "motor_mass_kg",
        msg("Mass of motor and gearbox"),
        0,
        minimum=0,
        hint=msg("Of one. The axes below carry it."),
    ),
    *(replace(item, value=None) for item in motor.RATINGS),
    *inputs.with_example(motor.GEARBOX, gear_efficiency=AUTO, gear_inertia_kg_m2=0),
    replace(inputs.DWELL, value=0, rare=False),
]
_OWN_PLATE = Input(
    "own_plate",
    msg("Own bracket for the next unit"),
    False,
    options=YES_NO,
    hint=msg("In place of the maker's mounting plate."),
    rare=True,
)


def _is_used(direction: str) -> str:
    return f'ISNUMBER(SEARCH("{direction.upper()}", main.axes))'


def data(direction: str) -> list[Block]:
    layouts = (2,) if direction == "z" else (1, 3)
    held = msg(
        "The distances place the mass P and also the next unit: the middle of its profile or, if "
        "that moves, the face of its carriage. Along a moving profile, give them at full stroke."
    )
    at_tool = msg("The distances place the tool. With a moving profile, give E at full stroke.")
    span, support = inputs.SPAN
    if direction != "x":
        span, support = inputs.rare(replace(span, hint=msg("Blank: from the machine.")), support)
    return [
        *inputs.ANY_UNIT,
        replace(inputs.BRAKE, hint="") if direction == "z" else inputs.layout_input(*layouts),
        replace(inputs.MASS, hint=msg("Brackets and tool, without the units above.")),
        *(inputs.FORCE, inputs.STROKE, inputs.SPEED, inputs.ACCEL),
        *inputs.distances(*layouts),
        inputs.H_SIGN,
        Note(at_tool if direction == "z" else held),
        *[_OWN_PLATE] * (direction != "z"),
        Heading(msg("Requirements")),
        *(*inputs.life(), span, support, *inputs.ANY_LIMIT),
        *_MOTOR,
    ]


def settings(name: str, direction: str, formulas: Mapping[str, str]) -> Settings:
    """The table of one axis. The stack leaves out one that has no unit, stroke or load."""
    values = dict(formulas)
    for key in ("unit", "mass_kg", "force_n", "stroke_mm") * (direction != "x"):
        if key in values:
            values[key] = f'IF({_is_used(direction)}, {values[key]}, "")'
    if direction == "x":
        values |= {item.name: f"main.{item.name}" for item in stack.GANTRY}
    return Settings(name, values)


_figure = partial(if_any, printed="", decimals=None)
_RESULTS: list[Block] = [
    Heading(msg("Results"), together=True),
    _figure("torque_nm", msg("Input torque"), key_result=True),
    _figure("speed_rpm", msg("Input speed"), decimals=0, key_result=True),
    results.shortest_life(),
    results.DEFLECTION,
    if_any("carried_mass_kg", msg("Mass carried"), msg("By both X units, in a gantry"), None),
    _figure("motor_peak_torque_nm", msg("Motor's peak torque")),
    _figure("motor_rms_torque_nm", msg("Motor's RMS torque")),
    _figure("motor_holding_torque_nm", msg("Motor's holding torque")),
    _figure("motor_speed_rpm", msg("Motor speed"), decimals=0),
    _figure("motor_inertia_ratio", msg("Inertia ratio")),
]
_ERRATA = results.unit_errata(lookup.all_units(), 'DYNACT_CHECK(unit, alone, "errata")')


def _summary(direction: str) -> FormulaTable:
    """This axis's column of the stack's summary, as far as the sheet reads it."""
    keys = [step.name for step in _RESULTS if isinstance(step, Step)]
    keys += ["fw", "moving", "reach_mm", "order_code", "to_complete"]
    figure = f'VLOOKUP("{{}}", main.summary, {2 + "xyz".index(direction)}, FALSE)'
    rows = [[f'"{key}"', f'IF({_is_used(direction)}, {figure.format(key)}, "")'] for key in keys]
    return FormulaTable("summary", [Column("key", ""), Column("value", "")], rows, shown=False)


def axis_sheet(direction: str) -> Sheet:
    letter, given, used = direction.upper(), data(direction), _is_used(direction)
    unused = ["left_out", *['""'] * 4, '"NOT CHECKED"', '""', '""']
    own = inputs.settings_among(given) | {"layout": "2" if direction == "z" else "layout"}
    cover = results.cover(given, "torque_nm", "speed_rpm")
    return Sheet(
        direction,
        msg("{letter} axis", letter=letter),
        msg("DYNACT stack: {letter} axis", letter=letter),
        {
            "x": msg("The horizontal base."),
            "y": msg("The horizontal axis that X carries."),
            "z": msg("The vertical axis, on Y or else on X."),
        }[direction],
        [
            Heading(msg("Unit, load and motion")),
            *of_load(own["layout"]),
            *inputs.with_example(given, lead_mm=None, accel_m_s2=2, **_EXAMPLES[direction]),
            settings("axis", direction, {name: name for name in inputs.names(given)}),
            Settings("alone", own),
            *_RESULTS,
            *results.order(),
            FormulaTable("no_errata", _ERRATA.columns, [['""'] * 4], shown=False),
            replace(_ERRATA, formula=f"IF({used}, {_ERRATA.formula}, no_errata)"),
            results.CHECKS,
            stack.LEFT_OUT,
            FormulaTable("unused", stack.CHECK_COLUMNS, [unused], shown=False),
            CheckTable(
                "checks", f"IF({used}, {stack.call(direction)}, unused)", _CHECKS[direction]
            ),
            _summary(direction),
        ],
        sources=["DYNACT, 1.5.2, 1.4.0", results.OUR_SKETCHES],
        cover=replace(cover, parts=()),
    )
