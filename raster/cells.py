"""The pixels of one grid gathered into the cells of another.

GDAL's average takes an upright box for each cell. A MODIS cell is a slanted parallelogram in any local projection,
so here each pixel goes to the cell that its centre really lies in.
"""

from __future__ import annotations

import math
from collections.abc import Iterator

import numpy as np

from ..common.crs import transform_bounds, transform_points
from .engine import tile_size
from .grid import Grid
from .tile import Layer, Tile

_SAMPLES_ACROSS_A_CELL = 4  # pixels that are larger than this allows are divided
_NODE_STEP = 16  # samples between the points that are converted exactly
_PIXELS_ACROSS_A_TILE = 2048


def cell_tile_size(cells: Grid, pixels: Grid, bands: int) -> int:
    """Return a side for tiles of `cells` that makes each a moderate piece of work."""
    return max(1, min(tile_size(6 * bands), int(_PIXELS_ACROSS_A_TILE / cells.pixel_ratio(pixels))))


def cell_means(stack: Layer, grid: Grid, bands: int, min_valid: float) -> Layer:
    """Return the mean in each cell of a stack on `grid`; nodata unless `min_valid` of the cell has values."""

    def means(tile: Tile) -> np.ndarray:
        if tile.root.offset_in(grid) is not None:
            return tile[stack]
        size = tile.grid.size
        totals, valid, whole = np.zeros((bands, size)), np.zeros((bands, size)), np.zeros(size)
        for part, pixels, cells in _members(tile, grid, tile_size(2 * bands)):
            # Neighbours in a row mostly share a cell, so whole runs are summed first.
            starts = np.flatnonzero(np.diff(cells, prepend=-1))
            first, span, lengths = cells.min(), np.ptp(cells) + 1, np.diff(starts, append=len(cells))
            runs, reach = cells[starts] - first, slice(first, first + span)
            counts = np.bincount(runs, lengths, span)
            whole[reach] += counts
            for band, plane in enumerate(part[stack] if grid.overlap(part.grid.bounds) else ()):
                values = plane.ravel().take(pixels)
                missing = np.flatnonzero(np.isnan(values))
                values[missing] = 0
                totals[band, reach] += np.bincount(runs, np.add.reduceat(values, starts, dtype=np.float64), span)
                valid[band, reach] += counts - np.bincount(cells[missing] - first, minlength=span)
        result = np.where(valid >= np.maximum(min_valid * whole - 1e-6, 1), totals / valid, np.nan)
        return result.astype(np.float32).reshape(bands, *tile.shape)

    return means


def cell_majority(codes: Layer, grid: Grid) -> Layer:
    """Return the code that most of each cell has, the lowest of equals; nodata if most of it has none."""

    def majority(tile: Tile) -> np.ndarray:
        if tile.root.offset_in(grid) is not None:
            return tile[codes]
        size, tallies = tile.grid.size, []
        for part, pixels, cells in _members(tile, grid, tile_size()):
            values = part[codes].ravel()[pixels]
            found, places = np.unique(np.where(np.isnan(values), np.inf, values), return_inverse=True)
            pairs, counts = np.unique(places * size + cells, return_counts=True)
            tallies.append(np.array([pairs % size, found[pairs // size], counts]))
        result = tile.empty().ravel()
        if tallies:
            cells, values, counts = np.hstack(tallies)
            found, places = np.unique(values, return_inverse=True)
            pairs, pair_of = np.unique(places * size + cells.astype(np.intp), return_inverse=True)
            ranked = pairs[np.lexsort((pairs, -np.bincount(pair_of, counts)))]
            cells, best = np.unique(ranked % size, return_index=True)
            result[cells] = found[ranked[best] // size]
        return np.where(np.isinf(result), np.float32(np.nan), result).reshape(tile.shape)

    return majority


def _members(tile: Tile, grid: Grid, side: int) -> Iterator[tuple[Tile, np.ndarray, np.ndarray]]:
    """Yield tiles of `grid`, each with flat indices of its pixels and of the cells of `tile` that they lie in.

    The tiles run on beyond the edges of `grid`, so that every cell gets all of its ground.
    """
    bounds = transform_bounds(tile.grid.bounds, tile.grid.crs, grid.crs)
    if bounds is None or grid.overlap(bounds) is None:
        return
    window = grid.around(bounds)
    left, top = window.offset_in(grid) or (0, 0)
    parts = math.ceil(_SAMPLES_ACROSS_A_CELL / tile.root.pixel_ratio(grid) - 1e-6)
    side = max(side // parts, 1)
    right, bottom = left + window.columns + 1, top + window.rows + 1
    for row in range((top - 1) // side * side, bottom, side):
        for column in range((left - 1) // side * side, right, side):
            tile.handles.check_stopped()
            first_column, first_row = max(column, left - 1), max(row, top - 1)
            columns, rows = min(column + side, right) - first_column, min(row + side, bottom) - first_row
            part = Tile(grid, first_column, first_row, columns, rows, tile.handles)
            pixels, cells = _locate(part, tile, parts)
            if cells.size:
                yield part, pixels, cells


def _locate(part: Tile, tile: Tile, parts: int) -> tuple[np.ndarray, np.ndarray]:
    """Return the pixel of `part` and the cell of `tile` for each sample that lies in both."""
    source, target = part.root, tile.root
    node_columns, left, across = _nodes(part.column * parts, part.shape[1] * parts)
    node_rows, above, down = _nodes(part.row * parts, part.shape[0] * parts)
    nodes = np.meshgrid((node_columns + 0.5) / parts - 0.5, (node_rows + 0.5) / parts - 0.5)
    x, y = transform_points(*source.coordinates(*nodes), source.crs, target.crs)
    at_nodes = (x - target.west) / target.pixel_width, (target.north - y) / target.pixel_height
    limits = (tile.column, tile.shape[1]), (tile.row, tile.shape[0])
    inside, positions = True, []
    for values, (first, count) in zip(at_nodes, limits):
        if not ((values >= first - 1).any() and (values <= first + count + 1).any()):
            return np.empty(0, np.intp), np.empty(0, np.intp)
        lines = values[:, left] + np.diff(values)[:, left] * across
        positions.append(np.floor(lines[above] + np.diff(lines, axis=0)[above] * down[:, None]) - first)
        inside = inside & (positions[-1] >= 0) & (positions[-1] < count)
    samples = np.flatnonzero(inside)
    cells = (positions[1] * tile.shape[1] + positions[0]).ravel()[samples].astype(np.intp)
    if parts == 1:
        return samples, cells
    rows, columns = np.divmod(samples, part.shape[1] * parts)
    return rows // parts * part.shape[1] + columns // parts, cells


def _nodes(first: int, count: int) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
    """Return the nodes around some samples, each sample's preceding node, and its share of the way to the next."""
    node, remainder = np.divmod(first + np.arange(count), _NODE_STEP)
    return np.arange(node[0], node[-1] + 2) * _NODE_STEP, node - node[0], remainder / _NODE_STEP
