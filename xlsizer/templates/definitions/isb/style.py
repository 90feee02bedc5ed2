"""ISB's symbols. Its y stands off the table and its z runs across the rails: our z and our -y."""

from xlsizer.templates.definitions.common.guide_cases import CaseStyle
from xlsizer.templates.definitions.common.guide_catalogue import GuideCatalogue
from xlsizer.templates.definitions.common.guide_phases import Ramps
from xlsizer.words import msg

ISB = GuideCatalogue(
    maker="ISB",
    block_spacing="L_1",
    rail_spacing="L_2",
    c="C",
    factors=("f_W", "f_C", "f_H", "f_T"),
    part="SNC25",
    required_safety=4,
    safety="a_S",
    life_source="ISB H, 3.3",
    safety_source="ISB H, 3.1.2",
    has_reliability=True,
)
STYLE = CaseStyle(
    catalogue=ISB,
    frame={"x": (1, 0, 0), "y": (0, 0, 1), "z": (0, -1, 0)},
    numbers=(1, 2, 3, 4),
    radial="P_{}y",
    lateral="P_{}z",
    lateral_sign=-1,
    signs=msg(
        "P_y is positive when it presses the block onto its rail, P_z along z. Together they "
        "count as |P_y| + |P_z|."
    ),
    ramps=Ramps(
        speed="v", accel_time="t_a", decel_time="t_d", accel="a_c", decel="d_c", gravity_m_s2=9.81
    ),
    source="ISB H, 4.2",
    fw_with_ramps=2.0,
)
