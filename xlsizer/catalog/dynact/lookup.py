"""Finding units, screws, carriages and line shafts."""

from functools import cache
from pathlib import Path
from typing import Any, cast

from xlsizer.catalog.codes import normalise, unknown_part
from xlsizer.catalog.dynact.models import (
    Belt,
    Carriage,
    Doubt,
    LineShaft,
    Plate,
    Rack,
    Screw,
    ScrewGrade,
    ScrewSupport,
    ShaftFit,
    SheetConstants,
    Unit,
)
from xlsizer.catalog.errata import Erratum, errata_for
from xlsizer.catalog.makers import makers
from xlsizer.catalog.tables import RowType, read_rows
from xlsizer.errors import NotAvailable, WrongType
from xlsizer.words import msg


def folder() -> Path:
    return makers("dynact")[0].folder


@cache
def _read(name: str, model: Any) -> tuple[Any, ...]:
    return read_rows(folder() / f"{name}.csv", model)


def _table(name: str, model: type[RowType]) -> tuple[RowType, ...]:
    return cast("tuple[RowType, ...]", _read(name, cast("Any", model)))


@cache
def errata_of(code: str) -> tuple[Erratum, ...]:
    """The errata that name a unit, a screw, a line shaft or a topic."""
    return errata_for(folder(), code)


@cache
def doubts_of(code: str, carriage: str | None = None) -> tuple[Doubt, ...]:
    """The doubted figures of a screw, or of a unit with one carriage option."""
    rows = _table("doubts", Doubt)
    return tuple(row for row in rows if row.item == code and row.carriage in (None, carriage))


def all_units() -> tuple[Unit, ...]:
    return _table("units", Unit)


def all_screws() -> tuple[Screw, ...]:
    return _table("screws", Screw)


def all_line_shafts() -> tuple[LineShaft, ...]:
    return _table("line_shafts", LineShaft)


def all_plates() -> tuple[Plate, ...]:
    return _table("plates", Plate)


def shaft_fit(unit: Unit) -> ShaftFit:
    return next(row for row in _table("shaft_fits", ShaftFit) if row.size == unit.size)


def screw_grades() -> dict[str, ScrewGrade]:
    return {row.grade: row for row in _table("screw_grades", ScrewGrade)}


@cache
def _units_by_key() -> dict[str, Unit]:
    return {normalise(unit.code): unit for unit in all_units()}


def find_unit(code: str) -> Unit:
    """A unit by its bare code.

    >>> find_unit("m-b-65s").fx_dynamic_n
    886.0
    """
    unit = _units_by_key().get(normalise(code))
    if unit is None:
        raise unknown_part(code, (unit.code for unit in all_units()), "unit")
    return unit


def sheet_constants(unit: Unit) -> SheetConstants:
    return next(row for row in _table("sheets", SheetConstants) if row.unit == unit.code)


def belt_of(unit: Unit) -> Belt | None:
    belts = _table("belts", Belt) if unit.drive in ("belt", "omega") else ()
    return next((belt for belt in belts if belt.size == unit.size), None)


def rack_of(unit: Unit) -> Rack | None:
    racks = _table("racks", Rack) if unit.drive == "rack" else ()
    return next((rack for rack in racks if rack.size == unit.size), None)


def screws_of(unit: Unit) -> list[Screw]:
    """The screws that a unit is made with; none unless it is a screw unit."""
    return [screw for screw in all_screws() if unit.drive == "screw" and screw.size == unit.size]


def find_screw(unit: Unit, lead_mm: float | None) -> Screw:
    """A screw unit's screw of one lead; the error lists the leads that it has."""
    screws = screws_of(unit)
    if not screws:
        raise NotAvailable(
            msg(
                "lead_mm does not apply to {unit}; the screw units are M-S-65, M-S-80 and M-S-10.",
                unit=unit.code,
            )
        )
    for screw in screws:
        if screw.lead_mm == lead_mm:
            return screw
    leads = ", ".join(f"{screw.lead_mm:g}" for screw in screws)
    if lead_mm is None:
        raise WrongType(
            msg(
                "lead_mm is required for {unit}, which has the leads {leads} mm.",
                unit=unit.code,
                leads=leads,
            )
        )
    raise NotAvailable(
        msg(
            "lead_mm is {lead:g}, but {unit} has the leads {leads} mm.",
            lead=lead_mm,
            unit=unit.code,
            leads=leads,
        )
    )


def screw_support(unit: Unit, supports: int) -> ScrewSupport:
    rows = _table("screw_supports", ScrewSupport)
    return next(row for row in rows if (row.size, row.supports) == (unit.size, supports))


def carriages_of(unit: Unit) -> list[Carriage]:
    """A unit's carriage options, with those whose limits are lost."""
    return [row for row in _table("carriages", Carriage) if row.unit == unit.code]


def find_carriage(unit: Unit, code: str) -> Carriage:
    options = carriages_of(unit)
    for option in options:
        if option.carriage == code:
            return option
    listed = ", ".join(option.carriage for option in options)
    raise NotAvailable(
        msg(
            "carriage is {carriage}, but {unit} is made with {listed}.",
            carriage=code,
            unit=unit.code,
            listed=listed,
        )
    )
