"""No OK that was not earned, and no WARN that asks for nothing."""

import random
import re
from dataclasses import replace

import pytest

from xlsizer.api.dynact import Application, Requirements, Search, check_axis, configure, select
from xlsizer.catalog.dynact import lookup
from xlsizer.sizing.dynact.errata import errata_rows
from xlsizer.words import Message

G = 9.80665
D = {"layout": 3, "speed_m_s": 0.5, "accel_m_s2": 1}
RANKS = ("OK", "WARN", "FAIL")


def table(**changes):
    return [list(row) for row in (D | changes).items()]


@pytest.fixture
def rows(call):
    return lambda unit, **keys: {row[0]: row for row in call("DYNACT_CHECK", unit, table(**keys))}


def test_an_overstressed_cantilever_fails(rows):
    found = rows("M-B-65-S", mass_kg=120, stroke_mm=3000, span_mm=3000, support="cantilever")
    moment_nm = 122.1 * G * 3 + 7 * G * 3**2 / 2 + 122.1 * 0.0505
    assert found["profile stress"][1:3] == [pytest.approx(moment_nm * 35_000 / 82e4), 60]
    assert found["profile stress"][5] == "FAIL"


@pytest.mark.parametrize(("span_mm", "verdict"), [(2000, "OK"), (4000, "WARN")])
def test_sag_past_a_500th_of_the_span_warns_unless_a_limit_allows_it(rows, span_mm, verdict):
    job = {"mass_kg": 30, "stroke_mm": 4000, "span_mm": span_mm}
    row = rows("M-B-65-S", **job)["deflection"]
    assert (row[2], row[5]) == (span_mm / 500, verdict)
    assert rows("M-B-65-S", **job, max_deflection_mm=20)["deflection"][5] == "OK"


def test_a_long_heavy_job_gets_no_plain_ok_on_size_65():
    app = Application(3, 150, 1, 0.5)
    spanned = select(Search(6500, "belt"), app, Requirements(span_mm=6500)).passing
    # Size 80 has 2,964 N·m on 39.3 cm³, which is 75 MPa.
    assert spanned[0].axis.unit.size == 110
    lightest = select(Search(6500, "belt"), app).passing[0]
    assert (lightest.axis.unit.size, lightest.remarks) == (65, "profile stress")


def test_the_belt_moves_too(call):
    def torque(stroke_mm):
        return call("DYNACT_TORQUE", "M-B-80-S", 3, 5, 15, 0, 0, 0, stroke_mm, None, "full")

    assert torque(6000) - torque(500) == pytest.approx(11 * 0.3 * 15 * 0.03025 / 0.9)
    assert 7.7 < torque(6000) < 7.9
    job = table(mass_kg=5, accel_m_s2=15, stroke_mm=6000)
    assert call("DYNACT_MOTOR", "M-B-80-S", job, None, "peak_torque_nm") == pytest.approx(
        torque(6000)
    )


def test_the_governing_torque_is_the_larger(call):
    def torques(*job):
        blanks = [None] * (9 - len(job))
        return [call("DYNACT_TORQUE", *job, *blanks, m) for m in (None, "full", "governing")]

    sheet, full, governing = torques("M-B-10-M", 2, 10, 1)
    assert sheet == pytest.approx(5.856)
    assert governing == full > 22 * G * 0.043
    # Under a large force, the sheet's rounded arm of 0.023 m outweighs the rest.
    sheet, full, governing = torques("M-R-65-S", 3, 1, 0, 5000, 0, 0, 100)
    assert governing == sheet > full


@pytest.mark.parametrize(
    ("unit", "job", "named"),
    [
        ("M-B-65-S", {"mass_kg": 450, "stroke_mm": 1000}, "force Fz 4,434 N, limit 1,616"),
        ("M-B-65-S", {"mass_kg": 450, "speed_m_s": None}, "force Fz"),
        ("M-I-65-S", {"mass_kg": 450, "stroke_mm": 1000}, "force Fz"),
        ("M-S-80-S", {"mass_kg": 5, "stroke_mm": 2400, "lead_mm": 10}, "screw critical speed"),
        ("M-B-65-S", {"mass_kg": 5, "stroke_mm": 7000}, "stroke 7,000 mm"),
        ("M-B-65-S", {"mass_kg": 99, "stroke_mm": 900, "required_life_km": 1e8}, "guide life"),
    ],
)
def test_a_sheet_says_when_any_check_fails(call, unit, job, named):
    first = call("DYNACT_SHEET", unit, table(**job))[0]
    assert first[4] == "FAIL"
    assert named in first[5]


def test_a_sound_sheet_raises_no_alarm_for_what_it_is_not_told(call):
    job = table(mass_kg=20, speed_m_s=None, accel_m_s2=0, lead_mm=5, required_life_km=5000)
    assert {row[4] for row in call("DYNACT_SHEET", "M-S-80-S", job)} == {"", "OK", "NOT CHECKED"}


