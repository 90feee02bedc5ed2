"""xlsizer recalc"""

from pathlib import Path
from typing import Annotated

import typer


def register(app: typer.Typer) -> None:
    app.command("recalc")(run)


def run(
    file: Annotated[Path, typer.Argument(help="An .xlsx or .xlsm workbook.")],
    out: Annotated[
        Path | None, typer.Option("--output", "-o", help="Write here, and leave FILE as it is.")
    ] = None,
    assignments: Annotated[
        list[str] | None,
        typer.Option("--set", metavar="NAME=VALUE", help='An input, such as in_load_n="2,5 kN".'),
    ] = None,
) -> None:
    """Compute a workbook and store its results, after changing inputs if asked."""
    from xlsizer.headless.findings import Settings
    from xlsizer.headless.output import counted, finding_lines
    from xlsizer.headless.recalc import recalculate_file
    from xlsizer.headless.verify import Audit
    from xlsizer.spreadsheet.labels import shown

    result = recalculate_file(file, assignments or (), out)
    audit = Audit(result.calculation, Settings())
    for cell, value in result.inputs.items():
        if value is not None or cell in audit.book.stored:
            typer.echo(f"{audit.labels.place(cell)} = {shown(value)}")
    typer.echo(f"{out or file}: {counted(len(result.changed), 'stored result')} changed")
    for line in finding_lines([*audit.results(), *audit.doubts()]):
        typer.echo(line)
    if result.left_stale:
        cells = counted(len(result.left_stale), "cell")
        typer.echo(
            f"Left out of date, as xlsizer cannot evaluate them: {cells}."
            " Open the workbook in Excel, which will compute them, and save it."
        )
