"""Every departure from a catalogue's print."""

import re
from fnmatch import translate
from functools import cache
from pathlib import Path

from xlsizer.catalog.codes import normalise
from xlsizer.catalog.tables import Row, optional_rows, worded
from xlsizer.words import msg


class Erratum(Row):
    """`item` is a topic, or part codes joined by ";" in which * is a wildcard."""

    item: str
    field: str = ""
    printed: str = ""
    used: str = ""
    why: str
    source: str = ""
    doubtful: bool = False
    """The figure is used as printed although it may be too kind; else the safer one is used."""

    def concerns(self, code: str) -> bool:
        return _item_pattern(self.item).match(normalise(code)) is not None

    @property
    def fields(self) -> tuple[str, ...]:
        return tuple(name.strip() for name in self.field.split(";") if name.strip())

    @property
    def subject(self) -> str:
        """The fields that it is about, or else its topic."""
        return ", ".join(self.fields) or worded(self.item)

    @property
    def message(self) -> str:
        return self.about(self.subject)

    def about(self, subject: str) -> str:
        return msg(
            "{subject}: printed {printed}, used {used}. {why}",
            subject=subject,
            printed=self.printed or msg("nothing"),
            used=self.used or msg("nothing"),
            why=self.why,
        )

    def __str__(self) -> str:
        return self.message


@cache
def _item_pattern(item: str) -> re.Pattern[str]:
    return re.compile("|".join(translate(normalise(name)) for name in item.split(";")))


@cache
def read_errata(maker_folder: Path) -> tuple[Erratum, ...]:
    return optional_rows(maker_folder, "errata", Erratum)


@cache
def errata_for(maker_folder: Path, code: str) -> tuple[Erratum, ...]:
    """The errata that name a part code or a topic."""
    return tuple(erratum for erratum in read_errata(maker_folder) if erratum.concerns(code))
