"""Reports read back as their text, and workbooks edited as a user would edit them."""

import io
import re
from dataclasses import replace
from html.parser import HTMLParser

import openpyxl
import pytest

from xlsizer.headless.from_template import workbook_from
from xlsizer.report.compose import make_report
from xlsizer.templates.registry import find_template

_LINE_ENDS = {"tr", "p", "h1", "h2", "h3", "div", "caption", "figcaption", "text"}


class Page(HTMLParser):
    """`lines` has a line for each paragraph and table row, with " | " after each cell."""

    def __init__(self, report):
        super().__init__()
        self.report, self.elements, self._text = report, [], ""
        self.feed(re.sub(r"(?s)<style>.*?</style>", "", report.html))
        lines = (" ".join(line.split()).strip(" |") for line in self._text.split("\0"))
        self.lines = [line for line in lines if line]
        self.text = "\n".join(self.lines)

    def handle_starttag(self, tag, attributes):
        self._text += "^" * (tag == "sup")
        self.elements.append((tag, dict(attributes)))

    def handle_endtag(self, tag):
        self._text += "\0" if tag in _LINE_ENDS else " | " * (tag in ("td", "th", "dt", "strong"))

    def handle_data(self, data):
        self._text += data

    def line(self, start):
        """The last one, so that of the workings if the first page has one too."""
        return [line for line in self.lines if line.startswith(start)][-1]

    @property
    def first_page(self):
        return Page(replace(self.report, html=self.report.html.partition("</header>")[0]))

    def all(self, wanted):
        return [attributes for tag, attributes in self.elements if tag == wanted]


@pytest.fixture(scope="session")
def page():
    return lambda source, **options: Page(make_report(source, **options))


@pytest.fixture(scope="session")
def br():
    """The BR workbook, its first sheet filled in. The catalogue prints 69351.5 km and 28.14."""
    return workbook_from(find_template("br"), "en", {"in_example_required_life_km": 25000.0}).data


@pytest.fixture(scope="session")
def edited(br):
    """edited(change) calls change(workbook, cell), where cell(name) is a named cell."""

    def edit(change, data=br):
        book = openpyxl.load_workbook(io.BytesIO(data), rich_text=True)

        def cell(name):
            ((tab, place),) = book.defined_names[name].destinations
            return book[tab][place.replace("$", "").partition(":")[0]]

        change(book, cell)
        stream = io.BytesIO()
        book.save(stream)
        return stream.getvalue()

    return edit
