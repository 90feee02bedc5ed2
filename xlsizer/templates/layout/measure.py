"""How much room a text takes in Calibri, near enough to tell where it wraps."""

from functools import lru_cache

_EMS = {
    **dict.fromkeys(" ijl'’|", 0.23),
    **dict.fromkeys("I.,:;·", 0.26),
    **dict.fromkeys("fJ()[]-!", 0.31),
    **dict.fromkeys("rt", 0.34),
    **dict.fromkeys("sz/", 0.39),
    **dict.fromkeys("cxkvyL", 0.44),
    **dict.fromkeys("aegEFST", 0.49),
    **dict.fromkeys("w%…", 0.72),
    **dict.fromkeys("mMW", 0.83),
    "_": 0,
}
_CAPITAL_EM, _OTHER_EM = 0.61, 0.52
# Programs round each letter to whole pixels, each in its own way.
_PX_PER_PT = 4 / 3 * 1.03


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
