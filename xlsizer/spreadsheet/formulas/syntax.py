"""Formula text as tokens and nested calls, in the English spelling that files use."""

import re
from collections.abc import Callable, Iterator
from typing import NamedTuple, TypeAlias

from xlsizer.errors import Problem
from xlsizer.spreadsheet.addresses import MAX_COLUMNS, MAX_ROWS, column_letters, column_number
from xlsizer.words import msg

# Excel's own limits; a stored formula is longer than a typed one by its prefixes.
MAX_LENGTH = 2 * 8192
MAX_DEPTH = 64

_COLUMN = r"\$?(?:[A-W][A-Z]{2}|X[A-E][A-Z]|XF[A-D]|[A-Z]{1,2})"
_ROW = r"\$?[1-9]\d{0,6}"
_STRING = r'"(?:[^"]|"")*+"'
_BRACKETS = r"\[(?:'.|[^\[\]']|\[(?:'.|[^\[\]'])*+\])*+\]"
_NAME = r"(?:[^\W\d]|\\)[\w.\\?]*+"
_TOKEN = re.compile(
    rf"""(?P<space>\s+) | (?P<text>{_STRING}) | (?P<array>\{{(?:{_STRING}|[^"{{}}])*+\}})
    | (?:(?P<prefix>'(?:[^']|'')++'|(?:\[[^\]]*+\])?(?:[\w.]++:[\w.]++|[\w.]*+))!)?
      (?: (?P<error>\#(?:N/A|DIV/0!|NAME\?|[A-Z]+!))
        | (?P<range>(?:{_COLUMN}{_ROW}(?::{_COLUMN}{_ROW})?|{_COLUMN}:{_COLUMN}|{_ROW}:{_ROW})
            (?![\w.(\[?]))
        | (?P<call>{_NAME})\( | (?P<table>(?:{_NAME})?{_BRACKETS}) | (?P<name>{_NAME}) )
    | (?P<number>(?:\d+\.?\d*|\.\d+)(?:E[+-]?\d+)?)
    | (?P<sign><>|<=|>=|[-+*/^&=<>%@\#:(),])""",
    re.IGNORECASE | re.VERBOSE,
)
_CORNER = re.compile(r"(\$?)([A-Za-z]*)(\$?)(\d*)")
_PREFIX_SIGNS = ("+", "-", "@")
_POSTFIX_SIGNS = ("%", "#")


class Unsupported(Problem):
    """A formula that cannot be evaluated here. The reason is a sentence about "the formula"."""


def too_complex() -> str:
    return msg("The formula is too long or too unusual for the calculation engine.")


class Token(NamedTuple):
    kind: str
    text: str
    prefix: str | None = None
    """What stands before the ``!``, unquoted: a sheet, or a linked file."""


class Call(NamedTuple):
    """A function call, or parentheses if it has no name. An omitted argument is empty."""

    name: str
    args: list["Expression"]
    prefix: str | None = None


Expression: TypeAlias = list[Token | Call]


class Corner(NamedTuple):
    """One end of a range. Row or column is 0 in a whole column or row."""

    row: int
    column: int
    row_is_fixed: bool
    column_is_fixed: bool


def corners(text: str) -> list[Corner]:
    found = []
    for part in text.split(":"):
        first_sign, letters, second_sign, digits = _CORNER.findall(part)[0]
        row_sign = second_sign if letters else first_sign
        found.append(
            Corner(int(digits or 0), column_number(letters), bool(row_sign), bool(first_sign))
        )
    return found


def _matches(text: str) -> Iterator[re.Match[str]]:
    if len(text) > MAX_LENGTH:
        raise Unsupported(msg("The formula is longer than Excel allows."))
    position = 0
    while position < len(text):
        match = _TOKEN.match(text, position)
        if match is None:
            rest = repr(text[position : position + 20])
            raise Unsupported(
                msg(
                    "The formula cannot be read from {rest} on: separate arguments with commas.",
                    rest=rest,
                )
                if text[position] == ";"
                else msg("The formula cannot be read from {rest} on.", rest=rest)
            )
        yield match
        position = match.end()


