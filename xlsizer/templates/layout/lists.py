"""The hidden sheet that holds the drop-down lists and the glossary."""

from collections.abc import Sequence

from xlsizer.conventions import LIST_VALUES_SUFFIX
from xlsizer.templates import words
from xlsizer.templates.layout.page import Area, Page, Span
from xlsizer.templates.model import Options, Template, Value
from xlsizer.templates.text import LANGUAGES, Lang
from xlsizer.words import say


class Lists:
    """Adds each list when it is first asked for."""

    def __init__(self, template: Template, lang: Lang) -> None:
        self.page = Page(say(words.LISTS_TAB, lang), widths=())
        self._lang = lang
        self._glossary = template.rewording if lang == "en" else template.glossary
        self._names: dict[Options, str] = {}
        self._next_column = 1

    def options(self, options: Options) -> str:
        """The name of the list. Labelled options also get ``<name>_words`` and ``<name>_values``.

        Those two pair every accepted word with its value, so that a script can set the value
        itself, or the label of either language.
        """
        if options not in self._names:
            name = self._names[options] = f"list_{len(self._names) + 1}"
            self._add(name, [[say(x, self._lang)] for x in options.labels] or _rows(options.values))
            if options.labels:
                accepted: dict[Value, Value] = {}
                for label, value in zip(options.labels, options.values, strict=True):
                    accepted |= {say(label, lang): value for lang in LANGUAGES}
                    accepted[value] = value
                pairs = self._add(name + LIST_VALUES_SUFFIX, list(accepted.items()))
                self.page.names[f"{name}_words"] = pairs._replace(columns=1)
        return self._names[options]

    def translated(self, text: str) -> str:
        """A formula for the glossary's translation of a cell, or the cell as it is."""
        if not self._glossary:
            return text
        if "list_glossary" not in self.page.names:
            self._add("list_glossary", sorted(self._glossary.items()))
        return f"IFERROR(VLOOKUP({text},list_glossary,2,FALSE),{text})"

    def _add(self, name: str, rows: Sequence[Sequence[Value]]) -> Area:
        area = self.page.names[name] = Area(1, self._next_column, len(rows), len(rows[0]))
        for row, values in enumerate(rows, 1):
            for column, value in enumerate(values, area.column):
                self.page.put(row, Span(column), "working", value)
        self._next_column += area.columns + 1
        return area


def _rows(values: Sequence[Value]) -> list[list[Value]]:
    return [[value] for value in values]
