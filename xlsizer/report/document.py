"""What a report is made of. Every text in it is plain text, ready to print."""

from dataclasses import dataclass, field
from typing import ClassVar, Literal, NamedTuple

from xlsizer.templates.text import Lang

Runs = tuple[tuple[str, bool], ...]
"""Pieces of a text, each with whether it is a subscript."""

Grade = Literal["OK", "WARN", "NOT CHECKED", "NOT VERIFIED", "FAIL"]


class Shown(NamedTuple):
    """A cell as it is printed. `style` holds classes of the style sheet."""

    runs: Runs = ()
    style: str = ""

    @classmethod
    def of(cls, text: str, style: str = "") -> "Shown":
        return cls(((text, False),) if text else (), style)

    @property
    def text(self) -> str:
        return "".join(piece for piece, _ in self.runs)


class Working(NamedTuple):
    """A formula with its values put in."""

    text: str
    label: Shown = Shown()
    is_changed: bool = False


@dataclass
class Paragraph:
    kind: ClassVar[str] = "paragraph"
    look: Literal["heading", "note", "equation", "code"]
    text: Shown


@dataclass
class Line:
    """An input or a step."""

    label: Shown
    symbol: Shown
    value: Shown
    unit: Shown
    remark: Shown
    workings: list[Working]
    is_wide: bool = False
    """The value is a text that also takes the room of the unit and the remark."""


@dataclass
class Lines:
    kind: ClassVar[str] = "lines"
    lines: list[Line]


@dataclass
class Table:
    kind: ClassVar[str] = "table"
    headers: list[Shown]
    rows: list[list[Shown]]
    workings: list[Working] = field(default_factory=list)
    caption: str = ""


@dataclass
class Picture:
    kind: ClassVar[str] = "picture"
    data_uri: str


class Mark(NamedTuple):
    """An SVG element."""

    tag: str
    attributes: dict[str, str]
    text: str = ""


class Plot(NamedTuple):
    title: str
    width: int
    height: int
    marks: list[Mark]
    legend: list[tuple[str, str]]
    """The name and colour of each series."""


@dataclass
class Plots:
    """Charts side by side."""

    kind: ClassVar[str] = "plots"
    plots: list[Plot]


@dataclass
class Verdict:
    kind: ClassVar[str] = "verdict"
    grade: Grade
    word: str
    sentences: list[str]
    has_findings: bool = False
    """Something fails, is out of date or cannot be vouched for."""


Block = Paragraph | Lines | Table | Picture | Plots | Verdict


@dataclass
class Section:
    """One sheet."""

    tab: str
    title: Shown
    summary: Shown
    verdict: Verdict
    blocks: list[Block]
    is_landscape: bool = False


@dataclass
class Document:
    lang: Lang
    title: str
    file: str
    project: list[tuple[str, str]]
    verdict: Verdict
    sections: list[Section]
    scope: list[str]
    """What the report leaves out."""
    verification: list[Block]
    versions: list[tuple[str, str]]
