"""What the DYNACT sheets show alike: the two methods side by side, the order code and errata."""

from collections.abc import Sequence

from xlsizer.catalog.dynact import lookup
from xlsizer.catalog.dynact.models import Unit
from xlsizer.catalog.dynact.order_codes import OrderCode
from xlsizer.catalog.dynact.parts import order_errata
from xlsizer.catalog.errata import Erratum
from xlsizer.sizing.dynact.sheet import SheetDrive, SheetMoments
from xlsizer.templates import (
    Block,
    Chart,
    CheckTable,
    Column,
    FormulaTable,
    Heading,
    Note,
    ResultTable,
    Settings,
    Step,
)
from xlsizer.words import Message, msg, verbatim

MOST_CHECKS = 25
"""A vertical screw unit with two carriages and a moving profile has them all."""

GRID = [5] * 24
"""Column widths on which the comparison and the errata divide evenly."""

CHECKS = Heading(msg("Checks"), together=True)
UTILISATION = msg("Utilisation: above 100 % a limit is broken")
OUR_SKETCHES = msg("the sketches are xlsizer's reading of the formulas, not the maker's drawings")
ORDER_CODE = msg("Order code")
OPEN_FIELDS = Note(
    msg(
        "A ? in an order code is a field to fill in from the maker's drawings: input shaft, motor "
        "side, overall length, motor flange, spacing of long carriages."
    )
)

_SHEET_KEYS = SheetDrive._fields + SheetMoments._fields
_COMPARED = {
    "total_force_n": "F_xtot, N",
    "torque_nm": "M_t, N·m",
    "speed_rpm": "n, rpm",
    "mx_nm": "M_x, N·m",
    "my_nm": "M_y, N·m",
    "mz_nm": "M_z, N·m",
}


def summary(name: str, formula: str, rows: int) -> ResultTable:
    """A function's keys and values, hidden, for steps to read."""
    return ResultTable(name, formula, [Column("key", ""), Column("value", "")], rows, shown=False)


BOTH_METHODS: list[Block] = [
    ResultTable(
        "sheet",
        "DYNACT_SHEET(unit, axis)",
        [Column(name, "") for name in ("key", "value", "static", "dynamic")],
        rows=len(_SHEET_KEYS),
        shown=False,
    ),
    summary("full", "DYNACT_FULL(unit, axis)", 17),
]


def _compared_row(key: str) -> list[str | Message]:
    row = _SHEET_KEYS.index(key) + 1
    sheet, static, dynamic = (f"sheet.{name}[{row}]" for name in ("value", "static", "dynamic"))
    full = f'full["{key}"]'
    # The sheet's speed limit carries the rounding of its constant.
    limit = 'PART_DATA(unit, "max_rpm")' if key == "speed_rpm" else dynamic
    label = verbatim(_COMPARED[key])
    return [label, sheet, full, static, dynamic, f"{sheet} / {dynamic}", f"{full} / {limit}"]


def comparison(driven: bool) -> list[Block]:
    """Each figure by both methods against its limits. It reads `BOTH_METHODS`."""
    return [
        Heading(
            msg("Sheet and full method against the limits"),
            together=True,
        ),
        Note(
            msg(
                "The simplified sheet leaves out rotating inertia, no-load friction and the "
                "moments of the unit's own mass. The checks judge the larger of the two methods, "
                "against the dynamic limit."
            )
        ),
        FormulaTable(
            "comparison",
            [
                Column("figure", msg("Figure"), text=True, span=6),
                Column("by_sheet", msg("Simplified sheet")),
                Column("by_full", msg("Full method")),
                Column("static_limit", msg("Static limit")),
                Column("dynamic_limit", msg("Dynamic limit")),
                Column("sheet_utilisation", msg("Utilisation, sheet"), percent=True),
                Column(
                    "full_utilisation",
                    msg("Utilisation, full method"),
                    percent=True,
                ),
            ],
            [_compared_row(key) for key in (_COMPARED if driven else SheetMoments._fields)],
        ),
        Chart(
            UTILISATION,
            "comparison",
            "figure",
            ["sheet_utilisation", "full_utilisation"],
            from_zero=True,
        ),
    ]


def axis_checks(formula: str = "DYNACT_CHECK(unit, axis)", rows: int = MOST_CHECKS) -> CheckTable:
    return CheckTable("checks", formula, rows, lines=3)


def or_dash(figure: str) -> str:
    """A formula that shows a dash where a summary has no figure."""
    return f'IF({figure} = "", "–", {figure})'


def errata_on(*topics: str, without: str = "") -> list[Erratum]:
    """All but that on one field. The fields' names go: they mean nothing on a sheet."""
    errata = (erratum for topic in topics for erratum in lookup.errata_of(topic))
    return [
        erratum.model_copy(update={"field": ""}) for erratum in errata if erratum.field != without
    ]


def errata_table(code: str, rows: int) -> ResultTable:
    headers = (
        ("field", msg("Errata of this part"), 5),
        ("printed", msg("Printed"), 3),
        ("used", msg("Used here"), 3),
        ("why", msg("Why"), 13),
    )
    columns = [Column(name, text, text=True, span=span, lines=2) for name, text, span in headers]
    return ResultTable("part_errata", f"PART_ERRATA({code})", columns, rows)


def order(units: Sequence[Unit], settings: str = "axis") -> list[Block]:
    """The order code, left empty unless the stroke (the first of `checks`) passes, and errata."""
    builds = [OrderCode(unit) for unit in units if unit.drive != "screw"]
    builds += [OrderCode(unit, screw=screw) for unit in units for screw in lookup.screws_of(unit)]
    most = max(len(order_errata(build)) for build in builds)
    errata: list[Block] = [errata_table("unit", most)]
    if any(unit.drive == "screw" for unit in units):
        errata = [Settings("screw", ["lead_mm"]), errata_table("DYNACT_CODE(unit, screw)", most)]
    code = f'IF(checks.verdict[1] = "OK", DYNACT_CODE(unit, {settings}), "")'
    return [
        Heading(msg("Ordering"), together=True),
        Step("order_code", ORDER_CODE, code, text=True, key_result=True),
        OPEN_FIELDS,
        *errata,
    ]
