"""Run the benchmarks, and print a Markdown table."""

import argparse
import compileall
import os
import platform
import re
import sys
import tempfile
from collections.abc import Callable, Iterator
from importlib.metadata import PackageNotFoundError, version
from pathlib import Path

import xlsizer
from benchmarks import calls, long_sheet, one_change, templates, window
from benchmarks.measure import Failure, Row, Setup
from benchmarks.peers import libreoffice
from xlsizer.catalog.locations import builtin_only
from xlsizer.headless.workers import cores

BENCHMARKS: dict[str, Callable[[Setup], Iterator[Row]]] = {
    "pycel": long_sheet.against_pycel,
    "libreoffice": long_sheet.against_libreoffice,
    "scale": long_sheet.ten_times_the_rows,
    "batch": templates.batch,
    "sweep": templates.sweep,
    "case": one_change.sweep_case,
    "entry": one_change.calls_for_an_entry,
    "window": window.entries,
    "new": templates.new,
    "call": calls.scalar_call,
    "array": calls.array_of_loads,
    "select": calls.selection,
    "machine": calls.whole_machines,
    "eval": calls.cold_eval,
}
_HEADER = ("Work", "xlsizer", "Beside", "Ratio", "Target", "Met")


def _machine() -> str:
    cpuinfo = Path("/proc/cpuinfo")
    model = re.search(r"model name\s*: (.*)", cpuinfo.read_text()) if cpuinfo.exists() else None
    memory_gb = os.sysconf("SC_PHYS_PAGES") * os.sysconf("SC_PAGE_SIZE") / 2**30
    processor = model[1] if model else platform.machine()
    return f"{processor}, {cores()} cores, {memory_gb:.0f} GB, {platform.system()}"


def _versions() -> Iterator[str]:
    yield f"Python {platform.python_version()}"
    for package in ("xlsizer", "formualizer", "numpy", "pydantic", "pycel"):
        try:
            yield f"{package} {version(package)}"
        except PackageNotFoundError:
            yield f"no {package}"
    yield libreoffice.version()


def _print_row(*cells: str) -> None:
    print(f"| {' | '.join(cells)} |", flush=True)


def main() -> int:
    parser = argparse.ArgumentParser(prog="python -m benchmarks", description=__doc__)
    parser.add_argument("names", nargs="*", help=f"any of {', '.join(BENCHMARKS)}; all by default")
    parser.add_argument("--quick", action="store_true", help="small sizes; targets are not judged")
    options = parser.parse_args()
    if unknown := set(options.names) - BENCHMARKS.keys():
        parser.error(f"{min(unknown)} is none of {', '.join(BENCHMARKS)}")

    # pip compiles what it installs, the peers too; a checkout may have no bytecode.
    compileall.compile_dir(Path(xlsizer.__file__).parent, quiet=2)
    _print_row(*_HEADER)
    _print_row(*["---"] * len(_HEADER))
    status = 0
    with tempfile.TemporaryDirectory() as folder, builtin_only():
        setup = Setup(Path(folder), options.quick)
        for name in options.names or BENCHMARKS:
            try:
                for *cells, is_met in BENCHMARKS[name](setup):
                    is_judged = is_met is not None and not setup.quick
                    _print_row(*map(str, cells), ("yes" if is_met else "NO") * is_judged)
                    status = max(status, int(is_judged and not is_met))
            except Failure as failure:
                _print_row(name, "", "", "", "", "not measured")
                print(f"{name}: {failure}", file=sys.stderr)
                status = 2
    print(f"\n{_machine()}. {', '.join(_versions())}.")
    return status


if __name__ == "__main__":
    sys.exit(main())
