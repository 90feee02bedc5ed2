"""The EZ2 line shaft that couples two belt units (DYNACT, 3.1.3.1)."""

from dataclasses import dataclass
from math import degrees, pi, radians, sqrt, tan
from typing import NamedTuple

from xlsizer.catalog.dynact.lookup import errata_of
from xlsizer.catalog.dynact.models import LineShaft
from xlsizer.catalog.dynact.order_codes import parse_shaft_code
from xlsizer.errors import NotAvailable, WrongType
from xlsizer.mechanics.beam import ALUMINIUM_MODULUS_MPA
from xlsizer.mechanics.screw import SPEED_SHARE
from xlsizer.mechanics.validate import between, non_negative, positive_if_given, required
from xlsizer.sizing.checks import Check, at_most_if_known
from xlsizer.sizing.dynact.requirements import ESTIMATE
from xlsizer.words import join, msg

ALUMINIUM_DENSITY_KG_M3 = 2700.0


@dataclass(frozen=True)
class ShaftDuty:
    """`torque_nm` comes in every cycle, `peak_torque_nm` seldom, as in an emergency stop."""

    torque_nm: float
    length_mm: float | None = None
    peak_torque_nm: float | None = None
    max_twist_deg: float | None = None
    lateral_offset_mm: float | None = None
    angular_offset_deg: float | None = None
    axial_offset_mm: float | None = None
    speed_rpm: float | None = None

    def __post_init__(self) -> None:
        for name, figure in vars(self).items():
            if figure is not None:
                non_negative(name, figure)
        positive_if_given(self, "max_twist_deg")


class ShaftResult(NamedTuple):
    """A figure that rests on one which the catalogue's table has lost is the error that says so."""

    stiffness_nm_rad: float | NotAvailable
    twist_deg: float | NotAvailable
    max_lateral_offset_mm: float | NotAvailable
    inertia_kg_m2: float | NotAvailable
    order_code: str
    checks: tuple[Check, ...]


def _lost(shaft: LineShaft, field: str) -> NotAvailable:
    return NotAvailable(
        msg(
            "The {field} of {shaft} is lost from our copy of the catalogue.",
            field=field,
            shaft=shaft.code,
        )
    )


def _tube_length_m(shaft: LineShaft, length_mm: float) -> float:
    """Z = A - 2 H. Where H is lost, the shorter fit length gives a tube that is too soft."""
    return (length_mm - 2 * (shaft.coupling_length_mm or shaft.fit_length_mm)) / 1000


def _stiffness_nm_rad(shaft: LineShaft, length_mm: float) -> float | NotAvailable:
    inserts = shaft.insert_stiffness_nm_rad
    if inserts is None:
        return _lost(shaft, "insert_stiffness_nm_rad")
    tube = shaft.tube_stiffness_nm2_rad / _tube_length_m(shaft, length_mm)
    return inserts * tube / (inserts + tube)


def _max_lateral_mm(shaft: LineShaft, length_mm: float) -> float | NotAvailable:
    if shaft.pivot_distance_mm is None:
        return _lost(shaft, "pivot_distance_mm")
    return tan(radians(shaft.max_angle_deg / 2)) * (length_mm - 2 * shaft.pivot_distance_mm)


def _inertia_kg_m2(shaft: LineShaft, length_mm: float) -> float | NotAvailable:
    if shaft.hub_inertia_kg_m2 is None or shaft.tube_inertia_kg_m2_per_m is None:
        return _lost(shaft, "inertia_kg_m2")
    # Each of the two couplings has two hub halves.
    tube = shaft.tube_inertia_kg_m2_per_m * _tube_length_m(shaft, length_mm)
    return 4 * shaft.hub_inertia_kg_m2 + tube


def whirling_check(shaft: LineShaft, length_mm: float, speed_rpm: float | None) -> Check:
    """The wall is not printed. A solid bar of the tube's diameter whirls sooner than any tube."""
    sound_m_s = sqrt(ALUMINIUM_MODULUS_MPA * 1e6 / ALUMINIUM_DENSITY_KG_M3)
    gyration_m = shaft.tube_diameter_mm / 4000
    limit_rpm = SPEED_SHARE * 30 * pi * gyration_m * sound_m_s / (length_mm / 1000) ** 2
    note = msg(
        "A cautious limit against whirling. The maker prints none, and asks to be told the speed."
    )
    needs = join(" ", (msg("Give the speed."), note))
    return at_most_if_known(
        msg("speed"), speed_rpm, limit_rpm, "rpm", ESTIMATE, needs, note, "WARN"
    )


