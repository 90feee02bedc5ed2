"""The makers' folders under catalogs/."""

import hashlib
import tomllib
from functools import cache
from pathlib import Path
from typing import Annotated, Literal, TypeAlias

from pydantic import AfterValidator, ConfigDict

from xlsizer.catalog.tables import Row, worded
from xlsizer.resources import data_dir

Kind: TypeAlias = Literal["guide", "easyrail", "dynact", "screw"]
Worded: TypeAlias = Annotated[str, AfterValidator(worded)]


class Maker(Row):
    """The head of a catalog.toml; a method reads its own further keys."""

    model_config = ConfigDict(extra="ignore")

    maker: str
    title: Worded
    kind: Kind
    version: str
    folder: Path
    also_called: str = ""
    """A product line that is better known than its maker."""
    edition: Worded = ""
    renamed: tuple[tuple[str, str], ...] = ()
    """The former and the present first letters of codes."""
    yields_to_own: bool = False
    """An own row with one of its codes wins, as users may have entered it before it was shipped."""
    offers_rail_joints: bool = False


@cache
def makers(kind: Kind | None = None) -> tuple[Maker, ...]:
    """The built-in makers, or those that use one method."""
    found = (
        Maker.model_validate(tomllib.loads(path.read_text("utf-8")) | {"folder": path.parent})
        for path in sorted(data_dir("catalogs").glob("*/catalog.toml"))
    )
    return tuple(maker for maker in found if kind in (None, maker.kind))


def yields_to_own(folder: Path | None) -> bool:
    return any(maker.yields_to_own for maker in makers() if maker.folder == folder)


@cache
def offers_rail_joints(folder: Path | None) -> bool:
    return any(maker.offers_rail_joints for maker in makers() if maker.folder == folder)


@cache
def catalog_version() -> str:
    """A short digest of the built-in data, so that no edit can go without a new version."""
    digest = hashlib.sha256()
    root = data_dir("catalogs")
    tables = (path for path in root.glob("*/*") if path.suffix in (".csv", ".toml"))
    for name in sorted(path.relative_to(root).as_posix() for path in tables):
        digest.update(name.encode() + (root / name).read_bytes().replace(b"\r\n", b"\n"))
    return digest.hexdigest()[:10]
