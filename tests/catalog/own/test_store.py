"""Which files a workbook sees, and what happens when two of them use one code."""

import os
from concurrent.futures import ThreadPoolExecutor
from types import SimpleNamespace

import pytest

from xlsizer.catalog.locations import PATHS_VARIABLE, USER_VARIABLE, builtin_only, project_folder
from xlsizer.catalog.lookup.blocks import all_blocks, find_block, left_out, look_up
from xlsizer.catalog.own import store
from xlsizer.catalog.parts import part_data
from xlsizer.errors import NotAvailable


def table(*rows):
    """Each row is a code, a maker and C in N."""
    lines = (f"{code},{maker},ball,50,sum,{c_n},23470" for code, maker, c_n in rows)
    return "\n".join(["code,maker,rolling,basis_km,load_rule,c_n,c0_n", *lines])


def test_the_three_places_add_up(own, tmp_path, monkeypatch):
    for folder in ("user", "listed"):
        (tmp_path / folder).mkdir()
        (tmp_path / folder / "a.CSV").write_text(table((f"{folder}1", "A", 15000)))
    (tmp_path / "one.txt").write_text(table(("single1", "A", 15000)))
    project = own(table(("project1", "A", 15000)))
    listed = (tmp_path / "listed", tmp_path / "one.txt", project)
    monkeypatch.setenv(USER_VARIABLE, str(tmp_path / "user"))
    monkeypatch.setenv(PATHS_VARIABLE, os.pathsep.join(map(str, listed)))
    found = store.own_catalogs()
    assert [block.code for block in found.blocks] == ["project1", "listed1", "single1", "user1"]
    assert (found.problems, found.warnings) == ([], [])
    with builtin_only(), project_folder(tmp_path):
        assert store.own_catalogs().files == ()


def test_a_project_reaches_its_subfolders_and_nothing_else(own, tmp_path, tmp_path_factory):
    own(table(("X1", "A", 15000)))
    with project_folder(tmp_path / "axes" / "gantry"):
        assert look_up("X1")
    for elsewhere in (tmp_path_factory.mktemp("other"), None, "", "https://example.invalid/a"):
        with project_folder(elsewhere):
            assert look_up("X1") is None
    with ThreadPoolExecutor() as pool:
        assert pool.submit(look_up, "X1").result() is None
    assert look_up("X1")


def test_a_relative_folder_follows_the_current_one(own, tmp_path, tmp_path_factory, monkeypatch):
    own(table(("X1", "A", 15000)))
    for folder, seen in ((tmp_path, True), (tmp_path_factory.mktemp("other"), False)):
        monkeypatch.chdir(folder)
        with project_folder("."):
            assert bool(look_up("X1")) is seen


def test_a_running_host_notices_edits_without_reading_on_every_call(own, monkeypatch):
    clock = SimpleNamespace(now=0.0, time=store.time.time)
    clock.monotonic = lambda: clock.now
    monkeypatch.setattr(store, "time", clock)
    path = own(table(("X1", "A", 15000)))
    os.utime(path, (1e9, 1e9))
    assert find_block("X1").c_n == 15000
    path.write_text(table(("X1", "A", 14000)))
    assert find_block("X1").c_n == 15000
    clock.now += 1.1
    assert find_block("X1").c_n == 14000
    path.unlink()
    clock.now += 1.1
    assert look_up("X1") is None


def test_what_cannot_be_read_is_reported_and_locks_are_not(own, tmp_path, monkeypatch):
    for name in ("~$thk.xlsx", ".~lock.thk.csv#", "README.md", "plugin.py", "old.xls"):
        own("raise SystemExit", name)
    monkeypatch.setenv(PATHS_VARIABLE, str(tmp_path / "gone"))
    assert [problem.place for problem in left_out()] == ["old.xls", "gone"]
    assert find_block("GH15CA").c_n == 14700
    with pytest.raises(NotAvailable, match=r"It may be in old\.xls: this format is not read"):
        find_block("HSR25")


