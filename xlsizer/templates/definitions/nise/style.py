"""NISE's symbols. It draws no axes, and numbers both rails' blocks from the same end."""

from xlsizer.mechanics.constants import GRAVITY_M_S2
from xlsizer.templates.definitions.common.guide_cases import CaseStyle
from xlsizer.templates.definitions.common.guide_catalogue import GuideCatalogue
from xlsizer.templates.definitions.common.guide_phases import Ramps
from xlsizer.words import msg

NISE = GuideCatalogue(
    maker="NISE",
    block_spacing="d",
    rail_spacing="c",
    c="C_dyn",
    fw="f_w",
    fc="f_c",
    fh="f_h",
    ft="f_t",
    safety="f_sl",
    full_hardness="58–62",
    ft_hint=msg("1 from −10 to 80 °C; above, ask NISE"),
    life_source="NISE, 10.2.1",
    safety_source="NISE, 10.1.3",
    fw_source="NISE, 10.2.1",
)
STYLE = CaseStyle(
    catalogue=NISE,
    frame={},
    numbers=(1, 2, 4, 3),
    radial="P_{}",
    lateral="P_t{}",
    lateral_sign=1,
    signs=msg(
        "P is positive when it presses the block onto its rail, P_t from blocks 1 and 2 towards "
        "3 and 4. The equivalent load is |P| + |P_t|."
    ),
    ramps=Ramps(
        speed="v_c",
        accel_time="t_1",
        decel_time="t_3",
        accel="a_1",
        decel="a_3",
        gravity_m_s2=GRAVITY_M_S2,
    ),
    source="NISE, 10.4.2",
    part="GH20CA",
    fw=1.5,
    fw_with_ramps=1.5,
    fc=1,
    safety=5,
)
