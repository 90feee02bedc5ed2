"""Looking up, listing and searching the built-in parts."""

import csv
import json
import re
from collections import Counter
from pathlib import Path

import pytest

from xlsizer.catalog import errata_page
from xlsizer.catalog.easyrail import lookup as easyrail
from xlsizer.catalog.errata import read_errata
from xlsizer.catalog.lookup.blocks import find_block
from xlsizer.catalog.makers import makers
from xlsizer.catalog.parts import part_data
from xlsizer.catalog.search import KINDS, Filter, find_parts, parts_frame, usual_columns
from xlsizer.errors import NotAvailable

PAGE = Path(__file__).parents[2] / "docs" / "catalogues.md"
RATINGS = ("c_n", "c0_n", "m_roll_nm", "m_pitch_nm", "m_yaw_nm")


def every(kind):
    return find_parts(Filter(kind=kind))


@pytest.mark.parametrize("kind", KINDS)
def test_every_part_gives_each_figure_or_says_that_it_is_missing(kind):
    for listed in every(kind):
        part = part_data(listed.code.lower())
        assert part == listed
        assert part.figure("source")
        assert set(usual_columns(kind)) - set(part.fields) == {"remarks"}
        for field in (name for name, value in part.fields.items() if value is None):
            with pytest.raises(NotAvailable) as missing:
                part.figure(field)
            assert f"gives no {field} for {part.code}." in str(missing.value)


def test_a_missing_rating_says_why():
    for part in every("block"):
        lost = {field for field in RATINGS if part.fields[field] is None}
        assert lost <= {field for erratum in part.errata for field in erratum.fields}, part.code


def test_the_page_has_the_counts():
    page = PAGE.read_text("utf-8")
    counts = Counter((p.fields["maker"], kind) for kind in KINDS for p in every(kind))
    rows = re.findall(r"^\| (\w+) \|[^|]*\| `(\w+)` \| (\d+) \|", page, re.MULTILINE)
    assert {(maker, kind): int(count) for maker, kind, count in rows} == counts
    assert len(easyrail.standard_configurations()) == counts["Rollon", "slide"]
    unrated = [p.code for p in every("block") if None in map(p.fields.get, RATINGS)]
    assert f"{len(unrated)} blocks lack a load or moment rating" in page
    assert [code for code in unrated if code not in page] == []


def test_part_data(call):
    assert call("PART_DATA", "br 20 ha", "C_N") == pytest.approx(1450 * 9.80665)
    assert dict(call("PART_DATA", "GH15CA"))["rail_pitch_mm"] == 60
    assert call("PART_DATA", [["SNA15"], ["SN22-40"], ["M-B-65-S"]], "maker") == [
        ["ISB"],
        ["Rollon"],
        ["SETEC"],
    ]
    assert "the nearest are mass_kg" in call("PART_DATA", "GH15CA", "mass").reason
    assert call("PART_DATA", "GR15T", "rail_mass_kg_m") == 1.48
    assert '"ISB R25", "NISE R25"' in call("PART_DATA", "R25").reason


def test_a_limit_of_a_series_cites_the_series():
    block = find_block("GH15CA")
    assert (block.source, block.series_source) == ("NISE, 3.2.1", "NISE, 3.1, 9.3.5 and 10.2")


def test_an_erratum_shows_in_the_notes_the_checks_and_the_page(call):
    assert "printed 136.31 kN, used 91.63 kN" in call("PART_DATA", "SLA35", "notes")
    axis = {"block_spacing_mm": 300, "rail_spacing_mm": 300, "stroke_mm": 500, "speed_m_s": 1}
    settings = [*map(list, axis.items()), ["accel_m_s2", 2]]
    checks = call("GUIDE_AXIS", "SLA35", [[100, 0, 0, 50]], settings, "checks")
    assert [row[5] for row in checks if "136.31 kN" in row[7]] == ["OK"]
    page = errata_page.generated_files()["docs/errata.md"].decode()
    assert "| SLA35, SLC35 | `c0_n` | 136.31 kN | 91.63 kN |" in page
    rows = [line for line in page.splitlines() if line.startswith("| ")]
    assert len(rows) == sum(len(read_errata(maker.folder)) + 1 for maker in makers())
    assert {len(re.findall(r"(?<!\\)\|", row)) for row in rows} == {7}


