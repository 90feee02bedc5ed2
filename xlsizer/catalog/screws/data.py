"""The built-in screws and bearings."""

from functools import cache
from pathlib import Path
from typing import TypeVar

from xlsizer.catalog.codes import normalise
from xlsizer.catalog.makers import makers
from xlsizer.catalog.screws.models import Bearing, DrivePart, Screw, Whirling
from xlsizer.catalog.tables import read_records, read_rows, validated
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
    if folder is None or not (folder / "whirling.csv").exists():
        return {}
    return {row.fixing: row for row in read_rows(folder / "whirling.csv", Whirling)}
