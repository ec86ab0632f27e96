"""Area-weighted means of layers within polygons, in one pass."""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from ..common.feedback import Feedback
from .engine import scan
from .grid import Grid
from .polygons import Polygons, pixel_area
from .tile import Layer, Tile


class Zonal(NamedTuple):
    """Each array is layers x polygons."""

    mean: np.ndarray  # NaN without a valid pixel
    valid_area: np.ndarray  # m²


def zonal_means(layers: Sequence[Layer], grid: Grid, polygons: Polygons, feedback: Feedback) -> Zonal:
    """`polygons` must be in the CRS of `grid`. They may overlap, as nested catchments do."""

    def measure(tile: Tile) -> tuple[list[int], np.ndarray]:
        zones = [(index, window, share * tile[pixel_area][window]) for index, window, share in polygons.shares(tile)]
        sums = np.zeros((2, len(layers), len(zones)))
        for row, layer in enumerate(layers if zones else ()):
            values = layer(tile.fresh())
            for column, (_, window, area) in enumerate(zones):
                valid = ~np.isnan(values[window])
                weights = area[valid].astype(np.float64)
                sums[:, row, column] = np.sum(values[window][valid] * weights), weights.sum()
        return [index for index, _, _ in zones], sums

    totals = np.zeros((2, len(layers), len(polygons)))
    part = grid.overlap(polygons.bounds())
    for indices, sums in scan(part, measure, feedback) if part else ():
        totals[:, :, indices] += sums
    return Zonal(totals[0] / np.where(totals[1] > 0, totals[1], np.nan), totals[1])
