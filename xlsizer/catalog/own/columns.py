"""The columns of an own catalogue, and the headers, units and words that people write in them."""

import re
import unicodedata
from collections.abc import Mapping
from functools import cache, lru_cache
from typing import NamedTuple

from xlsizer.mechanics.constants import N_PER_KGF


def squeezed(text: str) -> str:
    """Letters and digits alone, so that "C₀ (kN)" and "c0_kn" are one header.

    >>> squeezed("M_R [kN·m]"), squeezed("C₀ (kN)"), squeezed("Sì")
    ('mrknm', 'c0kn', 'si')
    """
    return re.sub(r"[\W_]+", "", unicodedata.normalize("NFKD", text)).casefold()


class Quantity(NamedTuple):
    """Factors to our unit by squeezed unit; the key "" is there if the unit goes without saying."""

    factors: Mapping[str, float]
    listed: str


_FORCES = {"n": 1.0, "dan": 10.0, "kn": 1000.0, "kgf": N_PER_KGF, "kg": N_PER_KGF}
FORCE = Quantity(_FORCES, "N, daN, kN or kgf")
MOMENT = Quantity(
    {
        force + arm: newtons * metres
        for force, newtons in _FORCES.items()
        for arm, metres in (("m", 1.0), ("cm", 0.01), ("mm", 0.001))
    },
    "N·m, kN·m or kgf·m",
)
_LENGTH = Quantity({"": 1.0, "mm": 1.0, "cm": 10.0, "m": 1000.0}, "mm, cm or m")
_MASS = Quantity({"kg": 1.0, "g": 0.001}, "kg or g")
_MASS_PER_LENGTH = Quantity({"kgm": 1.0, "gm": 0.001, "g100mm": 0.01}, "kg/m or g/m")
_SPEED = Quantity({"ms": 1.0, "mmin": 1 / 60}, "m/s or m/min")
_ACCELERATION = Quantity({"ms2": 1.0}, "m/s²")
_TEMPERATURE = Quantity({"c": 1.0}, "°C")
_DISTANCE = Quantity({"": 1.0, "km": 1.0}, "km")
_PLAIN = Quantity({"": 1.0}, "no unit")

Words = Mapping[str | bool, str]
_YES_NO: Words = {True: "yes y true 1 si vero", False: "no n false 0 falso"}
_ROLLING: Words = {"ball": "ball balls sfera sfere", "roller": "roller rollers rullo rulli"}
_SHAPES: Words = {
    "square": "square compact stretto compatto nonflangiato senzaflangia",
    "flange": "flange flanged flangia flangiato conflangia",
}
_LENGTH_CLASSES: Words = {
    "short": "short corto",
    "standard": "standard normale",
    "long": "long lungo",
}
_MARKS: Words = {",": "comma virgola", ".": "point dot punto"}


class Column(NamedTuple):
    """`names` are the squeezed headers, without their unit, that mean `field`."""

    field: str
    names: str
    kind: Quantity | Words | None = None


