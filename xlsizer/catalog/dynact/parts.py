"""Every figure of a unit, a screw or a line shaft, by field name."""

from contextlib import suppress
from functools import cache
from typing import TypeAlias

from xlsizer.catalog.codes import normalise
from xlsizer.catalog.dynact import lookup, order_codes
from xlsizer.catalog.dynact.models import LineShaft, Screw
from xlsizer.catalog.dynact.order_codes import OrderCode
from xlsizer.catalog.errata import Erratum
from xlsizer.words import join, msg

Fields: TypeAlias = dict[str, float | str | None]

_MOMENTS = ("my_static_nm", "my_dynamic_nm", "mz_static_nm", "mz_dynamic_nm")


def part_codes() -> list[str]:
    """The codes of all units, screws and line shafts."""
    tables = (lookup.all_units(), lookup.all_screws(), lookup.all_line_shafts())
    return [row.code for table in tables for row in table]


def _find(code: str) -> OrderCode | Screw | LineShaft | None:
    if order_codes.is_unit_code(code):
        return order_codes.parse_order_code(code)
    if order_codes.is_shaft_code(code):
        return order_codes.parse_shaft_code(code).shaft
    for screw in lookup.all_screws():
        if normalise(code) in (normalise(screw.code), f"{screw.diameter_mm:g}{screw.lead_mm:g}"):
            return screw
    return None


def order_errata(order: OrderCode) -> tuple[Erratum, ...]:
    """The errata of a unit and of its screw; of all its screws if none is chosen."""
    screws = [order.screw] if order.screw else lookup.screws_of(order.unit)
    codes = [order.unit.code, *(screw.code for screw in screws)]
    return tuple(erratum for code in codes for erratum in lookup.errata_of(code))


def errata_in_use(order: OrderCode) -> tuple[Erratum, ...]:
    """The errata on the figures that this carriage, rail and screw really have."""
    lead_mm = order.screw.lead_mm if order.screw else None
    return _errata_in_use(order.unit.code, order.carriage or "S10", lead_mm, bool(order.rail_code))


@cache
def _errata_in_use(
    code: str, carriage: str, lead_mm: float | None, added_rail: bool
) -> tuple[Erratum, ...]:
    unit = lookup.find_unit(code)
    screws = [lookup.find_screw(unit, lead_mm)] if lead_mm else []
    figures: Fields = {}
    for row in (unit, lookup.sheet_constants(unit), lookup.find_carriage(unit, carriage), *screws):
        figures |= row.model_dump()
    if added_rail:
        figures |= {"mx_static_nm": None, "mx_dynamic_nm": None}

    def is_used(erratum: Erratum) -> bool:
        if erratum.field == "carriage":
            return erratum.doubtful and any(d.carriage for d in lookup.doubts_of(code, carriage))
        with suppress(ValueError):
            return float(erratum.used) in map(figures.get, erratum.fields)
        return False

    codes = [code, *(screw.code for screw in screws)]
    errata = (erratum for part in codes for erratum in lookup.errata_of(part))
    return tuple(filter(is_used, errata))


def part_errata(code: str) -> tuple[Erratum, ...]:
    part = _find(code)
    if isinstance(part, OrderCode):
        return order_errata(part)
    return lookup.errata_of(part.code) if part else ()


def _unit_fields(order: OrderCode) -> Fields:
    unit = order.unit
    fields: Fields = unit.model_dump()
    carriage = lookup.find_carriage(unit, order.carriage or "S10")
    fields["carriage"] = carriage.carriage
    fields |= {name: getattr(carriage, name) for name in _MOMENTS}
    fields["carriages"] = ", ".join(option.carriage for option in lookup.carriages_of(unit))
    if order.rail_code:
        fields["mx_static_nm"] = unit.added_rail_mx_static_nm
        fields["mx_dynamic_nm"] = unit.added_rail_mx_dynamic_nm
    if transmission := lookup.belt_of(unit) or lookup.rack_of(unit):
        fields |= transmission.model_dump(exclude={"size", "source"})
    if screws := lookup.screws_of(unit):
        fields["screws"] = ", ".join(screw.code for screw in screws)
        fields["inertia_kg_m2_per_m"] = screws[0].inertia_kg_m2_per_m
    if screw := order.screw:
        fields |= screw.model_dump(exclude={"code", "size", "diameter_mm", "c_n", "c0_n", "source"})
        fields |= {"screw_c_n": screw.c_n, "screw_c0_n": screw.c0_n}
        fields["travel_per_rev_mm"] = screw.lead_mm
    return fields


def part_fields(code: str) -> Fields | None:
    """A part's figures, None where one is not given; None if the code is no DYNACT part.

    An order code gives the limits of its own carriage, added rail and screw.

    >>> part_fields("M-S-80-S-S1L-20-10")["my_dynamic_nm"], part_fields("20-10")["c_n"]
    (367.0, 9900.0)
    """
    part = _find(code)
    if part is None:
        return None
    fields = _unit_fields(part) if isinstance(part, OrderCode) else part.model_dump()
    notes = [erratum.message for erratum in part_errata(code)]
    if isinstance(part, OrderCode) and part.unit.drive == "screw" and not part.screw:
        example = f"{part.unit.code}-{lookup.screws_of(part.unit)[0].code}"
        notes.insert(
            0,
            msg("The axial limits depend on the screw: name it, as in {example}.", example=example),
        )
    return fields | {"notes": join(" ", notes)}
