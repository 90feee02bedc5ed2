"""Single calls: through the registry, through the Python API, and from a cold start."""

import json
import sys
from collections.abc import Callable, Iterator
from functools import partial
from itertools import count
from typing import Any

import numpy as np

from benchmarks.measure import (
    Failure,
    Row,
    Setup,
    at_most,
    duration,
    in_turns,
    require_same,
    run,
    seconds_per_call,
    xlsizer,
)
from benchmarks.peers.plain_life import life_km
from xlsizer.api import guides
from xlsizer.catalog.lookup.blocks import all_blocks
from xlsizer.functions.cells import CellError, Grid, Value, as_grid, to_value
from xlsizer.functions.registry import all_functions

_LIFE = (14700.0, 2000.0, 1.5)
_AXIS: Grid = [
    ["block_spacing_mm", 300.0],
    ["rail_spacing_mm", 400.0],
    ["stroke_mm", 800.0],
    ["speed_m_s", 0.5],
    ["accel_m_s2", 2.0],
    ["fw", 1.5],
    ["required_life_km", 20000.0],
]
_SHARED_LOADS: Grid = [
    [0.0, 40.0 * n, -30.0 * n, 100.0, 50.0, 80.0, -200.0, 0.0, 0.0, 0.0, "always", 10.0 * n]
    for n in range(1, 6)
]


def scalar_call(setup: Setup) -> Iterator[Row]:
    ours, plain = partial(all_functions()["LIFE_KM"].call, *_LIFE), partial(life_km, *_LIFE)
    require_same([ours()], [plain()], "the plain formula")
    ours_s, plain_s = seconds_per_call(setup.size(10_000, 500), ours, plain)
    yield Row(
        "One `LIFE_KM` through the registry",
        duration(ours_s),
        f"the unchecked formula {duration(plain_s)}",
        f"{ours_s / plain_s:.0f}x the time",
        "under 20 µs",
        ours_s < 20e-6,
    )


def array_of_loads(setup: Setup) -> Iterator[Row]:
    loads = np.random.default_rng(1).uniform(500, 5000, setup.size(1_000_000, 100_000))
    c_n, _, fw = _LIFE
    sides = (lambda: guides.life_km(c_n, loads, fw), lambda: (c_n / fw / loads) ** 3 * 50)
    require_same(sides[0]().tolist(), sides[1]().tolist(), "NumPy")
    ours_s, numpy_s = seconds_per_call(5, *sides)
    yield at_most(2, f"`life_km` of {loads.size:,} loads", ours_s, "bare NumPy", numpy_s)


def _one_by_one(loads: Grid, parts: list[str]) -> dict[str, Value]:
    """The life of each part that passes."""
    axis = all_functions()["GUIDE_AXIS"]
    summaries = {part: axis.call(part, loads, _AXIS) for part in parts}
    figures = {
        part: {row[0]: row[1] for row in as_grid(summary)}
        for part, summary in summaries.items()
        if not isinstance(summary, CellError)
    }
    return {p: f["life_km"] for p, f in figures.items() if "FAIL" not in str(f["verdict"])}


def _selection(setup: Setup, name: str, further_loads: Grid) -> Row:
    select = all_functions()["SELECT_GUIDE"]
    parts = [block.name for block in all_blocks() if block.in_production]
    masses = count(200.0, 0.01)

    def new_loads() -> Grid:
        """Never the same twice, so that nothing remembered can answer."""
        return [[next(masses), 0.0, 50.0, 150.0, *[None] * 8], *further_loads]

    loads = new_loads()
    rows = as_grid(select.call(loads, _AXIS))[1:]
    lives = {str(row[0]): row[4] for row in rows if row[0] != "left out"}
    expected = _one_by_one(loads, parts)
    require_same(sorted(lives), sorted(expected), "GUIDE_AXIS")
    require_same(lives.values(), map(expected.get, lives), "GUIDE_AXIS")
    (ours_s,) = seconds_per_call(setup.size(5, 1), lambda: select.call(new_loads(), _AXIS))
    (loop_s,) = seconds_per_call(1, lambda: _one_by_one(new_loads(), parts), rounds=3)
    return Row(
        f"`SELECT_GUIDE`, {len(parts)} blocks, {name}",
        duration(ours_s),
        f"`GUIDE_AXIS` on each {duration(loop_s)}",
        f"{loop_s / ours_s:.1f}x faster",
        "under 20 ms",
        ours_s < 0.02,
    )


def selection(setup: Setup) -> Iterator[Row]:
    yield _selection(setup, "one load", [])
    yield _selection(setup, "five more loads with shares", _SHARED_LOADS)


def _example_anew(name: str, table: int, row: int, column: int) -> Callable[[], Value]:
    """A function's example with another mass, at that place, in each call."""
    function = all_functions()[name]
    arguments: list[Any] = [to_value(argument) for argument in function.example]

    def call() -> Value:
        arguments[table][row][column] += 0.001
        result = function.call(*arguments)
        if isinstance(result, CellError):
            raise Failure(f"{name} gives {result.code}: {result.reason}")
        return result

    return call


def whole_machines(setup: Setup) -> Iterator[Row]:
    select, masses = all_functions()["SELECT_GUIDE"], count(200.0, 0.01)
    guide_s, axis_s, gantry_s = seconds_per_call(
        1,
        lambda: select.call([[next(masses), 0.0, 50.0, 150.0]], _AXIS),
        _example_anew("SELECT_AXIS", 1, 0, 0),
        _example_anew("SELECT_DYNACT_STACK", 2, 1, 1),
        rounds=setup.size(15, 3),
    )
    peer = "`SELECT_GUIDE`"
    yield at_most(10, "`SELECT_AXIS`, every guide and screw", axis_s, peer, guide_s)
    yield at_most(50, "`SELECT_DYNACT_STACK`, a three-axis gantry", gantry_s, peer, guide_s)


def cold_eval(setup: Setup) -> Iterator[Row]:
    ours, peer = in_turns(
        setup.size(15, 3),
        partial(xlsizer, "eval", "--json", f"=LIFE_KM{_LIFE}"),
        partial(run, sys.executable, "-c", "import numpy, pydantic"),
    )
    require_same([json.loads(ours.output)["value"]], [life_km(*_LIFE)], "the plain formula")
    yield at_most(2.5, "`xlsizer eval`, cold", ours.wall_s, "`import numpy, pydantic`", peer.wall_s)
