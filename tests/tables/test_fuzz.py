"""Damaged input gives a result or an EvapoMapError, and never any other exception."""

import contextlib
import gzip
import io
import os
import random
import zipfile

import numpy as np
import pytest

from evapomap.common.errors import EvapoMapError
from evapomap.readers.discharge.reading import read_discharge
from evapomap.readers.storage import read_storage
from evapomap.readers.tables.dates import parse_moments
from evapomap.readers.weather.quality import quality_table
from evapomap.readers.weather.reading import read_weather
from evapomap.readers.weather.records import WeatherOptions
from evapomap.readers.weather.standard_table import daily_table, subdaily_table
from evapomap.readers.wells import read_wells

SEEDS = int(os.environ.get("EVAPOMAP_FUZZ_SEEDS", 1500))
ONCE_FAILED = [12196]
PIECES = [
    *(bytes([byte]) for byte in b"\0\xff\n\r\t ,;:.-+/\"'#()[]=%09eT"),
    *b"1e999 -9999 1e25 99999999999999999999 nan 24:00 00 +99:99 31/02/2015 0000 date time UTC lat year".split(),
    *(text.encode() for text in ("²", "٣", "°", "\u2028", "\ufeff", "\n\n", ",,,,")),
]


def weather(path, log):
    found = read_weather(path, WeatherOptions(longitude=20), log)
    return daily_table(found), subdaily_table(found), quality_table(found)


def lines(header, row, count=12):
    return "\n".join([header, *(row.format(day=day, hour=day - 1) for day in range(13, 13 + count))]).encode()


SAMPLES = [
    (
        weather,
        lines(
            "station,date,lat,lon,tmax,tmin,rh,ea,rs,wind,precip,note", "A,2015-06-{day},53,21,20.5,9,60,1.1,18,2,0,x"
        ),
    ),
    (weather, lines("Latitude: 53°06'N\nDate;Time;Temp;Rad;pp\n;;°C;W/m2;mm", "15/02/2013;{hour}:00;20,5;{day}0;0")),
    (weather, lines("year month day hour temp pressure vpd", "2015 6 1 {hour} 290 1003 1")),
    (
        weather,
        lines(
            "station,time_start,time_end,utc_offset,wind,wind_height",
            "A,2015-06-01T{hour}:00,2015-06-01T{day}:00,1,2,2",
            9,
        ),
    ),
    (weather, lines("", '"249180020","W","2015","07","{day}",6.8,"","W",0,"9",0,"8","","8",".",""')),
    (
        weather,
        lines("", '"353230295","B","2015","01","{day}",8,"",3.3,"",.6,"",6.1,"",95,"",1005,"",1024,"",.0,"",.0,""'),
    ),
    (weather, lines("# 260: 5.180 52.100 1.90 DE BILT\n# STN,YYYYMMDD,HH,T,Q,RH", "260,20000101,{day},49,0,-1")),
    (weather, lines("", "USC0041188519{day}02TMAX" + "  256  0" * 31, 2)),
    (weather, lines("", "USW00003870,200001{day},TMAX,100,,,0,")),
    (weather, lines("STATION,DATE,PRCP,PRCP_ATTRIBUTES,TMAX", 'USW00003870,2000-01-{day},254,",,0",100')),
    (weather, lines('"Location 7","S",1587,34.08,"N.L.",74.83," 01"', "{day} -2.0 92.6 86.4 1.30 5.98 0.61")),
    (
        weather,
        lines("latitude,longitude,utc_offset_seconds\n52.5,13.4,0\n\ntime,rain (mm)", "2020-01-01T{hour}:00,0.1"),
    ),
    (
        weather,
        lines(
            "CODIGO (WMO):;A8\nLATITUDE:;-25,4\nLONGITUDE:;-49,2\nData;Hora UTC;RADIACAO GLOBAL",
            "2021/01/01;{hour}00 UTC;9",
        ),
    ),
    (weather, lines("Stn Id,CIMIS Region,Date,Hour (PST),ETo (in),qc", "80,V,10/1/2022,{day}00,0.01,R")),
    (weather, lines("DateTime,faln_ob,faln_si", "2015-03-08 {hour}:00,50,20")),
    (read_discharge, lines("catchment,date,Q (m3/s)", "007,{day}.06.2015,1.5")),
    (read_discharge, lines("date,0103,0104", "2015-06-{day},1.5,2")),
    (read_discharge, lines("", '" 149180020","C","Odra","2022","01","{day}",78,10.100,99.9,"11"')),
    (
        read_discharge,
        lines("agency_cd\tsite_no\tdatetime\t01_00060_00003\n5s\t15s\t20d\t14n", "USGS\t021\t2012-09-{day}\t191"),
    ),
    (read_discharge, lines("# GRDC-No.: 4101200\nYYYY-MM-DD;hh:mm; Value", "1984-09-{day};--:--; 15.574")),
    (read_discharge, lines("", "01022500 2000 01 {day} 255.00 A:e")),
    (read_wells, lines("well,date,lat,lon,depth (cm),sy", "W1,2015-06-{day},53,21,250,0.1")),
    (read_storage, lines("catchment,start,end,storage_change", "A,01/11/20{day},31/12/20{day},-12.5")),
]


