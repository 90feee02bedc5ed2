"""xlsizer upgrade"""

from pathlib import Path
from typing import Annotated

import typer


def register(app: typer.Typer) -> None:
    app.command("upgrade")(run)


def run(
    file: Annotated[Path, typer.Argument(help="A workbook made from a template.")],
    output: Annotated[
        Path | None,
        typer.Option("--output", "-o", help="The new file; FILE-upgraded.xlsx by default."),
    ] = None,
    force: Annotated[bool, typer.Option("--force", help="Replace an existing new file.")] = False,
) -> None:
    """Carry a workbook's inputs into today's template, as a new file, and list what differs."""
    from xlsizer.cli.value_tables import rounded
    from xlsizer.headless.output import counted, one_line
    from xlsizer.headless.upgrade import upgrade

    result = upgrade(file, output, force=force)
    lists = {
        "Not carried": result.not_carried,
        "New inputs, as the template fills them": [
            f"{name} = {rounded(value)}" for name, value in result.new_inputs.items()
        ],
        "Results that changed": [
            f"{name}: {rounded(before) or 'blank'} → {rounded(after) or 'blank'}"
            for name, before, after in result.changed
        ],
    }
    typer.echo(one_line(f"Wrote {result.output}: {counted(result.carried, 'input')} carried."))
    for title, lines in lists.items():
        typer.echo(f"{title}:" if lines else f"{title}: none.")
        for line in lines:
            typer.echo(one_line(f"  {line}"))
    raise typer.Exit(1 if result.not_carried else 0)
