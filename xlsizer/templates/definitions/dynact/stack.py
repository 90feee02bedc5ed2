"""An XY, XZ or XYZ stack: one sheet for the whole, and one for each axis."""

from dataclasses import replace

from xlsizer.catalog.dynact import lookup
from xlsizer.sizing.checks import Check as CheckRow
from xlsizer.sizing.dynact.check import SUMMARY_KEYS
from xlsizer.templates import (
    Block,
    Chart,
    CheckTable,
    Column,
    FormulaTable,
    Heading,
    Input,
    Note,
    ResultTable,
    Sheet,
    Step,
    one_of,
)
from xlsizer.templates.definitions.dynact import inputs, results
from xlsizer.templates.definitions.dynact.sketches import any_of
from xlsizer.templates.definitions.dynact.stack_sketch import STACK_SKETCH
from xlsizer.templates.model import Value
from xlsizer.words import Message, join, msg

_CALL = 'DYNACT_STACK(x.axis, y.axis, z.axis, "{}")'
_CHECK_COLUMNS = [Column(name, "") for name in CheckRow._fields]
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
}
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


def _of(direction: str, key: str) -> str:
    return f"summary.{direction}[{SUMMARY_KEYS.index(key) + 1}]"


def _governing_row(direction: str) -> list[str | Message]:
    """An axis as one check: its verdict, and the check nearest to its limit."""
    verdict = _of(direction, "verdict")
    note = f'IF({verdict} = "", "not in the stack", {_of(direction, "governing_check")})'
    unit = f'IF({verdict} = "", "", {direction}.unit)'
    blank = '""'
    name = f'"{direction.upper()}"'
    return [name, blank, blank, blank, _of(direction, "utilisation"), verdict, unit, note]


STACK = Sheet(
    "",
    msg("Stack"),
    msg("DYNACT: XYZ stack"),
    msg("Each axis carries those above it: their mass, their reach and their acceleration loads."),
    [
        Heading(msg("Arrangement")),
        STACK_SKETCH,
        Input(
            "axes",
            msg("Axes in the stack"),
            "XYZ",
            options=one_of("XYZ", "XY", "XZ"),
            hint=msg("Enter each on its own sheet."),
        ),
        Note(
            msg(
                "All axes accelerate at once, each at the worse end of its stroke, and every "
                "external force acts at the tool. Z's carriage face is parallel to the travel of "
                "the axis that holds it. One unit carries each stage: this is not a gantry on two."
            )
        ),
        Heading(msg("Results")),
        Note(
            msg(
                "Forces and moments are in each unit's own axes, the larger of sheet and full "
                "method."
            )
        ),
        ResultTable(
            "summary",
            _CALL.format("summary"),
            [Column(name, "") for name in ("key", *"xyz")],
            rows=len(SUMMARY_KEYS),
            shown=False,
        ),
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
        *(
            Step(
                f"code_{x}",
                join(", ", (results.ORDER_CODE, x.upper())),
                f'IF({_of(x, "verdict")} = "", "", {x}.order_code)',
                text=True,
            )
            for x in "xyz"
        ),
        results.OPEN_FIELDS,
        Heading(msg("Governing check of each axis")),
        FormulaTable("by_axis", _CHECK_COLUMNS, [_governing_row(x) for x in "xyz"], shown=False),
        CheckTable("governing", "by_axis", 3, lines=3),
        Chart(
            results.UTILISATION, "governing", "name", ["utilisation"], kind="bars", from_zero=True
        ),
    ],
    sources=["DYNACT, 1.5.2", msg("the geometry is xlsizer's")],
)


def _data(direction: str) -> list[Block]:
    layouts = (2,) if direction == "z" else (1, 3)
    besides = msg("Brackets, motors and tool, without the units above.")
    held = msg(
        "The distances place the mass P and also the next unit: the middle of its profile or, if "
        "that moves, the face of its carriage. Along a moving profile, give them at full stroke."
    )
    at_tool = msg("The distances place the tool. With a moving profile, give E at full stroke.")
    return [
        Heading(msg("Unit and load")),
        *any_of(*layouts),
        Note(at_tool if direction == "z" else held),
        *inputs.ANY_UNIT,
        inputs.BRAKE if direction == "z" else inputs.layout_input(*layouts),
        replace(inputs.MASS, hint=besides),
        inputs.FORCE,
        inputs.SPEED,
        inputs.ACCEL,
        inputs.STROKE,
        *inputs.distances(*layouts),
        inputs.H_SIGN if direction == "z" else inputs.ANY_H_SIGN,
        Heading(msg("Requirements"), together=True),
        *inputs.ANY_REQUIREMENT,
    ]


def axis_sheet(direction: str) -> Sheet:
    letter, data = direction.upper(), _data(direction)
    used = f'ISNUMBER(SEARCH("{letter}", main.axes))'
    # DYNACT_STACK leaves out an axis that has no unit and no load.
    if_used = {name: f'IF({used}, {name}, "")' for name in ("unit", "mass_kg", "force_n")}
    unused = ['"not in the stack"', *['""'] * 4, '"NOT CHECKED"', '""', '""']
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
            *inputs.with_example(data, lead_mm=None, accel_m_s2=2, **_EXAMPLES[direction]),
            inputs.axis_settings(data, **if_used),
            replace(results.CHECKS, together=False),
            FormulaTable("unused", _CHECK_COLUMNS, [unused], shown=False),
            results.axis_checks(
                f"IF({used}, {_CALL.format(direction)}, unused)",
                results.MOST_CHECKS - (direction != "z"),
            ),
            replace(inputs.axis_settings(data), name="build"),
            *results.order(lookup.all_units(), "build"),
        ],
        sources=["DYNACT, 1.5.2, 1.4.0", results.OUR_SKETCHES],
        widths=results.GRID,
        long_notes=True,
    )
