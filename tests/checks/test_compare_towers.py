import numpy as np
import pytest

from evapomap.common.crs import transform_points
from support.files import NORTH, SHAPE, WEST, column, daily_rows, days, read_csv, write_csv, write_layer, write_raster
from support.processing import Refused

BIAS = "bias_model_minus_reference"
X, Y = WEST + 30 * 25.5, NORTH - 30 * 15.5  # the middle of a pixel
LONGITUDE, LATITUDE = map(float, transform_points(X, Y, "EPSG:32634", "EPSG:4326"))
PLACE = {"LATITUDE": LATITUDE, "LONGITUDE": LONGITUDE}


@pytest.fixture
def compare(run, tmp_path):
    def compared(towers, **parameters):
        source = write_csv(tmp_path / "tower.csv", towers) if isinstance(towers, list) else towers
        out = run("comparetowers", TOWERS=source, OUTPUT=tmp_path / "t.csv", PAIRS=tmp_path / "p.csv", **parameters)
        out.scores = {(row["site"], row["year"], row["scale"]): row for row in read_csv(out["OUTPUT"])}
        out.pairs = read_csv(out["PAIRS"])
        return out

    return compared


@pytest.mark.parametrize("tile", [3, 512])
def test_the_footprint_is_a_circle_on_the_ground(compare, tmp_path, monkeypatch, tile):
    monkeypatch.setenv("EVAPOMAP_TILE_SIZE", str(tile))
    values = np.zeros(SHAPE)
    values[15, 25] = 10
    inputs = {"ETA": [write_raster(tmp_path / "eta_20150610.tif", values)], **PLACE}
    tower = daily_rows("2015-06-09", "2015-06-11", et=0)
    for radius, expected in ((0, 10), (10, 10), (100, 10 * 900 / (np.pi * 100**2))):
        assert compare(tower, RADIUS=radius, **inputs)["BIAS"] == pytest.approx(expected, rel=0.01)


def test_a_clouded_footprint_drops_the_day(compare, tmp_path):
    edges = {"10": 0, "11": 25, "12": 27}
    maps = [
        write_raster(tmp_path / f"eta_201506{day}.tif", np.where(np.indices(SHAPE)[1] < edge, np.nan, 4))
        for day, edge in edges.items()
    ]
    out = compare(daily_rows("2015-06-01", "2015-06-30", et=3), ETA=maps, **PLACE)
    assert (out["COUNT"], out["BIAS"]) == (2, pytest.approx(1))
    assert {scale for _, _, scale in out.scores} == {"daily"}


def test_overpasses_that_fall_on_modis_dates_are_single_days(compare, tmp_path):
    maps = [write_raster(tmp_path / f"eta_201506{day}.tif", 4) for day in (10, 18, 26)]
    out = compare(daily_rows("2015-06-01", "2015-06-30", et=3), ETA=maps, **PLACE)
    assert out["COUNT"] == 3 and "read as single days" in out.warnings


def test_fractions_give_every_day_between_the_scenes(compare, tmp_path):
    (tmp_path / "series").mkdir()
    for day, value in (("2015-05-31", 0.2), ("2015-07-10", 1.0)):
        write_raster(tmp_path / f"series/etfr_{day}.tif", value)
    balance = write_csv(tmp_path / "b.csv", daily_rows("2015-01-01", "2015-12-31", precip=0, eto=5, etd=4))
    tower = daily_rows("2015-01-01", "2015-12-31", et=2)
    out = compare(tower, FOLDER=tmp_path / "series", BALANCE=balance, METHOD=1, INTERPOLATION=1, **PLACE)
    expected = np.linspace(1, 5, 41)
    assert column(out.pairs, "model") == pytest.approx([*expected, expected[1:31].sum()], rel=1e-5)
    assert (out.pairs[-1]["scale"], out.pairs[-1]["reference"]) == ("monthly", "60")


def test_sums_need_every_month_of_their_period(compare, tmp_path):
    maps = [write_raster(tmp_path / "eta_2015-01-01_2015-12-31.tif", 700)]
    year = daily_rows("2015-01-01", "2015-12-31", et=2)
    assert compare(year[:150] + year[154:], ETA=maps, **PLACE)["BIAS"] == pytest.approx(700 - 730)
    with pytest.raises(Refused, match="No day or whole period"):
        compare(year[:181] + year[212:], ETA=maps, **PLACE)  # 92 % of the days, but no July


