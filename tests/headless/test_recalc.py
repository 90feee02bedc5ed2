import io
import re
import subprocess
import sys

import openpyxl
import pytest
from openpyxl.chart import BarChart, Reference
from openpyxl.drawing.image import Image
from openpyxl.worksheet.datavalidation import DataValidation
from PIL import Image as Picture

from xlsizer.catalog.makers import catalog_version
from xlsizer.errors import FileProblem
from xlsizer.headless.findings import Settings
from xlsizer.headless.recalc import recalculate
from xlsizer.headless.verify import verify
from xlsizer.spreadsheet.saving import save_workbook

SHEET = "xl/worksheets/sheet1.xml"


def recalculated(path, *assignments):
    return io.BytesIO(recalculate(path, assignments).data)


def test_set_changes_the_stored_results_in_place(cli, axis, stored):
    run = cli("recalc", axis, "--set", "in_load_n=0,2 kN")
    assert run.returncode == 0, run.stderr
    assert "Axis!B2 (in_load_n) = 200\n" in run.stdout
    assert 'check_life is "FAIL"' in run.stdout
    cells = stored(axis)
    assert (cells["B2"], cells["B4"], cells["B5"]) == (200, pytest.approx(6250), "FAIL")
    assert [finding.kind for finding in verify(axis).findings] == ["check-failed"]


def test_only_the_changed_cells_differ(axis, parts_of):
    before, after = parts_of(axis), parts_of(recalculated(axis, "in_load_n=125"))
    expected = before[SHEET].replace(b"<v>100<", b"<v>125<").replace(b"50000", b"25600")
    assert after == before | {SHEET: expected}
    assert list(after) == list(before)


def test_a_workbook_that_is_up_to_date_is_not_touched(axis):
    result = recalculate(axis, ["in_load_n=100"])
    assert (result.is_changed, result.data) == (False, axis.read_bytes())


def test_charts_images_macros_and_validation_survive(tmp_path, parts_of, repack):
    book, picture, chart = openpyxl.Workbook(), io.BytesIO(), BarChart()
    sheet = book.active
    sheet.append([100, "=LIFE_KM(1000,A1)"])
    sheet["B1"].number_format = "0.0"
    chart.add_data(Reference(sheet, 1, 1, 2, 1))
    sheet.add_chart(chart, "D1")
    Picture.new("RGB", (4, 4)).save(picture, "png")
    sheet.add_image(Image(picture), "D20")
    sheet.add_data_validation(DataValidation("decimal", "0", operator="greaterThan", sqref="A1"))
    book.save(tmp_path / "a.xlsm")
    path = repack(tmp_path / "a.xlsm", {"xl/vbaProject.bin": bytes(range(256))})

    before, after = parts_of(path), parts_of(recalculated(path))
    assert {"xl/charts/chart1.xml", "xl/media/image1.png"} < before.keys()
    assert after == before | {SHEET: after[SHEET]}
    assert after[SHEET] == re.sub(rb"<v ?/>|<v></v>", b"<v>50000</v>", before[SHEET])


SPILLS = {
    "A1": 2,
    "B1": ("=_xlfn.SEQUENCE(A1,2)", 1, "spill=B1:C2"), "C1": 2, "B2": 3, "C2": 4,
    "D1": ("=SUM(_xlfn.ANCHORARRAY(B1))", 10, "spill=D1"),
    "D2": ("=C3", 0),
    "C5": "note",
}  # fmt: skip


@pytest.mark.parametrize(
    ("rows", "area", "changes"),
    [
        (4, "B1:C4", {"B2": 3, "C2": 4, "B3": 5, "C3": 6, "B4": 7, "C4": 8, "D1": 36, "D2": 6}),
        (1, "B1:C1", {"D1": 3, "D2": 0}),
    ],
)
def test_a_spill_grows_and_shrinks(make, stored, parts_of, rows, area, changes):
    new = recalculated(make(SPILLS), f"Axis!A1={rows}")
    assert stored(new) == {"A1": rows, "B1": 1, "C1": 2, "C5": "note"} | changes
    assert f'<c r="B1" cm="1"><f t="array" ref="{area}">'.encode() in parts_of(new)[SHEET]
    assert verify(new.getvalue(), Settings(strict=True)).passed


