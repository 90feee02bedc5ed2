"""The state of one sheet while its blocks are placed, and the moves that all blocks share.

A sheet has three parts. The printed part is what people read. Beside it stand two columns of
messages, one for bad inputs and one for failed calculations. Below it, in hidden rows, are the
workings: array formulas (which merged cells cannot hold), settings ranges and the verdicts in
English. They are on the same sheet so that a copy of the sheet calculates with its own inputs.
"""

from collections.abc import Collection, Sequence

from xlsizer.conventions import REFUSAL_PREFIX
from xlsizer.templates import words
from xlsizer.templates.formulas import error_reasons, first_text, literal
from xlsizer.templates.layout.lists import Lists
from xlsizer.templates.layout.page import Area, Cell, Page, Span
from xlsizer.templates.model import Quantity, Value
from xlsizer.templates.scope import Resolved, Scope
from xlsizer.templates.text import Lang, Words
from xlsizer.words import Message, say

GAP_PT = 7
ANY_SIZE_FORMAT = "[>=1000]#,##0;[>=10]0.0;0.00"


def number_format(decimals: int | None) -> str:
    """Fixed decimals, or about three digits whatever the size."""
    return ANY_SIZE_FORMAT if decimals is None else f"#,##0.{'0' * decimals}".rstrip(".")


def substituted(text: str, phrases: Sequence[Message], lang: Lang) -> str:
    """A formula for `text` with the phrases in it translated."""
    for phrase in phrases if lang != "en" else ():
        text = f"SUBSTITUTE({text},{literal(phrase)},{literal(say(phrase, lang))})"
    return text


def never_empty(ref: str, shown: str = "") -> str:
    """A formula that shows a cell of an array, or `shown` in its place, and a space for "".

    LibreOffice takes a stored "" for no value and calculates the cell as it opens the file,
    which without the add-in gives #NAME?.
    """
    return f'IF({ref}=""," ",{shown or ref})'


class Composer:
    def __init__(
        self,
        page: Page,
        scope: Scope,
        lists: Lists,
        lang: Lang,
        first_working_row: int,
        used_names: Collection[str],
    ) -> None:
        self.page = page
        self.scope = scope
        self.lists = lists
        self.lang = lang
        self.used_names = used_names
        self.row = 0
        self.working_row = first_working_row - 1
        self.headings = 0
        self.together_from: int | None = None
        """The row of the last heading, if its blocks are to stay on one page."""
        self.verdicts: list[str] = []
        """A formula for each verdict that counts towards the sheet's."""
        self.shown_columns: dict[tuple[str, str], Area] = {}
        self.input_messages = Span(len(page.widths) + 2)
        self.failure_messages = Span(len(page.widths) + 3)

    def say(self, text: Words) -> str:
        return say(text, self.lang)

    def quoted(self, text: Words) -> str:
        return literal(self.say(text))

    def title_of(self, quantity: Quantity) -> str:
        return self.say(quantity.label) or quantity.symbol

    def next_row(self, keep_with_next: bool = False) -> int:
        self.row += 1
        if keep_with_next:
            self.page.keep_with_next.add(self.row)
        return self.row

    def gap(self) -> None:
        if self.page.heights.get(self.row) != GAP_PT:
            self.page.heights[self.next_row(self.row in self.page.keep_with_next)] = GAP_PT

    def text(self, span: Span, look: str, text: Words) -> Cell:
        return self.page.put(self.row, span, look, self.say(text) or None)

    def formula(self, span: Span, look: str, formula: str, digits: str = "General") -> Cell:
        cell = self.page.put(self.row, span, look, formula=formula)
        cell.number_format = digits
        return cell

    def name(self, name: str, cell: Cell) -> str:
        self.page.names[name] = Area(cell.area.row, cell.area.column)
        return name

    def working(self, label: Value, formula: str) -> Cell:
        """One labelled cell among the workings."""
        self.working_row += 1
        self.page.put(self.working_row, Span(1), "working", label)
        return self.page.put(self.working_row, Span(2), "working", formula=formula)

    def working_area(self, label: str, rows: int, columns: int) -> Area:
        """Room for a table among the workings, with its label above."""
        self.page.put(self.working_row + 1, Span(1), "working", label)
        self.working_row += 1 + rows
        return Area(self.working_row - rows + 1, 1, rows, columns)

    def input_problem(self, formula: str, row: int | None = None) -> Cell:
        """A message that, unless empty, makes the sheet's inputs bad. By default it is hidden."""
        return self._message(self.input_messages, formula, row)

    def failure(self, formula: str, row: int | None = None) -> Cell:
        """A message that, unless empty, fails the verdict."""
        return self._message(self.failure_messages, formula, row)

    def _message(self, column: Span, formula: str, row: int | None) -> Cell:
        if row is None:
            row = self.working_row = self.working_row + 1
        return self.page.put(row, column, "message", formula=formula)

    def explanation(self, label: str, result: str, resolved: Resolved) -> str:
        """A formula for why `result` holds an error, or "" if it has none or only passes one on."""
        reason = self.quoted(words.NO_RESULT)
        if reasons := error_reasons(resolved.text):
            reason = f"IFERROR({first_text(reasons, reason)},{self.quoted(words.NO_ADD_IN)})"
        tests = [resolved.inputs_valid, f"{_errors_in(result)}>0"]
        tests += [f"{_errors_in(name)}=0" for name in dict.fromkeys(resolved.upstream)]
        if len(set(resolved.input_checks)) > 1:
            # Another sheet's bad input shows nowhere else on this one.
            own, *others = dict.fromkeys(resolved.input_checks)
            tests[0] = f'{own}="OK"'
            for other in reversed(others):
                why = f"MID({other},LEN({literal(REFUSAL_PREFIX)})+1,LEN({other}))"
                reason = f'IF({other}="OK",{reason},{why})'
        return f'IF(AND({",".join(tests)}),{literal(label + ": ")}&{reason},"")'

    def shown_verdict(self, verdict: str) -> str:
        return substituted(verdict, words.UNCHECKED_COUNTS + words.VERDICT_WORDS, self.lang)


def _errors_in(cells: str) -> str:
    return f"SUMPRODUCT(--ISERROR({cells}))"
