"""The nine load cases of section 4.2.

The catalogue measures a and b to a different side from case to case. Each sketch shows the side
for which the printed formulas hold, and each force is given in our frame.
"""

from functools import partial
from math import cos, radians, sin

from xlsizer.templates import Input, Step
from xlsizer.templates.definitions.common.guide_cases import Case, case_sheet, distance, numbered
from xlsizer.templates.definitions.common.guide_phases import Force
from xlsizer.templates.definitions.common.guide_views import Load, Scene
from xlsizer.templates.definitions.isb.style import STYLE
from xlsizer.words import Message, msg

_ALONG = msg("Offset along the rails")
_ACROSS = msg("Offset across the rails")
_OFF = msg("Distance from the blocks' plane")
_HORIZONTAL = msg("Horizontal")
_AS_DRAWN = msg(
    "Distances start at the centre of the blocks, and are negative on the other side from the "
    "sketch's. {more}"
)
_NO_INERTIA = _AS_DRAWN.format(more=msg("Inertia is left out."))
_CENTRAL_DRIVE = msg(
    "The drive pushes at the centre of the blocks: for another place, use the data sheet."
)
_WITH_DRIVE = _AS_DRAWN.format(more=_CENTRAL_DRIVE)
_DRAWN_TILT = 25
_SIN, _COS = sin(radians(_DRAWN_TILT)), cos(radians(_DRAWN_TILT))


def _force(example: float) -> Input:
    return Input("force_n", msg("Force"), example, symbol="F", above=0)


def _weight(example: float) -> Input:
    return Input("weight_n", msg("Moving weight"), example, symbol="F", above=0)


def _levers(a: float, b: float, c: float) -> list[Input]:
    return [distance("a", _ALONG, a), distance("b", _ACROSS, b), distance("c", _OFF, c)]


def _angle(name: str, symbol: str, label: Message) -> Input:
    return Input(name, label, 30, symbol=symbol, minimum=-180, maximum=180)


_named = partial(numbered, "case", msg("ISB case"))

