"""A workbook as it is stored: cells, formulas, names and tables. Nothing here is computed."""

from dataclasses import dataclass, field
from pathlib import Path
from typing import Literal, NamedTuple

from xlsizer.conventions import FROZEN_NAME
from xlsizer.functions.cells import Cell
from xlsizer.spreadsheet.addresses import Address, Area

MAX_CELLS = 2_000_000
MAX_ARRAY_RESULTS = 250_000
"""Cells in array formulas and spills, which cost far more to compute than to write."""
MAX_TEXT = 32_767


class Formula(NamedTuple):
    text: str
    """Without the equals sign. Cells that share a formula hold the text written for `origin`."""
    origin: Address
    kind: Literal["plain", "array", "spill", "data table"] = "plain"
    area: Area | None = None
    """The cells that it fills, unless it is plain."""


class Table(NamedTuple):
    name: str
    area: Area
    columns: tuple[str, ...]
    header_rows: int
    totals_rows: int


class DefinedName(NamedTuple):
    name: str
    sheet: str | None
    """The sheet that the name belongs to, or None for the whole workbook."""
    text: str


class Validation(NamedTuple):
    """A data validation rule that stops a wrong entry."""

    areas: tuple[Area, ...]
    kind: str
    operator: str
    formulas: tuple[str, ...]


@dataclass
class Workbook:
    name: str
    sheets: list[str]
    folder: Path | None = None
    """Where the file is, which decides the project catalogues that its formulas see."""
    stored: dict[Address, Cell] = field(default_factory=dict)
    """Constants, and the results that formulas had when the file was saved. No blanks."""
    formulas: dict[Address, Formula] = field(default_factory=dict)
    defined_names: list[DefinedName] = field(default_factory=list)
    names: dict[str, Area] = field(default_factory=dict)
    """The names of fixed rectangles. One that several sheets define is spelt ``Sheet!name``."""
    tables: list[Table] = field(default_factory=list)
    links: list[str] = field(default_factory=list)
    """The files that formulas call ``[1]``, ``[2]`` and so on."""
    properties: dict[str, str] = field(default_factory=dict)
    """Custom document properties."""
    merged: list[Area] = field(default_factory=list)
    validations: list[Validation] = field(default_factory=list)
    text_cells: set[Address] = field(default_factory=set)
    """Blank cells that are formatted as text, so that 123 typed there is no number."""
    rich_cells: set[Address] = field(default_factory=set)
    """Cells whose stored #VALUE! stands in for a picture, linked data or a newer error."""
    sheets_with_hidden_rows: set[str] = field(default_factory=set)
    is_localized: bool = False
    """Whether it was saved by an Excel that does not speak English."""
    date_1904: bool = False
    iterates: bool = False
    rounds_as_displayed: bool = False
    follows_lotus: bool = False

    @property
    def is_frozen(self) -> bool:
        return any(item.name == FROZEN_NAME for item in self.defined_names)

    def named(self, prefix: str) -> dict[str, Area]:
        """The names that start with a prefix such as ``out_``, in the order of their cells."""
        found = [
            (self.position(area.corner), name, area)
            for name, area in self.names.items()
            if name.rpartition("!")[2].lower().startswith(prefix)
        ]
        return {name: area for _, name, area in sorted(found)}

    def position(self, address: Address) -> tuple[int, int, int]:
        """Sort key for reading order."""
        return self.sheets.index(address[0]), address[1], address[2]

    def array_cells(self) -> dict[Address, Address]:
        """For every cell of a stored multi-cell array or spill, the cell with its formula."""
        return {
            cell: anchor
            for anchor, formula in self.formulas.items()
            if formula.area and formula.area.size > 1
            for cell in formula.area.cells()
        }
