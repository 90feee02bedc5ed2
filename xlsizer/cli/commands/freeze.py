"""xlsizer freeze"""

from pathlib import Path
from typing import Annotated

import typer


def register(app: typer.Typer) -> None:
    app.command("freeze")(run)


def run(
    file: Annotated[Path, typer.Argument(help="An .xlsx or .xlsm workbook.")],
    out: Annotated[
        Path | None, typer.Option("--output", "-o", help="The copy; FILE-frozen by default.")
    ] = None,
) -> None:
    """Write a copy with xlsizer's calls replaced by their values, to read without the add-in."""
    from xlsizer.headless.findings import Settings
    from xlsizer.headless.freeze import freeze
    from xlsizer.headless.output import counted, finding_lines
    from xlsizer.headless.verify import Audit
    from xlsizer.spreadsheet.saving import refuse_same_file, require_same_suffix, save_workbook

    frozen = freeze(file)
    target = out or file.with_stem(f"{file.stem}-frozen")
    refuse_same_file(target, file)
    require_same_suffix(file, target)
    save_workbook(target, frozen.data)
    typer.echo(f"{target}: {counted(len(frozen.cells), 'cell')} frozen")
    if frozen.cells:
        typer.echo("The frozen results no longer follow the inputs: pass the copy on for reading.")
    for line in (*frozen.notes, *finding_lines(Audit(frozen.calculation, Settings()).results())):
        typer.echo(line)
