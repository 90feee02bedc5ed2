from pathlib import Path

import openpyxl
import pytest

from xlsizer.api import FileProblem, workbooks
from xlsizer.spreadsheet.xlsx.reader import read_workbook
from xlsizer.templates.model import FORMAT_VERSION

NAMES = sorted(path.name for path in Path(__file__).with_name("format-1").glob("*.xlsx"))


@pytest.mark.parametrize("name", NAMES)
def test_every_saved_workbook_upgrades_with_all_its_inputs(project, name):
    before = (project / name).read_bytes()
    result = workbooks.upgrade(project / name)
    assert (project / name).read_bytes() == before
    old, new = read_workbook(project / name), read_workbook(result.output)
    assert (result.not_carried, result.carried) == ([], len(old.named("in_")))
    assert new.properties["xlsizer.format_version"] == FORMAT_VERSION
    assert new.properties["xlsizer.lang"] == old.properties["xlsizer.lang"]

    # The old sheet, computed today, is the other program that the new one must agree with.
    listed = {change.name for change in result.changed}
    today, upgraded = workbooks.recalc(project / name), workbooks.recalc(result.output)
    for key, value in today.items():
        if isinstance(value, float) and key not in listed:
            assert upgraded[key] == pytest.approx(value), key
    assert not [key for key, value in upgraded.items() if str(value).startswith("FAIL")]


def test_typed_values_tables_and_labels_are_carried(project):
    path = project / "guide-axis.xlsx"
    loads = [["Part", 30, 10, 20, 150, *[0] * 6, "out"], ["Cut", 0, 0, 0, 90, 400, *[0] * 5, "run"]]
    typed = {
        "in_mass_kg": 333,
        "in_orientation": "wall",
        "in_project": "'=1+1",
        "in_revision": "007",
    }
    before = workbooks.recalc(path, typed | {"in_loads": loads})
    new = read_workbook(workbooks.upgrade(path).output)
    values = {name: new.stored[new.names[name].corner] for name in (*typed, "out_life_km")}
    assert (values["in_mass_kg"], values["in_project"], values["in_revision"]) == (
        333,
        "=1+1",
        "007",
    )
    assert values["out_life_km"] == pytest.approx(before["out_life_km"])


def test_what_cannot_be_carried_is_listed_and_no_example_takes_its_place(project, store, cli):
    path = store(project / "guide-axis.xlsx", in_mass_kg="heavy")
    book = openpyxl.load_workbook(path)
    book.create_sheet("Costs")["A1"] = 5
    book.save(path)
    done = cli("upgrade", path, "-o", project.parent / "new.xlsx")
    assert done.returncode == 1
    for said in ("in_mass_kg is left blank", "Sheet Costs: it is your own", "The own catalogues"):
        assert said in done.stdout
    assert workbooks.recalc(project.parent / "new.xlsx")["check_verdict"] == "FAIL"


def test_no_file_is_replaced_unasked(project, axis):
    path = project / "br.xlsx"
    with pytest.raises(FileProblem, match="is kept as it is"):
        workbooks.upgrade(path, path, force=True)
    with pytest.raises(FileProblem, match="exists already"):
        workbooks.upgrade(path, project / "isb.xlsx")
    with pytest.raises(FileProblem, match="not made from a template"):
        workbooks.upgrade(axis)
