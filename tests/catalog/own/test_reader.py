"""Files as people write them. THK prints C 19.9 kN and C0 34.4 kN for its HSR25CA."""

import openpyxl
import pytest

from xlsizer.catalog.guides.data import builtin_blocks
from xlsizer.catalog.lookup.blocks import find_block
from xlsizer.catalog.own import kinds, reader
from xlsizer.catalog.own.plausibility import doubts
from xlsizer.catalog.own.starter import starter_csv, starter_xlsx
from xlsizer.catalog.own.store import own_catalogs
from xlsizer.catalog.parts import part_data
from xlsizer.errors import NotAvailable

HEADER = "code,maker,rolling,basis_km,load_rule,c_n,c0_n"
GOOD = "HSR25CA,THK,ball,50,sum,19900,34400"


def problems():
    return [str(problem) for problem in own_catalogs().problems]


def warnings():
    return " ".join(map(str, own_catalogs().warnings))


@pytest.mark.parametrize(
    "text",
    [
        f"{HEADER}\n{GOOD}",
        "THK;;;;\n\nCodice;Corpi volventi;Base (km);C (kN);C₀ [kN]\nHSR 25 CA;Sfere;50;19,9;34,4",
        "Model\tRolling element\tbasis\tC daN\tCo daN\nhsr25ca\tBALLS\t50 km\t1990\t3440",
        "code;rolling;basis_km;C;C0\nHSR25CA;ball;50;19,9 kN;34400N",
        "code;rolling;basis_km;C (N);C0 (N);mass_kg\nHSR25CA;ball;50;19.900;34.400;0,59",
        "code;rolling;basis_km;C (N);C0 (N);decimal_mark\nHSR25CA;ball;50;19.900;34.400;comma",
        "code;rolling;basis_km;C (kN);C0 (kN);decimal_mark\nHSR25CA;ball;50;19.900;34.400;.",
        "code,rolling,basis_km,c_kn,c_kgf,c0_kn,mass_kg\nHSR25CA,ball,50,19.9,2030,34.4,-",
    ],
)
def test_one_block_however_it_is_written(own, text):
    own(text)
    block = find_block("HSR25CA")
    assert (block.c_n, block.c0_n, block.rolling, block.basis_km) == (19900, 34400, "ball", 50)
    assert block.maker.upper() == "THK"
    assert problems() == []


def test_units_of_headers(own):
    own(
        "code;rolling;basis;C (kgf);C0 (kg);MR (kN·m);MP kgf-m;MY [N.m];Peso (g);max speed (m/min);"
        "load rule;rail mass (kg/m);rail_pitch_mm\n"
        "X25;rulli;100;2000;4000;0,4;30;310;590;120;Larger + 0,5 smaller;3,3;60",
        encoding="cp1252",
    )
    block = find_block("X25")
    assert (block.c_n, block.c0_n) == (19613.3, 39226.6)
    assert (block.m_roll_nm, block.m_pitch_nm, block.m_yaw_nm) == (400, 294.1995, 310)
    assert (block.mass_kg, block.max_speed_m_s, block.smaller_share) == (0.59, 2, 0.5)
    assert (block.rolling, block.rail.mass_kg_m, block.rail.pitch_mm) == ("roller", 3.3, 60)


def test_moments_named_by_axis_are_not_guessed(own):
    own(f"{HEADER},Mx (Nm),My (Nm),Mz (Nm)\n{GOOD},400,300,300")
    block = find_block("HSR25CA")
    assert (block.m_roll_nm, block.m_pitch_nm, block.m_yaw_nm) == (None, None, None)
    assert "column My (Nm): it is unknown and is not read; makers' axes differ" in warnings()


@pytest.mark.parametrize(
    ("row", "reason"),
    [
        ("BAD,THK,,50,sum,19900,34400", "column rolling: it is empty; give ball or roller"),
        ("BAD,THK,needle,50,sum,19900,34400", "column rolling: it must be ball or roller"),
        ("BAD,THK,ball,,sum,19900,34400", "column basis_km: it is empty"),
        ("BAD,THK,ball,50000,sum,19900,34400", "column basis_km: it must be 50 or 100"),
        ("BAD,THK,ball,50,larger,19900,34400", "column load_rule: it must be sum"),
        ("BAD,THK,ball,50,sum,n/a,34400", "column c_n: 'n/a' is not a number"),
        ("BAD,THK,ball,50,sum,nan,34400", "column c_n: 'nan' is not a number"),
        ("BAD,THK,ball,50,sum,20 lbf,34400", "column c_n: '20 lbf' is not a number with N"),
        ("BAD,THK,ball,50,sum,0,34400", "column c_n: it must be greater than 0, not 0"),
        ("BAD,THK,ball,50,sum,19900,-1", "column c0_n: it must be greater than 0"),
        ("BAD,THK,ball,50,sum,19900 kN,34400", "column c_n: no block .* carries 19900 kN"),
        ("BAD,THK,ball,50,sum,14.700,34400", "column c_n: 14.700 could mean .* decimal_mark"),
        ("BAD,THK,ball,50,sum,#REF!,34400", "column c_n: the cell holds the error #REF!"),
        ("BAD,THK,ball,50,sum,19,9,34400", "the row has 8 cells"),
    ],
)
def test_a_bad_row_is_named_and_spares_the_others(own, row, reason):
    own(f"{HEADER}\n{GOOD}\n\n{row}")
    with pytest.raises(NotAvailable, match=f"cannot be used: thk.csv, row 4.*{reason}"):
        find_block("bad")
    assert len(problems()) == 1
    assert (find_block("HSR25CA").c_n, find_block("GH15CA").c_n) == (19900, 14700)


