"""The one rule for open water, which every model follows. Surfaces and air in K."""

from __future__ import annotations

from .arrays import Array
from .atmosphere import ZERO_CELSIUS

WATER_FRACTION = 1.05  # its ETfr: FAO-56, for shallow water
_MOST_ABOVE_TMAX = 5.0


def is_cool_enough(surface: Array, tmax: Array) -> Array:
    """Water is never much warmer than the day's air; roofs, rock and salt with a negative NDVI are."""
    return surface < tmax + _MOST_ABOVE_TMAX


def could_be_liquid(surface: Array, tmax: Array) -> Array:
    return (surface > ZERO_CELSIUS) & is_cool_enough(surface, tmax)
