"""What the add-in can ask of the engine. Each answer reaches VBA as an array."""

from collections.abc import Callable
from typing import Any

from xlsizer import __version__
from xlsizer.catalog.locations import locations
from xlsizer.catalog.makers import catalog_version
from xlsizer.hosts.excel.explain import explanation
from xlsizer.hosts.excel.protocol import Request, to_com
from xlsizer.resources import data_dir


def call(*request: object) -> list[object]:
    return to_com(Request.read(request).answer())


def explain(row: int, column: int, *requests: tuple[object, ...]) -> list[object]:
    """`requests` are as they were sent to `call`, its name included."""
    return [explanation((Request.read(sent[1:]) for sent in requests), row, column)]


def template(path_in_workbooks: str) -> list[object]:
    """The file of a template, and what is wrong with it or ""."""
    path = data_dir("workbooks") / path_in_workbooks
    problem = f"{path} is missing: install xlsizer again, then run `xlsizer install excel`."
    return [str(path), "" if path.is_file() else problem]


def catalog_folders() -> list[object]:
    """Where own catalogues are sought, whatever the workbook."""
    return ["; ".join(str(location.path) for location in locations())]


def about(addin_version: str) -> list[object]:
    lines = [f"Engine {__version__}, catalogues {catalog_version()}"]
    if addin_version != __version__:
        lines.append("The versions differ: close Excel and run `xlsizer install excel`.")
    lines += ["", "Results support an engineer's judgement and do not replace it."]
    return ["\n".join(lines)]


ENTRIES: dict[str, Callable[..., Any]] = {
    entry.__name__: entry for entry in (call, explain, template, catalog_folders, about)
}
