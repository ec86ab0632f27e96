"""ERA5 and ERA5-Land. Real files are checked against GDAL's plain raster reading, which the reader does not use."""

import shutil

import numpy as np
import pytest
from osgeo import gdal

from evapomap.common.errors import EvapoMapError

MIDNIGHT = np.datetime64("2020-06-01T00", "s").astype(np.int64)


def simulated(path, hours, spacing=0.1, west=0.0, **variables):
    """Write two cells with the same hourly values, in the layout of the Climate Data Store."""
    dataset = gdal.GetDriverByName("netCDF").CreateMultiDimensional(str(path))
    group, kind = dataset.GetRootGroup(), gdal.ExtendedDataType.Create(gdal.GDT_Float64)
    axes = {"valid_time": MIDNIGHT + 3600 * np.array(hours), "latitude": [50], "longitude": [west, west + spacing]}
    dimensions = [group.CreateDimension(name, None, None, len(values)) for name, values in axes.items()]
    for dimension, (name, values) in zip(dimensions, axes.items()):
        array = group.CreateMDArray(name, [dimension], kind)
        array.Write(np.array(values, float).tobytes())
        array.SetUnit("seconds since 1970-01-01" if name == "valid_time" else "degrees")
    for name, values in variables.items():
        group.CreateMDArray(name, dimensions, kind).Write(np.repeat(np.array(values, float), 2).tobytes())
    return path


def plane(path, variable, latitude, longitude):
    dataset = gdal.Open(f'NETCDF:"{path}":{variable}')
    north, east = (gdal.Open(f'NETCDF:"{path}":{name}').ReadAsArray().ravel() for name in ("latitude", "longitude"))
    row, column = np.abs(np.sort(north)[::-1] - latitude).argmin(), np.abs(east - longitude).argmin()
    band = dataset.GetRasterBand(1)
    values = dataset.ReadAsArray().reshape(dataset.RasterCount, len(north), len(east))[:, row, column]
    return values * (band.GetScale() or 1) + (band.GetOffset() or 0)


@pytest.mark.parametrize("spacing", [0.1, 0.25], ids=["its own grid", "regridded"])
def test_running_totals_are_undone(tmp_path, stations, spacing):
    found = stations(simulated(tmp_path / "a.nc", range(1, 49), spacing, tp=np.tile(np.arange(1, 25), 2) / 1000))[0]
    assert found.daily["precip"] == pytest.approx([24, 24], abs=1e-4)


def test_hourly_totals_are_summed(tmp_path, stations):
    found = stations(simulated(tmp_path / "a.nc", range(1, 25), 0.25, tp=[0.002, 0.001] * 12))[0]
    assert found.daily["precip"] == pytest.approx([36])


def test_days_are_local_days_across_split_files(tmp_path, stations, on):
    # 5 mm falls from 18 to 19 UTC on 1 June, which at 105 E is after one o'clock on 2 June.
    rain = np.where((np.arange(1, 73) >= 19) & (np.arange(1, 73) <= 24), 0.005, 0)
    simulated(tmp_path / "first.nc", range(1, 22), west=105, tp=rain[:21])
    simulated(tmp_path / "second.nc", range(22, 73), west=105, tp=rain[21:])
    simulated(tmp_path / "instant.nc", range(1, 73), west=105, t2m=[300.15] * 72)
    found = stations(tmp_path)[0]
    assert found.utc_offset == 7
    assert on(found, "2020-06-02", "precip", "tmax") + on(found, "2020-06-03", "precip") == pytest.approx(
        [5, 27, 0], abs=1e-4
    )


def test_rain_of_every_third_hour_is_not_passed_off_as_the_days(tmp_path, stations, log):
    path = simulated(tmp_path / "a.nc", range(3, 27, 3), 0.25, tp=[0.002, 0.001] * 4, t2m=[290] * 8)
    assert "precip" not in stations(path)[0].daily
    assert "all 24 hours" in log.warned


@pytest.mark.parametrize("name", ["era5_20210112_oldCDS.nc", "era5_20210112_newCDS.nc"])
def test_netcdf_in_both_layouts(ground, stations, on, name):
    path = ground / "era5" / name
    (cell,) = (cell for cell in stations(path) if abs(cell.latitude - 42.5) + abs(cell.longitude - 1) < 0.02)
    kelvin, joules = plane(path, "t2m", 42.5, 1), plane(path, "ssrd", 42.5, 1)
    expected = [kelvin[24:49].max() - 273.15, kelvin[24:49].min() - 273.15, joules[25:49].sum() / 1e6]
    assert on(cell, "2021-01-12", "tmax", "tmin", "rs") == pytest.approx(expected, abs=1e-3)
    assert cell.elevation == pytest.approx(plane(path, "z", 42.5, 1)[0] / 9.80665, abs=0.1)


