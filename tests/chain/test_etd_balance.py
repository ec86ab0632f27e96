import csv
import datetime as dt

import numpy as np
import pytest

from evapomap.physics.soil_moisture import SOILS, soil_balance
from support.files import column, daily_rows, days, read_csv, write_csv
from support.processing import Refused

RICHTER, JAWORSKI, NONE = range(3)


@pytest.fixture
def balance(run, tmp_path):
    def compute(rows, **parameters):
        weather = write_csv(tmp_path / "weather.csv", rows)
        result = run("etdbalance", WEATHER=weather, OUTPUT=tmp_path / "out.csv", **parameters)
        return read_csv(result["OUTPUT"]), result

    return compute


def test_four_days_by_hand_need_no_location(balance):
    forcing = zip(days("2015-03-01", "2015-03-04"), (0, 0, 2, 20), (4, 5, 3, 2))
    rows, _ = balance([{"date": day, "precip": rain, "eto": eto} for day, rain, eto in forcing], RAIN_CORRECTION=NONE)
    assert column(rows, "etd") == pytest.approx([4, 4.8182, 2.7595, 1.8259], abs=1e-4)
    assert column(rows, "smd") == pytest.approx([4, 8.8182, 9.5777, 0], abs=1e-4)
    assert column(rows, "drainage") == pytest.approx([0, 0, 0, 8.5965], abs=1e-4)


@pytest.mark.parametrize(("soil", "key"), list(enumerate(["smd_wd", "smd_md", "smd_pd"])))
def test_dublin_1980_to_2010_against_met_eireann(data, balance, soil, key):
    lines = (data / "ground/met-eireann/dly532.csv").read_text(errors="replace").splitlines()
    published = list(csv.DictReader(lines[next(i for i, line in enumerate(lines) if line.startswith("date,")) :]))
    # Two months ahead let the deficit forget its start.
    published = [{**row, "day": dt.datetime.strptime(row["date"], "%d-%b-%Y").date()} for row in published]
    published = [row for row in published if dt.date(1979, 11, 1) <= row["day"] <= dt.date(2010, 12, 31)]
    weather = [{"date": row["day"], "precip": row["rain"], "eto": row["pe"]} for row in published]
    rows, _ = balance(weather, RAIN_CORRECTION=NONE, SOIL=soil)
    assert rows[61]["date"] == "1980-01-01"
    assert np.abs(column(rows, "smd") - column(published, key))[61:].max() <= 0.5


@pytest.mark.parametrize(
    ("date", "tmean", "settings", "expected"),
    [
        ("2015-07-01", 15, {}, 10.672),
        ("2015-01-10", -5, {}, 12.180),
        ("2015-01-10", 5, {}, 10 + 0.240 * 10**0.46),
        ("2015-01-10", 1, {}, 10 + 0.305 * 10**0.55),
        ("2015-01-10", 15, {"LATITUDE": -35}, 10.672),
        ("2015-07-01", 15, {"SHELTER": 1}, 10 + 0.345 * 10**0.38),
        ("2015-07-01", 15, {"RAIN_CORRECTION": JAWORSKI, "WETTING_LOSS": 0}, 10.686),
        ("2015-01-10", -5, {"RAIN_CORRECTION": JAWORSKI}, 11.960 + 0.1),
    ],
)
def test_gauge_correction_of_ten_millimetres_and_of_a_dry_day(balance, date, tmean, settings, expected):
    after = dt.date.fromisoformat(date) + dt.timedelta(1)
    weather = [{"date": day, "precip": rain, "eto": 1, "tmean": tmean} for day, rain in ((date, 10), (after, 0))]
    assert column(balance(weather, **settings)[0], "precip_corrected") == pytest.approx([expected, 0], abs=1e-3)


@pytest.mark.parametrize("soil", SOILS.values())
def test_water_is_conserved_and_the_store_stays_in_bounds(soil):
    random = np.random.default_rng(1)
    for wetness in (0.02, 0.3, 0.9):
        rain, demand = random.gamma(1, 9, 900) * (random.random(900) < wetness), random.uniform(0, 12, 900)
        store = soil_balance(rain, demand, soil)
        assert rain.sum() - store.et.sum() - store.drainage.sum() == pytest.approx(-store.deficit[-1])
        assert soil.wettest <= store.deficit.min() <= store.deficit.max() <= 110
        assert ((store.et >= 0) & (store.et <= demand) & (store.drainage >= -1e-12)).all()


