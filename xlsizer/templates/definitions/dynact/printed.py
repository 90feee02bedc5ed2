"""The steps of a simplified sheet, each with the formula that the catalogue prints."""

from collections.abc import Sequence

from xlsizer.catalog.dynact import lookup
from xlsizer.catalog.dynact.models import Unit
from xlsizer.templates import Block, Heading, Note, Step, Words
from xlsizer.templates.formulas import literal
from xlsizer.words import Message, join, msg, verbatim

_FRICTION = msg("Friction")
_OWN_MASS = {
    False: msg("Of the carriage, or of both"),
    True: msg("Of the moving part: profile or carriage"),
}
TORQUE_ADVICE = (
    msg("TOO LOW: size the motor on the full method's torque."),
    msg("Not below the full method's: size the motor on it."),
)


def _constant(units: Sequence[Unit], name: str, formula: str = "{k}") -> Message:
    """A formula in which k is one figure, or the three of the three sizes."""
    figures = [verbatim("{k:g}", k=getattr(lookup.sheet_constants(unit), name)) for unit in units]
    k = figures[0] if len(set(figures)) == 1 else verbatim("({k})", k=join(" | ", figures))
    return verbatim(formula, k=k)


def _row(key: str, label: Message, symbol: str, printed: Words) -> Step:
    digits = 0 if key == "speed_rpm" else 1
    return Step(key, label, f'sheet["{key}"]', symbol=symbol, printed=printed, decimals=digits)


def _forces(units: Sequence[Unit], layout: int) -> list[Step]:
    own_mass = units[0].motor_on_carriage
    first: tuple[Message, Words] = _FRICTION, _constant(units, "friction", "P · 10 · {k}")
    third: tuple[Message, Words] = msg("External axial load"), "F_x"
    total = "F_1 + F_2 + F_3"
    if layout == 2:
        arm = "(B + D)" if own_mass else "B"
        first = msg("Weight"), "(P + M) · 10" if own_mass else "P · 10"
        third = _FRICTION, _constant(units, "moment_friction_per_m", f"P · 10 · {arm} · {{k}}")
        total += " + F_x"
    return [
        Step(
            "own_mass_kg",
            msg("The unit's own moving mass"),
            'full["moving_mass_kg"] - mass_kg',
            symbol="M",
            printed=_OWN_MASS[own_mass],
            decimals=1,
        ),
        _row("f1_n", first[0], "F_1", first[1]),
        _row("f2_n", msg("Inertia force"), "F_2", "(P + M) · A_x"),
        _row("f3_n", third[0], "F_3", third[1]),
        _row("total_force_n", msg("Total axial force"), "F_xtot", total),
    ]


def _drive(units: Sequence[Unit], layout: int) -> list[Step]:
    screw = units[0].drive == "screw"
    if screw:
        torque = _constant(units, "screw_divisor", "F_xtot · p / {k}")
        rpm = verbatim("V_x · 60 / p")
    else:
        torque = _constant(units, "torque_arm_m", "F_xtot · {k}")
        rpm = _constant(units, "rpm_per_m_s", "V_x · {k}")
    code, moving = 'unit & "-" & carriage', ""
    if units[0].motor_on_carriage:
        code, moving = "unit", ", moving"
    return [
        Step(
            "sheet_torque_nm",
            msg("Input torque, by the sheet"),
            f"DYNACT_TORQUE({code}, {layout}, mass_kg, accel_m_s2, force_n, b_mm, d_mm, stroke_mm, "
            f'{"lead_mm" * screw}, "sheet"{moving})',
            symbol="M_t",
            printed=torque,
            decimals=3 if screw else 2,
        ),
        Step(
            "full_torque_nm",
            msg("Input torque, by the full method"),
            'DYNACT_FULL(unit, axis, "torque_nm")',
            symbol="M_T",
            printed=msg("With rotating inertia and no-load friction"),
            decimals=3 if screw else 2,
        ),
        _row("speed_rpm", msg("Input speed"), "n", rpm),
    ]


def torque_for_the_motor(unit: Unit) -> list[Block]:
    """Stands first on a sheet: whoever trusts the printed torque can buy too small a motor."""
    too_low, enough = (literal(advice) for advice in TORQUE_ADVICE)
    return [
        Heading(msg("Torque for the motor")),
        Step(
            "torque_advice",
            msg("The simplified sheet's torque is"),
            f"IF(sheet_torque_nm < full_torque_nm, {too_low}, {enough})",
            text=True,
            key_result=True,
        ),
        Step(
            "torque_ratio",
            msg("Full method over simplified sheet"),
            "full_torque_nm / sheet_torque_nm",
            unit="×",
            printed="M_T / M_t",
            decimals=2,
        ),
        Step(
            "torque_nm",
            msg("Input torque to size the motor on"),
            "MAX(sheet_torque_nm, full_torque_nm)",
            printed=msg("The larger; add the inertia of motor and gearbox"),
            decimals=3 if unit.drive == "screw" else 2,
            key_result=True,
        ),
    ]


def _moments(unit: Unit, layout: int) -> list[Step]:
    driven = unit.drive != "idle"
    roll: Words = "0"
    overhang = yaw = roll
    if unit.motor_on_carriage:
        overhang = msg("P · 10 · D + M · c; 0 if the carriage moves")
        roll = "P · A_y · (B ± h)"
        yaw = msg("P · 10 · D + M · c · A_y; c = 0 if the carriage moves")
    formulas: dict[int, tuple[Words, Words, Words]] = {
        1: ("P · 10 · (B ± h)", "P · A_x · (B ± h)" + " + F_3 · (C ± h)" * driven, overhang),
        2: (roll, "(P · 10 + P · A_x) · (B ± h)" + " + F_x · (C ± h)" * driven, yaw),
        3: ("P · 10 · B", overhang, "P · A_x · B" + " + F_3 · C" * driven),
    }
    label = msg("Moment about {axis}")
    return [
        _row(f"m{axis}_nm", label.format(axis=axis), f"M_{axis}", formula)
        for axis, formula in zip("xyz", formulas[layout], strict=True)
    ]


def steps(units: Sequence[Unit], layout: int) -> list[Block]:
    """The sheet of one family. It reads `BOTH_METHODS`."""
    _, drive, _, build = units[0].code.split("-")
    legend = msg(
        "The formulas take lengths in metres. Three figures stand for the sizes ({sizes}), as in "
        "h = {h} m."
    )
    sizes = " | ".join(str(unit.size) for unit in units)
    driven = units[0].drive != "idle"
    return [
        Heading(msg("Simplified calculation"), together=True),
        Note(legend.format(sizes=sizes, h=_constant(units, "h_m"))),
        Step("unit", msg("Unit"), f'"M-{drive}-" & RIGHT(size, 2) & "-{build}"', text=True),
        *([*_forces(units, layout), *_drive(units, layout)] if driven else []),
        *_moments(units[0], layout),
    ]
