"""The catalogue's application questionnaire, answered by a selection."""

from dataclasses import replace

from xlsizer.functions.worksheet.dynact_selection import SELECTION_KEYS
from xlsizer.templates import (
    Block,
    Check,
    Column,
    Heading,
    Input,
    Note,
    ResultTable,
    Sheet,
    Step,
    labelled,
)
from xlsizer.templates.definitions.dynact import inputs, results
from xlsizer.templates.definitions.dynact.sketches import any_of
from xlsizer.words import msg

_ROWS = 10
_CONTACT = {
    "company": msg("Company"),
    "contact": msg("Contact and title"),
    "phone": msg("Phone"),
    "email": msg("Email"),
    "maker_contact": msg("Contact at SETEC"),
    "remarks": msg("Application, remarks"),
}
_FAMILIES = {
    "any": msg("any driven"),
    "belt": msg("belt"),
    "omega": msg("omega belt"),
    "screw": msg("screw"),
    "rack": msg("rack"),
    "idle": msg("idle"),
    "matched belt": msg("matched belt"),
    "matched screw": msg("matched screw"),
    "matched rack": msg("matched rack"),
}
_DATA: list[Block] = [
    Heading(msg("Mounting")),
    *any_of(1, 2, 3),
    Heading(msg("Application data"), together=True),
    Input("family", msg("Type of unit"), "any", options=labelled(_FAMILIES)),
    inputs.USUAL_MOVING,
    inputs.layout_input(1, 2, 3),
    inputs.MASS,
    inputs.FORCE,
    inputs.SPEED,
    inputs.ACCEL,
    inputs.STROKE,
    *inputs.distances(1, 2, 3),
    inputs.ANY_H_SIGN,
    replace(inputs.BRAKE, hint=msg("For layout 2.")),
    Heading(msg("Requirements")),
    *inputs.LIFE,
    *inputs.BENDING,
    *inputs.POSITIONING,
]
_SHOWN = (
    Column("order_code", results.ORDER_CODE, text=True, lines=2, span=7),
    Column("verdict", msg("Verdict"), verdict=True, span=4),
    Column("governing_check", msg("Governing check"), text=True, lines=2, span=4),
    Column("utilisation", msg("Utilisation"), percent=True, span=3),
    Column("unit_mass_kg", msg("Mass"), decimals=1, span=3),
    Column("torque_nm", msg("Torque"), decimals=2, span=3),
    Column("speed_rpm", msg("Speed"), decimals=0, span=3),
    Column("notes", msg("Warns or fails on"), text=True, lines=4),
)
_COLUMNS = {key: Column(key, "", shown=False) for key in SELECTION_KEYS}
_COLUMNS |= {column.name: column for column in _SHOWN}

QUESTIONNAIRE = Sheet(
    "selection",
    msg("Questionnaire"),
    msg("DYNACT: application questionnaire"),
    msg("The data that the maker asks for, and the units that meet them, with their order codes."),
    [
        Heading(msg("Enquiry")),
        *(Input(name, label, text=True, optional=True) for name, label in _CONTACT.items()),
        *inputs.with_example(
            _DATA,
            moving="carriage",
            mass_kg=40,
            force_n=100,
            speed_m_s=1.5,
            stroke_mm=1500,
            b_mm=60,
            c_mm=60,
            e_mm=100,
        ),
        inputs.axis_settings(_DATA),
        Heading(msg("Units that pass, lightest first"), together=True),
        Note(
            msg(
                "The first {rows}. If none passes, the nearest misses follow, with the checks that "
                "they fail. Torque is the larger of sheet and full method. An added rail (LQ, LR) "
                "and screw supports (BS1, BS2) are chosen only where needed."
            ).format(rows=_ROWS)
        ),
        ResultTable(
            "units",
            f"SELECT_DYNACT(axis, family, {_ROWS})",
            list(_COLUMNS.values()),
            rows=_ROWS,
            header=True,
        ),
        Step(
            "order_code",
            msg("Lightest unit that passes"),
            "units.order_code[1]",
            text=True,
            key_result=True,
        ),
        results.OPEN_FIELDS,
        Note(
            msg(
                "For the sheet Full method: a code starts with the unit, as M-S-80-S; S10, S1L, "
                "S20 or S2L is the carriage; a screw adds its diameter and lead, as 20-10."
            )
        ),
        results.CHECKS,
        Check(
            "found",
            msg("At least one unit fails no check"),
            'LEFT(units.verdict[1], 4) <> "FAIL"',
        ),
        Check(
            "no_warning",
            msg("The lightest has no warning"),
            'LEFT(units.verdict[1], 2) = "OK"',
            otherwise="WARN",
        ),
        Check(
            "complete",
            msg("All of its checks were made"),
            'units.verdict[1] = "OK"',
            note=msg(
                "A selection cannot read the maker's graphs. Enter your choice on the sheet Full "
                "method to see every check."
            ),
            otherwise="NOT CHECKED",
        ),
    ],
    sources=["DYNACT, 3.2.0, 1.5.2, 1.6.0", results.OUR_SKETCHES],
    widths=[10 / 3] * 36,
)
