"""A worksheet function, and the calling conventions that all of them share."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import Any

import numpy as np

from xlsizer.errors import FileProblem, SizingError
from xlsizer.functions.arguments import Argument, Language, Raw
from xlsizer.functions.cells import (
    Cell,
    CellError,
    Grid,
    Value,
    first_error,
    fit_in_table,
    to_value,
)
from xlsizer.words import ENGLISH, msg

MAX_RESULT_CELLS = 2_000_000


@dataclass(frozen=True)
class Function:
    """Everything that a host, the evaluator or the reference needs to know of one function."""

    name: str
    category: str
    summary: str
    args: tuple[Argument, ...]
    result: str
    source: str
    example: tuple[Value, ...]
    """The arguments of a call that succeeds."""
    returns_table: bool
    compute: Callable[..., object]

    @property
    def signature(self) -> str:
        names = (arg.name if arg.required else f"[{arg.name}]" for arg in self.args)
        return f"{self.name}({', '.join(names)})"

    def call(self, *values: Value) -> Value:
        """Answer as a spreadsheet does: a failure is a `CellError`, never an exception."""
        if len(values) > len(self.args):
            return CellError(
                "#VALUE!",
                msg("{name} takes at most {most} arguments.", name=self.name, most=len(self.args)),
            )
        # An overflow that NumPy let pass could end as a plausible 0.
        with np.errstate(over="raise", divide="raise", invalid="raise"):
            return self._broadcast(values) if list in map(type, values) else self._call_once(values)

    @cached_property
    def _defaults(self) -> tuple[Any, ...]:
        return tuple(arg.default for arg in self.args)

    @cached_property
    def _omittable_from(self) -> int:
        """From here on, an omitted argument is its default without being read."""
        must_read = (n for n, arg in enumerate(self.args, 1) if arg.required or arg.takes_range)
        return max(must_read, default=0)

    @cached_property
    def _language_place(self) -> int | None:
        return next((n for n, arg in enumerate(self.args) if isinstance(arg, Language)), None)

    def _call_once(self, values: Sequence[Value]) -> Value:
        if len(values) < self._omittable_from:
            values = [*values, *[None] * (self._omittable_from - len(values))]
        try:
            read = [arg.read(value) for arg, value in zip(self.args, values, strict=False)]
            read += self._defaults[len(read) :]
            language = ENGLISH if self._language_place is None else read.pop(self._language_place)
            return to_value(self.compute(*read), language)
        except SizingError as error:
            failure = CellError(error.code, error.reason)
        except FileProblem as error:
            failure = CellError("#N/A", error.reason)
        except ArithmeticError:
            failure = CellError(
                "#NUM!", msg("The arguments of {name} give no finite result.", name=self.name)
            )
        except Exception as error:  # a fault of ours must still not reach a cell as text
            failure = CellError(
                "#VALUE!",
                msg("{name} failed unexpectedly: {fault}.", name=self.name, fault=repr(error)),
            )
        return self._incoming_error(values) or failure

    def _incoming_error(self, values: Sequence[Value]) -> CellError | None:
        for arg, value in zip(self.args, values, strict=False):
            if not isinstance(arg, Raw) and (error := first_error(value)):
                passed_on = msg("{name} is {error}.", name=arg.name, error=error.code)
                return CellError(error.code, error.reason or passed_on)
        return None

    def _broadcast(self, values: Sequence[Value]) -> Value:
        fixed = list(values)
        spread: dict[int, Grid] = {}
        height = width = 1
        for place, (arg, value) in enumerate(zip(self.args, values, strict=False)):
            if not isinstance(value, list):
                continue
            if not value or not value[0]:
                fixed[place] = None
            elif arg.takes_range:
                continue
            elif len(value) == 1 == len(value[0]):
                fixed[place] = value[0][0]
            else:
                rows, columns = len(value), len(value[0])
                if 1 < rows != height > 1 or 1 < columns != width > 1:
                    return CellError(
                        "#VALUE!",
                        msg(
                            "{name} is {rows} x {columns} cells, "
                            "but an earlier argument is {height} x {width}.",
                            name=arg.name,
                            rows=rows,
                            columns=columns,
                            height=height,
                            width=width,
                        ),
                    )
                spread[place] = value
                height, width = max(height, rows), max(width, columns)
        if not spread:
            return self._call_once(fixed)

        first = self.args[min(spread)].name
        if height * width > MAX_RESULT_CELLS:
            return CellError(
                "#NUM!",
                msg("{name} gives more than {most} results.", name=first, most=MAX_RESULT_CELLS),
            )
        result: Grid = []
        for row in range(height):
            cells: list[Cell] = []
            for column in range(width):
                for place, grid in spread.items():
                    fixed[place] = grid[row % len(grid)][column % len(grid[0])]
                cell = self._call_once(fixed)
                if isinstance(cell, list):
                    return CellError(
                        "#VALUE!",
                        msg(
                            "{name} must be one cell when {function} returns a table.",
                            name=first,
                            function=self.name,
                        ),
                    )
                cells.append(fit_in_table(cell))
            result.append(cells)
        return result
