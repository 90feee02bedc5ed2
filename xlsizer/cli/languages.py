"""The values of `--lang`: English, and one for each gettext catalogue."""

from enum import StrEnum
from typing import TYPE_CHECKING

from xlsizer.words import languages

if TYPE_CHECKING:

    class Language(StrEnum):
        EN = "en"
        IT = "it"

else:
    Language = StrEnum("Language", {code.upper(): code for code in languages()})
