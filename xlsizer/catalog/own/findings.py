"""What reading own catalogues yields."""

from pathlib import Path
from typing import Literal, NamedTuple, TypeAlias

from xlsizer.catalog.guides.models import Block
from xlsizer.catalog.screws.models import DrivePart
from xlsizer.tabular.table import placed

Part: TypeAlias = Block | DrivePart
KindName: TypeAlias = Literal["block", "screw", "motor"]
Fault: TypeAlias = tuple[str, str]
"""A field, and what is wrong with it."""


class Finding(NamedTuple):
    """A problem or a warning. `code`, `maker` and `kind` are empty where the file does not say."""

    files: tuple[Path, ...]
    place: str
    reason: str
    column: str = ""
    code: str = ""
    maker: str = ""
    kind: KindName | None = None

    @property
    def message(self) -> str:
        return placed(self.place, self.column, self.reason)

    def __str__(self) -> str:
        return self.message


class Entry(NamedTuple):
    """A part and where it is defined; `file` is None for a built-in one.

    `written` is the cell that its code came from, which finds the part too.
    """

    part: Part
    file: Path | None
    place: str
    kind: KindName = "block"
    written: str = ""


class Contents(NamedTuple):
    """One file. Each problem stands for a part, or a whole table, that cannot be used."""

    entries: tuple[Entry, ...] = ()
    problems: tuple[Finding, ...] = ()
    warnings: tuple[Finding, ...] = ()
    unreadable: bool = False
