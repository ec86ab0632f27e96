"""NOAA's Global Summary of the Day, whose US units a winter's values do not give away."""

from __future__ import annotations

import numpy as np

from ....common.feedback import Feedback
from ...tables.sheet import Sheet
from ..layout import Layout, measures_of

_COLUMNS = {
    "max": ("tmax", "F"), "min": ("tmin", "F"), "temp": ("tmean", "F"), "dewp": ("tdew", "F"),
    "wdsp": ("wind", "knots"), "prcp": ("precip", "in"),
}  # fmt: skip


def layout(sheet: Sheet, feedback: Feedback) -> Layout | None:
    if not sheet.has("temp", "dewp", "wdsp", "max", "min"):
        return None
    found = Layout("NOAA GSOD", measures_of(sheet, _COLUMNS), usual_wind_height=10)
    if "precip" in found.measures:
        found.measures["precip"].clean = _reported_rain
    return found


def _reported_rain(inches: np.ndarray, sheet: Sheet) -> np.ndarray:
    """Flags H and I mark a 0 that stands for no report."""
    flags = sheet.find("prcpattributes")
    return np.where((inches == 99.99) | (flags.among("H", "I") if flags else False), np.nan, inches)
