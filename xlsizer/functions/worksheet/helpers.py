"""Functions that help to lay out a sheet: reasons, padding and verdicts."""

from xlsizer.errors import WrongType, nearest
from xlsizer.functions.arguments import LANGUAGE, Integer, Raw, Text
from xlsizer.functions.cells import CellError, Grid, Value, as_grid, first_error, is_blank
from xlsizer.functions.registry import all_functions, worksheet_function
from xlsizer.functions.result_tables import is_verdict, shortened, verdicts_in
from xlsizer.mechanics.validate import whole
from xlsizer.sizing.checks import Check, overall_verdict
from xlsizer.words import msg

CATEGORY = "Sheet helpers"

# With the function's name this is the 29 that Excel can pass on.
MAX_FORWARDED_ARGUMENTS = 28


_FUNCTION_NAME = Text("function_name", "Name of the xlsizer function, in quotes.")
_FORWARDED = [
    Raw(f"arg_{place}", f"Argument {place} of the call.", default=None)
    for place in range(1, MAX_FORWARDED_ARGUMENTS + 1)
]


@worksheet_function(
    category=CATEGORY,
    args=[_FUNCTION_NAME, *_FORWARDED],
    result='One sentence, or "" if the call succeeds.',
    source="xlsizer",
    example=("LIFE_KM", 14700, 0),
)
def error_reason(function_name: str, *values: Value) -> str:
    """Why a call fails: give the function's name, then the same arguments."""
    function = all_functions().get(function_name.upper())
    if function is None:
        raise WrongType(
            msg(
                "function_name is not an xlsizer function; the nearest are {names}.",
                names=", ".join(nearest(function_name, all_functions())),
            )
        )
    given = list(values)
    while given and given[-1] is None:
        given.pop()
    # Hosts pass an error on without its reason, so no host may show one here.
    error = first_error(function.call(*map(_without_reasons, given)))
    return "" if error is None else error.reason or msg("An argument is {code}.", code=error.code)


@worksheet_function(
    category=CATEGORY,
    args=[LANGUAGE, _FUNCTION_NAME, *_FORWARDED[:-1]],
    result='One sentence, or "" if the call succeeds.',
    source="xlsizer",
    example=("it", "LIFE_KM", 14700, 0),
)
def error_reason_in(function_name: str, *values: Value) -> str:
    """As ERROR_REASON, in a language."""
    return error_reason(function_name, *values)


def _without_reasons(value: Value) -> Value:
    grid: Grid = [
        [CellError(cell.code) if isinstance(cell, CellError) else cell for cell in row]
        for row in as_grid(value)
    ]
    return grid if isinstance(value, list) else grid[0][0]


@worksheet_function(
    category=CATEGORY,
    args=[
        Raw("table", "A table result."),
        Integer("rows", "Rows of the range that the formula fills."),
        Integer("columns", "Columns of that range; the table's own by default.", default=None),
        LANGUAGE,
    ],
    result='The table with "" in the spare cells. A check table, a list of parts or a summary that '
    "is too long loses its least important rows; any other table then gives #NUM!.",
    source="xlsizer",
    example=([[1, 2], [3, 4]], 3),
    returns_table=True,
)
def pad_table(table: Value, rows: int, columns: int | None) -> Value:
    """Pads a table to a fixed size, so that an array formula shows no #N/A in its spare cells.
    Columns beyond `columns` are left out."""
    if isinstance(table, CellError):
        return table
    grid = as_grid(table)
    width = len(grid[0]) if columns is None else whole("columns", columns, 1, 100)
    if whole("rows", rows, 1, 10_000) < len(grid):
        grid = shortened(grid, rows)
    spare: Grid = [[]] * (rows - len(grid))
    return [[*row, *[""] * width][:width] for row in grid + spare]


@worksheet_function(
    category=CATEGORY,
    args=[Raw("checks", "A check table, or a row or column of verdicts.")],
    result='"OK", "WARN" or "FAIL", then " (n NOT CHECKED)" where that applies.',
    source="xlsizer",
    example=([["OK"], ["NOT CHECKED"], ["WARN"]],),
)
def verdict(checks: Value) -> str | CellError:
    """The worst verdict among some checks, with a count of those that were not checked."""
    if error := first_error(checks):
        return error
    grid = as_grid(checks)
    column = Check._fields.index("verdict")
    # A check table has a name in its first column, where a row of verdicts has a verdict.
    if len(grid[0]) > column and not all(is_blank(row[0]) or is_verdict(row[0]) for row in grid):
        grid = [[row[column]] for row in grid]
    cells = [cell for row in grid for cell in row if not is_blank(cell)]
    return overall_verdict(word for cell in cells for word in verdicts_in(cell))
