"""Direct sunlight on slopes (Allen 2007). Slopes are given as rise over run, towards the east and the north."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from . import sun
from .arrays import Array


class Direction(NamedTuple):
    """A unit vector towards the sun. `up` is the sine of its elevation."""

    east: Array
    north: Array
    up: Array


def sun_direction(latitude: Array, day_of_year: int, hour_angle: Array) -> Direction:
    place, tilt = np.radians(latitude), sun.declination(day_of_year)
    return Direction(
        -np.cos(tilt) * np.sin(hour_angle),
        np.cos(place) * np.sin(tilt) - np.sin(place) * np.cos(tilt) * np.cos(hour_angle),
        np.sin(place) * np.sin(tilt) + np.cos(place) * np.cos(tilt) * np.cos(hour_angle),
    )


def incidence(towards: Direction, rise_east: Array, rise_north: Array) -> Array:
    """Return the cosine of the sun's angle to the slope's normal, per unit of map area. Negative in shade."""
    return towards.up - rise_east * towards.east - rise_north * towards.north


def daily_exposure(latitude: float, day_of_year: int, rise_east: Array, rise_north: Array) -> Array:
    """Return a clear day's direct sunlight on a slope over that on level ground, summed by half hours."""
    angles = (np.arange(48) + 0.5) * np.pi / 24 - np.pi
    positions = [towards for angle in angles if (towards := sun_direction(latitude, day_of_year, angle)).up > 0]
    on_slope = sum(np.maximum(incidence(towards, rise_east, rise_north), 0) for towards in positions)
    return on_slope / sum(towards.up for towards in positions)
