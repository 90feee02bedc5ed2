"""The one list of worksheet functions, from which every host and the reference are made."""

import importlib
import json
import pkgutil
from collections.abc import Callable, Mapping, Sequence
from contextlib import suppress
from functools import cache
from pathlib import Path
from typing import TypeVar

from xlsizer.functions import worksheet
from xlsizer.functions.arguments import Argument
from xlsizer.functions.cells import Value
from xlsizer.functions.function import Function

Compute = TypeVar("Compute", bound=Callable[..., object])

_INDEX = Path(__file__).with_name("index.json")

_declared: dict[str, Function] = {}


def worksheet_function(
    *,
    category: str,
    args: Sequence[Argument],
    result: str,
    source: str,
    example: tuple[Value, ...],
    returns_table: bool = False,
) -> Callable[[Compute], Compute]:
    """Declare a function: its name in capitals is the formula's, its docstring the summary.

    It is called with one converted value for each of `args`, by position.
    """

    def declare(compute: Compute) -> Compute:
        name = compute.__name__.upper()
        if name in _declared and _declared[name].compute.__module__ != compute.__module__:
            raise ValueError(f"{name} is declared twice")
        summary = " ".join((compute.__doc__ or "").split())
        _declared[name] = Function(
            name, category, summary, tuple(args), result, source, example, returns_table, compute
        )
        return compute

    return declare


@cache
def all_functions() -> Mapping[str, Function]:
    """Every worksheet function by name, in alphabetical order."""
    for module in pkgutil.iter_modules(worksheet.__path__, f"{worksheet.__name__}."):
        importlib.import_module(module.name)
    return dict(sorted(_declared.items()))


def find_function(name: str) -> Function | None:
    """As `all_functions().get(name)`, but for a quick start it imports just the module needed."""
    if name not in _declared and name in _modules():
        with suppress(ModuleNotFoundError):  # the index is older than a move
            importlib.import_module(_modules()[name])
    return _declared.get(name) or all_functions().get(name)


@cache
def _modules() -> dict[str, str]:
    return dict(json.loads(_INDEX.read_bytes()))


def generated_files() -> dict[str, bytes]:
    """The index that tells `find_function` which module declares a name."""
    modules = {name: function.compute.__module__ for name, function in all_functions().items()}
    return {f"xlsizer/functions/{_INDEX.name}": f"{json.dumps(modules, indent=0)}\n".encode()}
