"""Expected values are from openet-ssebop's tests where noted, and otherwise worked out by hand."""

import numpy as np
import pytest
from pytest import approx

from evapomap.physics import albedo, emissivity, radiometry, screening, vegetation

LANDSAT_5, LANDSAT_8 = (607.76, 1260.56), (774.8853, 1321.0789)


def test_brightness_temperature():
    assert radiometry.brightness_temperature(10.126, *LANDSAT_8) == approx(303.655, abs=1e-3)
    assert np.isnan(radiometry.brightness_temperature(np.array([0.0, -1.0]), *LANDSAT_8)).all()


def test_allen_matches_openet():
    radiance = LANDSAT_5[0] / (np.exp(LANDSAT_5[1] / 300) - 1)
    lst = radiometry.corrected_surface_temperature(radiance, 0.99, *LANDSAT_5, 0.91, 0.866, 1.32)
    assert lst == approx(303.471031, abs=1e-5)


def test_surface_temperature_of_landsat_8():
    assert radiometry.corrected_surface_temperature(10.126, 0.98, *LANDSAT_8, 0.91, 0.866, 1.32) == approx(
        308.370, abs=1e-3
    )
    assert radiometry.emissivity_only_temperature(303.655, 0.98, 10.895e-6) == approx(305.073, abs=1e-3)
    assert np.isnan(radiometry.corrected_surface_temperature(0.9, 0.98, *LANDSAT_8, 0.91, 0.866, 1.32))


def test_a_dark_object_keeps_one_percent_and_clear_air_loses_nothing():
    assert radiometry.haze_corrected(0.06, radiometry.haze(0.06, 0.8), 0.8) == approx(0.01)
    assert radiometry.haze_corrected(0.2, radiometry.haze(0.005, 0.8), 0.8) == approx(0.25)


def test_leaf_area():
    assert vegetation.lai_waters(0.5) == approx(1.245, abs=1e-3)
    assert vegetation.lai_tatra(0.5) == approx(1.080, abs=1e-3)
    assert vegetation.lai_metric(0.5) == approx(1.375)
    assert vegetation.lai_from_ndvi(0.5) == approx(1.5**0.5)


@pytest.mark.parametrize("form", ["lai_waters", "lai_tatra", "lai_metric", "lai_from_ndvi"])
def test_leaf_area_rises_from_0_to_6_and_keeps_nodata(form):
    lai = getattr(vegetation, form)(np.append(np.linspace(-1, 1, 401), np.nan).astype(np.float32))
    assert (lai[0], lai[-2]) == (0, 6) and (np.diff(lai[:-1]) >= 0).all() and np.isnan(lai[-1])


@pytest.mark.parametrize(
    "name, expected", [("TASUMI", 0.1723), ("LIANG", 0.1879), ("BONAFONI", 0.1845), ("SHARMA_AS_PRINTED", 0.1546)]
)
def test_albedo(name, expected):
    assert albedo.broadband([0.04, 0.07, 0.04, 0.40, 0.18, 0.08], getattr(albedo, name)) == approx(expected, abs=5e-5)


def test_emissivity_matches_openet():
    found = emissivity.ndvi_thresholds(np.array([-0.1, 0.1, 0.3, 0.4, 0.6]))
    assert found == approx([0.985, 0.977, 0.986742, 0.987964, 0.99], abs=1e-6)


def test_emissivity_from_leaf_area():
    lai, ndvi = np.array([0, 2, 4, 0]), np.array([0.1, 0.6, 0.8, -0.2])
    assert emissivity.thermal_band_from_lai(lai, ndvi) == approx([0.97, 0.9766, 0.98, 0.99])
    assert emissivity.broadband_from_lai(lai, ndvi) == approx([0.95, 0.97, 0.98, 0.985])


@pytest.mark.parametrize("form", ["van_de_griend", "from_cover", "ndvi_thresholds"])
def test_emissivity_stays_below_1_and_keeps_nodata(form):
    values = getattr(emissivity, form)(np.append(np.linspace(-1, 1, 201), np.nan))
    assert 0.92 < values[:-1].min() < values[:-1].max() < 1 and np.isnan(values[-1])


@pytest.mark.parametrize("pixels", [1, 2, 3, 7, 40])
def test_a_grown_mask_is_all_within_that_many_pixels(pixels):
    mask = np.random.default_rng(pixels).random((23, 31)) < 0.01
    rows, columns = np.indices(mask.shape)
    near = [(abs(rows - row) <= pixels) & (abs(columns - column) <= pixels) for row, column in np.argwhere(mask)]
    assert (screening.grown(mask, pixels) == np.any(near, axis=0)).all()


def test_a_swept_pixel_draws_a_line():
    for east, south in np.random.default_rng(1).integers(-60, 61, (40, 2)):
        mask = np.zeros((131, 141), bool)
        mask[65, 70] = True
        rows, columns = np.nonzero(screening.swept(mask, int(east), int(south)))
        off_line = np.abs((columns - 70) * south - (rows - 65) * east) / np.hypot(east, south)
        assert (65 + south, 70 + east) in zip(rows, columns)
        assert len(rows) > max(abs(east), abs(south)) and off_line.max() < 2


def test_a_morning_sun_casts_shadows_to_the_north_west():
    assert screening.shadow_offset(1000, 45, 135) == approx((-707.1, -707.1), abs=0.1)
