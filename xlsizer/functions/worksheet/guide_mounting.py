"""Rails, accuracy, mounting and lubrication of a guide."""

from typing import get_args

from xlsizer.catalog.guides.tables import Lubricant, TableRow
from xlsizer.functions.arguments import LANGUAGE, Choice, Integer, Number, Text
from xlsizer.functions.registry import worksheet_function
from xlsizer.functions.summaries import OUTPUT, describe_summary, summary_or_figure
from xlsizer.functions.worksheet.guide_factors import PRELOAD
from xlsizer.functions.worksheet.loads import PART
from xlsizer.sizing.guides import mounting, rails

CATEGORY = "Rails and mounting"

END = Number("end_mm", "From the last hole to the end; the maker's by default.", default=None)

_RAIL_SOURCE = "ISB H, rail lengths; the makers' dimension tables"


@worksheet_function(
    category=CATEGORY,
    args=[PART, Integer("holes", "Holes along the rail."), END],
    result="Length in mm.",
    source=_RAIL_SOURCE,
    example=("SNC25", 17),
)
def rail_length(part: str, holes: int, end_mm: float | None) -> float:
    """Length of a block's rail from its number of holes: (n - 1) F + 2 G."""
    return rails.rail_length(part, holes, end_mm)


@worksheet_function(
    category=CATEGORY,
    args=[PART, Number("length_mm", "Length of the rail."), OUTPUT, LANGUAGE],
    result=describe_summary(rails.RailCut._fields),
    source=_RAIL_SOURCE,
    example=("SNC25", 1000),
    returns_table=True,
)
def rail_holes(part: str, length_mm: float, output: str) -> object:
    """The most holes that a rail of a given length takes, with equal ends."""
    return summary_or_figure(rails.rail_holes(part, length_mm)._asdict(), output)


@worksheet_function(
    category=CATEGORY,
    args=[
        PART,
        Number("stroke_mm", "Length of the stroke."),
        Number("block_spacing_mm", "Between neighbouring blocks; 0 with one block a rail."),
        Integer("blocks_per_rail", "Blocks on the rail.", default=2),
        Number("overtravel_mm", "Spare travel at each end.", default=0.0),
        END,
        OUTPUT,
        LANGUAGE,
    ],
    result=describe_summary(rails.RailCut._fields),
    source=_RAIL_SOURCE,
    example=("SNC25", 800, 300),
    returns_table=True,
)
def rail_for_stroke(
    part: str,
    stroke_mm: float,
    block_spacing_mm: float,
    blocks_per_rail: int,
    overtravel_mm: float,
    end_mm: float | None,
    output: str,
) -> object:
    """The shortest rail with whole pitches that keeps every block on it over the stroke."""
    cut = rails.rail_for_stroke(
        part, stroke_mm, block_spacing_mm, blocks_per_rail, overtravel_mm, end_mm
    )
    return summary_or_figure(cut._asdict(), output)


@worksheet_function(
    category=CATEGORY,
    args=[
        PART,
        PRELOAD,
        Number("rail_spacing_mm", "Needed for a roller guide's height errors.", default=None),
        Number("block_spacing_mm", "Needed for a roller guide's error along a rail.", default=None),
        OUTPUT,
        LANGUAGE,
    ],
    result=describe_summary(mounting.Mounting._fields),
    source="ISB H, 6 and 7; NISE, 5.3 and 8.4; BR, mounting surface errors",
    example=("SNC25", "P1"),
    returns_table=True,
)
def mounting_tolerances(
    part: str,
    preload: str,
    rail_spacing_mm: float | None,
    block_spacing_mm: float | None,
    output: str,
) -> object:
    """How far two rails may be out of parallel and out of level, and the shoulders to machine."""
    found = mounting.mounting_tolerances(part, preload, rail_spacing_mm, block_spacing_mm)
    return summary_or_figure(found._asdict(), output)


@worksheet_function(
    category=CATEGORY,
    args=[
        PART,
        Text("accuracy", "The maker's accuracy class, such as H."),
        Number("rail_length_mm", "Needed for the running parallelism.", default=None),
        OUTPUT,
        LANGUAGE,
    ],
    result=describe_summary(
        [
            f"{size}_{kind}_mm"
            for size in ("height", "width")
            for kind in ("upper", "lower", "variation")
        ]
        + ["parallelism_um", "source", "notes"]
    ),
    source="ISB H, 2.1 and 9; NISE, 5.2 and 8.3; BR, accuracy",
    example=("SNC25", "H", 1000),
    returns_table=True,
)
def guide_accuracy(part: str, accuracy: str, rail_length_mm: float | None, output: str) -> object:
    """Tolerances of an accuracy class, and the running parallelism over a rail."""
    row = mounting.accuracy_class(part, accuracy)
    figures = row.model_dump(exclude={"accuracy", *TableRow.model_fields})
    figures["parallelism_um"] = (
        None
        if rail_length_mm is None
        else mounting.running_parallelism(part, accuracy, rail_length_mm)
    )
    figures |= {"source": row.source, "notes": mounting.accuracy_notes(part)}
    return summary_or_figure(figures, output)


@worksheet_function(
    category=CATEGORY,
    args=[
        PART,
        Choice("material", "What the bolts go into.", get_args(mounting.Material), default="steel"),
    ],
    result="Torque in N·m.",
    source="ISB H, table 7.1.2; NISE, 9.3.8; BR, assembly advice",
    example=("SNC25", "aluminium"),
)
def bolt_torque(part: str, material: mounting.Material) -> float:
    """Tightening torque of the rail's bolts. Some makers give it for steel only."""
    return mounting.bolt_torque(part, material)


@worksheet_function(
    category=CATEGORY,
    args=[
        PART,
        Choice(
            "lubricant", "self is the maker's oil cartridge.", get_args(Lubricant), default="grease"
        ),
        Number("mean_speed_m_s", "Needed for the interval in hours.", default=None),
        OUTPUT,
        LANGUAGE,
    ],
    result=describe_summary(mounting.Relubrication._fields),
    source="NISE, 9; BR, lubrication",
    example=("GH25CA", "grease", 0.5),
    returns_table=True,
)
def relubrication(
    part: str, lubricant: Lubricant, mean_speed_m_s: float | None, output: str
) -> object:
    """Quantity for one block and the interval, in normal conditions up to 1 m/s. Whichever
    interval ends first counts. NISE asks for three times the grease at the first filling."""
    found = mounting.relubrication(part, lubricant, mean_speed_m_s)
    return summary_or_figure(found._asdict(), output)
