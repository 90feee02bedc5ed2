"""Each problem that doctor names. Whether Excel or Calc is there is faked; the files are real."""

import sys
from dataclasses import replace

import pytest

from xlsizer.hosts import doctor
from xlsizer.hosts.excel import defender, diagnosis, self_test, setup
from xlsizer.hosts.excel.addin import Build, build_addin
from xlsizer.hosts.excel.xlwings_files import dll_names
from xlsizer.hosts.findings import Finding

PASSED = Finding("OK", "self-test ran")
FAILED = Finding("PROBLEM", "Excel stopped the self-test.", "Open Excel.")
CHILDREN, WIN32 = "d4f940ab-401b-4efc-aadc-ad5f3c50688a", "92E97FA1-2EDF-4476-BDD6-9DD0B4DDDC7B"


@pytest.fixture
def machine(tmp_path, monkeypatch):
    """Sets up a machine, and gives what doctor finds on it."""
    monkeypatch.chdir(tmp_path)
    path = tmp_path / "xlsizer.xlam"
    sound = Build(dll_folder=str(tmp_path))
    for name in dll_names(sound.xlwings):
        (tmp_path / name).touch()

    def examine(excel="windows", addin=True, calc=None, tested=PASSED, rules=(), **changes):
        if addin is not False:
            path.write_bytes(build_addin(replace(sound, **changes)) if addin is True else addin)
        monkeypatch.setattr(setup, "installed_path", lambda: path if excel == "windows" else None)
        monkeypatch.setattr(diagnosis, "has_windows_excel", lambda: excel == "windows")
        monkeypatch.setattr(diagnosis, "has_mac_excel", lambda: excel == "mac")
        monkeypatch.setattr(self_test, "run", lambda path: [tested])
        monkeypatch.setattr(defender, "rule_actions", lambda: dict(rules))
        monkeypatch.setattr(doctor.calc, "is_installed", lambda: calc is not None)
        monkeypatch.setattr(doctor.calc, "problems", lambda profile: calc)
        return [finding for _, finding in doctor.examine()]

    return examine


def problems(findings):
    return [f"{text} | {remedy}" for state, text, remedy in findings if state == "PROBLEM"]


def test_a_sound_install_has_no_problem_and_gets_the_self_test(machine):
    findings = machine()
    assert problems(findings) == []
    assert Finding("OK", "self-test ran") in findings


@pytest.mark.parametrize(
    ("state", "told"),
    [
        ({"addin": False}, "The add-in is missing"),
        ({"addin": b""}, "is damaged"),
        ({"addin": b"PK\x03\x04 cut short"}, "is damaged"),
        ({"version": "0.0.1"}, "built for xlsizer 0.0.1"),
        ({"fingerprint": "0"}, "built from other functions"),
        ({"xlwings": "0.30.0"}, "built for xlwings 0.30.0"),
        ({"interpreter": "/gone/python.exe"}, "Python has moved: there is no /gone/python.exe"),
        ({"dll_folder": "/gone"}, "The xlwings DLL is missing: /gone has no xlwings64-"),
        ({"interpreter": __file__}, "The engine does not start"),
    ],
)
def test_each_problem_of_the_addin_is_named_with_its_remedy(machine, state, told):
    findings = machine(**state)
    assert told in problems(findings)[0]
    assert all("xlsizer install excel" in text for text in problems(findings))
    assert Finding("OK", "self-test ran") not in findings


@pytest.mark.skipif(sys.platform == "win32", reason="the broken Python is a shell script")
def test_an_engine_that_fails_to_import_is_named_by_its_last_words(machine, tmp_path):
    python = tmp_path / "python"
    python.write_text("#!/bin/sh\nprintf 'Traceback\\nImportError: no numpy\\n' >&2; exit 1")
    python.chmod(0o755)
    (text,) = problems(machine(interpreter=str(python)))
    assert text.startswith("The engine does not start: ImportError: no numpy |")


@pytest.mark.parametrize("action", [1, 6])
def test_each_rule_of_defender_is_named_with_what_to_ask_for(machine, action):
    _, children, win32 = problems(machine(tested=FAILED, rules={CHILDREN: action, WIN32: action}))
    assert all(words in children for words in (CHILDREN.upper(), "Ask IT", sys.executable))
    assert all(words in win32 for words in (WIN32, "Ask IT", "xlsizer.xlam"))
    assert all("install calc" in text and "xlsizer recalc" in text for text in (children, win32))


def test_a_rule_that_is_off_audits_or_has_an_exclusion_is_no_problem(machine):
    assert len(problems(machine(tested=FAILED, rules={CHILDREN: 0, WIN32: 2}))) == 1
    assert "Defender" not in str(machine(rules={CHILDREN: 1}))


def test_a_rule_is_noted_before_the_addin_is_installed(machine):
    (note,) = (found for found in machine(addin=False, rules={WIN32: 1}) if WIN32 in found.text)
    assert note.state == "NOTE"


def test_a_refused_start_points_to_defender_even_if_its_rules_are_hidden(machine):
    refused = FAILED._replace(text="Could not create Python process. Accesso negato.")
    assert CHILDREN.upper() in problems(machine(tested=refused))[1]


def test_excel_for_mac_is_a_problem_until_calc_is_set_up(machine):
    (text,) = problems(machine("mac", addin=False))
    assert all(words in text for words in ("Excel for Mac", "install calc", "xlsizer recalc"))
    assert problems(machine("mac", addin=False, calc=[])) == []


def test_with_no_host_at_all_calc_is_the_remedy(machine):
    (text,) = problems(machine(None, addin=False))
    assert "xlsizer install calc" in text


def test_calcs_problems_are_passed_on(machine):
    assert problems(machine(None, addin=False, calc=[("Gone.", "Mend.")])) == ["Gone. | Mend."]


def test_a_bad_own_catalogue_is_a_problem(machine, tmp_path):
    (tmp_path / "xlsizer-catalogs").mkdir()
    (tmp_path / "xlsizer-catalogs" / "acme.csv").write_text("code,c_n\nAC25,14700\n")
    assert "acme.csv" in problems(machine(None, addin=False, calc=[]))[0]
