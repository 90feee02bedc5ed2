"""Guide order codes. BR prints "BR 25 HA 2 L500 P Z1 II", and ISB the rail "R 25 200 E H"."""

import pytest

from xlsizer.catalog.guides.codes import parse_block_order
from xlsizer.catalog.guides.data import builtin_blocks
from xlsizer.catalog.lookup.blocks import find_block

AXIS = [["block_spacing_mm", 300], ["rail_spacing_mm", 300], ["stroke_mm", 500]]
AXIS += [["speed_m_s", 1], ["accel_m_s2", 2]]
LOADS = [[100, 0, 0, 50]]


@pytest.mark.parametrize(
    ("code", "fields"),
    [
        ("BR 25 HA 2 L500 P Z1 II", ["BR25HA", "BR", 2, 500, "P", "Z1", 2]),
        ("BR20HA  2 L=4000 H Z0", ["BR20HA", "BR", 2, 4000, "H", "Z0"]),
        ("br25hal2l500", ["BR25HAL", "BR", 2, 500]),
        ("BR 25 SBS ? L? S Z?", ["BR25SBS", "BR", "S"]),
        ("SNC 25 KK", ["SNC25", "ISB", "KK"]),
        ("RLX 30 ZZ", ["SLX30", "ISB", "ZZ"]),
        ("RH25CA DD E2/N", ["RH25CA", "NISE", "DD", "E2/N"]),
        ("MH12C 2 L400 Z1 H M UU", ["MH12C", "NISE", 2, 400, "H", "Z1", "UU", "M"]),
        ("MW9H ZF C", ["MW9H", "NISE", "C", "ZF"]),
        ("HGH20CAZ0C", ["HGH20CA", "HIWIN", "C", "Z0"]),
        ("HGW25CA 2 R1600 ZA P II + DD", ["HGW25CA", "HIWIN", 2, 1600, "P", "ZA", 2, "DD"]),
        ("MGN12H Z1 H M", ["MGN12H", "HIWIN", "H", "Z1", "M"]),
        ("SHS25 LC 2 SS C0 +1200L P -II", ["SHS25LC", "THK", 2, 1200, "P", "C0", 2, "SS"]),
        (
            "SSR25X W 2 UU C1 M +1200L Y P T M -II",
            ["SSR25XWMY", "THK", 2, 1200, "P", "C1", 2, "UU"],
        ),
        ("SSR25XW 2 UU +1200LY", ["SSR25XWY", "THK", 2, 1200, "UU"]),
        (
            "HSR25 A 2 QZ UU C0 M +1200L P T M -II",
            ["HSR25AM", "THK", 2, 1200, "P", "C0", 2, "UU", "QZ"],
        ),
        ("HSR25A M +1200L M", ["HSR25AM", "THK", 1200]),
        ("HSR25AM 2 SS +1200LM", ["HSR25AM", "THK", 2, 1200, "SS"]),
        (
            "HGW25CA 2 R1600 ZA P II + DD/E2/RC",
            ["HGW25CA", "HIWIN", 2, 1600, "P", "ZA", 2, "DD", "E2"],
        ),
        ("EGW25CA ZA P + E2", ["EGW25CA", "HIWIN", "P", "ZA", "E2"]),
        ("R 25 200 E H", ["R25", "ISB", 200, "H", "top", "E"]),
        ("ERT 20 1000 N", ["ERT20", "ISB", 1000, "N", "bottom"]),
    ],
)
def test_reading(call, code, fields):
    assert [value for _, value in call("GUIDE_CODE_FIELDS", code) if value != ""] == fields


def test_writing(call):
    assert call("GUIDE_CODE", "BR25HA", 2, 500, "p", "z1", 2) == "BR 25 HA 2 L500 P Z1 II"
    assert call("GUIDE_CODE", "BR25HA", 2) == "BR 25 HA 2 L? ? Z?"
    assert call("GUIDE_CODE", "BR 25 HA 2 L500 P Z1", None, 800) == "BR 25 HA 2 L800 P Z1"
    assert call("GUIDE_CODE", "RNX25", *[None] * 5, "zz") == "SNX25 ZZ"
    assert call("RAIL_CODE", "SNC25", 200, "H") == "R 25 200 H"
    assert call("RAIL_CODE", "RNA20", 1000, None, "bottom") == "ERT 20 1000 ?"


