"""What print adds to a cell: footnote marks, and several codes or figures in one."""

import re

from xlsizer.tabular.numbers import readings, split_unit

_MARK = r"\(\*+\d?\)|[*†‡§※]+\d?\)?|⁽[^⁾]{1,12}⁾|[⁰¹²³⁴-⁹ᵃᵇᶜᵈ]+[⁾)]?|\(\d\)|\[\d\]|(?<= )\d\)"
_FOOTNOTES = re.compile(_MARK)
_AT_THE_END = re.compile(rf"(?: ?,?(?:{_MARK}|#))$")
_AT_THE_START = re.compile(r"^(?:[*†‡§※]+|[¹²³⁴-⁹]+⁾?|⁽[^⁾]{1,12}⁾) ?")
_STARTS_A_NOTE = re.compile(rf"{_MARK}|\d\)|not[ae]\b", re.IGNORECASE)
_BETWEEN_CODES = re.compile(r" ?[/,;|&] ?| (?:and|or|e|o) ")
_ENDING = re.compile(r"(.*\d)([^\W\d]+)")
_MOST_MARKS = 3


def without_footnotes(heading: str) -> str:
    """
    >>> without_footnotes("C¹ (kN) *2").split()
    ['C', '(kN)']
    """
    return _FOOTNOTES.sub(" ", heading)


def unmarked(cell: str) -> str:
    """A code or a figure without the footnote marks at its ends.

    >>> [unmarked(text) for text in ("HGH25CA*", "52¹", "52 kN (1)", "3000 (1240)")]
    ['HGH25CA', '52', '52 kN', '3000 (1240)']
    """
    bare = _AT_THE_START.sub("", cell)
    for _ in range(_MOST_MARKS):
        bare = _AT_THE_END.sub("", bare)
    return bare.strip() or cell


def starts_a_footnote(cell: str) -> bool:
    return _STARTS_A_NOTE.match(cell) is not None


def codes_in(cell: str) -> list[str]:
    """The codes in a cell; a cell that does not part into whole codes is one.

    >>> codes_in("HSR 15A HSR 15AM*"), codes_in("HGW25CA/CC"), codes_in("KUVE25-B/L")
    (['HSR 15A', 'HSR 15AM'], ['HGW25CA', 'HGW25CC'], ['KUVE25-B/L'])
    """
    cell = unmarked(cell)
    # A line break in a cell has become a space, so a second code shows by starting as the first.
    again = rf" (?={re.escape(cell[:2])})" if cell[:2].isalpha() else "(?!)"
    first, *others = (unmarked(p) for p in re.split(f"{_BETWEEN_CODES.pattern}|{again}", cell))
    if ending := _ENDING.fullmatch(first):
        stem, letters = ending.groups()
        others = [stem + p if p.isalpha() and len(p) == len(letters) > 1 else p for p in others]
    codes = [first, *others]
    return codes if all(_is_whole_code(code) for code in codes) else [cell]


def _is_whole_code(text: str) -> bool:
    return len(text) > 3 and text[0].isalpha() and any(map(str.isdigit, text))


def has_separator(code: str) -> bool:
    return _BETWEEN_CODES.search(code) is not None


def figures_in(cell: str, count: int) -> list[str]:
    """One figure for each of a row's codes, as in "14.2 / 17.2"; else none."""
    pieces = re.split(r" ?/ ?" if "/" in cell else " ", cell)
    are_figures = all(readings(split_unit(unmarked(piece))[0]) for piece in pieces)
    return pieces if count > 1 and len(pieces) == count and are_figures else []
