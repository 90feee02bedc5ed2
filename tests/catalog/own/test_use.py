"""Own blocks in the worksheet functions and on the command line."""

import pytest

from xlsizer.catalog.search import parts_frame
from xlsizer.functions.cells import CellError
from xlsizer.functions.registry import all_functions
from xlsizer.spreadsheet.engine.calculation import Calculation
from xlsizer.spreadsheet.xlsx.reader import read_workbook
from xlsizer.templates.registry import find_template
from xlsizer.templates.xlsx.writer import render

# HIWIN's example: C 38740 N, fw 2 and 2.29 kN give 30258 km. The dimensions are GH30CA's.
ACME = (
    "code;maker;size;rolling;basis_km;load_rule;C (kN);C0 (kN);height_mm;width_mm;"
    "hole_across_mm;hole_along_mm;rail_pitch_mm\n"
    "HGH30CA;Acme;30;ball;50;sum;38,74;52,19;45;60;40;40;80\n"
    "MGN15H;Acme;15;ball;50;larger+0,5;6,37;9,11;;;;;\n"
)
BAD_ROW = "HGH35CA;Acme;35;ball;;sum;49,52;69,16;;;;;\n"
LOADS = [[100.0, 0.0, 0.0, 50.0]]


def axis(**more):
    settings = {"block_spacing_mm": 300, "rail_spacing_mm": 300, "stroke_mm": 500, "speed_m_s": 1}
    settings |= {"accel_m_s2": 2, "required_life_km": 20000, **more}
    return [list(row) for row in settings.items()]


def test_life_and_load_rule(own, call):
    own(ACME)
    assert call("LIFE_KM", "HGH30CA", 2290, 2) == pytest.approx(30258, abs=1)
    assert call("EQUIVALENT_LOAD", "MGN15H", 400, 1000) == 1200
    assert call("STATIC_SAFETY", "MGN15H", 911) == 10


def test_the_same_axis_follows_an_edited_rating(own, call):
    own(ACME)
    before = call("GUIDE_AXIS", "HGH30CA", LOADS, axis(), "life_km")
    own(ACME.replace("38,74", "19,37"))
    assert call("GUIDE_AXIS", "HGH30CA", LOADS, axis(), "life_km") == pytest.approx(before / 8)


def test_every_function_of_a_guide_part_answers_or_names_the_missing_figure(own, call):
    own(ACME)
    tried = 0
    for function in all_functions().values():
        first = function.example[0] if function.example else None
        if isinstance(first, str) and call("PART_DATA", first, "kind") == "block":
            tried += 1
            result = function.call("HGH30CA", *function.example[1:])
            if isinstance(result, CellError):
                assert result.code == "#N/A", result
                assert "unknown" not in result.reason
                assert "HGH30CA" in result.reason or "Acme" in result.reason
    assert tried > 10
    assert "Acme catalogue gives no load factor" in call("LOAD_FACTOR", "Acme", 1).reason


def test_a_selection_tells_what_it_left_out(own, call):
    own(ACME + BAD_ROW)
    _, *rows = call("SELECT_GUIDE", LOADS, axis(), "acme")
    assert [row[0] for row in rows] == ["MGN15H", "HGH30CA", "left out"]
    assert rows[-1][3] == "NOT CHECKED"
    assert rows[-1][-1].startswith("HGH35CA: thk.csv, row 4, column basis_km")
    _, best = call("SELECT_GUIDE", LOADS, axis(), *[None] * 6, 1)
    assert best[-1].endswith("own parts left out")
    assert "left out" not in str(call("SELECT_GUIDE", LOADS, axis(), "ISB"))


def test_a_selection_names_an_own_block_that_lacks_a_moment_rating(own, call):
    own(ACME)
    rows = call("SELECT_GUIDE", [[100.0, 0.0, 40.0, 50.0]], axis(rails=1))
    assert rows[-1][-1].endswith("gives no m_roll_nm for HGH30CA.")


