"""Growth stages from the rise, plateau and fall of an uneven NDVI series. Days are whole numbers."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

FEWEST_DATES, LEAST_AMPLITUDE = 5, 0.15
# Levels of the NDVI, scaled from 0 at its lowest to 1 at its peak.
_DEVELOPMENT, _PLATEAU, _END = 0.1, 0.9, 0.2
_HIGHEST_FOOT = 0.5  # a side that stays above this level has not been seen to its foot
_DIP_DEPTH, _LONGEST_DIP_DAYS, _MOST_DATES_IN_A_DIP = 0.1, 50, 2
_SEASON_REACH_DAYS, _PEAKS_APART_DAYS = 210, 240


class Stages(NamedTuple):
    """None where the series does not show it."""

    development: int | None
    mid_season: int | None
    late_season: int | None
    end: int | None
    peak: int
    lowest: float
    highest: float
    longest_gap: int  # days without a value, in the rise or the fall
    is_cut_short: bool  # the floor of a slope is the series' first or last value, so the slope may go on

    @property
    def is_whole(self) -> bool:
        return None not in self[:4]


def cloud_dips(days: np.ndarray, ndvi: np.ndarray) -> np.ndarray:
    """Return which values are short drops, which no crop recovers from so soon: cloud or haze that was not masked."""
    dips = np.zeros(len(days), bool)
    for length in range(1, min(_MOST_DATES_IN_A_DIP, len(days) - 2) + 1):
        windows = np.lib.stride_tricks.sliding_window_view(ndvi, length + 2)
        is_deep = windows[:, 1:-1].max(axis=1) < np.minimum(windows[:, 0], windows[:, -1]) - _DIP_DEPTH
        for first in np.flatnonzero(is_deep & (days[length + 1 :] - days[: -length - 1] <= _LONGEST_DIP_DAYS)):
            dips[first + 1 : first + 1 + length] = True
    return dips


def seasons(days: np.ndarray, ndvi: np.ndarray) -> list[Stages]:
    """Return about one season a year, in order. Only the one with the highest peak may lack stages.

    days: increasing. The list is empty with too few dates or too flat a curve.
    """
    found: list[Stages] = []
    peaks: list[int] = []
    for index in map(int, np.argsort(-ndvi, kind="stable")):
        is_crest = ndvi[index] >= ndvi[max(index - 1, 0) : index + 2].max()
        if not is_crest or any(abs(days[index] - peak) < _PEAKS_APART_DAYS for peak in peaks):
            continue
        near = np.abs(days - days[index]) <= _SEASON_REACH_DAYS
        stages = _stages_around(days[near], ndvi[near], int(days[index]))
        if stages and (not found or (stages.is_whole and all(_are_apart(stages, other) for other in found))):
            found.append(stages)
        peaks.append(int(days[index]))
    whole = [stages for stages in found if stages.is_whole]
    return sorted(whole or found, key=lambda stages: stages.peak)


def _stages_around(days: np.ndarray, ndvi: np.ndarray, peak: int) -> Stages | None:
    daily = np.interp(np.arange(days[0], days[-1] + 1), days, ndvi)
    at, lowest = peak - int(days[0]), float(ndvi.min())
    highest = float(daily[at])
    if len(days) < FEWEST_DATES or highest - lowest < LEAST_AMPLITUDE:
        return None
    rise, fall = _side(daily[at::-1], lowest, _DEVELOPMENT), _side(daily[at:], lowest, _END)
    development, middle = (peak - rise[1], peak - rise[0]) if rise else (None, None)
    late, end = (peak + fall[0], peak + fall[1]) if fall else (None, None)
    slopes = [(first, last) for first, last in ((development, middle), (late, end)) if first and last]
    gaps = [int(np.diff(days)[(days[1:] > first) & (days[:-1] < last)].max(initial=0)) for first, last in slopes]
    is_cut_short = (rise and peak - rise[1] < days[1] and rise[2] == ndvi[0]) or (
        fall and peak + fall[1] > days[-2] and fall[2] == ndvi[-1]
    )
    return Stages(development, middle, late, end, peak, lowest, highest, max(gaps, default=0), bool(is_cut_short))


def _side(away: np.ndarray, floor: float, foot_level: float) -> tuple[int, int, float] | None:
    """Return the days from the peak to the plateau's last day and to the foot, and the NDVI that counts as 0.

    away: daily values, from the peak outwards.
    """
    least_level = (away.min() - floor) / (away[0] - floor)
    if least_level >= foot_level:
        # A winter crop stays green before its rise, and stubble may green up again: such a side has its own floor.
        floor = float(away.min())
        if least_level > _HIGHEST_FOOT or away[0] - floor < LEAST_AMPLITUDE:
            return None
    level = (away - floor) / (away[0] - floor)
    return int(np.argmax(level < _PLATEAU)) - 1, int(np.argmax(level < foot_level)), floor


def _are_apart(one: Stages, other: Stages) -> bool:
    first, second = sorted((one, other), key=lambda stages: stages.peak)
    return (first.end or first.peak) < (second.development or second.peak)
