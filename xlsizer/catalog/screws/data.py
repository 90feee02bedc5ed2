"""The built-in screws and bearings."""

from functools import cache
from pathlib import Path
from typing import TypeVar

from xlsizer.catalog.codes import normalise
from xlsizer.catalog.makers import makers
from xlsizer.catalog.screws.models import Bearing, DrivePart, OperatingFactor, Screw, Whirling
from xlsizer.catalog.tables import RowType, read_records, read_rows, validated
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


def _table(folder: Path | None, file_name: str, model: type[RowType]) -> tuple[RowType, ...]:
    return read_rows(folder / file_name, model) if folder and (folder / file_name).exists() else ()


@cache
def whirling_coefficients(folder: Path | None) -> dict[Fixing, Whirling]:
    """Empty where the maker prints none."""
    return {row.fixing: row for row in _table(folder, "whirling.csv", Whirling)}


@cache
def operating_factors(folder: Path | None) -> dict[str, OperatingFactor]:
    """Empty where the maker prints none."""
    return {row.condition: row for row in _table(folder, "operating_factors.csv", OperatingFactor)}
