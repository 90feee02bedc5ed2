"""Selection, stacks and line shafts."""

from dataclasses import replace
from math import degrees, pi, radians, tan

import pytest

from xlsizer.errors import NotAvailable, OutOfRange
from xlsizer.sizing.dynact.application import Application
from xlsizer.sizing.dynact.check import check_axis
from xlsizer.sizing.dynact.line_shaft import ShaftDuty, size_line_shaft
from xlsizer.sizing.dynact.options import configure
from xlsizer.sizing.dynact.requirements import Requirements
from xlsizer.sizing.dynact.selection import Search, select
from xlsizer.sizing.dynact.stack import Stage, check_stack

G = 9.80665
LIGHT = Application(3, 1, 1, 0.05, d_mm=100)


def test_a_light_job_passes_on_everything_with_known_limits():
    found = select(Search(200), LIGHT).passing
    # Belt 4 + 2 + 1, matched belt 12, omega 3, racks 6, and 10 screws x 4 carriages x 2.
    assert len(found) == 7 + 12 + 3 + 6 + 80
    masses = [round(result.axis.mass_kg, 6) for result in found]
    assert masses == sorted(masses)
    assert masses[0] == pytest.approx(5.3 + 2 * 0.7)


def test_each_order_code_gives_the_same_checks_again():
    app = Application(1, 25, 3, 0.45, b_mm=60)
    found = select(Search(1800), app).passing
    assert any(result.axis.order.rail_code for result in found)
    assert any(result.axis.order.screw_supports for result in found)
    for result in found:
        again = check_axis(configure(str(result.axis.order_code)), app)
        assert again.passes
        assert again.summary() == result.summary()


def test_selection_judges_on_the_full_method():
    # The sheet's 854.2 N fits the 886 N of size 65; the full method's does not.
    app = Application(3, 20, 2, 0.2, force_n=800)
    assert select(Search(1000, "belt"), app).passing[0].axis.unit.code == "M-B-80-S"


def test_options_narrow_the_search():
    def found(**options):
        return [result.axis for result in select(Search(200, **options), LIGHT).passing]

    assert {axis.unit.drive for axis in found(moving="profile")} == {"omega", "rack"}
    assert {axis.screw.code for axis in found(family="screw", lead_mm=20)} == {"20-20", "32-20"}
    assert {axis.carriage for axis in found(family="idle", carriage="S1L")} == {"S1L"}
    assert all(axis.order.rail_code for axis in found(added_rail=True))


def test_when_nothing_passes_the_nearest_miss_is_named():
    passing, misses = select(Search(7000), LIGHT)
    assert (passing, len(misses), misses[0].axis.unit.code) == ([], 5, "M-B-65-S")
    with pytest.raises(NotAvailable, match="No unit has"):
        select(Search(200, "rack", carriage="S20"), LIGHT)


X = Stage(configure("M-B-10-M", stroke_mm=2000), Application(3, 3, 2, 1.0))
Y = Stage(configure("M-B-80-M", stroke_mm=600), Application(3, 2, 3, 1.0, b_mm=100))
Z = Stage(configure("M-O-65-S", stroke_mm=400), Application(2, 4, 5, 1.0))


def test_each_axis_carries_those_above_it():
    found = check_stack(X, Y, Z)
    z_unit, y_unit, z_moving = 9 + 4 * 0.6, 21 + 6 * 2.0, 4 + 4 + 4 * 0.6
    on_y = 4 + z_unit + 2
    on_x = on_y + y_unit + 3
    assert [result.application.mass_kg for result in found.values()] == pytest.approx(
        [on_x, on_y, 4]
    )
    belt_kg = 0.3 * (2 * (2 + 0.48) + pi * 0.086)
    assert found["x"].full.forces.inertia_force_n == pytest.approx((on_x + 12 + belt_kg) * 2)
    assert found["x"].full.loads.fz == pytest.approx((on_x + 12) * G + z_moving * 5)
    # Across X acts what Y accelerates; across Y, all that rides on it as X accelerates.
    assert found["x"].full.loads.fy == pytest.approx((on_y + 7) * 3)
    assert found["y"].full.loads.fy == pytest.approx((on_y + 7) * 2)
    assert found["z"].full.loads[:2] == pytest.approx((z_moving * 3, z_moving * 2))


