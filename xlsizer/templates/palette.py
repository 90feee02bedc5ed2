"""The colours of sheets and reports, as RRGGBB."""

INK = "212B36"
MUTED = "4D5866"
NAVY = "1F3A5F"
PALE = "EAF0F7"
HAIRLINE = "DDE2E8"
LINK = "1F5EA0"
INPUT_INK = "1237A8"
INPUT_FILL = "FFF8DC"
SPARE_FILL = "FFFCF0"
INPUT_EDGE = "D9C98A"
FILTER_FILL = "FFFDF3"
INKS = {
    "ink": INK, "grey": "8A94A0", "blue": "2F6DB3", "amber": "C27400", "green": "2E8B57",
    "red": "C62828",
}  # fmt: skip
VERDICT_BARS = {"OK": "4C9F70", "WARN": "E8A33D", "FAIL": "C62828"}
SERIES = ("2F6DB3", "E08A1E", "3A9668", "8D5BB5", "C2473F", "6B7785", "3FB0C4", "8A6240")
VERDICTS = {
    "OK": ("17653A", "D8F0E0"),
    "WARN": ("8A5300", "FDE9C4"),
    "FAIL": ("B01E1E", "FADADA"),
    "NOT CHECKED": ("47515C", "E4E7EB"),
}
"""The ink and the fill of each verdict."""
