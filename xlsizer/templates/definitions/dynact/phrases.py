"""Italian for the pieces of those notes and lists that vary too much for a glossary."""

from xlsizer.words import msg

# A name that is part of another comes after it.
CHECK_NAMES = (
    msg("sheet against full method"),
    msg("torque, full method"),
    msg("torque, sheet"),
    msg("axial force at speed"),
    msg("axial force"),
    msg("screw critical speed"),
    msg("screw buckling"),
    msg("screw life"),
    msg("guide life"),
    msg("input speed"),
    msg("carriage spacing"),
    msg("combined loads"),
    msg("position error"),
    msg("Fy and Fz over the span"),
    msg("force F"),
    msg("moment M"),
    msg("acceleration"),
    msg("deflection"),
    msg("overhang"),
    msg("stroke"),
    msg("speed"),
    msg("twist"),
    msg("brake"),
)
"""As `phrases`, for a text that lists several checks."""

CHECK_PHRASES = (
    msg("The stroke runs from stop to stop: add your own overrun."),
    msg("The limit is less the "),
    msg(" mm that "),
    msg(" takes, our rule."),
    msg("Sheet "),
    msg(", full method "),
    msg("Static limit"),
    msg("Erratum: printed"),
    msg(", used "),
    msg("Erratum: Doubtful but kept: "),
    msg("Erratum: Doubtful: a multiple of the higher of two figures for S10."),
    msg("at this force the screw lasts about"),
    msg("where most of the screws last"),
    msg(" at their limit. Check the screw life."),
    msg("They differ: "),
    msg("torque "),
    msg(" against "),
    msg("The larger is judged."),
    msg(" or "),
    msg(" and "),
)
MOTOR_PHRASES = (
    msg("The load can fall when power is lost: fit a brake of at least"),
    msg("at the motor, and give brake_torque_nm."),
)
SHAFT_PHRASES = (
    msg("With the lateral offset, the inserts bend"),
    msg("times as far as allowed"),
)
