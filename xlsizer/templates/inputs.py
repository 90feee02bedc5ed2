"""A template's inputs, as someone who sets them from a script needs to know them."""

from collections.abc import Iterator
from typing import NamedTuple

from xlsizer.templates import words
from xlsizer.templates.model import InputTable, Template
from xlsizer.templates.quantities import Input
from xlsizer.templates.scope import Scope
from xlsizer.templates.text import Lang
from xlsizer.words import say

_MOST_OPTIONS_LISTED = 10


class InputSummary(NamedTuple):
    sheet: str
    """The tab; empty for the project's details, which every sheet shares."""
    name: str
    example: str
    meaning: str


def input_summaries(template: Template, lang: Lang) -> Iterator[InputSummary]:
    """Every named input, in the order of the sheets."""
    for name, label in words.PROJECT_FIELDS.items():
        yield InputSummary("", f"in_{name}", "", say(label, lang))
    for sheet in template.sheets:
        scope, tab = Scope(template, sheet), say(sheet.tab, lang)
        for item in scope.items.values():
            name = scope.name("in", item.name)
            if isinstance(item, Input):
                yield InputSummary(tab, name, *_example_and_meaning(item, lang))
            elif isinstance(item, InputTable):
                columns = ", ".join(c.name for c in item.columns if isinstance(c, Input))
                filled = f"rows: {len(item.example)}" if item.example else ""
                yield InputSummary(tab, name, filled, f"Up to {item.rows} rows of: {columns}")


def _example_and_meaning(item: Input, lang: Lang) -> tuple[str, str]:
    options = item.options
    shown = {value: str(value) for value in (options.values if options else ())}
    if options and options.labels:
        shown = {v: say(text, lang) for v, text in zip(options.values, options.labels, strict=True)}
    value = "" if item.value is None else shown.get(item.value, str(item.value))
    meaning = say(item.label, lang)
    if 0 < len(shown) <= _MOST_OPTIONS_LISTED:
        meaning += f": {' | '.join(shown.values())}"
    return f"{value} {say(item.shown_unit, lang) if value else ''}".strip(), meaning
