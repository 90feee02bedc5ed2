"""What `verify` has to say about a workbook."""

from dataclasses import dataclass, field
from typing import Literal

from xlsizer.functions.cells import Cell

Kind = Literal[
    "stale",
    "catalog-changed",
    "method-corrected",
    "reworded",
    "error",
    "circular",
    "check-failed",
    "overwritten",
    "changed",
    "no-stored-value",
    "not-verified",
    "check-note",
]
Severity = Literal["failure", "note"]

DEFAULT_TOLERANCE = 1e-9
DEFAULT_ABSOLUTE_TOLERANCE = 1e-12

_NOTES: tuple[Kind, ...] = ("check-note", "reworded")
_NOTES_UNLESS_STRICT: tuple[Kind, ...] = ("changed", "no-stored-value", "not-verified")


@dataclass(frozen=True)
class Settings:
    tolerance: float = DEFAULT_TOLERANCE
    """A stored number is stale if it is off by more than this share of the computed one..."""
    absolute_tolerance: float = DEFAULT_ABSOLUTE_TOLERANCE
    """...and by more than this."""
    strict: bool = False

    def severity(self, kind: Kind) -> Severity:
        is_note = kind in _NOTES or (kind in _NOTES_UNLESS_STRICT and not self.strict)
        return "note" if is_note else "failure"


@dataclass(frozen=True, slots=True)
class Finding:
    kind: Kind
    severity: Severity
    sheet: str
    cell: str
    label: str
    reason: str
    stored: Cell = None
    computed: Cell = None
    origin: str = ""
    """The cell where an error or a doubt starts, as ``Sheet!A1``."""
    inputs: tuple[str, ...] = ()
    """The input cells behind an error."""


@dataclass(frozen=True)
class Report:
    file: str
    findings: list[Finding] = field(default_factory=list)
    cells: int = 0
    """How many cells formulas fill."""
    verified: int = 0
    """How many of them hold a stored value that was computed again and agrees."""
    problem: str = ""
    """Why the file could not be verified at all."""

    @property
    def status(self) -> Literal["passed", "failed", "unreadable"]:
        if self.problem:
            return "unreadable"
        return "failed" if any(f.severity == "failure" for f in self.findings) else "passed"

    @property
    def passed(self) -> bool:
        return self.status == "passed"
