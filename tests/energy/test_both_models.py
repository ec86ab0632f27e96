"""What SEBAL and SEBS must both do."""

import numpy as np
import pytest

from support.energy import FLUXES, fields, hourly_rows, maps, scene
from support.files import NORTH, WEST, raster_metadata, write_csv, write_raster
from support.processing import Refused

pytestmark = pytest.mark.parametrize("model", ["sebal", "sebs"])


def test_the_balance_closes_and_every_clear_pixel_has_every_map(run, tmp_path, model):
    layers = fields()
    layers["NDVI"][:6, 20:30], layers["LST"][:6, 20:30], layers["ALBEDO"][:6, 20:30] = -0.3, 292, np.nan  # a lake
    layers["LST"][31, 25:28] = 275, 335, 344
    layers["LST"][::5, 22:30] = np.nan
    found = maps(run, model, tmp_path, scene(tmp_path, layers), *FLUXES, "ETA", "ET_HOURLY", "EF")
    for name in ("OUTPUT", *FLUXES, "ETA", "ET_HOURLY"):
        assert np.array_equal(np.isnan(found[name]), np.isnan(layers["LST"])), name
    assert np.nanmax(np.abs(found["RN"] - found["G"] - found["H"] - found["LE"])) < 0.01
    assert np.nanmin(found["LE"]) == 0
    assert found["OUTPUT"][1:5, 20:30] == pytest.approx(1.05)
    assert found["ETA"][7] == pytest.approx(found["OUTPUT"][7] * found["ETO"], rel=1e-5)
    assert found["ET_HOURLY"][7] == pytest.approx(found["LE"][7] * 3600 / 2.43e6, rel=0.015)
    assert found["EF"][7] == pytest.approx(found["LE"][7] / (found["RN"] - found["G"])[7], abs=1e-5)
    assert np.nanmean(found["OUTPUT"][:, :8]) > np.nanmean(found["OUTPUT"][:, -8:]) + 0.4
    assert "estimated from the day's weather" in found.warnings


def test_a_hot_roof_with_negative_ndvi_is_no_lake(run, tmp_path, model):
    layers = fields()
    layers["NDVI"][3, 45], layers["LST"][3, 45] = -0.05, 325
    assert maps(run, model, tmp_path, scene(tmp_path, layers))["OUTPUT"][3, 45] < 0.3


@pytest.mark.parametrize("wind", [0, 0.15])
def test_calm_air_gives_finite_fluxes_and_a_warning(run, tmp_path, model, wind):
    found = maps(run, model, tmp_path, scene(tmp_path, wind=wind), *FLUXES)
    assert all(np.abs(found[name]).max() < 1000 for name in FLUXES)
    assert "calm" in found.warnings


def test_tiles_threads_and_extent_change_nothing(run, tmp_path, monkeypatch, model):
    rows, columns = np.mgrid[:30, :40]
    dem = write_raster(tmp_path / "dem.tif", 150 + 9 * np.sin(rows / 2) + columns, WEST - 100, NORTH + 100, 50)
    given = {**scene(tmp_path), "DEM": dem}
    whole = maps(run, model, tmp_path, given)["OUTPUT"]
    part = maps(run, model, tmp_path, given, EXTENT=f"{WEST + 600},{WEST + 900},{NORTH - 390},{NORTH - 90}")["OUTPUT"]
    assert part == pytest.approx(whole[3:13, 20:30], abs=1e-4)
    monkeypatch.setenv("EVAPOMAP_TILE_SIZE", "16")
    monkeypatch.setenv("EVAPOMAP_THREADS", "3")
    assert maps(run, model, tmp_path, given)["OUTPUT"] == pytest.approx(whole, abs=1e-5)


