"""One function on the tour: its signature, its purpose and its example, calculated live."""

import re
from string import ascii_uppercase

from xlsizer.catalog.locations import builtin_only
from xlsizer.functions.cells import Cell, Grid
from xlsizer.functions.function import Function
from xlsizer.functions.reference import FORWARDED_SHOWN, example_formula
from xlsizer.templates import Block, Code, Column, FormulaTable, Heading, Note, ResultTable, Step
from xlsizer.words import msg, verbatim

_ROWS_SHOWN = 5
_COLUMNS_SHOWN = 8
_CHARACTERS_SHOWN = 60
_NUMBER_WIDTH = 9
# The user's own catalogues can lengthen a list of parts.
_SPARE_ROWS_OF_A_LIST = 40
_RESULT = msg("Result")


def _signature(function: Function) -> str:
    return re.sub(rf", \[arg_{FORWARDED_SHOWN + 1}\].*", ", …)", function.signature)


def _quoted(formula: str) -> str:
    """Quotes tell text from a number."""
    return f'""""&{formula}&""""'


def _has_header(grid: Grid) -> bool:
    keys = all(isinstance(cell, str) and re.fullmatch(r"[a-z][a-z0-9_]*", cell) for cell in grid[0])
    return keys and len(grid) > 1 and len(grid[0]) > 2


def _shown_cell(table: str, row: int, column: int, value: Cell) -> str:
    cell = f"INDEX({table}, {row}, {column})"
    if isinstance(value, float):
        return f"ROUND({cell}, {_decimals(value)})"
    if not isinstance(value, str):
        return cell
    if len(value) > _CHARACTERS_SHOWN / 2:
        cell = f'LEFT({cell}, {_CHARACTERS_SHOWN}) & IF(LEN({cell}) > {_CHARACTERS_SHOWN}, "…", "")'
    return _quoted(cell) if value else '" "'


def _column(place: int, cells: list[Cell]) -> Column:
    longest = max(len(x) if isinstance(x, str) else 0 for x in cells)
    return Column(
        f"column_{place + 1}",
        ascii_uppercase[place],
        text=longest > _NUMBER_WIDTH or all(isinstance(x, str) for x in cells),
        decimals=0 if all(x.is_integer() for x in cells if isinstance(x, float)) else None,
        width=max(_NUMBER_WIDTH, min(longest, _CHARACTERS_SHOWN) + 3),
    )


def _table_result(name: str, formula: str, grid: Grid) -> list[Block]:
    """The whole table among the workings, and its upper left corner on the page."""
    width = len(grid[0])
    corner = [row[:_COLUMNS_SHOWN] for row in grid[:_ROWS_SHOWN]]
    columns = [list(cells) for cells in zip(*corner, strict=True)]
    shown = [_column(place, cells) for place, cells in enumerate(columns)]
    blocks: list[Block] = [
        ResultTable(
            name,
            formula,
            [Column(f"column_{number}", "") for number in range(1, width + 1)],
            rows=len(grid) + _has_header(grid) * _SPARE_ROWS_OF_A_LIST,
            shown=False,
        ),
        FormulaTable(
            f"{name}_shown",
            shown,
            [
                [_shown_cell(name, r, c, value) for c, value in enumerate(row, 1)]
                for r, row in enumerate(corner, 1)
            ],
        ),
    ]
    if (len(corner), len(columns)) != (len(grid), width):
        text = msg("The whole result has {rows} rows and {columns} columns.")
        blocks.append(Note(text.format(rows=len(grid), columns=width)))
    if any(isinstance(x, str) and "?" in x for row in corner for x in row):
        blocks.append(Note(msg("A ? in an order code is a field for you to fill in.")))
    return blocks


def tour_of(function: Function) -> list[Block]:
    """The layout follows the shape of the example's result, so this runs the example."""
    with builtin_only():
        result = function.call(*function.example)
    name, formula = function.name.lower(), example_formula(function)
    blocks: list[Block] = [
        Heading(verbatim(function.name), together=True),
        Code(_signature(function)),
        Note(msg(function.summary), subscripts=False),
        Code(formula),
    ]
    if function.returns_table or isinstance(result, list):
        grid = result if isinstance(result, list) else [[result]]
        return [*blocks, *_table_result(name, formula, grid)]
    meaning = msg(function.result)
    if isinstance(result, str):
        return [
            *blocks,
            Step(name, _RESULT, _quoted(formula[1:]), text=True),
            Note(meaning, subscripts=False),
        ]
    return [
        *blocks,
        Step(name, _RESULT, formula, unit="", printed=meaning, decimals=_decimals(result)),
    ]


def _decimals(result: Cell) -> int:
    """Five significant digits at most."""
    number = result if isinstance(result, float) else 0.0
    return len(f"{float(f'{number:.5g}'):.12f}".rstrip("0").partition(".")[2])
