"""Pairs of a coarse and a fine grid, and cell means worked out without the code under test."""

import numpy as np
from osgeo import gdal, osr

from support.files import NORTH, WEST, read_raster, write_raster

SINUSOIDAL = "+proj=sinu +R=6371007.181 +units=m +no_defs"
# The CRS and the cell of the coarse grid, and how far it is shifted in cells. The fine one has 30 m in UTM.
COARSE_GRIDS = {
    "nested": ("EPSG:32634", 300, 0),
    "not nested": ("EPSG:32634", 217, 0.37),
    "next zone": ("EPSG:32633", 250, 0.6),
    "geographic": ("EPSG:4326", 0.004, 0.2),
    "sinusoidal": (SINUSOIDAL, 463.3127, 0.45),
}


def crs_of(text):
    crs = osr.SpatialReference()
    crs.SetFromUserInput(text)
    crs.SetAxisMappingStrategy(osr.OAMS_TRADITIONAL_GIS_ORDER)
    return crs


def centres(path, crs):
    dataset = gdal.Open(str(path))
    west, width, _, north, _, height = dataset.GetGeoTransform()
    rows, columns = np.indices((dataset.RasterYSize, dataset.RasterXSize)) + 0.5
    if crs_of(crs).IsSame(crs_of(dataset.GetProjection())):
        return west + width * columns, north + height * rows
    points = np.column_stack([west + width * columns.ravel(), north + height * rows.ravel()])
    moved = osr.CoordinateTransformation(crs_of(dataset.GetProjection()), crs_of(crs)).TransformPoints(points.tolist())
    return np.array(moved)[:, :2].T.reshape(2, *rows.shape)


def empty_coarse(path, fine, kind, **metadata):
    crs, cell, shift = COARSE_GRIDS[kind]
    x, y = centres(fine, crs)
    west, north = (x.min() - shift * cell, y.max() + shift * cell) if shift else (WEST, NORTH)
    shape = int((north - y.min()) // cell) + 1, int((x.max() - west) // cell) + 1
    write_raster(path, np.zeros(shape), west, north, cell, **metadata)
    gdal.Open(str(path), gdal.GA_Update).SetProjection(crs_of(crs).ExportToWkt())
    return path


def fill(path, values):
    dataset = gdal.Open(str(path), gdal.GA_Update)
    dataset.GetRasterBand(1).WriteArray(np.nan_to_num(values, nan=-9999))


def cell_numbers(fine, coarse):
    """Return the flat index of each fine pixel's cell, and the cells in doubt: a centre all but on their edge."""
    dataset = gdal.Open(str(coarse))
    west, width, _, north, _, height = dataset.GetGeoTransform()
    x, y = centres(fine, dataset.GetProjection())
    across, down = (x - west) / width, (y - north) / height

    def number(nudge):
        return (np.floor(down + nudge) * dataset.RasterXSize + np.floor(across + nudge)).astype(int)

    unsure = number(-1e-4) != number(1e-4)
    return number(0), np.union1d(number(-1e-4)[unsure], number(1e-4)[unsure])


def cell_means(values, numbers, coarse):
    shape, valid = read_raster(coarse).shape, ~np.isnan(values)
    with np.errstate(invalid="ignore"):
        total, count = (np.bincount(numbers[valid], each, np.prod(shape)) for each in (values[valid], None))
        return (total / count).reshape(shape)


def assert_means_kept(output, coarse, tolerance):
    numbers, doubtful = cell_numbers(output, coarse)
    errors = cell_means(read_raster(output), numbers, coarse) - read_raster(coarse)
    errors = np.delete(errors.ravel(), doubtful[(doubtful >= 0) & (doubtful < errors.size)])
    assert np.isfinite(errors).sum() > 30
    assert np.nanmax(np.abs(errors)) < tolerance


def patchwork(random, shape, low, high, side=7):
    """Return fields of random values."""
    fields = random.uniform(low, high, (shape[0] // side + 1, shape[1] // side + 1))
    return np.kron(fields, np.ones((side, side)))[: shape[0], : shape[1]]


def with_gaps(random, values, share=0.1):
    return np.where(random.random(values.shape) < share, np.nan, values)


def block_means(values, side):
    rows, columns = values.shape[0] // side, values.shape[1] // side
    return values[: rows * side, : columns * side].reshape(rows, side, columns, side).mean(axis=(1, 3))
