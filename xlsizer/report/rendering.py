"""A report as HTML. Jinja escapes every text, and says each message in the report's language."""

from collections.abc import Iterator
from itertools import groupby

import jinja2

from xlsizer.report.document import Document, Line, Picture
from xlsizer.templates import palette
from xlsizer.words import Message, msg, say

_WORDS = {"report": msg("Calculation report"), "sketch": msg("Sketch"), "logo": msg("Logo")}
_WORDS |= {"name": msg("Name"), "date": msg("Date"), "signature": msg("Signature")}


def _runs_of_lines(lines: list[Line]) -> Iterator[tuple[bool, list[Line]]]:
    """Several short lines in a row are set in two columns."""
    for is_short, run in groupby(lines, lambda line: line.is_short):
        own = list(run)
        yield is_short and (len(own) > 5 or len(own) == len(lines)), own


def to_html(document: Document, lang: str, logo: Picture | None) -> str:
    environment = jinja2.Environment(
        loader=jinja2.PackageLoader(__package__ or "", "html"),
        autoescape=True,
        undefined=jinja2.StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
        finalize=lambda value: say(value, lang) if isinstance(value, Message) else value,
    )
    environment.filters["runs_of_lines"] = _runs_of_lines
    # In a style sheet, every letter is escaped.
    footer = "".join(f"\\{ord(letter):06x}" for letter in say(document.footer, lang))
    values = {"document": document, "lang": lang, "logo": logo, "footer": footer}
    return environment.get_template("page.html").render(values, words=_WORDS, palette=palette)
