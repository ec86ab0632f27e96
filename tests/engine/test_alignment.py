"""Rasters of any grid, read on any tile."""

import numpy as np
import pytest
from osgeo import gdal, ogr, osr

from evapomap.common.errors import EvapoMapError
from evapomap.common.feedback import Feedback
from evapomap.common.table import Table
from evapomap.physics.interpolation import inverse_distance_weights
from evapomap.raster import handles
from evapomap.raster.engine import evaluate, thinned
from evapomap.raster.grid import Grid
from evapomap.raster.lattice import latitude
from evapomap.raster.polygons import areas, pixel_area
from evapomap.raster.source import NamedRaster, Raster
from support.files import NORTH, SHAPE, WEST, reference, write_raster

GRID = Grid("EPSG:32634", WEST, NORTH, 30, 30, 53, 37)


def longitude_and_latitude(grid):
    x, y = grid.coordinates(*np.meshgrid(np.arange(grid.columns), np.arange(grid.rows)))
    to_degrees = osr.CoordinateTransformation(reference(int(grid.crs[5:])), reference(4326))
    return (
        np.array(to_degrees.TransformPoints(np.column_stack([x.ravel(), y.ravel()]).tolist()))
        .T[:2]
        .reshape(2, *x.shape)
    )


def test_a_plane_in_degrees_is_the_same_plane_in_utm(tmp_path):
    east, north = np.meshgrid(20.9 + 0.01 * (np.arange(30) + 0.5), 53.35 - 0.01 * (np.arange(20) + 0.5))
    path = write_raster(tmp_path / "a.tif", 100 * (east - 21) + 300 * (north - 53), 20.9, 53.35, 0.01, 4326)
    x, y = longitude_and_latitude(GRID)
    assert evaluate(Raster(path), GRID) == pytest.approx(100 * (x - 21) + 300 * (y - 53), abs=0.03)


def test_half_a_pixel_of_shift_is_not_ignored(tmp_path):
    path = write_raster(tmp_path / "a.tif", np.tile(np.arange(53.0), (37, 1)), west=WEST - 15)
    assert evaluate(Raster(path), GRID)[5, :50] == pytest.approx(np.arange(50) + 0.5)


def test_larger_pixels_are_means_that_need_half_their_ground(tmp_path):
    values = np.random.default_rng(0).random((36, 54))
    values[:3, :2] = values[:3, 3] = np.nan
    coarse = evaluate(Raster(write_raster(tmp_path / "a.tif", values)), Grid(GRID.crs, WEST, NORTH, 90, 90, 18, 12))
    expected = np.nanmean(values.reshape(12, 3, 18, 3), axis=(1, 3))
    expected[0, 0] = np.nan
    assert coarse == pytest.approx(expected, abs=1e-6, nan_ok=True)


@pytest.mark.parametrize("seed", range(6))
def test_any_alignment_is_the_same_for_any_tile_size(tmp_path, monkeypatch, seed):
    random = np.random.default_rng(seed)
    values = np.where(random.random((90, 140)) < 0.2, np.nan, random.random((90, 140)))
    place = (
        (20.99, 53.255, random.uniform(1e-4, 1e-3), 4326)
        if seed % 2
        else (WEST - 77, NORTH + 13, random.uniform(7, 60))
    )
    raster = Raster(write_raster(tmp_path / "a.tif", values, *place))
    whole = thinned(raster, GRID, 1, Feedback())
    monkeypatch.setenv("EVAPOMAP_TILE_SIZE", str(random.integers(9, 30)))
    np.testing.assert_array_equal(thinned(raster, GRID, 1, Feedback()), whole)
    assert 0 <= np.nanmin(whole) < np.nanmax(whole) <= 1


def test_scale_offset_and_every_kind_of_nodata(tmp_path):
    path = write_raster(tmp_path / "a.tif", np.array([[0, 100, 200, 7]]), nodata=0, dtype=gdal.GDT_UInt16)
    dataset = gdal.Open(str(path), gdal.GA_Update)
    dataset.GetRasterBand(1).SetScale(0.5)
    dataset.GetRasterBand(1).SetOffset(10)
    del dataset
    values = evaluate(Raster(NamedRaster(str(path), "a", nodata=((5, 9),))), GRID.window(0, 0, 5, 1))
    assert values[0] == pytest.approx([np.nan, 60, 110, np.nan, np.nan], nan_ok=True)


