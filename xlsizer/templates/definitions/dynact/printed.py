"""The steps of a simplified sheet, each with the formula that the catalogue prints."""

import re
from collections.abc import Sequence
from dataclasses import replace

from xlsizer.catalog.dynact import lookup
from xlsizer.catalog.dynact.models import Unit
from xlsizer.templates import Block, Heading, Note, Step, Text
from xlsizer.templates.definitions.common.summaries import figure
from xlsizer.words import Message, join, msg, verbatim

_FRICTION = msg("Friction")
_IN_METRES = {symbol: f"{symbol.lower()}_mm / 1000" for symbol in "BCD"} | {"p": "lead_mm / 1000"}
_OUT_OF_CARRIAGE = 'IF(moving = "profile", stroke_mm / 1000, 0)'


def _constant(units: Sequence[Unit], name: str, label: Message, symbol: str, unit: str) -> Step:
    """One of the sheet's constants, which it prints for each size."""
    figures = {part.size: getattr(lookup.sheet_constants(part), name) for part in units}
    formula = " + ".join(f"IF(size = {size}, {k:g}, 0)" for size, k in figures.items())
    each = (verbatim("{size}: {k:g}", size=size, k=k) for size, k in figures.items())
    printed = msg("Size {leads}", leads=join("; ", each))
    return Step(name, label, formula, symbol=symbol, unit=unit, printed=printed, decimals=3)


def _row(key: str, label: Message, symbol: str, printed: str) -> Step:
    """A report puts the numbers into `printed`, with lengths in metres."""
    symbols = re.findall(r"\w+", printed)
    known = _IN_METRES | {"c": _OUT_OF_CARRIAGE, "P": "mass_kg"}
    where = {name: formula for name, formula in known.items() if name in symbols}
    decimals = 0 if key == "speed_rpm" else 1
    return figure(key, label, symbol, printed, of="sheet", decimals=decimals, where=where)


def _forces(units: Sequence[Unit], layout: int) -> list[Step]:
    own_mass = units[0].motor_on_carriage
    friction = lookup.sheet_constants(units[0]).friction
    first: tuple[Message, str] = _FRICTION, verbatim("P · 10 · {k:g}", k=friction)
    third = msg("External axial load"), "F_x"
    total, constants = "F_1 + F_2 + F_3", []
    if layout == 2:
        first = msg("Weight"), "(P + M) · 10" if own_mass else "P · 10"
        third = _FRICTION, f"P · 10 · {'(B + D)' if own_mass else 'B'} · k_f"
        total += " + F_x"
        label = msg("Friction constant")
        constants = [_constant(units, "moment_friction_per_m", label, "k_f", "1/m")]
    whose = msg("Of the carriage, or of both")
    if own_mass:
        whose = msg("Of the moving part: profile or carriage")
    return [
        *constants,
        Step(
            "own_mass_kg",
            msg("The unit's own moving mass"),
            'full["moving_mass_kg"] - mass_kg',
            symbol="M",
            printed=whose,
            decimals=1,
        ),
        _row("f1_n", first[0], "F_1", first[1]),
        _row("f2_n", msg("Inertia force"), "F_2", "(P + M) · A_x"),
        _row("f3_n", third[0], "F_3", third[1]),
        _row("total_force_n", msg("Total axial force"), "F_xtot", total),
    ]


def _decimals(unit: Unit) -> int:
    return 3 if unit.drive == "screw" else 2


def _drive(units: Sequence[Unit]) -> list[Step]:
    torque: str
    if divisor := lookup.sheet_constants(units[0]).screw_divisor:
        torque, rpm = verbatim("F_xtot · p / {k:g}", k=divisor), "V_x · 60 / p"
        constants = []
    else:
        torque, rpm = "F_xtot · k_t", "V_x · k_n"
        arm = _constant(units, "torque_arm_m", msg("Torque constant"), "k_t", "m")
        turns = _constant(units, "rpm_per_m_s", msg("Speed constant"), "k_n", "")
        constants = [arm, replace(turns, decimals=0)]
    by_sheet = _row("torque_nm", msg("Input torque, by the sheet"), "M_t", torque)
    return [
        *constants,
        replace(by_sheet, name="sheet_torque_nm", decimals=_decimals(units[0])),
        replace(_row("speed_rpm", msg("Input speed"), "n", rpm), key_result=True),
    ]


