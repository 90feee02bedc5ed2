"""The hidden sheet that holds the drop-down lists, the verdicts' words and the outline."""

from collections import defaultdict
from collections.abc import Sequence
from itertools import product

from xlsizer.conventions import LIST_VALUES_SUFFIX, OUTLINE_NAME
from xlsizer.templates import words
from xlsizer.templates.layout.page import Area, Page, Span
from xlsizer.templates.outline import Outline, outlines_text
from xlsizer.templates.quantities import Options, Value
from xlsizer.templates.text import Lang
from xlsizer.words import ENGLISH, languages, say

_MOST_UNCHECKED = 40
_OUTLINE_PIECE = 8000


class Lists:
    """Adds each list when it is first asked for."""

    def __init__(self, lang: Lang) -> None:
        self.page = Page(say(words.LISTS_TAB, lang), widths=())
        self._lang = lang
        self._names: dict[tuple[str, Options], str] = {}
        self._next_column = 1

    def _name(self, use: str, options: Options) -> str:
        return self._names.setdefault((use, options), f"list_{len(self._names) + 1}")

    def options(self, options: Options) -> str:
        """The name of the list. Labelled options also get ``<name>_words`` and ``<name>_values``.

        Those two pair every accepted word with its value, so that a script can set the value
        itself, or the label of any language.
        """
        name = self._name("entries", options)
        if name not in self.page.names:
            entries = [say(label, self._lang) for label in options.labels] or options.values
            self._add(name, [[entry] for entry in entries])
            if options.labels:
                accepted: dict[Value, Value] = {}
                for label, value in zip(options.labels, options.values, strict=True):
                    accepted |= {say(label, lang): value for lang in languages()}
                    accepted[value] = value
                pairs = self._add(name + LIST_VALUES_SUFFIX, list(accepted.items()))
                self.page.names[f"{name}_words"] = pairs._replace(columns=1)
        return name

    def menus(self, options: Options) -> str:
        """The name of a picker's drop-downs, one after another in one column.

        ``<name>_index`` gives the offset and the length of each, by `menu_key`.
        """
        name = self._name("menus", options)
        if name not in self.page.names:
            self._add_menus(name, options)
        return name

    def _add_menus(self, name: str, options: Options) -> None:
        parts = [(*group, code) for group, code in zip(options.groups, options.values, strict=True)]
        parts.sort(key=lambda part: (*part[:2], len(str(part[2])), str(part[2])))
        menus: dict[str, dict[Value, None]] = defaultdict(dict)
        for part in parts:
            for level, entry in enumerate(part):
                for chosen in product(*((_as_text(x), "") for x in part[:level])):
                    menus[menu_key(level, chosen)][entry] = None
        column: list[Value] = []
        starts: dict[Value, list[int]] = defaultdict(list)
        index: list[list[Value]] = []
        for key, found in sorted(menus.items(), key=lambda menu: -len(menu[1])):
            entries = list(found)
            if key.startswith("2"):
                entries.sort(key=lambda size: (len(str(size)), str(size)))
            # Most menus are a stretch of a longer one.
            known = (n for n in starts[entries[0]] if column[n : n + len(entries)] == entries)
            start = next(known, len(column))
            if start == len(column):
                for listed in entries:
                    starts[listed].append(len(column))
                    column.append(listed)
            index.append([key, start, len(entries)])
        self._add(name, [[entry] for entry in column])
        self.page.names[f"{name}_keys"] = self._add(f"{name}_index", index).nth_column(0)

    def labelled(self, ref: str, labels: Options | None) -> str:
        """A formula for the label of the key in a cell, or the cell as it is."""
        if labels is None:
            return ref
        name = self._name("labels", labels)
        if name not in self.page.names:
            said = (say(label, self._lang) for label in labels.labels)
            self._add(name, list(zip(labels.values, said, strict=True)))
        return f"IFERROR(VLOOKUP({ref},{name},2,FALSE),{ref})"

    def verdict(self, ref: str) -> str:
        """A formula for a verdict in the workbook's language."""
        if self._lang == ENGLISH:
            return ref
        if "list_verdicts" not in self.page.names:
            counted = product(words.JUDGED_WORDS, range(1, _MOST_UNCHECKED + 1))
            texts = [*words.VERDICTS, *(words.with_unchecked(*pair) for pair in counted)]
            self._add("list_verdicts", [[say(x, ENGLISH), say(x, self._lang)] for x in texts])
        return f"IFERROR(VLOOKUP({ref},list_verdicts,2,FALSE),{ref})"

    def add_outlines(self, outlines: list[Outline]) -> None:
        text = outlines_text(outlines)
        starts = range(0, len(text), _OUTLINE_PIECE)
        self._add(OUTLINE_NAME, [[f"|{text[n : n + _OUTLINE_PIECE]}|"] for n in starts])

    def _add(self, name: str, rows: Sequence[Sequence[Value]]) -> Area:
        area = self.page.names[name] = Area(1, self._next_column, len(rows), len(rows[0]))
        for row, values in enumerate(rows, 1):
            for column, value in enumerate(values, area.column):
                self.page.put(row, Span(column), "working", value)
        self._next_column += area.columns + 1
        return area


def _as_text(value: Value) -> str:
    return f"{value:g}" if isinstance(value, float) else str(value)


def menu_key(level: int, chosen: Sequence[str]) -> str:
    """Level 0 lists makers, 1 series, 2 sizes and 3 codes, given the choices before it."""
    return "/".join([f"{level}m", *chosen])
