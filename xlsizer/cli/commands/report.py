"""xlsizer report"""

from pathlib import Path
from typing import Annotated

import typer

from xlsizer.cli.languages import Language


def register(app: typer.Typer) -> None:
    app.command("report")(run)


def run(
    file: Annotated[Path, typer.Argument(help="An .xlsx or .xlsm workbook.")],
    out: Annotated[
        Path | None, typer.Option("--output", "-o", help="The report; FILE.html by default.")
    ] = None,
    sheets: Annotated[
        list[str] | None,
        typer.Option("--sheet", help="A tab to report on; repeat it for more. All by default."),
    ] = None,
    lang: Annotated[
        Language | None, typer.Option(help="The language, for a workbook that is no template.")
    ] = None,
    logo: Annotated[
        Path | None, typer.Option(help="A PNG, JPEG or GIF picture for the first page.")
    ] = None,
    appendix: Annotated[
        bool, typer.Option("--appendix", help="Add the files' digests and a template's calls.")
    ] = False,
) -> None:
    """Recompute a workbook and write its calculation report: one printable HTML file."""
    from xlsizer.headless.output import one_line
    from xlsizer.report.compose import write_report

    target = out or file.parent / f"{file.stem}.html"
    report = write_report(
        file,
        target,
        sheets=sheets or (),
        lang=lang.value if lang else None,
        logo=logo,
        appendix=appendix,
    )
    typer.echo(one_line(f"Wrote {target}: {report.verdict}"))
    if len(report.sheets) > 1:
        for tab, verdict in report.sheets.items():
            mark = " (example)" * (tab in report.examples)
            typer.echo(one_line(f"  {tab}{mark}: {verdict}"))
    raise typer.Exit(int(report.has_findings))
