"""An XY, XZ or XYZ stack or gantry as a whole: its arrangement, results and parts."""

from dataclasses import replace

from xlsizer.catalog.dynact import lookup
from xlsizer.sizing.checks import Check as CheckRow
from xlsizer.sizing.dynact.stack import SUMMARY_KEYS
from xlsizer.templates import (
    CheckTable,
    Column,
    Cover,
    FormulaTable,
    Heading,
    Input,
    Note,
    PartLine,
    ResultTable,
    Rule,
    Sheet,
    Step,
    Text,
    Words,
    labelled,
    one_of,
)
from xlsizer.templates.definitions.dynact import results
from xlsizer.templates.definitions.dynact.drawings import of_machine
from xlsizer.templates.definitions.dynact.inputs import if_known
from xlsizer.words import Message, join, msg

SOURCES: list[Words] = ["DYNACT, 1.5.2, 3.1", msg("the geometry is xlsizer's")]
CHECK_COLUMNS = [Column(name, "") for name in CheckRow._fields]
LEFT_OUT = Text("left_out", msg("not in the stack"))
PART_COLUMNS = [
    Column("order_code", results.ORDER_CODE, text=True, width=52),
    Column("quantity", msg("Quantity"), decimals=0),
    Column("description", msg("Description"), text=True, width=28),
    Column("note", msg("Note"), text=True, lines=2),
]
_MOST_PARTS = 11
PART_LINES = [
    PartLine(
        str(n),
        f'IF(parts.quantity[{n}] = "", "", parts.order_code[{n}] & " · " & parts.description[{n}])',
        f"parts.quantity[{n}]",
    )
    for n in range(1, _MOST_PARTS + 1)
]
_SECOND_UNIT = {"line shaft": msg("line shaft"), "own motor": msg("own motor"), "idle": msg("idle")}
GANTRY = [
    Input(
        "parallel_units",
        msg("Parallel X units"),
        1,
        options=one_of(1, 2),
        hint=msg("2 is a gantry, whose bridge is Y."),
    ),
    if_known("unit_spacing_mm", msg("Spacing of the X units"), msg("Between centres."), 700),
    Input(
        "second_unit",
        msg("Drive of the second X unit"),
        options=labelled(_SECOND_UNIT),
        optional=True,
        hint=msg("Blank: a line shaft, where one fits."),
    ),
    Input(
        "line_shaft",
        msg("Line shaft"),
        options=one_of(*(shaft.code for shaft in lookup.all_line_shafts())),
        optional=True,
        hint=msg("Blank: the lightest that passes."),
    ),
    if_known("max_skew_mm", msg("Allowed lag of one side")),
    if_known("max_shaft_twist_deg", msg("Allowed twist of the line shaft")),
]
_FIGURES = {
    "load_mass_kg": msg("Mass carried, kg"),
    "unit_mass_kg": msg("Mass of the unit, kg"),
    "axial_force_n": msg("Axial force, N"),
    "torque_nm": msg("Input torque, N·m"),
    "speed_rpm": msg("Input speed, rpm"),
    **{f"f{x}_n": msg("Force F_{axis}, N", axis=x) for x in "yz"},
    **{f"m{x}_nm": msg("Moment M_{axis}, N·m", axis=x) for x in "xyz"},
    "guide_life_km": msg("Guide life (estimate), km"),
    "deflection_mm": msg("Deflection (estimate), mm"),
    "motor_peak_torque_nm": msg("Motor's peak torque, N·m"),
    "motor_rms_torque_nm": msg("Motor's RMS torque, N·m"),
    "motor_speed_rpm": msg("Motor speed, rpm"),
}
_OF_GANTRY = {
    "second_unit_fz_n": msg("Load on the second unit"),
    "second_unit_force_n": msg("Axial force of the second unit"),
    "shaft_twist_deg": msg("Twist of the line shaft"),
    "skew_mm": msg("Lag of one side"),
}


def call(output: str) -> str:
    return f'DYNACT_STACK(x.axis, y.axis, z.axis, "{output}")'


def parts_list(formula: str) -> ResultTable:
    return ResultTable("parts", formula, PART_COLUMNS, _MOST_PARTS, header=True)


def _of(direction: str, key: str) -> str:
    return f"summary.{direction}[{SUMMARY_KEYS.index(key) + 1}]"


