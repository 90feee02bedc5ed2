"""The geometry of a stack: what each axis carries of those above it, and how each is held."""

from collections.abc import Mapping
from dataclasses import replace
from itertools import pairwise
from typing import NamedTuple, TypeAlias

from xlsizer.errors import OutOfRange, WrongType
from xlsizer.mechanics.validate import non_negative
from xlsizer.sizing.checks import Check, warning
from xlsizer.sizing.dynact.application import Application
from xlsizer.sizing.dynact.axis import Axis
from xlsizer.sizing.dynact.loading import Body, Loading, Vector, force_arm_m, load_arm_m, own_arm_m
from xlsizer.sizing.dynact.plates import Mounting, mounting
from xlsizer.sizing.dynact.requirements import ESTIMATE, Requirements
from xlsizer.sizing.dynact.stage import Direction, Gantry, Stage
from xlsizer.words import msg

Frame: TypeAlias = tuple[int, int, int]
"""Which of the machine's X, Y, Z (0, 1, 2) an axis's own x, y and z lie along."""

_ZERO: Vector = (0.0, 0.0, 0.0)
_SUPPORTS = msg("supports")


class _Mass(NamedTuple):
    """In the machine's frame, from the carriage of the axis in hand."""

    mass_kg: float
    reach_m: Vector
    accel_m_s2: Vector


class Above(NamedTuple):
    """All that stands on an axis, from the point at which that axis holds it."""

    axis: Axis
    masses: tuple[_Mass, ...]
    tool_m: Vector


def _add(first: Vector, second: Vector) -> Vector:
    return first[0] + second[0], first[1] + second[1], first[2] + second[2]


def _to_machine(frame: Frame, local: Vector) -> Vector:
    return local[frame.index(0)], local[frame.index(1)], local[frame.index(2)]


def _to_local(frame: Frame, vector: Vector) -> Vector:
    return vector[frame[0]], vector[frame[1]], vector[frame[2]]


def _frames(applications: Mapping[Direction, Application]) -> dict[Direction, Frame]:
    frames: dict[Direction, Frame] = {}
    travel = 0
    for direction, app in applications.items():
        if (direction == "z") != app.vertical:
            allowed = "2" if direction == "z" else msg("1 or 3")
            raise OutOfRange(
                msg(
                    "{axis}_axis: layout must be {allowed}, not {layout}.",
                    axis=direction,
                    allowed=allowed,
                    layout=app.layout,
                )
            )
        if direction == "z":
            # Its carriage face is parallel to the travel of the axis that holds it.
            frames[direction] = (2, travel, 1 - travel)
        else:
            travel = "xy".index(direction)
            frames[direction] = (
                (travel, 2, 1 - travel) if app.layout == 1 else (travel, 1 - travel, 2)
            )
    return frames


def _moved(mass: _Mass, by_m: Vector) -> _Mass:
    return _Mass(mass.mass_kg, _add(by_m, mass.reach_m), mass.accel_m_s2)


def _body(frame: Frame, mass: _Mass) -> Body:
    return Body(mass.mass_kg, _to_local(frame, mass.reach_m), _to_local(frame, mass.accel_m_s2)[1:])


def _shifts_m(axis: Axis, app: Application) -> tuple[Vector, Vector]:
    """What the arms of a unit's moving part, and of its load, gain as the axis below sees them."""
    if axis.moving == "carriage":
        slide_m = (axis.stroke_mm / 2000, 0.0, 0.0)
        return slide_m, slide_m
    # The rail stands h off the face that is held. An arm of B + h has that in it already.
    stand_off_m = (0.0, 0.0, axis.unit.h_mm / 1000)
    return stand_off_m, stand_off_m if app.h_sign == "-" or app.on_end_plate else _ZERO


def _motor_rides(axis: Axis) -> bool:
    return axis.unit.motor_on_carriage == (axis.moving == "carriage")


def _riding_motors(stage: Stage) -> tuple[float, Vector]:
    """Their mass and their arm; a motor on a profile is at its end."""
    axis, mass_kg = stage.axis, stage.motor_mass_kg
    if axis.moving == "profile":
        return mass_kg, ((axis.stroke_mm + axis.end_length_mm) / 1000, 0.0, 0.0)
    h_m = axis.unit.h_mm / 1000
    if stage.second_unit == "own motor":
        return 2 * mass_kg, (0.0, 0.0, h_m)
    return mass_kg, (0.0, stage.gantry.unit_spacing_mm / 2000 if stage.gantry else 0.0, h_m)


