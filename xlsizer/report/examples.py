"""Whether a sheet still holds its template's example."""

from functools import cache
from hashlib import sha256
from pathlib import Path

from xlsizer.conventions import INPUT_PREFIX
from xlsizer.report.subject import Subject, Tab


def is_example(subject: Subject, tab: Tab) -> bool:
    if mark := tab.names.get(f"ref_{tab.stem}is_example"):
        return subject.calculation.value(mark.corner) is True
    sheets = [tab, *subject.feeding(tab)]
    return all(x.stem is not None and inputs_digest(subject, x) in _released() for x in sheets)


def inputs_digest(subject: Subject, tab: Tab) -> str:
    calculation = subject.calculation
    inputs = [
        (name, cell[1] - area.top, cell[2] - area.left, calculation.value(cell))
        for name, area in sorted(tab.named(INPUT_PREFIX).items())
        for cell in sorted(calculation.filled.within(area))
    ]
    return sha256(ascii(inputs).encode()).hexdigest()[:12]


@cache
def _released() -> set[str]:
    """A sheet of format 1 does not say that it is untouched, so its inputs are recognised."""
    return set(Path(__file__).with_name("format_1_examples.txt").read_text("ascii").split())
