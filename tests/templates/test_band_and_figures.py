"""The band, the live figures, the picker and the outline, shown on the sample template."""

import io
import re
from xml.etree.ElementTree import fromstring
from zipfile import ZipFile

import pytest

from xlsizer.functions.registry import all_functions
from xlsizer.headless.from_template import workbook_from
from xlsizer.headless.recalc import recalculate
from xlsizer.spreadsheet.engine.calculation import Calculation
from xlsizer.spreadsheet.formulas.scope import fixed_area
from xlsizer.spreadsheet.xlsx.reader import read_workbook
from xlsizer.templates import Check, Input, Sheet, Step, Template
from xlsizer.templates.formulas import with_language
from xlsizer.templates.layout.workbook import lay_out
from xlsizer.templates.outline import read_outlines
from xlsizer.words import msg

LIFE = msg("Life")
TWO_CHECKS = Template(
    "two",
    LIFE,
    LIFE,
    [
        Sheet(
            "",
            LIFE,
            LIFE,
            LIFE,
            [
                Input("life_km", LIFE, 40000),
                Input("needed_km", "N", 30000),
                Input("speed", "v", 1),
                Step("twice_km", "2L", "2 * life_km"),
                Check("life", "L", "life_km", at_least="needed_km", unit="km"),
                Check("speed", "v", "speed", at_most="2", note="ask", otherwise="WARN"),
            ],
            sources=["ISB"],
        )
    ],
)


def chart_values(calculation, template, kind):
    """Of the first chart of a kind: each series, with its x and y."""
    page = lay_out(template, "en")[1]
    chart = next(chart for _, chart in page.charts if chart.kind == kind)

    def column(area):
        rows = range(area.row, area.row + area.rows)
        return [calculation.value((page.tab, row, area.column)) for row in rows]

    return [(series, column(series.x), column(series.y)) for series in chart.series]


@pytest.mark.parametrize(
    ("lang", "life", "needed", "reason"),
    [
        ("en", 9956.4, 30000.0, "L 9,956 km, needs 30,000"),
        ("it", 9956.4, 30000.0, "L 9.956 km, minimo 30.000"),
        ("it", 1.5, 2.0, "L 1,50 km, minimo 2"),
        ("en", 29999.96, 30000.0, "L 29,999.96 km, needs 30,000"),
        ("en", 0.0, 1234567890.0, "L 0 km, needs 1,234,567,890"),
        ("en", -0.00123, 0.05, "L −0.00123 km, needs 0.0500"),
    ],
)
def test_a_failure_is_worded_with_numbers_that_differ(calculate, lang, life, needed, reason):
    result = calculate(TWO_CHECKS, lang, in_life_km=life, in_needed_km=needed)
    assert result.named_value("check_verdict") == "FAIL"
    assert result.named_value("out_verdict_note") == reason
    assert result.named_value("ref_governing_name") == "L"


def test_a_warning_gives_the_reason_until_something_fails(calculate):
    warned = calculate(TWO_CHECKS, in_speed=3.0)
    assert warned.named_value("check_verdict") == "WARN"
    assert warned.named_value("out_verdict_note") == "v 3, limit 2. ask"
    failed = calculate(TWO_CHECKS, in_speed=30.0, in_life_km=29000.0)
    assert failed.named_value("out_verdict_note") == "L 29,000 km, needs 30,000"
    assert failed.named_value("ref_governing_utilisation") == pytest.approx(30 / 29)


def test_a_pass_names_the_check_nearest_to_its_limit(calculate):
    note = calculate(TWO_CHECKS).named_value("out_verdict_note")
    assert note == "L 40,000 km, needs 30,000."


def test_a_pass_names_what_was_not_checked(sample, calculate):
    note = calculate(sample, in_room_mm=None).named_value("out_verdict_note")
    assert re.fullmatch(r".*\d\. Not checked: speed, .*Room\.", note)


def test_the_verdict_is_the_one_that_the_engine_would_give(sample, calculate, call):
    for typed in ({}, {"in_room_mm": None}, {"in_speed_m_s": 1.2}, {"in_room_mm": 10.0}):
        result = calculate(sample, **typed)
        rows = [[row[5]] for row in result.named_value("out_guide")]
        own = [[result.named_value(name)] for name in ("check_room", "check_slow")]
        assert result.named_value("check_guide") == call("VERDICT", rows)
        assert result.named_value("check_verdict") == call("VERDICT", rows + own)


def test_a_row_of_a_check_table_can_have_a_name(sample, calculate):
    assert calculate(sample).named_value("check_life") == "OK"
    for typed in ({"in_loads": {(0, 1): 900.0}}, {"in_part": "none"}):
        assert calculate(sample, **typed).named_value("check_life") == "FAIL"


def test_the_chart_of_utilisation_starts_with_the_failure_in_its_own_colour(calculate):
    result = calculate(TWO_CHECKS, in_life_km=30000 / 3.66)
    (_, labels, passed), (_, _, warned), (red, _, failed) = chart_values(
        result, TWO_CHECKS, "utilisation"
    )
    assert [label.split() for label in labels[:2]] == [["L", "366", "%"], ["v", "50", "%"]]
    assert (passed[:2], warned[:2], failed[:2]) == ([0, 0.5], [0, 0], [1.5, 0])
    assert red.colour == "C62828"


