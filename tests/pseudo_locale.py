"""A language made by a program, in which whatever is left in Latin letters is untranslated."""

import re
import string
from contextlib import contextmanager

import pytest
from babel.messages import Catalog

from xlsizer import words
from xlsizer.cli.messages import as_file, used_messages

PSEUDO = "bg"
CYRILLIC = str.maketrans(
    string.ascii_letters, "абцдефгхийклмнопярстужвьъзАБЦДЕФГХИЙКЛМНОПЯРСТУЖВЬЪЗ"
)
WORD = re.compile(r"(?<![\w.-])(?:[A-Za-z][a-z]{2,}|FAIL|WARN|CHECKED)(?![\w(-])")
# What a formula is written with: a key in quotes, and an argument's name before its value.
TYPED = re.compile(r'"[^"]*"|\w+ \'X99')
# Units, functions of mathematics, makers, and what is typed as it stands in every language.
SAME_EVERYWHERE = {
    *("rpm", "min", "max", "kgf", "rad", "deg", "sin", "cos", "tan", "auto", "xlsizer"),
    *("Rollon", "Easy", "Rail"),
}


def disguised(text):
    pieces = re.split(r"(\{[^{}]*\}|&[A-Z])", text)
    return "".join(x if n % 2 else x.translate(CYRILLIC) for n, x in enumerate(pieces))


@contextmanager
def installed(folder):
    catalogue = Catalog(PSEUDO, fuzzy=False)
    for id, context in used_messages():
        text = disguised(id) if isinstance(id, str) else tuple(map(disguised, id))
        catalogue.add(id, text, context=context)
    (folder / f"{PSEUDO}.po").write_bytes(as_file(catalogue))
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(words, "LOCALE_FOLDER", folder)
        yield
