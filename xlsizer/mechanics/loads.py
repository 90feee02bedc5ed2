"""The one load model: a rigid table on equal blocks.

x runs along the travel, y across the rails, z from rail to table; the origin is the centre of the
blocks. Radial load presses a block onto its rail; lateral load acts on the block along +y.
"""

from dataclasses import dataclass
from functools import cached_property
from math import cos, fsum, radians, sin
from typing import NamedTuple

import numpy as np
from numpy.typing import ArrayLike

from xlsizer.errors import OutOfRange, WrongType
from xlsizer.mechanics.constants import FloatArray
from xlsizer.mechanics.validate import finite, non_negative, positive, whole
from xlsizer.words import msg

MAX_RAILS = 20
MAX_BLOCKS_PER_RAIL = 20
MOMENT_NAMES = ("roll", "pitch", "yaw")

# Terms that cancel leave rounding noise, which must not count as a load.
_NOISE = 1e-12


@dataclass(frozen=True)
class Pattern:
    """Where the blocks and the drive are. Spacings are between neighbours."""

    block_spacing_mm: float
    rail_spacing_mm: float
    rails: int = 2
    blocks_per_rail: int = 2
    drive_y_mm: float = 0.0
    drive_z_mm: float = 0.0

    def __post_init__(self) -> None:
        whole("rails", self.rails, 1, MAX_RAILS)
        whole("blocks_per_rail", self.blocks_per_rail, 1, MAX_BLOCKS_PER_RAIL)
        for name, spacing, count in (
            ("block_spacing_mm", self.block_spacing_mm, self.blocks_per_rail),
            ("rail_spacing_mm", self.rail_spacing_mm, self.rails),
        ):
            if count > 1:
                positive(name, spacing)
            else:
                non_negative(name, spacing)
        finite("drive_y_mm", self.drive_y_mm)
        finite("drive_z_mm", self.drive_z_mm)

    @property
    def blocks(self) -> int:
        return self.rails * self.blocks_per_rail

    @cached_property
    def positions_mm(self) -> tuple[FloatArray, FloatArray]:
        """x and y of each block: along the rail at -y towards +x, then back along the next."""
        along = np.arange(self.blocks_per_rail, dtype=float) - (self.blocks_per_rail - 1) / 2
        across = np.arange(self.rails, dtype=float) - (self.rails - 1) / 2
        x = np.concatenate([along[:: (-1) ** rail] for rail in range(int(self.rails))])
        y = np.repeat(across, int(self.blocks_per_rail))
        return x * self.block_spacing_mm, y * self.rail_spacing_mm


class Reactions(NamedTuple):
    """What the blocks and the drive carry."""

    radial_n: FloatArray
    lateral_n: FloatArray
    moments_nm: FloatArray
    """Roll, pitch and yaw on each block: what the pattern cannot turn into forces."""
    axial_n: float


def force_table(forces: ArrayLike) -> FloatArray:
    """Rows of Fx, Fy, Fz (N), x, y, z (mm) and optionally Mx, My, Mz (N·m), as nine columns."""
    try:
        table = np.atleast_2d(np.asarray(forces, dtype=float))
    except (TypeError, ValueError) as error:
        raise WrongType(msg("forces must be rows of numbers, all of one length.")) from error
    if table.ndim != 2 or not 6 <= table.shape[1] <= 9:
        raise WrongType(
            msg("forces needs the columns Fx, Fy, Fz, x, y, z, then optionally Mx, My, Mz.")
        )
    padded = np.zeros((len(table), 9))
    padded[:, : table.shape[1]] = finite("forces", table)
    return padded


def _net(*terms: FloatArray) -> float:
    values = np.concatenate(terms).tolist()
    total = fsum(values)
    return total if abs(total) > _NOISE * fsum(map(abs, values)) else 0.0


