"""The first sheet: the project's details, the list of sheets with their verdicts, and a legend."""

from xlsizer import __version__
from xlsizer.catalog.makers import catalog_version
from xlsizer.templates import words
from xlsizer.templates.layout.composer import ANY_SIZE_FORMAT, Composer
from xlsizer.templates.layout.page import Span
from xlsizer.templates.layout.steps import place_heading
from xlsizer.templates.model import FORMAT_VERSION, Template
from xlsizer.templates.scope import Scope
from xlsizer.words import Message

WIDTHS = (200, 430, 180, 380)
_LONGEST_REASON = 120


def versions(template: Template) -> Message:
    return words.VERSIONS.format(
        version=__version__, name=template.name, format=FORMAT_VERSION, catalog=catalog_version()
    )


def place_index(c: Composer) -> None:
    template = c.scope.template
    c.next_row()
    c.text(c.pane, "title", template.title)
    c.next_row()
    c.text(c.pane, "summary", template.summary)
    c.gap()
    for name, text in words.PROJECT_FIELDS.items():
        c.next_row()
        c.text(Span(1), "label", text)
        cell = c.text(Span(2), "input text", "")
        cell.number_format = "@"
        c.name(f"in_{name}", cell)
    c.gap()
    place_heading(c, words.SHEETS)
    _place_sheets(c)
    c.gap()
    place_heading(c, words.HOW_TO_USE)
    _place_legend(c)
    c.next_row()
    c.text(c.pane, "note", versions(template))
    c.page.last_printed_row = c.row


def _place_sheets(c: Composer) -> None:
    c.next_row(keep_with_next=True)
    for column, text in enumerate((words.SHEET, words.PURPOSE, words.VERDICT, words.WHY), 1):
        c.text(Span(column), "header" if text is words.VERDICT else "header text", text)
    for sheet in c.scope.template.sheets:
        name = Scope(c.scope.template, sheet).name
        is_example, note = name("ref", "is_example"), name("out", "verdict_note")
        verdict = c.lists.verdict(name("check", "verdict"))
        cut = f'IF(LEN({note})>{_LONGEST_REASON},LEFT({note},{_LONGEST_REASON})&"…",{note})'
        c.next_row()
        c.text(Span(1), "link", sheet.tab).link = c.say(sheet.tab)
        c.text(Span(2), "cell text", sheet.summary)
        # An example that fails, as without the add-in, still says so.
        passes = f'AND({is_example},LEFT({name("check", "verdict")},4)<>"FAIL")'
        c.formula(Span(3), "verdict", f"IF({passes},{c.quoted(words.EXAMPLE)},{verdict})")
        c.formula(Span(4), "remark", f"IF({passes},{c.quoted(words.UNTOUCHED)},{cut})", lines=2)


def _place_legend(c: Composer) -> None:
    sample, meaning = Span(1), c.pane.after(Span(1))
    c.next_row()
    c.page.put(c.row, sample, "input", 400)
    c.text(meaning, "cell text", words.LEGEND_INPUT)
    c.next_row()
    c.page.put(c.row, sample, "number", 123.4).number_format = ANY_SIZE_FORMAT
    c.text(meaning, "cell text", words.LEGEND_RESULT)
    for word in words.VERDICTS:
        c.next_row()
        c.text(sample, "verdict", word)
        c.text(meaning, "cell text", words.LEGEND_VERDICTS[word])
