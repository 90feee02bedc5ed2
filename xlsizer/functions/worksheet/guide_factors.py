"""Factors, preload and friction from the guide makers' tables."""

from typing import get_args

from xlsizer.functions.arguments import Choice, Flag, Integer, Number, Text
from xlsizer.functions.registry import worksheet_function
from xlsizer.functions.worksheet.loads import PART
from xlsizer.sizing.guides import factors, rating
from xlsizer.sizing.guides.factors import Bound

CATEGORY = "Guide factors"

MAKER = Text("maker", "A guide maker, or a block's part code.")
BOUND = Choice(
    "bound", "End of the maker's range; high is the safer.", get_args(Bound), default="high"
)
PRELOAD = Text("preload", "The maker's preload class, such as P1, ZA or Z1.")


@worksheet_function(
    category=CATEGORY,
    args=[MAKER, Integer("blocks", "Blocks close together on one rail.")],
    result="fc.",
    source="ISB H, 3.1.3; BR, contact factor",
    example=("ISB", 2),
)
def contact_factor(maker: str, blocks: int) -> float:
    """Contact factor from the maker's table."""
    return factors.contact_factor(maker, blocks)


@worksheet_function(
    category=CATEGORY,
    args=[MAKER, Number("speed_m_s", "Top speed."), BOUND],
    result="fw.",
    source="ISB H, 3.3.4; NISE, 10.2.1; BR, load factor",
    example=("NISE", "45 m/min"),
)
def load_factor(maker: str, speed_m_s: float, bound: Bound) -> float:
    """Load factor for a speed, from the maker's table. Shocks can call for a higher one."""
    return factors.load_factor(maker, speed_m_s, bound)


@worksheet_function(
    category=CATEGORY,
    args=[Number("reliability_pct", "Share of blocks that reach the life, 80 to 99.")],
    result="a1.",
    source="ISB H, 3.3.1",
    example=(95,),
)
def reliability_factor(reliability_pct: float) -> float:
    """Reliability factor, linear between the tabulated percentages."""
    return rating.reliability_factor(reliability_pct)


@worksheet_function(
    category=CATEGORY,
    args=[
        MAKER,
        Flag("moving", "Whether the guide moves under the load.", default=True),
        Flag("shocks", "Whether there are shocks and vibration.", default=False),
        BOUND,
    ],
    result="Safety factor.",
    source="ISB H, 3.1.3; NISE, 10.1.3; BR, static safety factor",
    example=("ISB", True, True),
)
def min_static_safety(maker: str, moving: bool, shocks: bool, bound: Bound) -> float:
    """The least static safety that the maker asks for."""
    return factors.min_static_safety(maker, moving, shocks, bound)


@worksheet_function(
    category=CATEGORY,
    args=[PART, PRELOAD],
    result="Preload in N.",
    source="ISB H, table 2.1.6; NISE, 5.1; BR, preload",
    example=("GH25CA", "ZA"),
)
def preload_force(part: str, preload: str) -> float:
    """Preload of a class: the top of its range, or the lower end where the maker prints only
    that."""
    return factors.preload_force(part, preload)


@worksheet_function(
    category=CATEGORY,
    args=[PART, PRELOAD],
    result="Radial stiffness in N/µm.",
    source="NISE, 8.2",
    example=("RH25CA", "ZA"),
)
def block_stiffness(part: str, preload: str) -> float:
    """Radial stiffness of one block. Not every series has a table."""
    return factors.block_stiffness(part, preload)


@worksheet_function(
    category=CATEGORY,
    args=[PART, Integer("blocks", "Number of blocks.", default=1)],
    result="Drag in N.",
    source="ISB H, 3.3.6; NISE, 4.5.3.2; BR, friction",
    example=("SNC25", 4),
)
def seal_drag(part: str, blocks: int) -> float:
    """Drag of the standard seals."""
    return factors.seal_drag(part, blocks)


@worksheet_function(
    category=CATEGORY,
    args=[
        PART,
        Number("load_n", "Load on all the blocks together."),
        Integer("blocks", "Number of blocks.", default=4),
        Number("friction", "Coefficient; the top of the maker's range by default.", default=None),
        Number("seal_drag_n", "Drag of one block; the maker's table by default.", default=None),
    ],
    result="Force in N.",
    source="ISB H, 3.3.6; NISE, 9.3.5; BR, friction",
    example=("SNC25", 8000),
)
def friction_force(
    part: str, load_n: float, blocks: int, friction: float | None, seal_drag_n: float | None
) -> float:
    """Force that keeps the table moving: rolling friction plus seal drag. Below 0.1 C the real
    coefficient is higher than the makers' figure."""
    return factors.friction_force(part, load_n, blocks, friction, seal_drag_n)
