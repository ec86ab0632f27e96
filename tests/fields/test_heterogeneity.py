import numpy as np
import pytest
from fields.coarse_grids import cell_means, cell_numbers, empty_coarse, patchwork, with_gaps
from osgeo import ogr

from support.files import NORTH, WEST, box, column, read_csv, read_raster, write_layer, write_raster
from support.processing import Refused


@pytest.fixture
def halves(tmp_path):
    """3 x 2 km of Kc: 0.4 west of the middle and 1.2 east of it."""
    return write_raster(tmp_path / "kc.tif", np.tile(np.repeat([0.4, 1.2], 150), (200, 1)), north=5_900_000, pixel=10)


def test_mean_and_spread_in_square_cells(run, tmp_path, halves):
    result = run("heterogeneity", KC=halves, OUTPUT=tmp_path / "spread.tif", MEAN=tmp_path / "mean.tif")
    assert read_raster(result["MEAN"]) == pytest.approx(np.array([[0.4, 0.8, 1.2]] * 2))
    assert read_raster(result["OUTPUT"]) == pytest.approx(np.array([[0, 0.4, 0]] * 2), abs=1e-5)
    assert (result["MEAN_SPREAD"], result["WITHIN_SHARE"]) == pytest.approx((0.4 / 3, 1 / 3), abs=1e-5)


def test_spread_in_sinusoidal_cells_with_nodata(run, tmp_path):
    random = np.random.default_rng(4)
    values = with_gaps(random, patchwork(random, (130, 170), 0.2, 1.2))
    kc = write_raster(tmp_path / "kc.tif", values)
    coarse = empty_coarse(tmp_path / "modis.tif", kc, "sinusoidal")
    found = read_raster(run("heterogeneity", KC=kc, COARSE=coarse, OUTPUT=tmp_path / "spread.tif")["OUTPUT"])
    numbers, doubtful = cell_numbers(kc, coarse)
    expected = np.sqrt(
        cell_means((values - cell_means(values, numbers, coarse).ravel()[numbers]) ** 2, numbers, coarse)
    )
    assert np.isfinite(found).sum() > 80
    assert np.nanmax(np.delete(np.abs(found - expected).ravel(), doubtful)) < 1e-5
    assert np.isnan(found[np.isfinite(expected)]).any()  # the cells that the map's edge cuts


def test_around_points(run, tmp_path, halves):
    places = {"middle": 1500, "west": 600, "edge": 0, "away": -2000}
    points = [(f"POINT({WEST + x} {NORTH - 1010})", {"tower": name}) for name, x in places.items()]
    result = run(
        "heterogeneity", KC=halves, POINTS=write_layer(tmp_path / "t.gpkg", points), AT_POINTS=tmp_path / "a.csv"
    )
    rows = read_csv(result["AT_POINTS"])
    assert [row["tower"] for row in rows] == list(places)
    np.testing.assert_allclose(column(rows, "kc_mean"), [0.8, 0.4, 0.4, np.nan], atol=0.002)
    np.testing.assert_allclose(column(rows, "kc_std"), [0.4, 0, 0, np.nan], atol=0.002)
    np.testing.assert_allclose(column(rows, "coverage"), [1, 1, 0.5, 0], atol=0.005)
    assert "1 of 4 points" in result.warnings


def test_share_of_parcels_under_each_size(run, tmp_path, halves):
    parcels = write_layer(tmp_path / "p.gpkg", [(box(20 * i, 0, n, n), {"id": i}) for i, n in enumerate((1, 2, 2, 10))])
    result = run("heterogeneity", KC=halves, PARCELS=parcels, SIZES="1000; 30, 61", BY_SIZE=tmp_path / "sizes.csv")
    rows = read_csv(result["BY_SIZE"])
    assert list(column(rows, "share_of_parcels")) == [0, 0.75, 1]
    assert column(rows, "share_of_area") == pytest.approx([0, 9 / 109, 1])
    with pytest.raises(Refused, match="Give metres"):
        run("heterogeneity", KC=halves, PARCELS=parcels, SIZES="1 km", BY_SIZE=tmp_path / "sizes.csv")


def test_sizes_of_real_brp_parcels(run, data, tmp_path, halves):
    parcels = data / "ground" / "brp" / "brpgewaspercelen_definitief_2023.gpkg"
    source = ogr.Open(str(parcels))
    areas = np.array([feature.GetGeometryRef().GetArea() for feature in source.GetLayer(0)])
    rows = read_csv(run("heterogeneity", KC=halves, PARCELS=parcels, BY_SIZE=tmp_path / "sizes.csv")["BY_SIZE"])
    assert list(column(rows, "parcels_smaller")) == [(areas < size**2).sum() for size in column(rows, "cell_size")]


def test_wrong_requests_are_refused(run, tmp_path, halves):
    with pytest.raises(Refused, match="fewer than two pixels"):
        run("heterogeneity", KC=halves, CELL_SIZE=10, OUTPUT=tmp_path / "out.tif")
    with pytest.raises(Refused, match="No cell of 10000 m"):
        run("heterogeneity", KC=halves, CELL_SIZE=10_000, OUTPUT=tmp_path / "out.tif")
    with pytest.raises(Refused, match="AT_POINTS needs POINTS"):
        run("heterogeneity", KC=halves, AT_POINTS=tmp_path / "out.csv")
