"""The own catalogues of the calling workbook, read once and again when a file changes."""

import os
import time
from collections.abc import Iterable
from pathlib import Path
from typing import NamedTuple

from xlsizer.catalog.locations import PATHS_VARIABLE, Location, current_scope, locations
from xlsizer.catalog.own.clashes import OwnCatalogs, combine
from xlsizer.catalog.own.findings import Contents, Finding
from xlsizer.tabular.grid import UnreadableFile
from xlsizer.words import join, msg, verbatim

SUFFIXES = (".csv", ".tsv", ".xlsx", ".xlsm")
RECHECK_S = 1.0

# These are picked up so that they are reported, and not passed over in silence.
_UNREADABLE_SUFFIXES = (".xls", ".xlsb", ".ods")
# FAT and some network drives keep times to 2 s, so a younger file can change and not show it.
_TIME_STEP_S = 2.0
_REMEMBERED = 256


class _View(NamedTuple):
    good_until: float
    contents: dict[Path, Contents]
    catalogs: OwnCatalogs


_views: dict[str | None, _View] = {}
_files: dict[Path, tuple[tuple[int, ...], Contents]] = {}


def own_catalogs() -> OwnCatalogs:
    """Looks at the disk at most once in `RECHECK_S`, so it is cheap enough for every call."""
    scope = current_scope()
    view = _views.get(scope)
    if view is None or time.monotonic() > view.good_until:
        contents = read_all(catalog_files(locations()))
        catalogs = view.catalogs if view and view.contents == contents else combine(contents)
        if len(_views) >= _REMEMBERED:
            refresh()
        view = _views[scope] = _View(time.monotonic() + RECHECK_S, contents, catalogs)
    return view.catalogs


def refresh() -> None:
    """Read everything again at the next call, for a script that has just written a catalogue."""
    _views.clear()
    _files.clear()


def files_in(location: Location) -> list[Path]:
    """A place that should hold catalogues and cannot be listed is given itself, to be reported."""
    try:
        names = sorted(path.name for path in location.path.iterdir())
    except (FileNotFoundError, NotADirectoryError):
        return [location.path] if location.origin == "environment" else []
    except OSError:
        return [location.path] if os.path.lexists(location.path) else []
    return [
        location.path / name
        for name in names
        if name.lower().endswith(SUFFIXES + _UNREADABLE_SUFFIXES)
        and not name.startswith((".", "~$"))
    ]


def catalog_files(places: Iterable[Location]) -> list[Path]:
    return [path for place in places for path in files_in(place)]


def read_all(paths: Iterable[Path]) -> dict[Path, Contents]:
    """A file that is reached in two ways is read once."""
    distinct: dict[str, Path] = {}
    for path in paths:
        distinct.setdefault(os.path.normcase(os.path.realpath(path)), path)
    return {path: _contents(path) for path in distinct.values()}


def _unreadable(path: Path, reason: str) -> Contents:
    return Contents(problems=(Finding((path,), path.name or str(path), reason),), unreadable=True)


def _contents(path: Path) -> Contents:
    from xlsizer.catalog.own.reader import read_catalog

    try:
        status = path.stat()
    except OSError as error:
        why = msg("{path} cannot be opened ({error}).", path=str(path), error=error.strerror)
        if str(path) in os.environ.get(PATHS_VARIABLE, ""):
            why = join(" ", (why, msg("{variable} names it.", variable=PATHS_VARIABLE)))
        return _unreadable(path, why)
    stamp = (status.st_mtime_ns, status.st_ctime_ns, status.st_size, status.st_ino)
    if (known := _files.get(path)) and known[0] == stamp:
        return known[1]
    if path.suffix.lower() in _UNREADABLE_SUFFIXES:
        return _unreadable(path, msg("this format is not read; save it as .xlsx or CSV."))
    if not path.is_file():
        return _unreadable(path, msg("it is not a file, or a folder that can be listed."))
    settled = abs(time.time() - status.st_mtime) > _TIME_STEP_S
    try:
        contents = read_catalog(path)
    except UnreadableFile as error:
        contents = _unreadable(path, verbatim("{why}.", why=error.why))
        # Another program's lock ends without changing the file.
        settled &= not isinstance(getattr(error.__cause__, "__cause__", None), OSError)
    if settled:
        _files[path] = stamp, contents
    return contents
