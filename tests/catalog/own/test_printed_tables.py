"""Tables as makers print them. X25 has the figures that THK prints for its HSR25CA."""

import openpyxl
import pytest
from openpyxl.cell.rich_text import CellRichText, TextBlock
from openpyxl.cell.text import InlineFont

from xlsizer.catalog.lookup.blocks import find_block, look_up
from xlsizer.catalog.own.store import own_catalogs
from xlsizer.errors import NotAvailable

ONCE = "rolling: ball\nbasis_km: 50\n"
SHORT = ONCE + "code;C (kN);C0 (kN)\n"


def findings(kind="problems"):
    return " ".join(map(str, getattr(own_catalogs(), kind)))


@pytest.mark.parametrize(
    "header",
    [
        "Model;Basic load rating;\n;C (kN);C0 (kN)",
        ";Basic load rating (kN);\nModel No.;C;C0",
        "code;C;C0\n;kN;kN",
        "code;C (kN);C0 (kN)\n-;[kN];(kN)",
        "Model No.;Basic load rating;\n;C;C 0\n;kN;kN",
        "Model No.;Basic Dynamic Load Rating C (kN);Basic Static Load Rating C0 (kN)",
        'Model number;"Basic\nDynamic\nLoad Rating";"Basic Static\nLoad Rating"\n;C(kN);C₀ (kN)',
        "Codice;Capacità di carico;\n;dinamica C [kN];statica C0 [kN]",
        "Model*;Dynamic load rating¹ C, kN;Static load rating C0 (kN) *2",
        "Model;Tragzahlen (kN);\n;C;C0",
        "Rail guides;2019;\ncode;C (kN);C0 (kN)",
    ],
)
def test_headers_as_they_are_printed(own, header):
    own(f"{ONCE}{header}\nX25;19,9;34,4")
    block = find_block("X25")
    assert (block.c_n, block.c0_n, block.basis_km, findings()) == (19900, 34400, 50, "")


def test_a_whole_printed_page(own):
    own(
        "rolling,ball,basis_km,50\n"
        "Model No.,Outer dimensions,,Block dimensions (mm),,Rail dimensions,,,,Basic load rating,,"
        "Static permissible moment kN-m,,,,Mass,\n"
        ",Height,Width,C,L1,Width,Pitch,D,d,C,C0,MP,,MY,MR,Block,Rail\n"
        ",M,W,,,W1,F,,,kN,kN,1 block,Double blocks,,,kg,kg/m\n"
        "X25,36,70,45,59.5,23,60,11,7,19.9,34.4,0.307,1.71,0.307,0.344,0.59,3.3\n"
        "*1,Made to order,,,,,,,,,,,,,,,"
    )
    block = find_block("X25")
    assert (block.height_mm, block.width_mm, block.c_n, block.c0_n) == (36, 70, 19900, 34400)
    assert (block.m_pitch_nm, block.m_pitch_pair_nm, block.m_roll_nm) == (307, 1710, 344)
    assert (block.m_yaw_nm, block.mass_kg, block.length_mm, findings()) == (307, 0.59, None, "")
    assert (block.rail.width_mm, block.rail.pitch_mm, block.rail.mass_kg_m) == (23, 60, 3.3)


@pytest.mark.parametrize(
    "heading",
    [
        "Dynamic roll moment (Nm)",
        "Roll moment, double blocks (Nm)",
        "Pitch",
        "Pitch (mm)",
        "MA (Nm)",
    ],
)
def test_a_heading_that_means_something_else_is_not_read(own, heading):
    own(f"{ONCE}code;C (kN);C0 (kN);{heading}\nX25;19,9;34,4;300")
    assert (find_block("X25").m_roll_nm, find_block("X25").m_pitch_nm) == (None, None)
    assert f"column {heading}: it is unknown" in findings("warnings")


