"""The catalogue's worked example."""

from xlsizer.mechanics.constants import N_PER_KGF
from xlsizer.templates import (
    Chart,
    Column,
    Equation,
    FormulaTable,
    Heading,
    Input,
    Note,
    ResultTable,
    Step,
)
from xlsizer.templates.definitions.br.shared import BR, FOUR_BLOCKS, load_point, position_views
from xlsizer.templates.definitions.common import guide_rating as rating
from xlsizer.templates.sketch import Arrow, Axes, Gravity, Sketch, View, guide_table
from xlsizer.words import msg, msg_in

_A_ROW_EACH = [()] * 4


def _block_loads_of(name: str, row: int) -> ResultTable:
    return ResultTable(
        name,
        f"BLOCK_LOADS(INDEX(forces.fx_kgf:z_mm, {row}, 0), block_spacing_mm, rail_spacing_mm)",
        [Column("radial_kgf", "R"), Column("lateral_kgf", "S")],
        rows=4,
        shown=False,
    )


def _radial_and_lateral(name: str, tag: str, *tables: str) -> list[Column]:
    """Two columns that add up the block loads of some of the forces."""
    return [
        Column(
            f"{side}_{name}_kgf",
            f"{letter}({tag})",
            " + ".join(f"INDEX({table}.{side}_kgf, row)" for table in tables),
            decimals=2,
        )
        for side, letter in (("radial", "R"), ("lateral", "S"))
    ]


_AT_THE_MASS = ("0", "0", "x_mm", "y_mm", "z_mm")
_SECTIONS = (msg("Section 1"), msg("Section 2"), msg("Section 3"))

