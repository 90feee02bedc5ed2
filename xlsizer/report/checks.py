"""The checks of any sheet as one list, and what stops it from calculating."""

from collections.abc import Iterator
from dataclasses import replace
from math import isclose
from typing import NamedTuple

from xlsizer.conventions import JUDGED_COLUMNS
from xlsizer.report.document import CHECK_COLUMNS, Section
from xlsizer.report.standing import Standing, unchecked_in
from xlsizer.report.subject import Subject, Tab
from xlsizer.spreadsheet.addresses import Address
from xlsizer.spreadsheet.labels import Labels

_LONGEST_NOTE, _MOST_ERRORS = 200, 3


class CheckRow(NamedTuple):
    grade: str
    name: str
    value: float | None = None
    limit: float | None = None
    unit: str = ""
    utilisation: float | None = None
    note: str = ""
    unchecked: int = 0
    """Of a row that sums up other checks: how many of them were not made."""

    @property
    def sign(self) -> str:
        """How the value must stand to the limit, if the utilisation tells."""
        if self.value and self.limit and self.utilisation and self.value != self.limit:
            if isclose(self.utilisation, self.value / self.limit):
                return "≤ "
            if isclose(self.utilisation, self.limit / self.value):
                return "≥ "
        return ""


def _row(subject: Subject, at: dict[str, Address]) -> CheckRow:
    number, text = subject.number, subject.text
    is_doubted = at["verdict"] in subject.calculation.doubts
    return CheckRow(
        "NOT VERIFIED" if is_doubted else subject.grade(at["verdict"]) or "FAIL",
        text(at["name"]),
        number(at["value"]),
        number(at["limit"]),
        text(at["unit"]),
        number(at["utilisation"]),
        text(at["note"]),
        unchecked_in(text(at["verdict"])),
    )


def checks_of(subject: Subject, standing: Standing, tab: Tab, section: Section) -> list[CheckRow]:
    area = tab.names.get(f"ref_{tab.stem}judged")
    if area and area.width == len(JUDGED_COLUMNS):
        rows = [dict(zip(JUDGED_COLUMNS, row, strict=True)) for row in area.rows()]
    else:
        rows = [dict(zip(CHECK_COLUMNS, row, strict=True)) for row in section.check_rows]
    checks = [_row(subject, at) for at in rows if subject.text(at["name"])]
    labels, calculation = Labels(replace(subject.book, names={})), subject.calculation
    for name, cell, value, outcome in standing.checks:
        has_rows = f"out_{name.rpartition('!')[2][6:]}".lower() in tab.names and section.check_rows
        is_templates = tab.stem is not None and cell in subject.template_cells | subject.altered
        if cell[0] == tab.name and not is_templates and not has_rows:
            grade = "FAIL" if outcome in ("ERROR", "NO VERDICT") else outcome
            is_plain = cell in subject.book.formulas and not calculation.functions_called(cell)
            why = subject.workings.text(cell)[:_LONGEST_NOTE] if is_plain and grade != "OK" else ""
            row = CheckRow(grade, labels.of(cell) or name, note=why, unchecked=unchecked_in(value))
            checks.append(row)
    errors = [remark for remark in standing.remarks(tab.name) if remark.kind == "error"]
    checks += [CheckRow("FAIL", place, note=detail) for _, place, detail in errors[:_MOST_ERRORS]]
    return checks


def problems_of(subject: Subject, tab: Tab) -> Iterator[str]:
    """Why inputs are bad or calculations fail, as a template's sheet words it."""
    looks = subject.appearances.of(tab.name).looks
    cells = sorted(cell for cell, look in looks.items() if look == "message")
    for name in ("input_problems", "failures"):
        if area := tab.names.get(f"ref_{tab.stem}{name}"):
            cells += sorted(subject.calculation.filled.within(area))
    inputs = tab.names.get(f"check_{tab.stem}inputs")
    inputs_are_valid = inputs and subject.grade(inputs.corner) == "OK"
    said = set()
    for text in filter(None, map(subject.text, cells)):
        # One unknown part fails many steps, each of which says so after its own label.
        reason = text.partition(": ")[2] if inputs_are_valid else text
        if reason not in said:
            said.add(reason)
            yield text
