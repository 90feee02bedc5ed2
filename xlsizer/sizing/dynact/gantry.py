"""The two X units of a gantry: each one's share, and the line shaft between them."""

from dataclasses import replace
from math import pi
from typing import NamedTuple

from xlsizer.catalog.dynact import lookup
from xlsizer.catalog.dynact.models import LineShaft
from xlsizer.catalog.dynact.order_codes import ShaftCode, parse_shaft_code
from xlsizer.errors import NotAvailable, OutOfRange
from xlsizer.mechanics import motor, screw
from xlsizer.mechanics.beam import ALUMINIUM_SHEAR_MODULUS_MPA
from xlsizer.mechanics.validate import between
from xlsizer.sizing.checks import Check, Severity, at_least, at_most, remark
from xlsizer.sizing.dynact.application import Application
from xlsizer.sizing.dynact.axis import Axis
from xlsizer.sizing.dynact.check import AxisResult, check_axis
from xlsizer.sizing.dynact.full import full_method, motor_axis
from xlsizer.sizing.dynact.line_shaft import ALUMINIUM_DENSITY_KG_M3, ShaftDuty, size_line_shaft
from xlsizer.sizing.dynact.loading import Loading, Side
from xlsizer.sizing.dynact.machine import Above, Machine
from xlsizer.sizing.dynact.options import configure
from xlsizer.sizing.dynact.requirements import ESTIMATE
from xlsizer.sizing.dynact.sheet import sheet_drive
from xlsizer.sizing.dynact.stage import Gantry, Stage
from xlsizer.words import join, msg

SPACING_PER_SKEW = 1000


class Shaft(NamedTuple):
    """The length in `order` is left open where the catalogue's rule for it is lost."""

    order: ShaftCode
    twist_deg: float
    skew_mm: float
    inertia_kg_m2: float
    checks: tuple[Check, ...]


class SecondSide(NamedTuple):
    """The other unit, at the moment when the first has its greatest share."""

    axis: Axis
    loading: Loading
    fz_n: float
    force_n: float
    """What its drive gives; 0 if it is idle."""
    input_torque_nm: float | None
    """At the shaft that a motor turns."""
    shaft: Shaft | None
    checks: tuple[Check, ...]


def idle_partner(axis: Axis) -> Axis:
    """The idle unit of the same size, stroke and carriages, as in DYNACT, 3.1.1, example 4."""
    code = f"M-I-{axis.unit.code.split('-')[2]}-S"
    idle = configure(code, stroke_mm=axis.stroke_mm, carriage=axis.carriage)
    spacing_mm = axis.order.carriage_spacing_mm
    # Its carriages may be longer than the driven unit's, and then cannot stand as close.
    if spacing_mm is None or spacing_mm < idle.carriage_spacing_mm:
        return idle
    return configure(
        code, stroke_mm=axis.stroke_mm, carriage=axis.carriage, carriage_spacing_mm=spacing_mm
    )


def _idle_loading(
    machine: Machine, stage: Stage, above: Above | None, spacing_m: float
) -> tuple[Axis, Loading]:
    idle = idle_partner(stage.axis)
    loading = machine.loading("x", stage._replace(axis=idle, motor_mass_kg=0.0), above)
    return idle, loading._replace(side=Side(spacing_m, "none"))


def near_loading(machine: Machine, stage: Stage, gantry: Gantry, above: Above | None) -> Loading:
    """That of the driven unit, with Y at the worse end of its stroke."""
    spacing_m, width_mm = gantry.unit_spacing_mm / 1000, stage.axis.unit.width_mm
    if gantry.unit_spacing_mm < width_mm:
        raise OutOfRange(
            msg(
                "unit_spacing_mm is {spacing:g}, but each unit is {width:g} mm wide.",
                spacing=gantry.unit_spacing_mm,
                width=width_mm,
            )
        )
    side = Side(spacing_m, "share")
    if stage.second_unit == "idle":
        idle, loading = _idle_loading(machine, stage, above, spacing_m)
        forces = full_method(idle, stage.application, loading).forces
        drag_n = forces.guide_friction_n + forces.no_load_friction_n
        side = Side(spacing_m, "all", True, idle.moving_mass_kg, drag_n)
    return machine.loading("x", stage, above)._replace(side=side)


