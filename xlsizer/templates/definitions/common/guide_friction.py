"""The sheet of the force that moves a table."""

from collections.abc import Sequence

from xlsizer.templates import Block, Check, Heading, Input, Note, Sheet, Step
from xlsizer.templates.definitions.common import guide_rating as rating
from xlsizer.templates.definitions.common.guide_catalogue import GuideCatalogue
from xlsizer.templates.sketch import Arrow, Sketch, View, guide_table
from xlsizer.words import Message, msg

FRICTION = msg("Friction")


def _coefficient_hint(catalogue: GuideCatalogue) -> Message:
    block = catalogue.blocks[0]
    low, high = block.figure("friction_min"), block.figure("friction_max")
    if low == high:
        return msg("Blank takes {high:g}", high=high)
    return msg("{low:g}–{high:g}; blank takes {high:g}", low=low, high=high)


def friction_sheet(
    catalogue: GuideCatalogue,
    part: str,
    *,
    force: str,
    load: str,
    seals: str,
    source: str,
    errata: Sequence[str] = (),
) -> Sheet:
    """`force`, `load` and `seals` are the catalogue's symbols."""
    arrows = [
        Arrow((0, 0, 45), (0, 0, 9), load, label_at="tail"),
        Arrow((-112, 0, 7), (-68, 0, 7), force, colour="blue", label_at="tail"),
    ]
    blocks: list[Block] = [
        rating.INPUTS,
        Sketch([View([*guide_table(numbered=False), *arrows], projection="side")], height=130),
        catalogue.part_input(part),
        Input(
            "load_n",
            msg("Load on all the blocks"),
            20000,
            symbol=load,
            minimum=0,
            hint=msg("With overhung loads, the sum of the blocks' equivalent loads"),
        ),
        Input("blocks", msg("Number of blocks"), 4, symbol="n", minimum=1, integer=True),
        Input(
            "coefficient",
            msg("Friction coefficient"),
            symbol="µ",
            above=0,
            maximum=0.1,
            optional=True,
            hint=_coefficient_hint(catalogue),
        ),
        Input(
            "seal_drag_n",
            msg("Seal drag of one block"),
            symbol=seals,
            minimum=0,
            optional=True,
            hint=msg("Blank takes the catalogue's, where it has one."),
        ),
        Heading(FRICTION, beside=True),
        Step(
            "rolling_n",
            msg("Rolling friction"),
            "FRICTION_FORCE(part, load_n, blocks, coefficient, 0)",
            printed=f"µ · {load}",
            decimals=1,
        ),
        Step(
            "seals_n",
            msg("Drag of the seals"),
            "FRICTION_FORCE(part, 0, blocks, coefficient, seal_drag_n)",
            printed=f"{seals} · n",
            decimals=1,
        ),
        Step(
            "force_n",
            msg("Force to move the table"),
            "FRICTION_FORCE(part, load_n, blocks, coefficient, seal_drag_n)",
            symbol=force,
            printed=f"µ · {load} + {seals} · n",
            decimals=1,
            key_result=True,
        ),
        Note(msg("At steady speed. Inertia, preload and the drive's own friction come on top.")),
        rating.CHECKS,
        Check(
            "coefficient",
            msg("Load on a block"),
            "load_n / blocks",
            at_least='0.1 * PART_DATA(part, "c_n")',
            unit="N",
            source=source,
            note=msg("Under 0.1 C the coefficient is higher than the catalogue's."),
            otherwise="WARN",
        ),
    ]
    return Sheet(
        "friction",
        FRICTION,
        msg("{maker}: friction").format(maker=catalogue.maker),
        msg("The force that keeps the table moving: rolling friction and the seals."),
        blocks,
        sources=[source],
        errata=catalogue.errata_on(*errata),
    )
