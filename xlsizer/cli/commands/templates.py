"""`xlsizer templates`: list the template workbooks."""

from itertools import groupby
from typing import Annotated

import typer

from xlsizer.cli.languages import Language


def register(app: typer.Typer) -> None:
    app.command()(templates)


def templates(
    name: Annotated[
        str | None, typer.Argument(metavar="[TEMPLATE]", help="List this template's inputs.")
    ] = None,
    lang: Annotated[Language, typer.Option(help="Language of the list.")] = Language.EN,
) -> None:
    """List the templates, or the inputs of one, sheet by sheet."""
    from rich.console import Console
    from rich.table import Table

    from xlsizer.templates.inputs import input_summaries
    from xlsizer.templates.registry import all_templates, find_template
    from xlsizer.words import say

    table = Table(box=None, pad_edge=False)
    if name is None:
        table.add_column("Template", no_wrap=True)
        table.add_column("Sheets", justify="right")
        table.add_column("What it holds")
        for template in all_templates().values():
            holds = f"{say(template.title, lang.value)}. {say(template.summary, lang.value)}"
            table.add_row(template.name, str(len(template.sheets)), holds)
    else:
        table.add_column("Input", no_wrap=True)
        table.add_column("Example", overflow="fold")
        table.add_column("Meaning", overflow="fold")
        summaries = input_summaries(find_template(name), lang.value)
        for tab, inputs in groupby(summaries, key=lambda summary: summary.sheet):
            if tab:
                table.add_row()
                table.add_row(f"[{tab}]", style="bold")
            for summary in inputs:
                table.add_row(summary.name, summary.example, summary.meaning)
    Console(markup=False, highlight=False, emoji=False).print(table)
