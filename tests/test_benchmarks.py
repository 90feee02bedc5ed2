"""The benchmarks run and compare answers. No time is judged here."""

import runpy
import subprocess
import sys
from pathlib import Path

import pytest

ROOT = Path(__file__).parents[1]
MEASURE = runpy.run_path(str(ROOT / "benchmarks/measure.py"))


def test_a_quick_run_prints_the_named_rows_and_the_machine():
    command = [sys.executable, "-m", "benchmarks", "--quick", "call", "select"]
    run = subprocess.run(command, cwd=ROOT, capture_output=True, text=True)
    assert run.returncode == 0, run.stderr
    _header, _rule, *rows, _, machine = run.stdout.splitlines()
    assert [row.split("`")[1] for row in rows] == ["LIFE_KM", "SELECT_GUIDE", "SELECT_GUIDE"]
    assert "numpy" in machine


@pytest.mark.parametrize("theirs", [[1.00001, "OK"], [1.0, "NO"], [1.0], [1.0, "OK", None]])
def test_a_peer_with_other_answers_is_refused(theirs):
    MEASURE["require_same"]([1.0, "OK"], [1 + 1e-12, "OK"], "a peer")
    with pytest.raises(MEASURE["Failure"], match="from a peer"):
        MEASURE["require_same"]([1.0, "OK"], theirs, "a peer")


def test_the_corpus_counts_cells_by_function_and_fails_on_a_wrong_one(make, repack, tmp_path):
    cells = {"A1": ("=SUM(1,2)", 3), "A2": ("=SUM(1,ABS(2))", 4), "A3": ("=NOW()", 5)}
    make(cells, tmp_path / "unsigned.xlsx")
    link = b'<Relationship Id="a" Type="x/extended-properties" Target="app.xml"/></Relationships>'
    signature = {
        "app.xml": b"<Properties><Application>Microsoft Excel</Application></Properties>",
        "_rels/.rels": lambda xml: xml.replace(b"</Relationships>", link),
    }
    repack(make(cells, tmp_path / "excel.xlsx"), signature)
    command = [sys.executable, "-m", "benchmarks.corpus", tmp_path]
    run = subprocess.run(command, cwd=ROOT, capture_output=True, text=True)
    assert run.returncode == 1
    assert run.stdout.splitlines()[2:6] == [
        "| ABS | 0 | 0 | 1 |",
        "| NOW | 0 | 1 | 0 |",
        "| SUM | 1 | 0 | 1 |",
        "| All cells | 1 | 1 | 1 |",
    ]
    assert "1 more left out" in run.stdout