def _with_lateral(angular: Check, lateral: Check) -> Check:
    """Both offsets bend the same two inserts."""
    together = (angular.utilisation or 0.0) + (lateral.utilisation or 0.0)
    if angular.verdict == lateral.verdict == "OK" and together > 1:
        note = msg(
            "With the lateral offset, the inserts bend {ratio:.2f} times as far as allowed.",
            ratio=together,
        )
        return angular._replace(verdict="WARN", note=note)
    return angular


def size_line_shaft(code: str, duty: ShaftDuty) -> ShaftResult:
    """Torque, misalignment and twist: C = Ce (Ct / Z) / (Ce + Ct / Z), twist = T / C.

    >>> round(size_line_shaft("EZ2/060/1126/B/16/16", ShaftDuty(44)).stiffness_nm_rad)
    3136
    """
    order = parse_shaft_code(code)
    shaft = order.shaft
    if None not in (order.length_mm, duty.length_mm) and order.length_mm != duty.length_mm:
        raise WrongType(
            msg(
                "length_mm is {given:g}, but the code says {coded:g}.",
                given=duty.length_mm,
                coded=order.length_mm,
            )
        )
    length_mm = required(
        order.length_mm or duty.length_mm, msg("length_mm is required unless the code has it.")
    )
    between("length_mm", length_mm, shaft.min_length_mm, shaft.max_length_mm)
    stiffness = _stiffness_nm_rad(shaft, length_mm)
    twist = (
        stiffness if isinstance(stiffness, NotAvailable) else degrees(duty.torque_nm / stiffness)
    )
    lateral_mm = _max_lateral_mm(shaft, length_mm)

    def judged(
        name: str,
        value: float | NotAvailable | None,
        limit: float | NotAvailable | None,
        unit: str,
        needs: str,
        note: str = "",
    ) -> Check:
        value_known, limit_known = (
            None if isinstance(x, NotAvailable) else x for x in (value, limit)
        )
        needs = join(" ", (needs, note))
        if isinstance(value, NotAvailable) or isinstance(limit, NotAvailable):
            needs = msg("Our copy of the catalogue has lost a figure for this: ask the maker.")
        return at_most_if_known(name, value_known, limit_known, unit, shaft.source, needs, note)

    why = {field: erratum.why for erratum in errata_of(shaft.code) for field in erratum.fields}
    twist_note = msg("An upper bound, from the fit length.")
    if shaft.coupling_length_mm:
        twist_note = msg("Erratum on the coupling length: {why}", why=why["coupling_length_mm"])
    pivot_note = msg("Erratum on the pivot distance: {why}", why=why["pivot_distance_mm"])
    offset = msg("Give the offset.")
    lateral = judged(
        msg("lateral offset"), duty.lateral_offset_mm, lateral_mm, "mm", offset, pivot_note
    )
    angular = judged(
        msg("angular offset"), duty.angular_offset_deg, shaft.max_angle_deg, "°", offset
    )
    own_limit = msg("The unit's input shaft has a limit of its own, for the torque of both units.")
    peak, allowed = msg("Give the peak torque."), msg("Give the allowed twist.")
    checks = (
        judged(msg("torque"), duty.torque_nm, shaft.rated_torque_nm, "N·m", "", own_limit),
        judged(msg("peak torque"), duty.peak_torque_nm, shaft.max_torque_nm, "N·m", peak),
        judged(msg("twist"), twist, duty.max_twist_deg, "°", allowed, twist_note),
        lateral,
        _with_lateral(angular, lateral),
        judged(msg("axial offset"), duty.axial_offset_mm, shaft.max_axial_mm, "mm", offset),
        whirling_check(shaft, length_mm, duty.speed_rpm),
    )
    written = str(order._replace(length_mm=length_mm))
    inertia = _inertia_kg_m2(shaft, length_mm)
    return ShaftResult(stiffness, twist, lateral_mm, inertia, written, checks)
