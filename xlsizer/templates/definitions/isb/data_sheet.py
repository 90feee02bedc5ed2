"""The application data sheet of section 5, answered by GUIDE_AXIS and SELECT_GUIDE."""

from collections.abc import Mapping
from dataclasses import replace

from xlsizer.catalog.guides.tables import PreloadClass, table
from xlsizer.templates import (
    Block,
    Column,
    Cover,
    FormulaTable,
    Heading,
    Input,
    InputTable,
    Note,
    Remark,
    ResultTable,
    Settings,
    Sheet,
    Step,
    one_of,
)
from xlsizer.templates.definitions.common import axis_results
from xlsizer.templates.definitions.common import guide_inputs as inputs
from xlsizer.templates.definitions.common import guide_rating as rating
from xlsizer.templates.definitions.common.guide_drawing import DrawnLoad, guide_drawings
from xlsizer.templates.definitions.common.guide_parts import block_input
from xlsizer.templates.definitions.common.guide_phases import (
    PHASE_CHART,
    PHASE_COLUMNS,
    motion_inputs,
)
from xlsizer.templates.definitions.isb.data_sketch import SKETCH
from xlsizer.templates.definitions.isb.style import ISB, STYLE
from xlsizer.words import msg

_POSITION = [Input(f"{axis}_mm", axis.upper()) for axis in "xyz"]
_SHARE = Input("share_pct", "q", minimum=0, maximum=100, optional=True)
_MASSES = InputTable(
    "masses",
    [Remark("name", msg("Masses")), Input("mass_kg", "m", above=0), *_POSITION],
    [(msg("Table"), 80, 0, 40, 0), (msg("Workpiece"), 120, 50, 160, 30)],
    rows=3,
)
_FORCES = InputTable(
    "forces",
    [
        Remark("name", msg("Concentrated loads")),
        *(Input(f"f{axis}_n", f"F_{axis}", optional=True) for axis in "xyz"),
        *_POSITION,
        _SHARE,
    ],
    [(msg("Cutting force"), -600, -400, 250, 80, 220, 60, 30)],
    rows=9,
    optional=True,
)
_MOMENTS = InputTable(
    "moments",
    [
        Remark("name", msg("Moments")),
        *(Input(f"m{axis}_nm", f"M_{axis}", optional=True) for axis in "xyz"),
        _SHARE,
    ],
    [(msg("Drilling"), None, 40, None, 10)],
    rows=6,
    optional=True,
)

# Each column of GUIDE_AXIS' loads, as the sign and the column that give it in ISB's frame.
_OUR_FRAME: Mapping[str, tuple[int, str]] = {
    "mass_kg": (1, "mass_kg"),
    "x_mm": (1, "x_mm"),
    "y_mm": (-1, "z_mm"),
    "z_mm": (1, "y_mm"),
    "fx_n": (1, "fx_n"),
    "fy_n": (-1, "fz_n"),
    "fz_n": (1, "fy_n"),
    "mx_nm": (1, "mx_nm"),
    "my_nm": (-1, "mz_nm"),
    "mz_nm": (1, "my_nm"),
    "when": (1, "when"),
    "share_pct": (1, "share_pct"),
}


def _in_our_frame(source: InputTable, row: int) -> list[str]:
    columns = {column.name for column in source.columns}
    cells = []
    for sign, column in _OUR_FRAME.values():
        cell = f"{source.name}.{column}[{row}]"
        turned = cell if sign > 0 else f'IF({cell} = "", "", 0 - {cell})'
        cells.append(turned if column in columns else '""')
    return cells


_LOADS = FormulaTable(
    "loads",
    [Column(name, name) for name in _OUR_FRAME],
    [
        _in_our_frame(source, row)
        for source in (_MASSES, _FORCES, _MOMENTS)
        for row in range(1, source.rows + 1)
    ],
    shown=False,
)
_SAME_NAMES = """
    block_spacing_mm rail_spacing_mm stroke_mm speed_m_s accel_time_s decel_time_s dwell_s fw fc fh
    ft reliability_pct shocks preload required_life_km temperature_c max_speed_m_s max_temp_c
"""
_AS_AN_AXIS = {
    "rails": "2",
    "blocks_per_rail": "2",
    "orientation": '"horizontal"',
    "drive_y_mm": "0 - h2_mm",
    "drive_z_mm": "h1_mm",
    "roll_deg": "alpha_deg",
    "pitch_deg": "beta_deg",
}
_AXIS = Settings(
    "axis",
    {name: name for name in _SAME_NAMES.split()}
    | _AS_AN_AXIS
    | {"min_static_safety": "required_safety"},
)


