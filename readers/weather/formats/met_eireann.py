"""Met Éireann's daily, hourly and monthly station files. `pe` is FAO Penman-Monteith, and is read as eto."""

from __future__ import annotations

from ....common.feedback import Feedback
from ...tables.places import preamble_field
from ...tables.sheet import Sheet
from ..layout import Layout, measures_of

_COLUMNS = {
    "rain": ("precip", "mm"), "wdsp": ("wind", "knots"), "sun": ("sunshine", "h"), "cbl": ("pressure", "hPa"),
    "grad": ("rs", "J/cm2"), "glorad": ("rs", "J/cm2"), "pe": ("eto", "mm"),
    "temp": ("tmean", "C"), "dewpt": ("tdew", "C"), "vappr": ("ea", "hPa"), "rhum": ("rh", "%"),
}  # fmt: skip
_DAILY = {"maxtp": ("tmax", "C"), "mintp": ("tmin", "C"), "maxt": ("tmax", "C"), "mint": ("tmin", "C")}
# In a monthly file, maxtp and mintp are the extremes of the whole month.
_MONTHLY = {"mnmax": ("tmax", "C"), "mnmin": ("tmin", "C"), "meant": ("tmean", "C")}


def layout(sheet: Sheet, feedback: Feedback) -> Layout | None:
    has_indicators = sheet.has("ind") and sheet.find("rain", "maxtp", "maxt", "wetb")
    if not has_indicators and not sheet.has("maxtp", "mintp"):
        return None
    measures = measures_of(sheet, {**_COLUMNS, **(_DAILY if sheet.has("date") else _MONTHLY)})
    station = preamble_field(sheet, "stationname")
    return Layout("Met Éireann", measures, station=station, usual_wind_height=10, utc_offset=0, marks="end")
