"""Area-weighted statistics of layers for each class of a layer of codes, in one pass."""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from ..common.feedback import Feedback
from .engine import scan
from .grid import Grid
from .polygons import pixel_area
from .tile import Layer, Tile


class Moments(NamedTuple):
    """Each array has one value a layer. Where `area` is 0, the rest mean nothing."""

    area: np.ndarray  # m² with a valid value
    mean: np.ndarray
    squares: np.ndarray  # of the distances from the mean, times area
    minimum: np.ndarray
    maximum: np.ndarray
    class_area: float  # m², with or without values

    def joined(self, other: Moments) -> Moments:
        """Chan's update, which keeps a small spread exact beside a large mean."""
        area, step = self.area + other.area, other.mean - self.mean
        share = other.area / np.where(area > 0, area, 1)
        return Moments(
            area,
            self.mean + step * share,
            self.squares + other.squares + step**2 * self.area * share,
            np.fmin(self.minimum, other.minimum),
            np.fmax(self.maximum, other.maximum),
            self.class_area + other.class_area,
        )


def class_moments(layers: Sequence[Layer], codes: Layer, grid: Grid, feedback: Feedback) -> dict[int, Moments]:
    """Return the statistics of every code that occurs. One layer is held at a time."""
    totals: dict[int, Moments] = {}
    for found in scan(grid, lambda tile: _measure(tile, layers, codes), feedback):
        for code, moments in found.items():
            totals[code] = totals[code].joined(moments) if code in totals else moments
    return totals


def _measure(tile: Tile, layers: Sequence[Layer], codes: Layer) -> dict[int, Moments]:
    flat = tile[codes].ravel()
    order = np.flatnonzero(~np.isnan(flat))
    if order.size == 0:
        return {}
    # The pixels are sorted by class once, so that each layer needs only sums over runs.
    keys = flat[order].astype(np.int32) - np.int32(flat[order].min())
    order = order[np.argsort(keys.astype(np.uint16) if keys.max() < 2**16 else keys, kind="stable")]
    starts = np.flatnonzero(np.diff(flat[order], prepend=np.float32(-np.inf)))
    lengths = np.diff(starts, append=order.size)
    areas = tile[pixel_area].ravel()[order].astype(np.float64)
    results = np.empty((5, len(layers), len(starts)))
    for index, layer in enumerate(layers):
        values = layer(tile.fresh()).ravel()[order]
        valid = ~np.isnan(values)
        weights, known = areas * valid, np.where(valid, values, np.float32(0))
        area = np.add.reduceat(weights, starts)
        mean = np.add.reduceat(weights * known, starts) / np.where(area > 0, area, 1)
        squares = np.add.reduceat(weights * (known - np.repeat(mean, lengths)) ** 2, starts)
        results[:, index] = area, mean, squares, np.fmin.reduceat(values, starts), np.fmax.reduceat(values, starts)
    return {
        int(code): Moments._make([*results[:, :, place].copy(), float(class_area)])
        for place, (code, class_area) in enumerate(zip(flat[order[starts]], np.add.reduceat(areas, starts)))
    }
