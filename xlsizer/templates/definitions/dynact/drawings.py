"""Drawings to scale that follow the inputs: the load on one unit, and a whole machine."""

from collections.abc import Callable

from xlsizer.templates import Block, Dot, Drawing, Pointer, Rectangle, Segment, Step
from xlsizer.templates.definitions.dynact import sketches
from xlsizer.templates.definitions.dynact.inputs import OFFSETS
from xlsizer.words import msg

_Marks = list[Rectangle | Segment | Dot | Pointer]


def _working(name: str, formula: str) -> Step:
    """A coordinate. An error in it is left to the checks to explain."""
    return Step(name, "", f'IFERROR({formula}, "")', shown=False)


def of_load(layout: str) -> list[Block]:
    """The mass and the force on the sheet's `unit`, with the reach that its `summary` has."""

    def choose(way: int, pattern: str = "{name}") -> str:
        names = (offsets[way] for offsets in OFFSETS.values())
        each = (pattern.format(name=name, symbol=name[0].upper()) for name in names)
        return f"CHOOSE({layout}, {', '.join(each)})"

    def dimension(way: int, x1: str, y1: str, x2: str, y2: str) -> Segment:
        return Segment(
            *(x1, y1, x2, y2),
            when=f"ABS({x2} - {x1}) + ABS({y2} - {y1}) > 0",
            ink="amber",
            label_formula=choose(way, '"{symbol}"'),
            side="above" if y1 == y2 else "right",
        )

    def height(distance: str) -> str:
        return f'draw_face_mm + IF(h_sign = "plus", 1, -1) * {distance}'

    along, across, above = 'summary["reach_mm"]', choose(1), height(choose(2))
    wide, high, h = "width_mm", "height_mm", "h_mm"
    overhung = f'IF(summary["moving"] = "profile", {along}, 0)'
    force_y = f"IF({layout} = 3, c_mm, {across})"
    force_z = f"IF({layout} = 3, {above}, {height('c_mm')})"
    onto_face: _Marks = [
        Rectangle(
            "draw_out_mm / 2", "0", f"MAX(3 * {wide}, draw_out_mm + {wide})", wide, ink="grey"
        ),
        Rectangle("0", "0", f"1.6 * {wide}", f"1.1 * {wide}", ink="blue", bold=True),
        dimension(0, "0", "0", along, "0"),
        dimension(1, along, "0", along, across),
        Dot(along, across, label="P", ink="amber", side="left"),
        Pointer("-1", "0", along, force_y, when="force_n > 0", ink="red", label="F", side="left"),
        Pointer(f"1 * ({layout} = 2)", f"-({layout} = 1)", label="g"),
    ]
    end_on: _Marks = [
        Rectangle("0", f"0.85 * {h} - {high} / 2", wide, high, ink="grey"),
        Rectangle("0", f"0.925 * {h}", f"1.1 * {wide}", f"0.15 * {h}", ink="blue", bold=True),
        dimension(1, "0", "draw_face_mm", across, "draw_face_mm"),
        dimension(2, across, "draw_face_mm", across, above),
        Dot(across, above, label="P", ink="amber", side="left"),
        Dot(force_y, force_z, when="force_n > 0", ink="red", label="F"),
        Pointer(f"-({layout} = 1)", f"-({layout} = 3)", label="g"),
    ]
    return [
        Drawing(sketches.ON_FACE, onto_face, turn_deg=f"-90 * ({layout} = 2)"),
        Drawing(sketches.ALONG, end_on, turn_deg=f"90 * ({layout} = 1)"),
        sketches.details("B", profile_moves=True, two_carriages=True),
        *(_working(name, f'PART_DATA(unit, "{name}")') for name in (wide, high, h)),
        _working("draw_face_mm", f'IF(load_on = "end plate", 0, {h})'),
        _working("draw_out_mm", overhung),
    ]


