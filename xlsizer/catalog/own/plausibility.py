"""Figures that no real block has, such as kN typed under a header in N."""

from collections.abc import Iterator

from xlsizer.catalog.guides.models import MOMENT_FIELDS, PAIR_FIELDS, SHARE_FIELDS, Block
from xlsizer.catalog.own.findings import Fault
from xlsizer.words import msg

# Each range holds every built-in block with room to spare.
_C_PER_SIZE_SQUARED = (7.0, 130.0)
_C_WITHOUT_SIZE_N = (100.0, 1_200_000.0)
_C0_PER_C = (0.9, 4.0)
_ARM_PER_SIZE = (0.1, 2.0)
_ARM_WITHOUT_SIZE_MM = (0.5, 120.0)
_LENGTH_PER_SIZE = {
    "height_mm": (0.7, 3.0),
    "width_mm": (1.2, 7.0),
    "length_mm": (1.5, 10.0),
    "rail_pitch_mm": (0.8, 8.0),
}
_MASS_PER_SIZE_CUBED = (5e-6, 3e-4)
_MAX_SPEED_M_S = 15.0
_MAX_FRICTION = 0.05
_SHARE = (0.25, 1.3)
_PAIR_PER_SINGLE = (2.0, 9.0)

RATINGS = ("c_n", "c0_n", *MOMENT_FIELDS, *PAIR_FIELDS)
# Over ten times what any block has, so that only a slip of a thousand gets there.
_MAX_RATING_N = 5e6
_MAX_PER_SIZE_SQUARED = 2000.0
_MAX_MOMENT_PER_SIZE_CUBED = 1.5
_MAX_RATING_RATIO = 30.0
_MAX_ARM_MM = 1000.0
_USUAL_PAIR_PER_SINGLE = 6.0
_MAX_SHARE = 2.0


def level(value: float, bounds: tuple[float, float], scale: float = 1.0) -> str:
    """Empty inside the bounds."""
    if value < bounds[0] * scale:
        return msg("very low")
    return msg("very high") if value > bounds[1] * scale else ""


def doubts(block: Block) -> Iterator[Fault]:
    """Each implausible field, with the reason."""
    size = block.size or block.rail.width_mm
    subject = msg("size {size:g}", size=size) if size else msg("a guide block")
    yield from _rating_doubts(block, size, subject)
    yield from _moment_doubts(block, size)
    for field, ratios in _LENGTH_PER_SIZE.items():
        value = block.rail.pitch_mm if field == "rail_pitch_mm" else getattr(block, field)
        if size and value and (side := level(value, ratios, size)):
            yield field, _unusual(field, value, side, subject)
    mass_kg, speed, friction = block.mass_kg, block.max_speed_m_s or 0, block.friction_max or 0
    if size and mass_kg and (side := level(mass_kg, _MASS_PER_SIZE_CUBED, size**3)):
        why = msg(
            "{mass:g} kg is {level} for {subject}; check kg or g.",
            mass=mass_kg,
            level=side,
            subject=subject,
        )
        yield "mass_kg", why
    if speed > _MAX_SPEED_M_S:
        yield "max_speed_m_s", msg("{speed:g} m/s is very high; check m/s or m/min.", speed=speed)
    if friction > _MAX_FRICTION:
        yield (
            "friction_max",
            msg("A friction of {value:g} is very high for rolling.", value=friction),
        )


def _unusual(field: str, value: float, side: str, subject: str) -> str:
    return msg(
        "{field} = {value:g} is {level} for {subject}.",
        field=field,
        value=value,
        level=side,
        subject=subject,
    )


def _rating_doubts(block: Block, size: float | None, subject: str) -> Iterator[Fault]:
    c_n, c0_n = block.figure("c_n"), block.figure("c0_n")
    if side := level(c_n, _C_PER_SIZE_SQUARED, size**2) if size else level(c_n, _C_WITHOUT_SIZE_N):
        why = msg(
            "C = {value:.10g} N is {level} for {subject}; check N, kN or kgf.",
            value=c_n,
            level=side,
            subject=subject,
        )
        yield "c_n", why
    if level(c0_n / c_n, _C0_PER_C):
        why = msg(
            "C0 is {ratio:.4g} times C, where 1 to 3 is usual; check the units, and that the two "
            "are not swapped.",
            ratio=c0_n / c_n,
        )
        yield "c0_n", why
    for field in SHARE_FIELDS:
        if side := level(share := getattr(block, field), _SHARE):
            yield field, _unusual(field, share, side, msg("a guide block"))


def _moment_doubts(block: Block, size: float | None) -> Iterator[Fault]:
    bounds, scale = (_ARM_PER_SIZE, size) if size else (_ARM_WITHOUT_SIZE_MM, 1.0)
    c0_kn = block.figure("c0_n") / 1000
    for field in MOMENT_FIELDS:
        if (moment_nm := getattr(block, field)) and (
            side := level(moment_nm / c0_kn, bounds, scale)
        ):
            why = msg(
                "{field} = {value:.10g} is {level} for this C0; check the unit, and that it is "
                "for one block.",
                field=field,
                value=moment_nm,
                level=side,
            )
            yield field, why
    for field, single in PAIR_FIELDS.items():
        if pair_nm := getattr(block, field):
            single_nm = getattr(block, single)
            by_c0 = (bounds, scale * c0_kn * _USUAL_PAIR_PER_SINGLE)
            if side := level(pair_nm, *((_PAIR_PER_SINGLE, single_nm) if single_nm else by_c0)):
                yield field, _unusual(field, pair_nm, side, msg("two such blocks"))


def impossible(block: Block) -> Iterator[Fault]:
    """Ratings so high that using them would pass any load. Too low a rating is only doubted."""
    c_n, c0_n = block.figure("c_n"), block.figure("c0_n")
    if size := block.size or block.rail.width_mm:
        force_n, moment_nm = _MAX_PER_SIZE_SQUARED * size**2, _MAX_MOMENT_PER_SIZE_CUBED * size**3
        subject = msg("no block of size {size:g}", size=size)
    else:
        force_n, moment_nm = _MAX_RATING_RATIO * min(c_n, c0_n), c0_n * _MAX_ARM_MM / 1000
        subject = msg("no block with this row's other ratings")
    limits = dict.fromkeys(("c_n", "c0_n"), (min(force_n, _MAX_RATING_N), "kN"))
    limits |= dict.fromkeys(MOMENT_FIELDS, (moment_nm, "kN·m"))
    limits |= dict.fromkeys(PAIR_FIELDS, (moment_nm * _USUAL_PAIR_PER_SINGLE, "kN·m"))
    for field, (limit, unit) in limits.items():
        if (value := getattr(block, field) or 0) > limit:
            why = msg(
                "{no_block} carries {value:.10g} {unit}; check the unit and the decimal mark.",
                no_block=subject,
                value=value / 1000,
                unit=unit,
            )
            yield field, why
    for field in SHARE_FIELDS:
        if (share := getattr(block, field)) > _MAX_SHARE:
            why = msg(
                "it is {share:g} times the radial rating; give a share such as 0.5.", share=share
            )
            yield field, why
