"""Life, mean load and static safety."""

from xlsizer.functions.arguments import Choice, FactorOrAuto, Integer, Number, NumberOrCode
from xlsizer.functions.ranges import Vector, paired
from xlsizer.functions.registry import worksheet_function
from xlsizer.mechanics import life
from xlsizer.mechanics.life import Rolling, SineShape
from xlsizer.mechanics.loads import MAX_BLOCKS_PER_RAIL, MOMENT_NAMES
from xlsizer.mechanics.validate import required, whole
from xlsizer.sizing.guides import factors
from xlsizer.sizing.guides import rating as rated
from xlsizer.sizing.rules import AUTO, OMITTED, Factor, fc_floor
from xlsizer.words import msg

CATEGORY = "Life and safety"

Numbers = list[float | None]

LOAD = Number("load_n", "Equivalent load on one block.")
FW = Number("fw", "Load factor for shocks and speed, 1 or more.", default=1.0)
FW_OR_AUTO = FactorOrAuto(
    "fw", 'Load factor for shocks and speed, 1 or more, or "auto".', default=OMITTED
)
FC_OR_AUTO = FactorOrAuto(
    "fc", 'Contact factor for blocks on one rail, at most 1, or "auto".', default=OMITTED
)
FH = Number("fh", "Hardness factor, at most 1.", default=1.0)
FT = Number("ft", "Temperature factor, at most 1.", default=1.0)
RELIABILITY = Number(
    "reliability_pct", "Share of blocks that reach the life, 80 to 99.", default=90.0
)
ROLLING = Choice("rolling", "Rolling element.", tuple(life.EXPONENTS), default="ball")
TRAVEL = Number("travel_km", "Life as a distance.")
LOADS = Vector("loads_n", "The load in each step; signs are ignored.")
SPEEDS = Vector("speeds_m_s", "The speed in each step.")
TIME_SHARES = Vector("time_shares", "The time in each step, in any one unit.", "s")
CLOSE_BLOCKS = Integer(
    "blocks", 'Blocks close together on the rail, for an fc of "auto".', default=None
)


def _needed(name: str, given: float | None, factor: str) -> float:
    return required(
        given, msg('{name} is required when {factor} is "auto".', name=name, factor=factor)
    )


def _fc(fc: Factor, blocks: int | None) -> float:
    if fc != AUTO:
        return fc
    return fc_floor(whole("blocks", _needed("blocks", blocks, "fc"), 1, MAX_BLOCKS_PER_RAIL)).value


@worksheet_function(
    category=CATEGORY,
    args=[
        NumberOrCode("rating", "Dynamic rating C, or the code of a block or slider.", "N"),
        LOAD,
        FW_OR_AUTO,
        FC_OR_AUTO,
        FH,
        FT,
        RELIABILITY,
        Choice("rolling", "Ball by default, or the part's own.", ROLLING.options, default=None),
        Number(
            "basis_km",
            "Distance that C is rated for: 50 for balls, 100 for rollers, or the part's own.",
            default=None,
        ),
        Number("speed_m_s", 'Top speed, for an fw of "auto".', default=None),
        CLOSE_BLOCKS,
    ],
    result="Life in km.",
    source="ISB H, 3.3; NISE, 10.2.1",
    example=(14700, 2000, 1.5),
)
def life_km(
    rating: float | str,
    load_n: float,
    fw: Factor,
    fc: Factor,
    fh: float,
    ft: float,
    reliability_pct: float,
    rolling: Rolling | None,
    basis_km: float | None,
    speed_m_s: float | None,
    blocks: int | None,
) -> float:
    """Nominal life of a guide block: a1 (fh ft fc C / (fw P))^p x basis, with p = 3 for balls
    and 10/3 for rollers. It holds for P below 0.5 C."""
    if fw == AUTO:
        fw = factors.least_fw(rating, _needed("speed_m_s", speed_m_s, "fw"))
    fc = _fc(fc, blocks)
    return rated.life_km(rating, load_n, fw, fc, fh, ft, reliability_pct, rolling, basis_km)


@worksheet_function(
    category=CATEGORY,
    args=[
        TRAVEL,
        Number("stroke_mm", "Length of one stroke."),
        Number("cycles_per_min", "Cycles a minute; a cycle is there and back."),
    ],
    result="Life in hours.",
    source="ISB H, 3.3.5",
    example=(20000, 500, 10),
)
def life_hours(travel_km: float, stroke_mm: float, cycles_per_min: float) -> float:
    """Life in hours from the stroke and the cycle rate."""
    return life.life_hours(travel_km, stroke_mm, cycles_per_min)


@worksheet_function(
    category=CATEGORY,
    args=[TRAVEL, Number("mean_speed_m_s", "Mean speed over the cycle, stops included.")],
    result="Life in hours.",
    source="ISB H, 3.3.5; NISE, 10.3",
    example=(20000, "30 m/min"),
)
def life_hours_at_speed(travel_km: float, mean_speed_m_s: float) -> float:
    """Life in hours from the mean speed."""
    return life.life_hours_at_speed(travel_km, mean_speed_m_s)


