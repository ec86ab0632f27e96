"""When a MODIS temperature was measured."""

from __future__ import annotations

import datetime as dt

import numpy as np

from ....common.crs import WGS84, transform_points
from ....common.feedback import Feedback
from ....raster.dating import Acquisition
from ....raster.engine import scan
from ....raster.grid import Grid
from ....raster.tile import Layer, Tile
from .granules import Granule

_USUAL_HOUR = {"MOD": 10.5, "MYD": 13.5}  # local solar time


def overpass(granule: Granule, view_time: Layer | None, grid: Grid, feedback: Feedback) -> Acquisition:
    """Return the mean view time in UTC. view_time: local solar hours."""
    count, hours, x, y = _sums(view_time, grid, feedback) if view_time else np.zeros(4)
    if count:
        hour, longitude = hours / count, float(transform_points(x / count, y / count, grid.crs, WGS84)[0])
    else:
        hour, longitude = _USUAL_HOUR.get(granule.product[:3], 12.0), grid.centre()[0]
        feedback.info(f"{granule.name} has no view times, so the usual overpass at {hour} h solar time is assumed.")
    if not np.isfinite(longitude):  # the middle of an outermost tile lies off the globe
        longitude = 180.0 if grid.west > 0 else -180.0
    # A granule holds one UTC day, so near the date line its overpass is of the next or the previous local day.
    seconds = round((hour - longitude / 15) % 24 * 3600)
    return Acquisition.at(dt.datetime.combine(granule.middle, dt.time()) + dt.timedelta(seconds=seconds), longitude)


def _sums(view_time: Layer, grid: Grid, feedback: Feedback) -> np.ndarray:
    """Return the number of pixels with a view time, and the sums of their times and coordinates."""

    def measure(tile: Tile) -> np.ndarray:
        hours = tile[view_time]
        rows, columns = np.nonzero(~np.isnan(hours))
        x, y = tile.grid.coordinates(columns, rows)
        return np.array([rows.size, np.nansum(hours, dtype=np.float64), x.sum(), y.sum()])

    return np.sum(list(scan(grid, measure, feedback.part(0, 0))), axis=0)
