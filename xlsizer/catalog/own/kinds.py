"""The kinds of part that an own catalogue can hold, and how a row's fields become one."""

from collections.abc import Callable, Iterable, Iterator, Mapping
from typing import Any, NamedTuple

from xlsizer.catalog.guides.models import Block
from xlsizer.catalog.motors.models import MotorPart
from xlsizer.catalog.own import columns, drive_plausibility, plausibility
from xlsizer.catalog.own.cells import must_be
from xlsizer.catalog.own.findings import Fault, KindName
from xlsizer.catalog.own.headings import Header, Headings
from xlsizer.catalog.own.quantities import Quantity, either, squeezed
from xlsizer.catalog.part_models import Part
from xlsizer.catalog.screws.models import Screw
from xlsizer.words import msg

_BASES_KM = (50, 100)
_DIRECTED = ("pull_c", "pull_c0", "lateral_c", "lateral_c0")
# One rating given as a force and as a share agrees only to its rounding.
_SAME_SHARE = 0.02


class Kind(NamedTuple):
    """`required` says what to give in each field that a row must have."""

    name: KindName
    headings: Headings
    required: Mapping[str, str]
    ratings: tuple[str, ...]
    """A wrong decimal mark in one of these can earn a pass."""
    build: Callable[[dict[str, Any]], Part]
    doubts: Callable[[Any], Iterable[Fault]]
    impossible: Callable[[Any], Iterable[Fault]]
    faults: Callable[[dict[str, Any]], Iterable[Fault]] = lambda given: ()


def _block_faults(given: dict[str, Any]) -> Iterator[Fault]:
    if not (code := given["code"])[0].isalpha():
        why = msg(
            "{code} must start with a letter, or LIFE_KM would read it as a rating.", code=code
        )
        yield "code", why
    if given["basis_km"] not in _BASES_KM:
        yield "basis_km", must_be(either("50", "100"), f"{given['basis_km']:g}")
    for field in ("c_n", "c0_n", *(f"{name}_n" for name in _DIRECTED)):
        if given.get(field, 1) <= 0:
            yield field, must_be(msg("greater than 0"), f"{given[field]:g}")
    shares = _shares(given)
    for name, share in shares.items():
        if abs(given.get(f"{name}_ratio", share) - share) > _SAME_SHARE:
            yield f"{name}_n", msg("it disagrees with column {others}.", others=name + "_ratio")
    missing = [name for name in _DIRECTED if name not in shares]
    if missing and any(share < 1 for share in shares.values()):
        why = msg(
            "a block that is rated lower in one direction needs C and C0 both in pull and "
            "sideways; give 1 for a rating that is not lower."
        )
        yield f"{missing[0]}_ratio", why


def _shares(given: dict[str, Any]) -> dict[str, float]:
    """The ratings by direction that are given, as shares of C or C0."""
    shares = {name: given[f"{name}_ratio"] for name in _DIRECTED if f"{name}_ratio" in given}
    for name in _DIRECTED:
        if force_n := given.get(f"{name}_n"):
            shares[name] = force_n / given[name.partition("_")[2] + "_n"]
    return shares


def _block(given: dict[str, Any]) -> Block:
    rail = {f.removeprefix("rail_"): value for f, value in given.items() if f.startswith("rail")}
    own = {f: v for f, v in given.items() if f in Block.model_fields}
    shares = {f"{name}_ratio": share for name, share in _shares(given).items()}
    whole = {"load_rule": "sum", **own, **shares, "rail": rail | {"source": given["source"]}}
    return Block.model_validate(whole)


_CODE = {"code": msg("the part's code")}
_OF_A_BLOCK = _CODE | {
    "rolling": msg('ball or roller, or a row "rolling: ball" above the header'),
    "basis_km": msg(
        '50 or 100, the distance in km at which the maker states C, or a row "basis_km: 50" '
        "above the header"
    ),
    "c_n": msg("the dynamic rating C, with N, kN or kgf in the header"),
    "c0_n": msg("the static rating C0, with N, kN or kgf in the header"),
}
_OF_A_SCREW = _CODE | {
    "diameter_mm": msg("the nominal diameter"),
    "lead_mm": msg("the travel in one turn"),
    "ca_n": msg("the dynamic rating Ca for a million turns, with N, kN or kgf in the header"),
    "c0a_n": msg("the static rating C0a, with N, kN or kgf in the header"),
}
_OF_A_MOTOR = _CODE | {
    "rotor_inertia_kg_m2": msg("the rotor's inertia, with kg·m², kg·cm² or g·cm² in the header")
}

BLOCKS = Kind(
    "block",
    Headings(columns.BLOCK_COLUMNS, columns.BLOCK_TERMS, _OF_A_BLOCK),
    _OF_A_BLOCK,
    plausibility.RATINGS,
    _block,
    plausibility.doubts,
    plausibility.impossible,
    _block_faults,
)
SCREWS = Kind(
    "screw",
    Headings(columns.SCREW_COLUMNS, columns.SCREW_TERMS, _OF_A_SCREW),
    _OF_A_SCREW,
    ("ca_n", "c0a_n"),
    Screw.model_validate,
    drive_plausibility.screw_doubts,
    drive_plausibility.impossible_screw,
)
MOTORS = Kind(
    "motor",
    Headings(columns.MOTOR_COLUMNS, columns.MOTOR_TERMS, _OF_A_MOTOR),
    _OF_A_MOTOR,
    ("rated_torque_nm", "max_torque_nm", "rotor_inertia_kg_m2"),
    MotorPart.model_validate,
    drive_plausibility.motor_doubts,
    drive_plausibility.impossible_motor,
)
KINDS = (BLOCKS, SCREWS, MOTORS)

_SETTING_VALUES = {"50", "100", *" ".join(columns.ROLLING.values()).split()}


def _fields(headers: Mapping[str, Header]) -> set[str]:
    return {header.column.field for header in headers.values()}


def kind_of(texts: Iterable[str]) -> tuple[Kind, dict[str, Header]]:
    """The kind that has most of these columns, blocks on a tie, and the headings that it reads."""
    readings = ((kind, kind.headings.recognise(texts)) for kind in KINDS)
    return max(readings, key=lambda reading: len(_fields(reading[1])))


def is_header(texts: list[str]) -> bool:
    """Lenient, so that a table with a misspelt column is reported and not passed over."""
    fields = _fields(kind_of(texts)[1]) if len(texts) > 1 else set()
    is_setting = "code" not in fields and _SETTING_VALUES.intersection(map(squeezed, texts))
    return len(fields) >= 2 and not is_setting


def fit(texts: list[str]) -> int:
    """How much of a header is understood: its fields first, then its units."""
    headers = sorted(kind_of(texts)[1].values(), key=lambda header: header.units_given)
    return sum({header.column.field: 3 + header.units_given for header in headers}.values())


def is_text(text: str) -> bool:
    """Whether a column's cells say nothing about the file's decimal mark."""
    headers = (kind.headings.header_of(text) for kind in KINDS)
    return not any(header and isinstance(header.column.kind, Quantity) for header in headers)