def share_of(app: Application, loading: Loading, side: Side) -> Application:
    """What a layout sheet sees of one unit's share: a centred mass and force."""
    share = side.drive_share if side.drive == "all" else side.lever
    mass_kg = sum(body.mass_kg * share(body.arm_m[1]) for body in loading.bodies[:-1])
    return replace(
        app, mass_kg=abs(mass_kg), force_n=abs(loading.axial_force_n), b_mm=0.0, c_mm=0.0
    )


def _estimated_inertia_kg_m2(shaft: LineShaft, length_mm: float) -> float:
    """The tube's stiffness gives its polar moment. Size 60's hubs weigh in as three fit lengths."""
    per_m = (
        ALUMINIUM_DENSITY_KG_M3 * shaft.tube_stiffness_nm2_rad / (1e6 * ALUMINIUM_SHEAR_MODULUS_MPA)
    )
    hub = screw.inertia_kg_m2(
        shaft.hub_diameter_mm, 3 * shaft.fit_length_mm, ALUMINIUM_DENSITY_KG_M3
    )
    return per_m * length_mm / 1000 + 2 * hub


def _skew_checks(gantry: Gantry, twist_deg: float, mm_per_deg: float, bound: str) -> list[Check]:
    limit_mm = gantry.max_skew_mm or gantry.unit_spacing_mm / SPACING_PER_SKEW
    broken: Severity = "FAIL" if gantry.max_skew_mm else "WARN"
    notes = [msg("How far the second unit lags, from the shaft's twist alone.")]
    if not gantry.max_skew_mm:
        notes.append(
            msg(
                "Our default limit: 1/{ratio} of the spacing. Give your own.",
                ratio=SPACING_PER_SKEW,
            )
        )
    skew = at_most(
        msg("skew"), twist_deg * mm_per_deg, limit_mm, "mm", ESTIMATE, join(" ", notes), broken
    )
    limit_deg, note = gantry.max_shaft_twist_deg, bound
    if limit_deg is None:
        limit_deg, note = (
            limit_mm / mm_per_deg,
            join(" ", (msg("The limit follows from that of the skew."), bound)),
        )
    else:
        broken = "FAIL"
    return [
        skew,
        at_most(
            msg("line shaft twist"), twist_deg, limit_deg, "°", "DYNACT, 3.1.3.1", note, broken
        ),
    ]


def _shaft(code: str, gantry: Gantry, near: AxisResult) -> Shaft:
    """With Y at the far end, the shaft passes on as much torque as the near unit takes here."""
    unit, named = near.axis.unit, parse_shaft_code(code)
    shaft, bore_mm = named.shaft, unit.shaft_diameter_mm or 0.0
    between(
        msg("A bore of {shaft}", shaft=shaft.code), bore_mm, shaft.min_bore_mm, shaft.max_bore_mm
    )
    less_mm = None if unit.matched else lookup.shaft_fit(unit).spacing_less_length_mm
    length_mm = named.length_mm or gantry.unit_spacing_mm - (less_mm or unit.width_mm)
    is_known = bool(named.length_mm or less_mm)
    note = (
        ""
        if is_known
        else msg("At most the gap between the units: take it from the maker's drawing.")
    )
    name = msg("line shaft length")
    length = at_most(name, length_mm, shaft.max_length_mm, "mm", shaft.source, note)
    if length_mm < shaft.min_length_mm:
        length = at_least(name, length_mm, shaft.min_length_mm, "mm", shaft.source, note)

    made_mm = min(max(length_mm, shaft.min_length_mm), shaft.max_length_mm)
    duty = ShaftDuty(
        near.torque_nm or 0.0, made_mm, speed_rpm=near.full.drive and near.full.drive.speed_rpm
    )
    sized = size_line_shaft(shaft.code, duty)
    twist_deg, inertia = sized.twist_deg, sized.inertia_kg_m2
    bound = "" if shaft.coupling_length_mm else msg("An upper bound, from the fit length.")
    if isinstance(twist_deg, NotAvailable):
        twist_deg = size_line_shaft(f"{shaft.code[:-1]}A", duty).twist_deg
        bound = msg("An upper bound, from the softer inserts A.")
    assert not isinstance(twist_deg, NotAvailable)
    mm_per_deg = near.axis.travel_per_rev_mm / 360
    torque, *_, speed = sized.checks
    checks = (
        length,
        torque._replace(name=msg("line shaft torque"), note=shaft.code),
        *_skew_checks(gantry, twist_deg, mm_per_deg, bound),
        speed._replace(name=msg("line shaft whirling")),
    )
    if isinstance(inertia, NotAvailable):
        inertia = _estimated_inertia_kg_m2(shaft, made_mm)
    order = ShaftCode(shaft, length_mm if is_known else None, named.bores_mm or (bore_mm, bore_mm))
    return Shaft(order, twist_deg, twist_deg * mm_per_deg, inertia, checks)


