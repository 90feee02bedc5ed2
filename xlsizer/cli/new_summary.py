"""What `xlsizer new` says about the workbook that it has made."""

from collections.abc import Iterator

from xlsizer.cli.value_tables import rounded
from xlsizer.functions.cells import CellError, Grid, as_grid
from xlsizer.headless.from_template import sheet_verdicts
from xlsizer.spreadsheet.engine.calculation import Calculation
from xlsizer.templates.model import Check, CheckTable, Template
from xlsizer.templates.outputs import key_results
from xlsizer.templates.scope import Scope
from xlsizer.templates.text import Lang
from xlsizer.words import say

_NEEDS_ATTENTION = ("FAIL", "WARN")


def summary_lines(template: Template, lang: Lang, calculation: Calculation) -> Iterator[str]:
    """Each sheet's verdict, its key results, and the checks that are not OK."""
    verdicts = sheet_verdicts(template, calculation)
    for sheet, (tab, verdict, note) in zip(template.sheets, verdicts, strict=True):
        scope = Scope(template, sheet)
        troubles = list(_troubles(scope, lang, calculation))
        word = verdict.partition(" (")[0]
        explains_itself = word == "OK" or any(line.startswith(word) for line in troubles)
        yield f"  {tab}: {verdict}" + ("" if explains_itself else f". {note}")
        for name in key_results(scope):
            value = as_grid(calculation.named_value(name))[0][0]
            if not isinstance(value, CellError):
                yield f"    {name} = {rounded(value)}"
        yield from (f"    {trouble}" for trouble in troubles)


def _troubles(scope: Scope, lang: Lang, calculation: Calculation) -> Iterator[str]:
    if calculation.named_value(scope.name("check", "inputs")) != "OK":
        return  # the verdict's note names the bad input
    for block in scope.sheet.blocks:
        if isinstance(block, Check):
            name = scope.name("check", block.name)
            if (verdict := str(calculation.named_value(name))).startswith(_NEEDS_ATTENTION):
                yield f'{verdict} on "{say(block.label, lang)}"'
        elif isinstance(block, CheckTable):
            yield from _table_lines(as_grid(calculation.named_value(scope.name("out", block.name))))


def _table_lines(checks: Grid) -> Iterator[str]:
    unchecked = []
    for row in checks:
        name, value, limit, unit, _, verdict, _, note = map(rounded, row)
        if verdict.startswith(_NEEDS_ATTENTION):
            figures = f"{value} {unit}".strip() + f", limit {limit}." if limit else ""
            yield f"{verdict} on {name}: " + f"{figures} {note}".strip()
        elif verdict == "NOT CHECKED":
            unchecked.append(name)
    if unchecked:
        yield f"NOT CHECKED: {', '.join(unchecked)}"
