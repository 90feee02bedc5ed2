"""The rules that every verdict follows, whatever the kind of part and whoever makes it.

1. The governing check and the margin come from every judged row, WARN included
   (`checks.governing`).
2. A part must meet a floor that is the same for every maker, and its own maker's printed rules
   (the floors, `strictest`, `static_safety_check`).
3. A factor that was not given never earns a pass. One that was given is used, with a WARN if it
   is kinder than the rules (`settle`).
4. A released number keeps taking 1 for an omitted factor; "auto" asks for the rules' (`settle`).
5. WARN means that there is something to decide. Anything else is a note on an OK row (`doubt`).
6. NOT CHECKED is only for what cannot be known (`checks.not_checked`).
"""

from collections.abc import Callable
from typing import Final, Literal, NamedTuple, TypeAlias

from xlsizer.sizing.checks import Check, at_least, at_most, remark, warning
from xlsizer.words import msg


class _Omitted(float):
    def __hash__(self) -> int:
        # A cache must not answer for a given 1 with the result for none.
        return hash(_Omitted)


AUTO: Final = "auto"
OMITTED: Final[float] = _Omitted(1.0)
"""The default of a factor: 1 in arithmetic, but known not to have been given."""
Factor: TypeAlias = float | Literal["auto"]

FLOOR = msg("xlsizer's floor")
AS_ENTERED = msg("as entered")
# What standard lithium grease stands (ISB H, 6), and what every maker with a limit allows.
GREASE_C = (-30.0, 120.0)
ANY_GUIDE_C = (0.0, 80.0)
TOO_HOT_FOR_GREASE = msg("Too hot for a standard grease: give the maker's limit if it is higher.")

_FW_UP_TO_M_MIN = ((15, 1.0), (60, 1.2), (120, 1.5))
_FW_ABOVE = 2.0
_FC_BY_BLOCKS = (1.0, 0.81, 0.72, 0.66, 0.61, 0.6)


class Rule(NamedTuple):
    """A figure that is asked for, and who asks for it."""

    value: float
    source: str


def static_safety_floor(shocks: bool = False) -> Rule:
    return Rule(3.0 if shocks else 2.0, FLOOR)


def fw_floor(speed_m_s: float) -> Rule:
    """The low end of each band of THK's and HIWIN's table.

    >>> [fw_floor(speed).value for speed in (0.25, 1, 2, 2.5)]
    [1.0, 1.2, 1.5, 2.0]
    """
    speed_m_min = round(speed_m_s * 60, 9)
    return Rule(next((fw for top, fw in _FW_UP_TO_M_MIN if speed_m_min <= top), _FW_ABOVE), FLOOR)


def fc_floor(close_blocks: int) -> Rule:
    """The contact table that the makers share; 6 blocks or more are THK's last row."""
    return Rule(_FC_BY_BLOCKS[min(close_blocks, len(_FC_BY_BLOCKS)) - 1], FLOOR)


def strictest(floor: Rule, maker: Rule | None, lower_is_safer: bool = False) -> Rule:
    """The rule that governs; the maker's where the two agree."""
    if maker is None:
        return floor
    return (min if lower_is_safer else max)(maker, floor, key=lambda rule: rule.value)


def is_given(factor: Factor | None) -> bool:
    """Whether the user typed a number."""
    return not (factor is None or isinstance(factor, str | _Omitted))


class Settled(NamedTuple):
    """What becomes of a factor that was given, omitted or left to the rules."""

    stated: float
    """For a released number, such as life_km."""
    judged: float
    """For the verdict."""
    rule: Rule
    is_kinder: bool

    def checks(self, name: str) -> list[Check]:
        """A WARN row for a given factor that is kinder than the rules, or no row."""
        if not self.is_kinder:
            return []
        note = msg(
            'Used as given, though the rules ask for {asked:g}: confirm it, or give "auto".',
            asked=self.rule.value,
        )
        compare: Callable[..., Check] = at_least if self.judged < self.rule.value else at_most
        return [compare(name, self.judged, self.rule.value, "", self.rule.source, note, "WARN")]


def settle(factor: Factor | None, rule: Rule, lower_is_safer: bool = False) -> Settled:
    """None counts as omitted. Pass `lower_is_safer` for a factor such as fc.

    >>> [settle(fw, fw_floor(2.5))[:2] for fw in (OMITTED, AUTO, 1.5)]
    [(1.0, 2.0), (2.0, 2.0), (1.5, 1.5)]
    """
    if isinstance(factor, str):
        return Settled(rule.value, rule.value, rule, False)
    if factor is None or not is_given(factor):
        return Settled(1.0, rule.value, rule, False)
    return Settled(
        factor, factor, rule, factor > rule.value if lower_is_safer else factor < rule.value
    )


def static_safety_check(name: str, safety: float, given: float | None, rule: Rule) -> Check:
    """A given minimum replaces the rules', but what passes on it alone is a WARN."""
    if given is None:
        return at_least(name, safety, rule.value, "", rule.source)
    asked = at_least(name, safety, given, "", AS_ENTERED)
    ruled = at_least(name, safety, rule.value, "", rule.source, broken="WARN")
    if asked.verdict == "OK" and ruled.verdict == "WARN":
        note = msg("It passes only on the minimum of {given:g} that you gave.", given=given)
        return ruled._replace(note=note)
    return asked


def doubt(name: str, note: str, source: str, pass_depends_on_it: bool) -> Check:
    """The row of an erratum, or of methods that differ.

    A pass depends on a figure if it is used as printed, and the safer one might fail.
    """
    return (warning if pass_depends_on_it else remark)(name, note, source)
