"""A report as HTML. Jinja escapes every text."""

from functools import cache

import jinja2

from xlsizer.report import words
from xlsizer.report.document import Document
from xlsizer.templates import palette
from xlsizer.templates import words as template_words
from xlsizer.words import say


@cache
def _page() -> jinja2.Template:
    environment = jinja2.Environment(
        loader=jinja2.PackageLoader(__package__ or "", "html"),
        autoescape=True,
        undefined=jinja2.StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
    )
    return environment.get_template("page.html")


def to_html(document: Document) -> str:
    return _page().render(
        document=document,
        say=lambda text: say(text, document.lang),
        words=words,
        template_words=template_words,
        palette=palette,
    )
