"""The masses and forces that an axis carries, and what they do to its carriage.

The frame has x along the travel, y across the carriage and z from rail to carriage face. The
sheets give distances without a side, so arms and forces are magnitudes and their moments add.
"""

from typing import Literal, NamedTuple, TypeAlias

from xlsizer.errors import WrongType
from xlsizer.mechanics.constants import GRAVITY_M_S2
from xlsizer.sizing.dynact.application import Application
from xlsizer.sizing.dynact.axis import Axis
from xlsizer.words import msg

Vector: TypeAlias = tuple[float, float, float]


class Body(NamedTuple):
    """A moving mass, its reach from the centre of the blocks, and its acceleration along y, z."""

    mass_kg: float
    arm_m: Vector
    cross_accel_m_s2: tuple[float, float]


class Side(NamedTuple):
    """One of two parallel units under a bridge. Arms across are then from half way between them.

    `drive` is how much of the axial force it takes. If it takes all, it also pulls the idle
    unit's carriage and drag.
    """

    spacing_m: float
    drive: Literal["share", "all", "none"]
    is_near: bool = True
    idle_mass_kg: float = 0.0
    idle_drag_n: float = 0.0

    def lever(self, across_m: float) -> float:
        """This unit's share of a force, by the law of the lever."""
        return 0.5 + (across_m if self.is_near else -across_m) / self.spacing_m

    def drive_share(self, across_m: float) -> float:
        return self.lever(across_m) if self.drive == "share" else float(self.drive == "all")


class Loading(NamedTuple):
    """Everything that moves, the unit's own part last, and the external force with its arm."""

    bodies: tuple[Body, ...]
    force_n: Vector
    force_arm_m: Vector
    side: Side | None = None

    @property
    def mass_kg(self) -> float:
        """The mass that this unit's drive moves."""
        side, (*carried, own) = self.side, self.bodies
        if side is None:
            return sum(body.mass_kg for body in self.bodies)
        shared_kg = sum(body.mass_kg * side.drive_share(body.arm_m[1]) for body in carried)
        return shared_kg + own.mass_kg + side.idle_mass_kg

    @property
    def axial_force_n(self) -> float:
        """The external force that this unit's drive works against."""
        return self.force_n[0] * (self.side.drive_share(self.force_arm_m[1]) if self.side else 1)


class GuideLoads(NamedTuple):
    """Magnitudes in N and N·m, in the order of `GuideLimits`."""

    fy: float
    fz: float
    mx: float
    my: float
    mz: float


def least_overhang_mm(axis: Axis) -> float:
    """Any point of a moving profile gets half a stroke away from the carriage."""
    return axis.stroke_mm / 2 if axis.moving == "profile" else 0.0


def overhang_is_assumed(axis: Axis, application: Application) -> bool:
    """A reach of under half a stroke cannot be that at full stroke, so it counts as not given."""
    return application.offsets_mm[0] < least_overhang_mm(axis)


def require_end_plate(axis: Axis, application: Application) -> None:
    if application.on_end_plate and axis.moving != "profile":
        raise WrongType(
            msg(
                "load_on is end plate, but in {unit} the carriage moves; set moving to profile.",
                unit=axis.unit.code,
            )
        )


def load_arm_m(axis: Axis, application: Application) -> Vector:
    """Where the external mass is, at the end of the stroke if the profile moves."""
    app = application
    require_end_plate(axis, app)
    along_mm, across_mm, above_mm = app.offsets_mm
    if overhang_is_assumed(axis, app):
        along_mm = axis.stroke_mm + (axis.end_length_mm if app.on_end_plate else 0.0)
    return along_mm / 1000, across_mm / 1000, app.from_rail_m(above_mm, axis.unit.h_mm / 1000)


def force_arm_m(axis: Axis, application: Application) -> Vector:
    """The force acts at `c_mm` in the direction of `b_mm`, and otherwise where the mass is."""
    along_m, across_m, above_m = load_arm_m(axis, application)
    if application.layout == 3:
        return along_m, application.c_mm / 1000, above_m
    return along_m, across_m, application.from_rail_m(application.c_mm, axis.unit.h_mm / 1000)


def own_arm_m(axis: Axis) -> Vector:
    """A moving profile's centre is on the rail; a carriage's mass is taken at its face."""
    if axis.moving == "profile":
        return least_overhang_mm(axis) / 1000, 0.0, 0.0
    return 0.0, 0.0, axis.unit.h_mm / 1000


def single_axis_loading(axis: Axis, application: Application) -> Loading:
    accel = application.cross_accel_m_s2
    cross = (0.0, accel) if application.layout == 1 else (accel, 0.0)
    bodies = (
        Body(application.mass_kg, load_arm_m(axis, application), cross),
        Body(axis.moving_mass_kg, own_arm_m(axis), cross),
    )
    return Loading(bodies, (application.force_n, 0.0, 0.0), force_arm_m(axis, application))


def _on_carriage(force_n: Vector, arm_m: Vector) -> tuple[float, ...]:
    (fx, fy, fz), (x, y, z) = force_n, arm_m
    return fy, fz, fy * z + fz * y, fx * z + fz * x, fx * y + fy * x


def _through_bridge(force_n: Vector, arm_m: Vector, side: Side) -> tuple[float, ...]:
    """The two units take the roll as a couple, and so the yaw too if both are driven."""
    (fx, fy, fz), (x, y, z) = force_n, arm_m
    lever = side.lever(y)
    couple_n = (fy if side.is_near else -fy) * z / side.spacing_m
    # A lone drive pulls with the load at the far end. A stiff bridge hands half of that yaw to
    # the idle carriage, and a soft one none.
    yaw_share = {"share": 0.0, "all": 1.0, "none": 0.5}[side.drive]
    yaw_nm = fy * x / 2 + yaw_share * fx * lever * side.spacing_m
    pitch_nm = (fx * z + fz * x) * min(max(lever, 0.0), 1.0)
    return fy / 2, fz * lever + couple_n, 0.0, pitch_nm, yaw_nm


def guide_loads(loading: Loading, layout: int, accel_m_s2: float) -> GuideLoads:
    """The carriage's loads at one acceleration, which is positive upwards in layout 2.

    Only the far unit of a gantry can have a negative Fz, when the load lifts it.
    """
    along = abs(accel_m_s2 + (GRAVITY_M_S2 if layout == 2 else 0.0))
    gravity_y = GRAVITY_M_S2 if layout == 1 else 0.0
    gravity_z = GRAVITY_M_S2 if layout == 3 else 0.0
    forces = [(loading.force_n, loading.force_arm_m)]
    for mass_kg, arm_m, (cross_y, cross_z) in loading.bodies:
        force_n = mass_kg * along, mass_kg * (gravity_y + cross_y), mass_kg * (gravity_z + cross_z)
        forces.append((force_n, arm_m))
    if side := loading.side:
        each = [_through_bridge(*force, side) for force in forces[:-1]]
        dragging_nm = (side.idle_mass_kg * along + side.idle_drag_n) * side.spacing_m
        each += [_on_carriage(*forces[-1]), (0.0, 0.0, 0.0, 0.0, dragging_nm)]
    else:
        each = [_on_carriage(*force) for force in forces]
    return GuideLoads(*map(sum, zip(*each, strict=True)))
