"""The shipped templates in bulk: many files, and many cases of one file."""

import csv
import json
import random
import shutil
from collections.abc import Iterator
from functools import partial
from itertools import cycle, islice
from pathlib import Path
from statistics import mean
from typing import Any

from benchmarks.measure import (
    Row,
    Run,
    Setup,
    as_cell,
    at_most,
    duration,
    in_turns,
    require_same,
    xlsizer,
)
from xlsizer.api import workbooks
from xlsizer.spreadsheet.xlsx.reader import read_workbook

WORKBOOKS = Path(__file__).parents[1] / "workbooks"
CASE_INPUTS = {"in_mass_kg": (20, 400), "in_z_mm": (50, 300), "in_stroke_mm": (400, 1500)}


def _reports(verified: Run) -> list[dict[str, Any]]:
    """What `verify --json` says of each file, but for its name."""
    return [report | {"file": ""} for report in json.loads(verified.output)["files"]]


def batch(setup: Setup) -> Iterator[Row]:
    count, folder = setup.size(200, 8), setup.folder / "project"
    folder.mkdir()
    filled = []
    for template in sorted(WORKBOOKS.glob("*.xlsx"))[:count]:
        filled.append(setup.folder / template.name)
        names = read_workbook(template).named("in_project")
        workbooks.recalc(template, dict.fromkeys(names, "Gantry"), output=filled[-1])
    for number, file in enumerate(islice(cycle(filled), count)):
        shutil.copy(file, folder / f"{number:03}.xlsx")

    alone = [xlsizer("verify", "--json", file) for file in filled]
    one = xlsizer("verify", "--json", "--jobs", 1, folder)
    two = xlsizer("verify", "--json", "--jobs", 2, folder)
    expected = list(islice(cycle(_reports(single)[0] for single in alone), count))
    require_same(_reports(one), expected, "a process for each file")
    require_same(_reports(two), expected, "a process for each file")
    ratio, busy = one.wall_s / two.wall_s, two.cpu_s / two.wall_s
    yield Row(
        f"`verify`, {count} filled templates, two workers",
        f"{duration(two.wall_s)}, {busy:.1f} cores busy",
        f"one worker {duration(one.wall_s)}",
        f"{ratio:.1f}x faster",
        "both cores: 1.7 busy",
        busy >= 1.7,
    )
    each_s, alone_s = two.cpu_s / count, mean(single.cpu_s for single in alone)
    yield Row(
        "The same, CPU time for a file",
        duration(each_s),
        f"a process for each {duration(alone_s)}",
        f"{alone_s / each_s:.1f}x faster",
        "one start-up a worker: 2x faster",
        alone_s / each_s >= 2,
    )


def _swept(template: Path, cases: list[list[float]], file: Path) -> tuple[Run, list[Any]]:
    with file.open("w", newline="") as stream:
        csv.writer(stream).writerows([CASE_INPUTS, *cases])
    swept = xlsizer("sweep", template, file)
    return swept, list(csv.DictReader(swept.output.splitlines()))


def sweep(setup: Setup) -> Iterator[Row]:
    count, template = setup.size(10_000, 100), WORKBOOKS / "guide-axis.xlsx"
    draw = random.Random(1).uniform
    cases = [[round(draw(*span), 1) for span in CASE_INPUTS.values()] for _ in range(count)]
    few, few_rows = _swept(template, cases[: count // 10], setup.folder / "few.csv")
    many, rows = _swept(template, cases, setup.folder / "many.csv")
    require_same(rows[: count // 10], few_rows, "the shorter sweep")
    ratio = many.wall_s / few.wall_s
    yield Row(
        f"`sweep`, {count:,} cases of the guide axis",
        duration(many.wall_s),
        f"{count // 10:,} cases {duration(few.wall_s)}",
        f"{ratio:.1f}x the time",
        "linear: at most 11x",
        ratio <= 11,
    )

    recalcs, saved = [], setup.folder / "case.xlsx"
    for row in rows[:: -(count // setup.size(10, 2))]:
        settings = (f"--set={name}={row[name]}" for name in CASE_INPUTS)
        recalcs.append(xlsizer("recalc", template, *settings, "-o", saved))
        book, outputs = read_workbook(saved), [name for name in row if name.startswith("out_")]
        stored = (book.stored.get(book.names[name].corner, "") for name in outputs)
        require_same((as_cell(row[name]) for name in outputs), stored, "recalc")
    each_s, alone_s = many.cpu_s / count, mean(recalc.cpu_s for recalc in recalcs)
    yield Row(
        "The same, CPU time for a case",
        duration(each_s),
        f"`recalc --set` {duration(alone_s)}",
        f"{alone_s / each_s:.1f}x faster",
        "loaded once: 10x faster",
        alone_s / each_s >= 10,
    )


def new(setup: Setup) -> Iterator[Row]:
    for name in ("guide-axis", "axis")[: setup.size(2, 1)]:
        file = setup.folder / f"new-{name}.xlsx"
        made, verified = in_turns(
            setup.size(5, 1),
            partial(xlsizer, "new", name, "-o", file, "--force"),
            partial(xlsizer, "verify", "--strict", file),
        )
        yield at_most(1.5, f"`new {name}`", made.wall_s, "its `verify`", verified.wall_s)
