"""Checking an add-in and what it starts, without Excel."""

import json
import subprocess
import sys
from collections.abc import Iterator
from pathlib import Path

from xlsizer.errors import FileProblem
from xlsizer.hosts.excel.addin import Build, read_build
from xlsizer.hosts.excel.server import CHECK, PYTHON_ARGUMENTS
from xlsizer.hosts.excel.xlwings_files import dll_names
from xlsizer.hosts.findings import Finding, any_problem, problem

REINSTALL = "Close Excel and run `xlsizer install excel`."
_INSTALL_AFRESH = "Install xlsizer again, with uv's --reinstall or pip's --force-reinstall."

# As long as the xlwings DLL waits.
_START_LIMIT_S = 60
_MAC_EXCEL = Path("/Applications/Microsoft Excel.app")


def has_windows_excel() -> bool:
    if sys.platform == "win32":
        import winreg

        try:
            return bool(winreg.QueryValue(winreg.HKEY_CLASSES_ROOT, r"Excel.Application\CLSID"))
        except OSError:
            pass
    return False


def has_mac_excel() -> bool:
    return _MAC_EXCEL.exists()


def examine_addin(path: Path) -> list[Finding]:
    """The problems of an add-in, or one finding that it has none."""
    if not path.exists():
        return [problem(f"The add-in is missing: there is no {path}.", REINSTALL)]
    try:
        build = read_build(path)
    except FileProblem as error:
        return [problem(str(error), REINSTALL)]
    findings = [*_versions(build, Build()), *_dlls(build), *_interpreter(build)]
    if not any_problem(findings):
        findings.append(Finding("OK", f"{path} is up to date, and its engine starts."))
    return findings


def _versions(build: Build, current: Build) -> Iterator[Finding]:
    if build.version != current.version:
        text = f"The add-in was built for xlsizer {build.version}, and this is {current.version}."
        yield problem(text, REINSTALL)
    elif build.fingerprint != current.fingerprint:
        text = "The add-in was built from other functions or templates than this xlsizer has."
        yield problem(text, REINSTALL)
    if build.xlwings != current.xlwings:
        text = f"The add-in was built for xlwings {build.xlwings}, and this is {current.xlwings}."
        yield problem(text, REINSTALL)


def _dlls(build: Build) -> Iterator[Finding]:
    names = dll_names(build.xlwings)
    if missing := [name for name in names if not Path(build.dll_folder, name).is_file()]:
        yield problem(
            f"The xlwings DLL is missing: {build.dll_folder} has no {' or '.join(missing)}.",
            f"Only its Windows package has them. {_INSTALL_AFRESH} {REINSTALL}",
        )


def _interpreter(build: Build) -> Iterator[Finding]:
    if not Path(build.interpreter).is_file():
        yield problem(f"The add-in's Python has moved: there is no {build.interpreter}.", REINSTALL)
        return
    if not _fits_code_page(build.interpreter):
        yield problem(
            f"xlwings cannot start {build.interpreter}: the path has letters that this Windows' "
            "code page lacks, and no short name.",
            f"Install xlsizer in a folder with a plain name, such as C:\\xlsizer. {REINSTALL}",
        )
    if Path(build.interpreter).parent != Path(sys.executable).parent:
        yield Finding("NOTE", f"The add-in runs {build.interpreter}, which is not this Python.")
    yield from _engine(build)


def _fits_code_page(path: str) -> bool:
    if sys.platform == "win32":
        import win32api

        names = (path, win32api.GetShortPathName(path))
        return any(name.encode("mbcs", "replace").decode("mbcs") == name for name in names)
    return True


def _engine(build: Build) -> Iterator[Finding]:
    remedy = f"The add-in ignores PYTHONPATH. {_INSTALL_AFRESH} {REINSTALL}"
    try:
        done = subprocess.run(
            [build.interpreter, *PYTHON_ARGUMENTS, CHECK],
            stdin=subprocess.DEVNULL,
            capture_output=True,
            text=True,
            errors="replace",
            timeout=_START_LIMIT_S,
            check=True,
        )
        version = json.loads(done.stdout.strip().rpartition("\n")[2])["version"]
    except subprocess.CalledProcessError as error:
        cause = error.stderr.strip().rpartition("\n")[2] or f"exit status {error.returncode}"
        yield problem(f"The engine does not start: {cause}", remedy)
    except (OSError, ValueError, subprocess.TimeoutExpired) as error:
        yield problem(f"The engine does not start: {error}", remedy)
    else:
        if version != build.version:
            yield problem(f"The add-in is {build.version}, but its engine is {version}.", REINSTALL)
