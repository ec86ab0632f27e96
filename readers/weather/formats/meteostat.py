"""Meteostat exports. Their titles look standard, but wind is in km/h and pressure is at sea level."""

from __future__ import annotations

from ....common.feedback import Feedback
from ...tables.sheet import Sheet
from ..layout import Layout, measures_of

_COLUMNS = {
    "tmax": ("tmax", "C"), "tmin": ("tmin", "C"), "tavg": ("tmean", "C"), "temp": ("tmean", "C"), "dwpt": ("tdew", "C"),
    "rhum": ("rh", "%"), "prcp": ("precip", "mm"), "wspd": ("wind", "km/h"), "tsun": ("sunshine", "min"),
}  # fmt: skip


def layout(sheet: Sheet, feedback: Feedback) -> Layout | None:
    if not sheet.has("wspd") or not sheet.find("wpgt", "tsun", "coco"):
        return None
    return Layout("Meteostat", measures_of(sheet, _COLUMNS), usual_wind_height=10, usual_marks="end")
