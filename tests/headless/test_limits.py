"""What is written must open; a machine's limits give a message and lose nothing."""

import os
import signal
import subprocess
import sys
from pathlib import Path

import pytest

from xlsizer.errors import FileProblem
from xlsizer.headless.freeze import freeze
from xlsizer.headless.recalc import recalculate, recalculate_file
from xlsizer.headless.verify import verify
from xlsizer.spreadsheet.engine import interruption
from xlsizer.spreadsheet.engine.calculation import Calculation
from xlsizer.spreadsheet.rules.corrections import CORRECTIONS
from xlsizer.spreadsheet.xlsx import patch
from xlsizer.spreadsheet.xlsx.reader import read_workbook

on_linux = pytest.mark.skipif(sys.platform != "linux", reason="uses Linux' limits and devices")


def test_a_copy_that_would_not_open_is_not_written(axis, monkeypatch):
    monkeypatch.setattr(patch, "_type_and_text", lambda _: ("", "nan"))
    before = axis.read_bytes()
    with pytest.raises(FileProblem, match="would not open"):
        recalculate_file(axis, ["in_load_n=200"], None)
    with pytest.raises(FileProblem, match="would not open"):
        freeze(axis)
    assert axis.read_bytes() == before


def test_a_result_that_is_not_finite_is_stored_as_an_error(make):
    data = recalculate(make({"A1": "=FV(-3,0.5,1)", "A2": "=SUMSQ(1E200)"})).data
    assert [value.code for value in read_workbook(data).stored.values()] == ["#NUM!"] * 2


def test_precision_as_displayed_leaves_what_an_input_reaches_to_excel(make, parts_of, tmp_path):
    cells = {"A1": 1, "B1": ("=A1/3", 0.33), "C1": ("=B1*3", 0.99), "D1": ("=2/3", 0.67)}
    path = make(cells, tmp_path / "shown.xlsx", calc='<calcPr fullPrecision="0"/>')
    result = recalculate_file(path, ["Axis!A1=2"], None)
    assert result.left_stale == [("Axis", 1, 2), ("Axis", 1, 3)]
    assert list(read_workbook(path).stored.values()) == [2, 0.33, 0.99, 0.67]
    assert b'fullCalcOnLoad="1"' in parts_of(path)["xl/workbook.xml"]


def test_a_sheet_entry_without_a_part_is_skipped(make, repack):
    entry = b'<sheet name="Module1" sheetId="9" state="veryHidden" r:id=""/></sheets>'
    change = {"xl/workbook.xml": lambda xml: xml.replace(b"</sheets>", entry)}
    assert verify(repack(make({"A1": ("=1+1", 2)}), change)).verified == 1


def test_ctrl_c_in_a_callback_stops_the_calculation(make, monkeypatch):
    monkeypatch.setitem(CORRECTIONS, "UPPER", lambda _: signal.raise_signal(signal.SIGINT))
    old = signal.signal(signal.SIGINT, signal.default_int_handler)
    try:
        with pytest.raises(KeyboardInterrupt):
            Calculation(read_workbook(make({"A1": '=UPPER("a")'})))
    finally:
        signal.signal(signal.SIGINT, old)


def test_a_lack_of_memory_is_named(axis, monkeypatch):
    monkeypatch.setattr(interruption, "_BYTES_PER_CELL", 2**55)
    assert "not enough memory" in verify(axis).problem


@pytest.mark.parametrize("option", [("report", "-o"), ("verify", "--junit")])
def test_a_read_only_file_is_not_replaced(axis, cli, option):
    target = axis.with_name("kept.html")
    target.write_text("kept")
    target.chmod(0o444)
    done = cli(option[0], axis, option[1], target)
    assert (done.returncode, target.read_text()) == (2, "kept")
    assert "read-only" in done.stderr


@on_linux
def test_output_to_a_full_disk_gives_one_line(axis):
    with Path("/dev/full").open("w") as full:
        command = [sys.executable, "-m", "xlsizer", "show", axis]
        done = subprocess.run(command, stdout=full, stderr=subprocess.PIPE, text=True, check=False)
    assert (done.returncode, done.stderr.count("\n")) == (2, 1)
    assert os.strerror(28) in done.stderr


@on_linux
def test_a_sweep_that_finds_no_room_for_its_workbook_gives_one_line(axis, cli):
    import resource

    cases, target = axis.with_name("cases.csv"), axis.with_name("results.xlsx")
    cases.write_text("in_load_n\n" + "100\n" * 300)
    done = cli(
        *("sweep", axis, cases, "-o", target),
        preexec_fn=lambda: resource.setrlimit(resource.RLIMIT_FSIZE, (500, 500)),
        env={"PYTHONDONTWRITEBYTECODE": "1"},
    )
    assert (done.returncode, done.stderr.count("\n"), target.exists()) == (2, 1, False)