def _drawn(row: int) -> DrawnLoad:
    """A row of `loads`, in which the forces follow the masses."""
    at, force = (
        [f"N(loads.{name.format(x)}[{row}])" for x in "xyz"] for name in ("{}_mm", "f{}_n")
    )
    if row <= _MASSES.rows:
        return DrawnLoad(str(row), at, f"N(loads.mass_kg[{row}]) > 0")
    return DrawnLoad(str(row - _MASSES.rows), at, "FALSE", force)


_INPUTS: list[Block] = [
    Heading(msg("Guide and mounting")),
    *(Step(name, "", formula, shown=False) for name, formula in _AS_AN_AXIS.items()),
    *guide_drawings(
        [_drawn(row) for row in range(1, _MASSES.rows + _FORCES.rows + 1)],
        'summary["governing_block"]',
        axes=("x", "−z", "y"),
    ),
    SKETCH,
    block_input(ISB.part, ISB.options()),
    Input(
        "preload",
        msg("Preload class"),
        "P0",
        options=one_of(*dict.fromkeys(row.preload for row in table(ISB.folder, PreloadClass))),
        rare=True,
    ),
    *ISB.spacing_inputs(),
    Input("h1_mm", msg("Drive's axis, along y"), -20, symbol="h_1", rare=True),
    Input("h2_mm", msg("Drive's axis, along z"), 0, symbol="h_2", rare=True),
    *(
        Input(name, label, 0, symbol=symbol, minimum=-180, maximum=180, hint=hint, rare=True)
        for name, symbol, label, hint in (
            ("alpha_deg", "α", msg("Tilt about x"), msg("As in case 7: 90 on a wall")),
            ("beta_deg", "β", msg("Slope about z"), msg("As in case 9: 90 is vertical")),
        )
    ),
    Heading(msg("Moving mass")),
    _MASSES,
    Heading(msg("Applied loads")),
    Note(
        msg(
            "Signs follow the axes, which turn with the table. A mass brings its weight and its "
            "inertia. q is the share of the travel over which a load acts, 100 if blank; the "
            "catalogue counts it in time, which is less if the axis rests."
        )
    ),
    _FORCES,
    _MOMENTS,
    Heading(msg("Motion and requirements")),
    *motion_inputs(STYLE.ramps),
    *ISB.factor_inputs(STYLE.fw_with_ramps),
    replace(inputs.required_life(20000), optional=False),
    inputs.required_safety("required_safety", ISB.required_safety),
    inputs.TEMPERATURE,
    *inputs.MAKER_LIMITS,
]
_RESULTS: list[Block] = [
    _LOADS,
    _AXIS,
    *axis_results.checks(),
    Heading(msg("Equivalent loads")),
    Note(
        msg(
            "|P_y| + |P_z| in each phase, with the loads that have a q in their worst combination. "
            "Out is along +x."
        )
    ),
    ResultTable("phases", 'GUIDE_AXIS(part, loads, axis, "phases")', PHASE_COLUMNS, rows=8),
    PHASE_CHART,
    rating.LIFE,
    axis_results.per_block(4, ISB.safety),
    *axis_results.LOADS_AND_CYCLES,
    *rating.life_and_safety(ISB),
    Heading(msg("The smallest ISB blocks that pass")),
    axis_results.selection(
        "selection", 'loads, axis, "ISB", "", "", "", "", ""', rows=6, per_maker=6
    ),
    axis_results.errata(),
]
DATA_SHEET = Sheet(
    "",
    msg("Data sheet"),
    msg("ISB: application data sheet"),
    msg(
        "Any masses, forces and moments on four blocks: loads, life, checks and the blocks that "
        "pass."
    ),
    [*_INPUTS, *_RESULTS],
    sources=["ISB H, 5", ISB.life_source, ISB.safety_source],
    errata=ISB.errata_on("preload classes"),
    cover=Cover(
        duty=[
            "masses",
            "forces",
            "moments",
            "block_spacing_mm",
            "rail_spacing_mm",
            "stroke_mm",
            "speed_m_s",
        ],
        results={"life_km": "required_life_km", "static_safety": "required_safety"},
    ),
)
