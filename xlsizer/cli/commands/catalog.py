"""`xlsizer catalog`: start, check and locate your own catalogues."""

from collections.abc import Iterator
from enum import StrEnum
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from xlsizer.catalog.locations import (
    PATHS_VARIABLE,
    PROJECT_FOLDER,
    Location,
    locations,
    project_folder,
    user_folder,
)
from xlsizer.cli.languages import Language
from xlsizer.errors import FileProblem
from xlsizer.files import write_atomically

if TYPE_CHECKING:
    from xlsizer.catalog.own.findings import Finding

_LISTED_ALIKE = 3


class PartKind(StrEnum):
    BLOCK = "block"
    SCREW = "screw"
    MOTOR = "motor"


def register(app: typer.Typer) -> None:
    group = typer.Typer(no_args_is_help=True, help="Start, check and locate your own catalogues.")
    for command in (new, check, paths):
        group.command()(command)
    app.add_typer(group, name="catalog")


def _say_where(file: Path) -> None:
    with project_folder(file.parent):
        seen = {place.path.resolve() for place in locations()}
    if not seen & {file.resolve(), file.parent.resolve()}:
        typer.echo(
            f"To use it, move it to a folder {PROJECT_FOLDER} beside your workbook, or for all "
            f"workbooks to {user_folder()}"
        )


def new(
    file: Annotated[Path, typer.Argument(help="A .csv or .xlsx file that does not exist yet.")],
    lang: Annotated[
        Language, typer.Option(help="it: a CSV with semicolons and decimal commas.")
    ] = Language.EN,
    kind: Annotated[PartKind, typer.Option(help="What the file will hold.")] = PartKind.BLOCK,
) -> None:
    """Write a starter file for your own guide blocks, ball screws or motors."""
    from xlsizer.catalog.own.starter import starter_csv, starter_xlsx

    suffix = file.suffix.lower()
    if suffix not in (".csv", ".xlsx"):
        raise typer.BadParameter("it must end in .csv or .xlsx.", param_hint="FILE")
    if file.exists():
        raise FileProblem(f"{file} exists already and was left as it is; give another name.")
    write_atomically(
        file, starter_xlsx(kind) if suffix == ".xlsx" else starter_csv(lang is Language.IT, kind)
    )
    typer.echo(f"Wrote {file}. Add a row for each {kind}, then run `xlsizer catalog check` on it.")
    _say_where(file)


def _lines(tag: str, findings: "list[Finding]") -> Iterator[str]:
    """A fault of a whole column would otherwise bury the others."""
    alike: dict[tuple[str, str], list[Finding]] = {}
    for finding in findings:
        alike.setdefault((finding.column, finding.reason), []).append(finding)
    for group in alike.values():
        yield from (f"  [{tag}] {finding}" for finding in group[:_LISTED_ALIKE])
        if len(group) > _LISTED_ALIKE:
            yield f"  [{tag}] and {len(group) - _LISTED_ALIKE:,} more like that"


def _check_one(file: Path, folder: Path, strict: bool) -> int:
    """Print one file's findings among the catalogues seen from `folder`; give the exit status."""
    from xlsizer.catalog.own import store
    from xlsizer.catalog.own.clashes import combine
    from xlsizer.headless.output import counted

    with project_folder(folder):
        files = store.read_all([file, *store.catalog_files(locations())])
    own, contents = combine(files), files[file]
    if contents.unreadable:
        typer.echo(f"UNREADABLE {file}: {contents.problems[0].reason}")
        return 2
    problems = [finding for finding in own.problems if file in finding.files]
    warnings = [finding for finding in own.warnings if file in finding.files]
    usable = sum(own.can_use(entry) for entry in contents.entries)
    failed = bool(problems or (strict and warnings))
    typer.echo(
        f"{'FAILED' if failed else 'OK'} {file}: {counted(usable, 'part')} usable, "
        f"{counted(len(problems), 'problem')}, {counted(len(warnings), 'warning')}"
    )
    for line in (*_lines("problem", problems), *_lines("warning", warnings)):
        typer.echo(line)
    if file.suffix.lower() not in store.SUFFIXES:
        typer.echo(f"In a folder of catalogues only {', '.join(store.SUFFIXES)} files are read.")
    return int(failed)


def check(
    files: Annotated[
        list[Path] | None,
        typer.Argument(help="Files or folders; by default all that this folder's workbooks see."),
    ] = None,
    strict: Annotated[bool, typer.Option("--strict", help="Exit 1 on a warning too.")] = False,
) -> None:
    """Report bad rows, clashing codes and implausible figures."""
    from xlsizer.catalog.own.store import catalog_files

    with project_folder(Path.cwd()):
        found = catalog_files([Location("environment", p) for p in files] if files else locations())
    if not found:
        raise FileProblem("There is no catalogue to check; `xlsizer catalog new FILE` starts one.")
    status = max([_check_one(f, f.parent if files else Path.cwd(), strict) for f in found])
    if files == found[:1] and not status:
        _say_where(found[0])
    raise typer.Exit(status)


def paths(
    folder: Annotated[
        Path, typer.Argument(help="A workbook's folder.", exists=True, file_okay=False)
    ] = Path(),
) -> None:
    """List the places that are searched for catalogues, and the files in them."""
    from xlsizer.catalog.own.store import files_in

    with project_folder(folder):
        places = locations()
    origins = {place.origin for place in places}
    if "project" not in origins:
        places.insert(0, Location("project", folder.resolve() / PROJECT_FOLDER))
    for origin, path in places:
        typer.echo(f"{origin:<12} {path}{'' if path.exists() else ' (does not exist)'}")
        for file in files_in(Location(origin, path)) if path.is_dir() else ():
            typer.echo(f"{'':<14} {file.name}")
    if "environment" not in origins:
        typer.echo(f"{'environment':<12} {PATHS_VARIABLE} is not set")
