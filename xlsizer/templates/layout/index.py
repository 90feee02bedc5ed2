"""The first sheet: the project's details, the list of sheets with their verdicts, and a legend."""

from xlsizer.catalog.makers import catalog_version
from xlsizer.templates import words
from xlsizer.templates.layout.composer import ANY_SIZE_FORMAT, Composer
from xlsizer.templates.layout.frame import place_title
from xlsizer.templates.layout.steps import place_heading
from xlsizer.templates.model import FORMAT_VERSION, Template
from xlsizer.templates.scope import Scope
from xlsizer.words import Message


def versions(template: Template) -> Message:
    return words.VERSIONS.format(
        name=template.name, format=FORMAT_VERSION, catalog=catalog_version()
    )


def place_index(c: Composer) -> None:
    template = c.scope.template
    place_title(c, template.title, template.summary)
    label, value = c.page.split(3, 9)
    for name, text in words.PROJECT_FIELDS.items():
        c.next_row()
        c.text(label, "label", text)
        cell = c.text(value, "input text", "")
        cell.number_format = "@"
        c.name(f"in_{name}", cell)

    place_heading(c, words.SHEETS)
    spans = c.page.split(3, 6, 3)
    c.next_row(keep_with_next=True)
    looks = ("header text", "header text", "header")
    for span, look, text in zip(
        spans, looks, (words.SHEET, words.PURPOSE, words.VERDICT), strict=True
    ):
        c.text(span, look, text)
    for sheet in template.sheets:
        c.next_row()
        c.text(spans[0], "link", sheet.tab).link = c.say(sheet.tab)
        c.text(spans[1], "cell text", sheet.summary)
        verdict = Scope(template, sheet).name("check", "verdict")
        c.formula(spans[2], "verdict", c.shown_verdict(verdict))

    place_heading(c, words.HOW_TO_USE)
    sample, meaning = c.page.split(2, 10)
    c.next_row()
    c.text(sample, "input", words.EXAMPLE)
    c.text(meaning, "cell text", words.LEGEND_INPUT)
    c.next_row()
    c.page.put(c.row, sample, "number", 123.4).number_format = ANY_SIZE_FORMAT
    c.text(meaning, "cell text", words.LEGEND_RESULT)
    translated: dict[str, str] = {word: word for word in words.VERDICT_WORDS}
    for word, text in words.LEGEND_VERDICTS.items():
        c.next_row()
        c.text(sample, "verdict", translated.get(word, word))
        c.text(meaning, "cell text", text)
    c.gap()
    c.next_row()
    c.text(c.page.across, "note", versions(template))
    c.page.last_printed_row = c.row
