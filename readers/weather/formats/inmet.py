"""INMET (Brazil): the yearly files of automatic stations, and BDMEP's hourly, daily and monthly exports."""

from __future__ import annotations

import re

import numpy as np

from ....common.dates import day_of_year
from ....common.feedback import Feedback
from ....physics.sun import hour_angle, sun_elevation
from ...tables.places import preamble_field
from ...tables.sheet import Sheet
from ..layout import Layout, Measure
from ..series import DAY, Series

# By the start of the title. Some years' files have lost their accented letters.
_TITLES = {
    "precip": (r"precipita\w{0,3}total", "mm"),
    "pressure": (r"press\w?oatmosferica(aonivelda|media)", "hPa"),
    "rs": (r"radia\w{0,3}global", "kJ/m2"),
    "tmean": (r"temperatura(doarbulboseco|media)", "C"),
    "tdew": (r"temperaturadopontodeorvalho", "C"),
    "tmax": (r"temperaturam\w?xima", "C"),
    "tmin": (r"temperaturam\w?nima", "C"),
    "rh": (r"umidaderelativadoar(horaria|media)", "%"),
    "rhmax": (r"umidaderelmax", "%"),
    "rhmin": (r"umidaderel(min|ativadoarminima)", "%"),
    "wind": (r"ventovelocidade(horaria|media)", "m/s"),
    "sunshine": (r"insolacaototal", "h"),
}
_LOW_SUN = 0.1  # radians


def layout(sheet: Sheet, feedback: Feedback) -> Layout | None:
    station = preamble_field(sheet, "codigo", "codigoestacao")
    if not (station and sheet.find("data", "datamedicao")) and not sheet.has("datamedicao"):
        return None
    found = Layout("INMET", {}, station=station, usual_wind_height=10, utc_offset=0, marks="end", date_order="dmy")
    for name, (pattern, unit) in _TITLES.items():
        if column := next((column for column in sheet.columns if re.match(pattern, column.key)), None):
            found.measures[name] = Measure(column, unit)
    found.finish = lambda series: _fill_the_night(series, feedback)
    return found if found.measures else None


def _fill_the_night(series: Series, feedback: Feedback) -> None:
    """INMET leaves radiation blank while it is dark."""
    if series.step >= DAY or "rs" not in series.values or not {"latitude", "longitude"} <= set(series.place):
        return
    middles = series.stamps - series.step // 2
    ordinal = day_of_year(middles)
    angle = hour_angle(middles.astype(np.int64) % DAY / 3600, series.place["longitude"], ordinal)
    is_dark = sun_elevation(series.place["latitude"], ordinal, angle) < _LOW_SUN
    radiation = series.values["rs"]
    series.values["rs"] = np.where(is_dark & np.isnan(radiation), 0, radiation)
    series.assumptions.append("blank radiation is 0 while the sun is below 6°")
    feedback.info("INMET: radiation left blank while the sun is below 6° is read as 0.")