REQUIRED = ("code", "rolling", "basis_km", "c_n", "c0_n")
COLUMNS = (
    Column("code", "code part partcode partnumber partno model modelno codice modello sigla"),
    Column("maker", "maker manufacturer brand costruttore produttore marca"),
    Column("series", "series serie"),
    Column("title", "title description descrizione"),
    Column("edition", "edition edizione"),
    Column("size", "size taglia", _PLAIN),
    Column("shape", "shape forma", _SHAPES),
    Column("length_class", "lengthclass", _LENGTH_CLASSES),
    Column("rolling", "rolling rollingelement corpivolventi elementovolvente", _ROLLING),
    Column("basis_km", "basis ratingbasis base percorrenzabase", _DISTANCE),
    Column("load_rule", "loadrule equivalentloadrule equivalentload rule regola"),
    Column("c_n", "c cdyn dynamicloadrating dynamicrating caricodinamico", FORCE),
    Column("c0_n", "c0 co cstat staticloadrating staticrating caricostatico", FORCE),
    # Makers disagree on which axis is x, y or z, so Mx, My and Mz are not among the names.
    Column("m_roll_nm", "mroll mr rollmoment", MOMENT),
    Column("m_pitch_nm", "mpitch mp pitchmoment", MOMENT),
    Column("m_yaw_nm", "myaw yawmoment", MOMENT),
    Column("m_pitch_pair_nm", "mpitchpair", MOMENT),
    Column("m_yaw_pair_nm", "myawpair", MOMENT),
    Column("pull_c_ratio", "pullcratio", _PLAIN),
    Column("pull_c0_ratio", "pullc0ratio", _PLAIN),
    Column("lateral_c_ratio", "lateralcratio", _PLAIN),
    Column("lateral_c0_ratio", "lateralc0ratio", _PLAIN),
    Column("pull_lateral_factor", "pulllateralfactor", _PLAIN),
    Column("height_mm", "height altezza", _LENGTH),
    Column("width_mm", "width larghezza", _LENGTH),
    Column("length_mm", "length lunghezza", _LENGTH),
    Column("body_length_mm", "bodylength", _LENGTH),
    Column("side_offset_mm", "sideoffset", _LENGTH),
    Column("clearance_mm", "clearance", _LENGTH),
    Column("hole_across_mm", "holeacross", _LENGTH),
    Column("hole_along_mm", "holealong", _LENGTH),
    Column("thread", "thread filetto"),
    Column("mass_kg", "mass weight massa peso", _MASS),
    Column("stainless", "stainless inox", _YES_NO),
    Column("caged", "caged", _YES_NO),
    Column("in_production", "inproduction", _YES_NO),
    Column("max_speed_m_s", "maxspeed", _SPEED),
    Column("max_accel_m_s2", "maxaccel", _ACCELERATION),
    Column("min_temp_c", "mintemp", _TEMPERATURE),
    Column("max_temp_c", "maxtemp", _TEMPERATURE),
    Column("friction_min", "frictionmin", _PLAIN),
    Column("friction_max", "frictionmax", _PLAIN),
    Column("rail", "rail rotaia"),
    Column("rail_width_mm", "railwidth", _LENGTH),
    Column("rail_height_mm", "railheight", _LENGTH),
    Column("rail_pitch_mm", "railpitch", _LENGTH),
    Column("rail_end_mm", "railend", _LENGTH),
    Column("rail_min_end_mm", "railminend", _LENGTH),
    Column("rail_max_end_mm", "railmaxend", _LENGTH),
    Column("rail_holes_across_mm", "railholesacross", _LENGTH),
    Column("rail_hole_d_mm", "railholed", _LENGTH),
    Column("rail_counterbore_d_mm", "railcounterbored", _LENGTH),
    Column("rail_counterbore_depth_mm", "railcounterboredepth", _LENGTH),
    Column("rail_bolt", "railbolt"),
    Column("rail_fixing", "railfixing", {"top": "top", "bottom": "bottom"}),
    Column("rail_max_length_mm", "railmaxlength", _LENGTH),
    Column("rail_mass_kg_m", "railmass", _MASS_PER_LENGTH),
    Column("source", "source fonte"),
    Column("notes", "notes note remarks comment comments"),
    Column("decimal_mark", "decimalmark decimal separatoredecimale", _MARKS),
)


class Header(NamedTuple):
    column: Column
    unit: str


@cache
def _headers() -> dict[str, Header]:
    return {
        name + unit: Header(column, unit)
        for column in COLUMNS
        for name in column.names.split()
        for unit in ("", *(column.kind.factors if isinstance(column.kind, Quantity) else ()))
    }


@lru_cache(maxsize=1024)
def header_of(text: str) -> Header | None:
    """
    >>> header = header_of("C0 [kgf]")
    >>> header.column.field, header.unit
    ('c0_n', 'kgf')
    """
    return _headers().get(squeezed(text[:80]))


def recognise(headers: tuple[str, ...]) -> dict[str, Header]:
    """The headers that name a column. Beside MR and MP, MY can only be the yaw moment."""
    found = {text: header for text in headers if (header := header_of(text))}
    stems = {squeezed(text).removesuffix(header.unit) for text, header in found.items()}
    for text in headers if {"mr", "mp"} <= stems else ():
        key = squeezed(text)
        if key.startswith("my") and (yaw := header_of(f"myaw{key[2:]}")):
            found[text] = yaw
    return found


def is_header(texts: list[str]) -> bool:
    """Lenient, so that a table with a misspelt column is reported and not passed over."""
    return len({header.column.field for header in map(header_of, texts) if header}) >= 2


def is_text(text: str) -> bool:
    """Whether a column's cells say nothing about the file's decimal mark."""
    header = header_of(text)
    return header is None or not isinstance(header.column.kind, Quantity)
