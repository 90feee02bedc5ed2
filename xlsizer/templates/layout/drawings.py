"""A drawing to scale: cells turn each mark into points on the fixed axes of a scatter chart."""

from collections.abc import Sequence
from typing import NamedTuple

from xlsizer.templates import palette
from xlsizer.templates.figures import Dot, Drawing, Mark, Pointer, Rectangle, Segment
from xlsizer.templates.layout.composer import Composer
from xlsizer.templates.layout.page import Area, Frame, PlacedChart, Series

TITLE_PX = 22
_MARGIN_PX = (38, 24)
_POINTER_PX, _BARB_PX = 28, 7
_CORNER_PX = (26, 26)
# Beyond the axes, as one text among a series' x values would spoil them all in Excel.
_OUT_OF_SIGHT = -999

Point = tuple[str, str]


class _View(NamedTuple):
    """The cells that take the drawing's coordinates to pixels."""

    cos: str
    sin: str
    scale: str
    x0: str
    y0: str

    def turned(self, x: str, y: str) -> Point:
        return f"({x}*{self.cos}-{y}*{self.sin})", f"({x}*{self.sin}+{y}*{self.cos})"

    def point(self, x: str, y: str) -> Point:
        across, up = self.turned(x, y)
        return f"{self.x0}+{self.scale}*{across}", f"{self.y0}+{self.scale}*{up}"


def _extent(mark: Mark) -> list[str]:
    """Formulas for x1, x2, y1 and y2."""
    match mark:
        case Rectangle():
            sides = ((mark.x, mark.width), (mark.y, mark.height))
            return [f"({at}){sign}({size})/2" for at, size in sides for sign in "-+"]
        case Segment():
            return [mark.x1, mark.x2, mark.y1, mark.y2]
        case Dot() | Pointer():
            return [mark.x, mark.x, mark.y, mark.y]
    raise TypeError(mark)


def _view(c: Composer, drawing: Drawing, extents: Area, width: int, height: int) -> _View:
    def cell(formula: str) -> str:
        return c.working(None, formula).ref

    turn = f"RADIANS(IFERROR({c.scope.resolve(drawing.turn_deg).text}+0,0))"
    cos, sin = cell(f"COS({turn})"), cell(f"SIN({turn})")
    xs, ys = (extents._replace(column=column, columns=2).address for column in (1, 3))
    wide, high = (cell(f"MAX({x})-MIN({x})") for x in (xs, ys))
    x, y = (cell(f"(MAX({x})+MIN({x}))/2") for x in (xs, ys))
    across = f"({wide}*ABS({cos})+{high}*ABS({sin}))/{width - 2 * _MARGIN_PX[0]}"
    up = f"({wide}*ABS({sin})+{high}*ABS({cos}))/{height - 2 * _MARGIN_PX[1]}"
    scale = cell(f"1/MAX({across},{up},1E-6)")
    centre = _View(cos, sin, scale, "", "").turned(x, y)
    x0, y0 = (
        cell(f"{size / 2}-{scale}*{at}") for size, at in zip((width, height), centre, strict=True)
    )
    return _View(cos, sin, scale, x0, y0)


def _pointer(c: Composer, mark: Pointer, view: _View, start: Point) -> list[Point]:
    dx, dy = (
        c.working(None, f"IFERROR({c.scope.resolve(formula).text}+0,0)").ref
        for formula in (mark.dx, mark.dy)
    )
    size = f"SQRT({dx}^2+{dy}^2)"
    u, v = (
        c.working(None, f'IF({size}>1E-9,{along}/{size},"")').ref for along in view.turned(dx, dy)
    )
    first = 0 if mark.x else -_POINTER_PX // 2
    tip, side = first + _POINTER_PX, _BARB_PX // 2
    steps = [(first, 0), (tip, 0), (tip - _BARB_PX, side), (tip - _BARB_PX, -side), (tip, 0)]
    return [(f"{start[0]}{a:+}*{u}{-b:+}*{v}", f"{start[1]}{a:+}*{v}{b:+}*{u}") for a, b in steps]


def _points(c: Composer, points: Sequence[Point], shown: str) -> tuple[Area, Area]:
    hidden = _OUT_OF_SIGHT
    rows = [[f"IFERROR(IF({shown},{at},{hidden}),{hidden})" for at in point] for point in points]
    area = c.working_table("x, y", rows)
    return area.nth_column(0), area.nth_column(1)


def drawing_chart(c: Composer, drawing: Drawing, frame: Frame) -> PlacedChart:
    chart = PlacedChart("drawing", c.say(drawing.title))
    width, height = frame.width, frame.height - TITLE_PX
    whens = [
        c.working(None, f"IFERROR(AND({c.scope.resolve(mark.when).text}),FALSE)").ref
        if mark.when
        else "TRUE"
        for mark in drawing.marks
    ]
    rows = [
        [
            f'IFERROR(IF({when},({c.scope.resolve(x).text})+0,""),"")' if x else '""'
            for x in _extent(mark)
        ]
        for mark, when in zip(drawing.marks, whens, strict=True)
    ]
    extents = c.working_table(chart.title, rows)
    view = _view(c, drawing, extents, width, height)
    labels = []
    for row, (mark, when) in enumerate(zip(drawing.marks, whens, strict=True), extents.row):
        x1, x2, y1, y2 = (Area(row, column).relative for column in range(1, 5))
        shown = f"COUNT({x1}:{y2})=4"
        middle = view.point(f"({x1}+{x2})/2", f"({y1}+{y2})/2")
        corners = [(x1, y1), (x2, y1), (x2, y2), (x1, y2), (x1, y1)]
        points = [
            view.point(*x) for x in (corners if isinstance(mark, Rectangle) else corners[:3:2])
        ]
        if isinstance(mark, Pointer):
            corner = str(_CORNER_PX[0]), str(height - _CORNER_PX[1])
            points = _pointer(c, mark, view, view.point(x1, y1) if mark.x else corner)
            middle, shown = points[1], shown if mark.x else when
        ink = palette.INKS[mark.ink]
        if not isinstance(mark, Dot):
            is_dashed = isinstance(mark, Segment) and mark.dashed
            series = Series("", *_points(c, points, shown), ink, "line" if mark.bold else "thin")
            chart.series.append(series._replace(style="dashed") if is_dashed else series)
        has_marker = isinstance(mark, Dot) and mark.marker
        if has_marker or mark.label or mark.label_formula:
            x, y = _points(c, [middle], shown)
            spot = Series("", x, y, ink, "points" if has_marker else "label")
            if mark.label or mark.label_formula:
                spot = spot._replace(title=_label(c, mark, x), side=mark.side)
            labels.append(spot)
    chart.series += labels
    return chart


def _label(c: Composer, mark: Mark, x: Area) -> Area:
    """Never empty: LibreOffice would show the point's value instead."""
    text = c.quoted(c.say(mark.label).replace("_", ""))
    if mark.label_formula:
        text = c.working(None, c.scope.resolve(mark.label_formula).text).ref
    shown = f'AND({x.relative}>{_OUT_OF_SIGHT},{text}<>"")'
    return c.working(None, f'IFERROR(IF({shown},{text}&""," ")," ")').area
