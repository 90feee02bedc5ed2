"""Filtered lists of parts, as rows or as a DataFrame."""

import re
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass
from fnmatch import fnmatchcase
from typing import TYPE_CHECKING, Any, get_args

from xlsizer.catalog import other_parts
from xlsizer.catalog.codes import normalise, unknown_maker
from xlsizer.catalog.drive_parts import drive_parts
from xlsizer.catalog.lookup import blocks as guides
from xlsizer.catalog.makers import makers
from xlsizer.catalog.part_models import Figure, PartData, PartKind
from xlsizer.catalog.parts import block_data, guide_rails
from xlsizer.errors import NotAvailable, nearest
from xlsizer.mechanics.validate import one_of
from xlsizer.words import join, msg

if TYPE_CHECKING:
    import pandas as pd

KINDS: tuple[PartKind, ...] = get_args(PartKind)
_USUAL_KINDS: tuple[PartKind, ...] = ("block", "slider", "unit", "screw", "shaft")
_COLUMNS: dict[str | None, str] = {
    None: "kind size rolling basis_km c_n c0_n mass_kg",
    "block": "size shape rolling basis_km c_n c0_n m_roll_nm m_pitch_nm m_yaw_nm "
    "height_mm width_mm length_mm mass_kg",
    "rail": "rail_width_mm rail_height_mm rail_pitch_mm rail_fixing rail_bolt "
    "rail_max_length_mm rail_mass_kg_m",
    "slider": "size length_mm c0_radial_n c0_axial_n mx_nm my_nm mz_nm mass_kg",
    "slide": "size length_mm stroke_mm rail_length_mm c0_radial_n c0_axial_n mass_kg",
    "unit": "family size max_stroke_mm max_speed_m_s fx_dynamic_n fy_dynamic_n fz_dynamic_n "
    "mx_dynamic_nm my_dynamic_nm mz_dynamic_nm",
    "screw": "size diameter_mm lead_mm c_n c0_n max_speed_m_s max_stroke_mm",
    "shaft": "size insert rated_torque_nm max_torque_nm min_length_mm max_length_mm",
    "bearing": "screw_diameter_mm bore_mm ca_n c0a_n max_axial_n max_speed_rpm",
    "motor": "motor_type rated_torque_nm max_torque_nm max_speed_rpm rotor_inertia_kg_m2",
}
_WORD_FIELDS = ("maker", "kind", "series", "shape", "length_class", "rolling", "family", "drive")
_FLAG_FIELDS = ("stainless", "caged")


@dataclass(frozen=True)
class Filter:
    """None is no filter. Without a `kind`, rails, slides, bearings and motors are not listed."""

    search: str | None = None
    kind: PartKind | None = None
    maker: str | None = None
    size: int | None = None
    shape: str | None = None
    rolling: str | None = None
    min_c_n: float | None = None
    min_c0_n: float | None = None


def _of_kind(kind: PartKind) -> Iterable[PartData]:
    sources: dict[str, Callable[[], Iterable[PartData]]] = {
        "block": lambda: map(block_data, guides.all_blocks()),
        "rail": guide_rails,
        "slider": other_parts.sliders,
        "slide": other_parts.standard_slides,
        "screw": lambda: (*other_parts.dynact_parts(), *drive_parts()),
        "bearing": drive_parts,
        "motor": drive_parts,
    }
    parts = sources.get(kind, other_parts.dynact_parts)()
    return (part for part in parts if part.fields["kind"] == kind)


def _maker_names(maker: str) -> set[str]:
    lines = (known.also_called for known in makers() if known.maker == maker)
    return {normalise(name) for name in (maker, *lines) if name}


def _has_word(part: PartData, word: str) -> bool:
    fields, key = part.fields, normalise(word)
    if key.isascii() and key.isdigit() and "-" not in word:
        return key == str(fields.get("size")) or key in re.findall(r"\d+", part.code)
    if "*" in key or "?" in key:
        return fnmatchcase(normalise(part.code), key.replace("[", "[[]"))
    described = " ".join(str(fields.get(name) or "") for name in _WORD_FIELDS)
    return (
        key in normalise(part.code)
        or key in _maker_names(str(fields["maker"]))
        or key in map(normalise, described.split())
        or any(fields.get(flag) and key == flag.upper() for flag in _FLAG_FIELDS)
    )


