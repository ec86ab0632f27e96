"""Simulated daily weather at three stations and a rain gauge."""

from __future__ import annotations

import datetime as dt
from collections.abc import Sequence

import numpy as np

from ..common.crs import WGS84, transform_points
from ..common.dates import Period, day_of_year
from ..physics import sun
from ..raster.grid import Grid
from ..readers.weather.records import Station, Weather

# It starts in late winter of the year before, so that the soil balance has settled.
RECORD = Period(dt.date(2014, 1, 1), dt.date(2015, 12, 31))
# Name, place as a share of the map from its north-west corner, elevation, and rain relative to the region's.
_SITES = (("West", 0.08, 0.3, 128, 1.05), ("North-east", 0.9, 0.1, 135, 1.0), ("South", 0.5, 0.92, 118, 0.95))
_GAUGE = ("Lake gauge", 0.85, 0.55, 120, 1.02)


def simulated_weather(grid: Grid, clear_days: Sequence[dt.date]) -> Weather:
    chance, days = np.random.default_rng(2015), RECORD.days()
    day, count = day_of_year(days), len(days)
    season = -np.cos(2 * np.pi * (day - 18) / 365)
    anomaly = np.convolve(chance.normal(0, 1.1, count + 6), np.ones(7), "valid")
    is_clear = np.isin(days, np.array(clear_days, "datetime64[D]"))
    is_wet = (chance.random(count) < 0.46) & ~is_clear
    rain = chance.gamma(0.9, 4.6 + 2.6 * season) * is_wet
    sunshine = np.where(is_clear, 0.92, np.where(is_wet, 0.4, 0.8) * chance.random(count) + 0.1 * (season + 1) / 2)
    wind = 1.2 + chance.gamma(2, 0.5, count)
    stations = []
    for site in (*_SITES, _GAUGE):
        name, across, down, elevation, wetness = site
        x, y = grid.coordinates(np.array(across * grid.columns), np.array(down * grid.rows))
        longitude, latitude = (round(float(value), 5) for value in transform_points(x, y, grid.crs, WGS84))
        daily = {"precip": rain * wetness * chance.uniform(0.85, 1.15, count)}
        if site in _SITES:
            mean = 8 + 10.5 * season + anomaly + chance.normal(0, 0.25, count)
            half_range = (2.5 + 3.5 * sunshine) * (1 + 0.3 * season)
            daily.update(
                tmax=mean + half_range,
                tmin=mean - half_range,
                rh=np.clip(88 - 7 * season - 20 * sunshine + chance.normal(0, 2, count), 30, 99),
                wind=wind * chance.uniform(0.9, 1.1, count),
                rs=(0.25 + 0.5 * sunshine) * sun.daily_extraterrestrial_radiation(latitude, day),
            )
        daily = {column: np.round(values, 1) for column, values in daily.items()}
        stations.append(Station(name, days, daily, latitude, longitude, elevation))
    return Weather("weather.csv", stations)
