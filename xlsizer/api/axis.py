"""A whole axis: guide, screw or belt, and motor under one cycle."""

from xlsizer.catalog.lookup.drives import all_screws, find_motor, find_screw
from xlsizer.mechanics.cycle import Load
from xlsizer.mechanics.loads import Pattern
from xlsizer.mechanics.motor import Gearbox
from xlsizer.mechanics.steps import Cycle, plan_step
from xlsizer.sizing.axis.belt import BeltDrive, RackDrive
from xlsizer.sizing.axis.check import WholeAxis, check_axis
from xlsizer.sizing.axis.design import AxisDesign, Balance, Losses
from xlsizer.sizing.axis.parts import parts_list
from xlsizer.sizing.axis.selection import AxisSelection, select_axis
from xlsizer.sizing.axis.tables import cycle_rows, summary
from xlsizer.sizing.guides.duty import Duty
from xlsizer.sizing.motor_ratings import Motor, motor_of
from xlsizer.sizing.screws.drive import ScrewDrive

__all__ = [
    "AxisDesign",
    "AxisSelection",
    "Balance",
    "BeltDrive",
    "Cycle",
    "Duty",
    "Gearbox",
    "Load",
    "Losses",
    "Motor",
    "Pattern",
    "RackDrive",
    "ScrewDrive",
    "WholeAxis",
    "all_screws",
    "check_axis",
    "cycle_rows",
    "find_motor",
    "find_screw",
    "motor_of",
    "parts_list",
    "plan_step",
    "select_axis",
    "summary",
]
