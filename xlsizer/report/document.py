"""What a report is made of. A text is a message, said when the page is written, or plain."""

from dataclasses import dataclass, field
from typing import ClassVar, Literal, NamedTuple

from xlsizer.spreadsheet.addresses import Address
from xlsizer.templates.text import subscript_runs

Runs = tuple[tuple[str, str], ...]
"""Pieces of a text, each with "sub", "sup" or nothing."""

CHECK_COLUMNS = ("name", "value", "limit", "unit", "utilisation", "verdict", "note")
Grade = Literal["OK", "WARN", "NOT CHECKED", "NOT VERIFIED", "FAIL", "EXAMPLE"]


class Shown(NamedTuple):
    """A cell as it is printed. `style` holds classes of the style sheet."""

    runs: Runs = ()
    style: str = ""

    @classmethod
    def of(cls, text: str, style: str = "") -> "Shown":
        return cls(((text, ""),) if text else (), style)

    @classmethod
    def symbols(cls, text: str, style: str = "") -> "Shown":
        return cls(tuple((piece, "sub" * low) for piece, low in subscript_runs(text)), style)

    @classmethod
    def verdict(cls, grade: str, word: str) -> "Shown":
        return cls.of(word, f"verdict grade-{grade.lower().replace(' ', '-')}")

    @property
    def text(self) -> str:
        return "".join(piece for piece, _ in self.runs)


@dataclass
class Paragraph:
    kind: ClassVar[str] = "paragraph"
    look: Literal["heading", "note", "equation", "code", "working"]
    text: Shown


def heading(text: str) -> Paragraph:
    return Paragraph("heading", Shown.of(text))


def note(text: str, style: str = "") -> Paragraph:
    return Paragraph("note", Shown.of(text, style))


@dataclass
class Line:
    """An input or a step."""

    cell: Address
    label: Shown
    symbol: Shown
    value: Shown
    unit: Shown
    remark: Shown = field(default_factory=Shown)
    """Its formula in symbols, or a word on it."""
    worked: Shown = field(default_factory=Shown)
    """Its formula with the numbers put in."""

    @property
    def is_input(self) -> bool:
        return "input" in self.value.style

    @property
    def is_short(self) -> bool:
        return not self.remark.runs and not self.worked.runs and len(self.value.text) <= 30


@dataclass
class Lines:
    kind: ClassVar[str] = "lines"
    lines: list[Line]


@dataclass
class Table:
    kind: ClassVar[str] = "table"
    headers: list[Shown]
    rows: list[list[Shown]]
    caption: str = ""
    corner: Address | None = None
    """Its first cell below the header."""
    style: str = ""

    @classmethod
    def of(cls, headers: tuple[str, ...], rows: list[list[Shown]], style: str = "wide") -> "Table":
        table = cls([Shown.of(header) for header in headers], rows, style=style)
        table.drop_empty_columns()
        return table

    def drop_empty_columns(self) -> None:
        """A sheet has room for eight blocks where the axis may have four."""
        for place in reversed(range(len(self.headers))):
            if not any(row[place].runs or "altered" in row[place].style for row in self.rows):
                for row in (self.headers, *self.rows):
                    del row[place]

    @property
    def letters(self) -> int:
        """About how wide it is, if only headers and long texts take a second line."""
        headers = [[max(h.text.split() or [""], key=len) for h in self.headers]]
        rows = [[cell.text for cell in row] for row in self.rows] + headers * bool(self.headers)
        return sum(min(max(map(len, column)), 40) + 2 for column in zip(*rows, strict=True))


@dataclass
class Picture:
    kind: ClassVar[str] = "picture"
    data_uri: str


class Mark(NamedTuple):
    """An SVG element."""

    tag: str
    attributes: dict[str, str]
    text: str = ""


@dataclass
class Plot:
    kind: ClassVar[str] = "plot"
    title: str
    width: int
    height: int
    marks: list[Mark]
    legend: list[tuple[str, str, str]] = field(default_factory=list)
    """The name, colour and style of each series."""
    is_drawing: bool = False


@dataclass
class Verdict:
    kind: ClassVar[str] = "verdict"
    grade: Grade
    word: str
    sentences: list[str]
    has_findings: bool = False
    """Something fails, is out of date or cannot be vouched for."""

    @property
    def shown(self) -> Shown:
        return Shown.verdict(self.grade, self.word)


Block = Paragraph | Lines | Table | Picture | Plot | Verdict


def add_line(blocks: list[Block], line: Line) -> None:
    if blocks and isinstance(blocks[-1], Lines):
        blocks[-1].lines.append(line)
    else:
        blocks.append(Lines([line]))


@dataclass
class Section:
    """One sheet, or the appendix."""

    title: Shown
    summary: Shown
    blocks: list[Block]
    tab: str = ""
    check_rows: list[list[Address]] = field(default_factory=list)
    """The cells of each row of a table of checks, by `CHECK_COLUMNS`."""


@dataclass
class Document:
    title: str
    project: list[tuple[str, str]]
    cover: list[Block]
    cover_scale: float
    signers: list[tuple[str, str]]
    small_print: list[str]
    sections: list[Section]
    appendix: list[Section]
    footer: str
