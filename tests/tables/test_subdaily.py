"""Sub-daily records: their clock, and the days made from them."""

import csv

import numpy as np
import pytest

from evapomap.common.errors import EvapoMapError
from evapomap.readers.weather.clock import infer_utc_offset


def hours(first, count, cells):
    stamps = np.datetime64(first, "m") + 60 * np.arange(count)
    return [f"{stamp},{cells(index)}" for index, stamp in enumerate(stamps)]


def sunlight(noon):
    """Hourly means of a simulated day whose sun is highest at `noon`, for stamps that end the hours 1, 2, ..."""
    return lambda index: round(max(0, 800 * np.cos((index + 0.5 - noon) * np.pi / 12)))


def test_talca(data, station, on):
    path = data / "scenes/pre-l7-talca/apples.csv"
    with open(path) as file:
        rows = list(csv.DictReader(file))
    temperatures, radiation = ([float(row[name]) for row in rows] for name in ("temp", "Rad"))
    found = station(path)
    expected = [max(temperatures), min(temperatures), sum(radiation) * 900 / 1e6, 0]
    assert on(found, "2013-02-15", "tmax", "tmin", "rs", "precip") == pytest.approx(expected)
    assert (found.latitude, found.utc_offset, found.subdaily.step_seconds) == (None, None, 900)
    assert infer_utc_offset(found.subdaily, -71.39) == -3  # Chile's summer time
    assert station(path, longitude=-71.39).utc_offset == -3


def test_fallon_is_on_pacific_standard_time(ground, station, log):
    assert station(ground / "agrimet-refet/FALN_Agrimet_hourly_raw_2015.csv", longitude=-118.774).utc_offset == -8
    assert "summer time" not in log.warned


# In mid-June the equation of time is nil, so noon is at 12 - longitude / 15 in UTC.
@pytest.mark.parametrize(
    ("longitude", "noon", "offset"), [(105, 12, 7), (105, 5, 0), (172.5, 12.5, 12), (82.5, 12, 5.5)]
)
def test_the_clock_is_found_from_the_sun(write, station, longitude, noon, offset):
    path = write("time,rs", *hours("2015-06-12T01:00", 72, sunlight(noon)))
    assert station(path, longitude=longitude).utc_offset == offset


def test_a_wrong_offset_is_warned_of(write, station, log):
    station(write("time,rs", *hours("2015-06-12T01:00", 72, sunlight(12))), longitude=105, utc_offset=0)
    assert "fits UTC+7.0" in log.warned


def test_a_clock_that_follows_summer_time_is_warned_of(write, station, log):
    winter, summer = hours("2015-01-01T01:00", 480, sunlight(12.1)), hours("2015-06-01T01:00", 480, sunlight(13))
    station(write("time,rs", *winter, *summer))
    assert "summer time" in log.warned


def test_with_the_clock_known_the_sun_shows_what_a_stamp_marks(write, station):
    path = write("time,rs", *hours("2015-06-12T00:00", 72, lambda index: sunlight(12)(index - 1)))
    assert str(station(path, longitude=0, utc_offset=0).subdaily.middles[0]) == "2015-06-11T23:30:00"


def test_readings_on_the_hour_are_told_from_hourly_means(write, station):
    found = station(write("time,rs", *hours("2015-06-12T01:00", 72, sunlight(11.5))), longitude=15)
    assert (found.utc_offset, str(found.subdaily.middles[0])) == (1, "2015-06-12T01:00:00")


def test_rain_goes_to_the_local_day(write, station):
    rows = hours("2015-06-10T01:00", 72, lambda index: 5 * (index == 19))  # 19 to 20 UTC
    found = station(write("time (UTC),precip", *rows), longitude=105)
    assert dict(zip(map(str, found.days), found.daily["precip"])) == {"2015-06-11": 5, "2015-06-12": 0}


def test_offsets_in_the_stamps_take_out_summer_time(write, station):
    found = station(
        write("time,temp", "2015-03-29T01:00+01:00,1", "2015-03-29T03:00+02:00,2", "2015-03-29T04:00+02:00,3")
    )
    assert (found.utc_offset, [str(time)[11:16] for time in found.subdaily.middles]) == (1, ["00:30", "01:30", "02:30"])


def test_a_short_gap_spoils_only_the_sum_and_a_long_one_the_day(write, station):
    rows = hours("2015-06-10T01:00", 96, lambda index: f"{index % 24},1")
    found = station(
        write("time,temp,precip", *(row for index, row in enumerate(rows) if index not in (30, 31, 54, 55, 56)))
    )
    assert found.daily["precip"] == pytest.approx([24, np.nan, np.nan, 24], nan_ok=True)
    assert found.daily["tmean"] == pytest.approx([11.5, 11.5, np.nan, 11.5], nan_ok=True)


def test_hour_24_closes_its_day(write, station):
    found = station(write("date,hour,precip", *(f"2015-06-10,{hour},1" for hour in range(1, 25))))
    assert ([str(day) for day in found.days], found.daily["precip"].tolist()) == (["2015-06-10"], [24])


def test_uneven_steps_are_refused(write, station):
    with pytest.raises(EvapoMapError, match="one even step"):
        station(
            write("time,precip", *(f"2015-06-10 {time},1" for time in ("01:00", "02:00", "03:00", "03:25", "05:00")))
        )


def test_a_change_of_step_does_not_shrink_the_radiation(write, station):
    quarters = [f"{np.datetime64('2015-06-11T00:15') + 15 * index},100,1" for index in range(96)]
    found = station(write("time,rs,precip", *hours("2015-06-10T01:00", 24, lambda index: "100,1"), *quarters))
    assert found.on(np.array(["2015-06-10", "2015-06-11"], "M8[D]"), "precip") == pytest.approx(
        [np.nan, 96], nan_ok=True
    )


@pytest.mark.parametrize(
    ("total", "days"),
    [(lambda index: index % 24 + 1, [24, 24, 24]), (lambda index: 300 + index // 12, [np.nan, 2, 2])],
    ids=["reset each day", "since the start of the season"],
)
def test_a_running_total_is_not_summed(write, station, log, total, days):
    found = station(write("time,rain", *hours("2015-06-10T01:00", 72, total)))
    assert found.on(np.arange("2015-06-10", 3, dtype="M8[D]"), "precip") == pytest.approx(days, nan_ok=True)
    assert "running total" in log.warned


def test_real_hourly_rain_is_no_running_total(ground, write, station):
    record = station(ground / "knmi/uurgeg_260_1991-2000.txt").subdaily
    path = write("time,rain", *(f"{time},{rain}" for time, rain in zip(record.middles, record.values["precip"])))
    assert np.array_equal(station(path).subdaily.values["precip"], record.values["precip"])


def test_the_hour_of_an_overpass_typed_by_hand(write, station):
    found = station(write("date,time,temp,rh,rs", "2001-10-01,16:00,38,52,2.45"))
    assert (found.subdaily.step_seconds, found.subdaily.values["rs"][0]) == (3600, pytest.approx(2.45e6 / 3600))