def damaged(content, chance):
    content = bytearray(content)
    for _ in range(chance.choice([1, 1, 2, 3, 8])):
        start = chance.randrange(len(content) + 1)
        end = start + chance.choice([0, 0, 1, 1, 3, 10, 10_000])
        piece = chance.choice([*PIECES, b"", b"", content[chance.randrange(len(content) + 1) :][:30]])
        if chance.random() < 0.25:  # the same damage on every row
            content = content.replace(content[start : start + chance.randint(1, 4)] or b",", piece)[:20_000]
        else:
            content[start:end] = piece
    return bytes(content)


def packed(content, chance):
    if chance.random() < 0.5:
        return gzip.compress(content, mtime=0)
    stream = io.BytesIO()
    with zipfile.ZipFile(stream, "w") as archive:
        archive.writestr(zipfile.ZipInfo("a.csv"), content, zipfile.ZIP_DEFLATED)
    return stream.getvalue()


@pytest.mark.parametrize("index", range(len(SAMPLES)))
def test_the_undamaged_samples_are_read(tmp_path, log, index):
    reader, content = SAMPLES[index]
    (tmp_path / "a.csv").write_bytes(content)
    assert reader(tmp_path / "a.csv", log)


def test_damaged_tables(tmp_path, log):
    failures = {}
    for seed in (*ONCE_FAILED, *range(SEEDS)):
        chance = random.Random(seed)
        reader, content = chance.choice(SAMPLES)
        (tmp_path / "a.csv").write_bytes(damaged(packed(content, chance) if seed % 10 == 0 else content, chance))
        try:
            with contextlib.suppress(EvapoMapError):
                reader(tmp_path / "a.csv", log)
        except Exception as error:
            failures.setdefault(repr(error)[:80], seed)
    assert failures == {}


def test_damaged_dates(log):
    spellings = (
        b"2015-06-10T12:30:00+02:00",
        b"10/06/2015 1:30 PM",
        b"201506101230",
        b"10 Jun 15",
        b"42165.5",
        b"2015-161",
    )
    years = set()
    for seed in range(SEEDS):
        chance = random.Random(seed)
        texts = [damaged(chance.choice(spellings), chance).decode(errors="replace") for _ in range(3)]
        with contextlib.suppress(EvapoMapError):
            seconds = parse_moments(texts, chance.choice([None, "dmy", "mdy", "ymd"]), "date", log).seconds
            years.update(1970 + seconds[np.isfinite(seconds)] // (365.25 * 86_400))
    assert 1699 <= min(years) <= 2015 <= max(years) <= 2201
