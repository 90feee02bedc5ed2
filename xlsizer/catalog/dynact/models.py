"""The rows of catalogs/dynact/. None stands for a figure that the catalogue does not give."""

from typing import Literal, TypeAlias

from pydantic import PositiveFloat, PositiveInt

from xlsizer.catalog.tables import Row

Drive: TypeAlias = Literal["belt", "omega", "screw", "rack", "idle"]
Joint: TypeAlias = Literal["base", "side", "carriage"]
"""What of the upper unit a carriage holds: its profile's base or side, or its carriage."""
Build: TypeAlias = Literal["S", "M"]
CarriageCode: TypeAlias = Literal["S10", "S1L", "S20", "S2L"]


class Unit(Row):
    """One family in one size. A screw unit's axial limits and inertia are those of its screw."""

    code: str
    family: str
    drive: Drive
    size: PositiveInt
    max_stroke_mm: PositiveFloat
    max_speed_m_s: PositiveFloat
    max_rpm: PositiveFloat | None = None
    max_accel_m_s2: PositiveFloat
    repeatability_mm: PositiveFloat | None = None
    carriage_mass_kg: PositiveFloat
    zero_stroke_mass_kg: PositiveFloat
    mass_per_100mm_kg: PositiveFloat
    min_carriage_spacing_mm: PositiveFloat | None = None
    carriage_spacing_step_mm: PositiveFloat | None = None
    width_mm: PositiveFloat
    height_mm: PositiveFloat
    h_mm: PositiveFloat
    iy_cm4: PositiveFloat
    ip_cm4: PositiveFloat
    fx_static_n: PositiveFloat | None = None
    fx_dynamic_n: PositiveFloat | None = None
    fy_static_n: PositiveFloat
    fy_dynamic_n: PositiveFloat
    fz_static_n: PositiveFloat
    fz_dynamic_n: PositiveFloat
    mx_static_nm: PositiveFloat
    mx_dynamic_nm: PositiveFloat
    added_rail_mx_static_nm: PositiveFloat | None = None
    added_rail_mx_dynamic_nm: PositiveFloat | None = None
    full_load_torque_nm: PositiveFloat | None = None
    max_shaft_torque_nm: PositiveFloat | None = None
    shaft_diameter_mm: PositiveFloat | None = None
    pitch_diameter_mm: PositiveFloat | None = None
    travel_per_rev_mm: PositiveFloat | None = None
    inertia_kg_m2: PositiveFloat | None = None
    no_load_friction_n: PositiveFloat
    no_load_torque_nm: PositiveFloat | None = None
    blocks: PositiveInt
    block_size: PositiveInt
    block_c_n: PositiveFloat
    block_c0_n: PositiveFloat
    source: str

    @property
    def matched(self) -> bool:
        return self.code.endswith("M")

    @property
    def motor_on_carriage(self) -> bool:
        """Omega and rack units, in which it is usually the profile that moves."""
        return self.drive in ("omega", "rack")


class Carriage(Row):
    """Moment limits of one carriage option; those of a pair hold at its least spacing."""

    unit: str
    carriage: CarriageCode
    my_static_nm: PositiveFloat | None = None
    my_dynamic_nm: PositiveFloat | None = None
    mz_static_nm: PositiveFloat | None = None
    mz_dynamic_nm: PositiveFloat | None = None
    source: str


class Doubt(Row):
    """A printed figure that may be too kind, and the one that the rest of the catalogue implies.

    `item` is a unit or a screw. `field` may be several, joined by ";".
    """

    item: str
    carriage: CarriageCode | None = None
    field: str
    figure: PositiveFloat
    cautious: PositiveFloat
    unit: str
    why: str


class SheetConstants(Row):
    """The rounded constants that a unit's three layout sheets print."""

    unit: str
    gravity_m_s2: PositiveFloat
    friction: PositiveFloat | None = None
    torque_arm_m: PositiveFloat | None = None
    screw_divisor: PositiveFloat | None = None
    rpm_per_m_s: PositiveFloat | None = None
    moment_friction_per_m: PositiveFloat | None = None
    h_m: PositiveFloat
    source: str


class Screw(Row):
    """A ball screw, with the limits that it sets for its unit."""

    code: str
    size: PositiveInt
    diameter_mm: PositiveFloat
    lead_mm: PositiveFloat
    c_n: PositiveFloat
    c0_n: PositiveFloat
    fx_static_n: PositiveFloat
    fx_dynamic_n: PositiveFloat
    max_speed_m_s: PositiveFloat
    max_stroke_mm: PositiveFloat
    inertia_kg_m2_per_m: PositiveFloat
    source: str


class ScrewSupport(Row):
    """The length that each end of a unit takes up with BS1 or BS2 (the drawings' A and B)."""

    size: PositiveInt
    supports: PositiveInt
    short_carriage_end_mm: PositiveFloat
    long_carriage_end_mm: PositiveFloat
    source: str


class ScrewGrade(Row):
    """Travel variation over 300 mm of thread, by DIN 69051 grade."""

    grade: str
    v300p_um: PositiveFloat
    source: str


class Belt(Row):
    """The toothed belt of the belt and omega units of one size."""

    size: PositiveInt
    belt_type: str
    belt_pitch_mm: PositiveFloat
    belt_width_mm: PositiveFloat
    pulley_teeth: PositiveInt
    belt_max_tension_n: PositiveFloat
    belt_mass_kg_m: PositiveFloat
    source: str


class Rack(Row):
    """The helical rack and pinion of one size."""

    size: PositiveInt
    module_mm: PositiveFloat
    rack_pitches: PositiveInt
    pinion_teeth: PositiveInt
    rack_quality: str
    source: str


class LineShaft(Row):
    """An EZ2 line shaft with one kind of insert. The tube's stiffness is that of one metre."""

    code: str
    size: PositiveInt
    insert: Literal["A", "B"]
    rated_torque_nm: PositiveFloat
    max_torque_nm: PositiveFloat
    min_length_mm: PositiveFloat
    max_length_mm: PositiveFloat
    hub_diameter_mm: PositiveFloat
    tube_diameter_mm: PositiveFloat
    swept_diameter_mm: PositiveFloat
    fit_length_mm: PositiveFloat
    min_bore_mm: PositiveFloat
    max_bore_mm: PositiveFloat
    clamp_screw: str
    clamp_torque_nm: PositiveFloat
    insert_stiffness_nm_rad: PositiveFloat | None = None
    tube_stiffness_nm2_rad: PositiveFloat
    pivot_distance_mm: PositiveFloat | None = None
    coupling_length_mm: PositiveFloat | None = None
    hub_inertia_kg_m2: PositiveFloat | None = None
    tube_inertia_kg_m2_per_m: PositiveFloat | None = None
    max_angle_deg: PositiveFloat
    max_axial_mm: PositiveFloat
    source: str


class ShaftFit(Row):
    """The line shafts for two units of one size, lightest first and joined by ";"."""

    size: PositiveInt
    shafts: str
    spacing_less_length_mm: PositiveFloat | None = None
    source: str


class Plate(Row):
    """A mounting kit for a carriage of `size`, and as much as survives of the pair it joins."""

    code: str
    size: PositiveInt
    joint: Joint
    lower_build: Build | None = None
    upper_size: PositiveInt | None = None
    upper_build: Build | None = None
    source: str
