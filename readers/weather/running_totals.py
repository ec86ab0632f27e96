"""Rain that a logger or a model wrote as a running total, which would be summed many times over."""

from __future__ import annotations

import numpy as np

from ...common.feedback import Feedback
from .series import DAY, Series

_LEAST_WET_STEPS = 20
_RARE = 0.01  # of the wet steps: a counter that is emptied now and then


def undo_running_rain(series: Series, feedback: Feedback) -> None:
    """Rain in steps falls back to 0 after every shower. A running total falls only when it is reset."""
    if "precip" not in series.values or series.step > DAY:
        return
    order = np.argsort(series.stamps, kind="stable")
    seconds, totals = series.stamps[order].astype("datetime64[s]").astype(np.int64), series.values["precip"][order]
    follows = np.diff(seconds, prepend=seconds[0]) == series.step
    previous = np.where(follows, np.roll(totals, 1), np.nan)
    after_rain = (previous > 0) & ~np.isnan(totals)
    falls = totals < previous
    reset_times = np.unique(seconds[falls] % DAY)
    is_daily_reset = series.step < DAY and len(reset_times) == 1
    if after_rain.sum() < _LEAST_WET_STEPS or not (totals > previous)[after_rain].any():
        return
    if falls.sum() > _RARE * after_rain.sum() and not is_daily_reset:
        return
    if series.step == DAY:
        feedback.warn(
            f"{series.source}: precip only ever rises. If it is a running total, give each day's rain instead."
        )
        return
    resets = falls.copy()
    # The first value is a step's own rain only at the start of a day, and if it is no season's total.
    resets[0] = totals[0] == 0 or (seconds[0] % DAY <= series.step and totals[0] <= np.nanmax(totals - previous))
    if is_daily_reset and falls.sum() > 1:
        resets |= seconds % DAY == reset_times[0]
    rain = np.empty(len(totals))
    rain[order] = np.where(resets, totals, totals - previous)
    series.values["precip"] = rain
    series.assumptions.append("precip is taken to be a running total")
    feedback.warn(
        f"{series.source}: precip never falls except at a reset, so it is read as a running total. "
        "If each row is the rain of its own step, set UNITS to precip=mm."
    )
