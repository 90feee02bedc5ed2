"""How much room a text takes in Calibri, near enough to tell where it wraps."""

from functools import lru_cache

_EMS = {
    **dict.fromkeys(" ijlI.,:;'’!|·", 0.24),
    **dict.fromkeys("frtJ()[]-/", 0.34),
    **dict.fromkeys("cszxkvy", 0.43),
    **dict.fromkeys("mwMW%…", 0.8),
    "_": 0,
}
_CAPITAL_EM, _OTHER_EM = 0.6, 0.52
# Programs round each letter to whole pixels, each in its own way.
_PX_PER_PT = 4 / 3 * 1.07


def text_px(text: str, size_pt: float) -> float:
    ems = (_EMS.get(x, _CAPITAL_EM if x.isupper() else _OTHER_EM) for x in text)
    return sum(ems) * size_pt * _PX_PER_PT


@lru_cache(maxsize=4096)
def count_lines(text: str, size_pt: float, room_px: float) -> int:
    lines, space = 0, text_px(" ", size_pt)
    for paragraph in text.split("\n"):
        lines, taken = lines + 1, -space
        for word in paragraph.split(" "):
            width = text_px(word, size_pt)
            if taken > 0 and taken + space + width > room_px:
                lines, taken = lines + 1, -space
            taken += space + width
            while taken > room_px:
                lines, taken = lines + 1, taken - room_px
    return lines
