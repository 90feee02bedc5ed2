"""`xlsizer parts`: search the catalogues."""

import json
from enum import StrEnum
from pathlib import Path
from typing import TYPE_CHECKING, Annotated, Any, cast

import typer

from xlsizer.catalog.locations import project_folder

if TYPE_CHECKING:
    from xlsizer.catalog.part_models import PartData
    from xlsizer.catalog.search import Filter


class Kind(StrEnum):
    BLOCK = "block"
    RAIL = "rail"
    SLIDER = "slider"
    SLIDE = "slide"
    UNIT = "unit"
    SCREW = "screw"
    SHAFT = "shaft"


def register(app: typer.Typer) -> None:
    app.command()(parts)


def parts(
    words: Annotated[
        list[str] | None,
        typer.Argument(help="Part of a code, or words such as: nise 25 flange roller stainless."),
    ] = None,
    kind: Annotated[Kind | None, typer.Option(help="Only this kind of part.")] = None,
    maker: Annotated[str | None, typer.Option(help="Only this maker.")] = None,
    size: Annotated[int | None, typer.Option(help="Only this size.")] = None,
    min_c: Annotated[
        str | None, typer.Option(help="Least dynamic rating, on each part's basis: 20kN.")
    ] = None,
    min_c0: Annotated[str | None, typer.Option(help="Least static rating: 30000, 30kN.")] = None,
    fields: Annotated[
        str | None, typer.Option(help="Columns, such as c_n,length_mm, or all.")
    ] = None,
    as_json: Annotated[bool, typer.Option("--json", help="Print every field as JSON.")] = False,
    as_csv: Annotated[bool, typer.Option("--csv", help="Print every field as CSV.")] = False,
) -> None:
    """Search the catalogues, your own included. One part's code shows all its figures."""
    from xlsizer.catalog import search
    from xlsizer.catalog.lookup import blocks as guides
    from xlsizer.cli import part_tables
    from xlsizer.functions.units import parse_quantity
    from xlsizer.headless.sweep.output import to_csv

    if as_json and as_csv:
        raise typer.BadParameter("give --json or --csv, not both.")
    wanted = search.Filter(
        " ".join(words or ()) or None,
        cast("Any", kind and kind.value),
        maker,
        size,
        min_c_n=parse_quantity(min_c, "N", "--min-c") if min_c else None,
        min_c0_n=parse_quantity(min_c0, "N", "--min-c0") if min_c0 else None,
    )
    with project_folder(Path.cwd()):
        found, why_none = _search(wanted)
        left_out = guides.left_out(maker) if kind in (None, Kind.BLOCK) else []
    chosen = fields or ("all" if as_json or as_csv else None)
    columns = search.named_columns(chosen, found) if chosen else []
    rows = search.part_rows(found, columns)
    if as_json:
        typer.echo(json.dumps([dict(zip(columns, row, strict=True)) for row in rows], indent=2))
    elif as_csv:
        typer.echo(to_csv(columns, rows).decode("utf-8-sig"), nl=False)
    elif len(found) == 1 and not columns:
        typer.echo(part_tables.details(found[0]))
    elif found:
        typer.echo(part_tables.listing(found, columns))
    if left_out:
        more = f" ({len(left_out) - 1} more: `xlsizer catalog check`)" * (len(left_out) > 1)
        typer.echo(f"Left out: {left_out[0]}{more}", err=True)
    if not found:
        typer.echo(why_none, err=True)
        raise typer.Exit(1)


def _search(wanted: "Filter") -> "tuple[list[PartData], str]":
    """The parts, and what to say if there are none."""
    from xlsizer.catalog import search
    from xlsizer.catalog.parts import part_data
    from xlsizer.errors import SizingError

    found, why_none = search.find_parts(wanted), "No part matches."
    if wanted.search and wanted == search.Filter(wanted.search):
        try:
            part = part_data(wanted.search)
        except SizingError as error:
            is_code = any(map(str.isdigit, wanted.search))
            return found, f"{why_none} As a code: {error}" if is_code else why_none
        # BR25 is a rail's name, but whoever types it is after the blocks.
        if part.fields["kind"] != "rail" or not found:
            found = [part]
    return found, why_none