def tokens(text: str) -> Iterator[Token]:
    for match in _matches(text):
        kind, prefix = match.lastgroup or "", match["prefix"]
        if prefix and prefix.startswith("'"):
            prefix = prefix[1:-1].replace("''", "'")
        if kind != "space":
            yield Token(kind, match[kind], prefix)


def is_sign(item: Token | Call, *signs: str) -> bool:
    return isinstance(item, Token) and item.kind == "sign" and (not signs or item.text in signs)


def parse(text: str) -> Expression:
    """The formula as a flat run of operands and signs, with calls nested."""
    stack = [Call("", [[]])]
    for token in tokens(text):
        if token.kind == "call" or is_sign(token, "("):
            stack.append(Call(token.text.strip("("), [[]], token.prefix))
            if len(stack) > MAX_DEPTH + 1:
                raise Unsupported(msg("The formula is nested deeper than Excel allows."))
        elif is_sign(token, ","):
            stack[-1].args.append([])
        elif is_sign(token, ")"):
            if len(stack) == 1:
                raise Unsupported(msg("The formula has a closing parenthesis too many."))
            call = _closed(stack.pop())
            stack[-1].args[-1].append(call)
        else:
            stack[-1].args[-1].append(token)
    if len(stack) > 1:
        raise Unsupported(msg("The formula lacks a closing parenthesis."))
    return _closed(stack[0]).args[0]


def _closed(call: Call) -> Call:
    if call.args == [[]]:
        if not call.name:
            raise Unsupported(msg("The formula is empty, or has empty parentheses."))
        return call._replace(args=[])
    if not call.name and len(call.args) > 1:
        raise Unsupported(msg("The formula joins ranges or values with a comma."))
    for argument in filter(None, call.args):
        _check_order(argument)
    return call


def _check_order(expression: Expression) -> None:
    after_operand = False
    for item in expression:
        if not is_sign(item):
            if after_operand:
                raise Unsupported(
                    msg("The formula has two values or ranges with no operator between them.")
                )
            after_operand = True
        elif after_operand:
            after_operand = is_sign(item, *_POSTFIX_SIGNS)
        elif not is_sign(item, *_PREFIX_SIGNS):
            raise Unsupported(msg("The formula has an operator with nothing before it."))
    if not after_operand:
        raise Unsupported(msg("The formula has an operator with nothing after it."))


def _respell_ranges(text: str, row_text: Callable[[int], str], columns: int) -> str:
    def spelt(corner: Corner) -> str:
        column = row = ""
        if corner.column and corner.column_is_fixed:
            column = "$" + column_letters(corner.column)
        elif corner.column:
            column = column_letters((corner.column + columns - 1) % MAX_COLUMNS + 1)
        if corner.row:
            row = f"${corner.row}" if corner.row_is_fixed else row_text(corner.row)
        return column + row

    return "".join(
        match[0].removesuffix(match["range"]) + ":".join(map(spelt, corners(match["range"])))
        if match["range"]
        else match[0]
        for match in _matches(text)
    )


def moved(text: str, rows: int, columns: int) -> str:
    """The formula as it reads when copied so many rows down and columns to the right.

    >>> moved('A1+$B$1&"A1"', 2, 1)
    'B3+$B$1&"A1"'
    """
    if not rows and not columns:
        return text
    return _respell_ranges(text, lambda row: str((row + rows - 1) % MAX_ROWS + 1), columns)


class RowPattern:
    """Text whose row numbers follow the row that it is written for."""

    def __init__(self, marked: str) -> None:
        self.marked = marked
        pieces = marked.split("\0")
        self._between = pieces[::2]
        self._offsets = [int(offset) for offset in pieces[1::2]]
        self._is_on_one_row = not any(self._offsets)
        self._format = "%d".join(piece.replace("%", "%%") for piece in self._between)

    @staticmethod
    def mark(offset: int) -> str:
        return f"\0{offset}\0"

    @classmethod
    def of_formula(cls, text: str, row: int) -> "RowPattern":
        return cls(_respell_ranges(text, lambda other: cls.mark(other - row), 0))

    def at(self, row: int) -> str:
        if self._is_on_one_row:
            return str(row).join(self._between)
        return self._format % tuple([row + offset for offset in self._offsets])
