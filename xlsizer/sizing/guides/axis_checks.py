"""Life, static safety and the check table of a guide block whose loads are known."""

from collections.abc import Iterator
from functools import cache
from math import inf
from operator import attrgetter
from pathlib import Path
from typing import NamedTuple

from xlsizer.catalog.codes import normalise
from xlsizer.catalog.errata import Erratum, errata_for
from xlsizer.catalog.guides.data import builtin_blocks
from xlsizer.catalog.guides.figure_names import figures_of
from xlsizer.catalog.guides.models import PAIR_FIELDS, Block
from xlsizer.catalog.guides.tables import StaticFactor
from xlsizer.mechanics import life
from xlsizer.sizing import rules
from xlsizer.sizing.checks import (
    Check,
    at_least,
    at_least_if_known,
    at_most,
    remark,
    warning,
)
from xlsizer.sizing.guides import limit_checks
from xlsizer.sizing.guides.axis_factors import Factors, axis_factors
from xlsizer.sizing.guides.duty import Duty
from xlsizer.sizing.guides.factors import preload_class, static_factor_row
from xlsizer.sizing.guides.rating import reliability_factor
from xlsizer.words import join, msg

# A pass rests on a doubtful rating unless it holds with this share of it.
_DOUBTED_SHARE = 0.5

_LIFE = msg("life")
_STATIC_SAFETY = msg("static safety")
_HALF_OF_C = msg("load under 0.5 C")
_ERRATA = msg("catalogue errata")
_INSIDE_RANGE = msg(
    "Inside the maker's range of minimum values: give the minimum that you require."
)
_NO_LIFE = msg("Give the required life.")
_LIFE_SOURCE = "ISB H, 3.3; NISE, 10.2.1"


_housing_figures = attrgetter(
    *("maker", "series", "c_n", "c0_n", "length_mm", "in_production", "preload", "accessories"),
    "ordered_rail_length_mm",
)


class Judgement(NamedTuple):
    """`life_km` and `static_safety` take 1 for an omitted factor; the checks take the rules'."""

    life_km: float
    static_safety: float
    factors: Factors
    checks: tuple[Check, ...]


def _life_km(block: Block, duty: Duty, load_n: float, fw: float, fc: float) -> float:
    if not load_n:
        return inf
    c_n, a1 = block.figure("c_n"), reliability_factor(duty.reliability_pct)
    return life.life_km(c_n, load_n, fw, fc, duty.fh, duty.ft, a1, block.rolling, block.basis_km)


def judged_life_km(block: Block, duty: Duty, load_n: float) -> float:
    """Under another mean load, with the factors of the checks."""
    factors = axis_factors(block, duty)
    return _life_km(block, duty, load_n, factors.fw.judged, factors.fc.judged)


def _life(block: Block, duty: Duty, life_km: float) -> Check:
    source = _edition(block.maker, block.edition).source if block.edition else _LIFE_SOURCE
    if life_km == inf:
        note = msg("The blocks carry no load as they travel, so nothing wears them.")
        return Check(_LIFE, None, duty.required_travel_km, "km", None, "OK", source, note)
    return at_least_if_known(_LIFE, life_km, duty.required_travel_km, "km", source, _NO_LIFE)


@cache
def _static_rule(folder: Path | None, shocks: bool) -> tuple[rules.Rule, StaticFactor | None]:
    row = static_factor_row(folder, True, shocks)
    printed = rules.Rule(row.fs_min, row.source) if row else None
    return rules.strictest(rules.static_safety_floor(shocks), printed), row


def _static_safety(block: Block, duty: Duty, safety: float) -> Check:
    rule, row = _static_rule(block.folder, duty.shocks)
    given = duty.min_static_safety
    if given is None and row and row.fs_max and rule.value <= safety < row.fs_max:
        return at_least(_STATIC_SAFETY, safety, row.fs_max, "", row.source, _INSIDE_RANGE, "WARN")
    return rules.static_safety_check(_STATIC_SAFETY, safety, given, rule)


@cache
def errata_on(folder: Path | None, code: str, fields: tuple[str, ...]) -> tuple[Erratum, ...]:
    errata = errata_for(folder, code) if folder else ()
    return tuple(row for row in errata if set(row.fields) & set(fields))


@cache
def _errata_row(folder: Path, code: str, fields: tuple[str, ...], is_tight: bool) -> Check:
    errata = sorted(errata_on(folder, code, fields), key=lambda row: not row.doubtful)
    note = join(" ", (row.about(figures_of(row)) for row in errata))
    return rules.doubt(_ERRATA, note, errata[0].source, is_tight and errata[0].doubtful)


