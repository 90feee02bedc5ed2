"""The catalogue data against a second, independent transcription of the print.

second_transcription/ is model-transcribed from the makers' text, in the printed units and with the
misprints kept. An empty cell is one that the text lost. Never edit it to match catalogs/.
"""

import csv
import re
from collections import defaultdict
from dataclasses import dataclass, field
from functools import cache
from math import isclose
from pathlib import Path

import pytest

from xlsizer.catalog.dynact import lookup
from xlsizer.catalog.easyrail import lookup as easyrail
from xlsizer.catalog.easyrail import parts as easyrail_parts
from xlsizer.catalog.errata import Erratum
from xlsizer.catalog.guides.data import builtin_blocks
from xlsizer.catalog.screws.data import builtin_bearings, builtin_screws

FACTORS = {"kN": 1000, "kN m": 1000, "kgf": 9.80665, "kgf m": 9.80665, "m": 1000, "mm/s": 0.001}

# ISB's y axis stands upright on the rail (its rail spacing is along z); BR's z axis does.
MOMENT_COLUMNS = {
    "isb": {"MX": "m_roll_nm", "MY": "m_yaw_nm", "MZ": "m_pitch_nm"},
    "nise": {"MR": "m_roll_nm", "MP": "m_pitch_nm", "MY": "m_yaw_nm"},
    "br": {"Mx": "m_roll_nm", "My": "m_pitch_nm", "Mz": "m_yaw_nm"},
    "hiwin": {"MR": "m_roll_nm", "MP": "m_pitch_nm", "MY": "m_yaw_nm"},
    "thk": {"MC": "m_roll_nm", "MA": "m_pitch_nm", "MB": "m_yaw_nm"}
    | {"MA2": "m_pitch_pair_nm", "MB2": "m_yaw_pair_nm"},
}
SCREW_COLUMNS = {
    "ds": "outer_mm", "P": "lead_mm", "D": "nut_diameter_mm", "L": "nut_length_mm", "dk": "root_mm",
    "Cdyn": "ca_n", "C0": "c0a_n", "play": "axial_play_mm", "mass": "nut_mass_kg",
}  # fmt: skip
BEARING_COLUMNS = {
    "C0": "c0a_n", "Cdyn": "ca_n", "max_load": "max_axial_n", "max_speed": "max_speed_rpm",
}  # fmt: skip
DIMENSIONS = ("height", "width", "length", "body_length", "hole_across", "hole_along")
DIMENSION_COLUMNS = {name: f"{name}_mm" for name in DIMENSIONS} | {"block_kg": "mass_kg"}
SLIDER_COLUMNS = {"C0rad_n": "c0_radial_n", "C0ax_n": "c0_axial_n"} | {
    f"M{axis}_nm": f"m{axis}_nm" for axis in "xyz"
}
DYNACT_FIELDS = {
    "stroke": "max_stroke_mm",
    "speed": "max_speed_m_s",
    "input speed": "max_rpm",
    "acceleration": "max_accel_m_s2",
    "carriage mass": "carriage_mass_kg",
    "pitch diameter": "pitch_diameter_mm",
    "Mt": "full_load_torque_nm",
    "Mt max": "max_shaft_torque_nm",
    "C": "c_n",
    "C0": "c0_n",
} | {
    f"{load} {kind}": f"{load.lower()}_{kind}_{'n' if load[0] == 'F' else 'nm'}"
    for load in ("Fx", "Fy", "Fz", "Mx", "My", "Mz")
    for kind in ("static", "dynamic")
}
# A four-way block pitches as it yaws, and the same row prints the yaw moment.
PITCH_WITH_A_WRONG_DIGIT = ("SHS25R", "SHS35C")
DYNACT_SIZES = ("65", "80", "110")


@dataclass
class Figure:
    """One figure as the product uses it, and every printing of it."""

    part: str
    name: str
    used: float | None
    printed: list[float]
    errata: list = field(default_factory=list)
    printed_for_other_housings: list[float] = field(default_factory=list)
    is_limit: bool = True


