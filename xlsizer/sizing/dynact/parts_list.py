"""What to order for a machine: units, mounting kits and line shaft."""

from collections.abc import Iterator
from dataclasses import replace
from typing import NamedTuple

from xlsizer.sizing.dynact.stack import Stack, StageResult
from xlsizer.words import join, msg


class Item(NamedTuple):
    """A ? in the order code is explained in the note."""

    order_code: str
    quantity: int
    description: str
    note: str = ""


def _units(axis: str, result: StageResult) -> Iterator[Item]:
    order, second = result.axis.order_code, result.second
    # Carriage on carriage, the added rail is a kit that goes with the plate (DYNACT, 3.1.2).
    rail_is_kit = order.rail_code and result.mounting and result.mounting.joint == "carriage"
    if rail_is_kit:
        order = replace(order, rail_code=None)
    name = msg("{axis} unit", axis=axis)
    if second and second.shaft:
        through = msg("With a through shaft, for the motor and the line shaft.")
        yield Item(str(order), 1, name, join(" ", (through, order.to_complete)))
        order = replace(order, input_shaft=None, motor_side=None, motor_mount="M0")
        yield Item(str(order), 1, msg("second X unit, with no motor"), order.to_complete)
        note = (
            "" if second.shaft.order.length_mm else msg("Take the length from the maker's drawing.")
        )
        yield Item(str(second.shaft.order), 1, msg("line shaft"), note)
    else:
        yield Item(
            str(order), 2 if result.stage.second_unit == "own motor" else 1, name, order.to_complete
        )
    if second and result.stage.second_unit == "idle":
        idle = second.axis.order_code
        yield Item(str(idle), 1, msg("idle X unit"), idle.to_complete)
    if rail_is_kit:
        code = f"LP{order.unit.code.split('-')[2]}"
        pairs = second and result.stage.second_unit != "idle"
        yield Item(code, 2 if pairs else 1, msg("added rail of {axis}", axis=axis))


def parts_list(stack: Stack) -> list[Item]:
    """From the base up. Motors, gearboxes and the fixing of X to the frame are not in it."""
    items: list[Item] = []
    names = [direction.upper() for direction in stack]
    for name, upper, result in zip(names, [*names[1:], ""], stack.values(), strict=True):
        items += _units(name, result)
        description = msg("mounting of {upper} on {lower}", upper=upper, lower=name)
        held = [kit for kit in (result.mounting, result.second_mounting) if kit]
        for kit in dict.fromkeys(held):
            items.append(Item(kit.plate or "–", held.count(kit), description, kit.note))
    return items