class Machine:
    """What does not depend on the choice of units.

    All axes accelerate at once, each at the worse end of its stroke, and every axis's external
    force acts at the tool.
    """

    def __init__(
        self, applications: Mapping[Direction, Application], gantry: Gantry | None
    ) -> None:
        if len(applications) < 2:
            raise WrongType(msg("A stack needs y_axis or z_axis as well as x_axis."))
        if gantry and applications["x"].layout != 3:
            raise OutOfRange(msg("x_axis: layout must be 3 for two parallel units."))
        self.applications, self.gantry = applications, gantry
        self.frames = _frames(applications)
        order = list(applications)
        self.below = {upper: lower for lower, upper in pairwise(order)}
        self.upon = dict(pairwise(order))
        self._accels: dict[Direction, Vector] = {}
        accel = self._force_n = _ZERO
        for direction, app in applications.items():
            frame = self.frames[direction]
            accel = self._accels[direction] = _add(
                accel, _to_machine(frame, (app.accel_m_s2, 0.0, 0.0))
            )
            self._force_n = _add(self._force_n, _to_machine(frame, (app.force_n, 0.0, 0.0)))

    def _moving(
        self, direction: Direction, stage: Stage, above: Above | None
    ) -> tuple[list[_Mass], Vector]:
        """Every moving mass, the unit's own last, and the tool's place."""
        axis, app = stage.axis, stage.application
        frame, accel = self.frames[direction], self._accels[direction]
        held_m = _to_machine(frame, load_arm_m(axis, app))
        tool_m = _add(held_m, above.tool_m) if above else _to_machine(frame, force_arm_m(axis, app))
        masses = [_moved(mass, held_m) for mass in above.masses] if above else []
        masses.append(_Mass(app.mass_kg, held_m, accel))
        if non_negative("motor_mass_kg", stage.motor_mass_kg) and _motor_rides(axis):
            mass_kg, arm_m = _riding_motors(stage)
            masses.append(_Mass(mass_kg, _to_machine(frame, arm_m), accel))
        masses.append(_Mass(axis.moving_mass_kg, _to_machine(frame, own_arm_m(axis)), accel))
        return masses, tool_m

    def loading(self, direction: Direction, stage: Stage, above: Above | None) -> Loading:
        """As if one unit carried it all."""
        frame, (masses, tool_m) = self.frames[direction], self._moving(direction, stage, above)
        bodies = tuple(_body(frame, mass) for mass in masses)
        return Loading(bodies, _to_local(frame, self._force_n), _to_local(frame, tool_m))

    def seen_from_below(self, direction: Direction, stage: Stage, above: Above | None) -> Above:
        axis, frame = stage.axis, self.frames[direction]
        (*carried, own), tool_m = self._moving(direction, stage, above)
        own_shift_m, shift_m = (_to_machine(frame, s) for s in _shifts_m(axis, stage.application))
        standing = _to_machine(frame, (0.0, *_to_local(frame, self._accels[direction])[1:]))
        masses = [*(_moved(mass, shift_m) for mass in carried), _moved(own, own_shift_m)]
        masses.append(_Mass(axis.mass_kg - axis.moving_mass_kg, _ZERO, standing))
        if stage.motor_mass_kg and not _motor_rides(axis):
            along_m = 0.0 if axis.unit.motor_on_carriage else axis.length_mm / 2000
            masses.append(
                _Mass(stage.motor_mass_kg, _to_machine(frame, (along_m, 0.0, 0.0)), standing)
            )
        return Above(axis, tuple(masses), _add(shift_m, tool_m))

    def mounting(self, direction: Direction, stage: Stage, lower: Axis, above: Above) -> Mounting:
        """Of the axis above on one unit of this stage. A gantry with no Y has the user's beam."""
        upper = self.upon[direction]
        parallel = self.frames[direction][2] == self.frames[upper][2]
        own_plate = stage.own_plate or (stage.gantry is not None and upper == "z")
        return mounting(lower, above.axis, parallel, own_plate)

    def as_held(self, direction: Direction, stage: Stage) -> tuple[Requirements, list[Check]]:
        """The span that the machine gives a fixed profile, and a WARN for any other."""
        axis, wanted = stage.axis, stage.wanted
        is_bridge = self.gantry is not None and direction == "y"
        if axis.moving == "profile" and (is_bridge or stage.gantry):
            raise WrongType(msg("moving must be carriage in the X and Y units of a gantry."))
        if direction == "x" or axis.moving == "profile":
            return wanted, []
        lower = self.below[direction]
        offsets_mm = _to_machine(self.frames[lower], self.applications[lower].offsets_mm)
        offset_mm = _to_local(self.frames[direction], offsets_mm)[0]
        if self.gantry and is_bridge:
            return _as_bridge(axis, wanted, offset_mm, self.gantry.unit_spacing_mm)
        return _as_cantilever(wanted, offset_mm + axis.stroke_mm / 2)


def _as_cantilever(wanted: Requirements, reach_mm: float) -> tuple[Requirements, list[Check]]:
    reach_mm = max(reach_mm, wanted.span_mm or 0.0)
    held = replace(wanted, span_mm=reach_mm, support="cantilever", past_support_mm=None)
    if wanted.support == "cantilever" or (wanted.support == "supported" and not wanted.span_mm):
        return held, []
    note = msg(
        "This unit hangs from one carriage, and has no second support. It is judged as a "
        "cantilever of {reach:,.0f} mm.",
        reach=reach_mm,
    )
    return held, [warning(_SUPPORTS, note, ESTIMATE)]


def _as_bridge(
    axis: Axis, wanted: Requirements, offset_mm: float, spacing_mm: float
) -> tuple[Requirements, list[Check]]:
    past_mm = offset_mm + (axis.stroke_mm - spacing_mm) / 2
    held = replace(
        wanted,
        span_mm=spacing_mm,
        support="supported",
        past_support_mm=past_mm if past_mm > 0 else None,
    )
    if axis.length_mm - 2 * offset_mm < spacing_mm:
        note = msg(
            "This unit is too short to reach both X units, {spacing:,.0f} mm apart: lengthen its "
            "stroke, or carry it on a beam and add that mass."
        )
    elif wanted.support == "fixed" or (
        wanted.support == "supported" and (wanted.span_mm or spacing_mm) < spacing_mm
    ):
        note = msg(
            "The bridge rests on the two X carriages alone, which do not clamp it. It is judged "
            "over their {spacing:,.0f} mm."
        )
    else:
        return held, []
    return held, [warning(_SUPPORTS, note.format(spacing=spacing_mm), ESTIMATE)]
