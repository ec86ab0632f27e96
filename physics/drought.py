"""Drought indices from actual and reference ET (Asadollahi 2015)."""

from __future__ import annotations

import numpy as np

from .arrays import Array

WEEKS_A_YEAR = 52
FEWEST_YEARS = 3
LOWEST_STAGE_RATIO = 0.01
# Meyer 1993, for maize in Nebraska: the vegetative, ovule, reproductive and ripening stages.
MAIZE_EXPONENTS = (0.058, -0.179, 1.539, 0.032)
_LEAST_SPREAD = 1e-5  # in water stress; less than this is float32 rounding


def week_of_year(day_of_year: Array) -> Array:
    """Return the week, 1 to 52, counted from 1 January. The last has 8 or 9 days."""
    return np.minimum((day_of_year - 1) // 7 + 1, WEEKS_A_YEAR)


def water_stress(actual_et: Array, reference_et: Array) -> Array:
    """Return the unmet share of reference ET: 0 is no stress, 1 is no ET. Both are sums over the same days."""
    return np.clip(1 - actual_et / _positive(reference_et), 0, 1)


def water_stress_anomaly(stress: np.ndarray) -> np.ndarray:
    """Return the anomaly, from -100 (the driest year) to 100, of one calendar week (Narasimhan & Srinivasan 2005).

    stress: the years are its first axis. NaN where fewer than FEWEST_YEARS have a value.
    """
    lowest, median, highest = _order_statistics(stress)
    wet, dry = (
        100 / np.where(spread < _LEAST_SPREAD, np.inf, spread) for spread in (median - lowest, highest - median)
    )
    departure = median - stress
    return np.maximum(departure * wet, 0) + np.minimum(departure * dry, 0)


def evapotranspiration_deficit_index(previous: Array, anomaly: Array) -> Array:
    """Return a week's ETDI, from -4 (dry) to 4 (wet) (Narasimhan & Srinivasan 2005)."""
    return 0.5 * previous + anomaly / 50


def water_requirement_satisfaction(actual_et: Array, crop_et: Array) -> Array:
    """Return WRSI in %, at most 100, from sums over the growing season."""
    return np.clip(100 * actual_et / _positive(crop_et), 0, 100)


def crop_specific_drought_index(actual_et: np.ndarray, crop_et: np.ndarray, exponents: np.ndarray) -> np.ndarray:
    """Return the relative yield (Meyer 1993). The growth stages are the first axis of each argument."""
    ratios = np.clip(actual_et / _positive(crop_et), LOWEST_STAGE_RATIO, 1)
    return np.exp(np.sum(exponents * np.log(ratios), axis=0))  # a power would turn NaN ** 0 into 1


def precipitation_deficit(reference_et: np.ndarray, precipitation: np.ndarray) -> np.ndarray:
    """Return the running sum of reference ET less precipitation, in mm, never falling below 0."""
    running = np.cumsum(reference_et - precipitation)
    return running - np.minimum(np.minimum.accumulate(running), 0)


def _positive(values: Array) -> Array:
    values = np.array(values, np.result_type(values, np.float32))
    np.copyto(values, np.nan, where=values <= 0)
    return values


def _order_statistics(values: np.ndarray) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
    """Return the minimum, median and maximum over the first axis, without NaN."""
    # Sorting whole planes against each other is several times faster than np.sort for a few dozen years.
    planes: list[np.ndarray] = []
    for plane in values:
        for index, lower in enumerate(planes):
            planes[index], plane = np.fmin(lower, plane), np.maximum(lower, plane)  # NaN moves to the end
        planes.append(plane)
    ordered, count = np.array(planes), np.sum(values == values, axis=0, dtype=np.int16)
    below, above, highest = np.take_along_axis(ordered, np.array([(count - 1) // 2, count // 2, count - 1]), axis=0)
    return ordered[0], np.where(count >= FEWEST_YEARS, (below + above) / 2, np.nan), highest
