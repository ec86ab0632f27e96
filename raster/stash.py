"""Keeps the tiles of a calibration pass for the pass that writes the map, which saves decoding a scene twice."""

from __future__ import annotations

import contextlib
import shutil
import tempfile
import threading
from collections import Counter
from collections.abc import Iterator, Sequence
from typing import IO, NamedTuple

import numpy as np

from ..common.table import PathLike
from .grid import Grid
from .tile import Layer, Tile

_LEAST_PIXELS = 1_000_000  # below this, decoding again costs next to nothing
_ROOM_TO_SPARE = 4


class _Kept(NamedTuple):
    offset: int
    shape: tuple[int, ...]
    dtype: np.dtype


class Stash:
    """The tiles go to a nameless scratch file, so memory stays flat and even a killed run leaves nothing.

    It is only ever a short cut: a tile that is not there, or a disk without room, means computing again.
    """

    def __init__(self, file: IO[bytes] | None, grid: Grid) -> None:
        self._file, self._grid, self._lock = file, grid, threading.Lock()
        self._tiles: dict[object, tuple[list[_Kept], Counter[str]]] = {}
        self.is_recording = file is not None

    @staticmethod
    @contextlib.contextmanager
    def opened(folder: PathLike, grid: Grid, layer_count: int, wanted: bool) -> Iterator[Stash]:
        needed = 4 * layer_count * grid.size
        if not wanted or grid.size < _LEAST_PIXELS or shutil.disk_usage(folder).free < _ROOM_TO_SPARE * needed:
            yield Stash(None, grid)
            return
        with tempfile.TemporaryFile(dir=folder, buffering=0) as file:
            yield Stash(file, grid)

    def keeping(self, layers: Sequence[Layer]) -> list[Layer]:
        """Return the layers, computed together and kept. Call it once."""
        file = self._file
        if file is None:
            return list(layers)

        def together(tile: Tile) -> list[np.ndarray] | None:
            key = tile.grid.offset_in(self._grid), tile.shape
            if key in self._tiles:
                kept, counts = self._tiles[key]
                tile.counts.update(counts)
                return [self._read(file, each) for each in kept]
            if not self.is_recording:
                return None
            own = tile.fresh()
            values = [own[layer] for layer in layers]
            tile.counts.update(own.counts)
            try:
                self._tiles[key] = [self._write(file, each) for each in values], own.counts
            except OSError:
                self.is_recording = False
            return values

        def one(index: int) -> Layer:
            return lambda tile: values[index] if (values := tile[together]) else tile[layers[index]]

        return [one(index) for index in range(len(layers))]

    def _write(self, file: IO[bytes], values: np.ndarray) -> _Kept:
        with self._lock:
            offset = file.seek(0, 2)
            if file.write(np.ascontiguousarray(values).data) != values.nbytes:
                raise OSError("the disk is full")
        return _Kept(offset, values.shape, values.dtype)

    def _read(self, file: IO[bytes], kept: _Kept) -> np.ndarray:
        values = np.empty(kept.shape, kept.dtype)
        with self._lock:
            file.seek(kept.offset)
            file.readinto(values.data)  # type: ignore[attr-defined]
        return values