def transcribed(name):
    path = Path(__file__).with_name("second_transcription") / f"{name}.csv"
    return list(csv.DictReader(path.read_text("utf-8").splitlines()))


def converted(text, unit):
    return float(text) * FACTORS.get(unit, 1)


def naming(errata, *fields):
    return [erratum for erratum in errata if set(fields) & set(erratum.fields)]


def among(value, values):
    return any(isclose(value, other) for other in values)


def slipped(printed, used):
    """A wrong unit, a lost or added zero, or swapped digits leave the other digits alone."""
    first, second = (sorted(re.sub("[.0]", "", f"{value:f}")) for value in (printed, used))
    return first == second


def stated_figures(errata):
    """What the errata say is used, where they say it with one figure."""
    found = (re.fullmatch(r"([\d.]+) ?(kN)?\D*", erratum.used) for erratum in errata)
    return [converted(match[1], match[2]) for match in found if match]


def fault(figure):
    """Why the print and the errata do not account for the used figure; empty if they do."""
    used, own = figure.used, figure.printed
    printings = own + figure.printed_for_other_housings
    if used is None:
        return "printed but not used" if own else "" if figure.errata else "lost without an erratum"
    if own and all(isclose(used, value) for value in own):
        return "" if not figure.is_limit or min(printings) > used * 0.999999 else "not the safer"
    if not figure.errata:
        return "departs from the print without an erratum"
    stated = stated_figures(figure.errata)
    if stated and not among(used, stated):
        return "not what its erratum says"
    if not figure.is_limit:
        return "" if stated or among(used, printings) else "printed nowhere"
    if not among(used, printings) and not any(slipped(value, used) for value in own):
        return "printed nowhere"
    lower = [value for value in printings if value < used and not slipped(value, used)]
    return "not the safer" if lower else ""


def inner_block(block):
    """What the housings of one block share. HIWIN's -O miniatures are another design."""
    return block.rail.rail, block.caged, block.length_class, block.code.endswith("-O")


def block_figures(maker):
    printed = defaultdict(list)
    ratings = {"C": "c_n", "C0": "c0_n"} | MOMENT_COLUMNS[maker]
    for row in transcribed(maker):
        units = dict.fromkeys(MOMENT_COLUMNS[maker], row["moment_unit"])
        units |= dict.fromkeys(("C", "C0"), row["force_unit"])
        for column, name in (ratings | DIMENSION_COLUMNS).items():
            if row[column]:
                printed[row["part"], name].append(converted(row[column], units.get(column)))
    blocks = [block for block in builtin_blocks().values() if block.folder.name == maker]
    housings = defaultdict(list)
    for block in blocks:
        housings[inner_block(block)].append(block.code)
        if block.code in PITCH_WITH_A_WRONG_DIGIT:
            assert naming(block.errata, "m_pitch_nm")
            printed[block.code, "m_pitch_nm"] = printed[block.code, "m_yaw_nm"]
    for block in blocks:
        others = set(housings[inner_block(block)]) - {block.code}
        for name in (ratings | DIMENSION_COLUMNS).values():
            used, own = getattr(block, name), printed[block.code, name]
            if name.startswith("hole_") and (used, own) == (0, []):
                continue  # One row of holes is printed as a dash.
            elsewhere = [value for code in others for value in printed[code, name]]
            errata = naming(block.errata, name)
            yield Figure(block.code, name, used, own, errata, elsewhere, name in ratings.values())


def drive_figures(name, parts, columns):
    by_code = {part.code: part for part in parts.values()}
    assert by_code.keys() == {row["part"] for row in transcribed(name)}
    for row in transcribed(name):
        part = by_code[row["part"]]
        for column, key in columns.items():
            errata = naming(part.errata, key)
            yield Figure(
                part.code, key, getattr(part, key), [float(row[column])], errata, is_limit=False
            )


