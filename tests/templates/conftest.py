"""A small template that uses every kind of block, and a quick way to calculate any template."""

import pytest

from xlsizer.headless.from_template import workbook_from
from xlsizer.spreadsheet.engine.calculation import Calculation
from xlsizer.spreadsheet.xlsx.reader import read_workbook
from xlsizer.templates import (
    AUTO,
    YES_NO,
    Check,
    CheckTable,
    Column,
    Cover,
    Curve,
    Dot,
    Drawing,
    FormulaTable,
    Heading,
    Input,
    InputTable,
    PartLine,
    Plot,
    Pointer,
    Rectangle,
    Remark,
    ResultTable,
    Rule,
    Settings,
    Sheet,
    Step,
    T,
    Template,
    labelled,
    one_of,
    part_picker,
)
from xlsizer.templates.sketch import Axes, Box, Circle, Moment, Sketch, View, guide_table
from xlsizer.templates.xlsx.writer import render
from xlsizer.words import msg

MOUNTINGS = labelled({"horizontal": T("level", "in piano"), "vertical": T("upright", "verticale")})
PARTS = part_picker(
    [
        ("BR20HA", "ABBA", "BR", 20),
        ("BR25HA", "ABBA", "BR", 25),
        ("GH20CA", "NISE", "GH", 20),
        ("GH20HA", "NISE", "GH", 20),
    ]
)
PLAN = Drawing(
    T("From above", "Dall'alto"),
    [
        Rectangle("0", "0", "stroke_mm", "400", ink="blue"),
        Rectangle("0", "0", "100", "100", when="rails = 2", label="2"),
        Dot("loads.x_mm[1]", "loads.y_mm[1]", label="m", ink="red"),
        Pointer("0", "-1", label="g"),
    ],
    turn_deg='IF(orientation = "vertical", 90, 0)',
)

