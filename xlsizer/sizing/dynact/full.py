"""The catalogue's full method (DYNACT, 1.5.2)."""

from math import pi
from typing import Literal, NamedTuple, TypeAlias, get_args

from xlsizer.mechanics import motor
from xlsizer.mechanics.constants import GRAVITY_M_S2
from xlsizer.mechanics.validate import one_of
from xlsizer.sizing.dynact.application import Application
from xlsizer.sizing.dynact.axis import Axis
from xlsizer.sizing.dynact.loading import GuideLoads, Loading, guide_loads, single_axis_loading
from xlsizer.sizing.dynact.sheet import sheet_drive

Method: TypeAlias = Literal["sheet", "full", "governing"]
METHODS: tuple[Method, ...] = get_args(Method)

# Not printed, but every sheet's torque constant holds it: 5.65 = 6.28 x 0.9.
EFFICIENCY = 0.9


class AxialForces(NamedTuple):
    """The terms of formula 5, with Fx split into the external force and the weight."""

    external_force_n: float
    weight_n: float
    guide_friction_n: float
    inertia_force_n: float
    no_load_friction_n: float

    @property
    def total_n(self) -> float:
        return sum(self)


class FullDrive(NamedTuple):
    """The terms of formulas 6 to 8, at the input shaft."""

    force_torque_nm: float
    rotating_inertia_kg_m2: float
    inertia_torque_nm: float
    torque_nm: float
    speed_rpm: float | None


class FullResult(NamedTuple):
    """While accelerating, upwards in layout 2. An idle unit has no `drive`."""

    forces: AxialForces
    loads: GuideLoads
    drive: FullDrive | None


def _friction_n(axis: Axis, loads: GuideLoads) -> float:
    """The sheets' coefficients, on the true forces and moments."""
    printed = axis.constants
    # The idle sheets print none. Each moment coefficient is 0.05 over the block spacing, and the
    # spacing also sets the ratio of the static limits.
    friction = printed.friction or 0.05
    per_m = printed.moment_friction_per_m
    if per_m is None:
        per_m = friction * axis.limits.fz.static / (2 * axis.limits.my.static)
    return friction * (loads.fy + abs(loads.fz)) + per_m * (loads.my + loads.mz)


def full_method(axis: Axis, application: Application, loading: Loading | None = None) -> FullResult:
    """Peak forces, moments and torque: MT = FxT r / efficiency + IT a / r.

    DYNACT, 1.5.2. r is the pitch radius, or the lead over 2 pi. `loading` replaces the
    application's one mass, for an axis that carries others.
    """
    loading = loading or single_axis_loading(axis, application)
    loads = guide_loads(loading, application.layout, application.accel_m_s2)
    forces = AxialForces(
        loading.axial_force_n,
        loading.mass_kg * GRAVITY_M_S2 if application.vertical else 0.0,
        _friction_n(axis, loads) + (loading.side.idle_drag_n if loading.side else 0.0),
        # The belt's two strands balance in weight, but both must be accelerated.
        (loading.mass_kg + axis.belt_mass_kg) * application.accel_m_s2,
        # Each carriage has its own blocks and seals.
        axis.unit.no_load_friction_n * int(axis.carriage[1]),
    )
    if axis.unit.drive == "idle":
        return FullResult(forces, loads, None)
    radius_m = axis.travel_per_rev_mm / (2000 * pi)
    force_nm = forces.total_n * radius_m / EFFICIENCY
    inertia_nm = axis.rotating_inertia_kg_m2 * application.accel_m_s2 / radius_m
    speed = application.speed_m_s
    rpm = None if speed is None else speed * 60_000 / axis.travel_per_rev_mm
    drive = FullDrive(force_nm, axis.rotating_inertia_kg_m2, inertia_nm, force_nm + inertia_nm, rpm)
    return FullResult(forces, loads, drive)


def motor_axis(axis: Axis, application: Application, loading: Loading | None = None) -> motor.Axis:
    """The unit and its load as a motor sees them. Friction stays at its peak all the way."""
    loading = loading or single_axis_loading(axis, application)
    forces = full_method(axis, application, loading).forces
    belt_kg_m2 = axis.belt_mass_kg * (axis.travel_per_rev_mm / (2000 * pi)) ** 2
    return motor.Axis(
        mass_kg=loading.mass_kg,
        lead_mm=axis.travel_per_rev_mm,
        # The belt has inertia but no weight, and takes the losses as the load does.
        drive_inertia_kg_m2=axis.rotating_inertia_kg_m2 + belt_kg_m2 / EFFICIENCY,
        efficiency=EFFICIENCY,
        incline_deg=90.0 if application.vertical else 0.0,
        friction_n=forces.guide_friction_n + forces.no_load_friction_n,
        force_n=forces.external_force_n,
    )


def input_torque_nm(axis: Axis, application: Application, method: Method = "sheet") -> float:
    """Torque at the input shaft while accelerating; "governing" is the larger of the two methods.

    >>> from xlsizer.sizing.dynact.options import configure
    >>> axis = configure("M-S-80-S", stroke_mm=1000, lead_mm=5)
    >>> [round(input_torque_nm(axis, Application(3, 20, 5), m), 3) for m in ("sheet", "full")]
    [0.115, 1.061]
    """
    axis.require_drive()
    sheet_nm = sheet_drive(axis, application).torque_nm
    if one_of("method", method, METHODS) == "sheet":
        return sheet_nm
    drive = full_method(axis, application).drive
    full_nm = drive.torque_nm if drive else 0.0
    return full_nm if method == "full" else max(sheet_nm, full_nm)