def test_a_spill_never_overwrites_a_cell_and_comes_back(make, stored):
    blocked = recalculated(make(SPILLS), "Axis!A1=5")
    assert (stored(blocked)["B1"], stored(blocked)["C5"]) == ("#VALUE!", "note")
    assert "B2" not in stored(blocked)
    assert stored(recalculated(blocked.getvalue(), "Axis!A1=2")) == stored(make(SPILLS))


@pytest.mark.parametrize("formula", ["=MY_MACRO(1)+A1", '=INDIRECT("A"&1)', "=TODAY()+load"])
def test_what_cannot_be_evaluated_is_kept_and_left_for_excel(make, stored, parts_of, formula):
    cells = {"A1": 1, "B1": (formula, 77), "C1": ("=B1+A1", 99), "D1": ("=A1*2", 2)}
    result = recalculate(make(cells, names={"load": "A1"}), ["load=5"])
    new = io.BytesIO(result.data)
    assert stored(new) == {"A1": 5, "B1": 77, "C1": 99, "D1": 10}
    assert result.left_stale == [("Axis", 1, 2), ("Axis", 1, 3)]
    assert b'<calcPr fullCalcOnLoad="1"/>' in parts_of(new)["xl/workbook.xml"]


def test_the_catalogue_version_is_brought_up_to_date(make, parts_of):
    new = recalculated(make({"A1": "=1"}, version="old"))
    assert f">{catalog_version()}<".encode() in parts_of(new)["docProps/custom.xml"]


def test_a_file_that_is_open_in_excel_is_left_alone(cli, axis):
    before = axis.read_bytes()
    axis.with_name("~$axis.xlsx").touch()
    run = cli("recalc", axis, "--set", "in_load_n=5")
    assert (run.returncode, axis.read_bytes()) == (2, before)
    assert "is open in Excel: close it" in run.stderr
    assert cli("recalc", axis, "--set", "in_load_n=5", "-o", axis.with_stem("b")).returncode == 0
    assert axis.read_bytes() == before != axis.with_stem("b").read_bytes()


def test_a_file_that_is_open_in_calc_or_read_only_is_left_alone(axis):
    lock = axis.with_name(".~lock.axis.xlsx#")
    lock.touch()
    with pytest.raises(FileProblem, match="open in LibreOffice"):
        save_workbook(axis, b"new")
    lock.unlink()
    axis.chmod(0o444)
    with pytest.raises(FileProblem, match="read-only"):
        save_workbook(axis, b"new")


# Forks a run of `recalc` for each step of its writing, and kills that run just there.
KILLER = """
import io, os, pathlib, signal, sys
from xlsizer.cli.commands import recalc
from xlsizer.headless import output, verify
from xlsizer.spreadsheet import saving
from xlsizer.headless.recalc import recalculate

path = pathlib.Path(sys.argv[1])
old, new = path.read_bytes(), recalculate(path, ["in_load_n=200"]).data
for moment in range(1000):
    path.write_bytes(old)
    if not (child := os.fork()):
        calls = iter(range(1000))
        def watch(frame, event, function):
            function = function if event.startswith("c_") else None
            is_write = isinstance(getattr(function, "__self__", None), io.BufferedWriter)
            if is_write or function in (os.fsync, os.chmod, os.replace, os.rename, os.unlink):
                if next(calls) == moment:
                    os.kill(os.getpid(), signal.SIGKILL)
        sys.stdout = io.StringIO()
        sys.setprofile(watch)
        recalc.run(path, None, ["in_load_n=200"])
        os._exit(0)
    status = os.waitpid(child, 0)[1]
    print({old: "old", new: "new"}.get(path.read_bytes(), "broken"), flush=True)
    if not os.WIFSIGNALED(status):
        break
"""


@pytest.mark.skipif(sys.platform != "linux", reason="needs fork")
def test_a_kill_at_any_moment_leaves_the_old_file_or_the_new(axis):
    run = subprocess.run([sys.executable, "-c", KILLER, axis], capture_output=True, text=True)
    assert re.fullmatch(r"(old\n){8,}(new\n){2,}", run.stdout), run.stdout + run.stderr
    assert [path.name for path in axis.parent.glob("*.xls*") if path.name[0] != "."] == [axis.name]
