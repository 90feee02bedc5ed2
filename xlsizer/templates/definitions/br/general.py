"""Any constant loads, and the deflection that they cause."""

from xlsizer.templates import (
    Chart,
    Check,
    Column,
    Equation,
    Heading,
    Input,
    InputTable,
    Note,
    Remark,
    ResultTable,
    Step,
)
from xlsizer.templates.definitions.br.shared import BR, FOUR_BLOCKS, load_point, position_views
from xlsizer.templates.definitions.common import guide_rating as rating
from xlsizer.templates.sketch import Arrow, Axes, Sketch, View, guide_table
from xlsizer.words import msg

GENERAL = rating.rated_sheet(
    BR,
    "general",
    msg("Loads and deflection"),
    msg("BR guides: any loads, and the deflection"),
    msg(
        "Constant forces on a rigid table with two rails and four blocks: block loads, life, and "
        "how far a point moves."
    ),
    data=[
        Sketch(
            [
                View(
                    [
                        *guide_table(),
                        *load_point(20, 16, 62),
                        Axes(length=26),
                        Arrow((20, 16, 62), (55, 16, 62), "F_x"),
                        Arrow((20, 16, 62), (20, 56, 62), "F_y"),
                        Arrow((20, 16, 62), (20, 16, 92), "F_z"),
                    ],
                    msg("Positive directions"),
                    share=1.15,
                ),
                *position_views("F"),
            ]
        ),
        *BR.spacing_inputs(500),
        rating.STROKE,
        rating.SPEED,
    ],
    after_inputs=[
        Note(
            msg(
                "One row a force. The weight on a horizontal table is a negative F_z. The drive "
                "takes F_x at the origin."
            )
        ),
        InputTable(
            "forces",
            [
                Remark("name", msg("Force")),
                *(Input(f"f{axis}_kgf", f"F_{axis}", optional=True) for axis in "xyz"),
                *(Input(f"{axis}_mm", f"P_f{axis}") for axis in "xyz"),
            ],
            [
                (msg("Table and workpiece"), 0, 0, -250, 20, 30, 90),
                (msg("Cutting force"), 60, 40, -30, 80, 120, 200),
            ],
            rows=8,
        ),
    ],
    loads=[
        rating.LOADS,
        Equation(
            "R = −F_z / 4 ± (F_z · P_fy − F_y · P_fz) / (2 · L_1) ± (F_x · P_fz − F_z · P_fx) / "
            "(2 · L_0)\n"
            "S = F_y / 4 ± (F_y · P_fx − F_x · P_fy) / (2 · L_0)      R_e = |R| + |S|"
        ),
        ResultTable(
            "blocks",
            "BLOCK_LOADS(forces, block_spacing_mm, rail_spacing_mm)",
            [
                rating.BLOCK,
                Column("radial_kgf", msg("Radial"), symbol="R", decimals=2),
                Column("lateral_kgf", msg("Lateral"), symbol="S", decimals=2),
                Column("equivalent_kgf", msg("Equivalent"), symbol="R_e", decimals=2),
            ],
            rows=4,
        ),
        Chart(
            msg("Load by block"), "blocks", "block", ["radial_kgf", "lateral_kgf", "equivalent_kgf"]
        ),
        rating.LIFE,
        *rating.constant_load("MAX(blocks.equivalent_kgf)", "kgf"),
    ],
    more=[
        Heading(msg("Deflection of one point"), rare=True),
        Note(
            msg(
                "The catalogue gives no stiffness: the two figures below are only examples. Ask "
                "the maker for those of your block and preload."
            )
        ),
        Input(
            "radial_stiffness_kgf_um", msg("Radial stiffness of a block"), 30, symbol="K_r", above=0
        ),
        Input(
            "lateral_stiffness_kgf_um",
            msg("Lateral stiffness of a block"),
            20,
            symbol="K_s",
            above=0,
        ),
        *(
            Input(f"point_{axis}_mm", msg("The point's {axis}", axis=axis), value, symbol=axis)
            for axis, value in zip("xyz", (80, 120, 200), strict=True)
        ),
        Input(
            "allowed_deflection_um",
            msg("Allowed movement of the point"),
            10,
            above=0,
            optional=True,
        ),
        ResultTable(
            "deflection",
            "TABLE_DEFLECTION(forces, block_spacing_mm, rail_spacing_mm, point_x_mm, point_y_mm, "
            "point_z_mm, "
            "radial_stiffness_kgf_um, lateral_stiffness_kgf_um)",
            [Column(f"{axis}_um", f"Δ{axis.upper()}", decimals=2) for axis in "xyz"],
            rows=1,
        ),
        Step(
            "deflection_um",
            msg("Total deflection"),
            "SQRT(SUMSQ(deflection))",
            symbol="Δ",
            printed="√(ΔX² + ΔY² + ΔZ²)",
            decimals=2,
            key_result=True,
        ),
    ],
    checks=[
        Check(
            "deflection",
            msg("Deflection"),
            "deflection_um",
            at_most="allowed_deflection_um",
            unit="µm",
            note=msg("The blocks alone; table and base are taken as rigid."),
        )
    ],
    sources=[msg("BR, applied loads and nominal life")],
    errata=["lateral loads", "deflection", "stiffness", "static safety"],
    duty=FOUR_BLOCKS,
    unit="kgf",
    part="BR25HA",
    life_km=10000,
)