AXIS = Sheet(
    "",
    T("Axis", "Asse"),
    T("One axis", "Un asse"),
    T("A guide axis", "Un asse su guide"),
    [
        Heading(T("Inputs", "Dati")),
        PLAN,
        Sketch(
            [
                View(
                    [*guide_table("L_1", "L_2"), Box((0, 0, 25), (30, 30, 30), "m", colour="amber")]
                ),
                View(
                    [
                        *guide_table(rails=1, blocks_per_rail=1, table=False),
                        Moment((0, 0, 30), "z", 25, "M_z"),
                        Axes(),
                    ]
                ),
                View(
                    [Circle((0, 0), 10), Box((30, 0), (20, 8), "α")], T("Flat", "Piano"), share=0.5
                ),
            ]
        ),
        Input(
            "part",
            T("Block", "Pattino"),
            "BR20HA",
            options=PARTS,
            ratings=[Step("c_n", "", 'PART_DATA(part, "c_n")', symbol="C")],
        ),
        Input(
            "fc",
            T("Contact", "Contatto"),
            AUTO,
            above=0,
            maximum=1,
            auto='IF(fc = "auto", 0.81, fc)',
        ),
        Input("orientation", T("Mounting", "Montaggio"), "horizontal", options=MOUNTINGS),
        Input("shocks", T("Shocks", "Urti"), False, options=YES_NO),
        Input("rails", T("Rails", "Guide"), 2, options=one_of(1, 2)),
        Input("stroke_mm", T("Stroke", "Corsa"), 800, symbol="s", above=0),
        Input("room_mm", T("Room", "Spazio"), 1500, above=0, optional=True),
        Input("speed_m_s", T("Speed", "Velocità"), 0.5, above=0, maximum=5),
        Input("tag", T("Tag", "Sigla"), "X1", text=True, optional=True, rare=True),
        Rule(
            "stroke_mm >= 100 * speed_m_s",
            T("The stroke is too short.", "La corsa è troppo breve."),
        ),
        InputTable(
            "loads",
            [
                Remark("name", T("Load", "Carico")),
                Input("mass_kg", T("Mass", "Massa"), above=0),
                *(Input(f"{axis}_mm", axis) for axis in "xyz"),
            ],
            [(T("Table", "Tavola"), 200, 0, 50, 150)],
            rows=3,
        ),
        Settings(
            "axis",
            {name: name for name in ("orientation", "shocks", "rails", "stroke_mm", "speed_m_s")}
            | {
                "block_spacing_mm": "300",
                "rail_spacing_mm": "400",
                "accel_m_s2": "2",
                "fw": "1.5",
                "required_life_km": "20000",
            },
        ),
        Heading(T("Results", "Risultati")),
        ResultTable(
            "summary",
            "GUIDE_AXIS(part, loads, axis)",
            [Column("key", ""), Column("value", "")],
            rows=40,
            shown=False,
        ),
        Step("life_km", T("Life", "Durata"), 'summary["life_km"]', symbol="L", key_result=True),
        Step(
            "length_mm", T("Length", "Lunghezza"), "stroke_mm + 400", symbol="l", printed="s + 400"
        ),
        Step("mass_kg", T("Mass", "Massa"), "SUM(loads.mass_kg)"),
        Step("inertia_kg_m2", T("Inertia", "Inerzia"), "mass_kg * 1E-7"),
        Step("mounting", T("Mounting", "Montaggio"), "orientation", text=True, labels=MOUNTINGS),
        ResultTable(
            "selection",
            "SELECT_GUIDE(loads, axis, , , , , , , 3)",
            [
                Column("rank", "#", "row"),
                Column("part", T("Block", "Pattino"), text=True),
                Column("maker", T("Maker", "Costruttore"), text=True),
                Column("size", T("Size", "Taglia"), decimals=0),
                Column("verdict", T("Verdict", "Esito"), verdict=True),
                Column("life_km", T("Life", "Durata")),
            ],
            rows=5,
            header=True,
        ),
        FormulaTable(
            "profile",
            [Column("time_s", T("Time", "Tempo")), Column("v_m_s", T("Speed", "Velocità"))],
            [("0", "0"), ("speed_m_s / 2", "speed_m_s"), ("speed_m_s", "0")],
        ),
        Heading(T("Checks", "Verifiche")),
        CheckTable(
            "guide",
            'GUIDE_AXIS(part, loads, axis, "checks")',
            rows=16,
            names={"life": msg("life")},
        ),
        Check("room", T("Room", "Spazio"), "length_mm", at_most="room_mm", unit="mm"),
        Check("slow", T("Slow", "Lento"), "speed_m_s <= 1", otherwise="WARN"),
        Plot(T("Speed", "Velocità"), [Curve("v", "profile", "time_s", "v_m_s")]),
    ],
    sources=["ISB H, 3.3"],
    cover=Cover(
        duty=["stroke_mm", "loads"],
        results={"length_mm": "room_mm"},
        parts=[PartLine(T("Block", "Pattino"), "part", "2 * rails")],
    ),
)
MANY = Sheet(
    "many",
    T("Many axes", "Più assi"),
    T("Many axes", "Più assi"),
    T("One a row", "Uno per riga"),
    [
        Input("required_km", T("Required life", "Durata richiesta"), 1000, above=0),
        InputTable(
            "axes",
            [
                Remark("name", T("Axis", "Asse")),
                Input("part", T("Block", "Pattino"), options=PARTS),
                Input("load_n", T("Load", "Carico"), above=0),
                Input("shocks", T("Shocks", "Urti"), options=YES_NO, optional=True),
                Column(
                    "life_km", T("Life", "Durata"), "LIFE_KM(part, load_n, IF(shocks = TRUE, 2, 1))"
                ),
                Column(
                    "verdict",
                    T("Verdict", "Esito"),
                    'IF(life_km >= required_km, "OK", "FAIL")',
                    verdict=True,
                ),
            ],
            [("X", "BR20HA", 145 * 9.80665, None), ("Y", "BR20HA", 145 * 9.80665, True)],
            rows=4,
            independent_rows=True,
        ),
    ],
    sources=["ISB H, 3.3"],
)
SAMPLE = Template(
    "sample",
    T("Sample", "Campione"),
    T("Every block", "Ogni blocco"),
    [AXIS, MANY],
)


@pytest.fixture(scope="session")
def sample():
    return SAMPLE


@pytest.fixture(scope="session")
def sample_file():
    """The bytes of the finished sample workbook, in English."""
    return workbook_from(SAMPLE).data


@pytest.fixture(scope="session")
def calculate():
    """calculate(template, lang, in_name=value) types values past the validation, as a paste does.

    A key such as ``in_loads`` takes a dict of values by (row, column) inside the range.
    """
    books = {}

    def run(template, lang="en", **typed):
        key = (template.name, lang)
        if key not in books or books[key][0] is not template:
            books[key] = template, read_workbook(render(template, lang, draft=True))
        book = books[key][1]
        cells = {}
        for name, value in typed.items():
            sheet, top, left = book.names[name].corner
            placed = value if isinstance(value, dict) else {(0, 0): value}
            cells |= {(sheet, top + row, left + column): x for (row, column), x in placed.items()}
        return Calculation(book, cells)

    return run
