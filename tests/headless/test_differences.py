"""A rewording, a corrected method and a stale value, in workbooks that record their release."""

import pytest

from xlsizer import __version__
from xlsizer.headless import releases
from xlsizer.headless.verify import verify

REASON = '=ERROR_REASON("LIFE_KM",1000,0)'


@pytest.fixture
def saved_with(make, repack, monkeypatch):
    """saved_with(release, cells), where 0.2.0 corrected LIFE_KM."""
    correction = releases.Correction("0.2.0", ("LIFE_KM",), "the exponent is 3")
    monkeypatch.setattr(releases, "CORRECTIONS", (correction,))

    def findings(release, cells):
        path = make(cells, version=release or "")
        if release:
            rename = {
                "docProps/custom.xml": lambda xml: xml.replace(b"catalog_version", b"version")
            }
            repack(path, rename)
        return {finding.cell: finding for finding in verify(path).findings}

    return findings


def kinds(findings):
    return {cell: finding.kind for cell, finding in findings.items()}


def test_a_correction_reaches_what_follows_from_it_and_nothing_else(saved_with):
    cells = {
        "A1": ("=LIFE_KM(1000,100)", 40000),
        "A2": ("=A1*2", 80000),
        "A3": ("=A1*3", 7),  # did not follow from the stored A1 either
        "A4": ("=STATIC_SAFETY(1000,100)", 9),
    }
    found = saved_with("0.1.0", cells)
    corrected = dict.fromkeys(("A1", "A2"), "method-corrected")
    assert kinds(found) == corrected | {"A3": "stale", "A4": "stale"}
    assert found["A1"].severity == "failure"
    assert (
        found["A1"].reason
        == "Stored 40000, computed 50000: since xlsizer 0.2.0, the exponent is 3."
    )
    assert set(kinds(saved_with(__version__, cells)).values()) == {"stale"}


def test_a_workbook_that_records_no_release_is_stale_with_a_hint(saved_with):
    found = saved_with(None, {"A1": ("=LIFE_KM(1000,100)", 40000)})["A1"]
    assert found.kind == "stale"
    assert "before xlsizer 0.2.0" in found.reason


@pytest.mark.parametrize("release", ["0.1.0", None])
def test_a_rewording_is_a_note_unless_a_result_hangs_on_it(saved_with, release):
    old = "load_n has to be above 0."
    cells = {"A1": (REASON, old), "A2": ('="Why: "&A1', f"Why: {old}"), "A3": ("=LEN(A1)", 25)}
    found = saved_with(release, cells)
    assert kinds(found) == {"A1": "reworded", "A2": "reworded", "A3": "method-corrected"}
    assert found["A1"].severity == "note"


def test_a_text_with_other_numbers_or_of_this_release_is_no_rewording(saved_with):
    other = {"A1": (REASON, "load_n must be greater than 0, not -5.")}
    assert kinds(saved_with("0.1.0", other)) == {"A1": "stale"}
    assert kinds(saved_with(__version__, {"A1": (REASON, "It is 0.")})) == {"A1": "stale"}


def test_a_text_that_has_become_zero_is_no_rewording(saved_with):
    cells = {
        "A1": (REASON, "load_n has to be above 0."),
        "A2": ('=IF(LEN(A1)=25,"short",0)', "short"),
    }
    assert kinds(saved_with("0.1.0", cells)) == {"A1": "reworded", "A2": "method-corrected"}
