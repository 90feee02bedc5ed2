"""`xlsizer new`, `templates` and `build`, and how built files are compared."""

import io
import zipfile

import openpyxl
import pytest

from xlsizer.cli import generated
from xlsizer.headless.from_template import workbook_from
from xlsizer.headless.named_values import named_values
from xlsizer.spreadsheet.engine.calculation import Calculation
from xlsizer.spreadsheet.xlsx.reader import read_workbook
from xlsizer.templates.outputs import table_columns
from xlsizer.templates.registry import find_template
from xlsizer.templates.xlsx.compare import same_content


def named_value(path, name):
    book = openpyxl.load_workbook(path, data_only=True)
    ((tab, address),) = book.defined_names[name].destinations
    return book[tab][address.replace("$", "")].value


def rewritten(data, change, compression=zipfile.ZIP_STORED):
    buffer = io.BytesIO()
    with zipfile.ZipFile(io.BytesIO(data)) as old, zipfile.ZipFile(buffer, "w", compression) as new:
        for name in reversed(old.namelist()):
            new.writestr(name, change(old.read(name)))
    return buffer.getvalue()


def test_new_sets_inputs_and_stores_the_results(cli, tmp_path):
    path = tmp_path / "asse è.xlsx"
    settings = ["--set", "in_example_fw=3,0", "--set", "in_project==1+1"]
    run = cli("new", "BR", "-o", path, "--lang", "it", *settings)
    assert run.returncode == 0, run.stderr
    # Twice the catalogue's fw leaves an eighth of its 69351.5 km, under the 20000 km required.
    assert named_value(path, "out_example_life_km") == pytest.approx(69351.5 / 8, abs=0.01)
    assert named_value(path, "check_example_verdict") == "FAIL"
    assert named_value(path, "in_project") == "=1+1"
    assert "out_example_life_km = 8668.93\n" in run.stdout
    assert "FAIL on " in run.stdout
    columns = table_columns(find_template("br"))
    tables = named_values(Calculation(read_workbook(path)), list(columns))
    assert {t.name: len(t.value[0]) for t in tables} == {n: len(c) for n, c in columns.items()}


@pytest.mark.parametrize(
    ("arguments", "cause"),
    [
        (["bt", "-o", "a.xlsx"], "the templates are"),
        (["br", "-o", "a.xls"], "must end in .xlsx"),
        (["br", "-o", "mine.xlsx"], "--force"),
        (["br", "-o", "a.xlsx", "--set", "in_fw=2"], "in_example_fw"),
    ],
)
def test_new_names_what_is_wrong_and_writes_nothing(cli, tmp_path, arguments, cause):
    (tmp_path / "mine.xlsx").write_text("my work")
    run = cli("new", *arguments, cwd=tmp_path)
    assert run.returncode == 2
    assert cause in run.stderr
    assert [(p.name, p.read_text()) for p in tmp_path.iterdir()] == [("mine.xlsx", "my work")]


@pytest.mark.parametrize("word", ["in piano", "level", "Horizontal"])
def test_a_drop_down_is_set_by_either_label_or_by_its_value(sample, word):
    built = workbook_from(sample, "it", ["in_shocks=TRUE", f"in_orientation={word}"])
    shown = [built.calculation.named_value(name) for name in ("in_orientation", "in_shocks")]
    assert shown == ["in piano", "sì"]


def test_a_table_is_set_by_the_columns_that_people_see(sample):
    built = workbook_from(sample, "en", ['in_loads={"Arm",30,-1,-2,-3}'])
    assert built.calculation.named_value("ref_loads")[0] == [30, -1, -2, -3]


def test_templates_lists_the_workbooks_and_the_inputs_of_one(cli):
    assert "ABBA-ROSA" in cli("templates").stdout
    listed = cli("templates", "br").stdout
    order = ["in_project", "[Worked example]", "in_example_fw", "[Loads and", "in_general_fw"]
    assert sorted(order, key=listed.index) == order


def test_a_second_build_gives_the_same_bytes(sample, sample_file):
    assert workbook_from(sample).data == sample_file


def test_content_is_compared_and_packing_is_not(sample_file):
    assert same_content("a.xlsx", sample_file, rewritten(sample_file, bytes))
    changed = rewritten(sample_file, lambda part: part.replace(b"<v>1200</v>", b"<v>1201</v>"))
    assert not same_content("a.xlsx", sample_file, changed)
    assert not same_content("a.xlsx", sample_file, b"not a workbook")


def test_the_check_finds_changed_missing_and_stray_files(tmp_path):
    files = {"docs/same.md": b"a\n", "docs/changed.md": b"a\n", "docs/missing.md": b"a\n"}
    found = {"docs/same.md": b"a\r\n", "docs/changed.md": b"b\n", "workbooks/old.xlsx": b""}
    for name, content in found.items():
        (tmp_path / name).parent.mkdir(exist_ok=True)
        (tmp_path / name).write_bytes(content)
    assert generated.out_of_date(tmp_path, files) == ["docs/changed.md", "docs/missing.md"]
    assert generated.strays(tmp_path, files) == ["workbooks/old.xlsx"]
