"""Hold the evaluator against a folder of workbooks whose stored values Excel computed."""

import argparse
import io
import re
import sys
import time
import warnings
from collections import Counter, defaultdict
from collections.abc import Iterator
from contextlib import suppress
from pathlib import Path
from typing import Literal, NamedTuple

import openpyxl

from xlsizer.errors import FileProblem
from xlsizer.headless.findings import Settings
from xlsizer.headless.recalc import recalculate
from xlsizer.headless.verify import Audit
from xlsizer.spreadsheet.addresses import a1
from xlsizer.spreadsheet.engine.calculation import Calculation
from xlsizer.spreadsheet.formulas.syntax import Unsupported, tokens
from xlsizer.spreadsheet.outlines import bare_name, stored_text
from xlsizer.spreadsheet.xlsx.reader import open_package, read_workbook

Outcome = Literal["right", "not verified", "wrong"]
OUTCOMES: tuple[Outcome, ...] = ("right", "not verified", "wrong")
MAX_SECONDS = 10


class Judged(NamedTuple):
    outcome: Outcome
    functions: set[str]
    description: str


def _functions(text: str) -> set[str]:
    with suppress(Unsupported):
        return {bare_name(token) for token in tokens(text) if token.kind == "call"} or {"(none)"}
    return {"(unreadable)"}


def judged_cells(calculation: Calculation) -> Iterator[Judged]:
    """Each result that the file stores. A wrong one is one that `verify` calls stale."""
    book = calculation.book
    findings = Audit(calculation, Settings()).report().findings
    stale = {(f.sheet, f.cell): f.reason for f in findings if f.kind == "stale"}
    anchors = book.array_cells()
    for cell in sorted(book.stored.keys() & {*book.formulas, *anchors}):
        text = stored_text(book, anchors.get(cell, cell))
        why = stale.get((cell[0], a1(cell)))
        outcome = OUTCOMES[2 if why else cell in calculation.doubts]
        yield Judged(outcome, _functions(text), f"{cell[0]}!{a1(cell)} ={text}: {why}")


def _is_from_excel(path: Path) -> bool:
    package = open_package(path)
    parts = package.related("", "extended-properties")
    texts = (package.text(part) for part in parts if part in package)
    # openpyxl signs as "Microsoft Excel Compatible / Openpyxl", or else as version 3.
    return any(
        re.search(r"Application>Microsoft (Macintosh )?Excel( Online)?<", text)
        and "AppVersion>3." not in text
        for text in texts
    )


def _opens(data: bytes) -> bool:
    try:
        with warnings.catch_warnings(action="ignore"):
            book = openpyxl.load_workbook(io.BytesIO(data), read_only=True, data_only=True)
            for sheet in book.worksheets:
                list(sheet.values)
    except Exception:  # its errors share no base class
        return False
    return True


def _makes_a_corrupt_copy(path: Path) -> bool:
    try:
        copy = recalculate(path)
    except FileProblem:
        return False
    return copy.is_changed and not _opens(copy.data) and _opens(path.read_bytes())


def main(arguments: list[str] | None = None) -> int:
    parser = argparse.ArgumentParser(prog="python -m benchmarks.corpus", description=__doc__)
    parser.add_argument("folder", type=Path)
    folder = parser.parse_args(arguments).folder
    by_function: dict[str, Counter[Outcome]] = defaultdict(Counter)
    total: Counter[Outcome] = Counter()
    seconds: dict[Path, float] = {}
    left_out = corrupt = 0
    for path in sorted(folder.rglob("*.xls[xm]")):
        start = time.process_time()
        try:
            if not _is_from_excel(path):
                raise FileProblem(f"{path}: Excel did not save it.")
            cells = list(judged_cells(Calculation(read_workbook(path))))
        except FileProblem as problem:
            print(f"left out: {problem}", file=sys.stderr)
            left_out += 1
            continue
        seconds[path] = time.process_time() - start
        for outcome, functions, description in cells:
            total[outcome] += 1
            for name in functions:
                by_function[name][outcome] += 1
            if outcome == "wrong":
                print(f"wrong: {path}, {description}", file=sys.stderr)
        if _makes_a_corrupt_copy(path):
            print(f"corrupt copy: {path}", file=sys.stderr)
            corrupt += 1
    if not seconds:
        parser.error(f"{folder} holds no workbook that Excel saved")

    print("| Function | Right | Not verified | Wrong |\n| --- | --- | --- | --- |")
    for name, counts in (*sorted(by_function.items()), ("All cells", total)):
        print(f"| {name} | {' | '.join(f'{counts[outcome]:,}' for outcome in OUTCOMES)} |")
    slowest = max(seconds, key=seconds.__getitem__)
    print(
        f"\n{len(seconds):,} files, {left_out:,} more left out; {corrupt:,} corrupt copies."
        f" The slowest, {slowest.name}, took {seconds[slowest]:.1f} s of CPU."
    )
    return int(bool(total["wrong"] or corrupt or seconds[slowest] > MAX_SECONDS))


if __name__ == "__main__":
    sys.exit(main())
