"""One formula on its own, as if typed into an empty sheet of Excel 365."""

from collections.abc import Iterator
from pathlib import Path

from xlsizer.errors import WrongType, nearest
from xlsizer.functions.cells import CellError, Value
from xlsizer.functions.registry import all_functions
from xlsizer.spreadsheet.addresses import Area
from xlsizer.spreadsheet.engine.calculation import Calculation
from xlsizer.spreadsheet.formulas.builtins import BUILTINS, CHANGE_BY_THEMSELVES, why_unsupported
from xlsizer.spreadsheet.formulas.syntax import Token, Unsupported, tokens
from xlsizer.spreadsheet.tracing import ErrorTracer
from xlsizer.spreadsheet.workbook import Formula, Workbook

_CELL = ("formula", 1, 1)


def evaluate(formula: str, folder: Path | None = None) -> Value:
    """A value, or rows of values. An error carries its reason.

    `folder` is where a workbook with this formula would be, for its project's catalogues.

    >>> evaluate("=ROUND(LIFE_KM(14700, 2000, 1.5), 2)")
    5882.45
    >>> evaluate("=1/0")
    CellError(code='#DIV/0!', reason='The formula divides by zero or by a blank.')
    """
    text = formula.strip().removeprefix("=")
    for token in _tokens(text):
        if token.kind in ("range", "table"):
            raise WrongType(
                f"The formula refers to {token.text}, but there are no cells here:"
                " put text in double quotes, and write a range as {1,2;3,4}."
            )
    book = Workbook("the formula", [_CELL[0]], folder)
    book.formulas[_CELL] = Formula(text, _CELL, "spill", Area.at(_CELL))
    calculation = Calculation(book)
    if _CELL in calculation.doubts:
        return _not_evaluated(text, calculation.doubts[_CELL].reason)
    area, tracer = calculation.arrays.get(_CELL, Area.at(_CELL)), ErrorTracer(calculation)
    grid = calculation.grid(area)
    for cell in calculation.errors:
        error = grid[cell[1] - 1][cell[2] - 1]
        assert isinstance(error, CellError)
        grid[cell[1] - 1][cell[2] - 1] = CellError(error.code, tracer.cause(cell).reason)
    return grid[0][0] if area.size == 1 else grid


def _tokens(text: str) -> Iterator[Token]:
    try:
        yield from tokens(text)
    except Unsupported as error:
        raise WrongType(error.reason) from None


def _not_evaluated(text: str, why: str) -> CellError:
    known = {*all_functions(), *BUILTINS}
    for name in (token.text.upper() for token in _tokens(text) if token.kind == "call"):
        if name not in (*known, *CHANGE_BY_THEMSELVES) and why == why_unsupported(name):
            closest = ", ".join(nearest(name, known))
            return CellError("#NAME?", f"{why[:-1]}; the nearest functions are {closest}.")
    raise WrongType(why)
