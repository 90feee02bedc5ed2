"""One block under moments, mean load, ball and roller life, and friction."""

from xlsizer.templates import Heading, Input, Sheet, Step, labelled
from xlsizer.templates.definitions.common.guide_friction import friction_sheet
from xlsizer.templates.definitions.common.guide_mean_load import mean_load_sheet
from xlsizer.templates.definitions.common.guide_one_block import (
    MomentNames,
    life_sheet,
    moments_sheet,
)
from xlsizer.templates.definitions.nise.style import NISE, STYLE
from xlsizer.words import Message, msg, verbatim

_ROLLING = Input(
    "rolling",
    msg("Rolling elements"),
    "ball",
    options=labelled({"ball": msg("balls"), "roller": msg("rollers")}),
    hint=msg("Rollers take the exponent 10/3 for 3."),
)


def _life(rolling: str, tab: Message, part: str, other_basis_km: int, conversion: Message) -> Sheet:
    errata = ["hardness factor", "temperature factor", "load factor table", "life in hours"]
    rated_on = msg("Dynamic rating for {km} km")
    return life_sheet(
        NISE,
        rolling,
        tab,
        part=part,
        more=[
            Heading(msg("For comparison with other makers")),
            Step(
                f"c_for_{other_basis_km}km_n",
                rated_on.format(km=other_basis_km),
                f'CONVERT_RATING(c_n, PART_DATA(part, "basis_km"), {other_basis_km}, "{rolling}")',
                printed=conversion,
                decimals=0,
            ),
        ],
        sources=["NISE, 10.2", "NISE, 10.3"],
        errata=errata + ["roller rating conversion"] * (rolling == "roller"),
    )


ONE_BLOCK = moments_sheet(
    STYLE,
    MomentNames("M_R", "M_P", "M_Y"),
    "f_sm",
    "NISE, 10.4.1",
    ["single block under yaw", "single block dynamic moment", "G series moments"],
)
MEAN_LOAD = mean_load_sheet(
    NISE,
    [STYLE.source, msg("one arch: ISB H, 4.1")],
    rolling=_ROLLING,
    errata=["mean load of roller guides"],
)
LIVES = [
    _life("ball", msg("Ball life"), NISE.part, 100, verbatim("C_dyn / {k:g}", k=1.26)),
    _life("roller", msg("Roller life"), "RH20CA", 50, verbatim("C_dyn · {k:g}", k=1.23)),
]
FRICTION = friction_sheet(NISE, "EH25CA", force="F", load="W", seals="S", source="NISE, 9.3.5")
