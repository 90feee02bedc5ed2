"""A toothed belt or a rack, against the limits that the user gives."""

from dataclasses import dataclass
from math import pi

import numpy as np

from xlsizer.errors import OutOfRange
from xlsizer.mechanics.motor import Demand
from xlsizer.mechanics.validate import non_negative, positive
from xlsizer.sizing.asking import give
from xlsizer.sizing.checks import Check, at_least, at_most, failures, not_checked, reported
from xlsizer.sizing.rules import AS_ENTERED, AUTO, Factor
from xlsizer.words import msg

SOURCE = msg("Estimate: statics of a belt or rack")
# A pitch diameter is printed to two decimals.
_LEAD_AGREES_WITHIN = 0.005


@dataclass(frozen=True)
class RackDrive:
    """A pinion, by its pitch diameter or by its travel for one turn."""

    pitch_diameter_mm: float | None = None
    lead_mm: float | None = None
    max_tooth_force_n: float | None = None

    def __post_init__(self) -> None:
        for name, figure in vars(self).items():
            if isinstance(figure, float | int):
                (non_negative if name in ("belt_kg_m", "belt_mass_kg") else positive)(name, figure)
        diameter, lead = self.pitch_diameter_mm, self.lead_mm
        if diameter and lead and abs(pi * diameter / lead - 1) > _LEAD_AGREES_WITHIN:
            raise OutOfRange(
                msg(
                    "lead_mm is {lead:g}, but pitch_diameter_mm gives {turn:g}: leave one out.",
                    lead=lead,
                    turn=pi * diameter,
                )
            )

    @property
    def turn_mm(self) -> float | None:
        return self.lead_mm or (self.pitch_diameter_mm and pi * self.pitch_diameter_mm)


@dataclass(frozen=True)
class BeltDrive(RackDrive):
    """A belt round two pulleys. Its pretension is that of one strand; "auto" is the peak force."""

    belt_kg_m: float | None = None
    belt_length_mm: float | None = None
    belt_mass_kg: float | None = None
    belt_pretension_n: Factor = AUTO
    belt_max_tension_n: float | None = None


@dataclass(frozen=True)
class BeltResult:
    """Of a rack too, which has a length and a tooth force and nothing else."""

    length_mm: float
    tooth_force_n: float
    mass_kg: float | None
    pretension_n: float | None
    tension_n: float | None
    checks: tuple[Check, ...]
    advice: str


def _against(name: str, value: float, drive: RackDrive, key: str, note: str) -> Check:
    limit = getattr(drive, key)
    if limit is None:
        return not_checked(name, give(key), "N", SOURCE, value)
    return at_most(name, value, limit, "N", AS_ENTERED, note)


def _pretension(given: Factor, force_n: float) -> Check:
    """Near a pulley the short strand takes all of the force, and may go slack."""
    name = msg("belt pretension")
    if given == AUTO:
        note = msg("Set each strand to this, the peak force; a shaft carries twice as much.")
        return reported(name, force_n, "N", SOURCE, note)
    if given < force_n / 2:
        note = msg("One strand goes slack, and the belt can jump.")
        return at_least(name, given, force_n, "N", SOURCE, note)
    note = msg("Below the peak force, a strand can go slack near the end of the stroke.")
    return at_least(name, given, force_n, "N", SOURCE, note if given < force_n else "", "WARN")


def assess_belt(drive: RackDrive, demand: Demand, reach_mm: float, table_mm: float) -> BeltResult:
    """`table_mm` is the length that the table takes between the pulleys."""
    diameter_mm = (drive.turn_mm or 0) / pi
    length_mm, mass_kg = reach_mm + diameter_mm, None
    if isinstance(drive, BeltDrive):
        length_mm = drive.belt_length_mm or 2 * (length_mm + table_mm) + pi * diameter_mm
        mass_kg = drive.belt_mass_kg
        if mass_kg is None and drive.belt_kg_m is not None:
            mass_kg = drive.belt_kg_m * length_mm / 1000
    force_n = float(np.abs(demand.force_n + (mass_kg or 0) * demand.timeline.accel_m_s2).max())
    note = msg("The peak force, with no service factor.")
    checks = [_against(msg("tooth force"), force_n, drive, "max_tooth_force_n", note)]
    pretension_n = tension_n = None
    advice: str = msg("Take a stronger belt or rack, or lower the force or the acceleration.")
    if isinstance(drive, BeltDrive):
        pretension = _pretension(drive.belt_pretension_n, force_n)
        pretension_n = pretension.value or 0.0
        tension_n, note = pretension_n + force_n, msg("The pretension and the peak force.")
        checks += (
            pretension,
            _against(msg("belt tension"), tension_n, drive, "belt_max_tension_n", note),
        )
        if pretension.verdict == "FAIL":
            advice = msg("Raise the belt's pretension to {force:,.0f} N.", force=force_n)
        if length_mm < reach_mm:
            note = advice = msg("The belt is shorter than the stroke.")
            checks.append(at_least(msg("belt length"), length_mm, reach_mm, "mm", AS_ENTERED, note))
        if mass_kg is None:
            needs = give("belt_kg_m", because=msg("The torques leave it out."))
            checks.append(not_checked(msg("belt mass"), needs, "kg", SOURCE))
    if not failures(checks):
        advice = ""
    return BeltResult(length_mm, force_n, mass_kg, pretension_n, tension_n, tuple(checks), advice)
