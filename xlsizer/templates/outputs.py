"""What a template's named cells hold, beyond what their names say."""

from xlsizer.templates.model import FormulaTable, InputTable, ResultTable, Template
from xlsizer.templates.quantities import Input, Step
from xlsizer.templates.scope import Scope


def key_results(scope: Scope) -> list[str]:
    """The names of the results that a sheet prints in bold."""
    steps = (item for item in scope.items.values() if isinstance(item, Step))
    return [scope.name("out", step.name) for step in steps if step.key_result]


def table_columns(template: Template) -> dict[str, list[str]]:
    """The columns of each named table. The workings hold them without a header."""
    tables = {}
    for sheet in template.sheets:
        scope = Scope(template, sheet)
        for item in scope.items.values():
            if isinstance(item, InputTable):
                typed = [column.name for column in item.columns if isinstance(column, Input)]
                tables[scope.name("in", item.name)] = typed
            elif isinstance(item, FormulaTable):
                tables[scope.name("out", item.name)] = [column.name for column in item.columns]
            elif isinstance(item, ResultTable):
                given = [column.name for column in item.columns if not column.formula]
                tables[scope.name("out", item.name)] = given
    return tables
