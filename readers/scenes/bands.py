"""What all sensors' band files need: a quick look at their numbers, and quality flags on the scene's grid."""

from __future__ import annotations

import math

import numpy as np

from ...common.gdal_calls import guarded
from ...raster.grid import Grid
from ...raster.handles import open_dataset
from ...raster.regrid import regridded
from ...raster.source import Raster
from ...raster.tile import Layer, Tile

_GLANCE_SIDE = 300


def glance(band: Raster) -> np.ndarray:
    """Return evenly spread stored numbers, without nodata. Overviews make this cheap where a file has them."""
    rows, columns = (min(side, _GLANCE_SIDE) for side in band.grid.shape)
    dataset = open_dataset(band.path, band.name)
    with guarded(f"{band.name} cannot be read", "The file may be cut short or damaged: download it again."):
        numbers = dataset.GetRasterBand(band.band).ReadAsArray(buf_xsize=columns, buf_ysize=rows).ravel()
    return numbers[~is_nodata(numbers, band)].astype(np.float64)


def is_nodata(numbers: np.ndarray, band: Raster) -> np.ndarray:
    if numbers.dtype.kind != "f":
        return numbers == band.nodata if band.nodata is not None else np.zeros(numbers.shape, bool)
    with np.errstate(over="ignore"):
        return ~np.isfinite(numbers) | (numbers == numbers.dtype.type(math.nan if band.nodata is None else band.nodata))


def repeated_onto(layer: Layer, grid: Grid, target: Grid) -> Layer:
    """Return a layer of `grid` on the lattice of `target`, by nearest neighbour."""
    factor = round(grid.pixel_width / target.pixel_width)
    if grid.offset_in(target) is not None:
        return layer
    split = Grid(
        grid.crs, grid.west, grid.north, grid.pixel_width / max(factor, 1), grid.pixel_height / max(factor, 1),
        grid.columns * factor, grid.rows * factor,
    )  # fmt: skip
    if factor < 2 or split.offset_in(target) is None:
        return regridded(layer, grid, "near")

    def values(tile: Tile) -> np.ndarray:
        column, row = tile.grid.offset_in(split) or (0, 0)
        (left, skip_x), (top, skip_y), (rows, columns) = divmod(column, factor), divmod(row, factor), tile.shape
        coarse = Tile(grid, left, top, -(-(skip_x + columns) // factor), -(-(skip_y + rows) // factor), tile.handles)
        return coarse[layer].repeat(factor, 1).repeat(factor, 0)[skip_y : skip_y + rows, skip_x : skip_x + columns]

    return values


def flags(band: Raster, target: Grid, fill: int) -> Layer:
    """Return a quality band of up to 16 bits as whole numbers on `target`'s lattice, whatever type it is stored in."""

    def stored(tile: Tile) -> np.ndarray:
        numbers = band.stored(tile, math.nan if not band.is_integer else 0)
        values = numbers.astype(np.float32)
        # Some files declare 0 as nodata, although it is the flag of the best pixels.
        values[(is_nodata(numbers, band) & (numbers != 0)) | (numbers < 0)] = fill
        return values

    aligned = repeated_onto(stored, band.grid, target)
    return lambda tile: np.nan_to_num(aligned(tile), nan=fill).astype(np.uint16)
