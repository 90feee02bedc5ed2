"""What reading own catalogues yields."""

from pathlib import Path
from typing import Literal, NamedTuple, TypeAlias, TypeVar

from xlsizer.catalog.part_models import Part
from xlsizer.errors import NotAvailable
from xlsizer.tabular.table import placed
from xlsizer.words import msg

PartType = TypeVar("PartType", bound=Part)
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


class UnusablePart(NotAvailable):
    """The code is in an own catalogue, in a bad row or in a clash."""


def usable(meaning: PartType | Finding, code: str, argument: str) -> PartType:
    """The part that a code means, or the error that says why it cannot be used."""
    if isinstance(meaning, Finding):
        raise UnusablePart(
            msg(
                "{argument} {code} cannot be used: {why}",
                argument=argument,
                code=repr(code[:40]),
                why=meaning.message,
            )
        )
    return meaning
