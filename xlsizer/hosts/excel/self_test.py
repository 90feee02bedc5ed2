"""The test that only Excel can run: the add-in calculating the shared cases in real cells."""

import io
import sys
import time
from collections.abc import Callable, Iterator
from contextlib import suppress
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Any

from openpyxl import Workbook
from openpyxl.packaging.relationship import Relationship
from openpyxl.workbook.external_link.external import (
    ExternalBook,
    ExternalDefinedName,
    ExternalLink,
    ExternalSheetNames,
)

from xlsizer.catalog.locations import PATHS_VARIABLE, PROJECT_FOLDER, USER_VARIABLE
from xlsizer.functions.cells import as_grid
from xlsizer.hosts.case_workbook import SHEET, CaseWorkbook, case_workbook
from xlsizer.hosts.cases import Case, all_cases
from xlsizer.hosts.excel.addin import FILE_NAME
from xlsizer.hosts.excel.entries import catalog_folders
from xlsizer.hosts.excel.protocol import from_com
from xlsizer.hosts.excel.setup import installed_path
from xlsizer.hosts.excel.stored_results import first_departure
from xlsizer.hosts.findings import Finding, problem
from xlsizer.resources import data_dir

_LINKED = Case("linked", "LIFE_KM", (14700.0, 2000.0))
_FAILING = "LIFE_KM-zero-load"
# It has array formulas of several cells, one of them too long for FormulaArray.
_TEMPLATE = "br.xlsx"
_SHOWN = 5
_NO_LINK_UPDATE = 0
# RPC_E_CALL_REJECTED, RPC_E_SERVERCALL_RETRYLATER and VBA_E_IGNORE
_BUSY = {code - 2**32 for code in (0x80010001, 0x8001010A, 0x800AC472)}
_BUSY_LIMIT_S = 120
_REPORT = "Report this output to xlsizer's maintainers, with your version of Excel."
_MACROS = (
    "Open Excel and answer any dialog; in its Trust Center, allow macros from trusted locations "
    "and unsigned add-ins. Then run `xlsizer doctor` again."
)


def start_excel() -> Any:
    """A new Excel, apart from any that the user has open."""
    if sys.platform == "win32":
        from win32com.client import DispatchEx

        return DispatchEx("Excel.Application")
    raise OSError("there is no Excel for Windows here")


def run(addin: Path, start: Callable[[], Any] = start_excel) -> list[Finding]:
    """Test the add-in in Excel, and close Excel again whatever happens."""
    findings: list[Finding] = []
    excel = None
    with TemporaryDirectory(prefix="xlsizer-", ignore_cleanup_errors=True) as folder:
        try:
            excel = start()
            # A dialog of a hidden Excel would wait for ever.
            excel.Visible = True
            excel.DisplayAlerts = False
            for finding in _steps(excel, addin.resolve(), Path(folder)):
                findings.append(finding)
        except Exception as error:  # pywin32's com_error derives from nothing narrower
            findings.append(problem(f"Excel stopped the self-test: {_cause(error)}", _MACROS))
        finally:
            if excel is not None:
                with suppress(Exception):
                    excel.DisplayAlerts = False
                    excel.Quit()
    return findings


def _cause(error: Exception) -> str:
    """Excel's own words, which a com_error keeps in its third argument."""
    match error.args:
        case (_, _, (_, _, str(description), *_), *_):
            return description
    return str(error)


def _when_free(request: Callable[[], Any]) -> Any:
    """Excel turns calls away while the add-in's own timer has it busy."""
    deadline = time.monotonic() + _BUSY_LIMIT_S
    while True:
        try:
            return request()
        except Exception as error:
            if getattr(error, "hresult", None) not in _BUSY or time.monotonic() > deadline:
                raise
            time.sleep(0.1)


