"""One window of a grid, and the functions that give values on it."""

from __future__ import annotations

from collections import Counter
from collections.abc import Hashable
from typing import Any, Callable, TypeVar

import numpy as np

from .grid import Grid
from .handles import Handles

T = TypeVar("T")


class Tile:
    """A window of `root`. `tile[layer]` gives a layer's values here, computed once however often it is asked for.

    What `tile[...]` returns is shared, so never change it in place.
    """

    def __init__(self, root: Grid, column: int, row: int, columns: int, rows: int, handles: Handles) -> None:
        self.root, self.column, self.row, self.handles = root, column, row, handles
        self.grid = root.window(column, row, columns, rows)
        self.shape = rows, columns
        self.counts: Counter[str] = Counter()
        self._values: dict[Hashable, Any] = {}

    def __getitem__(self, layer: Callable[[Tile], T]) -> T:
        if layer not in self._values:
            self._values[layer] = layer(self)
        return self._values[layer]

    def count(self, what: str, pixels: np.ndarray) -> None:
        """Add the true pixels to a tally that the engine sums over all tiles, such as those a clamp touched."""
        self.counts[what] += int(np.count_nonzero(pixels))

    def padded(self, margin: int) -> Tile:
        """Return this tile with `margin` more pixels on each side, for filters. Its tallies are not summed."""
        if margin == 0:
            return self
        key = ("padded", margin)
        if key not in self._values:
            rows, columns = self.shape
            self._values[key] = Tile(
                self.root, self.column - margin, self.row - margin, columns + 2 * margin, rows + 2 * margin,
                self.handles,
            )  # fmt: skip
        return self._values[key]

    def fresh(self) -> Tile:
        """Return this window with nothing computed yet. Going through a long series so keeps memory flat."""
        return Tile(self.root, self.column, self.row, self.shape[1], self.shape[0], self.handles)

    def empty(self, *bands: int) -> np.ndarray:
        """Return float32 nodata in this tile's shape."""
        return np.full((*bands, *self.shape), np.nan, np.float32)


# A layer gives float32 values with NaN for nodata: rows x columns, or bands x rows x columns.
Layer = Callable[[Tile], np.ndarray]


def trimmed(values: np.ndarray, margin: int) -> np.ndarray:
    """Return the values of a padded tile without the padding."""
    return values[..., margin:-margin, margin:-margin] if margin else values


def constant(value: float) -> Layer:
    return lambda tile: np.broadcast_to(np.float32(value), tile.shape)


def blanked(values: np.ndarray, unusable: np.ndarray) -> np.ndarray:
    """Return a copy of `values` with nodata where `unusable` is true."""
    values = values.copy()
    np.copyto(values, np.float32(np.nan), where=unusable)
    return values
