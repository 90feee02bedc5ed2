"""Find the templates: each module of `definitions` may list some in ``TEMPLATES``."""

import importlib
import pkgutil
from functools import cache

from xlsizer.errors import NotAvailable, nearest
from xlsizer.templates import definitions
from xlsizer.templates.model import DefinitionError, Template
from xlsizer.templates.text import Lang


@cache
def all_templates() -> dict[str, Template]:
    """Every template by name, in alphabetical order."""
    found: dict[str, Template] = {}
    for module in pkgutil.iter_modules(definitions.__path__, f"{definitions.__name__}."):
        for template in getattr(importlib.import_module(module.name), "TEMPLATES", ()):
            if found.setdefault(template.name, template) is not template:
                raise DefinitionError(f"Two templates are named {template.name!r}")
    return dict(sorted(found.items()))


def find_template(name: str) -> Template:
    """Look a template up, ignoring case and the difference between ``-`` and ``_``."""
    wanted = name.strip().lower().removesuffix(".xlsx").replace("_", "-")
    # Building every definition takes longer than all the rest of `xlsizer new`.
    modules = (module.name for module in pkgutil.iter_modules(definitions.__path__))
    for likeliest in nearest(wanted.replace("-", "_"), modules, 1):
        module = importlib.import_module(f"{definitions.__name__}.{likeliest}")
        for template in getattr(module, "TEMPLATES", ()):
            if isinstance(template, Template) and template.name == wanted:
                return template
    if wanted not in all_templates():
        raise NotAvailable(
            f"There is no template {name!r}; the templates are {', '.join(all_templates())}."
        )
    return all_templates()[wanted]


def workbook_path(template: Template, lang: Lang) -> str:
    """Where the built workbook stands inside ``workbooks/``."""
    return f"{template.name}.xlsx" if lang == "en" else f"{lang}/{template.name}.xlsx"
