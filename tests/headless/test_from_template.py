"""`new` starts from the shipped workbook where that gives the same file."""

import pytest

from xlsizer.headless import from_template
from xlsizer.spreadsheet.xlsx.reader import read_workbook
from xlsizer.templates.registry import find_template
from xlsizer.templates.xlsx import writer


def test_new_patches_the_shipped_workbook_until_its_sources_change(tmp_path, monkeypatch):
    template, inputs = find_template("guide-axis"), {"in_mass_kg": 55}
    (tmp_path / "guide-axis.xlsx").write_bytes(from_template.workbook_from(template).data)
    digest = tmp_path / from_template.SOURCES_DIGEST
    digest.write_bytes(from_template.sources_digest())
    afresh = read_workbook(from_template.workbook_from(template, "en", inputs).data)
    monkeypatch.setattr(from_template, "data_dir", lambda _: tmp_path)
    monkeypatch.setattr(from_template, "checkout_root", lambda: tmp_path)
    monkeypatch.delattr(writer, "render")

    from_template.write_new(template, tmp_path / "new.xlsx", "en", inputs, force=False)
    new = read_workbook(tmp_path / "new.xlsx")
    assert (new.stored, new.formulas) == (afresh.stored, afresh.formulas)

    digest.write_text("older")
    with pytest.raises(ImportError, match="render"):
        from_template.write_new(template, tmp_path / "new.xlsx", "en", inputs, force=True)
