"""From a block's mean and largest load to its life, its static safety and the checks on them.

The steps read ``mean_load_<unit>`` and ``max_load_<unit>``, and the inputs of `GuideCatalogue`.
"""

from collections.abc import Sequence
from typing import Literal

from xlsizer.mechanics.constants import N_PER_KGF
from xlsizer.sizing.guides.axis_factors import CLOSE_SPACING_LENGTHS, SHORT_STROKE_LENGTHS
from xlsizer.templates import Block, Check, Column, Heading, Input, Note, Rule, Step
from xlsizer.templates.definitions.common.guide_catalogue import GuideCatalogue
from xlsizer.templates.definitions.common.part_errata import FORCE_RATINGS, NO_ERRATA, part_errata
from xlsizer.words import msg

ForceUnit = Literal["n", "kgf"]

INPUTS = Heading(msg("Inputs"))
LOADS = Heading(msg("Loads on the blocks"))
LIFE = Heading(msg("Life and static safety"))
CHECKS = Heading(msg("Checks"))
BLOCK = Column("block", msg("Block"), "row")
NOMINAL_LIFE = msg("Nominal life")
LARGEST_LOAD = msg("Largest equivalent load")
ROLLING = 'PART_DATA(part, "rolling")'
CONSTANT_MEAN_LOAD = Step(
    "mean_load_n",
    msg("Mean load"),
    "max_load_n",
    symbol="P_m",
    printed=msg("P_max, as the load is constant"),
    decimals=1,
)
WITHOUT_PRELOAD = Note(
    msg(
        "As in the catalogue, this life leaves out preload, which shortens it most under light "
        "loads. GUIDE_AXIS counts it."
    )
)

STROKE = Input("stroke_mm", msg("Stroke"), 800, symbol="l_c", above=0)
SPEED = Input("speed_m_s", msg("Top speed"), 0.5, symbol="v", above=0)
STEADY_MOTION: list[Block] = [
    STROKE,
    SPEED,
    Input(
        "cycles_per_min",
        msg("Cycle rate"),
        10,
        symbol="n",
        above=0,
        hint=msg("A cycle is there and back."),
    ),
    Rule(
        "2 * stroke_mm * cycles_per_min <= 60000 * speed_m_s * 1.000001",
        msg("The top speed is too low for this stroke and cycle rate."),
    ),
]

_LENGTH = 'PART_DATA(part, "length_mm")'
_SHORTEST_STROKE = f"{SHORT_STROKE_LENGTHS} * {_LENGTH}"


def rating_steps(catalogue: GuideCatalogue, unit: ForceUnit = "n") -> list[Step]:
    per_unit = f" / {N_PER_KGF}" if unit == "kgf" else ""
    ratings = (
        ("c", msg("Dynamic rating"), catalogue.c),
        ("c0", msg("Static rating"), "C_0"),
    )
    return [
        Step(f"{key}_{unit}", label, f'PART_DATA(part, "{key}_n"){per_unit}', symbol=s, decimals=0)
        for key, label, s in ratings
    ]


def life_steps(catalogue: GuideCatalogue, rolling: str = "") -> list[Step]:
    """Life in km and in hours, from loads in N. With `rolling`, only such a block is accepted."""
    maker = catalogue
    ratio = f"({maker.fh} · {maker.ft} · {maker.fc} · {maker.c} / ({maker.fw} · P_m))"
    ball, roller = f"{ratio}³ · 50", f"{ratio}^(10/3) · 100"
    either = msg("{formula}; rollers: 10/3 and 100", formula=ball)
    printed = {"ball": ball, "roller": roller}.get(rolling) or (
        either if any(block.rolling == "roller" for block in catalogue.blocks) else ball
    )
    reliability = "reliability_pct" if catalogue.has_reliability else "90"
    only = f', "{rolling}"' if rolling else ""
    a1 = Step(
        "a1",
        msg("Reliability factor"),
        "RELIABILITY_FACTOR(reliability_pct)",
        symbol="a_1",
    )
    return [
        *([a1] if catalogue.has_reliability else []),
        Step(
            "fw_used",
            msg("Load factor used"),
            f"fw * IF(stroke_mm < {_SHORTEST_STROKE}, 2, 1)",
            symbol=catalogue.fw,
            printed=msg("× 2 only if the stroke is short"),
        ),
        Step(
            "life_km",
            NOMINAL_LIFE,
            f"LIFE_KM(part, mean_load_n, fw_used, fc, fh, ft, {reliability}{only})",
            symbol="L",
            printed=f"a_1 · {ball}" if catalogue.has_reliability else printed,
            key_result=True,
        ),
        Step(
            "life_h",
            msg("Life in hours"),
            "LIFE_HOURS(life_km, stroke_mm, cycles_per_min)",
            symbol="L_h",
            printed="L · 10⁶ / (2 · l_c · n · 60)",
            key_result=True,
        ),
    ]


