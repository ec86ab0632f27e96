"""Each agency's format. Expected values are copied from the raw rows and converted by hand."""

import math
import shutil
import zipfile

import numpy as np
import pytest

from evapomap.common.errors import EvapoMapError
from evapomap.readers.weather.records import MIXED, RAIN, SNOW

FROM_10_M = 0.748  # FAO-56 table 2.9
NAN = math.nan


def close(expected):
    return pytest.approx(expected, rel=2e-4, abs=1e-9, nan_ok=True)


def celsius(fahrenheit):
    return (fahrenheit - 32) / 1.8


# File, station, day, and that day's values.
SPOT_VALUES = [
    ("agrimet-refet/FALN_Agrimet_daily_raw_2015.csv", None, "2015-01-02",
     {"tmin": celsius(3.24), "tmax": 3.0, "rs": 222.96 * 0.041868, "wind": 0.99 * 0.44704, "eto": 0.508}),
    ("azmet/AZMET_Maricopa_ETo.wth", None, "2003-01-02", {"rs": 12.68, "tdew": -2.5, "wind": 2 * 0.921, "eto": 2.71}),
    ("azmet/RefET.csv", None, "2003-01-02", {"tmax": 21.9, "rhmin": 14.1, "wind": 2}),
    ("camels/01022500_lump_cida_forcing_leap.txt", "01022500", "2000-01-02",
     {"rs": 200.48 * 31302.05 / 1e6, "tmin": -8.61, "ea": 0.31942}),
    ("cimis/daily.csv", "80", "2022-10-25",
     {"eto": 3.048, "rs": 363 * 0.041868, "ea": 0.76, "tmax": celsius(75.7), "rhmin": 22, "wind": 3 * 0.44704}),
    ("cimis/monthly.csv", "80", "2022-09-01", {"eto": 6.36 * 25.4, "precip": 5.588, "rs": 510 * 0.041868}),
    ("climwat", "SRINAGAR", "2001-01-01", {"tmax": 7, "wind": 1, "rs": 5.98, "eto": 0.61 * 31, "precip": 52}),
    ("dwd/daily_kl_recent_tageswerte_KL_03987_akt.zip", "3987", "2015-08-02",
     {"tmax": 30, "tmin": 15.1, "ea": 1.17, "pressure": 100.683, "wind": 3 * 0.6208, "sunshine": 13.45}),  # at 37.7 m
    ("fort-peck/US-FPe_1999_2004.csv", None, "1999-01-01", {"tmin": -21.95, "rs": 3.828, "etr": 0.403}),
    ("ghcnd/USW00003870_2000on.dly", "USW00003870", "2000-01-02", {"sunshine": 2}),
    ("imgw-klimat/k_d_szczytno_myszyniec_2013_2016_rows.csv", "253210130", "2013-01-03",
     {"tmax": 5.6, "tmin": 1.7, "precip": 6, "precip_type": RAIN}),
    ("imgw-klimat", "249180010", "2021-07-02", {"tmean": 17.7, "precip": 0.4}),
    ("imgw-opad/o_d_07_2015.csv", "249180020", "2015-07-08", {"precip": 4.5}),
    ("imgw-synop/DERIVED_bialystok_monthly_1966_2022.csv", None, "1966-02-01", {"precip": 34.3, "tmean": -2.8}),
    ("inmet/dados_82792_D_1980-01-01_2019-01-01.csv", "82792", "1980-01-02", {"tmax": 35.8, "tmin": 24, "tmean": NAN}),
    ("knmi/etmgeg_260.txt", "260", "1980-01-01",
     {"tmax": 2.3, "tmin": -0.8, "precip": 5.8, "rh": 93, "rs": 2.53, "sunshine": 2.3, "wind": 2.6 * FROM_10_M}),
    ("knmi/neerslaggeg_DE-BILT_550.txt", "550", "2000-12-30", {"precip": 11.4}),
    ("met-eireann/dly532.csv", "DUBLIN AIRPORT", "1942-01-02",
     {"tmax": 9.9, "precip": 0.1, "pressure": 101.62, "wind": 15.2 * 0.51444 * FROM_10_M, "eto": 0.7, "rs": NAN}),
    ("nasa-power/POWER_DATA_WITH_ALL_PARAMETERS_2024_2025_ACTUAL_VALUES.csv", None, "2024-01-02",
     {"rs": 131.1 * 0.0864, "tmean": 10.2, "wind": 1.22, "pressure": 87.67}),
    ("nasa-power/POWER_Point_Daily_20130101_20231231_029d92N_078d71E_LST (1).csv", None, "2013-01-01",
     {"rs": 100.9 * 0.0864, "rh": 57.29}),
    ("nasa-power/POWER_Point_Daily_20200101_20250531_002d92S_079d00W_LST.csv", None, "2020-01-01",
     {"rs": 13.02, "precip": 4.33}),
    ("pdsi-spi/nclimdiv_0101.csv", None, "1895-01-01", {"precip": 7.37 * 25.4}),
    ("xlsx/nl1.xlsx", "Wageningen, Location Haarweg", "2004-01-02", {"rs": 3.888, "tmin": -7.5, "ea": 0.44}),
]  # fmt: skip


