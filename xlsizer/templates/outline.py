"""What a workbook says of its own sheets, so that a report needs no template to read it.

It is JSON in a hidden sheet, in the workbook's language. Cells are given by their names.
"""

from pydantic import BaseModel, TypeAdapter, ValidationError

from xlsizer.conventions import OUTLINE_NAME
from xlsizer.spreadsheet.workbook import Workbook


class Described(BaseModel):
    """An input or a step."""

    label: str
    symbol: str = ""
    unit: str = ""
    used: str = ""
    """The cell that has the value used, for an input that may be "auto"."""
    counts: str = ""
    """The cell that is FALSE while this input is not used."""
    shown: str = ""
    """The cell that has the words for it, for a step that is a key."""
    worked: list[str] = []
    """Its printed formula: text, a cell's name, text, and so on by turns."""


class ListedPart(BaseModel):
    label: str
    code: str
    quantity: str


class Outline(BaseModel):
    key: str
    sections: list[str] = []
    """The ranges of the printed part below the band, in reading order."""
    quantities: dict[str, Described] = {}
    key_results: list[str] = []
    part: list[str] = []
    duty: list[str] = []
    results: dict[str, str] = {}
    """Each result, and what it must meet or ""."""
    parts: list[ListedPart] = []


_OUTLINES = TypeAdapter(list[Outline])


def outlines_text(outlines: list[Outline]) -> str:
    return _OUTLINES.dump_json(outlines, exclude_defaults=True).decode()


def read_outlines(book: Workbook) -> dict[str, Outline]:
    """By the sheet's key. A workbook of format 1 has none, nor has one whose text was spoilt."""
    area = book.names.get(OUTLINE_NAME)
    if area is None or area.size > 1000:
        return {}
    # Each piece stands between two bars, so that no program trims or interprets it.
    text = "".join(str(book.stored.get(cell, ""))[1:-1] for cell in area.cells())
    try:
        return {outline.key: outline for outline in _OUTLINES.validate_json(text)}
    except ValidationError:
        return {}
