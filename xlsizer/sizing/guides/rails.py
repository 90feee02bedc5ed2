"""Rail length and fixing holes: L = (n - 1) F + 2 G."""

import re
from math import ceil, floor
from typing import NamedTuple

from xlsizer.catalog.guides.models import Block, Rail
from xlsizer.errors import OutOfRange
from xlsizer.mechanics.validate import between, non_negative, positive, whole
from xlsizer.sizing.guides.rating import as_block
from xlsizer.words import join, msg

_ROUNDING = 1e-9
_MAX_HOLES = 10_000
ON_REQUEST = msg("A piece this long is made on request.")


class RailCut(NamedTuple):
    """`pieces` is None where the maker gives no longest piece."""

    length_mm: float
    holes: int
    pitch_mm: float
    end_mm: float
    pieces: int | None
    notes: str = ""


def _shortest_end_mm(block: Block) -> float:
    """The maker's least end distance, or the one that leaves the counterbore whole."""
    rail = block.rail
    # A counterbore is a little under twice as wide as its bolt.
    bolt = re.fullmatch(r"M(\d+)", rail.bolt_thread or "")
    counterbore_mm = rail.counterbore_d_mm or (2 * int(bolt[1]) if bolt else 0)
    return rail.min_end_mm or counterbore_mm / 2 or block.figure("rail_end_mm")


def _end_mm(block: Block, end_mm: float | None) -> float:
    if end_mm is None:
        return block.figure("rail_end_mm")
    pitch_mm, shortest = block.figure("rail_pitch_mm"), _shortest_end_mm(block)
    return between("end_mm", end_mm, shortest, min(block.rail.max_end_mm or pitch_mm, pitch_mm))


def longest_piece_mm(rail: Rail, length_mm: float) -> float | None:
    """The standard limit, or the one on request if that makes this length one piece."""
    if rail.max_length_mm and rail.max_length_mm < length_mm <= (rail.max_on_request_mm or 0):
        return rail.max_on_request_mm
    return rail.max_length_mm


def _cut(block: Block, length_mm: float, holes: int) -> RailCut:
    pitch_mm, longest = block.figure("rail_pitch_mm"), longest_piece_mm(block.rail, length_mm)
    pieces = ceil(length_mm / longest - _ROUNDING) if longest else None
    end_mm, advised_mm = (length_mm - (holes - 1) * pitch_mm) / 2, block.rail.max_end_mm
    notes = [ON_REQUEST] if longest != block.rail.max_length_mm else []
    if advised_mm and end_mm > advised_mm + _ROUNDING:
        notes.append(msg("The maker advises ends of at most {end:g} mm.", end=advised_mm))
    return RailCut(length_mm, holes, pitch_mm, end_mm, pieces, join(" ", notes))


def rail_length(part: str | Block, holes: int, end_mm: float | None = None) -> float:
    """Length in mm of a rail with so many holes along it; `end_mm` defaults to the maker's."""
    block = as_block(part)
    between_holes = (whole("holes", holes, 2, _MAX_HOLES) - 1) * block.figure("rail_pitch_mm")
    return between_holes + 2 * _end_mm(block, end_mm)


def rail_holes(part: str | Block, length_mm: float) -> RailCut:
    """The most holes that a rail of this length takes, with equal ends."""
    block = as_block(part)
    pitch_mm, ends_mm = block.figure("rail_pitch_mm"), 2 * _shortest_end_mm(block)
    holes = floor((positive("length_mm", length_mm) - ends_mm) / pitch_mm + _ROUNDING) + 1
    if holes < 2:
        raise OutOfRange(
            msg("length_mm must be {least:g} or more to take two holes.", least=pitch_mm + ends_mm)
        )
    return _cut(block, length_mm, holes)


def rail_for_stroke(
    part: str | Block,
    stroke_mm: float,
    block_spacing_mm: float,
    blocks_per_rail: int = 2,
    overtravel_mm: float = 0.0,
    end_mm: float | None = None,
) -> RailCut:
    """The shortest rail of whole pitches that keeps the blocks on it; overtravel is per end."""
    block = as_block(part)
    block_mm = block.figure("length_mm")
    gaps = whole("blocks_per_rail", blocks_per_rail, 1, _MAX_HOLES) - 1
    if non_negative("block_spacing_mm", block_spacing_mm) < block_mm and gaps:
        raise OutOfRange(
            msg(
                "block_spacing_mm is less than the block's length of {length:g} mm.",
                length=block_mm,
            )
        )
    needed_mm = positive("stroke_mm", stroke_mm) + gaps * block_spacing_mm + block_mm
    needed_mm += 2 * non_negative("overtravel_mm", overtravel_mm)
    pitches = (needed_mm - 2 * _end_mm(block, end_mm)) / block.figure("rail_pitch_mm")
    holes = max(ceil(pitches - _ROUNDING), 1) + 1
    return _cut(block, rail_length(block, holes, end_mm), holes)
