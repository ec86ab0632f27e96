"""What users do to layers in QGIS reaches the steps."""

import numpy as np
import pytest
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsProcessingFeatureSourceDefinition,
    QgsProject,
    QgsRasterLayer,
    QgsRasterRange,
    QgsVectorLayer,
)

from support.files import SHAPE, daily_rows, raster_info, read_csv, read_raster, write_csv, write_raster
from support.processing import Refused


@pytest.fixture
def weather(tmp_path):
    rows = [row for name in "AB" for row in daily_rows("2015-03-01", "2015-03-03", station=name, precip=1, eto=2)]
    yield QgsProject.instance().addMapLayer(QgsVectorLayer(str(write_csv(tmp_path / "w.csv", rows)), "Weather"))
    QgsProject.instance().clear()


@pytest.fixture
def stations(run, tmp_path):
    def of(source):
        return [
            row["station"] for row in read_csv(run("etdbalance", WEATHER=source, OUTPUT=tmp_path / "o.csv")["OUTPUT"])
        ]

    return of


def test_a_filter_a_selection_and_unsaved_edits_count(weather, stations):
    assert stations(weather) == list("AAABBB")
    weather.selectByExpression("station = 'A'")
    assert stations(QgsProcessingFeatureSourceDefinition(weather.id(), True)) == list("AAA")
    weather.setSubsetString("station = 'B'")
    assert stations(weather) == list("BBB")
    weather.setSubsetString("")
    weather.startEditing()
    weather.deleteFeature(6)
    assert stations(weather) == list("AAABB")
    weather.rollBack()


@pytest.mark.parametrize("destination", ["TEMPORARY_OUTPUT", "b.gpkg", "b.xlsx", "b.csv", "b.sqlite"])
def test_the_balance_goes_through_any_table_format(run, tmp_path, destination):
    weather = write_csv(
        tmp_path / "w.csv", daily_rows("2015-03-01", "2015-03-03", precip=9, eto=2, latitude=53.2, longitude=21)
    )
    target = destination if destination.isupper() else tmp_path / destination
    balance = run("etdbalance", WEATHER=weather, OUTPUT=target)["OUTPUT"]
    period = {"START": "2015-03-01", "END": "2015-03-03"}
    fraction = write_raster(tmp_path / "f_20150302.tif", 0.5)
    assert run("seasonaleta", ETFR=[fraction], BALANCE=balance, OUTPUT="TEMPORARY_OUTPUT", **period)["MEAN"] == 3


def test_a_rasters_layer_name_nodata_and_assigned_crs_count(run, tmp_path):
    values = np.full(SHAPE, 0.5)
    values[0] = 0.25
    layer = QgsRasterLayer(str(write_raster(tmp_path / "undated.tif", values)), "ETfr 2015-03-02")
    layer.dataProvider().setUserNoDataValue(1, [QgsRasterRange(0.25, 0.25)])
    layer.setCrs(QgsCoordinateReferenceSystem("EPSG:32633"))
    balance = write_csv(tmp_path / "b.csv", daily_rows("2015-03-01", "2015-03-03", eto=2, etd=2))
    result = run(
        "seasonaleta", ETFR=[layer], BALANCE=balance, START="2015-03-01", END="2015-03-03", OUTPUT=tmp_path / "o.tif"
    )
    assert read_raster(result["OUTPUT"]) == pytest.approx(np.where(values == 0.5, 3, np.nan), nan_ok=True)
    assert "zone 33N" in raster_info(result["OUTPUT"])["coordinateSystem"]["wkt"]
    styled = QgsRasterLayer(result["OUTPUT"])
    assert styled.renderer().type() == "singlebandpseudocolor"


def test_a_run_without_any_output_is_refused(run, weather):
    with pytest.raises(Refused, match="No output is chosen"):
        run("etdbalance", WEATHER=weather)


def test_an_earlier_file_is_not_passed_off_as_an_output_that_the_run_did_not_write(run, example, tmp_path):
    old = write_raster(tmp_path / "lst.tif", 300)
    outputs = {"LST": old, "NDVI": tmp_path / "ndvi.tif"}
    for _ in range(2):  # the second time, the NDVI replaces an earlier file too
        result = run("radiometric", INPUT=example / "sentinel2", **outputs)
        assert "LST" not in result
        assert result["NDVI"] == str(outputs["NDVI"])
    assert (read_raster(old) == 300).all()