@pytest.mark.parametrize(
    ("typed", "first"),
    [
        ("GH26CA", "GH25CA"),
        ("GH40CA", "GH45CA"),
        ("HGH26CA", "HGH25CA"),
        ("HG25CA", "HGH25CA"),
        ("GH2OCA", "GH20CA"),
        ("GH25", "GH25CA, GH25HA"),
        ("SCN25", "SNC25"),
        ("BR35SBS", "BR35SB, BR30SBS"),
        ("SN28-85", "SN28-80"),
        ("M-B-70-S", "M-B-65-S, M-B-80-S"),
    ],
)
def test_the_nearest_codes_come_first(call, typed, first):
    assert f"the nearest codes are {first}" in call("PART_DATA", typed).reason


@pytest.mark.parametrize(
    ("arguments", "codes"),
    [
        (("isb 25 flange",), "SNA25 SLA25 RSA25 RNA25"),
        (("mw*h",), "MW7H MW9H MW12H MW15H"),
        (("br 25 xb",), "BR25XB BR25XBL"),
        ((None, "block", "br", 15, "square"), "BR15HB BR15SBS BR15SB"),
        (("RH", None, None, None, None, "roller", "250 kN"), "RHQ65HA RH65HA"),
        (("omega", "unit", "dynact"), "M-O-65-S M-O-80-S M-O-10-S"),
        (("SN22-40-", "slide"), None),
    ],
)
def test_part_list_filters(call, arguments, codes):
    header, *rows = call("PART_LIST", *arguments)
    assert header[:2] == ["code", "maker"]
    if codes is None:
        assert "SN22-40-60-130" in [row[0] for row in rows]
    else:
        assert [row[0] for row in rows] == codes.split()


def test_part_list_fields_and_errors(call):
    unfiltered = [None] * 7
    assert call("PART_LIST", "SNA15", *unfiltered, "C_N; length_mm") == [
        ["code", "c_n", "length_mm"],
        ["SNA15", 11380, 61.4],
    ]
    assert "nearest are length_mm" in call("PART_LIST", "SNA15", *unfiltered, "lenght").reason
    assert "the makers are BR, HIWIN" in call("PART_LIST", None, None, "IKO").reason
    assert call("PART_LIST", "nothing such").code == "#N/A"


def test_a_frame_has_numeric_columns_with_gaps_as_nan():
    frame = parts_frame(maker="ISB", kind="block")
    assert (len(frame), frame.c_n["SNA15"]) == (52, 11380)
    assert (frame.max_speed_m_s.dtype, frame.max_speed_m_s.isna().all()) == (float, True)
    assert parts_frame("nothing such").empty


def test_the_parts_command(cli):
    listing = cli("parts", "isb", "15", "flange", "--min-c", "10kN", "--fields", "c_n").stdout
    assert listing.split()[:5] == ["code", "c", "N", "SNA15", "11380"]
    assert re.search(r"^c0_n +91630$", cli("parts", "sla", "35").stdout, re.MULTILINE)
    assert len(json.loads(cli("parts", "--kind", "unit", "--json").stdout)) == 24
    rows = list(csv.DictReader(cli("parts", "BR15", "--csv").stdout.splitlines()))
    assert [row["code"] for row in rows] == ["BR15HA", "BR15HB", "BR15SBS", "BR15SB"]
    none = cli("parts", "GH26CA")
    assert (none.returncode, "nearest codes are GH25CA" in none.stderr) == (1, True)