def reactions(forces: ArrayLike, pattern: Pattern) -> Reactions:
    """Share forces among the blocks; the drive takes Fx.

    R = -Fz/n - Mx y / sum(y²) + My x / sum(x²) and S = Fy/n + Mz x / sum(x²), in N.

    >>> reactions([[0, 0, -1000, 60, 0, 50]], Pattern(200, 300)).radial_n.tolist()
    [100.0, 400.0, 400.0, 100.0]
    """
    fx, fy, fz, x, y, z, mx, my, mz = force_table(forces).T
    roll_nmm = _net(y * fz, -z * fy, 1000 * mx)
    pitch_nmm = _net((z - pattern.drive_z_mm) * fx, -x * fz, 1000 * my)
    yaw_nmm = _net(x * fy, (pattern.drive_y_mm - y) * fx, 1000 * mz)

    block_x, block_y = pattern.positions_mm
    radial = np.full(block_x.size, -_net(fz) / pattern.blocks)
    lateral = np.full(block_x.size, _net(fy) / pattern.blocks)
    residual_nmm = np.zeros(3)
    if pattern.rails > 1:
        radial -= roll_nmm * block_y / (block_y @ block_y)
    else:
        residual_nmm[0] = roll_nmm
    if pattern.blocks_per_rail > 1:
        radial += pitch_nmm * block_x / (block_x @ block_x)
        lateral += yaw_nmm * block_x / (block_x @ block_x)
    else:
        residual_nmm[1:] = pitch_nmm, yaw_nmm
    return Reactions(radial + 0.0, lateral + 0.0, residual_nmm / 1000 / pattern.blocks, _net(fx))


def equivalent_load(
    radial_n: float | FloatArray,
    lateral_n: float | FloatArray,
    smaller_share: float | FloatArray = 1.0,
) -> FloatArray:
    """The larger of |radial| and |lateral|, plus a share of the smaller (1: their sum), in N."""
    radial, lateral = np.abs(radial_n), np.abs(lateral_n)
    return np.asarray(np.maximum(radial, lateral) + smaller_share * np.minimum(radial, lateral))


def gravity_direction(roll_deg: float = 0.0, pitch_deg: float = 0.0) -> FloatArray:
    """The unit vector of gravity in the axis' frame.

    Pitch lifts the +x end of the rails; roll then turns the table about x and lifts its +y side.

    >>> gravity_direction(pitch_deg=90).tolist()
    [-1.0, 0.0, 0.0]
    """
    roll, pitch = radians(finite("roll_deg", roll_deg)), radians(finite("pitch_deg", pitch_deg))
    down = -np.array([sin(pitch), cos(pitch) * sin(roll), cos(pitch) * cos(roll)])
    return np.where(np.abs(down) < _NOISE, 0.0, down)


def deflection_um(
    forces: ArrayLike,
    pattern: Pattern,
    point_mm: tuple[float, float, float],
    radial_stiffness_n_um: float,
    lateral_stiffness_n_um: float,
) -> FloatArray:
    """How far a point of the table moves along x, y and z, in µm, on linear springs.

    The table turns about the drive, which is taken as rigid. Stiffnesses are those of one block.

    >>> deflection_um([[0, 0, -4000, 0, 0, 0]], Pattern(200, 300), (0, 0, 0), 500, 250).tolist()
    [0.0, 0.0, -2.0]
    """
    loads = reactions(forces, pattern)
    if loads.moments_nm.any():
        raise OutOfRange(
            msg(
                "forces put a moment on the single blocks, whose tilting stiffness is unknown: "
                "deflection needs rails and blocks_per_rail of 2 or more."
            )
        )
    sink = -loads.radial_n / positive("radial_stiffness_n_um", radial_stiffness_n_um)
    shift = loads.lateral_n / positive("lateral_stiffness_n_um", lateral_stiffness_n_um)
    block_x, block_y = pattern.positions_mm

    def slope(movement: FloatArray, along: FloatArray) -> float:
        return float(movement @ along / (along @ along)) if along.any() else 0.0

    roll, pitch, yaw = slope(sink, block_y), -slope(sink, block_x), slope(shift, block_x)
    x, y, z = finite("point_mm", np.asarray(point_mm, dtype=float))
    along_x = pitch * (z - pattern.drive_z_mm) - yaw * (y - pattern.drive_y_mm)
    movement = [along_x, shift.mean() + yaw * x - roll * z, sink.mean() + roll * y - pitch * x]
    return np.asarray(np.array(movement) + 0.0)