def _is_tight(block: Block, life_row: Check, safety_row: Check) -> bool:
    """Whether life or static safety might not hold with much less than the ratings."""
    life_used = life_row.utilisation or float(life_row.verdict != "OK")
    safety_used = safety_row.utilisation or 1
    return max(life_used ** (1 / life.exponent(block.rolling)), safety_used) > _DOUBTED_SHARE


@cache
def _edition(maker: str, edition: str) -> Check:
    source = join(", ", (maker, edition))
    note = msg("The ratings are those of {edition}. Other editions differ.", edition=source)
    return remark(msg("catalogue edition"), note, source)


def _touching(block: Block, lacking: tuple[str, ...]) -> Check:
    name = msg("touching blocks")
    if all(getattr(block, PAIR_FIELDS[field]) for field in lacking):
        note = msg(
            "The catalogue does not rate two blocks that touch, so they are given four times one "
            "block's moment: ask the maker, or move them apart."
        )
        return warning(name, note, rules.FLOOR)
    note = msg(
        "Blocks this close carry more than the lever rule says, and no moment rating tells how "
        "much: add one to the catalogue, or move them apart."
    )
    return warning(name, note, rules.FLOOR)._replace(verdict="FAIL")


def _preload(block: Block, duty: Duty) -> Iterator[Check]:
    preload = duty.preload or block.preload
    if not preload or duty.preload_pct is not None:
        return
    printed = preload_class(block, preload)
    if printed.fraction_max is not None:
        return
    if printed.fraction_min is None:
        note = msg(
            "The maker gives no force for this class, so none is counted: give it in % of C."
        )
    else:
        note = msg(
            "The maker gives only the least preload of this class, so the life may be shorter."
        )
    yield warning(msg("preload"), note, printed.source)


def _of_the_part(block: Block) -> Iterator[Check]:
    if block.doubts:
        yield warning(msg("implausible figures"), join(" ", block.doubts), block.source)
    if block.length_is_unknown:
        yield warning(msg("accessories"), block.length_caveat, block.source)
    if block.edition:
        yield _edition(block.maker, block.edition)
    if block.folder is None and block.notes and normalise(block.code) in builtin_blocks():
        yield remark(msg("own catalogue"), block.notes, block.source)


def housing_key(block: Block, duty: Duty, ratings_used: tuple[str, ...]) -> object:
    """Equal for the built-in housings of one block, which `judge` tells apart by source alone."""
    if block.folder is None or errata_on(block.folder, block.code, (*ratings_used, "length_mm")):
        return id(block)
    is_too_wide = (block.width_mm or 0) > duty.pattern.rail_spacing_mm
    return _housing_figures(block), id(block.rail), is_too_wide


def judge(
    block: Block,
    duty: Duty,
    mean_load_n: float,
    peak_load_n: float,
    ratings_used: tuple[str, ...] = ("c_n", "c0_n"),
    pair_ratings_lacking: tuple[str, ...] = (),
) -> Judgement:
    """The duty's own loads are not read. Life and static safety are the first two checks."""
    factors, c_n = axis_factors(block, duty), block.figure("c_n")
    fw, fc = factors.fw, factors.fc
    life_km = _life_km(block, duty, mean_load_n, fw.stated, fc.stated)
    # A softer raceway lowers C0 as well as C (BR, hardness factor).
    safety = life.static_safety(block.figure("c0_n") * duty.fh, peak_load_n, fc.stated)
    contact = fc.judged / fc.stated
    judged_km = life_km * (contact * fw.stated / fw.judged) ** life.EXPONENTS[block.rolling]
    length_errata = errata_on(block.folder, block.code, ("length_mm",))
    checks = [
        _life(block, duty, judged_km),
        _static_safety(block, duty, safety * contact),
        at_most(_HALF_OF_C, mean_load_n, c_n / 2, "N", "ISB H, 3.2"),
        limit_checks.short_stroke(block, duty, bool(length_errata)),
        *limit_checks.motion(block, duty),
        limit_checks.temperature(block, duty),
        limit_checks.rail_length(block, duty),
        *limit_checks.overlaps(block, duty),
        *factors.checks,
    ]
    if duty.preload or block.preload:
        checks += _preload(block, duty)
    if not block.in_production:
        checks.append(warning(msg("availability"), msg("Not yet in production."), block.source))
    if errata_on(block.folder, block.code, ratings_used):
        is_tight = _is_tight(block, checks[0], checks[1])
        checks.append(_errata_row(block.folder, block.code, ratings_used, is_tight))
    if pair_ratings_lacking:
        checks.append(_touching(block, pair_ratings_lacking))
    return Judgement(life_km, safety, factors, (*checks, *_of_the_part(block)))
