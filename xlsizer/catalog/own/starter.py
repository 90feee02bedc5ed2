"""The file that `xlsizer catalog new` writes."""

import csv
import io
from typing import NamedTuple


class _Starter(NamedTuple):
    header: str
    example: str | float
    meaning: str
    choices: str = ""


_HEAD = (
    _Starter("code", "# EXAMPLE25", "Required. A row whose code starts with # is not read."),
    _Starter("maker", "Example", "The file's name if empty."),
)
_TAIL = (
    _Starter("source", "Catalogue and page", "Shown beside the checks."),
    _Starter("decimal_mark", "", "Says what 14.700 means in this file.", "comma,point"),
)
_BLOCK = (
    _Starter("rolling", "ball", "Required.", "ball,roller"),
    _Starter("basis_km", 50, "Required. The distance at which the maker states C.", "50,100"),
    _Starter("load_rule", "sum", "Radial plus lateral load (sum), or larger+0.5, larger+0.6."),
    _Starter("C (kN)", 20.5, "Required. Dynamic rating. The header may say N, daN, kN or kgf."),
    _Starter("C0 (kN)", 35.5, "Required. Static rating."),
    _Starter("m_roll (Nm)", 400, "Static moment about the rail. The header may say kNm or kgfm."),
    _Starter("m_pitch (Nm)", 300, "Static moment of one block that lifts one of its ends."),
    _Starter("m_yaw (Nm)", 300, "Static moment of one block about the normal to its top."),
    _Starter("m_pitch_pair (Nm)", "", "Static pitch moment of two blocks that touch."),
    _Starter("m_yaw_pair (Nm)", "", "Static yaw moment of two blocks that touch."),
    _Starter("pull_c_ratio", "", "C in pull, as a share of C. Give all four shares or none."),
    _Starter("pull_c0_ratio", "", "C0 in pull, as a share of C0."),
    _Starter("lateral_c_ratio", "", "C sideways, as a share of C."),
    _Starter("lateral_c0_ratio", "", "C0 sideways, as a share of C0."),
    _Starter("size", 25, "Nominal size."),
    _Starter("shape", "flange", "For the shape filter.", "square,flange"),
    _Starter("height_mm", 36, "Height of rail and block together."),
    _Starter("width_mm", 70, "Width of the block."),
    _Starter("length_mm", 85, "Length of the block with its seals."),
    _Starter("hole_across_mm", 57, "Spacing of the block's holes across the rail."),
    _Starter("hole_along_mm", 45, "Spacing of the block's holes along the rail."),
    _Starter("mass_kg", 0.6, "Mass of one block."),
    _Starter("rail_pitch_mm", 60, "Spacing of the rail's holes."),
    _Starter("rail_end_mm", 20, "From the end of the rail to its first hole."),
)
_SCREW = (
    _Starter("diameter_mm", 25, "Required. Nominal diameter."),
    _Starter("lead_mm", 10, "Required. Travel in one turn."),
    _Starter("Ca (kN)", 16.5, "Required. Dynamic rating for a million turns, in N, kN or kgf."),
    _Starter("C0a (kN)", 40.5, "Required. Static rating."),
    _Starter("root_mm", 21.5, "Root diameter, for the critical speed, buckling and stiffness."),
    _Starter("nut_length_mm", 65, "Length of the nut."),
    _Starter("nut_stiffness (N/um)", 350, "Axial stiffness of the nut. The header may say kgf/um."),
    _Starter("preload (N)", "", "Preload of the nut."),
    _Starter("max_dn", 70000, "The most that diameter in mm times speed in rpm may be."),
    _Starter("max_length_mm", 3000, "The longest shaft that is made."),
)
_MOTOR = (
    _Starter("motor_type", "servo", "A servo motor if empty.", "servo,stepper"),
    _Starter("rotor_inertia (kgcm2)", 1.5, "Required. The header may say kgm2 or gcm2."),
    _Starter("rated_torque (Nm)", 2.4, "Continuous torque. The header may say Ncm or kgfcm."),
    _Starter("max_torque (Nm)", 7.2, "Peak torque."),
    _Starter("max_speed (rpm)", 5000, "Top speed."),
    _Starter("rated_power (W)", 750, "The header may say kW."),
    _Starter("max_inertia_ratio", 20, "The most that the load's inertia may be, in rotors."),
    _Starter("brake_torque (Nm)", "", "Holding torque of the brake."),
    _Starter("peak_curve", "0:7.2; 3000:7.2; 5000:3.5", "rpm:Nm. A stepper's pull-out curve."),
    _Starter("continuous_curve", "0:2.4; 3000:2.4; 5000:1.4", "rpm:Nm. None for a stepper."),
)
_COLUMNS = {
    kind: (*_HEAD, *columns, *_TAIL)
    for kind, columns in {"block": _BLOCK, "screw": _SCREW, "motor": _MOTOR}.items()
}
_CHOICE_ROWS = 2000


def starter_csv(decimal_comma: bool = False, kind: str = "block") -> bytes:
    """With decimal commas, the cells are parted by semicolons as Italian Excel expects."""
    mark = "," if decimal_comma else "."
    examples = (column.example for column in _COLUMNS[kind])
    stream = io.StringIO()
    writer = csv.writer(stream, delimiter=";" if decimal_comma else ",")
    writer.writerow(column.header for column in _COLUMNS[kind])
    writer.writerow(v if isinstance(v, str) else f"{v:g}".replace(".", mark) for v in examples)
    return stream.getvalue().encode()


def starter_xlsx(kind: str = "block") -> bytes:
    from openpyxl import Workbook
    from openpyxl.styles import Alignment, Font
    from openpyxl.utils import get_column_letter
    from openpyxl.worksheet.datavalidation import DataValidation

    book = Workbook()
    parts, guide = book.worksheets[0], book.create_sheet("Columns")
    parts.title, parts.freeze_panes = f"{kind.capitalize()}s", "B2"
    parts.append([column.header for column in _COLUMNS[kind]])
    parts.append([column.example or None for column in _COLUMNS[kind]])
    guide.append(["Column", "What to enter"])
    for number, column in enumerate(_COLUMNS[kind], start=1):
        letter = get_column_letter(number)
        parts.column_dimensions[letter].width = (
            max(len(column.header), len(str(column.example))) + 4
        )
        choices = f" {column.choices.replace(',', ' or ').capitalize()}." * bool(column.choices)
        guide.append([column.header, column.meaning + choices])
        is_text = isinstance(column.example, str)
        for cell in parts[letter]:
            cell.alignment = Alignment(horizontal="left" if is_text else "right", indent=1)
        if column.choices:
            rule = DataValidation(type="list", formula1=f'"{column.choices}"', allow_blank=True)
            rule.add(f"{letter}2:{letter}{_CHOICE_ROWS}")
            parts.add_data_validation(rule)
    guide.column_dimensions["A"].width, guide.column_dimensions["B"].width = 18, 70
    for sheet in book.worksheets:
        sheet.page_setup.orientation = "landscape"
        for cell in sheet[1]:
            cell.font = Font(name="Calibri", size=11, bold=True)
    buffer = io.BytesIO()
    book.save(buffer)
    return buffer.getvalue()
