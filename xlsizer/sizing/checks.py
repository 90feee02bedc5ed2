"""A check is a row that explains itself; what could not be checked says so."""

from collections.abc import Iterable, Sequence
from math import inf
from typing import Literal, NamedTuple, TypeAlias, get_args

from xlsizer.words import join, msg, verbatim

Verdict: TypeAlias = Literal["OK", "WARN", "FAIL", "NOT CHECKED"]
Severity: TypeAlias = Literal["WARN", "FAIL"]

VERDICTS: tuple[Verdict, ...] = get_args(Verdict)
NEAREST_MISSES = 5
"""How many parts a selection lists when none passes."""

# A value exactly at its limit must not fail through rounding.
_ROUNDING = 1e-12


class Check(NamedTuple):
    """Utilisation is demand over capacity: above 1 the limit is broken."""

    name: str
    value: float | None
    limit: float | None
    unit: str
    utilisation: float | None
    verdict: Verdict
    source: str
    note: str = ""


def _judge(demand: float, capacity: float, broken: Severity) -> tuple[float | None, Verdict]:
    holds = demand <= capacity + _ROUNDING * abs(capacity)
    utilisation = demand / capacity if capacity > 0 and demand >= 0 else None
    return utilisation, "OK" if holds else broken


def at_most(
    name: str,
    value: float,
    limit: float,
    unit: str,
    source: str,
    note: str = "",
    broken: Severity = "FAIL",
) -> Check:
    """The value must not exceed the limit."""
    return Check(name, value, limit, unit, *_judge(value, limit, broken), source, note)


def at_least(
    name: str,
    value: float,
    limit: float,
    unit: str,
    source: str,
    note: str = "",
    broken: Severity = "FAIL",
) -> Check:
    """The value must reach the limit."""
    return Check(name, value, limit, unit, *_judge(limit, value, broken), source, note)


def not_checked(
    name: str,
    needs: str,
    unit: str = "",
    source: str = "",
    value: float | None = None,
    limit: float | None = None,
) -> Check:
    """`needs` says which input or figure would let it be checked."""
    return Check(name, value, limit, unit, None, "NOT CHECKED", source, needs)


def at_most_if_known(
    name: str,
    value: float | None,
    limit: float | None,
    unit: str,
    source: str,
    needs: str,
    note: str = "",
    broken: Severity = "FAIL",
) -> Check:
    """As `at_most`, or NOT CHECKED with what it `needs` where a figure is missing."""
    if value is None or limit is None:
        return not_checked(name, needs, unit, source, value, limit)
    return at_most(name, value, limit, unit, source, note, broken)


def at_least_if_known(
    name: str,
    value: float | None,
    limit: float | None,
    unit: str,
    source: str,
    needs: str,
    note: str = "",
) -> Check:
    if value is None or limit is None:
        return not_checked(name, needs, unit, source, value, limit)
    return at_least(name, value, limit, unit, source, note)


def reported(name: str, value: float, unit: str, source: str, note: str) -> Check:
    """A figure that has no limit to meet."""
    return Check(name, value, None, unit, None, "OK", source, note)


def warning(name: str, note: str, source: str = "") -> Check:
    """Something the engineer must know that has no number."""
    return Check(name, None, None, "", None, "WARN", source, note)


def remark(name: str, note: str, source: str = "") -> Check:
    """Something that is good to know, and leaves nothing to decide."""
    return Check(name, None, None, "", None, "OK", source, note)


def cannot_pass(check: Check, why: str = "") -> Check:
    """A check whose figure is too kind: it can fail, but not pass."""
    check = check._replace(note=join(" ", (check.note, why)))
    if check.verdict == "OK":
        return check._replace(utilisation=None, verdict="NOT CHECKED")
    return check


