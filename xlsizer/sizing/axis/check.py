"""Guide, drive and motor of an axis, judged together."""

from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property
from math import pi
from typing import NamedTuple

from xlsizer.catalog.screws.models import Screw
from xlsizer.mechanics import screw as screws
from xlsizer.mechanics.motor import Transmission
from xlsizer.sizing.asking import give
from xlsizer.sizing.axis.belt import BeltDrive, BeltResult, assess_belt
from xlsizer.sizing.axis.design import AxisDesign
from xlsizer.sizing.axis.forces import Forces, forces_of
from xlsizer.sizing.axis.pinion import separating_check
from xlsizer.sizing.checks import (
    Check,
    at_most,
    failures,
    governing,
    not_checked,
    overall_verdict,
    reported,
)
from xlsizer.sizing.guides.axis import AxisResult as GuideResult
from xlsizer.sizing.guides.axis import guide_axis
from xlsizer.sizing.guides.rating import as_block
from xlsizer.sizing.motor import MotorSizing, size_drive
from xlsizer.sizing.motor_ratings import SOURCE, Motor
from xlsizer.sizing.rules import AS_ENTERED, AUTO
from xlsizer.sizing.screws.check import ScrewResult, assess_screw
from xlsizer.sizing.screws.drive import ScrewDrive, fit_screw
from xlsizer.words import join, msg

# The low end of HIWIN's range (ballscrews, 3.7.3).
SCREW_EFFICIENCY = 0.85
BELT_EFFICIENCY = 0.9


_AGAINST_TORQUE = msg(
    "Take a stronger part, a higher gear ratio, a smaller lead or pulley, or a lower acceleration."
)
# By the unit of the check; only the inertia ratio has none.
_AGAINST_MOTOR_LIMIT = {
    "rpm": msg("Take a larger lead or pulley, a lower gear ratio or a lower speed."),
    "W": msg("Take a stronger part, a lower speed or longer rests."),
    "": msg("Take a higher gear ratio, a smaller lead or pulley, or a motor with a heavier rotor."),
}


class DriveResult(NamedTuple):
    """One of `screw` and `belt` is None. Without a lead there is no transmission."""

    screw: ScrewResult | None
    belt: BeltResult | None
    transmission: Transmission | None
    left_out: str
    """Why the torques are too low to pass, if they are."""
    checks: tuple[Check, ...]
    advice: str


@dataclass(frozen=True)
class WholeAxis:
    """Every result of one set of parts. What could not be computed is None."""

    design: AxisDesign
    guide: GuideResult | None
    forces: Forces
    drive: DriveResult
    motor: Motor
    sizing: MotorSizing | None

    @cached_property
    def guide_checks(self) -> tuple[Check, ...]:
        if self.guide is None:
            return (not_checked(msg("guide"), _why_no_guide(self.design)),)
        rows = (c._replace(name=msg("guide {check}", check=c.name)) for c in self.guide.checks)
        drive = self.design.drive
        if isinstance(drive, ScrewDrive | BeltDrive):
            return tuple(rows)
        return (*rows, separating_check(self.guide, self.forces.demand))

    @cached_property
    def motor_checks(self) -> tuple[Check, ...]:
        if self.sizing:
            return self.sizing.checks
        key = "screw" if self.drive.screw else "pitch_diameter_mm"
        return (not_checked(msg("motor"), give(key)),)

    @cached_property
    def checks(self) -> tuple[Check, ...]:
        return (
            *_beyond_stroke(self.design),
            *self.guide_checks,
            *self.forces.checks,
            *self.drive.checks,
            *self.motor_checks,
        )

    @property
    def verdict(self) -> str:
        """NOT CHECKED where no row had a limit to meet: a remark alone earns no OK."""
        judged = any(row.limit is not None and row.verdict == "OK" for row in self.checks)
        return overall_verdict(row.verdict for row in self.checks if judged or row.verdict != "OK")

    @property
    def passes(self) -> bool:
        return not failures(self.checks)

    @property
    def advice(self) -> str:
        """Which input to change for the worst failure; empty if nothing fails."""
        worst = governing(self.checks)
        if worst is None or worst.verdict != "FAIL":
            return ""
        if worst in self.drive.checks:
            return self.drive.advice
        if self.guide and worst in self.guide_checks[:2]:
            return msg("Take a larger guide or more blocks, or set the blocks further apart.")
        if worst in self.motor_checks:
            return _AGAINST_MOTOR_LIMIT.get(worst.unit, _AGAINST_TORQUE)
        return worst.note or msg("Change the input behind {check}.", check=worst.name)


def loads_the_blocks(design: AxisDesign) -> bool:
    return design.pattern_is_known and bool(design.full_duty.cycle.states.any())