_CASES = [
    Case(
        *_named(1, msg("One rail"), msg("one rail")),
        msg("Horizontal, one rail with two blocks, and a load beside the rail."),
        scene=Scene(
            [Load("F", (-24, -24, 9), x="a", y="b")], _HORIZONTAL, elevation="end", rails=1
        ),
        inputs=[_force(800), distance("a", _ALONG, 60), distance("b", _ACROSS, 25)],
        forces=[Force(fz_n="-force_n", x_mm="-a_mm", y_mm="-b_mm")],
        steps=[
            Step(
                "m_roll_nm",
                msg("Static roll rating"),
                'PART_DATA(part, "m_roll_nm")',
                symbol="M_0X",
                decimals=0,
            ),
            Step(
                "roll_load_n",
                msg("Roll moment as a load"),
                "EQUIVALENT_LOAD(part, 0, 0, force_n / 2 * b_mm / 1000)",
                symbol="P_M",
                printed="F / 2 · |b| · C_0 / M_0X",
                decimals=1,
            ),
        ],
        printed="P_1y = F / 2 + F · a / L_1        P_2y = F / 2 − F · a / L_1        "
        "P_e = |P_y| + P_M",
        remark=_NO_INERTIA,
        errata=["load case 1"],
    ),
    Case(
        *_named(2, msg("Horizontal"), msg("a load between the blocks")),
        msg("Horizontal, two rails and four blocks, with the load between them."),
        scene=Scene([Load("F", (24, -20, 9), x="a", y="b")], _HORIZONTAL),
        inputs=[_force(3000), distance("a", _ALONG, 60), distance("b", _ACROSS, 50)],
        forces=[Force(fz_n="-force_n", x_mm="a_mm", y_mm="-b_mm")],
        printed="P_1y, P_2y = F / 4 ∓ F · a / (2 · L_1) + F · b / (2 · L_2)\n"
        "P_3y, P_4y = F / 4 ± F · a / (2 · L_1) − F · b / (2 · L_2)",
        remark=_NO_INERTIA,
    ),
    Case(
        *_named(3, msg("Overhung"), msg("an overhung load")),
        msg("Horizontal, two rails and four blocks, with the load outside them."),
        scene=Scene([Load("F", (-76, -60, 9), x="a", y="b")], _HORIZONTAL),
        inputs=[_force(1200), distance("a", _ALONG, 250), distance("b", _ACROSS, 300)],
        forces=[Force(fz_n="-force_n", x_mm="-a_mm", y_mm="-b_mm")],
        printed="P_1y, P_2y = F / 4 ± F · a / (2 · L_1) + F · b / (2 · L_2)\n"
        "P_3y, P_4y = F / 4 ∓ F · a / (2 · L_1) − F · b / (2 · L_2)",
        remark=_NO_INERTIA,
    ),
    Case(
        *_named(4, msg("Axial force"), msg("a force along the rails")),
        msg("Horizontal, with a force along x alone: the table's weight is left out."),
        scene=Scene([Load("F", (22, -22, 70), (1, 0, 0), y="c", z="b")], _HORIZONTAL),
        inputs=[_force(2500), distance("b", _OFF, 180), distance("c", _ACROSS, 90)],
        forces=[Force(fx_n="force_n", y_mm="-c_mm", z_mm="b_mm")],
        printed="P_1y = P_4y = −F · b / (2 · L_1)        P_2y = P_3y = F · b / (2 · L_1)\n"
        "P_1z = P_4z = F · c / (2 · L_1)        P_2z = P_3z = −F · c / (2 · L_1)",
        remark=_WITH_DRIVE,
        errata=["load case 4"],
    ),
    Case(
        *_named(5, msg("Wall"), msg("rails on a wall")),
        msg("Rails on a vertical face, with horizontal travel."),
        scene=Scene(
            [Load("F", (26, 0, 55), (0, -1, 0), x="a", z="c")],
            msg("On a wall: z points down"),
            elevation="end",
            roll_deg=90,
        ),
        inputs=[_force(2000), distance("a", _ALONG, 50), distance("c", _OFF, 150)],
        forces=[Force(fy_n="-force_n", x_mm="a_mm", z_mm="c_mm")],
        printed="P_1y = P_2y = F · c / (2 · L_2)        P_3y = P_4y = −F · c / (2 · L_2)\n"
        "P_1z = P_4z = F / 4 − F · a / (2 · L_1)        P_2z = P_3z = F / 4 + F · a / (2 · L_1)",
        remark=_NO_INERTIA,
        errata=["load case 5"],
    ),
    Case(
        *_named(6, msg("Inertia"), msg("horizontal, with inertia")),
        msg("A mass that accelerates and brakes on a horizontal table, out and back."),
        scene=Scene([Load("F", (-26, 20, 55), x="a", y="b", z="c")], _HORIZONTAL, travel=-1),
        inputs=[_weight(2500), *_levers(40, 50, 150)],
        forces=[Force(fz_n="-weight_n", x_mm="-a_mm", y_mm="b_mm", z_mm="c_mm")],
        inertia=True,
        printed=(
            "P_1y, P_2y = F / 4 ± (F · a − m · A · c) / (2 · L_1) − F · b / (2 · L_2)\n"
            "P_3y, P_4y = F / 4 ∓ (F · a − m · A · c) / (2 · L_1) + F · b / (2 · L_2)\n"
            "P_1z = P_4z = −m · A · b / (2 · L_1)        P_2z = P_3z = m · A · b / (2 · L_1)"
        ),
        remark=_WITH_DRIVE,
        errata=["load case 6"],
    ),
    Case(
        *_named(7, msg("Tilted"), msg("tilted about the travel")),
        msg("The table is tilted by α about x; the travel stays horizontal."),
        scene=Scene(
            [Load("F", (26, 20, 55), (0, -_SIN, -_COS), x="a", y="b", z="c")],
            msg("Blocks 3 and 4 are the higher"),
            elevation="end",
            roll_deg=_DRAWN_TILT,
            tilt="α",
        ),
        inputs=[
            _weight(2500),
            _angle("alpha_deg", "α", msg("Tilt about x")),
            *_levers(40, 50, 150),
        ],
        forces=[
            Force(
                "0",
                "-weight_n * SIN(RADIANS(alpha_deg))",
                "-weight_n * COS(RADIANS(alpha_deg))",
                "a_mm",
                "b_mm",
                "c_mm",
            )
        ],
        printed="P_1y, P_2y = F · cos α · (1/4 − b / (2 · L_2) ∓ a / (2 · L_1)) + F · sin α · c / "
        "(2 · L_2)\n"
        "P_3y, P_4y = F · cos α · (1/4 + b / (2 · L_2) ± a / (2 · L_1)) − F · sin α · c / "
        "(2 · L_2)\n"
        "P_1z = P_4z = F · sin α · (1/4 − a / (2 · L_1))        P_2z = P_3z = F · sin α · (1/4 + "
        "a / (2 · L_1))",
        remark=_NO_INERTIA,
        errata=["load case 7"],
    ),
    Case(
        *_named(8, msg("Vertical"), msg("vertical, with inertia")),
        msg("A mass on vertical rails: out is up, back is down."),
        scene=Scene(
            [Load("F", (-24, -22, 70), (1, 0, 0), y="b", z="c")],
            msg("Vertical: x points down"),
            pitch_deg=-90,
            travel=-1,
        ),
        inputs=[_weight(2000), distance("b", _ACROSS, 60), distance("c", _OFF, 200)],
        forces=[Force(fx_n="weight_n", y_mm="-b_mm", z_mm="c_mm")],
        inertia=True,
        printed=(
            "P_1y = P_4y = −(F + m · A) · c / (2 · L_1)        P_2y = P_3y = (F + m · A) · c / "
            "(2 · L_1)\n"
            "P_1z = P_4z = (F + m · A) · b / (2 · L_1)        P_2z = P_3z = −(F + m · A) · b / "
            "(2 · L_1)"
        ),
        remark=_WITH_DRIVE,
        errata=["load case 8"],
    ),
    Case(
        *_named(9, msg("Sloping"), msg("sloping rails")),
        msg("The table is turned by β about z, so the rails climb along x."),
        scene=Scene(
            [Load("F", (26, 20, 55), (-_SIN, 0, -_COS), x="a", y="b", z="c")],
            msg("Blocks 2 and 3 are the higher"),
            pitch_deg=_DRAWN_TILT,
            yaw_deg=50,
            tilt="β",
        ),
        inputs=[
            _weight(2500),
            _angle("beta_deg", "β", msg("Slope about z")),
            *_levers(40, 50, 150),
        ],
        forces=[
            Force(
                "-weight_n * SIN(RADIANS(beta_deg))",
                "0",
                "-weight_n * COS(RADIANS(beta_deg))",
                "a_mm",
                "b_mm",
                "c_mm",
            )
        ],
        printed="P_1y, P_2y = F · cos β · (1/4 − b / (2 · L_2) ∓ a / (2 · L_1)) ± F · sin β · c / "
        "(2 · L_1)\n"
        "P_3y, P_4y = F · cos β · (1/4 + b / (2 · L_2) ± a / (2 · L_1)) ∓ F · sin β · c / "
        "(2 · L_1)\n"
        "P_1z = P_4z = F · sin β · b / (2 · L_1)        P_2z = P_3z = −F · sin β · b / (2 · L_1)",
        remark=_WITH_DRIVE,
        errata=["load case 9"],
    ),
]
CASES = [case_sheet(STYLE, case) for case in _CASES]