def test_a_maker_with_only_bad_rows_is_not_called_unknown(own, call):
    own(ACME.partition("\n")[0] + "\n" + BAD_ROW)
    assert "row 2, column basis_km" in call("SELECT_GUIDE", LOADS, axis(), "Acme").reason
    assert "row 2, column basis_km" in call("PART_LIST", None, None, "Acme").reason
    assert "row 2, column basis_km" in call("LOAD_FACTOR", "HGH35CA", 1).reason


def test_a_selected_name_finds_its_block_when_two_makers_share_the_code(own, call):
    own(ACME.replace("HGH30CA", "GH30CA"))
    for rows in (call("SELECT_GUIDE", LOADS, axis()), call("EQUIVALENTS", "NISE GH30CA")):
        makers = {row[0]: row[1] for row in rows if row[0].endswith(" GH30CA")}
        assert makers == {"NISE GH30CA": "NISE", "Acme GH30CA": "Acme"}
    assert call("PART_DATA", "Acme GH30CA", "c_n") == 38740


def test_equivalents_go_both_ways(own, call):
    own(ACME)
    *rows, last = call("EQUIVALENTS", "GH30CA")
    assert "HGH30CA" in [row[0] for row in rows]
    assert (last[0], last[-1].endswith("missing for MGN15H.")) == ("left out", True)
    assert "GH30CA" in [row[0] for row in call("EQUIVALENTS", "HGH30CA")]


def test_an_implausible_rating_warns_in_the_checks(own, call):
    own(ACME.replace("38,74;52,19", "387,4;521,9"))
    checks = {row[0]: row[5] for row in call("GUIDE_AXIS", "HGH30CA", LOADS, axis(), "checks")}
    assert checks["implausible figures"] == "WARN"


def test_an_implausible_rating_warns_on_a_maker_s_sheet(own):
    own(ACME.replace("38,74;52,19", "387,4;521,9"))
    book = read_workbook(render(find_template("br"), "en", draft=True))
    assert Calculation(book, {}).named_value("check_example_plausible") == "OK"
    doubted = Calculation(book, {book.names["in_example_part"].corner: "HGH30CA"})
    assert doubted.named_value("check_example_plausible") == "WARN"


def test_lists_tell_what_they_left_out(own, call):
    own(ACME + BAD_ROW)
    *rows, last = call("PART_LIST", None, None, "Acme")
    assert [row[0] for row in rows] == ["code", "HGH30CA", "MGN15H"]
    assert (last[0].code, "row 4" in last[-1]) == ("#N/A", True)
    with pytest.warns(UserWarning, match="row 4"):
        assert list(parts_frame(maker="Acme").index) == ["HGH30CA", "MGN15H"]


def test_catalog_check(own, cli, tmp_path):
    path = own(ACME)
    good = cli("catalog", "check", cwd=tmp_path)
    assert (good.returncode, "2 parts usable, 0 problems, 0 warnings" in good.stdout) == (0, True)
    draft = tmp_path / "draft.csv"
    draft.write_text(ACME.replace("38,74", "0,03874").replace("MGN15H", "MH15H") + BAD_ROW)
    bad = cli("catalog", "check", draft)
    assert bad.returncode == 1
    for finding in (
        "[problem] draft.csv, row 4, column basis_km",
        f"HGH30CA clashes with draft.csv, row 2 (in {tmp_path})",
        "MH15H clashes with the built-in NISE catalogue",
        "[warning] draft.csv, row 2, column C (kN): C = 38.74 N is very low",
    ):
        assert finding in bad.stdout
    missing = cli("catalog", "check", path, tmp_path / "none.csv")
    assert (missing.returncode, "UNREADABLE" in missing.stdout, missing.stderr) == (2, True, "")


def test_catalog_new_never_overwrites_and_paths_finds_the_file(cli, tmp_path):
    path = tmp_path / "xlsizer-catalogs" / "iko.csv"
    assert cli("catalog", "new", path, "--lang", "it").returncode == 0
    assert ";20,5;" in path.read_text()
    path.write_text("mine")
    assert (cli("catalog", "new", path).returncode, path.read_text()) == (2, "mine")
    assert cli("catalog", "paths", tmp_path).stdout.split()[:3] == [
        "project",
        str(path.parent),
        "iko.csv",
    ]
