"""Examining everything that a formula depends on, from the spreadsheet down to the catalogues."""

import sys
from collections.abc import Iterator
from pathlib import Path

from xlsizer.catalog.locations import project_folder
from xlsizer.catalog.own.store import own_catalogs
from xlsizer.hosts.calc import setup as calc
from xlsizer.hosts.excel import defender, diagnosis, self_test, setup
from xlsizer.hosts.excel.addin import read_build
from xlsizer.hosts.findings import Finding, State, any_problem, problem


def examine(
    addin: Path | None = None, profile: Path | None = None
) -> Iterator[tuple[str, Finding]]:
    """Each finding with its topic, as it is made. The arguments replace the usual places."""
    has_calc = profile is not None or calc.is_installed()
    path = addin or setup.installed_path()
    has_addin = addin is not None or (path is not None and path.exists())
    for finding in _excel(path, has_addin, has_calc):
        yield "Excel", finding
    for finding in _calc(profile, has_calc, needed=not has_addin and not _has_excel()):
        yield "Calc", finding
    for finding in _catalogues():
        yield "Catalogues", finding


def _has_excel() -> bool:
    return diagnosis.has_windows_excel() or diagnosis.has_mac_excel()


def _excel(path: Path | None, has_addin: bool, has_calc: bool) -> Iterator[Finding]:
    # Somebody who works in Calc has no need of the add-in.
    state: State = "NOTE" if has_calc else "PROBLEM"
    if diagnosis.has_mac_excel():
        text = "Excel for Mac cannot run xlwings functions; it shows only stored results."
        yield Finding(state, text, setup.ALTERNATIVES)
    elif path is None:
        yield Finding("NOTE", setup.NO_EXCEL_FUNCTIONS)
    elif not has_addin and not diagnosis.has_windows_excel():
        yield Finding("NOTE", "Excel is not installed.")
    elif not has_addin:
        yield Finding(state, f"The add-in is missing: there is no {path}.", diagnosis.REINSTALL)
        yield from defender.obstacles(path, sys.executable, [])
    if path is None or not has_addin:
        return

    findings = diagnosis.examine_addin(path)
    yield from findings
    tested: list[Finding] = []
    if any_problem(findings):
        yield Finding("NOTE", "The self-test waits until the problems above are mended.")
    elif diagnosis.has_windows_excel():
        yield from (tested := self_test.run(path))
    else:
        yield Finding("NOTE", "The self-test did not run: Excel for Windows is not installed.")
    python = read_build(path).interpreter if tested else sys.executable
    yield from defender.obstacles(path, python, tested)


def _calc(profile: Path | None, has_calc: bool, needed: bool) -> Iterator[Finding]:
    if not has_calc:
        text = "The functions are not installed in LibreOffice Calc."
        yield Finding("PROBLEM" if needed else "NOTE", text, "Run `xlsizer install calc`.")
    elif found := calc.problems(profile):
        yield from (problem(*pair) for pair in found)
    else:
        yield Finding("OK", "The functions are installed in LibreOffice Calc.")


def _catalogues() -> Iterator[Finding]:
    with project_folder(Path.cwd()):
        own = own_catalogs()
    for fault in own.problems:
        yield problem(str(fault), "Mend the file; `xlsizer catalog check FILE` tests it.")
    if not own.problems:
        yield Finding("OK", f"Own catalogue files: {len(own.files)}. Blocks: {len(own.blocks)}.")