def test_a_code_of_two_makers_needs_its_maker(own):
    before = len(all_blocks())
    own(table(("GH15CA", "Acme", 12000)))
    with pytest.raises(NotAvailable, match=r'built-in NISE .* "NISE GH15CA" or "Acme GH15CA"'):
        find_block("GH15CA")
    assert (find_block("NISE GH15CA").c_n, find_block("acme gh15ca").c_n) == (14700, 12000)
    assert {"NISE GH15CA", "Acme GH15CA"} <= {block.name for block in all_blocks()}
    assert (len(all_blocks()), left_out()) == (before + 1, [])
    assert find_block("GH20CA").c_n == 27100


@pytest.mark.parametrize(
    ("rows", "asked"),
    [
        ([("GH15CA", "NISE", 12000)], ["GH15CA", "NISE GH15CA", "GH15CA ZZ"]),
        ([("RNX15", "ISB", 12000)], ["RNX15", "SNX15"]),
        ([("X1", "A", 15000), ("x-1", "A", 14000)], ["X1", "A X1"]),
    ],
)
def test_two_ratings_for_one_part_have_no_winner(own, rows, asked):
    for number, row in enumerate(rows):
        own(table(row), f"{number}.csv")
    for code in asked:
        with pytest.raises(NotAvailable, match="clashes with"):
            find_block(code)
    assert len(left_out()) == 1
    assert asked[0] not in {block.code for block in all_blocks()}


def test_a_bad_row_with_a_built_in_code_leaves_the_built_in_part_within_reach(own):
    own(table(("GH15CA", "Acme", "?")))
    with pytest.raises(NotAvailable, match="NISE GH15CA"):
        find_block("GH15CA")
    assert find_block("NISE GH15CA").c_n == 14700


def test_a_repeat_with_the_same_figures_is_only_a_warning(own):
    own(table(("GH15CA", "NISE", 14700), ("X1", "A", 15000)), "a.csv")
    own(table(("X1", "A", 15000)), "b.csv")
    assert (find_block("GH15CA").length_mm, find_block("X1").c_n) == (61.8, 15000)
    found = store.own_catalogs()
    assert (len(found.blocks), found.problems, len(found.warnings)) == (1, [], 2)


def test_a_clash_with_a_slider_is_reported(own, call):
    own(table(("SN22-40", "A", 15000), ("SN25", "A", 15000)))
    with pytest.raises(NotAvailable, match="clashes with the built-in Rollon part"):
        part_data("SN22-40")
    assert part_data("SN25").figure("c_n") == 15000
    assert call("EASYRAIL_SAFETY", "SN22-40", 660) == 2


@pytest.mark.parametrize(
    ("maker", "shipped"), [("HIWIN", "built-in HIWIN HGH15CA"), ("Acme", "HIWIN HGH15CA")]
)
@pytest.mark.parametrize("c_n", [11380, 14700])
def test_an_own_row_outranks_a_code_that_was_shipped_after_it(own, maker, shipped, c_n):
    before = len(all_blocks())
    own(table(("HGH15CA", maker, c_n)))
    for asked in ("HGH15CA", f"{maker} HGH15CA"):
        assert (find_block(asked).c_n, find_block(asked).length_mm) == (c_n, None)
    assert f'ask for "{shipped}"' in part_data("HGH15CA").figure("notes")
    for asked in (shipped, "built-in HGH15CA"):
        assert (find_block(asked).name, find_block(asked).length_mm) == (shipped, 61.4)
    assert all(find_block(block.name) == block for block in all_blocks())
    assert (len(all_blocks()), store.own_catalogs().problems) == (before + 1, [])


def test_a_bad_own_row_does_not_turn_into_the_shipped_part(own):
    own(table(("HGH15CA", "HIWIN", "?")))
    with pytest.raises(NotAvailable, match="row 2"):
        find_block("HGH15CA")
    assert find_block("built-in HIWIN HGH15CA").c_n == 14700