def of_machine(result: Callable[[str, str], str]) -> list[Block]:
    """Each axis at the end of its stroke. `result` reads a key of an axis's summary.

    The origin is the middle of X, or half way between a gantry's two units.
    """
    has_y, has_z, gantry = 'axes <> "XZ"', 'axes <> "XY"', "parallel_units = 2"
    long = {x: result(x, "length_mm") for x in "xyz"}

    def tool(x: str) -> str:
        slide = f'IF({result(x, "moving")} = "carriage", {x}.stroke_mm / 2, 0)'
        return f"{result(x, 'reach_mm')} + {slide}"

    def middle(x: str) -> str:
        out = f"MAX({result(x, 'reach_mm')} - {long[x]} / 2, {x}.stroke_mm / 2)"
        return f'IF({result(x, "moving")} = "profile", {out}, 0)'

    places = {
        "side": f"IF({gantry}, unit_spacing_mm / 2, 0)",
        "x": middle("x"),
        "y": f"x.b_mm + {middle('y')}",
        "held_x": tool("x"),
        "level": f"x.height_mm / 2 + x.e_mm + IF({has_y}, y.height_mm / 2, 0)",
        "tool_x": f'at_held_x + IF({has_y}, y.b_mm, 0) + IF(axes = "XYZ", '
        "(y.width_mm + z.width_mm) / 2, 0)",
        "tool_y": f"x.b_mm + IF({has_y}, {tool('y')}, (x.width_mm + z.width_mm) / 2)",
        "held_z": f"at_level + IF({has_y}, y.e_mm, 0)",
        "z": f"at_held_z - {middle('z')}",
        "tool_z": f"at_held_z - IF({has_z}, {tool('z')}, 0)",
    }
    sides = (("at_side", ""), ("-at_side", gantry))
    shaft, end = f'{result("x", "line_shaft")} <> ""', f"(x.width_mm - {long['x']}) / 2"
    plan: _Marks = [
        *(
            Rectangle("at_x", y, long["x"], "x.width_mm", when=when, ink="grey", bold=True)
            for y, when in sides
        ),
        Dot(f"at_x - {long['x']} / 2", "at_side", marker=False, label="X", side="left"),
        Segment(end, "-at_side", end, "at_side", when=shaft, ink="amber", bold=True),
        Rectangle("at_held_x", "at_y", "y.width_mm", long["y"], when=has_y, ink="blue", bold=True),
        Dot("at_held_x", f"at_y - {long['y']} / 2", marker=False, label="Y", side="below"),
        Rectangle(
            *("at_tool_x", "at_tool_y", "z.width_mm", "z.width_mm"),
            when=has_z,
            ink="green",
            bold=True,
        ),
        Dot("at_tool_x + z.width_mm / 2", "at_tool_y", when=has_z, marker=False, label="Z"),
        Dot("at_tool_x", "at_tool_y", when=f"NOT({has_z})", ink="red"),
    ]
    front: _Marks = [
        *(
            Rectangle(y, "0", "x.width_mm", "x.height_mm", when=when, ink="grey", bold=True)
            for y, when in sides
        ),
        Dot("-at_side", "-x.height_mm / 2", marker=False, label="X", side="below"),
        Segment("-at_side", "0", "at_side", "0", when=shaft, ink="amber", bold=True),
        Rectangle("at_y", "at_level", long["y"], "y.height_mm", when=has_y, ink="blue", bold=True),
        Dot(f"at_y - {long['y']} / 2", "at_level", marker=False, label="Y", side="left"),
        Rectangle("at_tool_y", "at_z", "z.width_mm", long["z"], when=has_z, ink="green", bold=True),
        Dot("at_tool_y", f"at_z + {long['z']} / 2", marker=False, label="Z", side="above"),
        Dot("at_tool_y", "at_tool_z", when=has_z, ink="red", label=msg("tool")),
        Dot("at_tool_y", "at_tool_z", when=f"NOT({has_z})", ink="red"),
        Pointer("0", "-1", label="g"),
    ]
    return [
        Drawing(msg("From above"), plan),
        Drawing(msg("Seen along X"), front),
        *(_working(f"at_{name}", formula) for name, formula in places.items()),
    ]
