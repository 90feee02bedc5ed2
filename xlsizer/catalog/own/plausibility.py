"""Figures that no real block has, such as kN typed under a header in N."""

from collections.abc import Iterator

from xlsizer.catalog.guides.models import MOMENT_FIELDS, Block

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

RATINGS = ("c_n", "c0_n", *MOMENT_FIELDS)
# Over ten times what any block has, so that only a slip of a thousand gets there.
_MAX_RATING_N = 5e6
_MAX_PER_SIZE_SQUARED = 2000.0
_MAX_MOMENT_PER_SIZE_CUBED = 1.5
_MAX_RATING_RATIO = 30.0
_MAX_ARM_MM = 1000.0


def _side(value: float, bounds: tuple[float, float], scale: float = 1.0) -> str:
    return "low" if value < bounds[0] * scale else "high" if value > bounds[1] * scale else ""


def doubts(block: Block) -> Iterator[tuple[str, str]]:
    """Each implausible field, with the reason."""
    c_n, c0_n = block.figure("c_n"), block.figure("c0_n")
    size = block.size or block.rail.width_mm
    subject = f"size {size:g}" if size else "a guide block"
    if side := _side(c_n, _C_PER_SIZE_SQUARED, size**2) if size else _side(c_n, _C_WITHOUT_SIZE_N):
        yield "c_n", f"C = {c_n:.10g} N is very {side} for {subject}; check N, kN or kgf."
    if _side(c0_n / c_n, _C0_PER_C):
        ratio = f"{c0_n / c_n:.4g} times C, where 1 to 3 is usual"
        yield "c0_n", f"C0 is {ratio}; check the units, and that the two are not swapped."
    for field in MOMENT_FIELDS:
        if moment_nm := getattr(block, field):
            arm_mm = 1000 * moment_nm / c0_n
            bounds = (_ARM_PER_SIZE, size) if size else (_ARM_WITHOUT_SIZE_MM, 1.0)
            if side := _side(arm_mm, *bounds):
                figure = f"{field} = {moment_nm:.10g} is very {side} for this C0"
                yield field, f"{figure}; check the unit, and that it is for one block."
    for field, ratios in _LENGTH_PER_SIZE.items():
        value = block.rail.pitch_mm if field == "rail_pitch_mm" else getattr(block, field)
        if size and value and (side := _side(value, ratios, size)):
            yield field, f"{field} = {value:g} is very {side} for {subject}."
    if size and block.mass_kg and (side := _side(block.mass_kg, _MASS_PER_SIZE_CUBED, size**3)):
        yield "mass_kg", f"{block.mass_kg:g} kg is very {side} for {subject}; check kg or g."
    if (block.max_speed_m_s or 0) > _MAX_SPEED_M_S:
        yield "max_speed_m_s", f"{block.max_speed_m_s:g} m/s is very high; check m/s or m/min."
    if (block.friction_max or 0) > _MAX_FRICTION:
        yield "friction_max", f"A friction of {block.friction_max:g} is very high for rolling."


def impossible(block: Block) -> Iterator[tuple[str, str]]:
    """Ratings so high that using them would pass any load. Too low a rating is only doubted."""
    c_n, c0_n = block.figure("c_n"), block.figure("c0_n")
    if size := block.size or block.rail.width_mm:
        force_n, moment_nm = _MAX_PER_SIZE_SQUARED * size**2, _MAX_MOMENT_PER_SIZE_CUBED * size**3
        subject = f"block of size {size:g}"
    else:
        force_n, moment_nm = _MAX_RATING_RATIO * min(c_n, c0_n), c0_n * _MAX_ARM_MM / 1000
        subject = "block with this row's other ratings"
    for field in RATINGS:
        value, is_moment = getattr(block, field) or 0, field in MOMENT_FIELDS
        if value > (moment_nm if is_moment else min(force_n, _MAX_RATING_N)):
            figure = f"{value / 1000:.10g} {'kN·m' if is_moment else 'kN'}"
            yield field, f"no {subject} carries {figure}; check the unit and the decimal mark."
