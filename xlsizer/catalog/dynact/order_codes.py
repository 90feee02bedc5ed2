"""Reading and writing order codes (DYNACT, 1.6.0 and 3.1.3.1). A ? marks a field left open."""

import re
from dataclasses import dataclass
from functools import lru_cache
from math import ceil
from typing import NamedTuple, cast

from xlsizer.catalog.codes import normalise, unknown_part
from xlsizer.catalog.dynact import lookup
from xlsizer.catalog.dynact.models import CarriageCode, LineShaft, Screw, Unit
from xlsizer.errors import NotAvailable, OutOfRange, WrongType
from xlsizer.mechanics.validate import between, positive
from xlsizer.words import join, msg

_HEAD = re.compile(r"M(?P<drive>[BSROI0])(?P<size>65|80|110|10)(?P<build>[SM])")
_TAIL = re.compile(
    r"""(?:(?P<shaft>S[A-Z0?])(?P<side>[LR?])?)??
    (?:S(?P<stroke>\d{4}|\?{4}))?
    (?:L(?P<length>\d{4}|\?{4}))?
    (?:S(?P<count>[12])(?P<kind>[0L])?(?P<spacing>\d{4}|\?{4})?)?
    (?P<mount>M[A-Z0?])?
    (?:\#?(?:(?P<diameter>16|20|32)(?P<lead>\d\d?)|\?{4}))?
    (?:BS(?P<supports>[12]))?
    (?:(?P<rail>L[PQR](?:65|80|10)[LR]?|L[PQR][LR](?:65|80|10)))?""",
    re.VERBOSE | re.ASCII,
)
# Without its hyphens the screw 20-10 could pass for a spacing, so it is marked with # first.
_SCREW = re.compile(r"(?<![\w?])(?=(?:16|20|32)\W\d\d?(?!\d))", re.ASCII)
_SHAFT = re.compile(
    r"EZ2/?0?(?P<size>60|150)(?:/(?:A=)?(?P<length>\d{1,5}))?/?(?P<insert>[AB])"
    r"(?:/(?P<bore1>\d\d)/(?P<bore2>\d\d))?/?",
    re.ASCII,
)
_OPEN = "????"
_FIELD_WORDS = {
    "input_shaft": msg("type of input shaft"),
    "motor_side": msg("motor side (L or R)"),
    "stroke_mm": msg("stroke"),
    "length_mm": msg("overall length"),
    "carriage_spacing_mm": msg("carriage spacing"),
    "motor_mount": msg("motor flange"),
    "lead_mm": msg("diameter and lead of the screw"),
}


@dataclass(frozen=True)
class OrderCode:
    """A unit with its options. None is a field that the code does not settle."""

    unit: Unit
    input_shaft: str | None = None
    motor_side: str | None = None
    stroke_mm: float | None = None
    length_mm: float | None = None
    carriage: CarriageCode | None = None
    carriage_spacing_mm: float | None = None
    motor_mount: str | None = None
    screw: Screw | None = None
    screw_supports: int | None = None
    rail_code: str | None = None

    def __post_init__(self) -> None:
        unit = self.unit
        for name, pattern, example in (
            ("input_shaft", "S[A-Z0]", "SA"),
            ("motor_side", "[LR]", "L, R"),
            ("motor_mount", "M[A-Z0]", "MA, M0"),
        ):
            text = getattr(self, name)
            if text is not None and not re.fullmatch(pattern, text):
                raise WrongType(
                    msg(
                        "{name} must be a code such as {example}, not {text}.",
                        name=name,
                        example=example,
                        text=repr(text[:20]),
                    )
                )
        if self.motor_side and not self._has_side:
            raise NotAvailable(
                msg("motor_side is for belt and omega units, not for {unit}.", unit=unit.code)
            )
        for name in ("stroke_mm", "length_mm", "carriage_spacing_mm"):
            if getattr(self, name) is not None:
                positive(name, getattr(self, name))
        if self.length_mm is not None and self.length_mm <= (self.stroke_mm or 0):
            raise OutOfRange(
                msg("length_mm ({length:g}) must be more than the stroke.", length=self.length_mm)
            )
        if self.carriage:
            lookup.find_carriage(unit, self.carriage)
        if self.carriage_spacing_mm and self.carriage not in ("S20", "S2L"):
            raise WrongType(msg("carriage_spacing_mm needs two carriages: S20 or S2L."))
        if self.screw_supports and unit.drive != "screw":
            raise NotAvailable(
                msg("screw_supports is for screw units, not for {unit}.", unit=unit.code)
            )
        if self.rail_code and unit.matched:
            raise NotAvailable(
                msg("added_rail is for single units, not for the matched {unit}.", unit=unit.code)
            )

    @property
    def _has_side(self) -> bool:
        return self.unit.drive in ("belt", "omega")

    def _fields(self) -> dict[str, str]:
        drive = self.unit.drive
        carriage = self.carriage or "S10"
        fields = {"input_shaft": self.input_shaft or ("S0" if drive in ("screw", "idle") else "S?")}
        if self._has_side:
            fields["motor_side"] = self.motor_side or "?"
        fields |= {
            "stroke_mm": f"S{_digits(self.stroke_mm)}",
            "length_mm": f"L{_digits(self.length_mm)}",
            "carriage": carriage,
            "carriage_spacing_mm": _digits(self.carriage_spacing_mm if "2" in carriage else 0),
            "motor_mount": self.motor_mount or ("M0" if drive == "idle" else "M?"),
        }
        if drive == "screw":
            fields["lead_mm"] = self.screw.code if self.screw else "??-??"
        if self.screw_supports:
            fields["screw_supports"] = f"BS{self.screw_supports}"
        if self.rail_code:
            fields["added_rail"] = self.rail_code
        return fields

    @property
    def open_fields(self) -> list[str]:
        """What must still be filled in, from the maker's drawings, before ordering."""
        return [name for name, text in self._fields().items() if "?" in text]

    @property
    def to_complete(self) -> str:
        """The open fields in words, in the code's order; empty if there is none."""
        fields = join(", ", (_FIELD_WORDS[name] for name in self.open_fields))
        return fields and msg("Fill in each ? from the maker's drawings: {fields}.", fields=fields)

    def __str__(self) -> str:
        return "-".join([self.unit.code, *self._fields().values()])


