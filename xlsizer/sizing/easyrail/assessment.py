"""Every check of one Easy Rail slide under one duty."""

from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property
from math import isclose

from xlsizer.catalog.easyrail.lookup import find_part, method
from xlsizer.catalog.easyrail.models import Part, Slide, Slider
from xlsizer.errors import OutOfRange
from xlsizer.mechanics.life import life_hours
from xlsizer.sizing import rules
from xlsizer.sizing.checks import (
    Check,
    at_least_if_known,
    at_most,
    at_most_if_known,
    failures,
    governing,
    not_checked,
    reason,
    verdict_of,
    warning,
)
from xlsizer.sizing.easyrail import lengths, loads
from xlsizer.sizing.easyrail.duty import (
    RUNNING,
    STATIC,
    Duty,
    safety_rule,
    service_rule,
    settled_fi,
)
from xlsizer.words import join, msg, verbatim

_ADVICE = "Rollon Easy Rail, D14"
_NO_STROKE = msg("Give the stroke or a whole order code.")


@dataclass(frozen=True)
class Assessment:
    """A part under a duty. A figure is None where the inputs do not give it."""

    part: Part
    duty: Duty
    stroke_mm: float | None
    """The stroke that is run: the duty's, or else the order code's."""
    mean_speed_m_s: float | None
    equivalent_load_n: float
    static_safety: float
    min_static_safety: float
    fi: float
    life_km: float | None
    """None if the load is above the rating."""

    def hours(self, travel_km: float | None) -> float | None:
        """How long the duty takes to cover a distance."""
        if travel_km is None or self.stroke_mm is None or self.duty.cycles_per_min is None:
            return None
        return life_hours(travel_km, self.stroke_mm, self.duty.cycles_per_min)

    @property
    def linear_precision_mm(self) -> float | None:
        return None if self.stroke_mm is None else loads.linear_precision_mm(self.stroke_mm)

    @property
    def least_static_safety(self) -> float:
        """The kindest z that the rules let a user choose."""
        return safety_rule(self.duty, "min").value

    @property
    def least_fi(self) -> float:
        return service_rule(self.duty, self.mean_speed_m_s, "min").value

    @cached_property
    def checks(self) -> tuple[Check, ...]:
        return (*_load_checks(self), *self._lengths, *_running_checks(self))

    @cached_property
    def _lengths(self) -> tuple[Check, ...]:
        return tuple(_length_checks(self))

    @property
    def verdict(self) -> str:
        return verdict_of(self.checks)

    @property
    def failed(self) -> list[Check]:
        return failures(self.checks)

    @property
    def _telling(self) -> list[Check]:
        """A well-chosen rail always uses nearly all of its stroke, which says nothing of margin."""
        fits = [check for check in self._lengths if check.verdict == "OK"]
        return [check for check in self.checks if check not in fits]

    @property
    def governing(self) -> Check:
        """The worst failed check or, if none fails, the one with the least margin."""
        return governing(self._telling) or self.checks[0]

    @property
    def reason(self) -> str:
        return reason(self._telling)


def _safety_check(result: Assessment) -> Check:
    given, rule = result.duty.min_static_safety, safety_rule(result.duty)
    check = rules.static_safety_check(msg("static safety"), result.static_safety, given, rule)
    if given or rule.source != STATIC:
        return check
    return check._replace(note=msg("The safer end of the maker's range for these conditions."))


def _load_checks(result: Assessment) -> Iterator[Check]:
    duty = result.duty
    yield _safety_check(result)

    note = verbatim("fi = {fi:g}.", fi=result.fi)
    if result.life_km is None:
        note = msg("The life formula does not hold for a load above the rating.")
    needed_km, needed_h = duty.required_life_km, duty.required_life_h
    if needed_km or not needed_h:
        needs = note if needed_km else join(" ", (msg("Give the required life."), note))
        yield at_least_if_known(msg("life"), result.life_km, needed_km, "km", RUNNING, needs, note)
    if needed_h:
        name, hours = msg("life in hours"), result.hours(result.life_km)
        needs = _NO_STROKE if result.stroke_mm is None else note
        yield at_least_if_known(name, hours, needed_h, "h", RUNNING, needs, note)
    yield from settled_fi(duty, result.mean_speed_m_s).checks(msg("service factor"))

    if duty.load.offset_mm and (duty.load.radial_n or duty.load.axial_n):
        note = msg(
            "q = {q:.3g} is derived from the moment ratings: compare it with Rollon's curve.",
            q=loads.position_factor(result.part, duty.load.offset_mm),
        )
        yield warning(msg("off-centre load"), note, STATIC)


