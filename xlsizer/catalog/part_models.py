"""A part of any kind as named figures."""

from collections.abc import Iterable, Mapping
from typing import Literal, NamedTuple, TypeAlias

from xlsizer.catalog.errata import Erratum
from xlsizer.errors import NotAvailable, nearest
from xlsizer.words import join, msg

Figure: TypeAlias = float | str | bool
Fields: TypeAlias = Mapping[str, Figure | None]
PartKind: TypeAlias = Literal[
    "block", "rail", "slider", "slide", "unit", "screw", "shaft", "bearing", "motor"
]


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