def _digits(length_mm: float | None) -> str:
    # Rounding up: a stroke must never come out shorter than the one asked for.
    return _OPEN if length_mm is None else f"{ceil(round(length_mm, 6)):04d}"


def added_rail_code(unit: Unit) -> str:
    return ("LR" if unit.drive == "omega" else "LQ") + unit.code.split("-")[2]


def _settled(text: str | None) -> str | None:
    return None if text is None or "?" in text else text


def _length(text: str | None) -> float | None:
    return float(_settled(text) or 0) or None


def _screw(unit: Unit, diameter: str | None, lead: str) -> Screw | None:
    if diameter is None:
        return None
    screw = lookup.find_screw(unit, float(lead))
    if screw.diameter_mm != float(diameter):
        raise NotAvailable(
            msg(
                "unit names a {named} mm screw, but {unit} has {diameter:g} mm.",
                named=diameter,
                unit=unit.code,
                diameter=screw.diameter_mm,
            )
        )
    return screw


def is_unit_code(code: str) -> bool:
    """Whether text starts as a unit's code does."""
    return _HEAD.match(normalise(code)) is not None


@lru_cache(maxsize=512)
def parse_order_code(code: str) -> OrderCode:
    """A bare unit code, or one followed by any of its fields in the catalogue's order.

    >>> order = parse_order_code("M-S-80-S-S0-S0800-L1240-S1-0000-M0-20-10")
    >>> order.unit.code, order.stroke_mm, order.carriage, order.screw.lead_mm
    ('M-S-80-S', 800.0, 'S10', 10.0)
    """
    text = normalise(_SCREW.sub("#", code))
    head = _HEAD.match(text)
    if head is None:
        raise unknown_part(code, (unit.code for unit in lookup.all_units()), "unit")
    # The catalogue itself prints 0 for the omega's O, and calls size 10 "110".
    unit = lookup.find_unit(
        f"M-{head['drive'].replace('0', 'O')}-{head['size'][-2:]}-{head['build']}"
    )
    tail = _TAIL.fullmatch(text, head.end())
    if tail is None:
        raise NotAvailable(
            msg(
                "unit {code} cannot be read after {unit}; an order code runs as in "
                "M-S-80-S-S0-S0800-L1240-S10-0000-M0-20-10.",
                code=repr(code[:60]),
                unit=unit.code,
            )
        )
    rail = tail["rail"]
    if rail and head["size"][-2:] not in rail:
        raise NotAvailable(
            msg(
                "unit names the rail {named}; {unit} takes {rail}.",
                named=rail,
                unit=unit.code,
                rail=added_rail_code(unit),
            )
        )
    carriage = f"S{tail['count']}{tail['kind'] or 0}" if tail["count"] else None
    return OrderCode(
        unit,
        _settled(tail["shaft"]),
        _settled(tail["side"]),
        _length(tail["stroke"]),
        _length(tail["length"]),
        cast("CarriageCode | None", carriage),
        _length(tail["spacing"]),
        _settled(tail["mount"]),
        _screw(unit, tail["diameter"], tail["lead"]),
        int(tail["supports"]) if tail["supports"] else None,
        rail,
    )


class ShaftCode(NamedTuple):
    """A line shaft with its overall length and its two bores, as far as they are known."""

    shaft: LineShaft
    length_mm: float | None = None
    bores_mm: tuple[float, float] | None = None

    def __str__(self) -> str:
        length = "?" if self.length_mm is None else f"{self.length_mm:.0f}"
        bores = "/".join(f"{bore:g}" for bore in self.bores_mm) if self.bores_mm else "?/?"
        return f"EZ2/{self.shaft.size:03d}/{length}/{self.shaft.insert}/{bores}"


def is_shaft_code(code: str) -> bool:
    return normalise(code).startswith("EZ2")


def parse_shaft_code(code: str) -> ShaftCode:
    """A bare code such as EZ2-060-B, or a whole one: size, length, insert and bores.

    >>> str(parse_shaft_code("EZ2 / 150 / 1000 / A / 25 / 25"))
    'EZ2/150/1000/A/25/25'
    """
    shafts = lookup.all_line_shafts()
    match = _SHAFT.fullmatch(normalise(code).replace("/?", ""))
    if match is None:
        raise unknown_part(code, (shaft.code for shaft in shafts), "shaft")
    wanted = (int(match["size"]), match["insert"])
    shaft = next(shaft for shaft in shafts if (shaft.size, shaft.insert) == wanted)
    bores = None
    if match["bore1"]:
        bores = (float(match["bore1"]), float(match["bore2"]))
        for bore in bores:
            between(
                msg("A bore of {shaft}", shaft=shaft.code),
                bore,
                shaft.min_bore_mm,
                shaft.max_bore_mm,
            )
    return ShaftCode(shaft, float(match["length"]) if match["length"] else None, bores)
