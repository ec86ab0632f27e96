"""Corrections for the catch that a Hellmann gauge loses to wind and wetting. Daily totals in mm."""

from __future__ import annotations

import numpy as np

from .arrays import Array

SUMMER_RAIN, WINTER_RAIN, MIXED, SNOW = range(4)
JAWORSKI_FITTED_UP_TO = 41.9

_RICHTER_EXPONENTS = np.array([0.38, 0.46, 0.55, 0.82])
RICHTER_FACTORS = {
    "moderately sheltered": (0.280, 0.240, 0.305, 0.330),
    "open": (0.345, 0.340, 0.535, 0.720),
    "slightly sheltered": (0.310, 0.280, 0.390, 0.510),
    "well sheltered": (0.245, 0.190, 0.185, 0.210),
}


def richter(precipitation: Array, kind: Array, shelter: str = "moderately sheltered") -> Array:
    """Richter 1995. kind: SUMMER_RAIN, WINTER_RAIN, MIXED or SNOW."""
    return precipitation + np.array(RICHTER_FACTORS[shelter])[kind] * precipitation ** _RICHTER_EXPONENTS[kind]


def jaworski(precipitation: Array, is_snow: Array, wetting_loss: float = 0.1) -> Array:
    """A reconstruction of Jaworski 2004, whose printed form was not available. A dry day stays 0."""
    rain = precipitation + 1.135 * (precipitation + 1) ** 0.165 - 1
    corrected = np.where(is_snow, 1.167 * precipitation + 0.29, rain) + wetting_loss
    return np.where(precipitation == 0, 0.0, corrected)
