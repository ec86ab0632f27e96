"""Cloud, snow and water by thresholds, for scenes without a quality band. After Zhu and Woodcock 2012."""

from __future__ import annotations

import numpy as np

from .arrays import Array
from .vegetation import normalised_difference

_WARMEST_CLOUD = 300.15  # K
_WARMEST_SNOW = 283.0


def looks_like_cloud(blue: Array, green: Array, red: Array, nir: Array, swir1: Array, temperature: Array) -> Array:
    """Bright, white, hazy in the blue, cool, and not rock or sand, which are brighter in SWIR than in NIR."""
    visible = (blue + green + red) / 3
    is_white = np.abs(blue - visible) + np.abs(green - visible) + np.abs(red - visible) < 0.7 * visible
    is_hazy = blue - 0.5 * red > 0.08
    is_bright = (blue > 0.15) & (swir1 > 0.05)
    return is_white & is_hazy & is_bright & (nir > 0.75 * swir1) & ~(temperature > _WARMEST_CLOUD)


def looks_like_snow(green: Array, nir: Array, swir1: Array, temperature: Array) -> Array:
    is_bright = (nir > 0.11) & (green > 0.1)
    return is_bright & (normalised_difference(green, swir1) > 0.15) & ~(temperature > _WARMEST_SNOW)


def looks_like_water(green: Array, nir: Array, swir1: Array) -> Array:
    """Dark in both infrared bands, and brighter in the green than in either."""
    return (nir < 0.05) & (swir1 < 0.03) & (green > nir) & (green > swir1)


def grown(mask: np.ndarray, pixels: int) -> np.ndarray:
    """Return a mask widened by `pixels` on every side, without scipy, which some builds of QGIS lack."""
    if pixels == 0 or not mask.any():
        return mask
    result = mask.copy()
    for view in (result, result.T):
        reach = 0
        while reach < pixels:
            shift = min(reach + 1, pixels - reach)
            before = view.copy(order="K")
            view[shift:] |= before[:-shift]
            view[:-shift] |= before[shift:]
            reach += shift
    return result
