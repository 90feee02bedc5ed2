"""The engine process that the add-in starts, with the class id that Excel will ask for."""

import importlib
import json
import os
import sys
from collections.abc import Iterator
from contextlib import contextmanager

from xlsizer.hosts.excel.environment import restore_accented_variables

# -E and -P keep PYTHONPATH and Excel's current folder, often a workbook's, off the import path.
PYTHON_ARGUMENTS = ("-E", "-P", "-m", "xlsizer.hosts.excel.server")
UDF_MODULE = "xlsizer.hosts.excel.udf"
CHECK = "--check"

# xlwings imports each of these if it can, and the first formula would wait for them.
_SLOW = ("pandas", "polars", "matplotlib", "plotly", "PIL")


@contextmanager
def _hidden(*modules: str) -> Iterator[None]:
    absent = [name for name in modules if name not in sys.modules]
    sys.modules.update(dict.fromkeys(absent))  # type: ignore[arg-type]
    try:
        yield
    finally:
        for name in absent:
            del sys.modules[name]


def main(argument: str) -> None:
    """Serve under a class id or, given `CHECK`, do all but that and print what was loaded."""
    restore_accented_variables()
    # Windows cannot rename or delete a folder that a process is in.
    os.chdir(sys.prefix)
    # That setting and xlwings.pro are the parts of xlwings that need a licence key.
    os.environ.pop("XLWINGS_ON_SERVER", None)
    with _hidden(*_SLOW, "xlwings.pro"):
        import xlwings
    importlib.import_module(UDF_MODULE)
    if argument != CHECK:
        xlwings.serve(argument)  # type: ignore[call-arg]  # typed as it is away from Windows
        return

    from xlsizer import __version__
    from xlsizer.functions.registry import all_functions

    all_functions()
    if sys.platform == "win32" and not xlwings.has_pywin32:
        sys.exit("xlwings cannot import pywin32")
    packages = sorted({name.partition(".")[0] for name in sys.modules})
    print(json.dumps({"version": __version__, "path": sys.path, "packages": packages}))


if __name__ == "__main__":
    # A second argument only counts the add-in's starts.
    main(sys.argv[1] if len(sys.argv) > 1 else CHECK)
