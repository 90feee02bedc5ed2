"""The Basic module that gives Calc one function for each in the registry."""

from importlib.resources import files
from xml.sax.saxutils import escape

from xlsizer.functions.function import Function
from xlsizer.functions.registry import all_functions

MODULE = "XlsizerFunctions"
KEEP_THE_WINDOW_WAITING = "EnableReschedule(False)"
"""Otherwise Basic lets the window take keys and repaint in the middle of a calculation. Keys are
then lost, and a repaint that needs the cell being calculated takes it for a circular reference.
Each call from a cell starts with rescheduling on, so this is every wrapper's first statement."""


def _wrapper(function: Function) -> str:
    # Basic drops surplus arguments in silence; one spare parameter lets the engine refuse them.
    parameters = [f"p{place}" for place in range(1, len(function.args) + 2)]
    declared = ", ".join(f"Optional {name}" for name in parameters)
    passed = ", ".join(f"XlsizerArgument({name})" for name in parameters)
    return (
        f"' {function.signature}\n"
        f"Function {function.name}({declared})\n"
        f"    {KEEP_THE_WINDOW_WAITING}\n"
        f"    {function.name} = XlsizerFailure()\n"
        f'    {function.name} = XlsizerCall("{function.name}", Array({passed}))\n'
        "End Function\n"
    )


def module_file() -> bytes:
    """The module as LibreOffice stores it in a library."""
    runtime = files(__package__).joinpath("runtime.bas").read_text(encoding="utf-8")
    source = "\n".join([runtime, *map(_wrapper, all_functions().values())])
    return (
        '<?xml version="1.0" encoding="UTF-8"?>\n'
        '<script:module xmlns:script="http://openoffice.org/2000/script" '
        f'script:name="{MODULE}" script:language="StarBasic">{escape(source)}</script:module>'
    ).encode()
