"""Words as data: a message is an id with values, put into a language at the edge.

The id is the English text, with ``{fields}`` as in `str.format`. Every other language is one
gettext catalogue in ``locale/``.

>>> note = msg("{name} must be from {lowest:g} to {highest:g}, not {value:g}.",
...            name="fw", lowest=1, highest=3.5, value=4.5)
>>> note
'fw must be from 1 to 3.5, not 4.5.'
>>> say(note, "it")
'fw deve essere compreso tra 1 e 3,5, non 4,5.'
"""

import gettext
import io
from collections.abc import Iterable, Mapping
from functools import cache
from pathlib import Path
from string import Formatter
from typing import Any

ENGLISH = "en"
LOCALE_FOLDER = Path(__file__).with_name("locale")


class Message(str):
    """English text that can be said again in any language.

    String operations give plain English: nest a message in another, or use `join`.
    """

    id: str
    values: Mapping[str, Any] = {}
    plural: str = ""
    context: str = ""

    def format(self, **values: Any) -> "Message":  # type: ignore[override]
        """The message with its fields filled."""
        filled = type(self)(self._pattern(ENGLISH, values).format(**values))
        vars(filled).update(vars(self), values=values)
        return filled

    def in_language(self, language: str) -> str:
        pattern = self._pattern(language, self.values)
        return _Speaker(language).vformat(pattern, (), self.values) if self.values else pattern

    def _pattern(self, language: str, values: Mapping[str, Any]) -> str:
        texts = _translations(language)
        if self.plural:
            return texts.ngettext(self.id, self.plural, values["count"])
        if self.context:
            return texts.pgettext(self.context, self.id)
        return texts.gettext(self.id) if self.id else ""


class _Verbatim(Message):
    """A pattern of signs and fields that has no word to translate."""

    def _pattern(self, language: str, values: Mapping[str, Any]) -> str:
        return self.id


def _message(kind: type[Message], id: str, values: Mapping[str, Any]) -> Message:
    message = kind(id.format_map(values) if values else id)
    message.id, message.values = id, values
    return message


def msg(id: str, /, **values: Any) -> Message:
    """A message. A value is a number, another message, or text that stays as it is.

    `id` must be a literal, or a text of the built-in catalogues, for extraction to find it.
    """
    return _message(Message, id, values)


def msg_in(context: str, id: str, /, **values: Any) -> Message:
    """A message whose English is the same as another's, but not its meaning."""
    message = _message(Message, id, values)
    message.context = context
    return message


def msg_plural(one: str, many: str, /, count: int, **values: Any) -> Message:
    """A message whose form depends on ``{count}``."""
    message = _message(Message, one if count == 1 else many, {"count": count, **values})
    message.id, message.plural = one, many
    return message


def verbatim(pattern: str, /, **values: Any) -> Message:
    """Messages and numbers between signs, with no words of its own.

    >>> say(verbatim("{low:g} – {high:g}", low=1.2, high=1.5), "it")
    '1,2 – 1,5'
    """
    return _message(_Verbatim, pattern, values)


def join(separator: str, parts: Iterable[str]) -> Message:
    """As `str.join`, but it keeps messages translatable and leaves out empty parts."""
    values = {f"p{place}": part for place, part in enumerate(parts) if part}
    return verbatim(separator.join(f"{{{name}}}" for name in values), **values)


def say(text: str, language: str) -> str:
    """A message in a language. Other text, such as a code or a user's own words, stays."""
    if language == ENGLISH or not isinstance(text, Message):
        return str.__str__(text)
    return text.in_language(language)


def say_number(value: float, spec: str, language: str) -> str:
    """`format`, with the language's decimal and thousands marks."""
    return format(value, spec).translate(_number_marks(language))


def languages() -> tuple[str, ...]:
    """English, and the code of each catalogue."""
    return (ENGLISH, *sorted(path.stem for path in LOCALE_FOLDER.glob("*.po")))


class _Speaker(Formatter):
    def __init__(self, language: str) -> None:
        self._language = language

    def format_field(self, value: Any, format_spec: str) -> str:
        if isinstance(value, str):
            value = say(value, self._language)
        elif isinstance(value, float | int):
            return say_number(value, format_spec, self._language)
        return format(value, format_spec)


@cache
def _number_marks(language: str) -> dict[int, str]:
    if language == ENGLISH:
        return {}
    from babel.numbers import get_decimal_symbol, get_group_symbol

    return {ord("."): get_decimal_symbol(language), ord(","): get_group_symbol(language)}


@cache
def _translations(language: str) -> gettext.NullTranslations:
    if language == ENGLISH:
        return gettext.NullTranslations()
    from babel.messages import mofile, pofile

    with (LOCALE_FOLDER / f"{language}.po").open("rb") as source:
        catalogue = pofile.read_po(source, locale=language)
    compiled = io.BytesIO()
    mofile.write_mo(compiled, catalogue)
    compiled.seek(0)
    return gettext.GNUTranslations(compiled)
