"""The standardised precipitation index (McKee 1993)."""

from __future__ import annotations

import math
from typing import NamedTuple

import numpy as np

LIMIT = 3.09  # a chance of 1 in 1,000


class Gamma(NamedTuple):
    shape: float
    scale: float  # mm
    zero_share: float


def running_sums(values: np.ndarray, length: int) -> np.ndarray:
    """Return the sum of each value and the `length` - 1 before it; NaN if any is missing."""
    sums = np.full(len(values), np.nan)
    if length <= len(values):
        sums[length - 1 :] = np.lib.stride_tricks.sliding_window_view(values, length).sum(axis=1)
    return sums


def fit_gamma(sums: np.ndarray) -> Gamma:
    """Fit the sums above 0 by Thom's approximation. Shape and scale are NaN if all of them are alike."""
    wet = sums[sums > 0]
    spread = math.log(wet.mean()) - float(np.log(wet).mean())
    shape = (1 + math.sqrt(1 + 4 * spread / 3)) / (4 * spread) if spread > 1e-12 else math.nan
    return Gamma(shape, float(wet.mean()) / shape, float(np.mean(sums == 0)))


def standardised_precipitation(sums: np.ndarray, fit: Gamma) -> np.ndarray:
    """Return SPI: the standard normal value that is as likely not to be exceeded as each sum."""
    from scipy import special

    chance = fit.zero_share + (1 - fit.zero_share) * special.gammainc(fit.shape, sums / fit.scale)
    return np.clip(special.ndtri(chance), -LIMIT, LIMIT)
