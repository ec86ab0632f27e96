"""KNMI daily (etmgeg), hourly (uurgeg) and rain-gauge (neerslaggeg) files, from the site or its script service.

RH is rain, not humidity. EV24 is Makkink's evaporation and PG is at sea level, so neither is read.
"""

from __future__ import annotations

import re

import numpy as np

from ....common.feedback import Feedback
from ...ids import id_key
from ...tables.sheet import Sheet
from ..layout import Layout, measures_of

_BOTH = {"sq": ("sunshine", "0.1 h"), "q": ("rs", "J/cm2"), "rh": ("precip", "0.1 mm")}
_DAILY = {
    "tx": ("tmax", "0.1 C"), "tn": ("tmin", "0.1 C"), "tg": ("tmean", "0.1 C"), "fg": ("wind", "0.1 m/s"),
    "ug": ("rh", "%"), "ux": ("rhmax", "%"), "un": ("rhmin", "%"), "rd": ("precip", "0.1 mm"),
}  # fmt: skip
_HOURLY = {"t": ("tmean", "0.1 C"), "td": ("tdew", "0.1 C"), "u": ("rh", "%"), "fh": ("wind", "0.1 m/s")}
_STATION_LINE = re.compile(r"^[# ]*(\d{3}):?\s+(-?\d+\.\d+)\s+(\d+\.\d+)\s+(-?\d+\.\d+)", re.M)


def layout(sheet: Sheet, feedback: Feedback) -> Layout | None:
    if not sheet.has("stn", "yyyymmdd"):
        return None
    hour = sheet.find("hh", "h")
    found = Layout("KNMI", measures_of(sheet, {**_BOTH, **(_HOURLY if hour else _DAILY)}), usual_wind_height=10)
    if hour:
        hour.key = "hh"
        found.step, found.marks, found.utc_offset = 3600, "end", 0
    for name in {"precip", "sunshine"} & set(found.measures):
        found.measures[name].clean = lambda values, sheet: np.where(values == -1, 0, values)
        feedback.info("KNMI: -1, which stands for under 0.05 mm or 0.05 h, is read as 0.")
    if sheet.has("rd"):
        feedback.info("KNMI: a rain gauge's day ends at 08:00 UTC of its date. The dates are kept as published.")
    for number, east, north, height in _STATION_LINE.findall(sheet.preamble_text):
        found.places[id_key(number)] = {"latitude": float(north), "longitude": float(east), "elevation": float(height)}
    return found
