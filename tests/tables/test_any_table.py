"""Tables of no known agency: names, units, impossible values, stations and overrides."""

import datetime as dt
import math

import numpy as np
import pytest

from evapomap.common.errors import EvapoMapError
from evapomap.readers.weather.names import meaning_of
from support.files import write_layer

NAN = math.nan


def june(header, *cells, days=30):
    return [header, *(f"2015-06-{day:02},{cells[(day - 1) % len(cells)]}" for day in range(1, days + 1))]


@pytest.mark.parametrize(
    ("title", "name"),
    [
        ("Max. Air Temp (°F)", "tmax"), ("temperature_2m_min", "tmin"), ("Temperature (min) [C]", "tmin"),
        ("T_min", "tmin"), ("Temp (min)", "tmin"), ("AirTC_Avg", "tmean"), ("RH_Max", "rhmax"), ("Opad [mm]", "precip"),
        ("Wind km/h", "wind"), ("WS_ms_Avg", "wind"), ("Sunshine (min)", "sunshine"), ("ET0", "eto"), ("ET₀", "eto"),
        ("Soil Temp", None), ("wind_dir", None), ("Wind (dir)", None), ("wind_speed_10m_max", None), ("ET", None),
        ("pressure_msl", None), ("Net radiation", None), ("temperature_80m", None), ("smd_md", None),
        ("precipitation_probability (%)", None), ("Rain days", None), ("T_5cm", None), ("u (m/s)", "wind"),
    ],
)  # fmt: skip
def test_titles(title, name):
    meaning = meaning_of(title)
    assert (meaning and meaning.name) == name


@pytest.mark.parametrize(
    ("title", "written", "name", "expected"),
    [
        ("tmax (K)", 300, "tmax", 26.85), ("tmax [deg F]", 50, "tmax", 10), ("tmax (0.1 °C)", -99, "tmax", -9.9),
        ("wind (km/h)", 36, "wind", 10), ("wind (kt)", 10, "wind", 5.14444), ("wind (m s-1)", 3, "wind", 3),
        ("wind (km/day)", 172.8, "wind", 2), ("rs (W m-2)", 250, "rs", 21.6), ("rs (kWh/m2/day)", 5, "rs", 18),
        ("rs (MJ m-2 d-1)", 20, "rs", 20), ("rain_in", 2, "precip", 50.8), ("ea (mbar)", 12, "ea", 1.2),
        ("pressure (mmHg)", 760, "pressure", 101.325), ("pressure", 999.9, "pressure", 99.99),
        ("sunshine (min)", 90, "sunshine", 1.5), ("u10", 3.2, "wind", 3.2 * 0.748),
    ],
)  # fmt: skip
def test_units_in_titles(write, station, title, written, name, expected):
    assert station(write(f"date,{title}", f"2015-06-10,{written}")).daily[name] == pytest.approx([expected], rel=1e-4)


@pytest.mark.parametrize(
    ("header", "cells", "name", "expected", "unit"),
    [
        ("tmax,tmin", "298.15,283.15", "tmin", 10, "K"),
        ("tmax,tmin", "77,50", "tmin", 10, "°F"),
        ("rh", "0.65", "rh", 65, "fraction"),
        ("tmean,ea", "18,12.5", "ea", 1.25, "hPa"),
        ("pressure", "99500", "pressure", 99.5, "Pa"),
        ("rs", "300", "rs", 25.92, "W/m²"),
        ("rs", "2600", "rs", 26, "J/cm²"),
    ],
)
def test_units_are_inferred_aloud(write, station, log, header, cells, name, expected, unit):
    assert station(write(*june(f"date,{header}", cells)), latitude=52).daily[name][0] == pytest.approx(expected)
    assert f"{name} is in {unit}" in log.warned


@pytest.mark.parametrize(
    ("header", "cells", "cause"),
    [
        ("tmax,tmin", "251,120", "fit neither"),
        ("tmax,tmin", "310,230", "fit neither"),  # tenths of a degree in the tropics, not kelvin
        ("tmax,tmin,precip", "77,50,0.3", "US units"),
        ("wind", "170", "too high"),
        ("rs", "2600", "fit several"),
        ("P", "1003", "air pressure"),
        ("wind (Bft)", "3", "'Bft'"),
    ],
)
def test_a_unit_in_doubt_is_refused(write, station, header, cells, cause):
    with pytest.raises(EvapoMapError, match=f"table.csv.*{cause}.*UNITS"):
        station(write(*june(f"date,{header}", cells)))