def test_a_pass_on_a_doubted_figure_warns_in_the_selection(call):
    job = table(layout=2, mass_kg=400, stroke_mm=500, safety_brake=True)
    header, first, *_ = call("SELECT_DYNACT", job)
    row = dict(zip(header, first, strict=True))
    assert (row["lead_mm"], row["verdict"][:4]) == (20, "WARN")
    assert row["notes"].startswith("axial force: It passes only on the doubted 5521 N")


@pytest.mark.parametrize(("d_mm", "verdict"), [(500, "OK"), (1000, "WARN"), (1500, "FAIL")])
def test_a_doubted_moment_limit_warns_only_past_the_cautious_one(rows, d_mm, verdict):
    # 100 kg gives about 1 N·m a mm; the limit is 1386 as printed, and 1.5 x 532 = 798.
    found = rows("M-B-10-M", mass_kg=100, stroke_mm=500, carriage="S1L", d_mm=d_mm)
    assert found["moment My"][5] == found["combined loads"][5] == verdict


def test_a_life_or_a_motor_can_rest_on_a_doubted_figure(call, rows):
    job = {"mass_kg": 1, "force_n": 400, "stroke_mm": 300, "speed_m_s": 0.1, "lead_mm": 5}
    # At 430 N: (12100 / 430)³ x 5 x 2^0.1 = 119,000 km, and 26,500 with 7330 N.
    lives = [rows("M-S-65-S", **job, required_life_km=km)["screw life"][5] for km in (2e4, 6e4)]
    assert lives == ["OK", "WARN"]
    job, motor = table(mass_kg=5, stroke_mm=500, accel_m_s2=9), [["rotor_inertia_kg_m2", 1e-3]]
    peak = call("DYNACT_MOTOR", "M-O-10-S", job, motor, "peak_torque_nm")
    for spare_nm, verdict in ((0.3, "WARN"), (0.8, "OK")):  # the doubt is worth 0.56 N·m
        assert (
            call("DYNACT_MOTOR", "M-O-10-S", job, [*motor, ["max_torque_nm", peak + spare_nm]])[0][
                5
            ]
            == verdict
        )


def test_every_doubtful_erratum_has_its_cautious_figure():
    for unit in lookup.all_units():
        for part in (unit, *lookup.screws_of(unit)):
            options = [option.carriage for option in lookup.carriages_of(unit)]
            doubts = [doubt for code in options for doubt in lookup.doubts_of(part.code, code)]
            assert bool(doubts) == any(row.doubtful for row in lookup.errata_of(part.code))


def test_both_flanks_of_the_screw_wear(call):
    job = table(mass_kg=1, force_n=780, stroke_mm=500, speed_m_s=0.1, accel_m_s2=0.5, lead_mm=5)
    assert call("DYNACT_CHECK", "M-S-80-S", job, "screw_life_km") == pytest.approx(3750, rel=2e-3)


def test_an_omitted_load_factor_earns_no_pass(call, rows):
    job = {"mass_kg": 100, "stroke_mm": 3000, "speed_m_s": 2.5, "accel_m_s2": 3}
    at_1 = call("DYNACT_CHECK", "M-B-65-S", table(**job), "guide_life_km")
    assert call(
        "DYNACT_CHECK", "M-B-65-S", table(**job, fw="auto"), "guide_life_km"
    ) == pytest.approx(at_1 / 8)
    omitted = rows("M-B-65-S", **job, required_life_km=at_1 / 2)["guide life"]
    assert (omitted[1], omitted[5]) == (pytest.approx(at_1 / 8), "FAIL")
    given = rows("M-B-65-S", **job, required_life_km=at_1 / 2, fw=1)
    assert (given["guide life"][5], given["load factor"][5]) == ("OK", "WARN")


def test_the_limits_keep_every_block_and_screw_above_the_floor_for_static_safety():
    for unit in lookup.all_units():
        assert unit.block_c0_n * unit.blocks / unit.fz_static_n > 3
    assert all(screw.c0_n / screw.fx_dynamic_n > 3 for screw in lookup.all_screws())


def test_a_load_on_the_end_plate_has_no_arm_about_the_rail(call, rows):
    job = {"layout": 2, "mass_kg": 30, "stroke_mm": 500}
    assert rows("M-O-65-S", **job)["moment My"][1] == pytest.approx(30 * 11 * 0.13)
    assert "131 mm off the rail" in rows("M-O-65-S", **job)["combined loads"][7]
    assert rows("M-O-65-S", **job, load_on="end plate")["moment My"][1] == 0
    assert rows("M-O-65-S", **job, load_on="end plate", b_mm=20)["moment My"][1] == pytest.approx(
        6.6
    )
    assert (
        "the carriage moves"
        in call("DYNACT_CHECK", "M-B-65-S", table(**job, load_on="end plate")).reason
    )
    listed = call("SELECT_DYNACT", table(**job, load_on="end plate"))[1:]
    assert {row[8] for row in listed} == {"profile"}


