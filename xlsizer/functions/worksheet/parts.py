"""Catalogue figures by part code, and lists of parts."""

from typing import get_args

from xlsizer.catalog import parts
from xlsizer.catalog import search as searching
from xlsizer.catalog.guides.models import Shape
from xlsizer.catalog.lookup import blocks as guides
from xlsizer.catalog.part_models import PartKind
from xlsizer.errors import NotAvailable
from xlsizer.functions.arguments import LANGUAGE, Choice, Integer, Number, Text
from xlsizer.functions.registry import worksheet_function
from xlsizer.mechanics.life import Rolling
from xlsizer.words import join, msg

CATEGORY = "Catalogue"


@worksheet_function(
    category=CATEGORY,
    args=[
        Text("part", "A block, rail, slider, unit, screw or line shaft, or an order code."),
        Text(
            "field",
            "c_n, c0_n, m_roll_nm, mass_kg, notes and so on. Omit it for all.",
            default=None,
        ),
        LANGUAGE,
    ],
    result="The figure; with no field, rows of field and value, blank where none is printed.",
    source="The part's catalogue",
    example=("GH25CA", "c_n"),
    returns_table=True,
)
def part_data(part: str, field: str | None) -> object:
    """One catalogue figure of a part, or all of them. The field "notes" gives its errata."""
    data = parts.part_data(part)
    return list(data.fields.items()) if field is None else data.figure(field)


@worksheet_function(
    category=CATEGORY,
    args=[
        Text("search", 'Part of a code, or words such as "nise 25 flange".', default=None),
        Choice("kind", "All but rail and slide by default.", searching.KINDS, default=None),
        Text("maker", "Only this maker.", default=None),
        Integer("size", "Only this size.", default=None),
        Choice("shape", "Only blocks of this shape.", get_args(Shape), default=None),
        Choice("rolling", "Only this rolling element.", get_args(Rolling), default=None),
        Number("min_c_n", "Least dynamic rating, on each part's own basis.", default=None),
        Number("min_c0_n", "Least static rating.", default=None),
        Text("fields", 'Fields of PART_DATA, such as "c_n, length_mm", or "all".', default=None),
        LANGUAGE,
    ],
    result="A header, then a row for each part, which starts with its code. The columns follow "
    "kind, unless fields names them. A row of your own catalogues that cannot be used comes last, "
    "with #N/A for its code and the reason in the last column.",
    source="The makers' catalogues",
    example=(None, "block", "ISB", 15, "flange", None, None, None, "c_n, c0_n, length_mm"),
    returns_table=True,
)
def part_list(
    search: str | None,
    kind: PartKind | None,
    maker: str | None,
    size: int | None,
    shape: str | None,
    rolling: str | None,
    min_c_n: float | None,
    min_c0_n: float | None,
    fields: str | None,
) -> object:
    """The parts of every catalogue, your own included, that pass all the filters."""
    wanted = searching.Filter(search, kind, maker, size, shape, rolling, min_c_n, min_c0_n)
    found = searching.find_parts(wanted)
    left_out = guides.left_out(maker) if kind in (None, "block") else []
    if not found:
        why = [msg("Left out: {why}", why=problem.message) for problem in left_out[:1]]
        raise NotAvailable(join(" ", (msg("No part matches the arguments."), *why)))
    columns = searching.named_columns(fields, found) if fields else searching.usual_columns(kind)
    unusable = (
        [NotAvailable(problem.message), *[None] * (len(columns) - 2), problem.message][
            : len(columns)
        ]
        for problem in left_out
    )
    return [columns, *searching.part_rows(found, columns), *unusable]
