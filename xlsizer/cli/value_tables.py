"""Values and ranges as text for a terminal."""

import textwrap
from collections.abc import Iterator, Sequence

from xlsizer.functions.cells import Cell, Grid
from xlsizer.headless.output import one_line
from xlsizer.spreadsheet.labels import plain

_LONGEST_BESIDE = 30
_NOTE_WIDTH = 100


def rounded(value: Cell) -> str:
    """Six digits of a number, and every digit before its decimal point."""
    if isinstance(value, float):
        return f"{value:.0f}" if 1e5 <= abs(value) < 1e15 else f"{value + 0.0:.6g}"
    return one_line(plain(value))


def aligned(grid: Grid, header: Sequence[str] = ()) -> list[str]:
    """Numbers stand to the right of their column, and text to the left."""
    columns = []
    for index, cells in enumerate(zip(*grid, strict=True)):
        texts = [(rounded(cell), isinstance(cell, float)) for cell in cells]
        if header:
            texts.insert(0, (header[index], any(is_number for _, is_number in texts)))
        width = max(len(text) for text, _ in texts)
        # Beside a long text, a number on the right would seem to belong to the next column.
        edge = width if width <= _LONGEST_BESIDE else 0
        columns.append(
            [(text.rjust(edge) if right else text).ljust(width) for text, right in texts]
        )
    return ["  ".join(row).rstrip() for row in zip(*columns, strict=True)]


def compact(grid: Grid, header: Sequence[str] = ()) -> Iterator[str]:
    """Without blank rows and columns; long notes in the last column go under their rows."""
    rows = [row for row in grid if any(map(rounded, row))]
    if not rows:
        yield "(blank)"
        return
    notes = [rounded(row[-1]) for row in rows]
    has_figures = any(isinstance(row[-1], float) for row in rows)
    notes_below = len(rows[0]) > 2 and not has_figures and max(map(len, notes)) > _LONGEST_BESIDE
    kept = [i for i in range(len(rows[0]) - notes_below) if any(rounded(row[i]) for row in rows)]
    kept = kept or [0]
    lines = aligned([[row[i] for i in kept] for row in rows], header and [header[i] for i in kept])
    if header:
        yield lines.pop(0)
    for line, note in zip(lines, notes, strict=True):
        yield line
        if notes_below:
            yield from (f"    {part}" for part in textwrap.wrap(note, _NOTE_WIDTH - 4))