EXAMPLE = rating.rated_sheet(
    BR,
    "example",
    msg("Worked example"),
    msg("BR guides: a vertical axis, step by step"),
    msg(
        "The catalogue's example 1: a mass is lifted on two rails and four blocks, in three "
        "sections."
    ),
    data=[
        Sketch(
            [
                View(
                    [
                        *guide_table(),
                        *load_point(18, 20, 60),
                        Axes(length=34),
                        Gravity((18, 20, 60), 42, "W"),
                        Arrow((-40, -68, 0), (-80, -68, 0), "V", colour="blue"),
                    ],
                    msg("Vertical: x points down"),
                    pitch_deg=-90,
                    share=0.85,
                ),
                *position_views("W"),
            ]
        ),
        Input("weight_kgf", msg_in("force", "Weight"), 98, symbol="W", above=0),
        Input("x_mm", msg("Centre of mass along the rails"), 80, symbol="P_fx"),
        Input("y_mm", msg("Centre of mass across the rails"), 250, symbol="P_fy"),
        Input(
            "z_mm",
            msg("Centre of mass off the blocks"),
            280,
            symbol="P_fz",
            hint=msg("The drive pushes at the origin."),
        ),
        Input("speed_m_s", msg("Speed"), 1, symbol="V", above=0),
        Input("accelerating_mm", msg("Section 1: accelerating"), 1000, symbol="D_1", above=0),
        Input("cruising_mm", msg("Section 2: constant speed"), 2000, symbol="D_2", minimum=0),
        Input("braking_mm", msg("Section 3: braking"), 1000, symbol="D_3", above=0),
        *BR.spacing_inputs(500),
    ],
    loads=[
        Heading(msg("Forces")),
        Step(
            "accel_m_s2",
            msg("Acceleration"),
            "speed_m_s^2 / (2 * accelerating_mm / 1000)",
            symbol="A",
            printed="V² / (2 · D_1)",
            where={"D_1": "accelerating_mm / 1000"},
        ),
        Step(
            "decel_m_s2",
            msg("Deceleration"),
            "-(speed_m_s^2) / (2 * braking_mm / 1000)",
            symbol="−A",
            printed="−V² / (2 · D_3)",
            where={"D_3": "braking_mm / 1000"},
            decimals=2,
        ),
        FormulaTable(
            "forces",
            [
                Column("cause", msg("Force"), text=True),
                *(Column(f"f{axis}_kgf", f"F_{axis}", decimals=2) for axis in "xyz"),
                *(Column(f"{axis}_mm", f"P_f{axis}", decimals=0) for axis in "xyz"),
            ],
            [
                (msg("Weight: W"), "weight_kgf", *_AT_THE_MASS),
                (msg("Accelerating: W / 9.8 · A"), "weight_kgf / 9.8 * accel_m_s2", *_AT_THE_MASS),
                (msg("Braking: W / 9.8 · (−A)"), "weight_kgf / 9.8 * decel_m_s2", *_AT_THE_MASS),
            ],
        ),
        rating.LOADS,
        Equation(
            msg(
                "Radial R = ±F_x · P_fz / (2 · L_0), positive onto the rail. Lateral S = ±F_x · "
                "P_fy / (2 · L_0), positive along y."
            )
        ),
        _block_loads_of("weight", 1),
        _block_loads_of("accelerating", 2),
        _block_loads_of("braking", 3),
        FormulaTable(
            "by_force",
            [
                rating.BLOCK,
                *_radial_and_lateral("weight", "W", "weight"),
                *_radial_and_lateral("accelerating", "A", "accelerating"),
                *_radial_and_lateral("braking", "−A", "braking"),
            ],
            _A_ROW_EACH,
        ),
        Note(msg("Section 1 carries W and A, section 2 W alone, section 3 W and −A.")),
        FormulaTable(
            "by_section",
            [
                rating.BLOCK,
                *_radial_and_lateral("1", "1", "weight", "accelerating"),
                *_radial_and_lateral("2", "2", "weight"),
                *_radial_and_lateral("3", "3", "weight", "braking"),
            ],
            _A_ROW_EACH,
        ),
        Heading(msg("Equivalent load")),
        Equation("R_e = |R| + |S|"),
        FormulaTable(
            "equivalent",
            [
                rating.BLOCK,
                *(
                    Column(
                        f"section_{n}_kgf",
                        title,
                        f"ABS(INDEX(by_section.radial_{n}_kgf, row)) + "
                        f"ABS(INDEX(by_section.lateral_{n}_kgf, row))",
                        symbol=f"R_e{n}",
                        decimals=2,
                    )
                    for n, title in enumerate(_SECTIONS, 1)
                ),
            ],
            _A_ROW_EACH,
        ),
        Chart(
            msg("Equivalent load by block and section"),
            "equivalent",
            "block",
            [f"section_{n}_kgf" for n in (1, 2, 3)],
            from_zero=True,
        ),
        Heading(msg("Mean load")),
        Equation("P_m = ∛((R_e1³ · D_1 + R_e2³ · D_2 + R_e3³ · D_3) / (D_1 + D_2 + D_3))"),
        FormulaTable(
            "travel",
            [
                Column(f"section_{n}_mm", title, symbol=f"D_{n}", decimals=0)
                for n, title in enumerate(_SECTIONS, 1)
            ],
            [("accelerating_mm", "cruising_mm", "braking_mm")],
        ),
        FormulaTable(
            "means",
            [
                rating.BLOCK,
                Column(
                    "load_kgf",
                    msg("Mean load"),
                    "MEAN_LOAD(INDEX(equivalent.section_1_kgf:section_3_kgf, row, 0), travel)",
                    symbol="P_m",
                    decimals=2,
                ),
                Column(
                    "life_km",
                    msg("Life"),
                    f"LIFE_KM(part, load_kgf * {N_PER_KGF}, fw_used, fc_used, fh, ft)",
                    symbol="L",
                    decimals=1,
                ),
            ],
            _A_ROW_EACH,
        ),
        rating.LIFE,
        Step(
            "mean_load_kgf",
            msg("Largest mean load"),
            "MAX(means.load_kgf)",
            symbol="P_m",
            decimals=2,
        ),
        Step(
            "max_load_kgf",
            rating.LARGEST_LOAD,
            "MAX(equivalent.section_1_kgf:section_3_kgf)",
            symbol="P_max",
            decimals=2,
        ),
    ],
    more=[
        Step(
            "life_from_rounded_load_km",
            msg("Life from the rounded mean load"),
            f"LIFE_KM(part, ROUND(mean_load_kgf, 1) * {N_PER_KGF}, fw_used, fc_used, fh, ft)",
            printed=msg("P_m to one decimal"),
            decimals=1,
        ),
        Note(
            msg(
                "For its own inputs the catalogue prints 69351.5 km and 28.14. It shows rounded "
                "loads (90.97 and 86.7 kgf), but that life comes from the unrounded ones, so a "
                "check by hand gives the line above. Like the catalogue, this sheet follows the "
                "upward stroke alone."
            )
        ),
    ],
    sources=[msg("BR, example 1, mean load and nominal life")],
    errata=["worked example", "lateral loads", "static safety"],
    duty=FOUR_BLOCKS | {"stroke_mm": "SUM(travel)", "accel_m_s2": "MAX(accel_m_s2, -decel_m_s2)"},
    unit="kgf",
    fc=1,
)
