import numpy as np
import pytest
from osgeo import ogr

from evapomap.common.crs import transform_points
from evapomap.common.feedback import Feedback
from evapomap.physics.agreement import agreement_of
from evapomap.raster.cells import cell_majority, cell_means
from evapomap.raster.engine import evaluate, scan
from evapomap.raster.grid import Grid
from evapomap.raster.source import Raster
from support.files import write_raster

SINUSOIDAL = "+proj=sinu +R=6371007.181 +units=m"


def stack_of(raster):
    return lambda tile: tile[raster][None]


@pytest.fixture
def montana(tmp_path):
    """Fields of 300 m at 48 N, 105 W, where a MODIS cell leans by 54 degrees."""
    fields = np.random.default_rng(4).integers(1, 6, (14, 22)).astype(float)
    raster = Raster(write_raster(tmp_path / "a.tif", np.kron(fields, np.ones((10, 10))), north=5_350_000, epsg=32613))
    return fields, raster, Grid(SINUSOIDAL, 0, 0, 463.3127, 463.3127, 1, 1).spanning([raster.grid])


def exact_areas(fields, source, cells, row, column):
    """Return the area of each code in one cell, by intersecting polygons."""
    west, south, east, north = cells.window(column, row, 1, 1).bounds
    x, y = transform_points([west, east, east, west, west], [north, north, south, south, north], cells.crs, source.crs)
    corners = zip((x - source.west) / 300, (source.north - y) / 300)
    cell = ogr.CreateGeometryFromWkt(f"POLYGON(({','.join(f'{a} {b}' for a, b in corners)}))")
    left, right, top, bottom = map(int, cell.GetEnvelope())
    areas = np.zeros(6)
    for (r, c), code in np.ndenumerate(fields):
        if top <= r <= bottom and left <= c <= right:
            square = f"POLYGON(({c} {r},{c + 1} {r},{c + 1} {r + 1},{c} {r + 1},{c} {r}))"
            areas[int(code)] += cell.Intersection(ogr.CreateGeometryFromWkt(square)).GetArea()
    return areas / cell.GetArea()


def test_slanted_cells_get_the_ground_that_they_cover(montana):
    fields, raster, cells = montana
    means = evaluate(cell_means(stack_of(raster), raster.grid, 1, 0.8), cells)[0]
    majority = evaluate(cell_majority(raster, raster.grid), cells)
    assert np.isfinite(means).sum() > 80
    for (row, column), mean in np.ndenumerate(means):
        areas = exact_areas(fields, raster.grid, cells, row, column)
        if abs(areas.sum() - 0.8) > 0.04:
            assert np.isnan(mean) == (areas.sum() < 0.8)
        if np.isfinite(mean):
            # A pixel is a fifteenth of a cell across, and the codes differ by up to 4.
            assert mean == pytest.approx(areas @ np.arange(6) / areas.sum(), abs=4 / 30)
            assert areas[int(majority[row, column])] > areas.max() - 0.05


@pytest.mark.parametrize("size", [463.3127, 40])
def test_cells_do_not_depend_on_the_tiling(montana, monkeypatch, size):
    _, raster, whole = montana
    cells = Grid(SINUSOIDAL, whole.west + 5000, whole.north - 500, size, size, 11, 7)
    layers = cell_means(stack_of(raster), raster.grid, 1, 0.8), cell_majority(raster, raster.grid)
    expected = [evaluate(layer, cells).ravel() for layer in layers]
    monkeypatch.setenv("EVAPOMAP_TILE_SIZE", "23")
    for layer, values in zip(layers, expected):
        assert np.isfinite(values).any()
        np.testing.assert_array_equal([part.item() for part in scan(cells, layer, Feedback(), side=1)], values)


def test_agreement_matches_numpy():
    random = np.random.default_rng(5)
    for count in (3, 10, 500):
        reference = random.uniform(0, 40, count)
        model = 0.8 * reference + random.normal(2, 3, count)
        error = model - reference
        expected = (error.mean(), np.abs(error).mean(), np.sqrt(np.mean(error**2)), *np.polyfit(reference, model, 1))
        assert agreement_of(model, reference)[3:] == pytest.approx(
            (*expected, np.corrcoef(model, reference)[0, 1] ** 2)
        )


def test_no_line_without_spread_or_through_two_points():
    assert np.isnan(agreement_of(np.arange(9.0), np.full(9, 0.1))[6:]).all()
    assert np.isnan(agreement_of(np.arange(2.0), np.arange(2.0))[6:]).all()
