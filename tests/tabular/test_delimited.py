import contextlib
import csv
import random

import pytest

from xlsizer.errors import FileProblem
from xlsizer.tabular import CellProblem, read_table

CLEAN = "part,c_n,mass_kg\nPiù 25,14700,0.5\nB,900,1.125\n"
ITALIAN = "part;c_n;mass_kg\r\nPiù 25;14.700;0,5\r\nB;900;1,125\r\n"


@pytest.fixture
def read(tmp_path):
    def read(content, **options):
        path = tmp_path / "parts.csv"
        path.write_bytes(content.encode() if isinstance(content, str) else content)
        return read_table(path, lambda names: "part" in names, expected="'part'", **options)

    return read


@pytest.mark.parametrize(
    "content",
    [
        CLEAN,
        ITALIAN,
        *(
            ITALIAN.encode(name)
            for name in ("utf-8-sig", "utf-16", "utf-16-be", "utf-32", "cp1252")
        ),
        ITALIAN.replace(";", "\t").encode("utf-16-le"),
        "sep=;\r\n" + ITALIAN,
        "sep=:\n" + CLEAN.replace(",", ":"),
        "Guide, 2026, rev. 1.2;;\r\n;;\r\n\r\n" + ITALIAN + ";;\r\n# end, checked\r\n",
        "part\n\n" + CLEAN,
        ITALIAN.replace("\r\n", ";;;\r"),
        ITALIAN.replace(";", "\u00a0; ").replace("14.700", "14\u202f700"),
        CLEAN.replace("0.5\n", "0.5,\n").replace("1.125", "1.125,"),
        CLEAN.replace("14700", '"14,700"'),
        CLEAN.replace("B,", "part,c_n,mass_kg\nB,"),
        '"part", "c_n", "mass_kg"\n"Più\n25", 14.700, "0,5"\nB,"900,0","1,125"',
    ],
)
def test_every_way_of_saving_reads_alike(read, content):
    table = read(content)
    assert table.header == ("part", "c_n", "mass_kg")
    assert [[row.value(name) for name in table.header] for row in table.rows] == [
        ["Più 25", 14700, 0.5],
        ["B", 900, 1.125],
    ]


def test_rows_keep_their_numbers_in_the_file(read):
    table = read('sep=;\nTitle\n\npart;x\n"two\nlines";1\n\nB;2\n')
    assert (table.header_row, [row.row_number for row in table.rows]) == (4, [5, 8])


@pytest.mark.parametrize(
    ("written", "number"),
    [
        ("1.234,5", 1234.5),
        ("1,234.5", 1234.5),
        ("1.234.567", 1234567),
        ("14'700", 14700),
        ("0,500", 0.5),
        ("1234,500", 1234.5),
        ("1,5000", 1.5),
        ("\u22122,5", -2.5),
        ("1,23E-05", 1.23e-5),
        ("", None),
    ],
)
def test_numbers_that_read_one_way(read, written, number):
    assert read(f"part;x\nA;{written}").rows[0].number("x") == number


@pytest.mark.parametrize(
    "written",
    ["01/02/2026", "1.2.2026", "2026-02-01", "01-mag", "12:30", "nan", "inf", "1e999", "1_000",
     "1,2,3", "12 34", "=2*3", "#N/D", "#DIV/0!", "####", "5 kN", "95%"],
)  # fmt: skip
def test_what_is_not_a_number(read, written):
    with pytest.raises(CellProblem, match=r"parts\.csv, row 2, column x: "):
        read(f"part;x\nA;{written}").rows[0].number("x")


@pytest.mark.parametrize(
    "content",
    [
        "part;x\nA;14.700",
        "part;x\nA;14.700 N",
        "part\tx\nA\t14,700",
        'part,x\nA,"14,700"',
        "part,x\nA,14.700",
        "part;x;section\nA;14.700;3.3",
        "part;x;y;z\nA;14.700;0,5;0.5",
    ],
)
def test_an_ambiguous_number_gives_both_readings(read, content):
    with pytest.raises(CellProblem, match=r"could mean 14\.7 or 14700"):
        read(content).rows[0].value("x")


