"""Paint a sketch as a PNG."""

import hashlib
import io
from functools import cache
from importlib.resources import files
from itertools import pairwise

import numpy as np
from PIL import Image, ImageDraw, ImageFont, PngImagePlugin

from xlsizer.templates.sketch.model import Sketch, View
from xlsizer.templates.sketch.project import Face, Projector, Stroke, Text, Vector, unit
from xlsizer.templates.text import Lang, subscript_runs
from xlsizer.words import say

WIDTH_PX = 680
DIGEST_KEY = "xlsizer.sketch"
"""The PNG text entry that identifies the drawing: pixels differ between versions of Pillow."""

_PAINT = 4  # Pillow draws no smooth edges: paint large, then reduce to twice the shown size.
_MARGIN_X, _MARGIN_Y, _CAPTION, _FONT_PX = 34, 24, 20, 14
_INKS = {
    "ink": (33, 43, 54), "grey": (125, 134, 145), "steel": (96, 112, 130), "blue": (31, 94, 160),
    "red": (192, 42, 42), "green": (24, 122, 78), "amber": (176, 108, 0), "white": (255, 255, 255),
}  # fmt: skip
_FILLS = _INKS | {
    "grey": (205, 210, 216), "steel": (222, 230, 239), "blue": (158, 198, 238),
    "green": (176, 221, 194), "amber": (250, 214, 140),
}  # fmt: skip


def sketch_png(sketch: Sketch, lang: Lang) -> bytes:
    """Draw the sketch at twice the size at which it is shown."""
    image = Image.new("RGB", (WIDTH_PX * _PAINT, sketch.height * _PAINT), "white")
    painter = _Painter(ImageDraw.Draw(image, "RGBA"), lang)
    digest = hashlib.sha256()
    left = 0.0
    for view in sketch.views:
        width = WIDTH_PX * view.share / sum(other.share for other in sketch.views)
        digest.update(painter.view(view, left, width, sketch.height).encode())
        left += width
    info = PngImagePlugin.PngInfo()
    info.add_text(DIGEST_KEY, digest.hexdigest())
    png = io.BytesIO()
    reduced = image.reduce(_PAINT // 2).quantize(128, Image.Quantize.MEDIANCUT)
    reduced.save(png, "PNG", pnginfo=info)
    return png.getvalue()


@cache
def _font(size_px: float) -> ImageFont.FreeTypeFont:
    data = files("font_roboto").joinpath("files/Roboto-Medium.ttf").read_bytes()
    return ImageFont.truetype(io.BytesIO(data), round(size_px * _PAINT))


class _Painter:
    def __init__(self, draw: ImageDraw.ImageDraw, lang: Lang) -> None:
        self._draw = draw
        self._lang = lang

    def view(self, view: View, left: float, width: float, height: float) -> str:
        """Paint one view, scaled to fit its panel, and return a description of what it shows."""
        marks = Projector(view).marks()
        points = np.vstack([m.at if isinstance(m, Text) else m.points for m in marks])
        low, high = points.min(axis=0), points.max(axis=0)
        height -= _CAPTION if view.caption else 0
        room = np.array([width - 2 * _MARGIN_X, height - 2 * _MARGIN_Y])
        scale = float(np.min(room / np.maximum(high - low, 1e-9))) * np.array([1, -1])
        middle = np.array([left + width / 2, height / 2])

        def place(paper: Vector) -> Vector:
            return np.asarray((middle + (paper - (low + high) / 2) * scale) * _PAINT)

        for mark in marks:
            if isinstance(mark, Face):
                self._face(mark, place(mark.points))
            elif isinstance(mark, Stroke):
                self._stroke(mark, place(mark.points))
        for mark in marks:
            if isinstance(mark, Text):
                self._text(mark, place(mark.at), (left, left + width))
        foot = np.array([middle[0], height + _CAPTION / 3]) * _PAINT
        self._text(Text(foot, view.caption, "steel", np.zeros(2)), foot, (left, left + width), 12)
        return f"{view!r} {self._lang} {width:.0f} {height:.0f}"

    def _line(self, points: Vector, colour: tuple[int, ...], width: float) -> None:
        self._draw.line(points.ravel().tolist(), colour, round(width * _PAINT), joint="curve")

    def _face(self, face: Face, points: Vector) -> None:
        fill = [round(part * (0.45 + 0.55 * face.light)) for part in _FILLS[face.colour]]
        self._draw.polygon(points.ravel().tolist(), (*fill, 80 if face.see_through else 255))
        edge = _INKS["steel" if face.see_through else "ink"]
        self._line(np.vstack([points, points[:2]]), edge, 0.75)

    def _stroke(self, stroke: Stroke, points: Vector) -> None:
        colour = _INKS[stroke.colour]
        head = (5.5 + 2.5 * stroke.width) * _PAINT
        for tip, before in ((-1, -2), (0, 1))[: stroke.heads]:
            along = unit(points[tip] - points[before])
            base, across = points[tip] - head * along, np.array([-along[1], along[0]]) * head / 3
            barbs = np.array([points[tip], base + across, base - across])
            self._draw.polygon(barbs.ravel().tolist(), colour)
            points[tip] -= along * head / 2
        if not stroke.dashed:
            self._line(points, colour, stroke.width)
            return
        for start, end in pairwise(points):
            dashes = max(1, round(float(np.linalg.norm(end - start)) / (8 * _PAINT)))
            for dash in np.linspace(start, end, 2 * dashes).reshape(dashes, 2, 2):
                self._line(dash, colour, stroke.width)

    def _text(
        self, text: Text, at: Vector, panel: tuple[float, float], size: float = _FONT_PX
    ) -> None:
        runs = [
            (piece, _font(size * (0.75 if low else 1)), low)
            for piece, low in subscript_runs(say(text.words, self._lang))
        ]
        width, height = sum(font.getlength(piece) for piece, font, _ in runs), size * _PAINT
        clear = np.array([width / 2 + 4 * _PAINT, -(height / 2 + 4 * _PAINT)])
        x, y = at + text.away * clear + (-width / 2, 0.36 * height)
        x = max(panel[0] * _PAINT, min(x, panel[1] * _PAINT - width))
        for piece, font, low in runs:
            self._draw.text(
                (x, y + (0.2 * height if low else 0)),
                piece,
                _INKS[text.colour],
                font,
                anchor="ls",
                stroke_width=_PAINT if text.backed else 0,
                stroke_fill="white",
            )
            x += font.getlength(piece)
