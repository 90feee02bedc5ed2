"""DYNACT linear modules: checks, motor, selection, stacks, gantries and line shafts."""

from xlsizer.mechanics.motor import Gearbox
from xlsizer.sizing.dynact.application import Application
from xlsizer.sizing.dynact.axis import Axis
from xlsizer.sizing.dynact.check import AxisResult, check_axis
from xlsizer.sizing.dynact.estimates import position_error_mm
from xlsizer.sizing.dynact.full import full_method, input_torque_nm
from xlsizer.sizing.dynact.line_shaft import ShaftDuty, size_line_shaft
from xlsizer.sizing.dynact.motor import size_unit_motor
from xlsizer.sizing.dynact.options import configure
from xlsizer.sizing.dynact.parts_list import parts_list
from xlsizer.sizing.dynact.requirements import Requirements
from xlsizer.sizing.dynact.selection import Search, Selection, select
from xlsizer.sizing.dynact.sheet import sheet_drive, sheet_moments
from xlsizer.sizing.dynact.stack import StageResult, check_stack
from xlsizer.sizing.dynact.stack_selection import OpenStage, StackSelection, select_stack
from xlsizer.sizing.dynact.stage import Gantry, Stage
from xlsizer.sizing.motor_ratings import Motor

__all__ = [
    "Application",
    "Axis",
    "AxisResult",
    "Gantry",
    "Gearbox",
    "Motor",
    "OpenStage",
    "Requirements",
    "Search",
    "Selection",
    "ShaftDuty",
    "StackSelection",
    "Stage",
    "StageResult",
    "check_axis",
    "check_stack",
    "configure",
    "full_method",
    "input_torque_nm",
    "parts_list",
    "position_error_mm",
    "select",
    "select_stack",
    "sheet_drive",
    "sheet_moments",
    "size_line_shaft",
    "size_unit_motor",
]
