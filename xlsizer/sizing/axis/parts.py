"""What to order for an axis."""

from collections.abc import Iterator
from contextlib import suppress
from math import ceil, pi
from typing import NamedTuple

from xlsizer.errors import SizingError
from xlsizer.sizing.axis.belt import BeltDrive, RackDrive
from xlsizer.sizing.axis.check import WholeAxis, table_length_mm
from xlsizer.sizing.guides.axis import AxisResult as GuideResult
from xlsizer.sizing.guides.rails import rail_for_stroke
from xlsizer.sizing.motor import BRAKE_MARGIN
from xlsizer.sizing.screws.drive import FittedScrew
from xlsizer.words import join, msg

ITEMS = {
    "block": msg("Guide block"),
    "rail": msg("Rail"),
    "screw": msg("Ball screw"),
    "fixed": msg("Fixed bearing"),
    "supported": msg("Supported bearing"),
    "support": msg("Intermediate support"),
    "belt": msg("Belt"),
    "rack": msg("Rack"),
    "pulley": msg("Pulley"),
    "pinion": msg("Pinion"),
    "gearbox": msg("Gearbox"),
    "counterweight": msg("Counterweight"),
    "balancer": msg("Balancer"),
    "motor": msg("Motor"),
}


class PartLine(NamedTuple):
    item: str
    code: str
    quantity: int
    length_mm: float | None = None
    note: str = ""


def rail_line(axis: WholeAxis, guide: GuideResult) -> PartLine:
    """The length that is given, or else the shortest of whole pitches."""
    design, block, pattern = axis.design, guide.block, axis.design.duty.pattern
    length_mm, note = design.duty.rail_length_mm or block.ordered_rail_length_mm, ""
    if length_mm is None and block.length_mm:
        length_mm, note = ceil(design.reach_mm + table_length_mm(design, guide)), msg("At least.")
        with suppress(SizingError):
            cut = rail_for_stroke(
                block, design.reach_mm, pattern.block_spacing_mm, pattern.blocks_per_rail
            )
            length_mm = cut.length_mm
            note = msg(
                "{holes} holes at {pitch:g} mm; ends of {end:g} mm.",
                holes=cut.holes,
                pitch=cut.pitch_mm,
                end=cut.end_mm,
            )
            if (cut.pieces or 1) > 1:
                note = join(" ", (note, msg("In {pieces} pieces.", pieces=cut.pieces)))
    return PartLine(
        ITEMS["rail"], block.rail.rail or block.name, int(pattern.rails), length_mm, note
    )


def _screw_lines(screw: FittedScrew) -> Iterator[PartLine]:
    note = msg("Thread at least {thread:,.0f} mm.", thread=ceil(screw.thread_mm))
    if screw.drive.length_mm is None:
        note = join(" ", (note, msg("The ends are estimated.")))
    code = screw.part.name if screw.part else ""
    yield PartLine(ITEMS["screw"], code, 1, ceil(round(screw.length_mm, 6)), note)
    unit = screw.bearing
    if fixed := screw.fixing.count("fixed"):
        yield PartLine(ITEMS["fixed"], unit.code if unit else "", fixed)
    if supported := screw.fixing.count("supported"):
        yield PartLine(ITEMS["supported"], unit.supported_code if unit else "", supported)
    if screw.drive.supports:
        yield PartLine(ITEMS["support"], "", screw.drive.supports)


def _belt_lines(axis: WholeAxis, drive: RackDrive) -> Iterator[PartLine]:
    assert axis.drive.belt
    belt, is_belt = axis.drive.belt, isinstance(drive, BeltDrive)
    note = (
        msg("Pretension {force:,.0f} N.", force=belt.pretension_n) if is_belt else msg("At least.")
    )
    yield PartLine(ITEMS["belt"] if is_belt else ITEMS["rack"], "", 1, ceil(belt.length_mm), note)
    if drive.turn_mm:
        size = msg("Pitch diameter {diameter:.4g} mm.", diameter=drive.turn_mm / pi)
        yield PartLine(ITEMS["pulley"] if is_belt else ITEMS["pinion"], "", 1 + is_belt, None, size)


def brake_torque_nm(axis: WholeAxis) -> float | None:
    """What a brake at the motor should hold."""
    drive = axis.drive.transmission
    if drive is None:
        return None
    return BRAKE_MARGIN * axis.forces.falling_n * drive.m_per_rad / axis.design.gearbox.ratio


def motor_needs(axis: WholeAxis) -> str:
    """What a motor must deliver, in a sentence or two."""
    if axis.sizing is None:
        return ""
    duty, brake_nm = axis.sizing.duty, brake_torque_nm(axis)
    needs = msg(
        "{peak:.3g} N·m peak and {rms:.3g} N·m RMS, up to {speed:,.0f} rpm, "
        "on {inertia:.3g} kg·m².",
        peak=duty.peak_torque_nm,
        rms=duty.rms_torque_nm,
        speed=duty.speed_rpm,
        inertia=duty.reflected_inertia_kg_m2,
    )
    rotor = "" if duty.rotor_inertia_kg_m2 else msg("Its own rotor needs more.")
    brake = msg("A brake of {torque:.3g} N·m.", torque=brake_nm) if brake_nm else ""
    return join(" ", (needs, rotor, brake))


def parts_list(axis: WholeAxis) -> list[PartLine]:
    """A part that is described by figures alone has no code."""
    design, lines = axis.design, []
    if guide := axis.guide:
        preload = design.duty.preload or guide.block.preload
        note = join(" ", (guide.block.maker, preload or ""))
        lines.append(
            PartLine(ITEMS["block"], guide.block.name, int(design.duty.pattern.blocks), None, note)
        )
        lines.append(rail_line(axis, guide))
    if isinstance(design.drive, RackDrive):
        lines += _belt_lines(axis, design.drive)
    elif axis.drive.screw:
        lines += _screw_lines(axis.drive.screw.screw)
    if design.gearbox.ratio != 1:
        lines.append(
            PartLine(
                ITEMS["gearbox"], "", 1, None, msg("Ratio {ratio:g}.", ratio=design.gearbox.ratio)
            )
        )
    if mass_kg := design.balance.counterweight_kg:
        lines.append(
            PartLine(ITEMS["counterweight"], "", 1, None, msg("Of {mass:g} kg.", mass=mass_kg))
        )
    if force_n := design.balance.balancer_n:
        lines.append(
            PartLine(ITEMS["balancer"], "", 1, None, msg("Of {force:g} N.", force=force_n))
        )
    code = axis.motor.part.name if axis.motor.part else design.motor_name
    return [*lines, PartLine(ITEMS["motor"], code, 1, None, motor_needs(axis))]
