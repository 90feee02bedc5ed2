"""Estimates for any maker's ball screw, from plain numbers."""

from xlsizer.functions.arguments import Choice, Integer, Number
from xlsizer.functions.ranges import Vector, paired
from xlsizer.functions.registry import worksheet_function
from xlsizer.functions.worksheet.life import FW
from xlsizer.mechanics import screw
from xlsizer.mechanics.screw import Fixing
from xlsizer.mechanics.validate import between

CATEGORY = "Screws"
LIFE_SOURCE = "Estimate: cubic life law of ball screws"

ROOT_DIAMETER = Number("root_diameter_mm", "Diameter at the bottom of the thread, not the nominal.")
SPAN = Number("span_mm", "Longest length between a bearing and the nut, or between the bearings.")
FIXING = Choice("fixing", "How the two ends of the span are held.", tuple(screw.FIXINGS))
SUPPORTS = Integer("supports", "Intermediate supports that divide the span equally.", default=0)
RATING = Number("ca_n", "Dynamic axial rating, for one million revolutions.")
LOAD = Number("load_n", "Mean axial load, as SCREW_MEAN_LOAD gives it for both flanks.")


def _share(allowed_pct: float) -> float:
    # A cell formatted as 100 % holds 1, which must not pass for 1 %.
    return between("allowed_pct", allowed_pct, 10, 100) / 100


@worksheet_function(
    category=CATEGORY,
    args=[
        ROOT_DIAMETER,
        SPAN,
        FIXING,
        SUPPORTS,
        Number(
            "allowed_pct",
            "Share of the critical speed to use, 10 to 100.",
            default=100 * screw.SPEED_SHARE,
        ),
    ],
    result="Permissible speed in rpm.",
    source="Estimate: first bending mode of a steel shaft",
    example=(17.5, 1100, "fixed-supported"),
)
def screw_critical_rpm(
    root_diameter_mm: float, span_mm: float, fixing: Fixing, supports: int, allowed_pct: float
) -> float:
    """Estimated speed limit of a screw against whirling: by default 80 % of its critical speed.
    The nut has a speed limit of its own."""
    return screw.critical_speed_rpm(
        root_diameter_mm, span_mm, fixing, supports, _share(allowed_pct)
    )


@worksheet_function(
    category=CATEGORY,
    args=[
        ROOT_DIAMETER,
        SPAN,
        FIXING,
        SUPPORTS,
        Number(
            "allowed_pct",
            "Share of the buckling load to use, 10 to 100.",
            default=100 * screw.BUCKLING_SHARE,
        ),
    ],
    result="Permissible compression in N.",
    source="Estimate: Euler's column, limited by stress",
    example=(17.5, 1100, "fixed-supported"),
)
def screw_buckling_n(
    root_diameter_mm: float, span_mm: float, fixing: Fixing, supports: int, allowed_pct: float
) -> float:
    """Estimated compression limit of a screw: by default 50 % of its buckling load, and then at
    most 147 MPa on its root section."""
    return screw.buckling_load_n(root_diameter_mm, span_mm, fixing, supports, _share(allowed_pct))


@worksheet_function(
    category=CATEGORY,
    args=[
        Number("diameter_mm", "Nominal diameter."),
        Number("length_mm", "Whole length, ends included."),
        Number("density_kg_m3", "Steel by default.", default=screw.STEEL_DENSITY_KG_M3),
    ],
    result="Inertia in kg·m².",
    source="Estimate: solid cylinder",
    example=(20, 1000),
)
def screw_inertia_kg_m2(diameter_mm: float, length_mm: float, density_kg_m3: float) -> float:
    """Estimated rotating inertia of a screw, or of any solid shaft or pulley."""
    return screw.inertia_kg_m2(diameter_mm, length_mm, density_kg_m3)


@worksheet_function(
    category=CATEGORY,
    args=[
        Vector("loads_n", "The axial load in each step; its sign is its direction."),
        Vector("distances", "The travel in each step, in any one unit.", "mm"),
        Number("preload_n", "Preload of the nut.", default=0.0),
        Choice(
            "flanks",
            '"both" gives the load whose life is that of the two flanks together.',
            ("worse", "both"),
            default="worse",
        ),
    ],
    result="Mean axial load in N.",
    source=LIFE_SOURCE,
    example=([[550], [17], [-516]], [[75], [850], [75]]),
)
def screw_mean_load(
    loads_n: list[float | None], distances: list[float | None], preload_n: float, flanks: str
) -> float:
    """Mean load for a screw's estimated life. Each direction wears its own flank: by default the
    worse one's mean is returned, and "both" gives the load for the life of the whole nut."""
    mean = screw.life_load_n if flanks == "both" else screw.mean_axial_load_n
    loads, travels = paired(loads_n=loads_n, distances=distances)
    return mean(loads, travels, preload_n)


@worksheet_function(
    category=CATEGORY,
    args=[RATING, LOAD, FW],
    result="Life in revolutions.",
    source=LIFE_SOURCE,
    example=(4400, 250, 1.2),
)
def screw_life_revolutions(ca_n: float, load_n: float, fw: float) -> float:
    """Estimated life that 90 % of ball screws reach: (Ca / (fw F))^3 million revolutions."""
    return screw.life_revolutions(ca_n, load_n, fw)


@worksheet_function(
    category=CATEGORY,
    args=[RATING, LOAD, Number("lead_mm", "Travel for one turn."), FW],
    result="Life in km.",
    source=LIFE_SOURCE,
    example=(4400, 250, 20, 1.2),
)
def screw_life_km(ca_n: float, load_n: float, lead_mm: float, fw: float) -> float:
    """Estimated life of a ball screw as the travel of its nut."""
    return screw.life_km(ca_n, load_n, lead_mm, fw)


@worksheet_function(
    category=CATEGORY,
    args=[RATING, LOAD, Number("mean_speed_rpm", "Mean speed over the hours to be counted."), FW],
    result="Life in hours.",
    source=LIFE_SOURCE,
    example=(4400, 250, 2118, 1.2),
)
def screw_life_hours(ca_n: float, load_n: float, mean_speed_rpm: float, fw: float) -> float:
    """Estimated life of a ball screw in hours."""
    return screw.life_hours(ca_n, load_n, mean_speed_rpm, fw)