@pytest.mark.parametrize(
    ("text", "reason"),
    [
        (
            "code,rolling,basis_km,C,C0\nX1,ball,50,19900,34400",
            "column C: the header gives no unit",
        ),
        ("code,rolling,c_n,c0_n\nX1,ball,19900,34400", "basis_km: the table has no such column"),
        (f"{HEADER},c_kn\n{GOOD},29.9", "column c_n: it disagrees with column c_kn"),
        (f"{HEADER},size\n{GOOD},25.5", "column size: it must be a whole number"),
        (f"{HEADER},rail_pitch_mm\n{GOOD},0", "column rail_pitch_mm: it must be greater than 0"),
        (f"{HEADER}\n1651-214,X,ball,50,sum,19900,34400", "must start with a letter"),
        (f"{HEADER}\n,X,ball,50,sum,19900,34400", "row 2, column code: it is empty"),
        (f"{HEADER}\nHSR30CA,,,,,,", "row 2, column rolling: it is empty"),
        (
            "code;rolling;basis_km;c_kn;c0_kn;decimal_mark\nX1;ball;50;14.700;23,5;point",
            "decimal_mark and the file's other numbers disagree",
        ),
        (f"{HEADER},size,m_roll_knm\n{GOOD},25,400", "no block of size 25 carries 400 kN·m"),
        (f"{HEADER},m_roll_knm\n{GOOD},400", "other ratings carries 400 kN·m"),
        ("code,size,rolling,basis,c_kn,c0_kn\nX7,7,ball,50,980,1240", "size 7 carries 980 kN"),
        ("code;rolling;basis;c_kn;c0_kn\nX1;ball;50;3.725;5,88", "carries 3725 kN"),
        ("code;size;rolling;basis;c_kn;c0_kgf\nX1;25;ball;50;19,9;3,508", "3,508 is ambiguous"),
        ("just some words", "none of its first 100 rows is a header"),
        ("", "it is empty"),
    ],
)
def test_what_is_not_guessed(own, text, reason):
    own(text)
    assert [reason in problem for problem in problems()] == [True]
    assert own_catalogs().blocks == []


def test_subheadings_and_rows_switched_off_are_only_mentioned(own):
    own(f"{HEADER}\nFlange blocks,,,,,,\n{GOOD}\n#HSR30CA,THK,ball,50,sum,28000,46800")
    assert ([block.code for block in own_catalogs().blocks], problems()) == (["HSR25CA"], [])
    assert "row 2: it has no figures" in warnings()
    assert "row 4: its code starts with #" in warnings()


def test_a_file_past_the_limit_is_refused(own, monkeypatch):
    monkeypatch.setattr(reader, "MAX_PARTS", 1)
    own(f"{HEADER}\n{GOOD}\nHSR30CA,THK,ball,50,sum,28000,46800")
    assert problems() == ["thk.csv: it has more than 1 parts; split it."]


def test_a_workbook_with_a_sheet_for_each_series(own):
    book = openpyxl.Workbook()
    for title, row in (("HSR", ["HSR25CA", "ball", 50, 19.9, 34.4]), ("SRG", ["SRG25", "roller"])):
        sheet = book.create_sheet(title)
        sheet.append(["code", "rolling", "basis_km", "C (kN)", "C0 (kN)"])
        sheet.append(row)
    book.save(own("", "thk.xlsx"))
    assert find_block("HSR25CA").c_n == 19900
    assert problems()[0].startswith("thk.xlsx, sheet SRG, row 2, column basis_km")


@pytest.mark.parametrize("name", ["en.csv", "it.csv", "book.xlsx"])
def test_a_starter_adds_no_part_until_its_example_is_switched_on(own, name):
    path = own("", name)
    path.write_bytes(starter_xlsx() if name == "book.xlsx" else starter_csv(name == "it.csv"))
    contents = reader.read_catalog(path)
    assert (contents.entries, contents.problems) == ((), ())
    if name == "book.xlsx":
        book = openpyxl.load_workbook(path)
        book["Blocks"]["A2"] = "EXAMPLE25"
        book.save(path)
    else:
        path.write_bytes(path.read_bytes().replace(b"# ", b""))
    block = find_block("EXAMPLE25")
    assert (block.c_n, block.m_roll_nm, block.mass_kg, warnings()) == (20500, 400, 0.6, "")


def test_every_field_of_a_block_is_a_column_under_its_own_name():
    fields = set(part_data("GH25CA").fields) - {"kind", "plausible"}
    assert {kinds.BLOCKS.headings.header_of(field).column.field for field in fields} == fields


@pytest.mark.parametrize(
    ("figures", "reason"),
    [
        ("19.9,34.4,", "column c_n: C = 19.9 N is very low for size 25"),
        ("2030,3508,", "column c_n: C = 2030 N is very low for size 25"),
        ("195000,337000,", "column c_n: C = 195000 N is very high"),
        ("34400,19900,", "column c0_n: C0 is 0.5785 times C"),
        ("19900,34400,0.4", "column m_roll_nm: m_roll_nm = 0.4 is very low"),
        ("19900,34400,4000", "column m_roll_nm: m_roll_nm = 4000 is very high"),
    ],
)
def test_implausible_figures_are_warned_of(own, figures, reason):
    own(f"code,size,rolling,basis_km,c_n,c0_n,m_roll_nm\nX25,25,ball,50,{figures}")
    assert reason in warnings()
    assert reason.partition(": ")[2] in part_data("X25").figure("notes")


def test_no_built_in_block_would_be_doubted():
    rated = (block for block in builtin_blocks().values() if block.c_n and block.c0_n)
    assert [(block.code, doubt) for block in rated for doubt in doubts(block)] == []
