"""What reading own catalogues yields."""

from pathlib import Path
from typing import NamedTuple

from xlsizer.catalog.guides.models import Block


class Finding(NamedTuple):
    """A problem or a warning. `code` and `maker` are "" where the file does not say."""

    files: tuple[Path, ...]
    place: str
    reason: str
    column: str = ""
    code: str = ""
    maker: str = ""

    def __str__(self) -> str:
        column = f", column {self.column}" if self.column else ""
        return f"{self.place}{column}: {self.reason}"


class Entry(NamedTuple):
    """A block and where it is defined; `file` is None for a built-in one."""

    block: Block
    file: Path | None
    place: str


class Contents(NamedTuple):
    """One file. Each problem stands for a part, or a whole table, that cannot be used."""

    entries: tuple[Entry, ...] = ()
    problems: tuple[Finding, ...] = ()
    warnings: tuple[Finding, ...] = ()
    unreadable: bool = False