def _best_shaft(gantry: Gantry, near: AxisResult) -> Shaft:
    def objections(shaft: Shaft) -> list[int]:
        verdicts = [check.verdict for check in shaft.checks]
        return [verdicts.count("FAIL"), verdicts.count("WARN")]

    codes = gantry.line_shaft or lookup.shaft_fit(near.axis.unit).shafts
    return min((_shaft(code, gantry, near) for code in codes.split(";")), key=objections)


def _idle_side(
    machine: Machine, stage: Stage, above: Above | None, near: AxisResult, side: Side
) -> SecondSide:
    idle, loading = _idle_loading(machine, stage, above, side.spacing_m)
    assert loading.side
    wanted = replace(stage.wanted.for_any_unit(), max_position_error_mm=None)
    result = check_axis(idle, share_of(stage.application, loading, loading.side), wanted, loading)
    checks = tuple(
        check._replace(name=msg("idle unit: {check}", check=check.name)) for check in result.checks
    )
    far = loading._replace(side=loading.side._replace(is_near=False))
    fz_n = full_method(idle, stage.application, far).loads.fz
    return SecondSide(idle, far, fz_n, 0.0, near.torque_nm, None, checks)


def second_side(
    machine: Machine, stage: Stage, above: Above | None, near: AxisResult, loading: Loading
) -> SecondSide | None:
    """A driven second unit is the first one's mirror image, and needs no checks of its own."""
    axis, app, gantry, side = stage.axis, stage.application, stage.gantry, loading.side
    if gantry is None or side is None:
        return None
    axis.require_drive()
    if stage.second_unit == "idle":
        return _idle_side(machine, stage, above, near, side)
    far_side = side._replace(is_near=False)
    far = loading._replace(side=far_side)
    forces, loads, drive = full_method(axis, app, far)
    if stage.second_unit == "own motor":
        note = msg("Two motors: the controller must keep them in step, and stop both if one fails.")
        checks: tuple[Check, ...] = (remark(msg("skew"), note, ESTIMATE),)
        return SecondSide(axis, far, loads.fz, forces.total_n, near.torque_nm, None, checks)

    assert drive
    assert near.full.drive
    shaft = _best_shaft(gantry, near)
    spin_up_nm = shaft.inertia_kg_m2 * app.accel_m_s2 * 2000 * pi / axis.travel_per_rev_mm
    both_nm = max(
        near.full.drive.torque_nm + drive.torque_nm + spin_up_nm,
        sum(
            sheet_drive(axis, share).torque_nm
            for share in (near.application, share_of(app, far, far_side))
        ),
    )
    limit_nm, note = (
        axis.unit.max_shaft_torque_nm or 0.0,
        msg("On the input shaft that the motor turns."),
    )
    both = at_most(msg("torque of both units"), both_nm, limit_nm, "N·m", axis.unit.source, note)
    return SecondSide(axis, far, loads.fz, forces.total_n, both_nm, shaft, (both, *shaft.checks))


def as_driven(
    axis: Axis, app: Application, loading: Loading, second: SecondSide | None
) -> motor.Axis:
    """All that one motor moves: through a line shaft, both units."""
    near = motor_axis(axis, app, loading)
    if second is None or second.shaft is None:
        return near
    far = full_method(axis, app, second.loading).forces
    return replace(
        near,
        mass_kg=near.mass_kg + second.loading.mass_kg,
        drive_inertia_kg_m2=2 * near.drive_inertia_kg_m2 + second.shaft.inertia_kg_m2,
        friction_n=near.friction_n + far.guide_friction_n + far.no_load_friction_n,
        force_n=near.force_n + far.external_force_n,
    )