@pytest.mark.parametrize(("path", "name", "day", "expected"), SPOT_VALUES, ids=[row[0][:40] for row in SPOT_VALUES])
def test_daily_values_are_those_of_the_raw_file(ground, stations, on, path, name, day, expected):
    (found,) = (station for station in stations(ground / path) if name in (None, station.name))
    assert on(found, day, *expected) == close(list(expected.values()))


@pytest.mark.parametrize(
    ("path", "offset", "middle", "expected"),
    [
        ("agrimet-refet/FALN_Agrimet_hourly_raw_2015.csv", None, "2015-01-01T11:30",
         {"tmean": -2.4, "rs": 38.17 * 11.63}),
        # Stamped 13:00 on summer time.
        ("agrimet-refet/FALN_Agrimet_hourly_raw_2015.csv", None, "2015-07-01T11:30", {"tmean": 35.5}),
        ("cimis/cimis_hourly.csv", -8, "2022-10-01T23:30", {"tmean": celsius(66.3), "ea": 1.45, "rh": 66}),
        ("inmet/INMET_S_PR_A807_CURITIBA_01-01-2015_A_31-12-2015.CSV", 0, "2015-01-01T00:30",
         {"tmean": 20.1, "tmax": 20.2, "pressure": 91, "rs": 0, "wind": 1.4 * FROM_10_M}),
        ("inmet/INMET_S_PR_A807_CURITIBA_01-01-2015_A_31-12-2015.CSV", 0, "2015-01-01T13:30", {"rs": 3415.7 / 3.6}),
        ("knmi/uurgeg_260_1991-2000.txt", 0, "2000-01-01T00:30", {"tmean": 4.9, "tdew": 4.3, "rh": 96, "precip": 0}),
        ("open-meteo/open-meteo-52.52N13.42E38m.csv", 0, "2024-11-14T00:30", {"tmean": 2.6, "pressure": 102.02}),
        ("open-meteo/open-meteo-52.55N13.41E38m_2020.csv", 9, "2020-01-01T00:30", {"wind": 17.8 / 3.6 * FROM_10_M}),
    ],
)  # fmt: skip
def test_hourly_values_are_those_of_the_raw_file(ground, station, path, offset, middle, expected):
    found = station(ground / path)
    (row,) = np.flatnonzero(found.subdaily.middles == np.datetime64(middle))
    assert found.utc_offset == offset
    assert [found.subdaily.values[name][row] for name in expected] == close(list(expected.values()))


@pytest.mark.parametrize(
    ("path", "place"),
    [
        ("climwat", (34.08, 74.83, 1587)),
        ("dwd", (52.3813, 13.0622, 81)),
        ("inmet/dados_82792_D_1980-01-01_2019-01-01.csv", (-7.89444444, -37.12472221, 606.41)),
        ("nasa-power/POWER_Point_Daily_20200101_20250531_002d92S_079d00W_LST.csv", (-2.9196, -79.0017, 2496.1)),
        ("open-meteo/open-meteo-52.52N13.42E38m.csv", (52.52, 13.419998, 38)),
        ("xlsx/nl1.xlsx", (51.97, 5.67, 7)),
    ],
)
def test_the_place_is_read_without_a_warning_about_it(ground, station, log, path, place):
    found = station(ground / path)
    assert (found.latitude, found.longitude, found.elevation) == place
    assert "passed over" not in log.warned


