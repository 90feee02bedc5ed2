"""What the first page says of a sheet: its parts, duty, results and open points."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from math import isclose

from xlsizer.report import numbers
from xlsizer.report.charts import Chart, Series, plot
from xlsizer.report.checks import CheckRow, checks_of, problems_of
from xlsizer.report.document import (
    Block,
    Line,
    Lines,
    Paragraph,
    Section,
    Shown,
    Table,
    heading,
    note,
)
from xlsizer.report.provenance import catalogue_of, find_part, parts_used
from xlsizer.report.standing import GRADE_WORDS, Standing, and_more
from xlsizer.report.subject import Subject, Tab
from xlsizer.report.template_sheet import described_line
from xlsizer.templates import palette, words
from xlsizer.words import join, msg, say

_MOST_INPUTS, _MOST_RESULTS, _MOST_ROWS, _MOST_BARS, _MOST_OPEN = 18, 8, 8, 7, 12
_LONGEST_BAR, _LONGEST_NAME, _LONGEST_CODE = 1.5, 29, 45
_GRAVEST_FIRST = ("FAIL", "NOT VERIFIED", "WARN", "NOT CHECKED", "OK")
_CHECK, _VALUE, _LIMIT, _UNIT = words.CHECK_HEADERS[:4]


def _verdict(grade: str, unchecked: int = 0) -> Shown:
    word = GRADE_WORDS[grade]
    return Shown.verdict(grade, words.with_unchecked(word, unchecked) if unchecked else word)


def _is_same(one: float | None, other: float | None) -> bool:
    return one is not None and other is not None and isclose(one, other)


def _titled(title: str, blocks: Sequence[Block | None]) -> list[Block]:
    kept = [b for b in blocks if b and (not isinstance(b, Table) or b.rows) and b != Lines([])]
    return [heading(title), *kept] if kept else []


def _cut(table: Table, most: int = _MOST_ROWS) -> list[Block]:
    more = len(table.rows) - most
    return [replace(table, rows=table.rows[:most]), *[note(and_more(more))] * (more > 0)]


class Cover:
    """A sheet of format 2 says what belongs here. For any other it is told from the cells."""

    def __init__(self, subject: Subject, standing: Standing, tab: Tab, section: Section) -> None:
        self._subject, self.tab, self.section = subject, tab, section
        self._is_vouched = standing.is_vouched_for(tab)
        self._checks = checks_of(subject, standing, tab, section)
        self._tables = [block for block in section.blocks if isinstance(block, Table)]
        groups = (block.lines for block in section.blocks if isinstance(block, Lines))
        self._lines = [replace(x, remark=Shown(), worked=Shown()) for xs in groups for x in xs]
        self._parts = self._find_parts()

    def _described(self, names: Sequence[str]) -> list[Line]:
        lines = (described_line(self._subject, self.tab, name) for name in names)
        return [line for line in lines if line and line.value.text not in ("", "–")]

    def _find_parts(self) -> dict[str, tuple[Shown, Shown]]:
        """The label and the quantity of each code."""
        subject, tab = self._subject, self.tab
        found = {}
        for item in tab.outline.parts:
            areas = [
                tab.names.get(x) or subject.book.names.get(x) for x in (item.code, item.quantity)
            ]
            code, count = (subject.shown(area.corner) if area else Shown() for area in areas)
            if code.text not in ("", "–") and "error" not in code.style:
                found[code.text] = Shown.of(item.label), Shown(count.runs, "figure")
        lines = self._described(tab.outline.part)
        codes = [(f"{x.value.text} {x.unit.text}".strip(), x.label) for x in lines]
        if not tab.outline.sections:
            labels = {line.value.text: line.label for line in reversed(self._lines)}
            codes = [(code, labels.get(code.strip(), Shown())) for code in parts_used(subject, tab)]
        return found | {code: (label, Shown()) for code, label in codes if code not in found}

    def details(self, *, is_named: bool) -> list[Block]:
        blocks = [*self.parts(), *self._duty(), *self.results()]
        for block in blocks if is_named else ():
            if isinstance(block, Paragraph) and block.look == "heading":
                block.text = Shown((*block.text.runs, (f" · {self.tab.name}", "")))
        return blocks

    def parts(self) -> list[Block]:
        rows = []
        for code, (label, count) in self._parts.items():
            part = find_part(code) or find_part(code.partition(" ")[0])
            maker, catalogue = (str(part.fields["maker"]), catalogue_of(part)) if part else ("", "")
            texts = ("", code) if len(code) > _LONGEST_CODE and not part else (code, catalogue)
            named = [Shown(label.runs), Shown.of(texts[0], "key-label whole"), count]
            rows.append([*named, Shown.of(maker), Shown.of(texts[1], "remark")])
        headers = (msg("Part"), msg("Code"), msg("Quantity"), msg("Maker"), msg("Catalogue"))
        return _titled(msg("Parts"), _cut(Table.of(headers, rows), _MOST_OPEN))

    def _duty(self) -> list[Block]:
        tab, names = self.tab, self.tab.outline.duty
        lines = self._described(names) if names else [x for x in self._lines if x.is_input]
        lines = [line for line in lines if line.value.text not in self._parts]
        if not names and len(lines) > _MOST_INPUTS:
            lines = [line for line in lines if self._subject.number(line.cell) != 0]
        corners = [
            tab.names[name].corner for name in names or tab.named("in_") if name in tab.names
        ]
        tables = [table for table in self._tables if table.corner in corners][:2]
        more = 0 if names else max(len(lines) - _MOST_INPUTS, 0)
        blocks: list[Block] = [
            Lines(lines[: len(lines) - more]),
            *[note(and_more(more))] * (more > 0),
        ]
        return _titled(msg("Duty"), [*blocks, *(x for table in tables for x in _cut(table))])

    def _results(self) -> list[tuple[Line, Line | None]]:
        """Each with what is required of it."""
        pairs = [
            (line, next(iter(self._described([needed])), None))
            for name, needed in self.tab.outline.results.items()
            for line in self._described([name])
        ]
        keys = [line for line in self._lines if "key" in line.value.style][:_MOST_RESULTS]
        return pairs or [(line, None) for line in keys]

    def _figure(self, value: float | None, other: float | None = None, sign: str = "") -> Shown:
        """Four digits, or enough to tell it from the other."""
        if value is None:
            return Shown()
        for digits in (4, 6, 9, 15):
            text = numbers.significant(value, self._subject.lang, digits)
            if other in (None, value) or text != numbers.significant(
                other or 0, self._subject.lang, digits
            ):
                break
        return Shown.of(sign + text, "figure")

    def _check_of(self, line: Line, limit: float | None) -> CheckRow | None:
        """The check that holds a result against this limit, perhaps in another unit."""
        value = self._subject.number(line.cell)
        alike = [c for c in self._checks if c.limit is not None and c.unit == line.unit.text]
        alike = [check for check in alike if limit is None or _is_same(check.limit, limit)]
        found = [check for check in alike if _is_same(check.value, value)]
        if not found and value and limit:
            shares = (value / limit, limit / value)
            found = [c for c in self._checks if any(_is_same(c.utilisation, x) for x in shares)]
            # It may have judged with the rules' factors, and so another value.
            found = found or alike * (len(alike) == 1)
        return min(found, key=lambda check: _GRAVEST_FIRST.index(check.grade), default=None)

    def results(self) -> list[Block]:
        rows = []
        for line, needed in self._results():
            limit = self._subject.number(needed.cell) if needed else None
            check = self._check_of(line, limit) or CheckRow("", "")
            required = self._figure(limit or check.limit, check.value, check.sign)
            is_vouched = check.grade and (check.grade != "OK" or self._is_vouched)
            verdict = _verdict(check.grade) if is_vouched else Shown()
            value = Shown(line.value.runs, f"{line.value.style} key-number")
            rows.append([Shown(line.label.runs), value, required, line.unit, verdict])
        headers = (msg("Result"), _VALUE, msg("Required"), _UNIT, words.VERDICT)
        return _titled(words.RESULTS, [Table.of(headers, rows, ""), self._utilisation()])

    def _utilisation(self) -> Block | None:
        lang = self._subject.lang
        judged = [c for c in self._checks if c.utilisation and c.grade in palette.VERDICT_BARS]
        judged.sort(key=lambda check: (check.grade != "FAIL", -(check.utilisation or 0)))
        chart = Chart("bars", say(words.UTILISATION, lang), is_percent=True)
        shares: list[float | None] = []
        for check in judged[:_MOST_BARS]:
            share = check.utilisation or 0
            name = check.name[:_LONGEST_NAME] + "…" * (len(check.name) > _LONGEST_NAME)
            # One that is over its limit never reads 100 %.
            percent = numbers.formatted(max(share, 1.01) if share > 1 + 1e-9 else share, "0%", lang)
            chart.categories.append(f"{name} {percent}")
            chart.fills.append(palette.VERDICT_BARS[check.grade])
            shares.append(min(share, _LONGEST_BAR))
        chart.series = [Series("", [None] * len(shares), shares, "")]
        return plot(chart, lang)

    def open_points(self) -> Iterator[CheckRow]:
        problems = list(problems_of(self._subject, self.tab))
        yield from (CheckRow("FAIL", words.INPUTS, note=text) for text in problems)
        for check in self._checks:
            is_consequence = problems and check.grade == "FAIL" and check.value is None
            if (check.grade != "OK" or check.unchecked) and not is_consequence:
                yield check

    def open_row(self, check: CheckRow) -> list[Shown]:
        value = self._figure(check.value, check.limit)
        limit = self._figure(check.limit, check.value, check.sign)
        unit = Shown.of(check.unit * bool(value.runs or limit.runs), "unit")
        verdict = _verdict(check.grade, check.unchecked)
        return [verdict, Shown.of(check.name), value, limit, unit, Shown.of(check.note, "remark")]

    def in_short(self) -> list[Shown]:
        """Its name, parts and results, for the list of sheets."""
        results = [line for line, _ in self._results()[:3]]
        figures = (f"{x.label.text}: {x.value.text} {x.unit.text}".strip() for x in results)
        codes = [*filter(find_part, self._parts)][:3] or [*self._parts][:1]
        return [
            Shown.of(self.tab.name),
            Shown.of(", ".join(codes)),
            Shown.of(join("; ", figures), "remark"),
        ]


def open_points(covers: Sequence[Cover]) -> list[Block]:
    """What fails, has a warning or was not checked, and why: the gravest first."""
    found = [(cover, check) for cover in covers for check in cover.open_points()]
    found.sort(key=lambda item: _GRAVEST_FIRST.index(item[1].grade))
    rows = [[Shown.of(c.tab.name * (len(covers) > 1)), *c.open_row(check)] for c, check in found]
    headers = (words.SHEET, words.VERDICT, _CHECK, _VALUE, _LIMIT, _UNIT, words.WHY)
    title = msg("Failures, warnings and what was not checked")
    return _titled(title, _cut(Table.of(headers, rows), _MOST_OPEN))
