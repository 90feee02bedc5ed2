"""Reports on workbooks that are no template, and the command. LIFE_KM is 50 (C / P)³."""

import pytest

from xlsizer.errors import FileProblem
from xlsizer.report import own_sheet
from xlsizer.report.compose import make_report, write_report


def test_names_and_calls(page, axis):
    shown = page(axis)
    assert shown.line("Rating") == "Rating | B1 | in_rating_n | 1,000 | N"
    assert shown.line("Order") == "Order | B3 | in_order | 007"
    life = "Life | B4 | out_life_km = LIFE_KM(rating: 1000, load_n: 100) | 50,000 | km"
    assert shown.line("Life |") == life
    assert shown.line("Check |").endswith('= IF(50000 ≥ 20000, "OK", "FAIL") | OK')
    assert {"Rating | B1 | 1,000 | N", "Life | 50,000 | km"} <= set(shown.first_page.lines)
    assert "NISE" in shown.line("LIFE_KM")
    assert shown.report.verdict == "OK. Every check is passed."
    assert "Verifiche" in page(axis, lang="it").lines


@pytest.mark.parametrize(
    ("formula", "working"),
    [
        ("LIFE_KM(A1,-A2,A4,,A3)", "LIFE_KM(rating: 1000, load_n: −(−100), fh: 0.5)"),
        ("LIFE_KM(A1,100)*A2^2%", "LIFE_KM(rating: 1000, load_n: 100) · (−100)^2%"),
        ("MEAN_LOAD(A1:A1,A3:A4)", "MEAN_LOAD(loads_n: 1000, distances: {0.5})"),
        (
            "LIFE_KM(INDEX(A1:A3,1),ROW(A3))",
            "LIFE_KM(rating: INDEX({1000 | −100 | 0.5}, 1), load_n: ROW(A3))",
        ),
        ("LIFE_KM(A1,SUM(Other!A:A))", "LIFE_KM(rating: 1000, load_n: SUM(Other!A:A))"),
        ('LIFE_KM(Other!A1,LEN("A1"))', 'LIFE_KM(rating: 7, load_n: LEN("A1"))'),
        ("MEAN_LOAD({1.5;2},{1,1})", "MEAN_LOAD(loads_n: {1.5 | 2}, distances: {1, 1})"),
        (
            "IF(ISBLANK(A4),LIFE_KM(A1,5),0)",
            "IF(ISBLANK(blank), LIFE_KM(rating: 1000, load_n: 5), 0)",
        ),
    ],
)
def test_values_are_put_in(page, make, formula, working):
    cells = {"A1": 1000, "A2": -100, "A3": 0.5, "C1": f"={formula}", "Other!A1": 7}
    assert f"| = {working} |" in page(make(cells)).text


def test_without_checks_nothing_is_ok(page, make):
    shown = page(make({"A1": 100, "A2": 200, "B1": ("=LIFE_KM(1000,A1:A2)", 50000, "spill=B1:B2")}))
    assert shown.lines[shown.lines.index("B1:B2") + 1 :][:2] == ["50,000", "6,250"]
    assert (shown.report.grade, shown.report.has_findings) == ("NOT CHECKED", False)


def test_errata_of_a_part_whose_code_is_put_together(page, make):
    shown = page(make({"A1": 55, "B1": '=LIFE_KM("SLA"&A1,1000)'}))
    assert shown.line("SLA55 |").startswith("SLA55 | ISB")
    assert "SLX55 is the same block in another housing" in shown.text


def test_an_error_fails_with_its_reason(page, make):
    shown = page(make({"A1": 0, "B1": "=LIFE_KM(1000,A1)", "B2": True}, names={"check_a": "B2"}))
    assert shown.report.grade == "FAIL"
    assert "load_n must be greater than 0" in shown.first_page.line("FAIL | Axis!B1")


def test_the_first_page_says_why_a_check_fails(page, make):
    shown = page(make({"A1": 5, "A2": "Speed", "B2": "=A1<=3"}, names={"check_speed": "B2"}))
    assert "FAIL | Speed | 5 ≤ 3" in shown.first_page.lines