def _why_no_guide(design: AxisDesign) -> str:
    if not design.pattern_is_known:
        return give(*["guide"] * (design.guide is None), "block_spacing_mm", "rail_spacing_mm")
    if loads_the_blocks(design):
        return give("guide")
    return msg("loads put no load on the blocks: give each load's true position.")


def _beyond_stroke(design: AxisDesign) -> Iterator[Check]:
    if design.stroke_mm:
        note = msg("The steps go further than the whole stroke.")
        row = at_most(
            msg("stroke"), design.cycle.stroke_mm, design.stroke_mm, "mm", AS_ENTERED, note
        )
        if row.verdict == "FAIL":
            yield row


def table_length_mm(design: AxisDesign, guide: GuideResult | None) -> float:
    """Over the blocks."""
    pattern, block_mm = design.duty.pattern, guide and guide.block.length_mm
    return (pattern.blocks_per_rail - 1) * pattern.block_spacing_mm + (block_mm or 0)


def assess_drive(
    design: AxisDesign, guide: GuideResult | None, forces: Forces, part: Screw | None = None
) -> DriveResult:
    """`part` takes the place of the design's own screw."""
    drive, losses, reach_mm = design.drive, design.losses, design.reach_mm
    inertia, no_load_nm = losses.drive_inertia_kg_m2, losses.no_load_torque_nm
    screw, belt, added_kg_m2 = None, None, losses.coupling_inertia_kg_m2
    result: ScrewResult | BeltResult
    if isinstance(drive, ScrewDrive):
        fitted = fit_screw(drive, reach_mm, part)
        result = screw = assess_screw(fitted, forces.demand, design.full_duty, reach_mm)
        lead_mm, efficiency = fitted.lead_mm, SCREW_EFFICIENCY
        if inertia is None and fitted.diameter_mm:
            inertia = screws.inertia_kg_m2(fitted.diameter_mm, fitted.length_mm)
        if no_load_nm is None:
            no_load_nm = screws.preload_torque_nm(fitted.preload_n, lead_mm or 0)
    else:
        result = belt = assess_belt(drive, forces.demand, reach_mm, table_length_mm(design, guide))
        lead_mm, efficiency = drive.turn_mm, BELT_EFFICIENCY
        added_kg_m2 += (belt.mass_kg or 0) * ((lead_mm or 0) / (2000 * pi)) ** 2
    if lead_mm is None:
        return DriveResult(screw, belt, None, "", result.checks, result.advice)

    if losses.efficiency != AUTO:
        efficiency = losses.efficiency
    transmission = Transmission(
        lead_mm, (inertia or 0) + added_kg_m2, efficiency, no_load_nm or 0.0
    )
    name, left_out = msg("drive inertia"), ""
    if inertia is None:
        needs = give("drive_inertia_kg_m2", because=msg("The torques are too low."))
        row = not_checked(name, needs, "kg·m²", SOURCE)
        # A screw often has more inertia than its load, which a pulley seldom has.
        left_out = needs if screw else ""
    else:
        note = msg(
            "Efficiency {efficiency:g}; no-load torque {torque:.3g} N·m.",
            efficiency=efficiency,
            torque=transmission.no_load_torque_nm,
        )
        if screw and losses.drive_inertia_kg_m2 is None:
            shaft = msg("A steel shaft of {length:,.0f} mm.", length=screw.screw.length_mm)
            note = join(" ", (shaft, note))
        row = reported(name, transmission.inertia_kg_m2, "kg·m²", SOURCE, note)
    return DriveResult(screw, belt, transmission, left_out, (*result.checks, row), result.advice)


def with_motor(
    design: AxisDesign, guide: GuideResult | None, forces: Forces, drive: DriveResult, motor: Motor
) -> WholeAxis:
    if drive.transmission is None:
        return WholeAxis(design, guide, forces, drive, motor, None)
    sizing = size_drive(
        forces.demand,
        drive.transmission,
        motor,
        design.gearbox,
        forces.falling_n,
        left_out=drive.left_out,
        every_row=True,
    )
    return WholeAxis(design, guide, forces, drive, motor, sizing)


def assess_guide(design: AxisDesign) -> GuideResult | None:
    if design.guide is None:
        return None
    block = as_block(design.guide)
    return guide_axis(block, design.full_duty) if loads_the_blocks(design) else None


def check_axis(design: AxisDesign) -> WholeAxis:
    """Every check of an axis. What the design leaves out is NOT CHECKED; the rest is computed."""
    guide = assess_guide(design)
    forces = forces_of(design, guide)
    return with_motor(design, guide, forces, assess_drive(design, guide, forces), design.motor)
