"""The four table layouts and the inertia case of section 10.4.2."""

from functools import partial

from xlsizer.templates import Input
from xlsizer.templates.definitions.common.guide_cases import Case, case_sheet, distance, numbered
from xlsizer.templates.definitions.common.guide_phases import Force
from xlsizer.templates.definitions.common.guide_views import Load, Scene
from xlsizer.templates.definitions.nise.style import STYLE
from xlsizer.words import msg, msg_in

_HORIZONTAL = msg("Horizontal")
_WEIGHT_OFF = msg("Weight, distance from the blocks")
_FORCE_OFF = msg("Force, distance from the blocks")
_FORCE_ALONG = msg("Force, offset along the rails")
_BOTH_ACT = msg(
    "W and F act together, without inertia; a negative F or distance is the other way from the "
    "sketch's. If F is not always there, check the sheet with F = 0 too. {more}"
)


def _loads(weight: float, force: float) -> list[Input]:
    return [
        Input("weight_n", msg_in("force", "Weight"), weight, symbol="W", minimum=0),
        Input("force_n", msg("External force"), force, symbol="F"),
    ]


_named = partial(numbered, "layout", msg("NISE layout"))

_CASES = [
    Case(
        *_named(1, _HORIZONTAL, msg("a force onto the table")),
        msg("Horizontal: the weight at the centre, and an off-centre force onto the table."),
        scene=Scene([Load("W", (0, 0, 9)), Load("F", (-30, -22, 9), x="b", y="a")], _HORIZONTAL),
        inputs=[
            *_loads(2000, 2500),
            distance("a", msg("Force, offset across the rails"), 80),
            distance("b", _FORCE_ALONG, 60),
        ],
        forces=[Force(fz_n="-weight_n"), Force(fz_n="-force_n", x_mm="-b_mm", y_mm="-a_mm")],
        printed="P_1, P_2 = W / 4 + F / 4 + F · a / (2 · c) ± F · b / (2 · d)\n"
        "P_3, P_4 = W / 4 + F / 4 − F · a / (2 · c) ± F · b / (2 · d)",
        remark=_BOTH_ACT.format(more=""),
    ),
    Case(
        *_named(2, msg("Axial force"), msg("a force along the rails")),
        msg("Horizontal: the weight at the centre, and a force along the travel."),
        scene=Scene([Load("W", (0, 0, 9)), Load("F", (22, 0, 58), (1, 0, 0), z="l")], _HORIZONTAL),
        inputs=[*_loads(2000, 3000), distance("l", _FORCE_OFF, 200)],
        forces=[Force(fz_n="-weight_n"), Force(fx_n="force_n", z_mm="l_mm")],
        printed="P_1 = P_3 = W / 4 − F · l / (2 · d)        P_2 = P_4 = W / 4 + F · l / (2 · d)",
        remark=_BOTH_ACT.format(more=msg("The drive takes F level with the blocks.")),
        errata=["load layout 2"],
    ),
    Case(
        *_named(3, msg("Vertical"), msg("a vertical axis")),
        msg("Vertical travel: the weight, and an upward force."),
        scene=Scene(
            [Load("F", (0, 0, 72), (1, 0, 0), z="l"), Load("W", (0, 0, 112), (-1, 0, 0), z="h")],
            msg("Blocks 2 and 4 are the higher"),
            pitch_deg=90,
            yaw_deg=180,
        ),
        inputs=[
            *_loads(4000, 4000),
            distance("h", _WEIGHT_OFF, 250),
            distance("l", _FORCE_OFF, 50),
        ],
        forces=[Force(fx_n="-weight_n", z_mm="h_mm"), Force(fx_n="force_n", z_mm="l_mm")],
        printed="P_1 = P_3 = (W · h − F · l) / (2 · d)        P_2 = P_4 = (F · l − W · h) / "
        "(2 · d)",
        remark=_BOTH_ACT.format(
            more=msg(
                "If F is the drive, enter F = W. Otherwise the drive takes the difference, level "
                "with the blocks."
            )
        ),
        errata=["load layout 3"],
    ),
    Case(
        *_named(4, msg("Wall"), msg("rails on a wall")),
        msg("Horizontal travel on a vertical face: the weight, and a downward force."),
        scene=Scene(
            [
                Load("F", (-28, 0, 40), (0, 1, 0), x="k", z="l"),
                Load("W", (0, 0, 112), (0, 1, 0), z="h"),
            ],
            msg("On a wall: 1 and 2 are the higher"),
            elevation="end",
            roll_deg=-90,
            yaw_deg=180,
            plan_turn_deg=180,
        ),
        inputs=[
            *_loads(1500, 1200),
            distance("h", _WEIGHT_OFF, 120),
            distance("l", _FORCE_OFF, 200),
            distance("k", _FORCE_ALONG, 70),
        ],
        forces=[
            Force(fy_n="weight_n", z_mm="h_mm"),
            Force(fy_n="force_n", x_mm="-k_mm", z_mm="l_mm"),
        ],
        printed="P_1 = P_2 = −(W · h + F · l) / (2 · c)        P_3 = P_4 = (W · h + F · l) / "
        "(2 · c)\n"
        "P_t1 = P_t3 = (W + F) / 4 + F · k / (2 · d)        P_t2 = P_t4 = (W + F) / 4 − F · k / "
        "(2 · d)",
        remark=_BOTH_ACT.format(more=""),
        errata=["load layout 4"],
    ),
    Case(
        "inertia",
        msg("Inertia"),
        msg("NISE: loads with inertia"),
        msg("A mass that accelerates and brakes on a horizontal table, out and back."),
        scene=Scene([Load("W", (0, 0, 62), z="l")], _HORIZONTAL, travel=1),
        inputs=[
            Input("weight_n", msg("Moving weight"), 4000, symbol="W", above=0),
            distance("l", msg("Centre of gravity above the drive"), 200),
        ],
        forces=[Force(fz_n="-weight_n", z_mm="l_mm")],
        inertia=True,
        printed="P_1 = P_3 = W / 4 + m · A · l / (2 · d)        "
        "P_2 = P_4 = W / 4 − m · A · l / (2 · d)",
        remark=msg(
            "The mass is centred on the blocks. The sketch has the drive level with them; "
            "otherwise measure l from the drive's axis."
        ),
        errata=["acceleration layout", "mean load of roller guides"],
    ),
]
LAYOUTS = [case_sheet(STYLE, case) for case in _CASES]
