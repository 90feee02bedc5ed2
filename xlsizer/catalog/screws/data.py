"""The built-in screws and bearings."""

from functools import cache
from pathlib import Path
from typing import TypeVar

from xlsizer.catalog.codes import normalise, unknown_part
from xlsizer.catalog.makers import makers
from xlsizer.catalog.part_models import DrivePart
from xlsizer.catalog.screws.models import Bearing, OperatingFactor, Screw, Whirling
from xlsizer.catalog.tables import optional_rows, read_records, validated
from xlsizer.mechanics.screw import Fixing

Part = TypeVar("Part", bound=DrivePart)


def _parts(file_name: str, model: type[Part]) -> dict[str, Part]:
    parts = {}
    for maker in makers("screw"):
        path = maker.folder / file_name
        head = {"maker": maker.maker, "folder": maker.folder, "edition": maker.edition}
        for number, record in enumerate(read_records(path) if path.exists() else (), start=2):
            part = validated(model, head | record, path, number)
            parts[normalise(part.code)] = part
    return parts


@cache
def builtin_screws() -> dict[str, Screw]:
    """By normalised code."""
    return _parts("screws.csv", Screw)


@cache
def builtin_bearings() -> dict[str, Bearing]:
    """By normalised code."""
    return _parts("bearings.csv", Bearing)


@cache
def whirling_coefficients(folder: Path | None) -> dict[Fixing, Whirling]:
    """Empty where the maker prints none."""
    return {row.fixing: row for row in optional_rows(folder, "whirling", Whirling)}


@cache
def operating_factors(folder: Path | None) -> dict[str, OperatingFactor]:
    """Empty where the maker prints none."""
    return {
        row.condition: row for row in optional_rows(folder, "operating_factors", OperatingFactor)
    }


def find_bearing(code: str, argument: str = "bearing") -> Bearing:
    bearings = builtin_bearings()
    if found := bearings.get(normalise(code)):
        return found
    raise unknown_part(code, (bearing.code for bearing in bearings.values()), argument)


def bearings_for(screw: Screw) -> list[Bearing]:
    """The maker's fixed bearing units for this shaft, the strongest first.

    A shaft of 15 mm has the ends of one of 16.
    """
    fitting = [
        bearing
        for bearing in builtin_bearings().values()
        if bearing.folder == screw.folder
        and 0 <= bearing.screw_diameter_mm - screw.diameter_mm <= 1
        and (bearing.min_outer_mm or 0) <= (screw.outer_mm or screw.diameter_mm)
    ]
    return sorted(fitting, key=lambda bearing: -bearing.ca_n)
