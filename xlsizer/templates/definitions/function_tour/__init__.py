"""Every worksheet function, a sheet to a category. It is made from the registry."""

import re
from collections.abc import Iterator, Sequence
from functools import cached_property
from typing import Any

from xlsizer.functions.function import Function
from xlsizer.functions.registry import all_functions
from xlsizer.functions.worksheet import helpers
from xlsizer.templates import Block, Code, Heading, Note, Sheet, Step, Template
from xlsizer.templates.definitions.function_tour.examples import tour_of
from xlsizer.words import msg, verbatim

_HOW_TO_READ = Note(
    msg(
        "Under each name: the signature, with optional arguments in brackets; the purpose; an "
        "example to copy; and its live result. A range can stand wherever an example has braces. "
        "Text results are shown in quotes. The function reference gives arguments and sources."
    )
)
_NESTED = 'VERDICT(EASYRAIL_LENGTH_CHECK("SN22-210-610-850"))'
_HELPER_AT_WORK: list[Block] = [
    Heading(msg("A helper around another function")),
    Code(f"={_NESTED}"),
    Step("nested", msg("Result"), _NESTED, text=True),
]


class _Tour(Sequence[Block]):
    """A category's blocks, made on first use: listing the templates must not run every example."""

    def __init__(self, functions: Sequence[Function]) -> None:
        self._functions = functions

    @cached_property
    def _blocks(self) -> list[Block]:
        blocks = [_HOW_TO_READ, *(block for f in self._functions for block in tour_of(f))]
        return blocks + _HELPER_AT_WORK * (self._functions[0].category == helpers.CATEGORY)

    def __len__(self) -> int:
        return len(self._blocks)

    def __getitem__(self, index: Any) -> Any:
        return self._blocks[index]


def _sheets() -> Iterator[Sheet]:
    for category in sorted({function.category for function in all_functions().values()}):
        functions = [f for f in all_functions().values() if f.category == category]
        title = msg(category)
        names = ", ".join(function.name for function in functions)
        yield Sheet(
            re.sub(r"\W+", "_", category.lower()),
            title,
            title,
            verbatim(names),
            _Tour(functions),
            sources=[msg("the function reference gives each function's arguments and source")],
            framed=False,
        )


TEMPLATES = [
    Template(
        "function-tour",
        msg("A tour of the functions"),
        msg("Every worksheet function with its signature, its purpose and a live example."),
        list(_sheets()),
    )
]
