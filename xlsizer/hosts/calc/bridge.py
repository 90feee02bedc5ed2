"""Carries a call from Calc to the xlsizer engine, and the answer back.

A copy of this file runs in LibreOffice's own Python, which may be old and has none of our
packages: it uses the standard library and UNO alone.

Each message is a line of JSON, in which an error value is {"error": "#NUM!"}.
"""

from __future__ import annotations

import contextlib
import json
import os
import struct
import subprocess
import time
from functools import lru_cache
from pathlib import Path
from typing import Any

GREETING = b"xlsizer calc engine 1\n"
"""The engine's first line. Its number changes with the form of the messages."""
SETTINGS = "xlsizer/engine.json"
LOG = "xlsizer/engine.log"
MAX_RANGE_CELLS = 2_000_000
EXPLAINERS = {"ERROR_REASON": 0, "ERROR_REASON_IN": 1}
"""The functions that repeat a call to say why it fails, with the place of its name."""

_ERROR_NUMBERS = {
    "#NUM!": 503,
    "#VALUE!": 519,
    "#NULL!": 521,
    "#REF!": 524,
    "#NAME?": 525,
    "#DIV/0!": 532,
    "#N/A": 32767,
}
_ERROR_CODES = {number: code for code, number in _ERROR_NUMBERS.items()}
_SPREADSHEET = "com.sun.star.sheet.SpreadsheetDocument"
_NOT_A_RANGE = (float, int, str, tuple)
_QUIET_NAN = 0x7FF8 << 48
_LOGICAL_FORMAT = 1024
_FORMULA_CELLS = 16
_WHOLE_COLUMN_ROWS = 1_048_576
_CREATE_NO_WINDOW = 0x08000000
_RETRY_AFTER_S = 5.0
_PAUSE_S = 0.1


class Failure(Exception):
    """A call that cannot reach the engine, with the reason for the user."""


def launch_options(settings: dict[str, Any]) -> dict[str, Any]:
    """How to start the engine so that nothing of LibreOffice's Python or folder reaches it."""
    environment = {
        name: value
        for name, value in os.environ.items()
        if not name.upper().startswith(("PYTHON", "__PYVENV", "LD_LIBRARY", "DYLD_"))
    }
    environment.update(settings["environment"])
    command = [settings["python"], "-E", "-P", "-m", "xlsizer.hosts.calc.engine"]
    if Path("/.flatpak-info").exists():
        command = ["flatpak-spawn", "--host", "--watch-bus", *command]
    return {
        "args": command,
        "env": environment,
        "cwd": Path(settings["python"]).anchor,
        "creationflags": _CREATE_NO_WINDOW if os.name == "nt" else 0,
    }


class Engine:
    """The child process. It ends when its input closes, as it does when LibreOffice ends."""

    def __init__(self, user_folder: Path) -> None:
        self._user_folder = user_folder
        self._process: Any = None
        self._retry_at = 0.0
        self._why_not = ""

    def ask(self, request: dict[str, Any]) -> Any:
        line = json.dumps(request).encode("ascii") + b"\n"
        for _attempt in range(2):
            if self._process is None:
                self._start()
            with contextlib.suppress(OSError, ValueError):
                self._process.stdin.write(line)
                self._process.stdin.flush()
                return json.loads(self._process.stdout.readline())
            self.stop()
        raise Failure(f"The xlsizer engine stopped during the call; see {self._user_folder / LOG}.")

    def stop(self) -> None:
        process, self._process = self._process, None
        if process is not None:
            process.kill()
            for pipe in (process.stdin, process.stdout):
                with contextlib.suppress(OSError):
                    pipe.close()
            process.wait()

    def _start(self) -> None:
        # Or a broken installation would be started again for every cell.
        if time.monotonic() < self._retry_at:
            raise Failure(self._why_not)
        try:
            self._launch()
        except (OSError, ValueError, KeyError, Failure) as error:
            self.stop()
            self._retry_at = time.monotonic() + _RETRY_AFTER_S
            self._why_not = f'The xlsizer engine does not start ({error}); run "xlsizer doctor".'
            raise Failure(self._why_not) from error

    def _launch(self) -> None:
        settings = json.loads((self._user_folder / SETTINGS).read_bytes())
        log = self._user_folder / LOG
        with log.open("wb") as errors:
            self._process = subprocess.Popen(
                stdin=subprocess.PIPE,
                stdout=subprocess.PIPE,
                stderr=errors,
                **launch_options(settings),
            )
        # Whatever Python prints as it starts comes before the greeting.
        for line in self._process.stdout:
            if line.endswith(GREETING):
                return
            if GREETING.rpartition(b" ")[0] in line:
                raise Failure("it is of another version")
        said = log.read_text(encoding="utf-8", errors="replace").strip()
        raise Failure(said.rpartition("\n")[2] or "it ended at once")