def test_a_value_that_cannot_be_recomputed_is_not_printed(page, make):
    cells = {"A1": ("=[2]Loads!A1", 125), "B1": ("=LIFE_KM(1000,A1)", 25600), "B2": ("=B1>9", True)}
    shown = page(make(cells, names={"check_life": "B2"}, links=("xlsizer.xlam", "loads.xlsx")))
    assert shown.report.grade == "NOT VERIFIED"
    assert "= LIFE_KM(rating: 1000, load_n: ?)" in shown.text
    assert "another workbook, loads.xlsx" in shown.text
    assert "25,600" not in shown.text


def test_findings_on_a_sheet_with_nothing_to_print_still_count(make):
    cells = {"A1": ("=Data!A1>1", True), "Data!A1": ("=1+1", 3)}
    path = make(cells, names={"check_a": "A1"})
    assert make_report(path).verdict.startswith("OK, FILE OUT OF DATE")
    assert (
        "findings on sheets that are not in this report: Data"
        in make_report(path, sheets="Axis").html
    )


def test_a_stale_sheet_does_not_hide_another_sheets_warning(make):
    cells = {"A1": "WARN", "Data!A1": True, "Data!A2": ("=1+1", 3)}
    path = make(cells, names={"check_a": "A1", "check_b": "Data!$A$1"})
    assert make_report(path).verdict.startswith("WARN, FILE OUT OF DATE")


def test_counts_of_unchecked_are_not_added_across_sheets(make):
    cells = {"A1": "OK (2 NOT CHECKED)", "Sum!A1": "=Axis!A1"}
    report = make_report(make(cells, names={"check_a": "A1", "check_b": "Sum!$A$1"}))
    assert report.verdict.startswith("OK (PARTLY NOT CHECKED)")
    assert set(report.sheets.values()) == {"OK (2 NOT CHECKED)"}


def test_a_check_whose_cell_was_deleted_fails(make):
    names = {"check_a": "A1", "check_gone": "Axis!#REF!"}
    assert make_report(make({"A1": True}, names=names), sheets="Axis").grade == "FAIL"


def test_a_projects_catalogue_is_used_and_named(page, make, tmp_path):
    (tmp_path / "xlsizer-catalogs").mkdir()
    (tmp_path / "xlsizer-catalogs/acme.csv").write_text(
        "maker,code,c_n,c0_n,basis_km,rolling\nAcme,AC20,1000,2000,50,ball\n"
    )
    shown = page(
        make({"A1": "Life", "B1": '=LIFE_KM("AC20",100)'}, tmp_path / "axis.xlsx"), appendix=True
    )
    assert shown.line("Life").endswith("| 50,000")
    assert shown.line("AC20").startswith("AC20 | Acme | User catalogue · acme.csv")
    assert shown.line("User catalogue").startswith("User catalogue | acme.csv, SHA-256 ")
    assert str(tmp_path) not in shown.text


def test_only_errata_that_a_result_rests_on_are_printed(page, make):
    """GH20CA has one, on its length."""
    assert "76.7 mm" not in page(make({"A1": '=LIFE_KM("GH20CA",1000)'})).text
    assert "76.7 mm" in page(make({"A1": '=PART_DATA("GH20CA","length_mm")'})).text


def test_limits_and_nothing_to_report(make):
    calls = {f"A{row}": "=LIFE_KM(1000,100)" for row in range(1, own_sheet.MAX_CALLS + 2)}
    with pytest.raises(FileProblem, match="over the limit of 1,000"):
        make_report(make(calls))
    with pytest.raises(FileProblem, match="nothing to report"):
        make_report(make({"A1": "=1+1"}))


def test_the_workbook_is_never_overwritten(axis):
    before, link = axis.read_bytes(), axis.with_suffix(".html")
    link.hardlink_to(axis)
    for target, reason in ((axis, "overwrite"), (link, "overwrite"), ("a.pdf", "end in .html")):
        with pytest.raises(FileProblem, match=reason):
            write_report(axis, axis.parent / target)
    assert axis.read_bytes() == before


def test_the_command(cli, axis, make):
    done = cli("report", axis)
    assert (done.returncode, done.stderr) == (0, "")
    target = axis.with_suffix(".html")
    assert "in_rating_n" in target.read_text("utf-8")

    failing = make({"A1": False}, names={"check_a": "A1"})
    assert cli("report", failing, "-o", target).returncode == 1
    written = target.read_bytes()
    assert b"At least one check fails." in written

    axis.write_bytes(axis.read_bytes()[:200])
    done = cli("report", axis)
    assert (done.returncode, target.read_bytes()) == (2, written)
    assert done.stderr.endswith("the file is cut short or damaged.\n")