def test_every_written_code_reads_back_as_its_own_block(call):
    for block in builtin_blocks().values():
        if block.maker == "BR":
            codes = [call("GUIDE_CODE", block.code, *more) for more in ((), (12, 4000, "S", "Z0"))]
        elif block.series in ("M", "MW") or block.maker in ("HIWIN", "THK"):
            codes = [call("GUIDE_CODE", block.code)]
        else:
            codes = [call("GUIDE_CODE", block.code, *[None] * 5, "DD")]
        assert {find_block(code).code for code in codes} == {block.code}


@pytest.mark.parametrize(
    ("name", "arguments", "reason"),
    [
        ("LIFE_KM", ("BR35SBS", 1000), "is unknown"),
        ("LIFE_KM", ("BR25HAL500", 1000), "not an order code that xlsizer can read"),
        ("LIFE_KM", ("GH25CA2R1000Z0C", 1000), "starts as GH25CA"),
        ("LIFE_KM", ("SHS25C 2 UU M +1200L M", 1000), "starts as SHS25C"),
        ("LIFE_KM", ("HSR25A 2 UU +1200L M", 1000), "starts as HSR25A"),
        ("LIFE_KM", ("R 25 200 E H", 1000), "the order code of a rail"),
        ("LIFE_KM", ("BR25HA 2 L500 P Z9", 1000), "which has Z0, Z1, Z2, Z3"),
        ("LIFE_KM", ("BR25HA 9 L500", 1000), "the blocks of BR25HA take 792 mm"),
        ("GUIDE_CODE", ("BR25HA", 2, 500, "N"), "which has H, P, S"),
        ("LIFE_KM", ("M-B-65-S", 1000), "is a SETEC part, but no guide block"),
        ("GUIDE_AXIS", ("SN28-210", LOADS, AXIS), "is a Rollon part, but no guide block"),
        ("GUIDE_CODE", ("BR25HA", 0), "blocks_per_rail must be"),
        ("GUIDE_CODE", ("SNC25", 2, 500), "blocks_per_rail, rail_length_mm cannot be written"),
        ("RAIL_CODE", ("GH25CA", 500), "for ISB only"),
        ("RAIL_CODE", ("SNC25", 6001), "length_mm must be"),
        ("RAIL_FOR_STROKE", ("SNC25 KK", 500, 200), "With KK the block is longer"),
        ("PART_DATA", ("SNC25 KK", "length_mm"), "With KK the block is longer"),
    ],
)
def test_refusals(call, name, arguments, reason):
    assert reason in call(name, *arguments).reason


def test_an_order_code_is_a_part_and_brings_its_preload(call):
    code = "BR 25 HA 2 L1000 P Z3"
    assert call("STATIC_SAFETY", code, "400 kgf") == pytest.approx(10)
    preload_n = call("GUIDE_AXIS", code, LOADS, AXIS, "preload_n")
    assert preload_n == pytest.approx(0.07 * 2140 * 9.80665)
    other = call("GUIDE_AXIS", code, LOADS, [*AXIS, ["preload", "Z0"]])
    assert "the order code has Z3" in other.reason
    assert "accessories" in [
        row[0] for row in call("GUIDE_AXIS", "SNC25 KK", LOADS, AXIS, "checks")
    ]


@pytest.mark.parametrize(
    ("code", "length_mm"), [("GH25CA E2", 100), ("GW25HC KK E2", 127.6), ("RH35CA DD E2/N", 146)]
)
def test_printed_lengths_with_a_lubricator(call, code, length_mm):
    assert call("PART_DATA", code, "length_mm") == length_mm
    checks = {row[0]: row for row in call("GUIDE_AXIS", code, LOADS, AXIS, "checks")}
    assert checks["rail length"][1] == pytest.approx(500 + 300 + length_mm)
    assert "accessories" not in checks


def test_thk_s_printed_code_with_a_lubricator_and_a_scraper():
    order = parse_block_order("SHS25 LC 2 QZ KKHH C0 +1200L P T Z -II")
    assert (order.block.code, order.rail_length_mm, order.rails) == ("SHS25LC", 1200, 2)
    assert order.as_part.accessories == "KKHH QZ"
    assert order.as_part.length_is_unknown


def test_hiwin_s_lubricator_lengthens_the_block_and_limits_its_temperature(call):
    def verdicts(code):
        rows = call("GUIDE_AXIS", code, LOADS, [*AXIS, ["temperature_c", 70]], "checks")
        return [row[5] for row in rows if row[0] in ("temperature", "accessories")]

    assert verdicts("HGH25CA ZA P") == ["OK"]
    assert verdicts("HGH25CA ZA P + E2") == ["FAIL", "WARN"]
