"""The public surface, one fact a line, against surface.txt.

Run this file to record additions. A line that goes missing is a break, and is never recorded.
"""

import dataclasses
import importlib
import inspect
import pkgutil
import sys
from pathlib import Path

import typer.main
from pydantic import BaseModel

from xlsizer import api
from xlsizer.cli.app import build_app
from xlsizer.functions.registry import all_functions
from xlsizer.resources import data_dir
from xlsizer.spreadsheet.xlsx.reader import read_workbook

SNAPSHOT = Path(__file__).with_name("surface.txt")
PLAIN = (bool, int, float, str, type(None))
# Left out, this flag gave a WARN that asked for nothing. TRUE, when given, still warns.
CORRECTED_DEFAULT = "warn_on_methods=True"


def worksheet_lines():
    for name, function in all_functions().items():
        for place, arg in enumerate(function.args, 1):
            yield from argument_lines(f"function {name} {place}", arg)


def argument_lines(owner, arg):
    default = "" if arg.required else f"={arg.default!r}"
    yield f"{owner} {arg.name}{default}"
    for option in getattr(arg, "options", ()):
        yield f"{owner} {arg.name} takes {option}"
    for place, column in enumerate(getattr(arg, "columns", ()), 1):
        yield from argument_lines(f"{owner} column {place}", column)
    for key in getattr(arg, "keys", ()):
        yield from argument_lines(f"{owner} key", key)


def command_lines(path, command):
    yield f"command {path}"
    arguments = [item for item in command.params if item.param_type_name == "argument"]
    for place, item in enumerate(arguments, 1):
        yield f"command {path} {place} {'required' if item.required else 'optional'}"
    for item in command.params:
        if item not in arguments:
            yield from (f"command {path} {flag}" for flag in (*item.opts, *item.secondary_opts))
    for name, child in getattr(command, "commands", {}).items():
        yield from command_lines(f"{path} {name}", child)


def parameter_lines(path, function):
    for place, item in enumerate(inspect.signature(function).parameters.values(), 1):
        default = "" if item.default is item.empty else "=..."
        if isinstance(item.default, PLAIN):
            default = f"={item.default!r}"
        yield f"{path} {'*' if item.kind is item.KEYWORD_ONLY else place} {item.name}{default}"


def class_lines(path, cls):
    if issubclass(cls, BaseModel):
        yield from (f"{path}.{name}" for name in cls.model_fields)
    elif dataclasses.is_dataclass(cls) or hasattr(cls, "_fields"):
        yield from (line for line in parameter_lines(path, cls) if " _" not in line)
    ours = (base for base in cls.__mro__ if base.__module__.startswith("xlsizer"))
    for name, member in (item for base in ours for item in vars(base).items()):
        is_ours = inspect.isfunction(member) or "property" in type(member).__name__
        if is_ours and not name.startswith(("_", "model_")):
            yield f"{path}.{name}"


def python_lines():
    names = [module.name for module in pkgutil.iter_modules(api.__path__, "xlsizer.api.")]
    for module in (api, *map(importlib.import_module, names)):
        for name in module.__all__:
            path, item = f"python {module.__name__}.{name}", getattr(module, name)
            yield path
            yield from (class_lines if inspect.isclass(item) else parameter_lines)(path, item)


def template_lines():
    for path in data_dir("workbooks").glob("*.xlsx"):
        for name in read_workbook(path).names:
            if name.startswith(("in_", "out_", "check_")):
                yield f"template {path.stem} {name}"


def surface():
    commands = command_lines("xlsizer", typer.main.get_command(build_app()))
    return {*worksheet_lines(), *commands, *python_lines(), *template_lines()}


def recorded():
    return set(SNAPSHOT.read_text("utf-8").splitlines())


def lost(now):
    gone = recorded() - now
    return sorted(
        x for x in gone if x.replace(CORRECTED_DEFAULT, "warn_on_methods=False") not in now
    )


def test_the_surface_is_as_recorded():
    now, before = surface(), recorded()
    assert not lost(now), "These are released, and must keep working."
    assert not sorted(now - before), "Record these by running this file; they then stay for good."


if __name__ == "__main__":
    lines = surface()
    if lost(lines):
        sys.exit("\n".join(["These are released, and must keep working:", *lost(lines)]))
    lines |= recorded()
    SNAPSHOT.write_text("".join(f"{line}\n" for line in sorted(lines)), "utf-8", newline="\n")
