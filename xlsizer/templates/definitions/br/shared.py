"""What both BR sheets have: the guide's inputs, life, safety, checks and views."""

from xlsizer.mechanics.constants import N_PER_KGF
from xlsizer.templates import Block, Step
from xlsizer.templates.definitions.common import guide_rating as rating
from xlsizer.templates.definitions.common.guide_catalogue import GuideCatalogue, required_life_input
from xlsizer.templates.sketch import Axes, Circle, Dimension, Label, Line, Shape, View, guide_table
from xlsizer.words import msg

BR = GuideCatalogue(
    maker="BR",
    block_spacing="L_0",
    rail_spacing="L_1",
    c="C",
    fw="f_w",
    fc="f_c",
    fh="f_h",
    ft="f_T",
    safety="f_s",
    full_hardness="58–64",
    ft_hint=msg("1 up to 100 °C"),
    life_source=msg("BR, nominal life"),
    safety_source=msg("BR, static safety factor"),
    fw_source=msg("BR, load factor"),
)


def guide_inputs(part: str, fc: float, life_km: float) -> list[Block]:
    return [
        BR.block_spacing_input(300),
        BR.rail_spacing_input(500),
        BR.part_input(part),
        *BR.factor_inputs(fw=1.5, fc=fc),
        required_life_input(life_km),
        BR.safety_input(2.5),
    ]


LIFE_AND_SAFETY: list[Block] = [
    *rating.rating_steps(BR, "kgf"),
    Step(
        "life_km",
        rating.NOMINAL_LIFE,
        f"LIFE_KM(part, mean_load_kgf * {N_PER_KGF}, fw, fc, fh, ft)",
        symbol="L",
        printed="(f_h · f_T · f_c / f_w · C / P_m)³ · 50",
        decimals=1,
        key_result=True,
    ),
    rating.safety_step(BR, f"max_load_kgf * {N_PER_KGF}"),
]


def checks(*own: Block) -> list[Block]:
    """The checks of both sheets, around one sheet's `own`."""
    return [
        rating.CHECKS,
        *rating.rating_checks(BR, "kgf"),
        *own,
        *rating.BLOCK_SPACING_CHECKS,
        rating.RAIL_SPACING_CHECK,
        *rating.part_checks(BR),
    ]


def load_point(x: float, y: float, z: float) -> list[Shape]:
    """The way from the origin to a load, with the catalogue's three coordinates."""
    return [
        Line([(0, 0, 0), (x, 0, 0), (x, y, 0), (x, y, z)], colour="red", dashed=True),
        Circle((x, y, z), 2.2, colour="red"),
    ]


def position_views(force: str) -> list[View]:
    """The load's three coordinates, seen from above the table and along the rails."""
    x, y, z = 28, 20, 52
    plan = [
        *guide_table("L_0", "L_1"),
        Axes(length=16),
        Circle((x, y, z), 2.5, colour="red"),
        Label((x + 2, y, z), force, "right", colour="red"),
        Line([(0, 0, 0), (0, 62, 0)], colour="grey", dashed=True),
        Line([(0, 0, 0), (-94, 0, 0)], colour="grey", dashed=True),
        Dimension((0, y, 0), (x, y, 0), "P_fx", (0, 42, 0)),
        Dimension((x, 0, 0), (x, y, 0), "P_fy", (-122, 0, 0)),
    ]
    end = [
        *guide_table(numbered=False),
        Axes(length=20),
        Circle((x, y, z), 2.2, colour="red"),
        Label((x, y, z + 2), force, "above", colour="red"),
        Dimension((x, y, 0), (x, y, z), "P_fz", (0, 44, 0)),
    ]
    return [
        View(plan, msg("Seen onto the table"), projection="top", share=1.25),
        View(end, msg("Seen along the rails"), projection="end", share=0.8),
    ]