def test_a_units_row_and_title_rows(write, station, on):
    found = station(
        write("Station: Łąka", "Latitude: 53°06'N", "Longitude: 23.5 W", "Elevation (ft): 1000", "",
              "Date;Tmax;Rain", ";°F;in", "2015-06-10;50,0;1,0", "Total;;1,0", encoding="cp1250")
    )  # fmt: skip
    assert (found.name, found.latitude, found.longitude, found.elevation) == ("Łąka", 53.1, -23.5, 304.8)
    assert on(found, "2015-06-10", "tmax", "precip") == pytest.approx([10, 25.4])


def test_a_campbell_logger_file(write, station):
    found = station(
        write('"TOA5","Field","CR1000"', '"TIMESTAMP","RECORD","AirTC_Avg","SlrkW_Avg","WS_ms_Avg","Rain_mm_Tot"',
              '"TS","RN","Deg C","kW/m^2","meters/second","mm"', '"","","Avg","Avg","Avg","Tot"',
              '"2015-06-10 12:00:00",1,20.5,0.8,2.5,0.2', '"2015-06-10 12:30:00",2,"NAN",0.7,2.0,0')
    )  # fmt: skip
    assert {name: values[0] for name, values in found.subdaily.values.items()} == {
        "tmean": 20.5, "rs": 800, "wind": 2.5, "precip": 0.2
    }  # fmt: skip


def test_overrides(write, station, on):
    path = write("Kiedy,Hot,Gauge 2,eto", "03/04/2015,251,1.0,9")
    columns = {"date": "kiedy", "tmax": "Hot", "precip": "gauge 2", "eto": ""}
    found = station(path, columns=columns, units={"temperature": "0.1 C", "precip": "in"}, date_order="mdy")
    assert on(found, "2015-03-04", "tmax", "precip") == [25.1, 25.4]
    assert "eto" not in found.daily and not found.extra


@pytest.mark.parametrize(
    ("options", "message"),
    [
        ({"columns": {"tmax": "Hot"}}, "no column for 'Hot'"),
        ({"columns": {"heat": "tmax"}}, "COLUMNS names 'heat'"),
        ({"units": {"tmax": "mm"}}, "UNITS gives tmax in 'mm'"),
    ],
)
def test_a_wrong_override_is_named(write, station, options, message):
    with pytest.raises(EvapoMapError, match=message):
        station(write("date,tmax", "2015-06-10,20"), **options)


def test_impossible_values_become_missing_and_their_lines_are_named(write, station, log):
    lines = june("date,tmax,tmin,rh,precip", "20,10,60,1")
    lines[3:7] = (
        "2015-06-03,9,10,60,1",
        "2015-06-04,20,10,160,-2",
        "2015-06-05,-9999,10,101,T",
        "2015-06-06,2O,10,60,999.9",
    )
    found = station(write(*lines))
    assert found.daily["tmax"][1:6] == pytest.approx([20, NAN, 20, NAN, NAN], nan_ok=True)
    assert found.daily["rh"][3:5] == pytest.approx([NAN, 100], nan_ok=True)
    assert found.daily["precip"][3:6] == pytest.approx([NAN, 0, NAN], nan_ok=True)
    assert "tmin is above tmax on 2015-06-03 (line 4)" in log.warned
    assert "tmax is not a number on line 7 ('2O')" in log.warned
    assert found.quality.impossible == 3


def test_swapped_columns_are_refused(write, station):
    with pytest.raises(EvapoMapError, match="tmin is above tmax on 2015-06-01"):
        station(write(*june("date,tmax,tmin", "10,20")))


def test_sea_level_pressure_is_not_used_on_a_mountain(write, station, log):
    assert "pressure" not in station(write(*june("date,tmax,pressure", "20,1013")), elevation=1500).daily
    assert "sea level" in log.warned


