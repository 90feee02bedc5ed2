"""What parts have in common, and a part of any kind as named figures."""

from collections.abc import Iterable, Mapping
from pathlib import Path
from typing import Literal, NamedTuple, TypeAlias

from xlsizer.catalog.errata import Erratum, errata_for
from xlsizer.catalog.tables import Row
from xlsizer.errors import NotAvailable, nearest
from xlsizer.words import join, msg

Figure: TypeAlias = float | str | bool
Fields: TypeAlias = Mapping[str, Figure | None]
PartKind: TypeAlias = Literal[
    "block", "rail", "slider", "slide", "unit", "screw", "shaft", "bearing", "motor"
]


BUILT_IN = "built-in"
"""Before a code, it asks for the shipped part whatever the own catalogues hold."""


class Part(Row):
    """What blocks, screws, bearings and motors have in common."""

    code: str
    maker: str
    source: str = ""
    folder: Path | None = None
    """The built-in maker's folder, with its errata and calculation tables."""
    notes: str = ""
    doubts: tuple[str, ...] = ()
    """What is implausible in a row of an own catalogue."""
    needs_maker: bool = False
    """Another maker has a part of the same code."""
    shadowed: bool = False
    """A built-in part whose maker and code, together, name a row of an own catalogue."""

    @property
    def all_notes(self) -> str:
        return join(" ", (*self.doubts, self.notes, *(row.message for row in self.errata)))

    @property
    def figures(self) -> dict[str, Figure | None]:
        """The fields of its own kind."""
        return {name: value for name, value in vars(self).items() if name not in Part.model_fields}

    @property
    def name(self) -> str:
        """The text that finds this part and no other."""
        if self.shadowed:
            return f"{BUILT_IN} {self.maker} {self.code}"
        return f"{self.maker} {self.code}" if self.needs_maker else self.code

    @property
    def errata(self) -> tuple[Erratum, ...]:
        return errata_for(self.folder, self.code) if self.folder else ()


class DrivePart(Part):
    edition: str = ""


def no_figure(maker: object, field: str, code: str, errata: Iterable[Erratum] = ()) -> str:
    """That a figure is missing, and why if an erratum tells."""
    lack = msg(
        "The {maker} catalogue gives no {field} for {code}.", maker=maker, field=field, code=code
    )
    return join(" ", (lack, next((row.why for row in errata if field in row.fields), "")))


class PartData(NamedTuple):
    """A part's figures by field name; None where the catalogue gives none."""

    code: str
    fields: Fields
    errata: tuple[Erratum, ...]

    @classmethod
    def of(
        cls, code: str, maker: str, kind: PartKind, fields: Fields, errata: tuple[Erratum, ...]
    ) -> "PartData":
        head = {"code": code, "maker": maker, "kind": kind}
        return cls(code, {**head, **fields, **head}, errata)

    def figure(self, field: str) -> Figure:
        name = field.strip().casefold()
        if name not in self.fields:
            closest = ", ".join(nearest(name, self.fields))
            raise NotAvailable(
                msg(
                    "field {field} is not a figure of {code}; the nearest are {closest}.",
                    field=repr(field[:40]),
                    code=self.code,
                    closest=closest,
                )
            )
        value = self.fields[name]
        if value is None:
            raise NotAvailable(no_figure(self.fields["maker"], name, self.code, self.errata))
        return value
