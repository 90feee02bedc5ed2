"""xlsizer eval"""

import json
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

if TYPE_CHECKING:
    from xlsizer.functions.cells import Cell


def register(app: typer.Typer) -> None:
    # Unknown options are let through, as a formula may start with a minus sign.
    app.command("eval", context_settings={"ignore_unknown_options": True})(run)


def run(
    formula: Annotated[str, typer.Argument(help="Such as '=LIFE_KM(\"GH25CA\", 2000, 1.5)'.")],
    as_json: Annotated[bool, typer.Option("--json", help="Print JSON, with every digit.")] = False,
) -> None:
    """Evaluate one formula. Write a range as an array constant: {1,2;3,4}."""
    from xlsizer.cli.value_tables import aligned
    from xlsizer.functions.cells import CellError, as_grid
    from xlsizer.spreadsheet.evaluate import evaluate
    from xlsizer.spreadsheet.labels import plain

    value = evaluate(formula, Path.cwd())
    grid = as_grid(value)
    errors = dict.fromkeys(cell for row in grid for cell in row if isinstance(cell, CellError))
    if as_json:
        rows = [[_json_cell(cell) for cell in row] for row in grid]
        result = rows if isinstance(value, list) else rows[0][0]
        typer.echo(json.dumps(result if isinstance(value, CellError) else {"value": result}))
    else:
        if isinstance(value, list):
            typer.echo("\n".join(aligned(grid)))
        elif not isinstance(value, CellError):
            typer.echo(plain(value))
        for error in errors:
            typer.echo(f"{error.code} {error.reason}")
    raise typer.Exit(1 if errors else 0)


def _json_cell(cell: "Cell") -> object:
    if cell is None or isinstance(cell, float | str | bool):
        return cell
    return {"error": cell.code, "reason": cell.reason}
