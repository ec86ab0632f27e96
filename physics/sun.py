"""Solar geometry and clear-sky radiation (FAO-56, chapter 3). Latitudes and longitudes in degrees."""

from __future__ import annotations

import numpy as np

from .arrays import Array

_SOLAR_CONSTANT = 4.92  # MJ/m²/h


def inverse_squared_distance(day_of_year: Array) -> Array:
    """Return 1/d², with d the Earth-Sun distance in AU (FAO-56 eq. 23)."""
    return 1 + 0.033 * np.cos(2 * np.pi * day_of_year / 365)


def declination(day_of_year: Array) -> Array:
    """In radians (FAO-56 eq. 24)."""
    return 0.409 * np.sin(2 * np.pi * day_of_year / 365 - 1.39)


def sunset_angle(latitude: Array, day_of_year: Array) -> Array:
    """In radians: 0 in the polar night and pi in the polar day (FAO-56 eq. 25)."""
    return np.arccos(np.clip(-np.tan(np.radians(latitude)) * np.tan(declination(day_of_year)), -1, 1))


def day_length(latitude: Array, day_of_year: Array) -> Array:
    """In hours (FAO-56 eq. 34)."""
    return 24 / np.pi * sunset_angle(latitude, day_of_year)


def hour_angle(utc_hours: Array, longitude: Array, day_of_year: Array) -> Array:
    """Return the sun's angle from noon in radians, within -pi..pi (FAO-56 eqs. 31-33)."""
    season = 2 * np.pi * (day_of_year - 81) / 364
    equation_of_time = 0.1645 * np.sin(2 * season) - 0.1255 * np.cos(season) - 0.025 * np.sin(season)
    return np.pi / 12 * (utc_hours + longitude / 15 + equation_of_time) % (2 * np.pi) - np.pi


def sun_elevation(latitude: Array, day_of_year: Array, angle: Array) -> Array:
    """Return the sun's height in radians at an hour angle."""
    north, tilt = np.radians(latitude), declination(day_of_year)
    return np.arcsin(np.sin(north) * np.sin(tilt) + np.cos(north) * np.cos(tilt) * np.cos(angle))


def daily_extraterrestrial_radiation(latitude: Array, day_of_year: Array) -> Array:
    """In MJ/m²/day (FAO-56 eq. 21)."""
    sunset = sunset_angle(latitude, day_of_year)
    return _radiation_between(latitude, day_of_year, -sunset, sunset)


def period_extraterrestrial_radiation(latitude: Array, day_of_year: Array, angle: Array, hours: float = 1) -> Array:
    """In MJ/m², over a period whose middle is at the hour angle `angle` (FAO-56 eq. 28)."""
    sunset, half = sunset_angle(latitude, day_of_year), np.pi * hours / 24
    limit = np.where(sunset < np.pi, sunset, np.inf)  # the midnight sun shines on across the turn of the angle
    return _radiation_between(
        latitude, day_of_year, np.clip(angle - half, -limit, limit), np.clip(angle + half, -limit, limit)
    )


def clear_sky_transmissivity(elevation: Array) -> Array:
    """Return the share of extraterrestrial radiation that reaches an elevation in m (FAO-56 eq. 37)."""
    return 0.75 + 2e-5 * elevation


def _radiation_between(latitude: Array, day_of_year: Array, first: Array, last: Array) -> Array:
    north, tilt = np.radians(latitude), declination(day_of_year)
    path = (last - first) * np.sin(north) * np.sin(tilt) + np.cos(north) * np.cos(tilt) * (np.sin(last) - np.sin(first))
    return 12 / np.pi * _SOLAR_CONSTANT * inverse_squared_distance(day_of_year) * path
