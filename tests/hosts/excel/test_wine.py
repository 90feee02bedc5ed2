"""The Windows side for real, but for Excel itself: see under_wine.py."""

import json
import os
import shutil
import subprocess
from pathlib import Path

import pytest

from xlsizer import __version__
from xlsizer.hosts.cases import all_cases

pytestmark = pytest.mark.wine

HERE = Path(__file__).resolve().parent
CACHE = Path(os.environ.get("XDG_CACHE_HOME") or Path.home() / ".cache")
PREPARED = Path(os.environ.get("XLSIZER_WINE_DIR") or CACHE / "xlsizer-wine")
LIFE = (14700 / 2000) ** 3 * 50


def windows_path(path):
    return "Z:" + str(path).replace("/", "\\")


def python_in(folder):
    """The prepared Python at another path, and obeying its flags as an ordinary install does."""
    packages = folder / "Lib" / "site-packages"
    packages.mkdir(parents=True)
    for path in (PREPARED / "cp311").iterdir():
        if path.is_file() and path.suffix != "._pth":
            shutil.copy(path, folder)
    shared = windows_path(PREPARED / "cp311" / "Lib" / "site-packages")
    lines = f"import site; site.addsitedir({shared!a})\n"
    lines += f"import sys; sys.path.append({windows_path(HERE.parents[2])!a})\n"
    (packages / "xlsizer.pth").write_text(lines)
    return folder / "python.exe"


def run_under_wine(python, tmp_path, *arguments):
    environment = os.environ | {
        "WINEPREFIX": str(PREPARED / "prefix"),
        "WINEDEBUG": "-all",
        "WINEDLLOVERRIDES": "mscoree,mshtml=",
        "LC_ALL": "C.UTF-8",
    }
    # Wine sets APPDATA itself, and tests that run side by side must not share it.
    start = (
        "import os, runpy, sys; _, os.environ['APPDATA'], folder, *sys.argv[1:] = sys.argv; "
        "sys.path.append(folder); runpy.run_module('under_wine', run_name='__main__')"
    )
    paths = map(windows_path, [tmp_path / "D'Angelo & Niccolò", HERE])
    done = subprocess.run(
        ["wine", python, "-c", start, *paths, *arguments],
        env=environment,
        input=b"",
        capture_output=True,
        timeout=300,
        check=False,
    )
    assert done.returncode == 0, done.stderr.decode(errors="replace")
    return json.loads(done.stdout.splitlines()[-1])


@pytest.fixture(autouse=True)
def _prepared():
    if not (PREPARED / "ready").is_file():
        stop = pytest.fail if os.environ.get("CI") else pytest.skip
        stop("Wine has no Windows Python: run .ci/wine-setup")


@pytest.fixture
def received(tmp_path):
    """A workbook's folder, whose Python files would end any engine that imported them."""
    folder = tmp_path / "received"
    folder.mkdir()
    for name in ("xlsizer", "xlwings", "json", "sitecustomize"):
        (folder / f"{name}.py").write_text("raise SystemExit('imported from the workbook folder')")
    return windows_path(folder)


# One test for all of this, as each run pays for starting Wine.
def test_the_installed_addin_starts_the_real_server_and_answers_every_case(tmp_path, received):
    python = python_in(tmp_path / "Più R&D l'asse 100%")
    beyond_code_page = windows_path(python_in(tmp_path / "Łukasz 力"))
    seen = run_under_wine(python, tmp_path, received, beyond_code_page)

    assert seen["path"].endswith(r"D'Angelo & Niccolò\Microsoft\Excel\XLSTART\xlsizer.xlam")
    assert [state for state, *_ in seen["diagnosis"]] == ["OK"]
    assert not seen["has_excel"]
    assert seen["defender"] == {}

    launch = f'"{windows_path(python)}" -E -P -m xlsizer.hosts.excel.server $(CLSID) 1'
    assert seen["commands"] == [[launch, 1]]
    assert seen["first"] == pytest.approx(LIFE)
    assert seen["differences"] == {case.name: "" for case in all_cases()}
    assert seen["spill"]

    assert not {"", ".", received} & set(seen["import_path"])
    unwanted = {"pandas", "openpyxl", "formualizer", "pint", "xlwings.pro", "xlwings.server"}
    assert not unwanted & set(seen["modules"])

    assert seen["restarted"]
    assert seen["after_death"] == pytest.approx(LIFE)
    assert "load_n must be greater than 0" in seen["explained"]
    assert f"Engine {__version__}" in seen["about"]
    assert seen["left"] == []

    assert seen["short_name"]["folders"].startswith(r"C:\Users\Niccolò\cataloghi; ")
    assert seen["short_name"]["command"].isascii()
    assert seen["short_name"]["life"] == pytest.approx(LIFE)
