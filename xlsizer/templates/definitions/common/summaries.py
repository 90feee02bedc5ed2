"""A function's keys and values among the workings, and the steps that show them."""

from typing import Any

from xlsizer.templates import Column, ResultTable, Step, Words


def summary(name: str, formula: str, rows: int) -> ResultTable:
    return ResultTable(name, formula, [Column("key", ""), Column("value", "")], rows, shown=False)


def figure(
    key: str,
    label: Words,
    symbol: str = "",
    printed: Words = "",
    *,
    of: str = "summary",
    **more: Any,
) -> Step:
    """The step that shows one key of the summary `of`, under the key's name or `name`."""
    name = more.pop("name", key)
    return Step(name, label, f'{of}["{key}"]', symbol=symbol, printed=printed, **more)