def test_smooth_fields_match_the_exact_ones():
    assert evaluate(latitude, GRID) == pytest.approx(longitude_and_latitude(GRID)[1], abs=1e-5)


def test_ground_areas():
    # Between the equator and 1 N a square degree of the WGS 84 ellipsoid has 12,308.46 km².
    assert evaluate(pixel_area, Grid("EPSG:4326", 10, 1, 0.05, 0.05, 20, 20)).sum() / 1e6 == pytest.approx(
        12308.46, rel=1e-5
    )
    square = ogr.CreateGeometryFromWkt("POLYGON((10 0,11 0,11 1,10 1,10 0))").ExportToWkb()
    assert areas(Table("square", {}, [bytes(square)], "EPSG:4326"))[0] / 1e6 == pytest.approx(12308.46, rel=1e-5)
    # Web Mercator at 60 N draws everything twice as long.
    assert evaluate(pixel_area, Grid("EPSG:3857", 0, 8_399_738, 10, 10, 1, 1))[0, 0] == pytest.approx(25, rel=0.005)


def test_many_stations_leave_no_seam_and_meet_each_station():
    random = np.random.default_rng(3)
    east, north, values = random.uniform(0, 1, (3, 60))
    along = inverse_distance_weights(np.linspace(0, 1, 20_000), np.full(20_000, 0.5), east, north).apply(values)
    assert np.abs(np.diff(along)).max() < 0.005
    assert inverse_distance_weights(east, north, east, north).apply(values) == pytest.approx(values, abs=1e-6)


def test_few_files_are_open_however_many_are_read(tmp_path):
    rasters = [Raster(write_raster(tmp_path / f"{index}.tif", index)) for index in range(3 * handles.MAX_OPEN_FILES)]

    def total(tile):
        values = sum(raster(tile) for raster in rasters)
        return values, len(tile.handles._datasets)

    values, open_files = evaluate(total, GRID)
    assert (values == np.full(SHAPE, sum(range(len(rasters))))).all()
    assert open_files == handles.MAX_OPEN_FILES


def test_rasters_that_cannot_be_placed_are_refused(tmp_path):
    bare = gdal.GetDriverByName("GTiff").Create(str(tmp_path / "bare.tif"), 5, 3)
    del bare
    with pytest.raises(EvapoMapError, match="bare.tif has no georeferencing"):
        Raster(tmp_path / "bare.tif")
    turned = gdal.Open(str(write_raster(tmp_path / "turned.tif", 1)), gdal.GA_Update)
    turned.SetGeoTransform((0, 30, 5, 0, 5, -30))
    del turned
    with pytest.raises(EvapoMapError, match="turned.tif is rotated"):
        Raster(tmp_path / "turned.tif")


def test_slanted_modis_cells_get_the_mean_of_their_own_ground(tmp_path):
    """Far from the prime meridian a sinusoidal cell leans by 50 degrees. Here every other cell is made 1."""
    sinusoidal = "+proj=sinu +R=6371007.181 +units=m"
    fine = Grid("EPSG:32613", 490_000, 5_352_000, 30, 30, 330, 170)
    east, north = np.radians(longitude_and_latitude(fine))
    x, y = 6371007.181 * east * np.cos(north), 6371007.181 * north
    path = write_raster(tmp_path / "a.tif", (x // 900 + y // 900) % 2, fine.west, fine.north, epsg=32613)
    cells = Grid(sinusoidal, x[85, 165] // 900 * 900 - 900, y[85, 165] // 900 * 900 + 900, 900, 900, 3, 2)
    centres = cells.coordinates(*np.meshgrid(np.arange(3), np.arange(2)))
    assert evaluate(Raster(path), cells) == pytest.approx((centres[0] // 900 + centres[1] // 900) % 2, abs=0.04)
