"""`verify` of one long sheet: in each row, one LIFE_KM and one IF."""

import json
import random
import sys
from collections.abc import Iterator
from functools import cache, partial
from importlib.util import find_spec
from pathlib import Path
from typing import NamedTuple

import openpyxl

from benchmarks.measure import (
    Failure,
    Row,
    Run,
    Setup,
    duration,
    in_turns,
    require_same,
    run,
    xlsizer,
)
from benchmarks.peers import libreoffice
from benchmarks.peers.plain_life import life_km
from xlsizer.spreadsheet.xlsx.reader import read_workbook

_SHEET = "Axes"
_REQUIRED_KM = 20000


class LongSheet(NamedTuple):
    rows: int
    bare: Path
    """With no stored result, so that a peer has to calculate."""
    saved: Path
    answers: list[object]
    """Life and verdict, row by row, as `saved` stores them."""

    def verify(self) -> Run:
        return xlsizer("verify", "--strict", self.saved)


@cache
def _long_sheet(folder: Path, rows: int) -> LongSheet:
    bare, saved = folder / f"bare-{rows}.xlsx", folder / f"saved-{rows}.xlsx"
    draw = random.Random(1).uniform
    book = openpyxl.Workbook(write_only=True)
    sheet = book.create_sheet(_SHEET)
    expected: list[object] = []
    for n in range(1, rows + 1):
        inputs = round(draw(8000, 60000)), round(draw(500, 3900), 1), round(draw(1, 2), 2)
        sheet.append([*inputs, f"=LIFE_KM(A{n},B{n},C{n})", f'=IF(D{n}>{_REQUIRED_KM},"OK","NO")'])
        life = life_km(*inputs)
        expected += [life, "OK" if life > _REQUIRED_KM else "NO"]
    book.save(bare)
    xlsizer("recalc", bare, "-o", saved)
    stored = read_workbook(saved).stored
    answers: list[object] = [stored[_SHEET, n, c] for n in range(1, rows + 1) for c in (4, 5)]
    require_same(answers, expected, "the plain formula")
    return LongSheet(rows, bare, saved, answers)


def _usual(setup: Setup, times: int = 1) -> LongSheet:
    return _long_sheet(setup.folder, setup.size(10_000, 500) * times)


def _faster(sheet: LongSheet, ours: Run, peer: Run, beside: str, target: int | None) -> Row:
    ratio = peer.wall_s / ours.wall_s
    return Row(
        f"`verify`, {sheet.rows:,} rows",
        duration(ours.wall_s),
        beside,
        f"{ratio:.1f}x faster",
        f"{target}x faster" if target else "none: a floor",
        ratio >= target if target else None,
    )


def against_pycel(setup: Setup) -> Iterator[Row]:
    if not find_spec("pycel"):
        raise Failure("pycel is missing: pip install -e '.[bench]'")
    sheet = _usual(setup)
    cells = f"{_SHEET}!D1:E{sheet.rows}"
    pycel = partial(run, sys.executable, "-m", "benchmarks.peers.with_pycel", sheet.bare, cells)
    ours, peer = in_turns(setup.size(3, 1), sheet.verify, pycel)
    require_same(sheet.answers, json.loads(peer.output), "pycel")
    yield _faster(sheet, ours, peer, f"pycel {duration(peer.wall_s)}", 20)


def against_libreoffice(setup: Setup) -> Iterator[Row]:
    sheet = _usual(setup)
    offices = libreoffice.both_ways(setup.folder)
    ours, *peers = in_turns(
        setup.size(3, 1), sheet.verify, *(partial(o.calculate, sheet.bare) for o in offices)
    )
    for office in offices:
        answers = (cell for row in office.results(sheet.bare) for cell in row[3:])
        require_same(sheet.answers, answers, f"LibreOffice with {office.way}")
    basic, host = peers
    yield _faster(sheet, ours, host, f"Calc with xlsizer's function {duration(host.wall_s)}", 5)
    yield _faster(sheet, ours, basic, f"Calc with one line of Basic {duration(basic.wall_s)}", None)


def ten_times_the_rows(setup: Setup) -> Iterator[Row]:
    small, large = _usual(setup), _usual(setup, 10)
    short, long = in_turns(setup.size(3, 1), small.verify, large.verify)
    ratio = long.wall_s / short.wall_s
    yield Row(
        f"`verify`, {large.rows:,} rows",
        f"{duration(long.wall_s)}, {long.peak_mb:.0f} MB",
        f"{small.rows:,} rows {duration(short.wall_s)}",
        f"{ratio:.1f}x the time",
        "at most 12x, under 1 GB",
        ratio <= 12 and long.peak_mb < 1000,
    )
