"""Files that users saved with a release. Add to them; never regenerate or edit one."""

import shutil
from pathlib import Path

import pytest

from xlsizer.api import catalog, guides, workbooks

FOLDER = Path(__file__).with_name("format-1")
SAVED = sorted(FOLDER.parent.glob("format-*/*.xlsx"))
STRICT = workbooks.Settings(strict=True)


def kinds(report):
    return {finding.kind for finding in report.findings}


@pytest.mark.parametrize("path", SAVED, ids=lambda path: f"{path.parent.name}-{path.stem}")
def test_a_saved_workbook_opens_whole(path, tmp_path):
    report = workbooks.verify(path, STRICT)
    assert not report.problem
    assert report.cells > 100
    # A release may reword a note or correct a result, and says so; nothing else may differ.
    assert kinds(report) <= {"check-note", "catalog-changed", "reworded", "method-corrected"}

    copy = shutil.copytree(path.parent, tmp_path / "project") / path.name
    workbooks.recalc(copy)
    assert kinds(workbooks.verify(copy, STRICT)) <= {"check-note"}


def test_a_saved_workbook_takes_new_inputs_and_gives_a_report(project):
    path = project / "guide-axis.xlsx"
    before = workbooks.recalc(path)["out_life_km"]
    after = workbooks.recalc(path, {"in_fw": 3})["out_life_km"]
    assert after == pytest.approx(before / 8)  # it was saved with fw = 1.5
    assert workbooks.make_report(path, sheets="Axis").grade in ("OK", "FAIL")


def test_a_saved_workbook_is_swept_and_frozen(project, cli, stored):
    (project / "cases.csv").write_text("in_fw\n1.5\n3\n")
    swept = cli("sweep", "guide-axis.xlsx", "cases.csv", "--only", "out_life_km", cwd=project)
    lives = [float(line.split(",")[1]) for line in swept.stdout.splitlines()[1:]]
    assert lives == pytest.approx([465263, 465263 / 8], rel=1e-5)  # as the file stores it

    assert cli("freeze", "guide-axis.xlsx", "-o", "frozen.xlsx", cwd=project).returncode == 0
    assert "GUIDE_AXIS" not in str(stored(project / "frozen.xlsx", formulas=True))


def test_a_saved_catalogue_reads_as_it_did():
    with catalog.project_folder(FOLDER):
        assert guides.life_km("HSR25CA", 1990) == pytest.approx(50 * 10**3)
        assert catalog.part_data("HGH30CA").figure("c_n") == 38740


def test_a_result_that_was_tampered_with_is_stale_in_an_older_workbook(project, store):
    report = workbooks.verify(store(project / "guide-axis.xlsx", out_life_km=1e6))
    assert {f.kind for f in report.findings if f.label == "out_life_km"} == {"stale"}


@pytest.mark.parametrize("change", [{"in_mass_kg": 500.0}, {"in_part": "GH25CA"}])
def test_an_input_changed_without_recalculating_is_stale_in_an_older_workbook(
    project, store, change
):
    report = workbooks.verify(store(project / "guide-axis.xlsx", **change))
    assert {f.kind for f in report.findings if f.label == "out_life_km"} == {"stale"}
    assert "method-corrected" not in {f.kind for f in report.findings if f.sheet == "Axis"}


def test_after_recalc_no_difference_is_put_down_to_a_release(project, store):
    path = project / "guide-axis.xlsx"
    workbooks.recalc(path)
    report = workbooks.verify(store(path, in_min_static_safety=5.0))
    assert kinds(report) - {"check-note"} == {"stale"}