def _error(number: int) -> dict[str, str]:
    return {"error": _ERROR_CODES.get(number & 0xFFFF, "#VALUE!")}


def from_calc(value: Any) -> Any:
    """A value or array that Calc has computed. It keeps an error in the low bits of a NaN."""
    if isinstance(value, tuple):
        return [from_calc(item) for item in value]
    if value != value:
        return _error(struct.unpack("<Q", struct.pack("<d", value))[0])
    return float(value) if isinstance(value, int) else value  # Basic narrows whole numbers


def to_calc(value: Any) -> Any:
    if isinstance(value, list):
        return tuple([item if type(item) in (float, str) else to_calc(item) for item in value])
    if isinstance(value, dict):
        number = _ERROR_NUMBERS.get(value["error"], _ERROR_NUMBERS["#VALUE!"])
        return struct.unpack("<d", struct.pack("<Q", _QUIET_NAN | number))[0]
    return value if isinstance(value, str) else float(value)


def _read_range(cells: Any, area: Any, document: Any) -> Any:
    rows, columns = area.EndRow - area.StartRow + 1, area.EndColumn - area.StartColumn + 1
    if rows >= _WHOLE_COLUMN_ROWS:
        cursor = cells.getSpreadsheet().createCursor()
        cursor.gotoEndOfUsedArea(False)
        rows = max(cursor.getRangeAddress().EndRow + 1, 2)
        cells = cells.getCellRangeByPosition(0, 0, columns - 1, rows - 1)
    if rows * columns > MAX_RANGE_CELLS:
        raise Failure(f"A range has more than {MAX_RANGE_CELLS} cells.")

    @lru_cache(maxsize=None)  # noqa: UP033 (functools.cache needs Python 3.9)
    def is_logical(number_format: int) -> bool:
        return bool(document.getNumberFormats().getByKey(number_format).Type & _LOGICAL_FORMAT)

    def read(value: Any, column: int, row: int) -> Any:
        if value is None:
            return _error(cells.getCellByPosition(column, row).getError())
        if value in (0, 1):
            cell = cells.getCellByPosition(column, row)
            return bool(value) if is_logical(cell.getPropertyValue("NumberFormat")) else value
        return value if value == value else from_calc(value)

    grid = [
        [None if value == "" else read(value, column, row) for column, value in enumerate(values)]
        for row, values in enumerate(cells.getDataArray())
    ]
    if rows * columns > 1:
        return grid
    return "" if grid[0][0] is None and cells.getFormulaArray()[0][0] else grid[0][0]


def _holds(document: Any, cells: Any) -> bool:
    """A range does not name its document, but a document refuses to collect another's range."""
    try:
        document.createInstance("com.sun.star.sheet.SheetCellRanges").insertByName("", cells)
    except Exception:
        return False
    return True


def _formulas(document: Any) -> dict[str, Any]:
    """Every formula by sheet, and every defined name. Reading them calculates nothing."""
    sheets, owners = [], [document]
    for sheet in document.getSheets():
        areas = sheet.queryContentCells(_FORMULA_CELLS)
        sheets.append(sorted({t for area in areas for row in area.getFormulaArray() for t in row}))
        owners.append(sheet)
    names = [[name.getName(), name.getContent()] for o in owners for name in o.NamedRanges]
    return {"sheets": sheets, "names": names}