def test_knmi_hours_add_up_to_knmis_own_days(ground, station):
    hourly, daily = station(ground / "knmi/uurgeg_260_1991-2000.txt"), station(ground / "knmi/etmgeg_260.txt")
    # KNMI publishes tenths, and rounds each hour.
    for name, tolerance in (("tmean", 0.051), ("rs", 0.011), ("precip", 0.11)):
        assert hourly.daily[name] == pytest.approx(daily.on(hourly.days, name), abs=tolerance)


def test_knmi_script_output_has_places_and_minus_99_is_a_temperature(write, station, on):
    found = station(
        write(
            "# STN         LON(east)   LAT(north)  ALT(m)      NAME",
            "# 249         4.979       52.644      -2.40       Berkhout",
            "# STN,YYYYMMDD,   TN,   RH, EV24",
            "  249,20200101,  -99,   -1,    3",
        )
    )
    assert (found.longitude, found.latitude, found.elevation) == (4.979, 52.644, -2.4)
    assert on(found, "2020-01-01", "tmin", "precip") == [-9.9, 0]
    assert "eto" not in found.daily


def test_imgw_joins_both_synoptic_files_out_of_a_zip(ground, tmp_path, station, on, log):
    with zipfile.ZipFile(tmp_path / "2015_295_s.zip", "w") as archive:
        for name in ("s_d_295_2015.csv", "s_d_t_295_2015.csv"):
            archive.write(ground / "imgw-synop" / name, name)
    found = station(tmp_path / "2015_295_s.zip")
    names = "tmax", "tmin", "precip", "sunshine", "wind", "ea", "pressure", "precip_type"
    assert on(found, "2015-01-03", *names) == close([4.6, 1.3, 0.3, 0.1, 6.5 * FROM_10_M, 0.58, 98.68, MIXED])
    assert "rs" not in found.daily  # status 8 throughout
    # The station is at 53.107 N, 23.162 E, 148 m.
    assert (found.latitude, found.longitude) == (53.5, 23.5)
    assert found.elevation == pytest.approx(148, abs=10)
    assert "approximate" in log.warned


def test_imgw_names_the_missing_half(ground, station, log):
    station(ground / "imgw-synop/s_d_295_2015.csv")
    assert "no s_d_t file" in log.warned


def test_imgw_rain_gauge_statuses_in_the_layout_with_blanks(write, station, log):
    rest = ',,"9",,"8",,"8",,"8"'
    found = station(
        write(
            f'"249180020",WARSZOWICE,"2026","08","02",,"9",{rest}',
            f'"249180020",WARSZOWICE,"2026","08","03",,"8",{rest}',
            f'"249180020",WARSZOWICE,"2026","08","04",7.5,,S{rest}',
            f'"249180020",WARSZOWICE,"2026","10","31",.2,,W{rest}',
        )
    )
    assert found.daily["precip"][:5].tolist() == close([0, 0, NAN, 7.5, 0])
    assert found.daily["precip_type"][3] == SNOW
    assert len(found.days) == 62  # September has no row, so it is not dry
    assert "2026-08-04 follows unmeasured days" in log.warned


def test_a_station_list_by_name_counts_only_inside_the_square_of_the_code(write, stations):
    rain = write(
        *(f'"{code}","LIPA","2015","07","07",1.0,"","W",0,"9",0,"8","","8",".",""' for code in (250220010, 253210010))
    )
    south, north = stations(rain, stations=write("53.04, 21.99, LIPA", "53.1, 21.2, Inna", name="list.csv"))
    assert (south.latitude, north.latitude, north.longitude) == (None, 53.04, 21.99)


