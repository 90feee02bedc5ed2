"""The texts of a template, and the subscript notation of symbols."""

import re
from collections.abc import Mapping
from typing import Any

from xlsizer.words import Message, languages

Lang = str
LANGUAGES = languages()
Words = str
"""A `Message`, or plain text that is the same in every language: a symbol, a code."""

# One letter, an underscore and a word: C_0, f_w, P_max. Longer stems (LIFE_KM) stay as they are.
_SUBSCRIPT = re.compile(r"(?<![A-Za-z0-9_])([^\W\d_])_([A-Za-z0-9μ]+)(?![A-Za-z0-9_])")


class _Inline(Message):
    italian: str

    def _pattern(self, language: str, values: Mapping[str, Any]) -> str:
        return self.italian if language == "it" else self.id


def T(en: str, it: str) -> Message:  # noqa: N802
    """A text with its Italian beside it, for a template that is defined outside the package."""
    text = _Inline(en)
    text.id, text.italian = en, it
    return text


def subscript_runs(text: str) -> list[tuple[str, bool]]:
    """Split text into (piece, is_subscript): ``C_0 / P`` gives ``C``, ``0`` and `` / P``."""
    runs: list[tuple[str, bool]] = []
    position = 0
    for match in _SUBSCRIPT.finditer(text):
        runs += [(text[position : match.end(1)], False), (match[2], True)]
        position = match.end()
    if text[position:].strip():
        runs.append((text[position:], False))
    return runs