def overall_verdict(verdicts: Iterable[Verdict]) -> str:
    """The worst verdict, with a count of what was not checked.

    >>> overall_verdict(["OK", "NOT CHECKED", "WARN"])
    'WARN (1 NOT CHECKED)'
    """
    found = list(verdicts)
    unchecked = found.count("NOT CHECKED")
    for worst in ("FAIL", "WARN", "OK"):
        if worst in found:
            return f"{worst} ({unchecked} NOT CHECKED)" if unchecked else worst
    return "NOT CHECKED"


def verdict_of(checks: Iterable[Check]) -> str:
    return overall_verdict([check.verdict for check in checks])


def failures(checks: Iterable[Check]) -> list[Check]:
    return [check for check in checks if check.verdict == "FAIL"]


def to_remark_on(checks: Sequence[Check]) -> list[Check]:
    """The checks that fail or, if none does, those that warn."""
    return failures(checks) or [check for check in checks if check.verdict == "WARN"]


def findings(checks: Sequence[Check]) -> str:
    """The names of the checks that are not OK, the worst first.

    >>> findings([not_checked("speed", "Give it."), at_most("stroke", 2, 1, "mm", "")])
    'FAIL: stroke. NOT CHECKED: speed.'
    """
    names = {
        verdict: join(", ", (check.name for check in checks if check.verdict == verdict))
        for verdict in ("FAIL", "WARN", "NOT CHECKED")
    }
    sentences = (
        names["FAIL"] and msg("FAIL: {names}.", names=names["FAIL"]),
        names["WARN"] and msg("WARN: {names}.", names=names["WARN"]),
        names["NOT CHECKED"] and msg("NOT CHECKED: {names}.", names=names["NOT CHECKED"]),
    )
    return join(" ", sentences)


def governing(checks: Iterable[Check]) -> Check | None:
    """The worst failed check or, if none fails, the one with the least margin, WARN included."""
    worst, severest = None, (False, -inf)
    for row in checks:
        used, fails = row.utilisation, row.verdict == "FAIL"
        if fails or used is not None:
            severity = fails, inf if used is None else used
            if severity > severest:
                worst, severest = row, severity
    return worst


def margin(check: Check | None) -> float | None:
    """Capacity over demand."""
    return 1 / check.utilisation if check and check.utilisation else None


def _figures(*numbers: float) -> list[str]:
    """Three digits, or as many more as it takes to tell different numbers apart."""
    digits = next((n for n in range(3, 9) if len({f"{x:.{n}g}" for x in numbers}) > 1), 3)
    return [
        verbatim("{x:,.0f}" if abs(x) >= 10**digits - 0.5 else f"{{x:,.{digits}g}}", x=x)
        for x in numbers
    ]


def in_words(check: Check) -> str:
    """One check as a phrase.

    >>> in_words(at_most("speed", 2.0004, 2, "m/s", ""))
    'speed 2.0004 m/s, limit 2'
    """
    name, value, limit = check.name, check.value, check.limit
    if value is None or limit is None or check.verdict == "NOT CHECKED":
        return join(": ", (name, check.note))
    figure, bound = _figures(value, limit)
    figure = join(" ", (figure, check.unit))
    if value != limit and (value > limit) == (check.verdict == "OK"):
        return msg("{name} {value}, needs {limit}", name=name, value=figure, limit=bound)
    return msg("{name} {value}, limit {limit}", name=name, value=figure, limit=bound)


def reason(checks: Iterable[Check], if_passed: Check | None = None) -> str:
    """Why the overall verdict is what it is: the worst of the checks that have that verdict.

    `if_passed` is the check that tells most about a pass, if not the tightest.

    >>> reason([at_least("life", 9956.2, 30000, "km", ""), warning("stock", "Ask.")])
    'life 9,956 km, needs 30,000'
    """
    rows = list(checks)
    for verdict in ("FAIL", "WARN", "OK", "NOT CHECKED"):
        if alike := [check for check in rows if check.verdict == verdict]:
            telling = if_passed if verdict == "OK" and if_passed in alike else None
            return in_words(telling or governing(alike) or alike[0])
    return ""