def safety_step(catalogue: GuideCatalogue, load_n: str = "max_load_n") -> Step:
    """A softer raceway lowers C0 as well as C, as it does in GUIDE_AXIS."""
    return Step(
        "static_safety",
        msg("Static safety"),
        f"STATIC_SAFETY(part, {load_n}, fc * fh)",
        symbol=catalogue.safety,
        printed=f"{catalogue.fh} · {catalogue.fc} · C_0 / P_max",
        decimals=2,
        key_result=True,
    )


def rating_checks(catalogue: GuideCatalogue, unit: ForceUnit = "n") -> list[Check]:
    return [
        Check(
            "life",
            NOMINAL_LIFE,
            "life_km",
            at_least="required_life_km",
            unit="km",
            source=catalogue.life_source,
        ),
        Check(
            "static_safety",
            msg("Static safety"),
            "static_safety",
            at_least="required_safety",
            source=catalogue.safety_source,
        ),
        Check(
            "life_formula",
            msg("Mean load within 0.5 C"),
            f"mean_load_{unit}",
            at_most=f"0.5 * c_{unit}",
            unit="N" if unit == "n" else unit,
            source=catalogue.half_c_source,
            note=msg("The life formula holds up to here."),
        ),
    ]


def load_factor_check(catalogue: GuideCatalogue, speed: str = "speed_m_s") -> Check:
    return Check(
        "load_factor",
        msg("Load factor"),
        "fw",
        at_least=f'LOAD_FACTOR("{catalogue.maker}", {speed}, "low")',
        source=catalogue.fw_source,
        note=msg("The least for this speed."),
        otherwise="WARN",
    )


STROKE_CHECK = Check(
    "stroke",
    msg("Stroke"),
    "stroke_mm",
    at_least=_SHORTEST_STROKE,
    unit="mm",
    source="NISE, 10.2.1",
    note=msg("Under two block lengths the load factor is doubled, for any maker."),
    otherwise="WARN",
)
BLOCK_SPACING_CHECKS = [
    Check(
        "block_spacing",
        msg("Distance between blocks"),
        "block_spacing_mm",
        at_least=_LENGTH,
        unit="mm",
        note=msg("The block's length."),
    ),
    Check(
        "contact_factor",
        msg("Contact factor"),
        f"OR(fc < 1, block_spacing_mm >= {CLOSE_SPACING_LENGTHS} * {_LENGTH})",
        source=msg("xlsizer's rule"),
        note=msg("Below 1 for blocks closer than one and a half lengths."),
        otherwise="WARN",
    ),
]
RAIL_SPACING_CHECK = Check(
    "rail_spacing",
    msg("Distance between rails"),
    "rail_spacing_mm",
    at_least='PART_DATA(part, "width_mm")',
    unit="mm",
    note=msg("The block's width."),
)
_IN_PRODUCTION = Check(
    "availability",
    msg("Block in production"),
    'PART_DATA(part, "in_production")',
    note=msg("Some codes are only announced."),
    otherwise="WARN",
)
_PLAUSIBLE = Check(
    "plausible",
    msg("Plausible figures"),
    'PART_DATA(part, "plausible")',
    note=msg("If not, run xlsizer catalog check."),
    otherwise="WARN",
)


def part_checks(catalogue: GuideCatalogue, ratings: Sequence[str] = FORCE_RATINGS) -> list[Block]:
    """The last checks of a sheet, then the errata on the `ratings` that it used."""
    announced = not all(block.in_production for block in catalogue.blocks)
    return [*([_IN_PRODUCTION] if announced else []), _PLAUSIBLE, NO_ERRATA, part_errata(ratings)]
