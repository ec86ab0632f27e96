import warnings

import numpy as np
import pytest

from support.energy import TAKEN, maps, scene
from support.files import NORTH, SHAPE, WEST, raster_metadata, write_raster
from support.processing import Refused


def members(folder, *values):
    return [write_raster(folder / f"model{index}_20200610.tif", each) for index, each in enumerate(values)]


@pytest.mark.parametrize(("statistic", "expected"), [(0, np.nanmean), (1, np.nanmedian)])
def test_statistics_equal_numpys(run, tmp_path, statistic, expected):
    random = np.random.default_rng(5)
    stack = np.where(random.random((4, *SHAPE)) < 0.4, np.nan, random.uniform(0, 1.2, (4, *SHAPE)))
    found = maps(
        run, "ensemble", tmp_path, {"LAYERS": members(tmp_path, *stack)}, "RANGE", "COUNT", STATISTIC=statistic
    )
    count = np.isfinite(stack).sum(axis=0)
    with warnings.catch_warnings():
        warnings.simplefilter("ignore")
        width = np.where(count > 1, np.nanmax(stack, axis=0) - np.nanmin(stack, axis=0), np.nan)
        assert found["OUTPUT"] == pytest.approx(expected(stack, axis=0), abs=1e-6, nan_ok=True)
    assert found["RANGE"] == pytest.approx(width, abs=1e-6, nan_ok=True)
    assert np.array_equal(found["COUNT"], count)
    facts = raster_metadata(tmp_path / "ensemble_output.tif")
    assert (facts["QUANTITY"], facts["ACQUISITION_TIME"]) == ("etfr", "2020-06-10")


def test_other_grids_undeclared_fill_and_fewest_members(run, tmp_path):
    first = np.full(SHAPE, 3.0)
    first[0] = -32768
    layers = [
        *members(tmp_path, first),
        write_raster(tmp_path / "coarse.tif", np.full((9, 9), 5), WEST - 500, NORTH + 500, 500),
    ]
    found = maps(run, "ensemble", tmp_path, {"LAYERS": layers}, MIN_MEMBERS=2)
    assert np.isnan(found["OUTPUT"][0]).all()
    assert found["OUTPUT"][1:] == pytest.approx(4)
    assert "Daily ETa" in found.warnings


def test_our_own_maps_keep_their_time_and_may_not_be_mixed(run, tmp_path):
    given = scene(tmp_path)
    for model in ("sebal", "sebs"):
        maps(run, model, tmp_path, given, "ETA", "RN")
    found = maps(run, "ensemble", tmp_path, {"LAYERS": [tmp_path / "sebal_eta.tif", tmp_path / "sebs_eta.tif"]})
    facts = raster_metadata(tmp_path / "ensemble_output.tif")
    assert (facts["QUANTITY"], facts["ACQUISITION_TIME"], facts["MEMBERS"]) == ("eta_daily", TAKEN, "SEBAL; SEBS")
    assert not found.warnings
    write_raster(tmp_path / "theirs.tif", 5)
    for other, message in (
        ("sebs_eta", "not of one kind"),
        ("sebs_rn", "Net radiation"),
        ("sebal_output", "two different"),
        ("theirs", "too high for ETfr"),
    ):
        with pytest.raises(Refused, match=message):
            maps(run, "ensemble", tmp_path, {"LAYERS": [tmp_path / "sebal_output.tif", tmp_path / f"{other}.tif"]})


def test_different_dates_give_no_date(run, tmp_path):
    layers = [write_raster(tmp_path / f"etf_2020061{day}.tif", 0.5) for day in (0, 1)]
    assert "different dates" in maps(run, "ensemble", tmp_path, {"LAYERS": layers}).warnings
    assert "ACQUISITION_TIME" not in raster_metadata(tmp_path / "ensemble_output.tif")
