"""xlsizer sweep"""

from collections import Counter
from enum import StrEnum
from pathlib import Path
from typing import Annotated, Literal, cast

import typer


class DecimalMark(StrEnum):
    POINT = "."
    COMMA = ","


def register(app: typer.Typer) -> None:
    app.command("sweep")(run)


def run(
    file: Annotated[Path, typer.Argument(help="A workbook with cells named in_* and out_*.")],
    cases: Annotated[Path, typer.Argument(help="A .csv or .xlsx table with in_* columns.")],
    out: Annotated[
        Path | None,
        typer.Option("--output", "-o", help="A .csv or .xlsx file; else CSV is printed."),
    ] = None,
    only: Annotated[
        list[str] | None,
        typer.Option(metavar="NAME", help="Compute just these out_* or check_*; may be repeated."),
    ] = None,
    sheet: Annotated[str | None, typer.Option(help="The sheet that holds the cases.")] = None,
    decimal: Annotated[
        DecimalMark | None, typer.Option(help="The cases' decimal mark, if it is ambiguous.")
    ] = None,
    encoding: Annotated[str | None, typer.Option(help="The encoding of a CSV file.")] = None,
    jobs: Annotated[
        int | None, typer.Option(min=1, max=61, help="Worker processes; one per core by default.")
    ] = None,
) -> None:
    """Run a workbook once for each row of inputs, and list its outputs and verdict."""
    from xlsizer.cli.progress import with_progress
    from xlsizer.headless.output import LISTED_OF_A_KIND, counted, one_line
    from xlsizer.headless.sweep.cases import ERROR, NOT_VERIFIED, Sweep
    from xlsizer.headless.sweep.output import to_csv, to_xlsx
    from xlsizer.headless.sweep.workers import run_cases
    from xlsizer.spreadsheet.saving import refuse_same_file, save_workbook

    if out:
        if out.suffix.lower() not in ("", ".csv", ".xlsx"):
            raise typer.BadParameter("it must end in .csv or .xlsx.", param_hint="-o")
        refuse_same_file(out, file, cases)
    mark = cast('Literal[".", ","] | None', decimal and decimal.value)
    sweep = Sweep(file, cases, only=only or (), sheet=sheet, decimal=mark, encoding=encoding)
    for note in sweep.table.notes:
        typer.echo(note, err=True)
    if sweep.copied_columns:
        typer.echo(f"Copied, as they name no input: {', '.join(sweep.copied_columns)}.", err=True)

    results = list(with_progress(run_cases(sweep, jobs), len(sweep.table.rows), "Sweeping"))
    rows = [case.cells for case in results]
    if out is None:
        typer.echo(to_csv(sweep.header, rows).decode("utf-8-sig"), nl=False)
    elif out.suffix.lower() == ".xlsx":
        save_workbook(out, to_xlsx(sweep.header, rows))
    else:
        save_workbook(out, to_csv(sweep.header, rows, ";" if sweep.table.separator == ";" else ","))

    bad = [case for case in results if case.verdict in (ERROR, NOT_VERIFIED)]
    for case in bad[:LISTED_OF_A_KIND]:
        typer.echo(one_line(f"Row {case.row_number}: {case.reason}"), err=True)
    verdicts = Counter(case.verdict.partition(" (")[0] for case in results)
    counts = ", ".join(f"{count:,} {verdict}" for verdict, count in verdicts.items())
    typer.echo(f"{counted(len(results), 'case')}: {counts}", err=True)
    raise typer.Exit(1 if bad else 0)
