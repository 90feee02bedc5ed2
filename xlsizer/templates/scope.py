"""The names of one sheet: from a definition's local names to the workbook's defined names."""

import re
from collections.abc import Mapping
from dataclasses import dataclass, field
from difflib import get_close_matches

from xlsizer.templates.formulas import STRING, require_known_functions, with_language
from xlsizer.templates.model import (
    CheckTable,
    DefinitionError,
    FormulaTable,
    InputTable,
    ResultTable,
    Settings,
    Sheet,
    Table,
    Template,
    Text,
)
from xlsizer.templates.quantities import Input, Step
from xlsizer.templates.text import Lang
from xlsizer.words import ENGLISH

Named = Input | Step | Settings | Table | Text

_NAME = r"[a-z][a-z0-9_]*"
_TOKEN = re.compile(
    rf"{STRING}|\d+(?:\.\d*)?(?:[eE][+-]?\d+)?|[A-Za-z][\w.]*\(|TRUE\b|FALSE\b|(?P<space>\s+)"
    rf"|(?P<first>[A-Za-z_]\w*)(?:\[(?P<key>{STRING})\]"
    rf"|\.(?P<second>{_NAME})(?::(?P<last>{_NAME})|\[(?P<row>\d+)\])?)?"
)


@dataclass
class Resolved:
    """A formula in the workbook's names, and what it rests on."""

    text: str = ""
    upstream: list[str] = field(default_factory=list)
    """The calculated cells and ranges that it reads."""
    input_checks: list[str] = field(default_factory=list)
    needs_guard: bool = False
    """False if it reads nothing but parts' codes: then no other input has it calculated again."""

    @property
    def inputs_valid(self) -> str:
        tests = [f'{name}="OK"' for name in dict.fromkeys(self.input_checks)]
        return tests[0] if len(tests) == 1 else f"AND({','.join(tests)})"

    @property
    def guarded(self) -> str:
        """The formula, made #N/A by a bad input: arithmetic would read a blank as zero."""
        if not self.needs_guard and re.search("[a-z(]", self.text):
            return self.text
        return f"IF({self.inputs_valid},{self.text},NA())"


class Scope:
    """Resolves the formulas of one sheet."""

    def __init__(self, template: Template, sheet: Sheet, lang: Lang = ENGLISH) -> None:
        self.template = template
        self.sheet = sheet
        self.lang = lang
        self.sheets_read: set[str] = set()
        """The keys of the other sheets that its formulas have read so far."""
        self.items: dict[str, Named] = {}
        ratings = [step for b in sheet.blocks if isinstance(b, Input) for step in b.ratings]
        for block in (*sheet.blocks, *ratings):
            item = block.table if isinstance(block, CheckTable) else block
            if isinstance(item, Named):
                if item.name in self.items or not re.fullmatch(_NAME, item.name):
                    raise DefinitionError(f"The name {item.name!r} is repeated or not lower case")
                self.items[item.name] = item

    def name(self, prefix: str, *parts: str) -> str:
        """A workbook name: ``in``, ``out`` and ``check`` are public, ``ref`` is plumbing."""
        if prefix == "out" and parts and parts[0].startswith("aux_"):
            prefix = "ref"
        return "_".join(part for part in (prefix, self.sheet.key, *parts) if part)

    def range_name(self, table: str, first: str = "", last: str = "") -> str:
        return self.name("ref", table, first, *(("to", last) if last else ()))

    def table(self, name: str) -> Table:
        item = self.items.get(name)
        if not isinstance(item, Table):
            raise DefinitionError(f"{name!r} is not a table of this sheet")
        return item

    def optional_input(self, formula: str) -> Input | None:
        """The optional input that is the whole of this formula, if it is one."""
        item = self.items.get(formula.strip())
        return item if isinstance(item, Input) and item.optional else None

    def resolve(self, formula: str, row: Mapping[str, str] | None = None) -> Resolved:
        """Rewrite a formula; `row` gives the addresses of a table row's own cells."""
        formula = formula.strip().removeprefix("=")
        require_known_functions(formula)
        result = Resolved(input_checks=[self.name("check", "inputs")])

        def replace(token: re.Match[str]) -> str:
            if token["space"]:
                return ""
            if not token["first"]:
                return token[0]
            if row and token[0] in row:
                if token[0] in self.items:
                    raise DefinitionError(
                        f"{token[0]!r} names both a column and a cell: rename one"
                    )
                result.needs_guard = True
                return row[token[0]]
            return self._reference(token, result)

        result.text = with_language(_TOKEN.sub(replace, formula), self.lang)
        if self.optional_input(formula) and not (row and formula in row):
            result.text = f'IF(ISBLANK({result.text}),"",{result.text})'
        return result

    def _reference(self, token: re.Match[str], result: Resolved) -> str:
        first, second = token["first"], token["second"]
        item = self.items.get(first)
        result.needs_guard |= item is not None and not self._is_only_parts(item)
        if isinstance(item, Table) and second:
            return self._columns(item, token, result)
        if isinstance(item, Table) and token["key"]:
            return f"VLOOKUP({token['key']},{self._whole(item, result)},2,FALSE)"
        if item and token[0] == first:
            return self._whole(item, result)
        for sheet in self.template.sheets:
            if (sheet.key or "main") == first and second:
                other = Scope(self.template, sheet)
                if found := other.items.get(second):
                    self.sheets_read.add(sheet.key)
                    if not other._is_only_parts(found):
                        result.input_checks.append(other.name("check", "inputs"))
                        result.needs_guard = True
                    name = other._whole(found, Resolved())
                    stays_blank = token[0] == token.string and other.optional_input(second)
                    return f'IF(ISBLANK({name}),"",{name})' if stays_blank else name
        near = ", ".join(get_close_matches(first, self.items)) or "none"
        raise DefinitionError(f"Unknown name {token[0]!r} (nearest: {near})")

    def _is_only_parts(self, item: Named) -> bool:
        if isinstance(item, Settings):
            return not any(self.resolve(x).needs_guard for x in item.formulas.values())
        return isinstance(item, Text) or (isinstance(item, Input) and item.is_part)

    def _whole(self, item: Named, result: Resolved) -> str:
        if isinstance(item, Input):
            shows_label = item.options is not None and item.options.labels
            return self.name("ref" if shows_label else "in", item.name)
        calculated = isinstance(item, Step | ResultTable | FormulaTable)
        name = self.name("out" if calculated else "ref", item.name)
        result.upstream.append(name)
        return name

    def _columns(self, table: Table, token: re.Match[str], result: Resolved) -> str:
        columns = [column.name for column in table.columns]
        first, last = token["second"], token["last"] or ""
        if first not in columns or (last and last not in columns[columns.index(first) + 1 :]):
            raise DefinitionError(f"{token[0]!r}: the columns are {', '.join(columns)}")
        name = self.range_name(table.name, first, last)
        if not (isinstance(table, InputTable) and table.independent_rows):
            result.upstream.append(name)
        return f"INDEX({name},{token['row']},1)" if token["row"] else name
