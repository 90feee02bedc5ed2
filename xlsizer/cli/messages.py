"""Keep the gettext catalogues in step with the messages that the code and the data hold."""

import csv
import io
from collections.abc import Iterator
from pathlib import Path

from babel.messages import Catalog, extract, pofile

from xlsizer import words
from xlsizer.catalog.makers import makers
from xlsizer.catalog.tables import WORDED_COLUMNS, has_words
from xlsizer.functions.registry import all_functions
from xlsizer.resources import data_dir

MessageId = str | tuple[str, str]

_MAKERS = {"msg": (1,), "msg_in": ((1, "c"), 2), "msg_plural": (1, 2)}


def _in_code() -> Iterator[tuple[MessageId, str | None]]:
    for path in Path(words.__file__).parent.rglob("*.py"):
        source = path.read_bytes()
        if b"msg" in source:
            found = extract.extract("python", io.BytesIO(source), _MAKERS)
            for _, text, _, context in found:
                yield text if isinstance(text, str) else (text[0], text[1]), context


def _in_data() -> Iterator[str]:
    for path in data_dir("catalogs").rglob("*.csv"):
        with path.open(encoding="utf-8", newline="") as file:
            for row in csv.DictReader(file):
                columns = (*WORDED_COLUMNS, "item")  # an erratum's topic
                yield from filter(has_words, (row.get(column, "") for column in columns))
    for maker in makers():
        yield from filter(has_words, (maker.title, maker.edition))
    for function in all_functions().values():
        yield from (function.summary, function.category)
        if not function.returns_table:
            yield function.result  # the tour shows it, for the unit


def used_messages() -> set[tuple[MessageId, str | None]]:
    """Each message's id and context."""
    return {*_in_code(), *((text, None) for text in _in_data())}


def read_catalogue(language: str) -> Catalog:
    with (words.LOCALE_FOLDER / f"{language}.po").open("rb") as file:
        return pofile.read_po(file, locale=language)


def updated(known: Catalog) -> Catalog:
    """A catalogue of just the messages in use; a new one has an empty translation."""
    catalogue = Catalog(known.locale, header_comment=known.header_comment, fuzzy=False)
    catalogue.mime_headers = known.mime_headers
    for id, context in sorted(used_messages(), key=repr):
        old = known.get(id, context)
        message = catalogue.add(id, old.string if old else None, context=context)
        message.flags.discard("python-format")  # "5 % of" is no printf field
    return catalogue


def as_file(catalogue: Catalog) -> bytes:
    file = io.BytesIO()
    pofile.write_po(file, catalogue, width=0, no_location=True, sort_output=True)
    lines = file.getvalue().splitlines(keepends=True)
    return b"".join(line for line in lines if not line.startswith((b'"Generated-By:', b"#,")))


def generated_files() -> dict[str, bytes]:
    return {
        f"xlsizer/locale/{language}.po": as_file(updated(read_catalogue(language)))
        for language in words.languages()[1:]
    }