def slider_figures():
    printed = defaultdict(list)
    for row in transcribed("rollon_sliders"):
        for column, name in SLIDER_COLUMNS.items():
            printed[f"{row['series']}-{row['slider_mm']}", name].append(float(row[column]))
    for slider in easyrail.all_sliders():
        for name in SLIDER_COLUMNS.values():
            errata = naming(easyrail_parts.part_errata(slider), name)
            yield Figure(
                slider.code, name, getattr(slider, name), printed[slider.code, name], errata
            )
    for row in transcribed("rollon_limits"):
        used = getattr(easyrail.method(), row["figure"])
        yield Figure("SN", row["figure"], used, [float(row["value"])])


@cache
def unit_printings():
    """Printings by family, size, carriage (none for the unit's own figures) and field."""
    printed = defaultdict(list)
    for row in transcribed("dynact_units"):
        name, option = DYNACT_FIELDS[row["figure"]], row["option"]
        if option == "added rail":
            name, option = f"added_rail_{name}", ""
        elif name.startswith(("my_", "mz_")):
            option = option or "S10"
        for size in filter(row.get, DYNACT_SIZES):
            value = converted(row[size], row["unit"])
            printed[row["family"], int(size), option, name] += [value] * len(row["section"].split())
    return dict(printed)


def unit_figures():
    names = [name for name in DYNACT_FIELDS.values() if name not in ("c_n", "c0_n")]
    names += ["added_rail_mx_static_nm", "added_rail_mx_dynamic_nm"]
    for unit in lookup.all_units():
        errata = lookup.errata_of(unit.code)
        for name in names:
            if name.startswith(("my_", "mz_")):
                for option in lookup.carriages_of(unit):
                    used = getattr(option, name)
                    key = (unit.family, unit.size, option.carriage, name)
                    own = unit_printings().get(key, [])
                    why = naming(errata, name if used else "carriage")
                    yield Figure(f"{unit.code} {option.carriage}", name, used, own, why)
                continue
            used = getattr(unit, name)
            own = unit_printings().get((unit.family, unit.size, "", name), [])
            if unit.drive == "screw" and name.startswith("fx_") and used is None:
                # The overview gives a size the limits of its strongest screw.
                strongest = max(lookup.screws_of(unit), key=lambda screw: screw.fx_dynamic_n)
                used = getattr(strongest, name)
            if used or own:
                yield Figure(unit.code, name, used, own, naming(errata, name))


def belt_figures():
    rows = transcribed("dynact_belts")
    for unit in lookup.all_units():
        if belt := lookup.belt_of(unit):
            own = [float(row[str(unit.size)]) for row in rows if row["family"] == unit.family]
            yield Figure(unit.code, "belt_max_tension_n", belt.belt_max_tension_n, own)


def screw_figures():
    rows = transcribed("dynact_screws")
    for screw in lookup.all_screws():
        printed = defaultdict(list)
        for row in rows:
            printed[DYNACT_FIELDS[row["figure"]]].append(converted(row[screw.code], row["unit"]))
        for family in ("screw", "matched screw"):
            for option in ("", f"lead {screw.lead_mm:g}"):
                key = (family, screw.size, option, "max_stroke_mm")
                printed["max_stroke_mm"] += unit_printings().get(key, [])
        for name, own in printed.items():
            errata = naming(lookup.errata_of(screw.code), name)
            yield Figure(screw.code, name, getattr(screw, name), own, errata)


def line_shaft_figures():
    shafts = {(str(shaft.size), shaft.insert): shaft for shaft in lookup.all_line_shafts()}
    for row in transcribed("dynact_line_shafts"):
        shaft = shafts[row.pop("size"), row.pop("insert")]
        del row["section"]
        for column, text in row.items():
            name = column.replace("tube_stiffness_nm_rad", "tube_stiffness_nm2_rad")
            errata = naming(lookup.errata_of(shaft.code), name)
            yield Figure(
                shaft.code, name, getattr(shaft, name), [float(text)] if text else [], errata
            )


