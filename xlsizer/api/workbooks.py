"""Workbooks without a spreadsheet: make, recalculate, read, verify and report on them."""

from pathlib import Path

from xlsizer.functions.cells import Value
from xlsizer.headless import from_template
from xlsizer.headless import upgrade as upgrading
from xlsizer.headless import verify as audit
from xlsizer.headless.findings import Finding, Report, Settings
from xlsizer.headless.inputs import Assignments
from xlsizer.headless.named_values import results
from xlsizer.headless.recalc import recalculate_file
from xlsizer.headless.upgrade import Upgrade
from xlsizer.report.compose import CalculationReport, make_report, write_report
from xlsizer.spreadsheet.evaluate import evaluate
from xlsizer.templates.registry import all_templates, find_template
from xlsizer.templates.text import Lang

__all__ = [
    "CalculationReport",
    "Finding",
    "Report",
    "Settings",
    "Upgrade",
    "evaluate",
    "make_report",
    "new",
    "recalc",
    "templates",
    "upgrade",
    "verify",
    "write_report",
]


def templates() -> list[str]:
    """The names that `new` takes."""
    return list(all_templates())


def new(
    template: str,
    output: str | Path,
    inputs: Assignments = (),
    *,
    lang: Lang = "en",
    force: bool = False,
) -> dict[str, Value]:
    """Write a workbook from a template, and return its ``out_*`` and ``check_*`` values."""
    definition = find_template(template)
    return results(from_template.write_new(definition, Path(output), lang, inputs, force=force))


def recalc(
    file: str | Path, inputs: Assignments = (), *, output: str | Path | None = None
) -> dict[str, Value]:
    """Set inputs and store the results, in place by default. Returns what `new` returns.

    A name whose cells xlsizer cannot evaluate is left out, as its stored value may be stale.
    """
    result = recalculate_file(Path(file), inputs, Path(output) if output else None)
    return results(result.calculation)


def verify(file: str | Path, settings: Settings | None = None) -> Report:
    """One workbook's findings. An unreadable file gives a report too, which says why."""
    return audit.verify(Path(file), settings)


def upgrade(file: str | Path, output: str | Path | None = None, *, force: bool = False) -> Upgrade:
    """Carry a workbook's inputs into today's template, as a new file."""
    return upgrading.upgrade(Path(file), Path(output) if output else None, force=force)
