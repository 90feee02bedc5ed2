"""The failures that xlsizer reports. Each message is one sentence that names the cause."""

from collections.abc import Iterable
from difflib import get_close_matches
from typing import ClassVar


class Problem(Exception):
    """A failure that is the user's to mend."""

    @property
    def reason(self) -> str:
        """As `str`, but a message stays one, and can be said in another language."""
        return self.args[0] if self.args and isinstance(self.args[0], str) else str(self)


class SizingError(Problem, ValueError):
    """A calculation that has no answer; `code` is the spreadsheet error that it becomes."""

    code: ClassVar[str] = "#VALUE!"


class WrongType(SizingError):
    """An argument is missing or is not the kind of value that is needed."""


class OutOfRange(SizingError):
    """An argument is a value that the method cannot take."""

    code = "#NUM!"


class NotAvailable(SizingError):
    """A part is unknown, or its catalogue does not give the figure."""

    code = "#N/A"


class FileProblem(Problem):
    """A file cannot be read or written."""


def nearest(wanted: str, known: Iterable[str], count: int = 3) -> list[str]:
    """The known names most like a mistyped one, ignoring case."""
    by_folded = {name.casefold(): name for name in known}
    matches = get_close_matches(wanted[:80].casefold(), by_folded, count, cutoff=0.0)
    return [by_folded[match] for match in matches]