def _listener(interface: str, notify: Any) -> Any:
    import uno  # type: ignore[import-not-found]
    import unohelper  # type: ignore[import-not-found]

    methods = {"modified": notify, "documentEventOccured": notify, "disposing": lambda *_: None}
    return type("Listener", (unohelper.Base, uno.getClass(interface)), methods)()


class _Office:
    """What lasts between calls: the engine, and a count of the times formulas may have changed."""

    def __init__(self) -> None:
        import uno

        context = uno.getComponentContext()
        paths = context.ServiceManager.createInstance("com.sun.star.util.PathSubstitution")
        self._system_path = uno.fileUrlToSystemPath
        self._engine = Engine(Path(self._system_path(paths.getSubstituteVariableValue("user"))))
        self._documents = context.getValueByName(
            "/singletons/com.sun.star.frame.theGlobalEventBroadcaster"
        )
        self._revision = 0
        self._last_call = 0.0
        self._watched: set[str] = set()
        self._called_while_loading: set[str] = set()
        self._documents.addDocumentEventListener(
            _listener("com.sun.star.document.XDocumentEventListener", self._after_loading)
        )

    def _after_loading(self, event: Any) -> None:
        """A document is out of reach while it loads, so its calls are repeated once it is open."""
        if (
            event.EventName in ("OnViewCreated", "OnLoad")
            and self._called_while_loading
            and event.Source.supportsService(_SPREADSHEET)
        ):
            text = str(_formulas(event.Source)).upper()
            if any(f"{function}(" in text for function in self._called_while_loading):
                event.Source.calculateAll()
                self._called_while_loading.clear()

    def _count_change(self, _event: Any) -> None:
        self._revision += 1

    def call(self, function: str, arguments: list[Any]) -> Any:
        if time.monotonic() - self._last_call > _PAUSE_S:
            self._revision += 1
        try:
            return self._ask(function, arguments)
        finally:
            self._last_call = time.monotonic()

    def _ask(self, function: str, arguments: list[Any]) -> Any:
        ranges = [given for given in arguments if not isinstance(given, _NOT_A_RANGE)]
        documents = {
            document.getPropertyValue("RuntimeUID"): document
            for document in self._documents
            if document.supportsService(_SPREADSHEET)
            and (not ranges or _holds(document, ranges[0]))
        }
        if not (ranges and documents):  # without a range, the caller could be any document
            self._called_while_loading.add(function)
        if not documents:
            raise Failure("The workbook was still loading; press Ctrl+Shift+F9.")
        values: list[Any] = []
        areas: list[list[int]] = []
        for given in arguments:
            if isinstance(given, _NOT_A_RANGE):
                values.append(from_calc(given))
                areas.append([])
            else:
                at = given.getRangeAddress()
                values.append(_read_range(given, at, next(iter(documents.values()))))
                areas.append([at.Sheet, at.StartColumn, at.StartRow, at.EndColumn, at.EndRow])
        request = {
            "function": function,
            "values": values,
            "areas": areas,
            "folders": {key: self._folder(document) for key, document in documents.items()},
            "revision": self._revision,
        }
        reply = self._engine.ask(request)
        if "value" not in reply:
            request["formulas"] = {key: _formulas(document) for key, document in documents.items()}
            for key in documents.keys() - self._watched:
                # A macro edits formulas without the pause that a person makes.
                listener = _listener("com.sun.star.util.XModifyListener", self._count_change)
                documents[key].addModifyListener(listener)
                self._watched.add(key)
            reply = self._engine.ask(request)
        return reply["value"]

    def _folder(self, document: Any) -> str:
        address = document.getURL()
        return str(Path(self._system_path(address)).parent) if address.startswith("file:") else ""


_office = lru_cache(maxsize=None)(_Office)


def call(function: str, arguments: tuple[Any, ...]) -> Any:
    """What the Basic wrappers call. None stands for an argument past the last one given."""
    try:
        return to_calc(_office().call(function, [a for a in arguments if a is not None]))
    except Exception as error:
        reason = str(error) if isinstance(error, Failure) else f"The call failed: {error!r}."
        return reason if function in EXPLAINERS else to_calc({"error": "#VALUE!"})


# Keeps these functions out of LibreOffice's list of macros.
g_exportedScripts = ()  # noqa: N816