TABLES = {
    "ISB": lambda: block_figures("isb"),
    "HIWIN": lambda: block_figures("hiwin"),
    "THK": lambda: block_figures("thk"),
    "HIWIN screws": lambda: drive_figures("hiwin_screws", builtin_screws(), SCREW_COLUMNS),
    "HIWIN bearings": lambda: drive_figures("hiwin_bearings", builtin_bearings(), BEARING_COLUMNS),
    "NISE": lambda: block_figures("nise"),
    "BR": lambda: block_figures("br"),
    "Easy Rail": slider_figures,
    "DYNACT units": unit_figures,
    "DYNACT belts": belt_figures,
    "DYNACT screws": screw_figures,
    "DYNACT line shafts": line_shaft_figures,
}


@pytest.mark.parametrize("table", TABLES)
def test_a_used_figure_is_the_printed_one_or_an_erratum_accounts_for_it(table):
    figures = list(TABLES[table]())
    faults = [
        f"{figure.part} {figure.name} = {figure.used}, printed {figure.printed}: {why}"
        for figure in figures
        if (why := fault(figure))
    ]
    assert figures
    assert faults == []


@pytest.mark.parametrize(
    ("used", "printed", "other_housings", "erratum_says", "why"),
    [
        (120, [120], [120], None, ""),
        (120, [120], [100], None, "not the safer"),
        (121, [120], [], None, "departs from the print without an erratum"),
        (100, [100, 120], [], "100 N", ""),
        (120, [100, 120], [], "120 N", "not the safer"),
        (100, [100, 120], [], "120 N", "not what its erratum says"),
        (105_000, [10_500, 105_000], [], "105 kN", ""),
        (350, [], [], "the short block's", "printed nowhere"),
        (None, [120], [], None, "printed but not used"),
        (None, [], [], None, "lost without an erratum"),
    ],
)
def test_the_reconciliation_tells_a_slip_from_an_erratum(
    used, printed, other_housings, erratum_says, why
):
    errata = [Erratum(item="X", used=erratum_says, why="A reason.")] if erratum_says else []
    assert fault(Figure("X", "c_n", used, printed, errata, other_housings)) == why


@pytest.mark.parametrize("maker", MOMENT_COLUMNS)
def test_no_block_is_missing_either_way(maker):
    used = {block.code for block in builtin_blocks().values() if block.folder.name == maker}
    assert used == {row["part"] for row in transcribed(maker)}


def test_no_slider_rail_or_configuration_is_missing_either_way():
    sliders = {f"{row['series']}-{row['slider_mm']}" for row in transcribed("rollon_sliders")}
    assert {slider.code for slider in easyrail.all_sliders()} == sliders
    assert {row.code for row in easyrail.standard_configurations()} == {
        f"{row['series']}-{row['slider_mm']}-{lengths.replace('/', '-')}"
        for row in transcribed("rollon_configurations")
        for lengths in row["stroke/rail_mm"].split()
    }
    for row in transcribed("rollon_rails"):
        size = int(row["series"][2:])
        lengths = [str(rail.length_mm) for rail in easyrail.all_rails() if rail.size == size]
        assert lengths == row["rail_lengths_mm"].split()
        used = {s.length_constant_mm for s in easyrail.all_sliders() if s.size == size}
        assert not row["K_mm"] or used == {int(row["K_mm"])}


def test_no_unit_carriage_screw_or_line_shaft_is_missing_either_way():
    units = lookup.all_units()
    assert {(unit.family, unit.size) for unit in units} == {key[:2] for key in unit_printings()}
    assert {
        (unit.family, unit.size, option.carriage)
        for unit in units
        for option in lookup.carriages_of(unit)
        if option.my_static_nm
    } == {key[:3] for key in unit_printings() if key[3] == "my_static_nm"}
    screws = [column for column in transcribed("dynact_screws")[0] if column[0].isdigit()]
    assert [screw.code for screw in lookup.all_screws()] == screws
    assert [(str(shaft.size), shaft.insert) for shaft in lookup.all_line_shafts()] == [
        (row["size"], row["insert"]) for row in transcribed("dynact_line_shafts")
    ]
