"""What both BR sheets have: the catalogue's symbols, and the views of a load."""

from xlsizer.templates.definitions.common.guide_catalogue import GuideCatalogue
from xlsizer.templates.sketch import Axes, Circle, Dimension, Label, Line, Shape, View, guide_table
from xlsizer.words import msg

FOUR_BLOCKS = {"rails": "2", "blocks_per_rail": "2"}
BR = GuideCatalogue(
    maker="BR",
    block_spacing="L_0",
    rail_spacing="L_1",
    c="C",
    factors=("f_w", "f_c", "f_h", "f_T"),
    part="BR20HA",
    required_safety=2.5,
    safety="f_s",
    life_source=msg("BR, nominal life"),
    safety_source=msg("BR, static safety factor"),
)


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
