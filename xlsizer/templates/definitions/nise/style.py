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
    factors=("f_w", "f_c", "f_h", "f_t"),
    part="GH20CA",
    required_safety=5,
    safety="f_sl",
    life_source="NISE, 10.2.1",
    safety_source="NISE, 10.1.3",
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
    fw_with_ramps=1.5,
)