def test_grib(ground, stations):
    cells = stations(ground / "era5/era5_20200620.grib")
    corner = max(cells, key=lambda cell: cell.latitude - cell.longitude)
    first = {name: values[0] for name, values in corner.subdaily.values.items()}
    assert (len(cells), corner.latitude, corner.longitude) == (256, 44.752, -7.002)
    expected = [288.9185 - 273.15, 284.4209 - 273.15, 101.8656, np.hypot(2.9311, 0.5533) * 0.748]
    assert [first[name] for name in ("tmean", "tdew", "pressure", "wind")] == pytest.approx(expected, abs=1e-3)
    assert corner.subdaily.values["rl"][1] == pytest.approx(1226405.56 / 3600)


def test_land_at_midnight_gives_the_day_before_and_no_daily_temperature(ground, stations, on, log):
    cells = stations(ground / "era5/era5land_newCDS_data_1.nc")
    (corner,) = (cell for cell in cells if cell.name == "14N 90W")
    assert on(corner, "2025-10-16", "precip", "rs") == pytest.approx([18.26625, 18.19265], rel=1e-6)
    assert np.isnan(corner.column("tmax")).all()
    assert len(cells) < 121  # no sea
    assert "UTC days" in log.warned


@pytest.mark.parametrize("hours_of_the_day", [[0], range(24)])
def test_monthly_means_are_not_passed_off_as_days(tmp_path, stations, hours_of_the_day):
    hours = [24 * day + hour for day in (0, 30, 61) for hour in hours_of_the_day]
    with pytest.raises(EvapoMapError, match="monthly means.*hourly data"):
        stations(simulated(tmp_path / "months.nc", hours, tp=[0.003] * len(hours)))


def test_a_grib_marked_as_a_monthly_mean_is_refused(ground, tmp_path, stations):
    content = bytearray((ground / "era5/era5_20200620.grib").read_bytes())
    content[8 + 20] = 123  # octet 21 of section 1: an average of analyses
    (tmp_path / "month.grib").write_bytes(content)
    with pytest.raises(EvapoMapError, match="monthly means"):
        stations(tmp_path / "month.grib")


def test_a_zip_named_nc(ground, stations):
    assert stations(ground / "era5/era5land_really_a_zip.nc")[0].quality.formats == ["ERA5-Land"]


def test_the_split_pair_of_single_hours_makes_no_days(ground, tmp_path, stations, log):
    for path in (ground / "era5").glob("data_stream*"):
        shutil.copy(path, tmp_path)
    (cell,) = (cell for cell in stations(tmp_path) if cell.name == "23N 75E")
    kelvin = plane(ground / "era5/data_stream-oper_stepType-instant.nc", "t2m", 23, 75)
    metres = plane(ground / "era5/data_stream-oper_stepType-accum.nc", "tp", 23, 75)
    assert cell.subdaily.values["tmean"] == pytest.approx(kelvin - 273.15, abs=1e-3)
    assert cell.subdaily.values["precip"] == pytest.approx(metres * 1000, abs=1e-5)
    assert len(cell.days) == 0
    assert "no whole day" in log.warned


@pytest.mark.parametrize("name", ["era5_20200620.grib", "era5_20210112_oldCDS.nc", "era5land_newCDS_data_1.nc"])
def test_a_download_cut_short_is_named(ground, tmp_path, stations, name):
    content = (ground / "era5" / name).read_bytes()
    (tmp_path / name).write_bytes(content[: len(content) * 2 // 3 + 100])
    with pytest.raises(EvapoMapError, match=f"{name} is cut short"):
        stations(tmp_path / name)


def test_a_time_series_as_csv(write, station, on):
    stamps = np.datetime64("2020-06-01T01:00") + 60 * np.arange(24)
    found = station(
        write(
            "valid_time,u10,v10,t2m,ssrd,tp,latitude,longitude",
            *(f"{stamp},3,-4,293.15,1e6,0.001,50,0" for stamp in stamps),
        )
    )
    assert on(found, "2020-06-01", "tmax", "wind", "rs", "precip") == pytest.approx([20, 5 * 0.748, 24, 24], rel=1e-4)