def test_the_errata_are_those_of_this_build():
    def figures(unit, **options):
        return [row[0] for row in errata_rows(configure(unit, **options))]

    assert figures("M-S-80-S", lead_mm=20) == []
    assert [row[2] for row in errata_rows(configure("M-S-80-S", lead_mm=10))] == ["919"]
    assert figures("M-B-10-M", carriage="S1L") == ["longest stroke, mm", "limits of My and Mz"]
    assert "limits of My and Mz" not in figures("M-B-10-M")


def test_each_question_mark_is_explained(call):
    assert call("DYNACT_CODE_FIELDS", "M-S-80-S-S0800-20-10", "to_complete") == (
        "Fill in each ? from the maker's drawings: overall length, motor flange."
    )
    assert call("DYNACT_CODE_FIELDS", "M-B-80-M-SA-R-S0750-L2030-S2-0750-MA", "to_complete") == ""


def ordinary_duties(count):
    """A unit of any driven family, with the inputs that a designer has at hand."""
    draw = random.Random(13)
    units = [unit for unit in lookup.all_units() if unit.drive != "idle"]
    for _ in range(count):
        unit = draw.choice(units)
        screw = draw.choice(lookup.screws_of(unit) or [None])
        stroke_mm = draw.uniform(200, min(3000, unit.max_stroke_mm))
        axis = configure(unit.code, stroke_mm=stroke_mm, lead_mm=screw and screw.lead_mm)
        speed = draw.uniform(0.2, 0.8) * min(2.5, (screw or unit).max_speed_m_s)
        app = Application(
            draw.randint(1, 3),
            draw.uniform(2, 60),
            draw.uniform(0.5, 6),
            speed,
            b_mm=draw.uniform(0, 60),
        )
        if axis.moving == "profile":
            app = replace(app, load_on="end plate")
        wanted = Requirements(10_000, span_mm=draw.choice([None, stroke_mm]), safety_brake=True)
        yield axis, app, wanted


def rank(axis, app, wanted):
    return RANKS.index(check_axis(axis, app, wanted).summary()["verdict"].split()[0])


def test_few_adequate_axes_warn():
    ranks = [rank(*duty) for duty in ordinary_duties(500)]
    adequate = ranks.count(0) + ranks.count(1)
    assert adequate > 250
    assert ranks.count(1) / adequate < 0.15


def test_more_load_never_improves_a_verdict():
    for axis, app, wanted in ordinary_duties(60):
        loads = [replace(app, mass_kg=app.mass_kg * n, force_n=30 * n) for n in (1, 2, 4, 8)]
        ranks = [rank(axis, loaded, wanted) for loaded in loads]
        assert ranks == sorted(ranks)


@pytest.mark.parametrize("family", ["M-B-{}-S", "M-B-{}-M", "M-I-{}-S"])
def test_a_larger_unit_never_fails_where_a_smaller_one_passes(family):
    for axis, app, wanted in ordinary_duties(40):
        app = replace(app, mass_kg=3 * app.mass_kg, load_on="carriage face")
        sizes = [configure(family.format(size), stroke_mm=axis.stroke_mm) for size in (65, 80, 10)]
        passes = [check_axis(size, app, wanted).passes for size in sizes]
        assert passes == sorted(passes)


def test_names_and_notes_are_messages_that_name_no_key():
    for axis, app, wanted in ordinary_duties(60):
        for asked in (wanted, Requirements()):
            for check in check_axis(axis, replace(app, load_on="carriage face"), asked).checks:
                assert all(isinstance(text, Message) for text in (check.name, check.note) if text)
                assert not re.search(r"\w_\w", check.note)
                assert len(check.note) < 255


@pytest.mark.parametrize(("carriage", "cautious_nm"), [("S10", 532), ("S1L", 798), ("S20", 1064)])
def test_no_carriage_gets_an_ok_on_the_higher_of_two_printed_moments(rows, carriage, cautious_nm):
    def verdict(share):
        d_mm = 1000 * share * cautious_nm / (100 * G)
        return rows("M-B-10-M", mass_kg=100, stroke_mm=500, carriage=carriage, d_mm=d_mm)[
            "moment My"
        ][5]

    assert verdict(0.95) == "OK"
    assert verdict(1.05) == ("FAIL" if carriage == "S10" else "WARN")


@pytest.mark.parametrize("stroke_mm", [3000, 6500])
def test_no_size_65_is_offered_for_150_kg_over_a_span_of_6500_mm(call, stroke_mm):
    _, *listed = call("SELECT_DYNACT", table(mass_kg=150, stroke_mm=stroke_mm, span_mm=6500))
    sizes = {row[4].split("-")[2] for row in listed}
    assert "10" in sizes
    assert "65" not in sizes
