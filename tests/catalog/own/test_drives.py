"""Own screws and motors."""

import openpyxl
import pytest
import typer
from typer.testing import CliRunner

from xlsizer.catalog.lookup.blocks import left_out
from xlsizer.catalog.lookup.drives import (
    all_motors,
    all_screws,
    find_motor,
    find_screw,
    left_out_drives,
)
from xlsizer.catalog.own.drive_plausibility import impossible_screw, screw_doubts
from xlsizer.catalog.own.store import own_catalogs
from xlsizer.catalog.screws.data import builtin_screws
from xlsizer.cli.commands import catalog
from xlsizer.errors import NotAvailable
from xlsizer.words import say

SCREWS = "code,diameter_mm,lead_mm,ca_n,c0a_n,root_mm\n"
MOTORS = "code,rotor_inertia_kg_m2,rated_torque_nm,max_torque_nm,peak_curve,continuous_curve\n"


def test_a_screw_as_its_maker_prints_it(own):
    own(
        "Model No.;Screw shaft diameter;Lead;Thread minor diameter;Basic load rating;;Rigidity\n"
        ";d;Ph;dr;Ca;C0a;K\n"
        ";mm;mm;mm;kgf;kgf;kgf/µm\n"
        "1605-3;16;5;13,2;1000;2000;20"
    )
    screw = find_screw("thk 1605-3")
    assert (screw.diameter_mm, screw.lead_mm, screw.root_mm) == (16, 5, 13.2)
    assert (screw.ca_n, screw.c0a_n, screw.nut_stiffness_n_um) == (9806.65, 19613.3, 196.133)
    assert (screw in all_screws(), own_catalogs().blocks, screw.doubts) == (True, [], ())


@pytest.mark.parametrize(
    ("unit", "inertia"),
    [("kg·m²", "2.6e-5"), ("×10⁻⁴ kg·m²", "0.26"), ("kg·cm²", "0.26"), ("g·cm²", "260")],
)
def test_a_motor_as_its_maker_prints_it(own, unit, inertia):
    curve = "; ".join(f"{rpm}:3.82" for rpm in range(0, 5001, 100))
    own(
        f"Model,Rated output (kW),Rated torque (N·cm),Peak torque (N·m),Max. speed (min⁻¹),"
        f"Rotor moment of inertia J ({unit}),peak_curve\nM400,0.4,127,3.82,5000,{inertia},{curve}"
    )
    (motor,) = all_motors()
    assert (motor.rotor_inertia_kg_m2, motor.rated_torque_nm) == (2.6e-5, 1.27)
    assert (motor.max_torque_nm, motor.max_speed_rpm, motor.rated_power_w) == (3.82, 5000, 400)
    assert (motor.peak_curve, motor.doubts, find_motor("m400")) == (curve, (), motor)


@pytest.mark.parametrize(
    ("table", "find", "reason"),
    [
        (SCREWS + "D1,16,,7000,12000,13", find_screw, "column lead_mm: it is empty"),
        (SCREWS + "D1,16,5,7000,12000,17", find_screw, "root_mm is above diameter_mm"),
        (SCREWS + "D1,16,5,7000 kN,12000,13", find_screw, "no screw of 16 mm carries 7000 kN"),
        (MOTORS + "D1,2.6e-5,3.8,1.3,,", find_motor, "rated_torque_nm is above max_torque_nm"),
        (MOTORS + "D1,2.6e-5,,,0:3; 3000,", find_motor, 'column peak_curve: .* has "3000"'),
        (MOTORS + "D1,2.6e-5,,,0:3; 900:3,0:4; 900:4", find_motor, "continuous_curve is above"),
    ],
)
def test_a_bad_row_is_named_and_is_no_concern_of_the_guides(own, table, find, reason):
    own(table)
    with pytest.raises(NotAvailable, match=f"thk.csv, row 2.*{reason}") as refusal:
        find("D1")
    assert (len(left_out_drives()), left_out()) == (1, [])
    assert "riga 2, colonna" in say(refusal.value.reason, "it")


def test_a_slip_of_the_unit_is_doubted(own):
    own(SCREWS + "S1,16,5,7,12,13", "screws.csv")
    own(MOTORS + "M1,0.26,1.27,3.82,,", "motors.csv")
    assert "ca_n = 7 is very low" in find_screw("S1").doubts[0]
    assert "rotor_inertia_kg_m2 = 0.26 is very high" in find_motor("M1").doubts[0]


def test_no_built_in_screw_would_be_doubted():
    screws = builtin_screws().values()
    assert [why for s in screws for why in (*screw_doubts(s), *impossible_screw(s))] == []


def test_an_own_screw_outranks_a_shipped_one(own):
    own(SCREWS + "R20-10K3-FSCDIN,20,10,9000,20000,17", "hiwin.csv")
    assert find_screw("HIWIN R20-10K3-FSCDIN").ca_n == 9000
    assert find_screw("built-in HIWIN R20-10K3-FSCDIN").ca_n == 10000
    assert all(find_screw(screw.name) == screw for screw in all_screws())


@pytest.mark.parametrize("name", ["it.csv", "book.xlsx"])
@pytest.mark.parametrize(("kind", "find"), [("screw", find_screw), ("motor", find_motor)])
def test_a_starter_passes_its_check(own, name, kind, find):
    app = typer.Typer()
    catalog.register(app)
    path = own("", name)
    path.unlink()
    run = CliRunner().invoke
    assert run(app, ["catalog", "new", str(path), "--kind", kind, "--lang", "it"]).exit_code == 0
    if name == "it.csv":
        path.write_bytes(path.read_bytes().replace(b"# ", b""))
    else:
        book = openpyxl.load_workbook(path)
        book.active["A2"] = "EXAMPLE25"
        book.save(path)
    assert (
        "1 part usable, 0 problems, 0 warnings" in run(app, ["catalog", "check", str(path)]).output
    )
    assert find("EXAMPLE25").maker == "Example"


def test_a_row_of_dashes_and_a_total_are_no_motors(own):
    own(MOTORS + ",-,-,-,,\nM1,2.6e-5,1.27,3.82,,\nTotal,2.6e-5,1.27,3.82,,")
    assert ([motor.code for motor in all_motors()], left_out_drives()) == (["M1"], [])