@pytest.mark.parametrize("stated", [True, False])
@pytest.mark.parametrize(
    ("taken", "day", "offset", "longitude", "latitude", "local_hour"),
    [
        ("2020-03-10T03:16:00Z", "2020-03-10", 7, 105.0, 15.0, 10 + 16 / 60),
        ("2020-01-09T23:50:00Z", "2020-01-10", 12, 175.0, -40.0, 11 + 50 / 60),
    ],
)
def test_the_right_hour_of_the_right_local_day(
    run, tmp_path, model, stated, taken, day, offset, longitude, latitude, local_hour
):
    given = scene(tmp_path, taken=taken, place={"west": longitude, "north": latitude, "pixel": 3e-4, "epsg": 4326})
    given["WEATHER"] = write_csv(tmp_path / "hours.csv", hourly_rows(day, offset, longitude, latitude=latitude))
    found = maps(run, model, tmp_path, given, **({"UTC_OFFSET": offset} if stated else {}))
    facts = raster_metadata(tmp_path / f"{model}_output.tif")
    assert float(facts["OVERPASS_TMEAN"]) == pytest.approx(15 + 0.5 * local_hour, abs=0.01)
    assert facts["OVERPASS_WEATHER"] == "measured"
    assert stated or f"UTC+{offset}" in found.log


def test_a_raster_without_a_time(run, tmp_path, model):
    timed = maps(run, model, tmp_path, scene(tmp_path), "RN")
    given = {**scene(tmp_path, taken=None), "DATE": "2020-06-10"}
    assert "10:30 local solar time, 09:06 UTC" in maps(run, model, tmp_path, given).warnings
    assert maps(run, model, tmp_path, given, "RN", TIME="9:30")["RN"] == pytest.approx(timed["RN"])
    for time, message in (("noon", "TIME is 'noon'"), ("25:00", "TIME is"), ("23:00", "horizon")):
        with pytest.raises(Refused, match=message):
            maps(run, model, tmp_path, given, TIME=time)


def test_a_clouded_station_does_not_darken_clear_pixels(run, tmp_path, model):
    rows = [{**row, "rs": row["rs"] / 4} for row in hourly_rows("2020-06-10", 2, 21.0, latitude=53.25)]
    given = {**scene(tmp_path), "WEATHER": write_csv(tmp_path / "hours.csv", rows), "UTC_OFFSET": 2}
    found = maps(run, model, tmp_path, given, "RN")
    assert "clear sky's is taken" in found.warnings
    assert found["RN"].min() > 300


def test_more_et_than_the_sun_allows_is_warned_of(run, tmp_path, model):
    assert "sunlight above" not in maps(run, model, tmp_path, scene(tmp_path)).warnings
    layers = fields()
    layers["NDVI"][0, :3] = -0.2
    assert "sunlight above" in maps(run, model, tmp_path, scene(tmp_path, layers, eto=18)).warnings


def test_forest_from_land_cover_or_heights_gives_off_more_heat(run, tmp_path, model):
    given, forest = scene(tmp_path), np.zeros((37, 53), bool)
    forest[:, 22:26] = True
    plain = maps(run, model, tmp_path, given, "H")["H"]
    corine = write_raster(tmp_path / "clc.tif", np.where(forest, 312, 211))
    own = write_raster(tmp_path / "own.tif", np.where(forest, 10, 40))
    for source in (
        {"LANDCOVER": corine},
        {"LANDCOVER": own, "CLASS_HEIGHTS": [10, 15]},
        {"CANOPY_HEIGHT": write_raster(tmp_path / "height.tif", np.where(forest, 15, np.nan))},
    ):
        heat = maps(run, model, tmp_path, given, "H", **source)["H"]
        assert (heat[forest] > plain[forest] + 20).all()
        assert heat[~forest] == pytest.approx(plain[~forest], abs=0.1)
    with pytest.raises(Refused, match="own.* known height"):
        maps(run, model, tmp_path, given, LANDCOVER=own)
    with pytest.raises(Refused, match="does not hold canopy heights"):
        maps(run, model, tmp_path, given, CANOPY_HEIGHT=write_raster(tmp_path / "dem.tif", 300))


def test_no_reference_et_is_refused(run, tmp_path, model):
    with pytest.raises(Refused, match="reference ET of 0.00 mm"):
        maps(run, model, tmp_path, scene(tmp_path, eto=0))