def test_dwd_current_layout_with_its_metadata(write, station, on):
    write(
        "STATIONS_ID;MESS_DATUM;QN_3;  FX;  FM;QN_4; RSK;RSKF; SDK;SHK_TAG;  NM; VPM;  PM; TMK; UPM; TXK; TNK; TGK;eor",
        "  44;20200101; 10; 9.1; 4.0; 3; 1.2; 7; -999; 0; 7.5; 6.1; 1020.10; 0.5; 96.00; 2.0; -1.5; -3.0;eor",
        name="kl/produkt_klima_tag_00044.txt",
    )
    write(
        "Stations_id;Stationshoehe;Geogr.Breite;Geogr.Laenge;von_datum;bis_datum;Stationsname",
        "  44;   44.00; 52.9336;  8.2370;20070401;        ;Großenkneten",
        name="kl/Metadaten_Geographie_00044.txt",
    )
    folder = write(
        "Stations_ID;Stationsname;Geo. Laenge [Grad];Geo. Breite [Grad];Stationshoehe [m];"
        "Geberhoehe ueber Grund [m];eor",
        "44;Großenkneten;8.24;52.93;44;3;eor",
        name="kl/Metadaten_Geraete_Windgeschwindigkeit_00044.txt",
    ).parent
    found = station(folder)
    assert on(found, "2020-01-01", "tmax", "ea", "wind", "precip_type") == close([2, 0.61, 4 * 0.921, SNOW])
    assert "sunshine" not in found.daily
    assert found.latitude == pytest.approx(52.93, abs=0.01)


def test_ghcn_fixed_width_drops_flagged_values_and_takes_noaas_station_list(write, station):
    days = "  256  0" + "  999 X0" + "-9999   " * 29
    listing = write("USC00411885  30.5331  -95.1500  108.2 TX COLDSPRING", name="ghcnd-stations.txt")
    found = station(write(f"USC00411885191202TMAX{days}", name="a.dly"), stations=listing)
    assert (str(found.days[0]), found.daily["tmax"].tolist(), found.elevation) == ("1912-02-01", [25.6], 108.2)


@pytest.mark.parametrize(
    "lines",
    [
        ["USW00003870,20000101,TMAX,100,,,0,", "USW00003870,20000101,PRCP,254,,,0,2400"],
        ["STATION,DATE,PRCP,PRCP_ATTRIBUTES,TMAX", 'USW00003870,2000-01-01,"  254",",,0","  100"'],
        ["STATION,NAME,DATE,PRCP,TMAX", 'USW00003870,"GREER, SC US",2000-01-01,1.00,50'],
        ["STATION,NAME,DATE,PRCP,TMAX", 'USW00003870,"GREER, SC US",2000-01-01,25.4,10.0'],
    ],
    ids=["by element", "tenths", "US units", "metric"],
)
def test_ghcn_csv_layouts(write, station, on, lines):
    assert on(station(write(*lines)), "2000-01-01", "tmax", "precip") == close([10, 25.4])


def test_inmet_later_layout(write, station):
    found = station(
        write(
            "CODIGO (WMO):;A807",
            "LATITUDE:;-25,43",
            "LONGITUDE:;-49,27",
            "Data;Hora UTC;RADIACAO GLOBAL (Kj/m²);TEMPERATURA DO AR - BULBO SECO, HORARIA (°C);",
            *(f"2021/01/01;{hour:02}00 UTC;{'1800' if hour == 14 else ''};,5;" for hour in range(24)),
            encoding="latin-1",
        )
    )
    assert found.subdaily.values["rs"][[3, 14, 15]].tolist() == close([0, 500, NAN])  # night, measured, a true gap
    assert found.subdaily.values["tmean"][0] == 0.5


def test_open_meteo_daily_of_two_locations(write, stations, on):
    berlin, lima = sorted(
        stations(
            write(
                "location_id,latitude,longitude,elevation,utc_offset_seconds,timezone,timezone_abbreviation",
                "0,52.5,13.4,38.0,3600,Europe/Berlin,CET",
                "1,-12.0,-77.0,150.0,-18000,America/Lima,-05",
                "",
                "location_id,time,temperature_2m_max (°F),rain_sum (inch),precipitation_sum (inch),"
                "wind_speed_10m_max (mp/h),shortwave_radiation_sum (MJ/m²),et0_fao_evapotranspiration (inch)",
                "0,2020-01-01,41.0,0.1,0.2,9.0,3.5,0.01",
                "1,2020-01-01,77.0,0.0,0.0,9.0,22.0,0.2",
            )
        ),
        key=lambda station: -station.latitude,
    )
    assert on(berlin, "2020-01-01", "tmax", "precip", "rs", "eto") == close([5, 5.08, 3.5, 0.254])
    assert (lima.name, lima.elevation) == ("12S 77W", 150)
    assert "wind" not in lima.daily  # the day's highest is not its mean