@worksheet_function(
    category=CATEGORY,
    args=[SPEEDS, TIME_SHARES],
    result="Mean speed in m/s.",
    source="ISB H, 3.3.5",
    example=([[1], [2]], [[75], [25]]),
)
def mean_speed(speeds_m_s: Numbers, time_shares: Numbers) -> float:
    """Mean of several speeds, weighted by time."""
    return life.mean_speed(*paired(speeds_m_s=speeds_m_s, time_shares=time_shares))


@worksheet_function(
    category=CATEGORY,
    args=[LOADS, Vector("distances", "The travel in each step, in any one unit.", "mm"), ROLLING],
    result="Mean load in N.",
    source="ISB H, 4.1; NISE, 10.4.2",
    example=([[900], [850], [800]], [[1000], [2000], [1000]]),
)
def mean_load(loads_n: Numbers, distances: Numbers, rolling: Rolling) -> float:
    """The constant load that gives the same life as a load that changes in steps."""
    loads, travel = paired(loads_n=loads_n, distances=distances)
    return life.mean_load(loads, travel, rolling)


@worksheet_function(
    category=CATEGORY,
    args=[LOADS, SPEEDS, TIME_SHARES, ROLLING],
    result="Mean load in N.",
    source="ISB H, 4.1",
    example=([[1000], [2000]], [[1.5], [0.5]], [[60], [40]]),
)
def mean_load_by_speed(
    loads_n: Numbers, speeds_m_s: Numbers, time_shares: Numbers, rolling: Rolling
) -> float:
    """Mean load when load and speed both change in steps."""
    loads, speeds, shares = paired(loads_n=loads_n, speeds_m_s=speeds_m_s, time_shares=time_shares)
    return life.mean_load_by_speed(loads, speeds, shares, rolling)


@worksheet_function(
    category=CATEGORY,
    args=[Number("min_load_n", "Smallest load."), Number("max_load_n", "Largest load.")],
    result="Mean load in N.",
    source="ISB H, 4.1; NISE, 10.4.2",
    example=(600, 1200),
)
def mean_load_linear(min_load_n: float, max_load_n: float) -> float:
    """Mean of a load that changes linearly along the stroke: (Pmin + 2 Pmax) / 3."""
    return life.mean_load_linear(min_load_n, max_load_n)


@worksheet_function(
    category=CATEGORY,
    args=[
        Number("max_load_n", "Largest load."),
        Choice(
            "shape",
            "full: a whole wave between 0 and the peak (0.65). half: one arch (0.75, the safer).",
            tuple(life.SINE_FACTORS),
            default="half",
        ),
    ],
    result="Mean load in N.",
    source="ISB H, 4.1",
    example=(1000, "full"),
)
def mean_load_sine(max_load_n: float, shape: SineShape) -> float:
    """Mean of a sinusoidal load."""
    return life.mean_load_sine(max_load_n, shape)


@worksheet_function(
    category=CATEGORY,
    args=[
        NumberOrCode("rating", "Static rating C0, or the code of a block or slider.", "N"),
        LOAD,
        FC_OR_AUTO,
        CLOSE_BLOCKS,
    ],
    result="Safety factor.",
    source="ISB H, 3.1.2; NISE, 10.1.3",
    example=("2560 kgf", "90.97 kgf"),
)
def static_safety(rating: float | str, load_n: float, fc: Factor, blocks: int | None) -> float:
    """Static safety under the largest load: fc C0 / P."""
    return rated.static_safety(rating, load_n, _fc(fc, blocks))


@worksheet_function(
    category=CATEGORY,
    args=[
        NumberOrCode("rating", "Static moment rating M0, or a block's part code.", "N·m"),
        Number("moment_nm", "Moment on one block; the sign is ignored."),
        Choice("axis", "Axis of the moment; needed with a part code.", MOMENT_NAMES, default=None),
        FC_OR_AUTO,
        CLOSE_BLOCKS,
    ],
    result="Safety factor.",
    source="ISB H, 3.1.2; NISE, 10.1.3",
    example=(420, 60),
)
def moment_safety(
    rating: float | str,
    moment_nm: float,
    axis: rated.MomentAxis | None,
    fc: Factor,
    blocks: int | None,
) -> float:
    """Static safety under a moment: fc M0 / M."""
    return rated.moment_safety(rating, moment_nm, axis, _fc(fc, blocks))


@worksheet_function(
    category=CATEGORY,
    args=[
        Number("c_n", "Dynamic rating."),
        Number("from_km", "Distance that it is rated for."),
        Number("to_km", "Distance to rate it for."),
        ROLLING,
    ],
    result="Dynamic rating in N.",
    source="NISE, 10.2",
    example=(10000, 100, 50),
)
def convert_rating(c_n: float, from_km: float, to_km: float, rolling: Rolling) -> float:
    """A dynamic rating on another basis, so that makers can be compared."""
    return life.convert_rating(c_n, from_km, to_km, rolling)