def _length_checks(result: Assessment) -> Iterator[Check]:
    slide, room_mm = result.part, result.duty.max_rail_length_mm
    if not isinstance(slide, Slide):
        yield not_checked(msg("length rules"), _NO_STROKE, "mm", lengths.RULES)
        return
    yield from lengths.length_checks(slide, result.duty.stroke_mm)
    if room_mm is not None:
        yield at_most(msg("rail length"), slide.rail.length_mm, room_mm, "mm", lengths.RULES)


def _speed_check(result: Assessment) -> Check:
    name, limit = msg("speed"), method().max_speed_m_s
    if result.duty.speed_m_s is not None:
        return at_most(name, result.duty.speed_m_s, limit, "m/s", RUNNING)
    if result.mean_speed_m_s is not None and result.mean_speed_m_s > limit:
        note = msg("The mean speed from the stroke and the cycles a minute; the peak is higher.")
        return at_most(name, result.mean_speed_m_s, limit, "m/s", RUNNING, note)
    return not_checked(name, msg("Give the speed."), "m/s", RUNNING, limit=limit)


def _temperature_checks(temperature_c: float | None) -> Iterator[Check]:
    name, limit = msg("temperature"), method().max_temp_c
    grease_limit = method().standard_grease_max_temp_c
    if temperature_c is None:
        yield not_checked(name, msg("Give the temperature."), "°C", _ADVICE, limit=limit)
    elif temperature_c < 0:
        needs = msg("The catalogue gives no lower limit: ask Rollon.")
        yield not_checked(name, needs, "°C", _ADVICE, temperature_c)
    else:
        yield at_most(name, temperature_c, limit, "°C", _ADVICE)
        if temperature_c > grease_limit:
            note = msg("Use a high-temperature grease.")
            yield at_most(msg("grease"), temperature_c, grease_limit, "°C", _ADVICE, note, "WARN")


def _running_checks(result: Assessment) -> Iterator[Check]:
    duty = result.duty
    yield _speed_check(result)
    # Degrees Celsius have no true zero, so there is no utilisation.
    yield from (row._replace(utilisation=None) for row in _temperature_checks(duty.temperature_c))

    name, rule = msg("horizontal travel"), msg("These slides are for horizontal travel only.")
    if duty.travel is None:
        needs = join(" ", (msg("Give the direction of travel."), rule))
        yield not_checked(name, needs, source=_ADVICE)
    else:
        level = duty.travel == "horizontal"
        yield Check(name, None, None, "", None, "OK" if level else "FAIL", _ADVICE, rule)

    if duty.max_deviation_mm is not None:
        name, value = msg("linear precision"), result.linear_precision_mm
        yield at_most_if_known(name, value, duty.max_deviation_mm, "mm", RUNNING, _NO_STROKE)


def _in_a_rail(slider: Slider, stroke_mm: float) -> Slide:
    standard = lengths.nearest_slide(slider, stroke_mm)
    if standard.stroke_mm >= stroke_mm:
        return standard
    return lengths.nearest_slide(slider, stroke_mm, standard_only=False)


def _mean_speed_m_s(stroke_mm: float | None, duty: Duty) -> float | None:
    if stroke_mm is None or duty.cycles_per_min is None:
        return None
    mean = 2 * stroke_mm * duty.cycles_per_min / 60_000
    if duty.speed_m_s is not None and mean > duty.speed_m_s and not isclose(mean, duty.speed_m_s):
        raise OutOfRange(
            msg(
                "cycles_per_min of {cycles:g} over {stroke:g} mm and back needs "
                "at least {mean:.3g} m/s, but speed_m_s is {speed:g}.",
                cycles=duty.cycles_per_min,
                stroke=stroke_mm,
                mean=mean,
                speed=duty.speed_m_s,
            )
        )
    return mean


def assess(part: str | Part, duty: Duty) -> Assessment:
    """Check a slider or an order code.

    With a stroke, a slider is put in the shortest rail that gives it, a standard one if it can be.
    """
    found = find_part(part) if isinstance(part, str) else part
    stroke_mm = duty.stroke_mm
    if isinstance(found, Slider) and stroke_mm is not None:
        found = _in_a_rail(found, stroke_mm)
    elif isinstance(found, Slide) and stroke_mm is None:
        stroke_mm = found.stroke_mm

    mean_speed = _mean_speed_m_s(stroke_mm, duty)
    fi = settled_fi(duty, mean_speed).judged
    safety = loads.static_safety(found, duty.load)
    return Assessment(
        part=found,
        duty=duty,
        stroke_mm=stroke_mm,
        mean_speed_m_s=mean_speed,
        equivalent_load_n=loads.equivalent_load_n(found, duty.load),
        static_safety=safety,
        min_static_safety=duty.min_static_safety or safety_rule(duty).value,
        fi=fi,
        life_km=loads.life_km(found, duty.load, fi) if loads.within_rating(safety) else None,
    )