@pytest.mark.parametrize(
    ("text", "reason"),
    [
        (f"{ONCE}code;C (N);C0 (kN)\n;kN;kN\nX25;19,9;34,4", "two different units"),
        (f"{ONCE}code;Dynamic load rating;C0 (kN)\nX25;19,9;34,4", "the header gives no unit"),
        (f"{ONCE}code;C100 (kN);C0 (kN)\nX25;19,9;34,4", "not understood: C100 (kN)"),
        (f"{ONCE}code;Static rating C (kN);C0 (kN)\nX25;19,9;34,4", "not understood: Static"),
        ("code;C (kN);C0 (kN)\nX25;19,9;34,4", 'a row "rolling: ball" above the header'),
        (f"rolling: roller\n{SHORT}X25;19,9;34,4", "column rolling: the table has no such"),
        (f"{SHORT}AX25 AX30;128 161;197 259", "could be one figure, or one for each code"),
    ],
)
def test_a_refusal_names_its_cause(own, text, reason):
    own(text)
    assert reason in findings()
    assert own_catalogs().blocks == []


@pytest.mark.parametrize(
    "above",
    [
        "rolling;roller\nbasis_km;100",
        "# rolling = roller\n# basis (km) = 100",
        "Guide a rulli\nCorpi volventi: rulli; Base: 100 km",
        "Rolling element:;Rollers;;Rating basis:;100",
    ],
)
def test_rolling_and_basis_once_for_a_table(own, above):
    own(f"{above}\nmaker: Acme\ncode;basis_km;C (kN);C0 (kN)\nX25;;19,9;34,4\nX30;50;28;46,8")
    first, second = own_catalogs().blocks
    assert (first.rolling, first.basis_km, first.maker) == ("roller", 100, "Acme")
    assert (second.rolling, second.basis_km) == ("roller", 50)


def test_a_table_with_short_names_reads_as_it_is_whatever_stands_around_it(own):
    own(
        "Maker: Acme;Base: steel\n"
        "code;rolling;basis_km;C (kN);C0 (kN);Basic rating C (kgf);Block length L (mm);lead\n"
        "X25;ball;50;19,9;34,4;1;on request;6"
    )
    block = find_block("thk X25")
    assert (block.c_n, block.length_mm, findings()) == (19900, None, "")


@pytest.mark.parametrize("mark", ["*", "**", " *1", "¹", "²⁾", " (1)", " 1)", "†", "(*2)", "⁽ᵃ⁾"])
def test_footnote_marks_are_no_part_of_a_code_or_a_figure(own, mark):
    own(f"{SHORT}HGH25CA{mark};19,9{mark};52{mark}\n¹ Not in stock;;")
    for asked in ("HGH25CA", f"HGH25CA{mark}"):
        assert (find_block(asked).code, find_block(asked).c0_n) == ("HGH25CA", 52000)
    assert f"52{mark} is read as 52; see that its footnote" in findings("warnings")
    assert findings() == ""


def test_a_mark_stays_where_it_tells_two_parts_apart(own):
    own(f"{SHORT}AX25;19,9;34,4\nAX25*;18;30\nGH25CA*;17;30")
    assert [find_block(code).c_n for code in ("AX25", "AX25*")] == [19900, 18000]
    assert [find_block(code).c_n for code in ("GH25CA", "GH25CA*")] == [34900, 17000]


@pytest.mark.parametrize(
    "cell",
    ["AX25CA/AX25CB", "AX25CA, AX25CB*", '"AX 25CA\nAX 25CB"', "AX25CA or AX25CB", "AX25CA / CB"],
)
def test_two_codes_in_one_cell(own, cell):
    own(f"{SHORT}{cell};19,9;34,4")
    assert [find_block(code).c_n for code in ("AX25CA", "AX25CB")] == [19900, 19900]
    assert len(own_catalogs().blocks) == 2