def _steps(excel: Any, addin: Path, folder: Path) -> Iterator[Finding]:
    def macro(name: str, *arguments: object) -> Any:
        qualified = "'{}'!{}".format(addin.name.replace("'", "''"), name)
        return _when_free(lambda: excel.Run(qualified, *arguments))

    def opened(name: str, data: bytes) -> Any:
        (folder / name).write_bytes(data)
        book = _when_free(lambda: excel.Workbooks.Open(str(folder / name), _NO_LINK_UPDATE))
        # The add-in's own open event has queued the workbook for when Excel is idle.
        macro("XlsizerAttend")
        _when_free(lambda: excel.CalculateFull())
        return book

    # Excel does not load XLSTART when a program starts it, so the folder is compared instead.
    startup, usual = Path(excel.StartupPath), installed_path()
    if usual and addin == usual.resolve() and startup.resolve() != addin.parent:
        yield problem(
            f"Excel loads add-ins from {startup}, not from {addin.parent}.",
            f'Run `xlsizer uninstall excel`, then `xlsizer install excel --output "{startup}"`.',
        )
    excel.Workbooks.Open(str(addin))

    cases = case_workbook(all_cases())
    sheet = opened("self-test.xlsx", cases.data).Worksheets(SHEET)
    yield _results(cases, sheet, excel.Version, lambda cell: macro("XlsizerExplanation", cell))

    failing = next(placed for placed in cases.placed if placed.case.name == _FAILING)
    told = macro("XlsizerExplanation", sheet.Range(failing.result.coord))
    fault = "" if getattr(failing.case.expected, "reason", "") in told else f"it says: {told}"
    yield _outcome("Explaining a failed cell", fault)
    yield _outcome("Help in the function wizard", macro("XlsizerHelpProblem"))
    yield _same_folders(macro("XlsizerCatalogFolders"))

    linked = opened("self-test-link.xlsx", _linked_workbook()).Worksheets(SHEET)
    fault = _LINKED.difference(from_com(linked.Range("A1").Value2))
    yield _outcome("Repointing a link to an add-in elsewhere", fault)

    template = (data_dir("workbooks") / _TEMPLATE).read_bytes()
    fault = first_departure(template, opened(_TEMPLATE, template))
    yield _outcome(f"Calculating the template {_TEMPLATE}", fault)


def _results(cases: CaseWorkbook, sheet: Any, version: str, why: Callable[[Any], str]) -> Finding:
    rows = as_grid(from_com(sheet.Range(cases.extent.coord).Value2))
    wrong = [(placed, fault) for placed in cases.placed if (fault := placed.difference(rows))]
    if not wrong:
        return Finding(
            "OK", f"Excel {version} gives the engine's answer in {len(cases.placed)} cases."
        )
    lines = [
        f"Excel {version} departs from the engine in {len(wrong)} of {len(cases.placed)} cases."
    ]
    lines += [f"{placed.case.name}: {fault}" for placed, fault in wrong[:_SHOWN]]
    lines.append(f"The add-in says of the first: {why(sheet.Cells(*wrong[0][0].result.top[0]))}")
    return problem("\n".join(lines), f"Do not rely on Excel's results. {_REPORT}")


def _same_folders(in_excel: str) -> Finding:
    (here,) = catalog_folders()
    if in_excel == here:
        return Finding("OK", f"Excel's engine seeks own catalogues in {here}.")
    return problem(
        f"Own catalogues are sought in {here}, but Excel's engine says: {in_excel}",
        f"Set {PATHS_VARIABLE} and {USER_VARIABLE} for your Windows account, not in one terminal. "
        f"Or keep the catalogues in a folder {PROJECT_FOLDER} beside the workbook.",
    )


def _outcome(what: str, fault: str) -> Finding:
    return problem(f"{what} fails: {fault}", _REPORT) if fault else Finding("OK", f"{what} works.")


def _linked_workbook() -> bytes:
    """A workbook as a colleague's Excel saves it, with a call to an add-in that is not here."""
    book = Workbook()
    sheet = book.worksheets[0]
    sheet.title = SHEET
    sheet["A1"] = f"=[1]!{_LINKED.function}({','.join(map(str, _LINKED.args))})"
    names = [ExternalDefinedName(name=_LINKED.function)]
    source = ExternalBook(ExternalSheetNames(["Sheet1"]), names, id="rId1")
    link = ExternalLink(externalBook=source)
    target = rf"file:///C:\xlsizer-self-test\{FILE_NAME}"
    link.file_link = Relationship(
        "rId1", type="externalLinkPath", Target=target, TargetMode="External"
    )
    book._external_links.append(link)  # type: ignore[attr-defined]
    stream = io.BytesIO()
    book.save(stream)
    return stream.getvalue()