def torque_for_the_motor(unit: Unit) -> list[Block]:
    """Whoever trusts the printed torque can buy too small a motor."""
    return [
        figure(
            "torque_nm",
            msg("Torque to size the motor on"),
            printed=msg("The larger; add the inertia of motor and gearbox"),
            decimals=_decimals(unit),
            key_result=True,
        ),
        figure(
            "full_torque_nm",
            msg("Input torque, by the full method"),
            "M_T",
            msg("With rotating inertia and no-load friction"),
            decimals=_decimals(unit),
        ),
        Step(
            "torque_ratio",
            msg("Full method over simplified sheet"),
            'IF(sheet_torque_nm > 0, full_torque_nm / sheet_torque_nm, "–")',
            unit="×",
            printed="M_T / M_t",
            decimals=2,
        ),
        Text("too_low", msg("TOO LOW: size the motor on the full method's torque.")),
        Text("enough", msg("Not below the full method's: size the motor on it.")),
        Step(
            "torque_advice",
            msg("The simplified sheet's torque is"),
            "IF(sheet_torque_nm < full_torque_nm, too_low, enough)",
            text=True,
        ),
    ]


def _moments(unit: Unit, layout: int) -> list[Block]:
    driven, moves = unit.drive != "idle", unit.motor_on_carriage
    overhang = "P · 10 · D + M · c" if moves else "0"
    formulas = {
        1: ("P · 10 · (B ± h)", "P · A_x · (B ± h)" + " + F_3 · (C ± h)" * driven, overhang),
        2: (
            "P · A_y · (B ± h)" if moves else "0",
            "(P · 10 + P · A_x) · (B ± h)" + " + F_x · (C ± h)" * driven,
            overhang + " · A_y" * moves,
        ),
        3: ("P · 10 · B", overhang, "P · A_x · B" + " + F_3 · C" * driven),
    }
    rows = [
        _row(f"m{axis}_nm", msg("Moment about {axis}", axis=axis), f"M_{axis}", formula)
        for axis, formula in zip("xyz", formulas[layout], strict=True)
    ]
    if not moves:
        return [*rows]
    held = msg("The carriage moves, so the profile has no overhang.")
    remark = 'IF(moving = "carriage", no_overhang, "")'
    return [
        Text("no_overhang", held),
        *(replace(row, remark=remark) if row.printed == overhang else row for row in rows),
    ]


def _h(units: Sequence[Unit]) -> list[Block]:
    h = _constant(units, "h_m", msg("From rail to carriage face"), "h", "m")
    if not units[0].motor_on_carriage:
        return [h]
    on_plate = 'load_on = "end plate"'
    return [
        Text("no_h", msg("It does not count for a load on the end plate.")),
        replace(h, formula=f"IF({on_plate}, 0, {h.formula})", remark=f'IF({on_plate}, no_h, "")'),
    ]


def steps(units: Sequence[Unit], layout: int) -> list[Block]:
    """The sheet of one family. It reads the tables of `results.judged`."""
    _, drive, _, build = units[0].code.split("-")
    return [
        Heading(msg("Simplified calculation"), together=True),
        Note(msg("The formulas take lengths in metres.")),
        Step("unit", msg("Unit"), f'"M-{drive}-" & RIGHT(size, 2) & "-{build}"', text=True),
        *([*_forces(units, layout), *_drive(units)] if units[0].drive != "idle" else []),
        *(_h(units) if layout != 3 else []),
        *_moments(units[0], layout),
    ]