def test_positions_from_points_or_columns(compare, tmp_path):
    maps = [write_raster(tmp_path / "eta_20150610.tif", np.indices(SHAPE)[1] / 10)]
    tower = [{"site": site, "date": "2015-06-10", "et": 1} for site in ("007", "<east>", "lost")]
    points = [(f"POINT({X + 600} {Y})", {"code": "<EAST>"}), (f"POINT({X} {Y})", {"code": "7"})]
    sites = write_layer(tmp_path / "sites.gpkg", points)
    out = compare(tower, ETA=maps, SITES=sites, ID_FIELD="code", REPORT=tmp_path / "r.html")
    assert {row["site"]: float(row["model"]) for row in out.pairs} == pytest.approx({"007": 2.5, "<east>": 4.5})
    assert "lost has no position" in out.warnings
    page = (tmp_path / "r.html").read_text(encoding="utf-8")
    assert "&lt;east&gt;" in page and "<east>" not in page and "2.50 mm/day" in page
    assert compare([{**tower[0], "lat": LATITUDE, "lon": LONGITUDE}], ETA=maps)["BIAS"] == pytest.approx(1.5)


def test_a_folder_of_years_is_one_site_where_one_is_placed(compare, tmp_path):
    (tmp_path / "years").mkdir()
    for year in (2015, 2016):
        write_csv(tmp_path / f"years/{year}.csv", daily_rows(f"{year}-06-09", f"{year}-06-11", et=year - 2014))
    maps = [write_raster(tmp_path / f"eta_{year}0610.tif", 3) for year in (2015, 2016)]
    assert list(column(compare(tmp_path / "years", ETA=maps, **PLACE).pairs, "reference")) == [1, 2]


def test_tables_by_site_and_year_match_numpy(compare, tmp_path):
    random, dates = np.random.default_rng(8), days("2014-11-01", "2015-02-28")
    measured = random.uniform(0, 5, (2, len(dates)))
    modelled = measured * 0.9 + random.uniform(0, 1, measured.shape)
    measured[0, 3:9] = measured[0, 65:72] = np.nan  # November keeps 80 % of its days, January 77 %

    def rows(values, name):
        return [{"plot": "ab"[site], "date": dates[day], name: et} for (site, day), et in np.ndenumerate(values)]

    out = compare(rows(measured, "lysimeter"), MODEL_TABLE=write_csv(tmp_path / "m.csv", rows(modelled, "eta")[::-1]))
    for key, part in {("all", "all"): np.s_[:], ("a", "2014"): np.s_[0, :61], ("b", "2015"): np.s_[1, 61:]}.items():
        y, x = (each[part][~np.isnan(measured[part])] for each in (modelled, measured))
        expected = (
            len(x),
            np.mean(y - x),
            np.abs(y - x).mean(),
            np.mean((y - x) ** 2) ** 0.5,
            np.corrcoef(x, y)[0, 1] ** 2,
        )
        row = out.scores[(*key, "daily")]
        assert [float(row[name]) for name in ("count", BIAS, "mae", "rmse", "r2")] == pytest.approx(expected)
    months = [row for row in out.pairs if row["scale"] == "monthly" and row["site"] == "a"]
    assert [row["start"][:7] for row in months] == ["2014-11", "2014-12", "2015-02"]
    assert column(months, "model_minus_reference")[0] == pytest.approx(30 * np.nanmean((modelled - measured)[0, :30]))


def test_a_real_tower_against_a_column_of_its_own_table(compare, data):
    path = data / "ground/fort-peck/US-FPe_1999_2004.csv"
    out = compare(path, MODEL_TABLE=path, MODEL_COLUMN="eto")
    difference = column(read_csv(path), "eto") - column(read_csv(path), "tower_et")
    assert (out["COUNT"], out["BIAS"]) == (np.isfinite(difference).sum(), pytest.approx(np.nanmean(difference)))
    assert ("US-FPe", "2003", "monthly") in out.scores


def test_bad_inputs_are_named(compare, tmp_path):
    maps, tower = [write_raster(tmp_path / "eta_20150610.tif", 3)], daily_rows("2015-06-01", "2015-06-30", et=3)
    cases = {
        "Give our ET in one way": {},
        "has no position": {"ETA": maps},
        "Set both": {"ETA": maps, "LATITUDE": 53},
        "lies outside the maps": {"ETA": maps, "LATITUDE": LONGITUDE, "LONGITUDE": LATITUDE},
        "They are of 2016-06-10": {"ETA": [write_raster(tmp_path / "eta_20160610.tif", 3)], **PLACE},
        "compared with itself": {"MODEL_TABLE": tmp_path / "tower.csv"},
        "Choose another CLOSURE": {"ETA": maps, "CLOSURE": 3, **PLACE},
    }
    for message, parameters in cases.items():
        with pytest.raises(Refused, match=message):
            compare(tower, **parameters)
