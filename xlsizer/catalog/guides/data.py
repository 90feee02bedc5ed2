"""Loading the built-in guide blocks and rails."""

from collections.abc import Iterator
from functools import cache

from xlsizer.catalog.codes import normalise
from xlsizer.catalog.guides.models import Block, Rail
from xlsizer.catalog.makers import Maker, makers
from xlsizer.catalog.tables import read_records, read_rows, validated

_ALIAS = "also_called"


@cache
def rails_of(maker: Maker) -> dict[str, Rail]:
    """A maker's rails by name, with those that no block has as its standard one."""
    return {rail.rail: rail for rail in read_rows(maker.folder / "rails.csv", Rail)}


def _blocks_of(maker: Maker) -> Iterator[Block]:
    series = {row["series"]: row for row in read_records(maker.folder / "series.csv")}
    path = maker.folder / "blocks.csv"
    for number, row in enumerate(read_records(path), start=2):
        shared = series.get(row["series"], {})
        joined = {
            "maker": maker.maker,
            "folder": maker.folder,
            "edition": maker.edition or None,
            "rail": rails_of(maker).get(str(row["rail"])),
            "series_source": shared.get("source", ""),
        }
        row.pop(_ALIAS, None)
        yield validated(Block, shared | row | joined, path, number)


@cache
def builtin_blocks() -> dict[str, Block]:
    """The shipped blocks by normalised code."""
    return {
        normalise(block.code): block for maker in makers("guide") for block in _blocks_of(maker)
    }


@cache
def aliases() -> dict[str, str]:
    """The normalised codes of blocks by the shorter ones that people type, such as SSR25XW."""
    rows = (row for maker in makers("guide") for row in read_records(maker.folder / "blocks.csv"))
    return {normalise(str(r[_ALIAS])): normalise(str(r["code"])) for r in rows if _ALIAS in r}


def builtin_block(key: str) -> Block | None:
    """By a normalised code, or by an alias."""
    return builtin_blocks().get(aliases().get(key, key))


@cache
def _renamed() -> dict[str, str]:
    return {former: present for maker in makers("guide") for former, present in maker.renamed}


def current_code(key: str) -> str:
    """A normalised code, in today's spelling if it is a built-in block's former one.

    >>> current_code("RLX25"), current_code("RLX99")
    ('SLX25', 'RLX99')
    """
    prefix = _renamed().get(key[:3])
    return prefix + key[3:] if prefix and prefix + key[3:5] in builtin_blocks() else key