def test_the_upper_axis_rolls_the_lower_from_the_end_of_its_stroke():
    upper = Stage(Y.axis, Application(3, 10, 3, 1.0))
    base = X._replace(application=replace(X.application, mass_kg=0, b_mm=200))
    found = check_stack(base, upper)["x"].full.loads
    # Y's 26 kg profile stands 0.2 m out; carriage and load, 17 kg, reach 0.3 m further and
    # accelerate 0.075 + 0.0577 m above X's rail.
    assert found.mx == pytest.approx(26 * G * 0.2 + 17 * G * 0.5 + 17 * 3 * 0.1327)
    assert found.mz == pytest.approx(26 * 2 * 0.2 + 17 * 2 * 0.5)


def test_a_force_at_the_tool_loads_every_axis():
    pressing = Z._replace(application=replace(Z.application, force_n=100))
    plain, pressed = check_stack(X, Y, Z), check_stack(X, Y, pressing)
    assert pressed["x"].full.loads.fz - plain["x"].full.loads.fz == pytest.approx(100)
    assert pressed["x"].full.loads.mx - plain["x"].full.loads.mx == pytest.approx(100 * 0.3)
    assert pressed["y"].full.loads.mx - plain["y"].full.loads.mx == pytest.approx(
        100 * (0.1 + 0.131)
    )


@pytest.mark.parametrize(("b_mm", "h_sign"), [(0, "+"), (131, "-")])
def test_a_moving_profile_stands_off_the_carriage_that_holds_it(b_mm, h_sign):
    base = X._replace(application=Application(3, 0, 2, 1.0))
    upper = Z._replace(application=replace(Z.application, b_mm=b_mm, h_sign=h_sign))
    # The 6.4 kg profile and the 4 kg on its end hang h = 131 mm beside X's rail.
    assert check_stack(base, z=upper)["x"].full.loads.mx == pytest.approx(10.4 * (G + 5) * 0.131)


def test_one_units_graph_does_not_judge_a_selection():
    assert select(Search(200, "belt"), LIGHT, Requirements(graph_fx_n=1, graph_fz_n=1)).passing


def test_a_stack_names_the_axis_at_fault():
    with pytest.raises(OutOfRange, match="z_axis: layout must be 2"):
        check_stack(X, z=Y)


def test_line_shaft():
    duty = ShaftDuty(44, 1500, peak_torque_nm=160, lateral_offset_mm=5)
    found = size_line_shaft("EZ2-060-B", duty)
    tube = 6632 / (1.5 - 2 * 0.063)
    assert found.stiffness_nm_rad == pytest.approx(5950 * tube / (5950 + tube))
    assert found.twist_deg == pytest.approx(degrees(44 / 5950 + 44 / tube))
    assert found.max_lateral_offset_mm == pytest.approx(tan(radians(1)) * (1500 - 2 * 49))
    assert found.inertia_kg_m2 == pytest.approx(4 * 0.15e-3 + 0.66e-3 * 1.374)
    assert [check.verdict for check in found.checks[:4]] == ["OK", "FAIL", "NOT CHECKED", "OK"]


def test_a_long_shaft_whirls_below_its_units_top_speed():
    speed = size_line_shaft("EZ2-060-B", ShaftDuty(10, 3000, speed_rpm=1875)).checks[-1]
    # A 50 mm bar: EI = 21476 N·m², 5.301 kg/m, so (pi / 3)² sqrt(EI / m) = 69.8 rad/s = 666.5 rpm.
    assert (speed.limit, speed.verdict) == (pytest.approx(0.8 * 666.5, rel=1e-3), "WARN")


@pytest.mark.parametrize(("angle_deg", "verdict"), [(0.3, "OK"), (1.5, "WARN")])
def test_a_shafts_offsets_add_up(angle_deg, verdict):
    # 20 mm is 0.82 of the 24.5 mm allowed, which leaves 0.36° of the 2°.
    duty = ShaftDuty(10, 1500, lateral_offset_mm=20, angular_offset_deg=angle_deg)
    assert size_line_shaft("EZ2-060-B", duty).checks[4].verdict == verdict


def test_a_large_shaft_never_borrows_the_small_ones_figures():
    duty = ShaftDuty(100, 1000, max_twist_deg=5, lateral_offset_mm=1)
    found = size_line_shaft("EZ2-150-B", duty)
    assert all(isinstance(figure, NotAvailable) for figure in found[:4])
    assert [check.verdict for check in found.checks[2:4]] == ["NOT CHECKED"] * 2
    bounded = size_line_shaft("EZ2-150-A", duty)
    assert bounded.twist_deg == pytest.approx(degrees(100 / 6700 + 100 * 0.906 / 11810))
    assert "upper bound" in bounded.checks[2].note
