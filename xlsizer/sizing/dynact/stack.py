"""Axes mounted on one another: each carries the masses and inertia of those above it."""

from dataclasses import replace
from typing import Literal, NamedTuple, TypeAlias

from xlsizer.errors import OutOfRange, SizingError, WrongType
from xlsizer.sizing.dynact.application import Application
from xlsizer.sizing.dynact.axis import Axis
from xlsizer.sizing.dynact.check import AxisResult, check_axis
from xlsizer.sizing.dynact.loading import Body, Loading, Vector, force_arm_m, load_arm_m, own_arm_m
from xlsizer.sizing.dynact.requirements import NO_REQUIREMENTS, Requirements

Direction: TypeAlias = Literal["x", "y", "z"]
Frame: TypeAlias = tuple[int, int, int]
"""Which of the machine's X, Y, Z (0, 1, 2) an axis's own x, y and z lie along."""

_ZERO: Vector = (0.0, 0.0, 0.0)


class Stage(NamedTuple):
    """One axis. Its `mass_kg` is what it carries besides the axes above: brackets, motors, tool.

    Its distances say where that mass is, and also where the next unit is held: the middle of a
    fixed profile, or the face of a fixed carriage.
    """

    axis: Axis
    application: Application
    wanted: Requirements = NO_REQUIREMENTS


class _Mass(NamedTuple):
    """In the machine's frame, from the carriage of the axis in hand."""

    mass_kg: float
    reach_m: Vector
    accel_m_s2: Vector


def _add(first: Vector, second: Vector) -> Vector:
    return first[0] + second[0], first[1] + second[1], first[2] + second[2]


def _to_machine(frame: Frame, local: Vector) -> Vector:
    return local[frame.index(0)], local[frame.index(1)], local[frame.index(2)]


def _to_local(frame: Frame, vector: Vector) -> Vector:
    return vector[frame[0]], vector[frame[1]], vector[frame[2]]


def _frames(stages: dict[Direction, Stage]) -> dict[Direction, Frame]:
    frames: dict[Direction, Frame] = {}
    travel = 0
    for direction, stage in stages.items():
        layout = stage.application.layout
        if (direction == "z") != stage.application.vertical:
            allowed = "2" if direction == "z" else "1 or 3"
            raise OutOfRange(f"{direction}_axis: layout must be {allowed}, not {layout}.")
        if direction == "z":
            # Its carriage face is parallel to the travel of the axis that holds it.
            frames[direction] = (2, travel, 1 - travel)
        else:
            travel = "xy".index(direction)
            frames[direction] = (travel, 2, 1 - travel) if layout == 1 else (travel, 1 - travel, 2)
    return frames


def _body(frame: Frame, mass: _Mass) -> Body:
    return Body(mass.mass_kg, _to_local(frame, mass.reach_m), _to_local(frame, mass.accel_m_s2)[1:])


def _shifts_m(axis: Axis, app: Application) -> tuple[Vector, Vector]:
    """What the arms of a unit's moving part, and of its load, gain as the axis below sees them."""
    if axis.moving == "carriage":
        slide_m = (axis.stroke_mm / 2000, 0.0, 0.0)
        return slide_m, slide_m
    # The rail stands h off the face that is held. An arm of B + h has that in it already.
    stand_off_m = (0.0, 0.0, axis.unit.h_mm / 1000)
    return stand_off_m, stand_off_m if app.h_sign == "-" else _ZERO


def check_stack(
    x: Stage, y: Stage | None = None, z: Stage | None = None
) -> dict[Direction, AxisResult]:
    """Check a horizontal X that carries a horizontal Y, a vertical Z, or Y with Z on it.

    All axes accelerate at once, each at the worse end of its stroke, and every axis's external
    force acts at the tool. One unit carries each stage: there is no gantry of two.
    """
    given: dict[Direction, Stage | None] = {"x": x, "y": y, "z": z}
    stages = {direction: stage for direction, stage in given.items() if stage}
    if len(stages) < 2:
        raise WrongType("A stack needs y_axis or z_axis as well as x_axis.")
    frames = _frames(stages)
    accels: dict[Direction, Vector] = {}
    accel = force_n = _ZERO
    for direction, (_, app, _) in stages.items():
        accel = _add(accel, _to_machine(frames[direction], (app.accel_m_s2, 0.0, 0.0)))
        force_n = _add(force_n, _to_machine(frames[direction], (app.force_n, 0.0, 0.0)))
        accels[direction] = accel

    results: dict[Direction, AxisResult] = {}
    above: list[_Mass] = []
    tool_m: Vector | None = None
    for direction in reversed(stages):
        axis, app, wanted = stages[direction]
        frame, accel = frames[direction], accels[direction]
        try:
            held_m = _to_machine(frame, load_arm_m(axis, app))
            own_force_m = _to_machine(frame, force_arm_m(axis, app))
            tool_m = own_force_m if tool_m is None else _add(held_m, tool_m)
            carried = [mass._replace(reach_m=_add(held_m, mass.reach_m)) for mass in above]
            carried.append(_Mass(app.mass_kg, held_m, accel))
            own = _Mass(axis.moving_mass_kg, _to_machine(frame, own_arm_m(axis)), accel)
            bodies = tuple(_body(frame, mass) for mass in [*carried, own])
            loading = Loading(bodies, _to_local(frame, force_n), _to_local(frame, tool_m))
            total = replace(
                app,
                mass_kg=sum(mass.mass_kg for mass in carried),
                cross_accel_m_s2=_to_local(frame, accel)[2 if app.layout == 1 else 1],
            )
            results[direction] = check_axis(axis, total, wanted, loading)
        except SizingError as error:
            raise type(error)(f"{direction}_axis: {error}") from None

        own_shift_m, shift_m = (_to_machine(frame, shift) for shift in _shifts_m(axis, app))
        above = [mass._replace(reach_m=_add(shift_m, mass.reach_m)) for mass in carried]
        above.append(own._replace(reach_m=_add(own_shift_m, own.reach_m)))
        standing = _to_machine(frame, (0.0, *_to_local(frame, accel)[1:]))
        above.append(_Mass(axis.mass_kg - axis.moving_mass_kg, _ZERO, standing))
        tool_m = _add(shift_m, tool_m)
    return {direction: results[direction] for direction in stages}
