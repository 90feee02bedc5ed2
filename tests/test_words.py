import pickle
import shutil
from string import Formatter

import pytest

from xlsizer import words
from xlsizer.cli import messages
from xlsizer.words import join, msg, msg_plural, say, verbatim

POLISH = """
msgid ""
msgstr ""
"Plural-Forms: nplurals=3; plural=(n==1 ? 0 : n%10>=2 && n%10<=4 ? 1 : 2);\\n"
"Content-Type: text/plain; charset=utf-8\\n"

msgid "{count} rail"
msgid_plural "{count} rails"
msgstr[0] "{count} szyna"
msgstr[1] "{count} szyny"
msgstr[2] "{count} szyn"

msgid "{part} lasts {life:,.1f} km"
msgstr "{life:,.1f} km wytrzyma {part}"
"""


@pytest.fixture
def polish(tmp_path, monkeypatch):
    shutil.copytree(words.LOCALE_FOLDER, tmp_path, dirs_exist_ok=True)
    (tmp_path / "pl.po").write_text(POLISH, "utf-8")
    monkeypatch.setattr(words, "LOCALE_FOLDER", tmp_path)


def test_a_new_catalogue_brings_its_plurals_and_its_numbers(polish):
    assert "pl" in words.languages()
    rails = [msg_plural("{count} rail", "{count} rails", count=n) for n in (1, 2, 5)]
    assert rails == ["1 rail", "2 rails", "5 rails"]
    assert say(join("; ", rails), "pl") == "1 szyna; 2 szyny; 5 szyn"
    note = msg("{part} lasts {life:,.1f} km", part="A.1", life=12345.67)
    assert note == "A.1 lasts 12,345.7 km"
    assert say(pickle.loads(pickle.dumps(note)), "pl") == "12\u00a0345,7 km wytrzyma A.1"


def test_a_users_text_is_neither_translated_nor_read_as_fields():
    assert say(verbatim("{a}: {b}", a="{life}", b="Life"), "it") == "{life}: Life"
    assert type(say(msg("Life"), "en")) is str


def test_an_errors_reason_can_be_said_in_another_language(call):
    reason = call("BLOCK_LOADS", [[1, "x", 0, 0, 0, 0]], 300, 400).reason
    assert reason.startswith("forces, row 1: ")
    assert say(reason, "it").startswith("forces, riga 1: ")


def fields(pattern):
    return {(name, spec) for _, name, spec, _ in Formatter().parse(pattern) if name}


@pytest.mark.parametrize("language", words.languages()[1:])
def test_every_message_is_translated_with_its_fields_and_none_is_unused(language):
    entries = [entry for entry in messages.read_catalogue(language) if entry.id]
    assert {(entry.id, entry.context) for entry in entries} == messages.used_messages()
    for entry in entries:
        english = entry.id[-1] if entry.pluralizable else entry.id
        forms = entry.string if entry.pluralizable else [entry.string]
        assert all(forms), f"{english!r} has no translation"
        assert fields(forms[-1]) == fields(english), english
        assert all(fields(form) <= fields(english) for form in forms), english
