"""From a unit's code and its options to an axis."""

from dataclasses import replace
from typing import TypeVar

from xlsizer.catalog.dynact import lookup
from xlsizer.catalog.dynact.models import CarriageCode
from xlsizer.catalog.dynact.order_codes import added_rail_code, parse_order_code
from xlsizer.errors import WrongType
from xlsizer.mechanics.validate import one_of, whole
from xlsizer.sizing.dynact.axis import Axis, Moving
from xlsizer.words import msg

Option = TypeVar("Option")


def _agreed(name: str, given: Option | None, in_code: Option | None) -> Option | None:
    if given is not None and in_code is not None and given != in_code:
        raise WrongType(
            msg(
                "{name} is {given}, but the order code in unit says {coded}.",
                name=name,
                given=given,
                coded=in_code,
            )
        )
    return in_code if given is None else given


def configure(
    unit: str,
    *,
    stroke_mm: float | None = None,
    lead_mm: float | None = None,
    moving: Moving | None = None,
    carriage: CarriageCode | None = None,
    carriage_spacing_mm: float | None = None,
    added_rail: bool | None = None,
    screw_supports: int | None = None,
) -> Axis:
    """An axis from a unit or order code, and the options that the code leaves open.

    Only a screw unit reads `lead_mm`. A stroke or spacing of 0 counts as not given.

    >>> configure("M-O-65-S", stroke_mm=500).moving_mass_kg
    7.0
    """
    order = parse_order_code(unit)
    part = order.unit
    lead_mm = _agreed("lead_mm", lead_mm, order.screw.lead_mm) if order.screw else lead_mm
    if screw_supports is not None:
        whole("screw_supports", screw_supports, 0, 2)
    with_rail = _agreed("added_rail", added_rail, True if order.rail_code else None)
    order = replace(
        order,
        stroke_mm=_agreed("stroke_mm", stroke_mm or None, order.stroke_mm),
        screw=lookup.find_screw(part, lead_mm) if lead_mm and part.drive == "screw" else None,
        carriage=_agreed("carriage", carriage, order.carriage),
        carriage_spacing_mm=_agreed(
            "carriage_spacing_mm", carriage_spacing_mm or None, order.carriage_spacing_mm
        ),
        screw_supports=_agreed("screw_supports", screw_supports, order.screw_supports),
        rail_code=order.rail_code or (added_rail_code(part) if with_rail else None),
    )
    usual: Moving = "profile" if part.motor_on_carriage else "carriage"
    return Axis(order, one_of("moving", moving or usual, ("profile", "carriage")))
