"""The figures of ball screws, their bearings and own motors."""

from xlsizer.catalog.codes import normalise
from xlsizer.catalog.lookup.drives import all_motors, all_screws
from xlsizer.catalog.part_models import DrivePart, Figure, PartData, PartKind
from xlsizer.catalog.screws.data import builtin_bearings
from xlsizer.catalog.screws.models import Bearing, Screw


def _data(part: DrivePart) -> PartData:
    fields: dict[str, Figure | None] = {
        "source": part.source,
        "edition": part.edition,
        "notes": part.all_notes,
        **part.figures,
    }
    kind: PartKind = "bearing" if isinstance(part, Bearing) else "motor"
    if isinstance(part, Screw):
        # Under the names that the screws of DYNACT have, too.
        kind = "screw"
        fields |= {"size": part.diameter_mm, "c_n": part.ca_n, "c0_n": part.c0a_n}
        fields |= dict.fromkeys(("max_speed_m_s", "max_stroke_mm"))
    return PartData.of(part.name, part.maker, kind, fields, part.errata)


def _parts() -> tuple[DrivePart, ...]:
    return (*all_screws(), *builtin_bearings().values(), *all_motors())


def drive_parts() -> list[PartData]:
    return [_data(part) for part in _parts()]


def find_drive_part(code: str) -> PartData | None:
    """By its name, or by maker and code."""
    key = normalise(code)
    found = (p for p in _parts() if key in (normalise(p.name), normalise(p.maker + p.code)))
    return next(map(_data, found), None)
