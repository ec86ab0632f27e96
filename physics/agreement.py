"""How well a model agrees with a reference. Everything comes from sums, which add up over tiles and periods."""

from __future__ import annotations

import math
from typing import NamedTuple

import numpy as np

# The power of the unit in each sum: count, reference, model, |difference|, and the four products.
_POWERS = np.array([0, 1, 1, 1, 2, 2, 2, 2])
SUM_COUNT = len(_POWERS)
_FEWEST_FOR_A_LINE = 3
_NO_SPREAD = 1e-11  # variance over mean square, below which only rounding is left


class Agreement(NamedTuple):
    """NaN where a figure is not defined. The line is model = slope * reference + intercept, by least squares."""

    pairs: int
    model_mean: float
    reference_mean: float
    bias: float  # model less reference
    mae: float
    rmse: float
    slope: float
    intercept: float
    r2: float  # Pearson's r, squared


def pair_sums(model: np.ndarray, reference: np.ndarray, groups: np.ndarray, group_count: int) -> np.ndarray:
    """Return groups x sums. No value may be NaN."""
    x, y = reference.astype(np.float64), model.astype(np.float64)
    terms = None, x, y, np.abs(y - x), (y - x) ** 2, x * x, y * y, x * y
    return np.array([np.bincount(groups, term, group_count) for term in terms], float).T


def rescaled(sums: np.ndarray, factor: float) -> np.ndarray:
    """Return the sums that the values would give if each were multiplied by `factor`."""
    return sums * float(factor) ** _POWERS


def agreement(sums: np.ndarray) -> Agreement:
    count = round(float(sums[0]))
    x, y, absolute, squared, xx, yy, xy = (float(total) / count if count else math.nan for total in sums[1:])
    spread_x, spread_y, covariance = xx - x * x, yy - y * y, xy - x * y
    has_line = count >= _FEWEST_FOR_A_LINE and spread_x > _NO_SPREAD * xx
    slope = covariance / spread_x if has_line else math.nan
    r2 = min(slope * covariance / spread_y, 1.0) if has_line and spread_y > _NO_SPREAD * yy else math.nan
    return Agreement(count, y, x, y - x, absolute, math.sqrt(squared), slope, y - slope * x, r2)


def agreement_of(model: np.ndarray, reference: np.ndarray) -> Agreement:
    return agreement(pair_sums(model, reference, np.zeros(len(model), np.intp), 1)[0])