def test_repeated_days(write, station, log):
    found = station(write(*june("date,precip", "1", days=4), "2015-06-01,1", "2015-06-02,5"))
    assert found.daily["precip"] == pytest.approx([1, NAN, 1, 1], nan_ok=True)
    assert (found.quality.duplicates, found.quality.conflicts) == (2, 1)
    assert "disagree for 2015-06-02" in log.warned


def test_stations_that_are_not_told_apart_are_refused(write, station):
    with pytest.raises(EvapoMapError, match="name that column station"):
        station(write("post,date,tmax", "A,2015-06-01,20", "B,2015-06-01,21"))


def test_rain_gauges_among_full_stations_keep_their_ids(write, stations):
    gauge, full = stations(write("station,date,tmax,precip", "01031500,2015-06-10,,3", "'=A,2015-06-10,20,0"))
    assert (gauge.name, list(gauge.daily), full.name, list(full.daily)) == (
        "01031500",
        ["precip"],
        "=A",
        ["tmax", "precip"],
    )


def test_an_id_that_numbers_the_rows_is_no_station(write, station):
    assert len(station(write("id,date,precip", "1,2015-06-10,3", "2,2015-06-11,0")).days) == 2


def test_files_without_ids_are_years_of_one_station_or_separate_stations(write, stations):
    write(*june("date,precip", "1"), name="years/a.csv")
    years = write("date,precip", "2016-06-01,2", name="years/b.csv").parent
    write(*june("date,precip", "1"), name="places/north.csv")
    places = write(*june("date,precip", "2"), name="places/south.csv").parent
    assert [len(station.days) for station in stations(years)] == [31]
    assert [station.name for station in stations(places)] == ["north", "south"]


def test_points_give_the_place_and_tell_stations_apart(tmp_path, stations):
    rows = [(f"POINT(500000 {north})", {"date": dt.date(2015, 6, 10), "precip": 1.5}) for north in (0, 5_900_010)]
    equator, poland = stations(write_layer(tmp_path / "gauges.gpkg", rows))
    assert [equator.latitude, poland.latitude, poland.longitude] == pytest.approx([0, 53.25, 21], abs=0.01)


def test_the_table_goes_before_the_list_and_the_list_before_the_options(write, stations, log):
    weather = write("station,date,precip,lat,lon", "1,2015-06-10,0,50,20", "2,2015-06-10,0,,", "3,2015-06-10,0,,")
    listing = write("id,latitude,longitude", "001,51,21", "002,52,22", name="list.csv")
    assert [found.latitude for found in stations(weather, stations=listing, latitude=53)] == [50, 52, 53]
    assert "no single place for 3" in log.warned


def test_projected_coordinates_in_a_latitude_column_are_refused(write, station):
    with pytest.raises(EvapoMapError, match="'5900010' on line 2 is no latitude"):
        station(write("date,precip,lat,lon", "2015-06-10,0,5900010,500000"))


def test_monthly_rows(write, station):
    found = station(write("date,precip,eto (mm/day)", "2015-01-31,40,1", "2015-02-28,30,1", "2015-03-31,20,2"))
    assert found.monthly and np.array_equal(found.days, np.array(["2015-01-01", "2015-02-01", "2015-03-01"], "M8[D]"))
    assert found.daily["eto"].tolist() == [31, 28, 62]


def test_wind_components_are_joined(write, station):
    assert station(write("date,u2,v2", "2015-06-10,3,-4")).daily["wind"].tolist() == [5]


def test_a_winter_in_fahrenheit_is_warned_of(write, station, log):
    station(write("date,tmax,tmin", *(f"2015-01-{day},36,28" for day in range(10, 20))), latitude=53)
    assert "°F" in log.warned


def test_low_radiation_is_a_dark_december_but_a_doubtful_june(write, station):
    december = [line.replace("-06-", "-12-") for line in june("date,rs", "0.8", "1.4")]
    assert station(write(*december), latitude=52).daily["rs"][0] == 0.8
    with pytest.raises(EvapoMapError, match="UNITS"):
        station(write(*june("date,rs", "4.5", "7.5")), latitude=52)
