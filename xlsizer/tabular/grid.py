"""Cells as a file holds them, before a header gives them names, and the size limits."""

from dataclasses import dataclass
from pathlib import Path
from typing import NamedTuple

from xlsizer.errors import FileProblem, Problem
from xlsizer.words import msg

MAX_FILE_MB = 20
MAX_UNPACKED_MB = 60
MAX_ROWS = 200_000
MAX_CELLS = 5_000_000
HEADER_SEARCH_ROWS = 100


@dataclass(frozen=True)
class Unusable:
    """A date, an error or an uncomputed formula. ``why`` is a message."""

    why: str
    shown: str = ""


RawCell = str | float | bool | Unusable


class Line(NamedTuple):
    """A row that is not wholly empty. An empty cell is ``""``."""

    number: int
    cells: list[RawCell]


@dataclass(frozen=True)
class Grid:
    """A worksheet (``sheet`` is set) or a text file (``separator`` is set)."""

    lines: list[Line]
    sheet: str = ""
    separator: str = ""
    notes: tuple[str, ...] = ()
    merged_across: frozenset[tuple[int, int]] = frozenset()
    """Row number and column index of the cells near the top that are merged with their left."""


class UnreadableError(Problem):
    """Why a whole file cannot be read; the reader adds the file's name."""


class UnreadableFile(FileProblem):
    """`why` is the reason without the file's name."""

    def __init__(self, path: Path, why: str) -> None:
        super().__init__(msg("Cannot read {path}: {why}.", path=str(path), why=why))
        self.why = why


def too_many_cells() -> UnreadableError:
    return UnreadableError(msg("it has more than {most} cells; split it", most=MAX_CELLS))


def too_large(most_mb: int) -> str:
    return msg("it is larger than {most} MB; split it", most=most_mb)


def error_cell(error: str, shown: str = "") -> Unusable:
    return Unusable(msg("the cell holds the error {error}.", error=error), shown)


_INVISIBLE = dict.fromkeys(map(ord, "\ufeff\u200b\u200e\u200f\u2060\u00ad"))
# Catalogues set in East Asia have figures in full-width digits.
_PLAINER = _INVISIBLE | {ord(sign) + 0xFEE0: sign for sign in "0123456789."}


def tidy(text: str) -> str:
    """Drop invisible characters, and turn each run of any kind of space into one plain space."""
    return " ".join((text if text.isascii() else text.translate(_PLAINER)).split())


def as_text(cell: RawCell) -> str:
    if isinstance(cell, Unusable):
        return ""
    if isinstance(cell, bool):
        return str(cell).upper()
    return cell if isinstance(cell, str) else f"{cell:.15g}"


def names_in(line: Line) -> list[str]:
    return [name for name in map(as_text, line.cells) if name]