def network(**gauge):
    """Two stations on the equator, and a site a quarter of the way from the first to the second."""
    sites = [("A", 0, {"eto": 2, "precip": 1}), ("B", 0.4, {"eto": 6, "precip": 11}), ("=C", 0.1, gauge)]
    return [
        {"station": name, "latitude": 0, "longitude": east + 10, **row}
        for name, east, values in sites
        for row in daily_rows("2015-03-01", "2015-03-05", **values)
    ]


def test_a_rain_gauge_borrows_eto_by_inverse_distance_squared(balance):
    rows, result = balance(network(precip=0))
    gauge = [row for row in rows if row["station"] == "'=C"]
    assert column(gauge, "eto") == pytest.approx([0.9 * 2 + 0.1 * 6] * 5, abs=1e-3)
    assert "=C has no reference ET of its own" in result.log


@pytest.mark.parametrize("gap", ["row", "precip", "eto"])
def test_a_gap_is_an_error_that_names_the_day(balance, gap):
    rows = daily_rows("2015-03-01", "2015-03-09", precip=1, eto=2)
    rows[4][gap] = ""
    with pytest.raises(Refused, match="weather.csv.*2015-03-05.*FILL_GAPS"):
        balance([{k: v for k, v in row.items() if k != "row"} for row in rows if "row" not in row])


def test_filling_takes_neighbours_first_and_says_so(balance):
    rows = network(precip=0, eto=3)
    rows[12]["precip"] = ""
    filled, result = balance(rows, FILL_GAPS=True, RAIN_CORRECTION=NONE)
    (row,) = (row for row in filled if row["filled"])
    assert (row["date"], row["filled"]) == ("2015-03-03", "precip")
    assert float(row["precip"]) == pytest.approx(0.9 * 1 + 0.1 * 11, abs=1e-3)
    assert "from the other stations on 2015-03-03" in result.warnings


def test_a_lone_station_is_filled_from_its_own_record_and_never_with_zero(balance):
    rows = [{"date": day, "precip": 2 * day.day, "eto": day.day} for day in days("2015-03-01", "2015-03-05")]
    filled, _ = balance(rows[:1] + rows[2:], FILL_GAPS=True)
    assert (float(filled[1]["eto"]), float(filled[1]["precip"])) == (2, (2 + 6 + 8 + 10) / 4)


def test_other_columns_are_kept(balance):
    rows, _ = balance(daily_rows("2015-03-01", "2015-03-03", precip=1, eto=2, remark="mown"))
    assert [row["remark"] for row in rows] == ["mown"] * 3


def test_without_rain_it_says_so(balance):
    with pytest.raises(Refused, match="weather.csv has no precipitation"):
        balance(daily_rows("2015-03-01", "2015-03-03", eto=2))


def test_a_gauge_keeps_its_rain_beyond_its_own_reference_et(run, tmp_path):
    gauge = {"station": "gauge", "latitude": 53.0, "longitude": 21.0, "precip": 1}
    rows = daily_rows("2015-03-01", "2015-03-10", station="town", latitude=53.1, longitude=21.1, precip=0, eto=2)
    rows += daily_rows("2015-02-27", "2015-03-03", **gauge) + daily_rows("2015-03-04", "2015-03-05", **gauge, eto=3)
    rows += daily_rows("2015-03-06", "2015-03-10", **gauge)
    result = run("etdbalance", WEATHER=write_csv(tmp_path / "w.csv", rows), OUTPUT=tmp_path / "out.csv")
    own = [row for row in read_csv(result["OUTPUT"]) if row["station"] == "gauge"]
    assert column(own, "eto").tolist() == [2, 2, 2, 3, 3, 2, 2, 2, 2, 2]
    assert "on 8 days beyond its own" in result.log
