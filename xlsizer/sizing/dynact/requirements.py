"""What the user asks of an axis."""

from dataclasses import dataclass, replace

from xlsizer.catalog.dynact.lookup import screw_grades
from xlsizer.errors import WrongType
from xlsizer.mechanics import beam
from xlsizer.mechanics.validate import not_below, one_of, positive
from xlsizer.sizing import rules
from xlsizer.words import msg

ESTIMATE = msg("Estimate")


@dataclass(frozen=True)
class Requirements:
    """The user's own limits, and how the profile is held. None leaves a check NOT CHECKED.

    `past_support_mm` is how far the carriage runs out beyond a support.
    """

    required_life_km: float | None = None
    fw: rules.Factor = rules.OMITTED
    span_mm: float | None = None
    support: beam.Support = "supported"
    max_deflection_mm: float | None = None
    max_twist_deg: float | None = None
    max_position_error_mm: float | None = None
    screw_grade: str = "T7"
    safety_brake: bool = False
    warn_on_methods: bool = False
    graph_fx_n: float | None = None
    graph_fz_n: float | None = None
    torsion_constant_mm4: float | None = None
    past_support_mm: float | None = None

    def __post_init__(self) -> None:
        if not isinstance(self.fw, str):
            not_below("fw", self.fw, 1)
        if self.past_support_mm is not None and (
            self.span_mm is None or self.support == "cantilever"
        ):
            raise WrongType(msg("past_support_mm needs span_mm, and a profile on two supports."))
        one_of("support", self.support, beam.SUPPORTS)
        one_of("screw_grade", self.screw_grade, screw_grades())
        for name, figure in vars(self).items():
            if isinstance(figure, float | int) and not isinstance(figure, bool):
                positive(name, figure)

    def for_any_unit(self) -> "Requirements":
        """Without the maker's figures that hold for one unit only."""
        return replace(self, graph_fx_n=None, graph_fz_n=None, torsion_constant_mm4=None)


NO_REQUIREMENTS = Requirements()