@pytest.mark.parametrize(
    ("content", "options", "value"),
    [
        ("part;x\nA;14.700", {"decimal": ","}, 14700),
        ("part;x\nA;14.700", {"decimal": "."}, 14.7),
        ("part,x,y\nA,1.125,0.5", {}, 1.125),
        ("part;x\nA;14.700\nB;2.5", {}, 14.7),
        ("part;x;y\n3.3;14.700;0,5", {"is_text": lambda name: name == "part"}, 14700),
        ("part;x;y\nA;14.700 N;0,5", {}, "14700 N"),
        ("part;x;y\nA;1,125kN;0,5", {}, "1.1250 kN"),
        ("part;x\nA;25CA", {}, "25CA"),
    ],
)
def test_what_settles_a_number(read, content, options, value):
    assert read(content, **options).rows[0].value("x") == value


def test_one_column_keeps_its_decimal_commas_and_its_codes(read):
    first, second = read("part\n1,5\n007\n").rows
    assert (first.number("part"), second.text("part")) == (1.5, "007")


@pytest.mark.parametrize("ragged", ["B,1", "B,1,5,2", "B,1,5,"])
def test_a_ragged_row_alone_is_bad(read, ragged):
    before, bad, after = read(f"part,x,y\nA,1,2\n{ragged}\nC,3,4\n").rows
    assert (before.number("y"), after.number("y"), bad.as_written("part")) == (2, 4, "B")
    with pytest.raises(CellProblem, match=r"row 3: the row .* 3 columns"):
        bad.number("x")


def test_assumptions_are_noted(read):
    table = read(";part;x\n0;è;1\n".encode("cp1252"))
    assert "Windows-1252" in table.notes[0]
    assert "Column 1 has no header" in table.notes[1]
    assert read("part\nŁ".encode("cp1250"), encoding="cp1250").rows[0].text("part") == "Ł"


@pytest.mark.parametrize(
    ("content", "reason"),
    [
        ("", "empty"),
        ("a,b\n1,2", "header with 'part'"),
        ("part,x,X\n", "'X' twice, in columns 2 and 3"),
        ('part,x\nA,1\n"B,2\nC,3\n', "quote opened in row 3"),
        (b"\x89PNG\r\n\x1a\n\x00\x00\x00\rIHDR", "neither a text table"),
        (b"\xd0\xcf\x11\xe0", r"old \.xls"),
        (b"PK\x03\x04cut short", "not a readable"),
        (b"\xff\xfep\x00a", "not valid utf-16"),
    ],
)
def test_unreadable_files_say_why(read, content, reason):
    with pytest.raises(FileProblem, match=reason):
        read(content)


@pytest.mark.parametrize(
    ("piece", "times", "reason"),
    [(b"x", 21 * 2**20, "20 MB"), (b"1\n", 200_001, "200000 rows"), (b"x", 200_000, "characters")],
)
def test_size_limits(read, piece, times, reason):
    with pytest.raises(FileProblem, match=reason):
        read(b"part\n" + piece * times)


def test_a_missing_file_is_named(tmp_path):
    with pytest.raises(FileProblem, match=r"absent\.csv"):
        read_table(tmp_path / "absent.csv", any)


@pytest.mark.parametrize("separator", [",", ";", "\t"])
@pytest.mark.parametrize("marks", [",.", ".,"])
def test_a_formatted_number_is_read_right_or_refused(tmp_path, separator, marks):
    rng = random.Random(1)
    path, right = tmp_path / "numbers.csv", 0
    for _ in range(60):
        places = [rng.randrange(4) for _ in range(3)]
        numbers = [round(10 ** rng.uniform(0, 6), each) for each in places]
        texts = [f"{n:,.{p}f}" for n, p in zip(numbers, places, strict=True)]
        with path.open("w", encoding="utf-8", newline="") as file:
            row = [text.translate(str.maketrans(",.", marks)) for text in texts]
            csv.writer(file, delimiter=separator).writerows(["abc", row])
        (read_back,) = read_table(path, lambda names: "a" in names).rows
        for name, number in zip("abc", numbers, strict=True):
            with contextlib.suppress(CellProblem):
                assert read_back.number(name) == number, row
                right += 1
    assert right > 140


def test_a_stray_byte_and_full_width_digits_leave_the_rest_as_it_is(tmp_path):
    path = tmp_path / "parts.csv"
    path.write_bytes("part,M (kN·m)\nSocietà,\uff11\uff19\uff0e\uff19\n".encode() + b"B\xe9,1")
    table = read_table(path, lambda names: "part" in names)
    assert (table.rows[0].text("part"), table.rows[0].number("M (kN·m)")) == ("Società", 19.9)
    assert "UTF-8, but for some bytes" in table.notes[0]
