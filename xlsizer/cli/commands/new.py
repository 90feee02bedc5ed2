"""`xlsizer new`: make a workbook from a template."""

from pathlib import Path
from typing import Annotated

import typer

from xlsizer.cli.languages import Language


def register(app: typer.Typer) -> None:
    app.command()(new)


def new(
    template: Annotated[str, typer.Argument(help="A name from `xlsizer templates`.")],
    output: Annotated[Path, typer.Option("--output", "-o", help="The .xlsx file to write.")],
    inputs: Annotated[
        list[str] | None,
        typer.Option("--set", metavar="in_name=value", help="Set an input; may be repeated."),
    ] = None,
    lang: Annotated[Language, typer.Option(help="Language of the sheets.")] = Language.EN,
    force: Annotated[bool, typer.Option("--force", help="Replace an existing file.")] = False,
) -> None:
    """Make a workbook from a template, and print each sheet's verdict and key results."""
    from xlsizer.cli.new_summary import summary_lines
    from xlsizer.headless.from_template import write_new
    from xlsizer.templates.registry import find_template

    definition = find_template(template)
    calculation = write_new(definition, output, lang.value, inputs or (), force=force)
    typer.echo(f"Wrote {output}")
    typer.echo("\n".join(summary_lines(definition, lang.value, calculation)))
