"""xlsizer show"""

import json
from collections.abc import Iterator
from itertools import groupby
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

if TYPE_CHECKING:
    from xlsizer.headless.findings import Finding
    from xlsizer.headless.named_values import NamedValue
    from xlsizer.spreadsheet.workbook import Workbook


def register(app: typer.Typer) -> None:
    app.command("show")(run)


def run(
    file: Annotated[Path, typer.Argument(help="An .xlsx or .xlsm workbook.")],
    names: Annotated[
        list[str] | None,
        typer.Argument(help="in_, out_ or check_ names, tables included; * is a wildcard."),
    ] = None,
    as_json: Annotated[bool, typer.Option("--json", help="Print JSON, with every digit.")] = False,
) -> None:
    """Compute a workbook and print its results and verdicts. The file is not changed."""
    from xlsizer.headless.findings import Settings
    from xlsizer.headless.named_values import named_values
    from xlsizer.headless.output import json_cell
    from xlsizer.headless.recalc import refuse_circular
    from xlsizer.headless.verify import Audit
    from xlsizer.spreadsheet.engine.calculation import Calculation
    from xlsizer.spreadsheet.xlsx.reader import read_workbook

    calculation = Calculation(read_workbook(file))
    refuse_circular(calculation)
    values = named_values(calculation, names or ())
    if as_json:
        known = {item.name: item.value for item in values if item.is_verified}
        typer.echo(json.dumps(known, default=json_cell))
    else:
        typer.echo("\n".join(_lines(calculation.book, values, with_tables=bool(names))))
    for warning in _warnings(Audit(calculation, Settings()).report().findings):
        typer.echo(warning, err=True)


def _lines(book: "Workbook", values: list["NamedValue"], *, with_tables: bool) -> Iterator[str]:
    from xlsizer.cli.value_tables import compact, rounded
    from xlsizer.headless.output import one_line

    for sheet, group in groupby(values, key=lambda item: item.sheet):
        items = list(group)
        tables = {item.name: item.value for item in items if isinstance(item.value, list)}
        width = max(len(item.name) for item in items)
        yield one_line(sheet)
        for item in items:
            if not isinstance(item.value, list):
                text = rounded(item.value) if item.is_verified else "(not verified)"
                yield one_line(f"  {item.name:{width}}  {text}".rstrip())
        if tables and not with_tables:
            yield one_line(f"  Name a table to see it: {' '.join(tables)}")
        for name, rows in tables.items() if with_tables else ():
            yield one_line(f"  {name}")
            yield from (f"    {line}" for line in compact(rows, _header(book, name, len(rows[0]))))


def _header(book: "Workbook", name: str, width: int) -> list[str]:
    from xlsizer.conventions import TEMPLATE_PROPERTY

    if TEMPLATE_PROPERTY not in book.properties:
        return []
    from xlsizer.templates.outputs import table_columns
    from xlsizer.templates.registry import all_templates

    template = all_templates().get(book.properties[TEMPLATE_PROPERTY])
    columns = table_columns(template).get(name, []) if template else []
    return columns if len(columns) == width else []


def _warnings(findings: list["Finding"]) -> Iterator[str]:
    """What the values themselves do not tell."""
    from xlsizer.headless.output import finding_lines

    causes = [f for f in findings if f.kind in ("overwritten", "changed") or _starts_here(f)]
    yield from finding_lines(causes)
    if any(
        finding.kind in ("stale", "catalog-changed", "method-corrected") for finding in findings
    ):
        yield "The file stores other results than these. `xlsizer verify` lists them."


def _starts_here(finding: "Finding") -> bool:
    is_passed_on = finding.origin and finding.origin.rpartition("!")[2] != finding.cell
    return finding.kind in ("error", "not-verified") and not is_passed_on
