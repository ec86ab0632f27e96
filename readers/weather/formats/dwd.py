"""Deutscher Wetterdienst: the daily climate and rain files in the old and the current layout, and the hourly ones.

The place and the height of the wind sensor come from the metadata files in the same zip, read as station lists.
"""

from __future__ import annotations

import re

import numpy as np

from ....common.feedback import Feedback
from ...tables.files import InputFile
from ...tables.numbers import to_number
from ...tables.sheet import Sheet
from ..layout import Layout, measures_of
from ..records import MIXED, RAIN, SNOW, WeatherOptions
from ..station_lists import Listed, station_key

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
_WIND_PAGE = re.compile(r"Beschreibung_\w+_Wind_Detail_")
_DOCUMENTATION = re.compile(r"Protokoll_Fehldaten|Metadaten_(?!Geographie|Geraete_Windgeschw)")


def recognises(file: InputFile) -> bool:
    """Claim the descriptions that come in each zip, so that they are not taken for unreadable data."""
    return bool(_DOCUMENTATION.match(file.stem) or _WIND_PAGE.match(file.stem))


def read(files: list[InputFile], options: WeatherOptions, feedback: Feedback) -> list[Listed]:
    return [entry for file in files if _WIND_PAGE.match(file.stem) for entry in _wind_sensors(file)]


def _wind_sensors(file: InputFile) -> list[Listed]:
    """The old zips have the history of the wind sensor only as a web page."""
    sensors = []
    for row in file.text().split("<tr")[1:]:
        cells = [re.sub("<[^<>]*>", "", cell).strip() for cell in row.partition(">")[2].split("</td>")]
        # The id, name, longitude, latitude, elevation and height above the ground.
        if len(cells) > 6 and 0.5 <= (height := to_number(cells[5])) <= 100:
            sensors.append(Listed([station_key(cells[0])], {}, height))
    return sensors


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