def _governing_row(direction: str) -> list[str | Message]:
    """An axis as one check: its verdict, and the check nearest to its limit."""
    verdict, blank = _of(direction, "verdict"), '""'
    note = f'IF({verdict} = "", left_out, {_of(direction, "reason")})'
    unit = f'IF({verdict} = "", "", {direction}.unit)'
    check = _of(direction, "governing_check")
    # What warns is seldom the check nearest to its limit.
    unnamed = f'OR({check} = "", LEFT({verdict}, 4) = "WARN")'
    name = f'"{direction.upper()}" & IF({unnamed}, "", ": " & {check})'
    return [name, blank, blank, blank, _of(direction, "utilisation"), verdict, unit, note]


def _of_each(name: str, label: Message, formula: str) -> list[Step]:
    """Three steps, each a dash for an axis that is left out. `formula` has {x} for the axis."""
    return [
        Step(
            name.format(x=x),
            join(", ", (label, x.upper())),
            f'IF({_of(x, "verdict")} = "", "–", {formula.format(x=x)})',
            shown=False,
        )
        for x in "xyz"
    ]


_TORQUES = [
    replace(step, key_result=True, decimals=2)
    for step in _of_each("torque_{x}_nm", msg("Input torque"), "{x}.torque_nm")
]
_UNITS = _of_each("unit_{x}", msg("Unit"), "{x}.unit")
_DUTY = [
    *_of_each("stroke_{x}_mm", msg("Stroke"), "{x}.stroke_mm"),
    *_of_each("speed_{x}_m_s", msg("Speed"), "{x}.speed_m_s"),
    *_of_each("mass_{x}_kg", msg("External mass"), "{x}.mass_kg"),
]

STACK = Sheet(
    "",
    msg("Stack"),
    msg("DYNACT: stack or gantry"),
    msg("Each axis carries those above it: their mass, their reach and their acceleration loads."),
    [
        Heading(msg("Arrangement")),
        Input(
            "axes",
            msg("Axes in the stack"),
            "XYZ",
            options=one_of("XYZ", "XY", "XZ"),
            hint=msg("Enter each on its own sheet."),
        ),
        *GANTRY,
        Rule(
            'OR(parallel_units = 1, unit_spacing_mm <> "")',
            msg("A gantry needs the spacing of its X units."),
        ),
        Rule(
            "OR(parallel_units = 1, x.layout = 3)",
            msg("The X units of a gantry have their carriage on top: choose layout 3."),
        ),
        ResultTable(
            "summary",
            call("summary"),
            [Column(name, "") for name in ("key", *"xyz")],
            rows=len(SUMMARY_KEYS),
            shown=False,
        ),
        *of_machine(_of),
        FormulaTable(
            "figures",
            [
                Column("figure", msg("Figure"), text=True),
                *(Column(f"of_{x}", x.upper()) for x in "xyz"),
            ],
            [
                [label, *(results.or_dash(_of(x, key)) for x in "xyz")]
                for key, label in _FIGURES.items()
            ],
        ),
        Note(
            msg(
                "All axes accelerate at once, each at the worse end of its stroke, and every "
                "external force acts at the tool. Forces and moments are in each unit's own axes; "
                "in a gantry, those of X are of the unit with the greater share."
            )
        ),
        Heading(msg("Governing check of each axis"), together=True),
        LEFT_OUT,
        Step("reason", "", call("reason"), shown=False),
        FormulaTable("by_axis", CHECK_COLUMNS, [_governing_row(x) for x in "xyz"], shown=False),
        CheckTable("governing", "by_axis", 3, reason="reason"),
        Heading(msg("Parts list"), together=True),
        parts_list(call("parts")),
        Heading(msg("For a gantry"), together=True),
        *(Step(key, label, results.or_dash(_of("x", key))) for key, label in _OF_GANTRY.items()),
        *(*_TORQUES, *_UNITS, *_DUTY),
        *_of_each("code_{x}", results.ORDER_CODE, "{x}.order_code"),
    ],
    sources=SOURCES,
    cover=Cover(
        part=[step.name for step in _UNITS],
        duty=["axes", "parallel_units", *(step.name for step in _DUTY)],
        parts=PART_LINES,
    ),
)
