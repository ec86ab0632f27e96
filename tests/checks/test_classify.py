import numpy as np
import pytest

from evapomap.physics.spectral_angle import nearest_spectrum
from support.files import SHAPE, box, column, read_csv, read_raster, write_layer, write_raster
from support.processing import Refused

CROP, SOIL = np.array([0.04, 0.07, 0.04, 0.40, 0.18, 0.08]), np.array([0.10, 0.14, 0.18, 0.24, 0.32, 0.28])
WATER = np.array([0.06, 0.05, 0.03, 0.01, 0.005, 0.002])


@pytest.fixture
def image(tmp_path):
    """Crop, soil and water in strips, under uneven light, with a cloud in one band and a pixel of fill."""
    strips = np.digitize(np.indices(SHAPE)[1], [20, 45])
    values = np.array([CROP, SOIL, WATER]).T[:, strips] * np.random.default_rng(2).uniform(0.3, 1.5, SHAPE)
    values[2, 30, 5], values[:, 31, 5] = np.nan, 0
    return write_raster(tmp_path / "reflectance.tif", values)


def training(tmp_path, crop="crop", soil="bare soil", *more):
    features = [(box(0, 0, 5, 5), {"class": crop}), (box(25, 20, 5, 6), {"class": soil}), *more]
    return write_layer(tmp_path / "training.gpkg", features)


def test_the_angle_is_the_arccosine_of_the_normalised_dot_product():
    random = np.random.default_rng(3)
    pixels, references = random.random((6, 9, 14)), random.random((6, 5))
    cosines = np.einsum("brc,bk->krc", pixels, references / np.linalg.norm(references, axis=0))
    angles = np.arccos(cosines / np.linalg.norm(pixels, axis=0))
    nearest, angle = nearest_spectrum(pixels.astype(np.float32), references)
    assert np.array_equal(nearest, angles.argmin(axis=0))
    assert angle == pytest.approx(angles.min(axis=0), abs=1e-6)


@pytest.mark.parametrize("tile", [16, 512])
def test_brightness_does_not_count_and_the_unknown_is_unclassified(run, tmp_path, image, monkeypatch, tile):
    monkeypatch.setenv("EVAPOMAP_TILE_SIZE", str(tile))
    paths = {"OUTPUT": tmp_path / "c.tif", "ANGLE": tmp_path / "a.tif", "CLASSES": tmp_path / "c.csv"}
    out = run("classify", REFLECTANCE=image, TRAINING=training(tmp_path), **paths)
    expected = np.array([2.0, 1.0, 0.0])[np.digitize(np.indices(SHAPE)[1], [20, 45])]
    expected[30:32, 5] = np.nan
    np.testing.assert_array_equal(read_raster(out["OUTPUT"]), expected)
    angle = read_raster(out["ANGLE"])
    assert np.nanmax(angle[:, :45]) < 1e-6 and np.array_equal(np.isnan(angle), np.isnan(expected))
    assert angle[:, 45:] == pytest.approx(np.arccos(WATER @ SOIL / np.linalg.norm(WATER) / np.linalg.norm(SOIL)))
    assert out["CLASSIFIED"] == pytest.approx(1 - 8 * 37 / (37 * 53 - 2))
    rows = read_csv(out["CLASSES"])
    assert (list(column(rows, "training_pixels")), list(column(rows, "recovered"))) == ([30, 25], [1, 1])
    assert 'label="bare soil"' in (tmp_path / "c.qml").read_text(encoding="utf-8")


def test_a_wide_limit_classifies_everything(run, tmp_path, image):
    out = run("classify", REFLECTANCE=image, TRAINING=training(tmp_path), MAX_ANGLE=1.5, OUTPUT="TEMPORARY_OUTPUT")
    assert out["CLASSIFIED"] == 1 and np.nanmin(read_raster(out["OUTPUT"])) == 1


@pytest.mark.parametrize(
    ("classes", "expected"),
    [
        (("zboże", "ugór"), {"0": "Unclassified", "1": "ugór", "2": "zboże"}),
        ((12, 24), {"0": "Unclassified", "12": "Class 12", "24": "Class 24"}),
        ((0, 5), {"0": "Class 0", "5": "Class 5", "6": "Unclassified"}),
    ],
)
def test_its_own_names_reach_the_statistics(run, tmp_path, image, classes, expected):
    out = run("classify", REFLECTANCE=image, TRAINING=training(tmp_path, *classes), OUTPUT=tmp_path / "corine.tif")
    table = run("classstatistics", LAYERS=[image], LANDCOVER=out["OUTPUT"], OUTPUT=tmp_path / "t.csv")["OUTPUT"]
    assert {row["class"]: row["name"] for row in read_csv(table)} == expected


def test_a_class_with_two_looks_needs_a_spectrum_for_each_polygon(run, tmp_path, image):
    polygons = training(tmp_path, "wet", "dry", (box(46, 0, 7, 30), {"class": "wet"}))
    assert "wet (" in run("classify", REFLECTANCE=image, TRAINING=polygons, OUTPUT=tmp_path / "a.tif").warnings
    out = run("classify", REFLECTANCE=image, TRAINING=polygons, SPECTRA=1, OUTPUT=tmp_path / "b.tif")
    assert list(read_raster(out["OUTPUT"])[9, [0, 30, 50]]) == [2, 1, 2] and not out.warnings


def test_twin_classes_and_classes_under_cloud_are_named(run, tmp_path, image):
    more = (box(10, 10, 4, 4), {"class": "meadow"}), (box(5, 30, 1, 2), {"class": "hidden"})
    polygons = training(tmp_path, "crop", "soil", *more)
    warnings = run("classify", REFLECTANCE=image, TRAINING=polygons, OUTPUT=tmp_path / "c.tif").warnings
    assert "crop and meadow" in warnings and "no valid pixel for hidden" in warnings


def test_bad_inputs_are_named(run, tmp_path, image):
    polygons = training(tmp_path)
    cases = {
        "has one band": (write_raster(tmp_path / "one.tif", 0.2), polygons),
        "does not overlap": (image, write_layer(tmp_path / "far.gpkg", [(box(900, 0, 5, 5), {"class": 1})])),
        "holds a valid pixel": (write_raster(tmp_path / "cloud.tif", np.full((3, *SHAPE), np.nan)), polygons),
    }
    for message, (reflectance, layer) in cases.items():
        with pytest.raises(Refused, match=message):
            run("classify", REFLECTANCE=reflectance, TRAINING=layer, OUTPUT=tmp_path / "c.tif")
    assert not (tmp_path / "c.tif").exists()
