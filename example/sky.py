"""Simulated clouds and their shadows."""

from __future__ import annotations

import numpy as np

from ..raster.tile import Tile

_COVER = (0.03, 0.0, 0.18, 0.06, 0.35, 0.0, 0.1)  # by scene, in turn
_SHADOW_OFFSET = -9, -5  # rows and columns: to the north-north-west


class Sky:
    def __init__(self, size: int, number: int) -> None:
        chance = np.random.default_rng([7, number])
        typical = min(size / 16, 60)
        count = round(_COVER[number % len(_COVER)] * size**2 / (np.pi * typical**2))
        self._clouds = np.column_stack([chance.uniform(0, size, (count, 2)), chance.uniform(0.5, 1.4, count) * typical])

    def cloud(self, tile: Tile) -> np.ndarray:
        return self._under(tile, 0, 0)

    def shadow(self, tile: Tile) -> np.ndarray:
        return self._under(tile, *_SHADOW_OFFSET) & ~tile[self.cloud]

    def _under(self, tile: Tile, down: int, across: int) -> np.ndarray:
        under = np.zeros(tile.shape, bool)
        rows, columns = np.ogrid[tile.row : tile.row + tile.shape[0], tile.column : tile.column + tile.shape[1]]
        for row, column, radius in self._clouds + (down, across, 0):
            if (
                abs(row - rows.mean()) < len(rows) / 2 + radius
                and abs(column - columns.mean()) < columns.size / 2 + radius
            ):
                under |= (rows - row) ** 2 + (columns - column) ** 2 < radius**2
        return under
