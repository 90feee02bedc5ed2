"""Axes mounted on one another: each carries the masses and inertia of those above it."""

from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from dataclasses import dataclass, replace
from typing import Any, TypeAlias

from xlsizer.errors import SizingError, WrongType
from xlsizer.sizing.checks import Check
from xlsizer.sizing.dynact import check
from xlsizer.sizing.dynact.check import BRAKE, AxisResult, check_axis
from xlsizer.sizing.dynact.gantry import SecondSide, as_driven, near_loading, second_side, share_of
from xlsizer.sizing.dynact.loading import Loading
from xlsizer.sizing.dynact.machine import Above, Machine
from xlsizer.sizing.dynact.motor import size_driving_motor
from xlsizer.sizing.dynact.plates import Mounting
from xlsizer.sizing.dynact.stage import NO_MOTOR, Direction, Stage
from xlsizer.sizing.motor import MotorSizing
from xlsizer.words import join, msg

_MOTOR_KEYS = ("peak_torque_nm", "rms_torque_nm", "holding_torque_nm", "speed_rpm", "inertia_ratio")
_OWN_KEYS = (
    "carried_mass_kg", "span_mm", "support", "plate", "second_unit", "second_unit_fz_n",
    "second_unit_force_n", "line_shaft", "shaft_twist_deg", "skew_mm",
)  # fmt: skip
SUMMARY_KEYS = (*check.SUMMARY_KEYS, *(f"motor_{key}" for key in _MOTOR_KEYS), *_OWN_KEYS)


@dataclass(frozen=True, kw_only=True)
class StageResult(AxisResult):
    """In a gantry, X's figures are those of the unit with the greater share.

    `stage` has the span that the machine gives, and `mounting` is that of the axis above.
    """

    stage: Stage
    loading: Loading
    mounting: Mounting | None
    second: SecondSide | None
    second_mounting: Mounting | None
    motor: MotorSizing | None = None

    @property
    def units_mass_kg(self) -> float:
        return self.axis.mass_kg + (self.second.axis.mass_kg if self.second else 0.0)

    def summary(self) -> dict[str, float | str | None]:
        """By `SUMMARY_KEYS`. Through a line shaft, `torque_nm` is that of both units."""
        second, shaft = self.second, self.second.shaft if self.second else None
        is_held = self.axis.moving == "carriage" and self.stage.wanted.span_mm
        values = (
            sum(body.mass_kg for body in self.loading.bodies[:-1]),
            self.stage.wanted.span_mm if is_held else None,
            self.stage.wanted.support if is_held else None,
            self.mounting.plate if self.mounting else None,
            self.stage.second_unit,
            second.fz_n if second else None,
            second.force_n if second else None,
            str(shaft.order) if shaft else None,
            shaft.twist_deg if shaft else None,
            shaft.skew_mm if shaft else None,
        )
        figures = super().summary()
        figures["torque_nm"] = second.input_torque_nm if second else self.torque_nm
        for key in _MOTOR_KEYS:
            figures[f"motor_{key}"] = getattr(self.motor.duty, key) if self.motor else None
        return figures | dict(zip(_OWN_KEYS, values, strict=True))


Stack: TypeAlias = Mapping[Direction, StageResult]


@contextmanager
def naming(direction: str) -> Iterator[None]:
    """An error says which axis it is about."""
    try:
        yield
    except SizingError as error:
        raise type(error)(join(": ", (f"{direction}_axis", error.reason))) from None


def unit_loading(
    machine: Machine, direction: Direction, stage: Stage, above: Above | None
) -> Loading:
    if stage.gantry is None:
        return machine.loading(direction, stage, above)
    if direction != "x":
        raise WrongType(msg("Only X can have two parallel units."))
    return near_loading(machine, stage, stage.gantry, above)


def check_stage(
    machine: Machine, direction: Direction, stage: Stage, above: Above | None
) -> StageResult:
    """Everything but the motor."""
    wanted, supports = machine.as_held(direction, stage)
    stage, app = stage._replace(wanted=wanted), stage.application
    loading = unit_loading(machine, direction, stage, above)
    cross_m_s2 = loading.bodies[-1].cross_accel_m_s2[1 if app.layout == 1 else 0]
    mass_kg = sum(body.mass_kg for body in loading.bodies[:-1])
    total = replace(app, mass_kg=mass_kg, cross_accel_m_s2=cross_m_s2)
    result = check_axis(
        stage.axis,
        share_of(total, loading, loading.side) if loading.side else total,
        wanted,
        loading,
    )
    second = second_side(machine, stage, above, result, loading)
    checks = [*result.checks, *supports, *(second.checks if second else ())]
    held = also_held = None
    if above:
        held = machine.mounting(direction, stage, stage.axis, above)
        also_held = machine.mounting(direction, stage, second.axis, above) if second else None
        checks.append(held.check(machine.upon[direction]))
    figures: dict[str, Any] = vars(result) | {"checks": tuple(checks)}
    return StageResult(
        **figures,
        stage=stage,
        loading=loading,
        mounting=held,
        second=second,
        second_mounting=also_held,
    )


def _with_motor(result: StageResult) -> StageResult:
    """Its checks join the axis's once a figure of the motor, or a gearbox rating, is given."""
    stage, app = result.stage, result.stage.application
    if stage.axis.unit.drive == "idle":
        return result
    sizing = size_driving_motor(
        stage.axis,
        app,
        stage.motor,
        stage.gearbox,
        lambda axis: as_driven(axis, app, result.loading, result.second),
    )
    gear = stage.gearbox
    if stage.motor == NO_MOTOR and not (
        gear.rated_torque_nm or gear.max_torque_nm or gear.max_speed_rpm
    ):
        return replace(result, motor=sizing)
    # Each asks for a brake. The motor's row can judge it only by its torque.
    of_unit, of_motor = result.checks, sizing.checks
    if stage.motor.brake_torque_nm:
        of_unit = tuple(row for row in of_unit if row.name != BRAKE)
    else:
        of_motor = tuple(row for row in of_motor if row.name != BRAKE)
    return replace(result, motor=sizing, checks=(*of_unit, *of_motor))


def check_stack(
    x: Stage, y: Stage | None = None, z: Stage | None = None
) -> dict[Direction, StageResult]:
    """Check a horizontal X that carries a horizontal Y, a vertical Z, or Y with Z on it.

    All axes accelerate at once, each at the worse end of its stroke, and every axis's external
    force acts at the tool. With a `gantry`, X is two units and Y the bridge between them.
    """
    given: dict[Direction, Stage | None] = {"x": x, "y": y, "z": z}
    stages = {direction: stage for direction, stage in given.items() if stage}
    machine = Machine({name: stage.application for name, stage in stages.items()}, x.gantry)
    results: dict[Direction, StageResult] = {}
    above = None
    for direction, stage in reversed(stages.items()):
        with naming(direction):
            results[direction] = _with_motor(check_stage(machine, direction, stage, above))
            above = machine.seen_from_below(direction, stage, above)
    return {direction: results[direction] for direction in stages}


def named_for(direction: str, checks: tuple[Check, ...]) -> list[Check]:
    return [row._replace(name=join(": ", (direction.upper(), row.name))) for row in checks]


def all_checks(stack: Stack) -> list[Check]:
    """Each name starts with its axis."""
    return [row for name, result in stack.items() for row in named_for(name, result.checks)]