def test_nasa_power_hourly(write, station):
    found = station(
        write(
            "-BEGIN HEADER-",
            "NASA/POWER Source Native Resolution Hourly Data",
            "Dates (month/day/year): 01/01/2020 through 01/01/2020 in LST",
            "Location: latitude 29.9 longitude 78.7",
            "ALLSKY_SFC_SW_DWN CERES SYN1deg All Sky Surface Shortwave Downward Irradiance (MJ/hr)",
            "WS10M MERRA-2 Wind Speed at 10 Meters (m/s)",
            "-END HEADER-",
            "YEAR,MO,DY,HR,ALLSKY_SFC_SW_DWN,WS10M",
            *(f"2020,1,1,{hour},{1.8 if 8 <= hour < 16 else 0},2" for hour in range(24)),
        )
    )
    assert (found.utc_offset, str(found.subdaily.middles[0])) == (5, "2020-01-01T00:30:00")
    assert [found.daily["rs"][0], found.daily["wind"][0]] == close([14.4, 2 * FROM_10_M])


def test_met_eireann_monthly_uses_the_mean_extremes(write, station, on):
    found = station(write("year,month,meant,maxtp,mintp,mnmax,mnmin,rain,sun", "2020,6,14,25,4,18,10,70,150"))
    assert on(found, "2020-06-01", "tmax", "tmin", "precip", "sunshine") == [18, 10, 70, 5]


def test_cimis_leaves_out_a_sensor_that_is_out_of_service(write, station):
    header = "Stn Id,Stn Name,CIMIS Region,Date,Jul,Precip (mm),qc"
    found = station(write(header, "80,Fresno,SJV,3/4/2022,63,1.5, ", "80,Fresno,SJV,3/5/2022,64,0.0,S"))
    assert (str(found.days[0]), found.daily["precip"].tolist()) == ("2022-03-04", close([1.5, NAN]))


def test_agrimet_columns_named_after_their_station(write, station, on):
    found = station(write("DateTime,faln_mx,faln_mn,faln_pp", "2015-06-10,86.0,50.0,0.10"))
    assert (found.name, on(found, "2015-06-10", "tmax", "tmin", "precip")) == ("FALN", close([30, 10, 2.54]))
    with pytest.raises(EvapoMapError, match="several stations"):
        station(write("DateTime,faln_mx,faln_mn,faln_pp,eurn_mx", "2015-06-10,86.0,50.0,0.10,80"))


def test_formats_are_known_by_content_not_by_name(ground, tmp_path, station):
    shutil.copy(ground / "imgw-synop/s_d_t_295_2015.csv", tmp_path / "pogoda ż (1).txt")
    assert station(tmp_path / "pogoda ż (1).txt").quality.formats == ["IMGW s_d_t"]


def test_meteostat_wind_is_in_km_per_hour(write, station, on):
    found = station(
        write("date,tavg,tmin,tmax,prcp,snow,wdir,wspd,wpgt,pres,tsun", "2015-06-10,15,10,20,0,,200,9,30,1015,90")
    )
    assert on(found, "2015-06-10", "wind", "sunshine") == close([2.5 * FROM_10_M, 1.5])
    assert "pressure" not in found.daily


def test_gsod_is_in_us_units(write, station):
    header = "STATION,DATE,TEMP,DEWP,WDSP,MAX,MIN,PRCP,PRCP_ATTRIBUTES"
    found = station(
        write(header, "1229,2015-01-01,33,9999.9,999.9,41,32,0.10,G", "1229,2015-01-02,33,23,5,41,32,0.00,I")
    )
    assert [*found.daily["tmax"], *found.daily["tdew"], *found.daily["precip"]] == close([5, 5, NAN, -5, 2.54, NAN])
