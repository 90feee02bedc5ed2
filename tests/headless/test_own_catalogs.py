"""Each workbook sees the catalogues of its own project, in every command and in workers."""

import io
import json

import pytest

from xlsizer.catalog.locations import builtin_only
from xlsizer.headless.freeze import freeze
from xlsizer.headless.recalc import recalculate
from xlsizer.headless.sweep.cases import Sweep
from xlsizer.headless.verify import verify


@pytest.fixture
def project(make, tmp_path):
    def create(name, rating_kn, life_km):
        catalog = tmp_path / name / "xlsizer-catalogs" / "acme.csv"
        catalog.parent.mkdir(parents=True)
        header = "code;maker;rolling;basis_km;load_rule;C (kN);C0 (kN)"
        catalog.write_text(f"{header}\nACME25;Acme;ball;50;sum;{rating_kn};45\n")
        cells = {"A1": 1000, "A2": ('=LIFE_KM("ACME25",A1)', life_km)}
        names = {"in_load_n": "A1", "out_life_km": "A2"}
        return make(cells, tmp_path / name / "axes" / "x.xlsx", names=names)

    return create


def test_two_projects_rate_one_code_differently_in_workers(cli, project, make, tmp_path):
    project("a", 20, 50 * 20**3)
    project("b", 30, 50 * 30**3)
    make({"A1": ('=LIFE_KM("ACME25",1000)', 50 * 30**3)}, tmp_path / "c" / "x.xlsx")
    run = cli("verify", ".", "--json", "--jobs", "2", cwd=tmp_path)
    assert [f["status"] for f in json.loads(run.stdout)["files"]] == ["passed", "passed", "failed"]


def test_recalc_sweep_and_freeze(project, stored, tmp_path):
    path = project("a", 20, 1)
    assert stored(io.BytesIO(recalculate(path).data))["A2"] == pytest.approx(400_000)
    assert stored(io.BytesIO(freeze(path).data))["A2"] == pytest.approx(400_000)
    (tmp_path / "cases.csv").write_text("in_load_n\n2000\n")
    assert [c.outputs for c in Sweep(path, tmp_path / "cases.csv")] == [[pytest.approx(50_000)]]
    with builtin_only():
        assert verify(path).findings[0].computed.code == "#N/A"


def test_a_sweeps_workers_see_the_project(cli, project, tmp_path):
    (tmp_path / "cases.csv").write_text("in_load_n\n2000\n4000\n")
    run = cli("sweep", project("a", 20, 1), "cases.csv", "--jobs", "2", cwd=tmp_path)
    assert [line.split(",")[1] for line in run.stdout.splitlines()[1:]] == ["50000", "6250"]


def test_eval_sees_the_project_that_it_runs_in(cli, project):
    run = cli("eval", '=ROUND(LIFE_KM("ACME25",2000),0)', cwd=project("a", 20, 1).parent)
    assert run.stdout == "50000\n"
