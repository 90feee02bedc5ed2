"""Real Calc as the second opinion: on common formulas, and on the files that we write."""

import re
import subprocess
from pathlib import Path

import pytest
from messy_tables import messy_cells

from xlsizer.headless.findings import Settings
from xlsizer.headless.freeze import freeze
from xlsizer.headless.recalc import recalculate
from xlsizer.headless.verify import verify
from xlsizer.resources import data_dir

pytestmark = pytest.mark.libreoffice

# One formula a line, on the cells below; ^ marks an array formula. Those on which Calc's rules
# are not Excel's, such as TRUE counting as 1 in a range, are in test_excel_rules.py.
FORMULAS = [
    *filter(None, Path(__file__).with_name("common_formulas.txt").read_text("utf-8").splitlines())
]
DATA = [
    [10, "apple", 1.5, 5, "GH25CA", 50, 100],
    [20, "Banana", 2.5, "5", "gh30ca", 40, 200],
    [30, "cherry", None, True, "GH*", 30, 300],
    [40, "date", -4.5, None, "ÄÖ é", 20, 400],
    [50, "Elder", 0, "abc", "a?c", 10, 500],
    [None, None, None, '=""', "=1/0", None, None],
]
MESSY = messy_cells(seed=1, tables=30)
REFERENCE = re.compile(r"(?<![\w!\"$])([A-H]\d+(:[A-H]\d+)?|[A-H]:[A-H])(?![\w(\"])")
NEWER = re.compile(
    r"\b(\w+\.(?:S\.\w+|[SP]|DIST|INV|MATH)|CONCAT|TEXTJOIN|IFS|SWITCH|M\w\wIFS|IFNA|XOR|COT|GAMMA"
    r"|DAYS|UNICHAR|UNICODE)\("
)


def common_formulas():
    cells = {}
    for row, formula in enumerate(FORMULAS, 1):
        text = NEWER.sub(r"_xlfn.\1(", REFERENCE.sub(r"Data!\1", formula.removeprefix("^")))
        cells[f"A{row}"] = (f"={text}", None, f't="array" ref="A{row}"' * (formula[0] == "^"))
    for row, values in enumerate(DATA, 1):
        pairs = zip("ABCDEFG", values, strict=True)
        cells |= {f"Data!{column}{row}": value for column, value in pairs if value is not None}
    return cells


@pytest.fixture(scope="module")
def saved(make, tmp_path_factory):
    """The folder of the workbooks that Calc has opened and saved again, in one run."""
    folder = tmp_path_factory.mktemp("calc")
    make(common_formulas(), folder / "formulas.xlsx")
    make(MESSY, folder / "messy.xlsx")
    cells = {
        "A1": 100, "A2": 200, "A3": "x",
        "B1": ("=[1]!LIFE_KM(1000,A1:A2)", 1, "spill=B1"),
        "C1": ('=A3&" "&SUM(A1:A2)', "old"),
        "D1": ("=B1>30000", True),
    }  # fmt: skip
    ours = recalculate(make(cells), ["Axis!A1=125", "Axis!A3==<è&>"]).data
    (folder / "frozen.xlsx").write_bytes(freeze(ours).data)
    bare = cells | {"B1": ("=A1:A2*2", 1, "spill=B1")}
    (folder / "spill.xlsx").write_bytes(recalculate(make(bare), ["Axis!A1=125"]).data)
    (folder / "recalculated.xlsx").write_bytes(ours)
    template = data_dir("workbooks") / "br.xlsx"
    (folder / "template.xlsx").write_bytes(template.read_bytes())
    (folder / "frozen template.xlsx").write_bytes(freeze(template).data)
    profile = f"-env:UserInstallation={(folder / 'profile').as_uri()}"
    options = ["--headless", "--convert-to", "xlsx", "--outdir", folder / "saved"]
    command = ["soffice", profile, *options, *folder.glob("*.xlsx")]
    subprocess.run(command, check=True, capture_output=True, timeout=300)
    return folder / "saved"


def test_common_formulas_give_what_calc_gives(saved):
    report = verify(saved / "formulas.xlsx", Settings(strict=True))
    others = [f for f in report.findings if f.kind != "error"]
    assert [(FORMULAS[int(f.cell[1:]) - 1], f.reason) for f in others] == []
    assert report.verified > len(FORMULAS) > 500


def test_lookups_and_conditional_sums_over_messy_tables_give_what_calc_gives(saved):
    report = verify(saved / "messy.xlsx", Settings(strict=True))
    assert [(MESSY[f.cell], f.reason) for f in report.findings if f.kind != "error"] == []
    assert report.verified > 1000
    assert len(report.findings) < 300  # most look-ups find something


def test_calc_opens_what_recalc_and_freeze_write(saved, stored):
    inputs = {"A1": 125, "A2": 200, "A3": "=<è&>", "C1": "=<è&> 325"}
    assert stored(saved / "recalculated.xlsx").items() >= inputs.items()
    assert stored(saved / "frozen.xlsx") == inputs | {"B1": 25600, "B2": 6250, "D1": False}
    assert stored(saved / "spill.xlsx").items() >= {"B1": 250, "B2": 400}.items()
    assert verify(saved / "spill.xlsx", Settings(strict=True)).passed


def test_a_frozen_template_needs_no_add_in(saved):
    report = verify(saved / "frozen template.xlsx")
    assert (report.passed, report.verified) == (True, report.cells)
    assert report.cells > 100


def test_a_template_saved_by_calc_without_the_add_in_is_mended_by_recalc(saved):
    assert verify(recalculate(saved / "template.xlsx").data, Settings(strict=True)).passed
