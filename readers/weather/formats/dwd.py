"""Deutscher Wetterdienst: the daily climate and rain files in the old and the current layout, and the hourly ones.

The place and the height of the wind sensor come from the metadata files in the same zip, read as station lists.
"""

from __future__ import annotations

import re

import numpy as np

from ....common.feedback import Feedback
from ...tables.files import InputFile
from ...tables.sheet import Sheet
from ..layout import Layout, measures_of
from ..records import MIXED, RAIN, SNOW, WeatherOptions
from ..series import Series

_DAILY = {
    ("tmax", "C"): ("txk", "lufttemperaturmaximum"),
    ("tmin", "C"): ("tnk", "lufttemperaturminimum"),
    ("tmean", "C"): ("tmk", "lufttemperatur"),
    ("rh", "%"): ("upm", "relfeuchte"),
    ("ea", "hPa"): ("vpm", "dampfdruck"),
    ("pressure", "hPa"): ("pm", "luftdruckstationshoehe"),
    ("wind", "m/s"): ("fm", "windgeschwindigkeit"),
    ("sunshine", "h"): ("sdk", "sonnenscheindauer", "sdstrahl"),
    ("rs", "J/cm2"): ("fgstrahl",),
    ("precip", "mm"): ("rsk", "rs", "niederschlagshoehe"),
    ("precip_type", "code"): ("rskf", "rsf", "niederschlagshoeheind"),
}
_HOURLY = {
    "tttu": ("tmean", "C"), "rftu": ("rh", "%"), "td": ("tdew", "C"), "p0": ("pressure", "hPa"),
    "f": ("wind", "m/s"), "r1": ("precip", "mm"), "sdso": ("sunshine", "min"),
}  # fmt: skip
_DOCUMENTATION = re.compile(r"Protokoll_Fehldaten|Metadaten_(?!Geographie|Geraete_Windgeschw)")


def recognises(file: InputFile) -> bool:
    """Claim the descriptions that come in each zip, so that they are not taken for unreadable data."""
    return bool(_DOCUMENTATION.match(file.stem))


def read(files: list[InputFile], options: WeatherOptions, feedback: Feedback) -> list[Series]:
    return []


def layout(sheet: Sheet, feedback: Feedback) -> Layout | None:
    if not sheet.has("stationsid", "messdatum"):
        return None
    meanings = {key: meaning for meaning, keys in _DAILY.items() for key in keys}
    found = Layout("DWD", measures_of(sheet, {**meanings, **_HOURLY}), usual_wind_height=10, marks="end", utc_offset=0)
    if "precip_type" in found.measures:
        found.measures["precip_type"].clean = _precipitation_type
    return found


def _precipitation_type(form: np.ndarray, sheet: Sheet) -> np.ndarray:
    return np.select([np.isin(form, (1, 6)), form == 7, form == 8], [RAIN, SNOW, MIXED], np.nan)
