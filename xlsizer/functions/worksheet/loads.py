"""Loads on the blocks of a rigid table, and how far it gives."""

from typing import get_args

from xlsizer.functions.arguments import Choice, Integer, Number, Text
from xlsizer.functions.cells import Grid
from xlsizer.functions.ranges import Table
from xlsizer.functions.registry import worksheet_function
from xlsizer.mechanics import life
from xlsizer.mechanics.constants import FloatArray
from xlsizer.mechanics.loads import Pattern, deflection_um
from xlsizer.sizing.guides import rating as rated

CATEGORY = "Block loads"

Forces = list[tuple[float, ...]]

FORCE_COLUMNS = [Number(f"f{axis}_n", f"Force along {axis}.", default=0.0) for axis in "xyz"]
POINT_COLUMNS = [
    Number(f"{axis}_mm", f"Where it acts, along {axis}.", default=0.0) for axis in "xyz"
]
MOMENT_COLUMNS = [Number(f"m{axis}_nm", f"Moment about {axis}.", default=0.0) for axis in "xyz"]
FORCES = Table(
    "forces",
    "One row a load: Fx, Fy, Fz (N), x, y, z (mm), then optionally Mx, My, Mz (N·m).",
    [*FORCE_COLUMNS, *POINT_COLUMNS, *MOMENT_COLUMNS],
    min_columns=6,
)
SPACINGS = [
    Number("block_spacing_mm", "Between neighbouring blocks on a rail; 0 with one block a rail."),
    Number("rail_spacing_mm", "Between neighbouring rails; 0 with one rail."),
]
COUNTS_AND_DRIVE = [
    Integer("rails", "Number of rails.", default=2),
    Integer("blocks_per_rail", "Blocks on each rail.", default=2),
    Number("drive_y_mm", "Where the drive takes Fx, across the rails.", default=0.0),
    Number("drive_z_mm", "Where the drive takes Fx, above the blocks.", default=0.0),
]
PART = Text("part", "A block's part code.")
AGAINST = Choice(
    "against",
    "For a block rated by direction: dynamic for life, static for safety; either is the larger.",
    get_args(rated.Against),
    default="either",
)

_EXAMPLE_FORCES: Grid = [[0, 0, -1000, 60, 0, 50]]


@worksheet_function(
    category=CATEGORY,
    args=[
        FORCES,
        *SPACINGS,
        *COUNTS_AND_DRIVE,
        Text(
            "part", "A block's part code; needed when single blocks carry a moment.", default=None
        ),
        Choice(
            "output",
            "Every block's loads, or the worst equivalent load alone, which fits one cell.",
            ("table", "worst"),
            default="table",
        ),
        AGAINST,
    ],
    result="One row a block, no header: radial, lateral and equivalent load in N. Or the largest "
    "equivalent load: a table entered in one cell shows only block 1's radial load.",
    source="ISB H, 4.2; NISE, 10.4; BR, applied loads",
    example=(_EXAMPLE_FORCES, 200, 300, 2, 2, 0, 0, None, "worst"),
    returns_table=True,
)
def block_loads(
    forces: Forces,
    block_spacing_mm: float,
    rail_spacing_mm: float,
    rails: int,
    blocks_per_rail: int,
    drive_y_mm: float,
    drive_z_mm: float,
    part: str | None,
    output: str,
    against: rated.Against,
) -> FloatArray | float:
    """Load on each block of a rigid table. x is the travel, y runs across the rails and z from
    rail to table, so a horizontal table's weight is a negative Fz."""
    pattern = Pattern(
        block_spacing_mm, rail_spacing_mm, rails, blocks_per_rail, drive_y_mm, drive_z_mm
    )
    loads = rated.block_loads(forces, pattern, part, against)
    return float(loads[:, -1].max()) if output == "worst" else loads


@worksheet_function(
    category=CATEGORY,
    args=[
        PART,
        Number("radial_n", "Radial load; negative pulls the block off its rail."),
        Number("lateral_n", "Lateral load.", default=0.0),
        Number("roll_nm", "Moment about the travel axis.", default=0.0),
        Number("pitch_nm", "Moment about the axis across the rail.", default=0.0),
        Number("yaw_nm", "Moment about the axis from rail to table.", default=0.0),
        AGAINST,
    ],
    result="Equivalent load in N.",
    source="ISB H, 4.1; NISE, 10.4.1",
    example=("GH25CA", 1000, 200, 15),
)
def equivalent_load(
    part: str,
    radial_n: float,
    lateral_n: float,
    roll_nm: float,
    pitch_nm: float,
    yaw_nm: float,
    against: rated.Against,
) -> float:
    """Equivalent load on one block: its series' rule for the forces, plus C0 M / M0 for each
    moment."""
    return rated.block_equivalent_load(
        part, radial_n, lateral_n, roll_nm, pitch_nm, yaw_nm, against
    )


@worksheet_function(
    category=CATEGORY,
    args=[Number("load_n", "Equivalent load."), Number("preload_n", "The block's preload force.")],
    result="Effective load in N.",
    source="Bosch Rexroth's preload rule",
    example=(1000, 700),
)
def preloaded_load(load_n: float, preload_n: float) -> float:
    """The load that decides a preloaded block's life: Fpr (F / (2.8 Fpr) + 1)^1.5 up to
    F = 2.8 Fpr, then F."""
    return float(life.preloaded_load(load_n, preload_n))


@worksheet_function(
    category=CATEGORY,
    args=[
        FORCES,
        *SPACINGS,
        *(Number(f"{axis}_mm", f"The point's {axis}.") for axis in "xyz"),
        Number("radial_stiffness_n_um", "Radial stiffness of one block."),
        Number("lateral_stiffness_n_um", "Lateral stiffness of one block."),
        *COUNTS_AND_DRIVE,
    ],
    result="One row: the movement along x, y and z in µm.",
    source="BR, applied loads",
    example=(_EXAMPLE_FORCES, 200, 300, 60, 0, 50, 400, 300),
    returns_table=True,
)
def table_deflection(
    forces: Forces,
    block_spacing_mm: float,
    rail_spacing_mm: float,
    x_mm: float,
    y_mm: float,
    z_mm: float,
    radial_stiffness_n_um: float,
    lateral_stiffness_n_um: float,
    rails: int,
    blocks_per_rail: int,
    drive_y_mm: float,
    drive_z_mm: float,
) -> list[FloatArray]:
    """How far a point of a rigid table moves because its blocks give."""
    pattern = Pattern(
        block_spacing_mm, rail_spacing_mm, rails, blocks_per_rail, drive_y_mm, drive_z_mm
    )
    point = (x_mm, y_mm, z_mm)
    return [deflection_um(forces, pattern, point, radial_stiffness_n_um, lateral_stiffness_n_um)]