def test_two_codes_with_a_figure_each(own):
    own(f'{SHORT}"AX15C\nAX15LC";"14,2\n17,2";24,2 / 31,9\nAX20C/AX20LC;22,3;?')
    assert [(b.c_n, b.c0_n) for b in own_catalogs().blocks] == [(14200, 24200), (17200, 31900)]
    with pytest.raises(NotAvailable, match="row 7, column C0"):
        find_block("AX20LC")


def test_a_code_with_a_stroke_that_parts_no_codes_is_kept_and_mentioned(own):
    own(f"{SHORT}AX25C/LC;19,9;34,4")
    assert (find_block("AX25C/LC").c_n, look_up("AX25LC")) == (19900, None)
    assert "is read as one code" in findings("warnings")


def raised(text, footnote):
    return CellRichText(text, TextBlock(InlineFont(vertAlign="superscript"), footnote))


def test_a_workbook_with_merged_headings_and_raised_footnotes(own):
    book = openpyxl.Workbook()
    for row in (
        ["rolling", "ball"],
        ["basis_km", 50],
        ["Model", "Basic load rating", None, raised("max accel (m/s", "2")],
        [None, raised("C", "1"), "C0"],
        [None, "kN"],
        [raised("X25", "2"), raised("27.1", "a"), raised("52", "1"), 50],
    ):
        book.active.append(row)
    for merged in ("A3:A5", "B3:C3", "B5:C5", "D3:D5"):
        book.active.merge_cells(merged)
    book.save(own("", "thk.xlsx"))
    block = find_block("X25")
    assert (block.c_n, block.c0_n, block.max_accel_m_s2) == (27100, 52000, 50)


@pytest.mark.parametrize(
    "table",
    [
        "code;C (kN);C0 (kN);pull_c_ratio;pull_c0_ratio;lateral_c_ratio;lateral_c0_ratio\n"
        "X20;13,4;14,4;0,5;50%;0,53C;0,43 C0",
        "code;C (kN);C0 (kN);CL (kN);C0L (kN);CT (kN);C0T (kN)\nX20;13,4;14,4;6,7;7,2;7,102;6,192",
        "Model;Radial (kN);;Reverse radial (kN);;Lateral (kN);\n;C;C0;C;C0;C;C0\n"
        "X20;13,4;14,4;6,7;7,2;7,102;6,192",
        "pull_c_ratio: 0,5;pull_c0_ratio: 0,5\nlateral_c_ratio: 0,53;lateral_c0_ratio: 0,43\n"
        "code;C (kN);C0 (kN)\nX20;13,4;14,4",
    ],
)
def test_ratings_by_direction_as_thk_prints_them_for_ssr20xv(own, table):
    own(ONCE + table)
    block = find_block("X20")
    shares = (
        block.pull_c_ratio,
        block.pull_c0_ratio,
        block.lateral_c_ratio,
        block.lateral_c0_ratio,
    )
    assert (block.c_n, *shares) == pytest.approx((13400, 0.5, 0.5, 0.53, 0.43))


@pytest.mark.parametrize(
    ("columns", "cells", "reason"),
    [
        ("pull_c_ratio", "0,5", "column pull_c0_ratio: a block that is rated lower"),
        ("pull_c_ratio", "50", "it is 50 times the radial rating"),
        ("CL (kN);pull_c_ratio", "6,7;0,9", "it disagrees with column pull_c_ratio"),
        ("CL (kN)", "0", "it must be greater than 0"),
        ("m_pitch_pair (kNm)", "336", "carries 336 kN·m"),
    ],
)
def test_a_rating_by_direction_is_never_half_taken(own, columns, cells, reason):
    own(f"{ONCE}code;C (kN);C0 (kN);{columns}\nX20;13,4;14,4;{cells}")
    assert reason in findings()


def test_a_share_above_the_header_that_cannot_be_read_stops_the_table(own):
    own(f"pull_c_ratio: half\n{SHORT}X20;13,4;14,4")
    assert "'half' is not a number" in findings()
    assert own_catalogs().blocks == []