@pytest.mark.parametrize(
    ("typed", "is_example"),
    [
        ({}, True),
        ({"in_project": "Press"}, True),
        ({"in_stroke_mm": 801.0}, False),
        ({"in_room_mm": None}, False),
        ({"in_fc": 0.81}, False),
        ({"in_loads": {(0, 2): 1.0}}, False),
        ({"in_loads": {(2, 0): "Arm"}}, False),
    ],
)
def test_a_sheet_is_an_example_until_an_input_changes(sample, calculate, typed, is_example):
    result = calculate(sample, **typed)
    assert result.named_value("ref_is_example") is is_example
    assert result.named_value("ref_many_is_example") is True
    index = [value for (tab, _, _), value in result.results.items() if tab == "Index"]
    assert index.count("Example") == 1 + is_example


def test_a_factor_is_set_to_a_number_and_back_to_auto(sample_file):
    given = recalculate(sample_file, ["in_fc=0,9"])
    assert given.calculation.named_value("ref_fc_in_use") == 0.9
    again = recalculate(given.data, ["in_fc=Auto"]).calculation
    assert (again.named_value("in_fc"), again.named_value("ref_fc_in_use")) == ("auto", 0.81)


def size_of(xs, ys):
    return max(xs) - min(xs), max(ys) - min(ys)


@pytest.mark.parametrize(("orientation", "ratio"), [("horizontal", 3), ("vertical", 1 / 3)])
def test_a_drawing_is_to_scale_and_turns(sample, calculate, orientation, ratio):
    result = calculate(sample, in_stroke_mm=1200.0, in_orientation=orientation)
    (_, *table), (_, *block), *_ = chart_values(result, sample, "drawing")
    width, height = size_of(*table)
    assert width / height == pytest.approx(ratio)
    assert size_of(*block) == pytest.approx([min(width, height) / 4] * 2)
    assert min(table[0] + table[1]) > 0


@pytest.mark.parametrize("typed", [{"in_rails": 1.0}, {"in_rails": "two"}])
def test_an_absent_mark_is_out_of_sight_and_still_numbers(sample, calculate, typed):
    drawn = chart_values(calculate(sample, **typed), sample, "drawing")
    assert max(drawn[1][1]) < 0
    assert {type(value) for _, xs, ys in drawn for value in xs + ys} == {float}


def test_charts_keep_a_copy_of_their_cells_that_recalc_renews(sample_file):
    for data in (sample_file, recalculate(sample_file, ["in_speed_m_s=0.7"]).data):
        book = read_workbook(data)
        with ZipFile(io.BytesIO(data)) as package:
            charts = [package.read(x) for x in package.namelist() if "charts/chart" in x]
        references = [x for chart in charts for x in fromstring(chart).iterfind(".//{*}numRef")]
        assert len(references) > 10
        for reference in references:
            cells = fixed_area(reference.findtext("{*}f"), book.sheets).cells()
            kept = [float(point.text) for point in reference.iterfind(".//{*}v")]
            assert kept == pytest.approx([book.stored[cell] for cell in cells])


@pytest.mark.parametrize(
    ("chosen", "codes"),
    [
        ((None, None, None), ["BR20HA", "BR25HA", "GH20CA", "GH20HA"]),
        (("NISE", None, None), ["GH20CA", "GH20HA"]),
        ((None, "BR", 25.0), ["BR25HA"]),
        ((None, None, 20.0), ["BR20HA", "GH20CA", "GH20HA"]),
        (("NISE", "BR", 25.0), ["GH20CA", "GH20HA"]),
    ],
)
def test_the_list_of_parts_is_narrowed(sample, sample_file, chosen, codes):
    *filters, part = lay_out(sample, "en")[1].entries[:4]
    typed = {("Axis", *entry.area[:2]): x for entry, x in zip(filters, chosen, strict=True)}
    result = Calculation(read_workbook(sample_file), typed)
    name, *cells = re.fullmatch(r"OFFSET\((\w+),(\S+),0,(\S+),1\)", part.source).groups()
    start, count = (int(result.value(fixed_area(x, ["Axis"], "Axis").corner)) for x in cells)
    assert [row[0] for row in result.named_value(name)[start : start + count]] == codes


def test_a_rating_is_not_asked_for_again_when_a_load_changes(sample, calculate):
    result = calculate(sample)
    names = result.book.names
    assert names["out_c_n"].corner not in result.dependencies.downstream([names["in_rails"].corner])
    assert result.named_value("out_c_n") == pytest.approx(1450 * 9.80665)


def test_the_outline_gives_a_report_its_first_page_and_its_formulas(sample):
    built = workbook_from(sample, "it")
    outline = read_outlines(read_workbook(built.data))[""]
    assert (outline.part, outline.duty) == (["in_part"], ["in_stroke_mm", "in_loads"])
    assert outline.results == {"out_length_mm": "in_room_mm"}
    length = outline.quantities["out_length_mm"]
    assert (length.label, length.worked) == ("Lunghezza", ["", "in_stroke_mm", " + 400"])
    (line,) = outline.parts
    value = built.calculation.named_value
    assert (line.label, value(line.code), value(line.quantity)) == ("Pattino", "BR20HA", 4)


def test_each_call_that_returns_words_is_asked_for_the_language():
    place = [argument.name for argument in all_functions()["PAD_TABLE"].args].index("language")
    assert place == 3
    formula = 'PAD_TABLE(PAD_TABLE(a,2),3,LEN("PAD_TABLE(,)"))&PAD_TABLE(a,1,1,"en")'
    assert with_language(formula, "en") == formula
    assert with_language(formula, "it") == (
        'PAD_TABLE(PAD_TABLE(a,2,"","it"),3,LEN("PAD_TABLE(,)"),"it")&PAD_TABLE(a,1,1,"en")'
    )
