"""Matrices and straight-line fits through NumPy, where rounding cannot decide the result."""

from collections.abc import Callable
from typing import Any

import numpy as np
from numpy.typing import NDArray

from xlsizer.functions.cells import Grid, Value, as_grid, first_error
from xlsizer.spreadsheet.formulas.syntax import Unsupported
from xlsizer.spreadsheet.rules.scalars import NA, NUM, VALUE, untested
from xlsizer.words import msg

Matrix = NDArray[np.float64]

_WORST_CONDITION = 1e6  # leaves ten digits
_LARGEST_PRODUCT = 1_000_000


def _ill_conditioned() -> Unsupported:
    return Unsupported(msg("The formula's result is decided by rounding errors."))


def _of_numbers(function: Callable[..., Value]) -> Callable[..., Value]:
    def checked(*values: Value) -> Value:
        if error := next(filter(None, map(first_error, values)), None):
            return error
        if any(type(c) is not float for value in values for row in as_grid(value) for c in row):
            return VALUE
        with np.errstate(all="ignore"):  # what overflows becomes #NUM!
            return function(*(np.array(as_grid(value)) for value in values))

    return checked


def _product(left: Matrix, right: Matrix) -> Value:
    if left.shape[1] != right.shape[0]:
        return VALUE
    if len(left) * right.shape[1] > _LARGEST_PRODUCT:
        raise untested()
    terms = (np.outer(column, row) for column, row in zip(left.T, right, strict=True))
    return _grid(sum(terms))  # in Excel's order, so that what cancels there does here


def _is_singular(matrix: Matrix) -> bool:
    """True only where it is so without rounding."""
    if not (matrix.any(axis=0).all() and matrix.any(axis=1).all()):
        return True
    if len(matrix) == 2 and np.linalg.det(matrix) == 0:
        return True
    scaled = matrix / np.abs(matrix).max(axis=0)
    if np.linalg.cond(scaled / np.abs(scaled).max(axis=1, keepdims=True)) > _WORST_CONDITION:
        raise _ill_conditioned()
    return False


def _inverse(matrix: Matrix) -> Value:
    if len(matrix) != matrix.shape[1]:
        return VALUE
    return NUM if _is_singular(matrix) else _grid(np.linalg.inv(matrix))


def _determinant(matrix: Matrix) -> Value:
    if len(matrix) != matrix.shape[1]:
        return VALUE
    return 0.0 if _is_singular(matrix) else float(f"{np.linalg.det(matrix):.15g}")


def _grid(matrix: Any) -> Grid:
    rows: Grid = matrix.tolist()
    return rows


def _matrix(value: Value) -> Matrix:
    if any(type(cell) is not float for row in as_grid(value) for cell in row):
        raise untested()
    return np.array(as_grid(value))


class _Fit:
    """Least squares, with one row of `x` for each observation."""

    def __init__(self, ys: Value, xs: Value, has_constant: bool) -> None:
        y = _matrix(ys)
        self.given = np.arange(1.0, y.size + 1).reshape(y.shape) if xs is None else _matrix(xs)
        self.is_simple, self.is_upright = self.given.shape == y.shape, y.shape[1] == 1
        self.y, self.has_constant = y.ravel(), has_constant
        x = self.observations(self.given)
        if len(x) != y.size or not (self.is_simple or 1 in y.shape):
            raise untested()
        self.x_mean, self.y_mean = x.mean(axis=0) * has_constant, y.mean() * has_constant
        self.x = x - self.x_mean
        self.freedom = len(x) - x.shape[1] - has_constant
        self.scale = np.linalg.norm(self.x, axis=0)
        if self.freedom < 0 or not self.scale.all():
            raise _ill_conditioned()
        if np.linalg.cond(self.x / self.scale) > _WORST_CONDITION:
            raise _ill_conditioned()
        self.solver = np.linalg.pinv(self.x / self.scale) / self.scale[:, None]
        self.slopes = self.solver @ (self.y - self.y_mean)
        self.constant = self.y_mean - self.x_mean @ self.slopes

    def observations(self, x: Matrix) -> Matrix:
        return x.reshape(-1, 1) if self.is_simple else x if self.is_upright else x.T

    def significant(self, values: Matrix, noise: Any) -> Matrix:
        """The values, unless one is a residue that is large enough to be compared."""
        noise = noise * np.abs(self.y).max() * 1e-15
        if np.any((noise > 1e-12) & (noise > np.abs(values) * 1e-9)):
            raise _ill_conditioned()
        return np.where(np.abs(values) < noise, 0.0, values)


def _linest(
    ys: Value, xs: Value = None, constant: bool | None = None, stats: bool = False
) -> Value:
    fit = _Fit(ys, xs, constant is not False)
    weights = np.append(1 / fit.scale[::-1], fit.has_constant)
    first = _grid(fit.significant(np.append(fit.slopes[::-1], fit.constant), weights)[None])
    if not stats:
        return first
    residual = float(np.sum((fit.y - fit.y_mean - fit.x @ fit.slopes) ** 2))
    explained = float(np.sum((fit.x @ fit.slopes) ** 2))
    if not fit.freedom or min(residual, explained) <= 1e-12 * float(fit.y @ fit.y):
        raise _ill_conditioned()
    variance, covariance = residual / fit.freedom, fit.solver @ fit.solver.T
    of_constant = 1 / len(fit.y) + fit.x_mean @ covariance @ fit.x_mean
    errors = np.sqrt(variance * np.append(np.diag(covariance)[::-1], of_constant)).tolist()
    gap = [NA] * (len(errors) - 2)
    return [
        *first,
        errors if fit.has_constant else [*errors[:-1], NA],
        [explained / (explained + residual), variance**0.5, *gap],
        [explained / len(fit.slopes) / variance, float(fit.freedom), *gap],
        [explained, residual, *gap],
    ]


def _trend(ys: Value, xs: Value = None, new: Value = None, constant: bool | None = None) -> Value:
    fit = _Fit(ys, xs, constant is not False)
    given = fit.given if new is None else _matrix(new)
    x = fit.observations(given)
    if x.shape[1] != len(fit.slopes):
        raise untested()
    y = fit.significant(fit.y_mean + (x - fit.x_mean) @ fit.slopes, 1.0)
    return _grid(
        y.reshape(given.shape if fit.is_simple else (-1, 1) if fit.is_upright else (1, -1))
    )


MATRICES: dict[str, Callable[..., Value]] = {
    "LINEST": _linest,
    "MDETERM": _of_numbers(_determinant),
    "MINVERSE": _of_numbers(_inverse),
    "MMULT": _of_numbers(_product),
    "TREND": _trend,
}
