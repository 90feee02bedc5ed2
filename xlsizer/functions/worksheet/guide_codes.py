"""Order codes of profile rail guides."""

from dataclasses import replace
from typing import Any, get_args

from xlsizer.catalog.guides import codes as guide_codes
from xlsizer.catalog.lookup.blocks import find_block, find_order
from xlsizer.functions.arguments import Choice, Integer, Text
from xlsizer.functions.registry import worksheet_function
from xlsizer.functions.summaries import OUTPUT, summary_or_figure
from xlsizer.functions.worksheet.parts import CATEGORY

_SOURCE = "BR, identification code; ISB H, 2 and 5; NISE, 3.6.1, 7.2 and 9.3"
_PART = Text("part", "A block's code or order code.")
_ACCURACY = Text("accuracy", "The maker's accuracy class.", default=None)


@worksheet_function(
    category=CATEGORY,
    args=[
        _PART,
        Integer("blocks_per_rail", "Blocks on each rail.", default=None),
        Integer("rail_length_mm", "Length of each rail.", default=None),
        _ACCURACY,
        Text("preload", "The maker's preload class.", default=None),
        Integer("rails", "Rails in one plane.", default=None),
        Choice("seals", "Added seals and scrapers.", guide_codes.SEALS, default=None),
    ],
    result="The order code, with ? in each field that is still open.",
    source=_SOURCE,
    example=("BR25HA", 2, 500, "P", "Z1", 2),
)
def guide_code(
    part: str,
    blocks_per_rail: int | None,
    rail_length_mm: int | None,
    accuracy: str | None,
    preload: str | None,
    rails: int | None,
    seals: str | None,
) -> str:
    """Write a guide's order code: all of it for BR, and the block with its seals for ISB and NISE.
    A field that xlsizer has no rule for is #N/A."""
    options: dict[str, Any] = {
        "blocks_per_rail": blocks_per_rail,
        "rail_length_mm": rail_length_mm,
        "accuracy": accuracy and accuracy.upper(),
        "preload": preload and preload.upper(),
        "rails": rails,
        "seals": seals,
    }
    given = {name: value for name, value in options.items() if value is not None}
    return guide_codes.write_block_order(replace(find_order(part), **given))


@worksheet_function(
    category=CATEGORY,
    args=[Text("code", "The order code of a guide, or of an ISB rail."), OUTPUT],
    result="Rows of key and value, no header; a field that the code leaves open is empty. A guide: "
    "part, maker, blocks_per_rail, rail_length_mm, accuracy, preload, rails, seals, material, "
    "lubricator. A rail: rail, maker, rail_length_mm, accuracy, fixing, treatment.",
    source=_SOURCE,
    example=("BR 25 HA 2 L500 P Z1 II",),
    returns_table=True,
)
def guide_code_fields(code: str, output: str) -> object:
    """Read a guide's order code into its fields."""
    if ordered := guide_codes.parse_rail_order(code):
        figures: dict[str, object] = {
            "rail": ordered.rail.rail,
            "maker": ordered.maker,
            "rail_length_mm": ordered.length_mm,
            "accuracy": ordered.accuracy,
            "fixing": ordered.rail.fixing,
            "treatment": ordered.treatment,
        }
    else:
        order = find_order(code, "code")
        figures = {"part": order.block.name, "maker": order.block.maker, **order.options}
    return summary_or_figure(figures, output)


@worksheet_function(
    category=CATEGORY,
    args=[
        _PART,
        Integer("length_mm", "Length of the rail."),
        _ACCURACY,
        Choice("fixing", "Where the bolts enter.", get_args(guide_codes.Fixing), default="top"),
    ],
    result="The order code, with ? if the accuracy class is open.",
    source="ISB H, 2",
    example=("SNC25", 1000, "H"),
)
def rail_code(part: str, length_mm: int, accuracy: str | None, fixing: guide_codes.Fixing) -> str:
    """Write the order code of an ISB block's rail, without surface treatment."""
    block = find_block(part)
    return guide_codes.write_rail_order(block, length_mm, accuracy and accuracy.upper(), fixing)