def _matches(part: PartData, wanted: Filter) -> bool:
    fields: Any = part.fields
    return (
        (not wanted.maker or normalise(wanted.maker) in _maker_names(fields["maker"]))
        and wanted.size in (None, fields.get("size"))
        and wanted.shape in (None, fields.get("shape"))
        and wanted.rolling in (None, fields.get("rolling"))
        and (not wanted.min_c_n or (fields.get("c_n") or 0) >= wanted.min_c_n)
        and (not wanted.min_c0_n or (fields.get("c0_n") or 0) >= wanted.min_c0_n)
        and (not wanted.search or _has_words(part, wanted.search))
    )


def _has_words(part: PartData, search: str) -> bool:
    whole_code = normalise(search) == normalise(part.code)
    return whole_code or all(_has_word(part, word) for word in search.split())


def find_parts(wanted: Filter) -> list[PartData]:
    """The parts that pass every filter, in catalogue order."""
    kinds = (one_of("kind", wanted.kind, KINDS),) if wanted.kind else _USUAL_KINDS
    found = [part for kind in kinds for part in _of_kind(kind) if _matches(part, wanted)]
    if wanted.maker and not found and not guides.left_out(wanted.maker):
        known = {maker.maker for maker in makers()} | {b.maker for b in guides.all_blocks()}
        if not any(normalise(wanted.maker) in _maker_names(maker) for maker in known):
            raise unknown_maker(wanted.maker, known)
    return found


def usual_columns(kind: str | None) -> list[str]:
    return ["code", "maker", *_COLUMNS[kind].split(), "remarks"]


def every_column(parts: Iterable[PartData]) -> list[str]:
    return list(dict.fromkeys(name for part in parts for name in part.fields))


def named_columns(text: str, parts: Sequence[PartData]) -> list[str]:
    """The code, then the fields that a text lists; "all" is every field that the parts have."""
    known = [*every_column(parts), "remarks"]
    names = [name for name in re.split(r"[\s,;]+", text.casefold()) if name]
    if names == ["all"]:
        return known[:-1] or ["code"]
    for name in names:
        if parts and name not in known:
            closest = ", ".join(nearest(name, known))
            raise NotAvailable(
                msg(
                    "fields has {name}, which these parts do not; the nearest are {closest}.",
                    name=repr(name[:40]),
                    closest=closest,
                )
            )
    return list(dict.fromkeys(["code", *names]))


def remarks(part: PartData) -> str:
    """A few words where `notes` may be a paragraph."""
    unreleased = [msg("not in production")] * (part.fields.get("in_production") is False)
    edition = [
        msg("edition: {edition}", edition=name) for name in [part.fields.get("edition")] if name
    ]
    return join(", ", unreleased + [msg("see notes")] * bool(part.fields["notes"]) + edition)


def part_rows(parts: Iterable[PartData], columns: Sequence[str]) -> list[list[Figure | None]]:
    return [
        [remarks(part) if name == "remarks" else part.fields.get(name) for name in columns]
        for part in parts
    ]


def parts_frame(search: str | None = None, **filters: Any) -> "pd.DataFrame":
    """Every field of the parts that match, indexed by code. The keywords are those of `Filter`.

    >>> parts_frame(maker="ISB", size=15, shape="flange").c_n.to_dict()
    {'SNA15': 11380.0, 'RSA15': 5350.0, 'RNA15': 7830.0}
    """
    import warnings

    import pandas as pd

    wanted = Filter(search, **filters)
    parts = find_parts(wanted)
    for problem in guides.left_out(wanted.maker) if wanted.kind in (None, "block") else ():
        warnings.warn(f"Left out: {problem}", stacklevel=2)
    columns = every_column(parts) or usual_columns(wanted.kind)
    frame = pd.DataFrame(part_rows(parts, columns), columns=columns).set_index("code")
    # A figure that no listed part has would otherwise be a column of objects.
    return frame.astype({name: float for name in frame if frame[name].isna().all()})
