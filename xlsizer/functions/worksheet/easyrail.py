"""Single figures of a Rollon Easy Rail slide."""

from xlsizer.catalog.easyrail.models import Conditions
from xlsizer.functions.arguments import Choice, Flag, Number, Text
from xlsizer.functions.registry import worksheet_function
from xlsizer.sizing.easyrail import factors, lengths, loads
from xlsizer.sizing.easyrail.loads import Load

CATEGORY = "Easy Rail slides"

PART = Text("part", "A slider such as SN22-210, or a whole order code such as SN22-210-610-850.")
LOADS = [
    Number("radial_n", "Radial force on one slider; signs are ignored."),
    Number("axial_n", "Axial force: across the travel, square to the radial one.", default=0.0),
    Number("mx_nm", "Moment about the travel.", default=0.0),
    Number("my_nm", "Moment of an axial force off centre.", default=0.0),
    Number("mz_nm", "Moment of a radial force off centre.", default=0.0),
]
STROKE = Number("stroke_mm", "Stroke that is needed.")
OFFSET = Number("offset_mm", "From the slider's centre to the force, along the travel.")
CONDITIONS = Choice(
    "conditions",
    "smooth: no shocks, gentle reversals, rigid and clean. harsh: shocks, frequent reversals.",
    factors.CONDITIONS,
    default="normal",
)
BOUND = Choice("bound", "End of the maker's range; max is safer.", factors.BOUNDS, default="max")
STANDARD_ONLY = Flag(
    "standard_only", "FALSE allows any catalogue rail, not only listed pairs.", default=True
)

_DERIVED = "Derived from the moment ratings in Rollon Easy Rail, D8-D9"


@worksheet_function(
    category=CATEGORY,
    args=[PART, *LOADS],
    result="The safety factor z achieved.",
    source="Rollon Easy Rail, D12",
    example=("SN28-130", 1500, 400, 5),
)
def easyrail_safety(
    part: str, radial_n: float, axial_n: float, mx_nm: float, my_nm: float, mz_nm: float
) -> float:
    """Static safety of a slider: 1 over the sum of each load over its rating."""
    return loads.static_safety(part, Load(radial_n, axial_n, mx_nm, my_nm, mz_nm))


@worksheet_function(
    category=CATEGORY,
    args=[PART, *LOADS, Number("fi", "Service factor, 1 or more.", default=1.0)],
    result="Life in km.",
    source="Rollon Easy Rail, D13",
    example=("SN28-130", 1500, 400, 5, 0, 0, 1.5),
)
def easyrail_life_km(
    part: str, radial_n: float, axial_n: float, mx_nm: float, my_nm: float, mz_nm: float, fi: float
) -> float:
    """Life of a slider: 100 (C0rad / (Pe fi))^3. A load above the rating is an error."""
    return loads.life_km(part, Load(radial_n, axial_n, mx_nm, my_nm, mz_nm), fi)


@worksheet_function(
    category=CATEGORY,
    args=[PART, *LOADS],
    result="Equivalent load Pe in N.",
    source="Rollon Easy Rail, D13",
    example=("SN28-130", 1500, 400, 5),
)
def easyrail_equivalent_load(
    part: str, radial_n: float, axial_n: float, mx_nm: float, my_nm: float, mz_nm: float
) -> float:
    """The radial force that loads a slider as much as these forces and moments together."""
    return loads.equivalent_load_n(part, Load(radial_n, axial_n, mx_nm, my_nm, mz_nm))


@worksheet_function(
    category=CATEGORY,
    args=[PART, OFFSET],
    result="The factor q, at most 1.",
    source=_DERIVED,
    example=("SN28-130", 20),
)
def easyrail_position_factor(part: str, offset_mm: float) -> float:
    """Share of its rating that a slider keeps under a force off centre: 1 / (1 + 6 d / S).
    Derived; it is not Rollon's curve."""
    return loads.position_factor(part, offset_mm)


@worksheet_function(
    category=CATEGORY,
    args=[PART, Number("load_n", "A radial or an axial force; the sign is ignored."), OFFSET],
    result="The centred force in N, to use as radial_n or axial_n.",
    source=_DERIVED,
    example=("SN28-130", 1500, 20),
)
def easyrail_off_centre_load(part: str, load_n: float, offset_mm: float) -> float:
    """The centred force that equals one off centre: P / q. Derived; q is not Rollon's curve."""
    return abs(load_n) / loads.position_factor(part, offset_mm)


@worksheet_function(
    category=CATEGORY,
    args=[
        PART,
        *LOADS,
        Flag("cage_slip", "TRUE: the force to push back a cage that has crept.", default=False),
    ],
    result="Force in N, without inertia.",
    source="Rollon Easy Rail, D13 and D14",
    example=("SN28-130", 1500),
)
def easyrail_drive_force(
    part: str,
    radial_n: float,
    axial_n: float,
    mx_nm: float,
    my_nm: float,
    mz_nm: float,
    cage_slip: bool,
) -> float:
    """Force to move a slider: 0.01 of the equivalent load, or 0.1 while the cage slips. Size
    the drive for slip if the stroke varies."""
    return loads.drive_force_n(part, Load(radial_n, axial_n, mx_nm, my_nm, mz_nm), cage_slip)


@worksheet_function(
    category=CATEGORY,
    args=[Number("stroke_mm", "Stroke of the slider.")],
    result="Deviation in mm.",
    source="Rollon Easy Rail, D13",
    example=(610,),
)
def easyrail_precision(stroke_mm: float) -> float:
    """Linear precision of the slider's path on a flat, rigid base: sqrt(H) / 300."""
    return loads.linear_precision_mm(stroke_mm)


@worksheet_function(
    category=CATEGORY,
    args=[PART, STROKE],
    result="Length in mm, not rounded up to a catalogue rail.",
    source="Rollon Easy Rail, D8",
    example=("SN22-210", 610),
)
def easyrail_rail_length(part: str, stroke_mm: float) -> float:
    """Rail length that a slider needs for a stroke: L = S + H + K."""
    return lengths.min_rail_length_mm(part, stroke_mm)


@worksheet_function(
    category=CATEGORY,
    args=[PART, STROKE, STANDARD_ONLY],
    result="An order code: size, slider, stroke and rail.",
    source="Rollon Easy Rail, D8 and D10-D11",
    example=("SN22-210", 600),
)
def easyrail_order_code(part: str, stroke_mm: float, standard_only: bool) -> str:
    """Order code of a slider in the shortest rail that gives the stroke."""
    return lengths.order_code(part, stroke_mm, standard_only)


@worksheet_function(
    category=CATEGORY,
    args=[CONDITIONS, BOUND],
    result="The safety factor z to ask for.",
    source="Rollon Easy Rail, D12",
    example=("harsh",),
)
def easyrail_min_safety(conditions: Conditions, bound: factors.Bound) -> float:
    """Static safety that Rollon asks for under these conditions."""
    return factors.min_safety(conditions, bound)


@worksheet_function(
    category=CATEGORY,
    args=[CONDITIONS, Number("speed_m_s", "Top speed.", default=0.0), BOUND],
    result="The service factor fi.",
    source="Rollon Easy Rail, D13",
    example=("smooth", 0.6),
)
def easyrail_service_factor(
    conditions: Conditions, speed_m_s: float, bound: factors.Bound
) -> float:
    """Service factor for the life, by the conditions or the speed, whichever is harsher."""
    return factors.service_factor(conditions, speed_m_s, bound)
