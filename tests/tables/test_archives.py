"""Archives, folders and limits."""

import gzip
import io
import tarfile
import zipfile

import pytest

from evapomap.common.errors import Cancelled, EvapoMapError
from evapomap.readers.tables import limits

TABLE = ("date,precip\n" + "".join(f"2015-06-{day:02},{day}\n" for day in range(1, 31))).encode()


def zipped(content, name="rain.csv"):
    stream = io.BytesIO()
    with zipfile.ZipFile(stream, "w", zipfile.ZIP_DEFLATED) as archive:
        archive.writestr(name, content)
    return stream.getvalue()


def tarred(content, name="rain.csv"):
    stream = io.BytesIO()
    with tarfile.open(fileobj=stream, mode="w") as archive:
        member = tarfile.TarInfo(name)
        member.size = len(content)
        archive.addfile(member, io.BytesIO(content))
    return stream.getvalue()


ARCHIVES = {
    "a.zip": zipped(TABLE),
    "a.tar": tarred(TABLE),
    "a.csv.gz": gzip.compress(TABLE),
    "a.tar.gz": gzip.compress(tarred(TABLE)),
    "nested.zip": zipped(zipped(TABLE), "inner.zip"),
}


def saved(folder, name, content):
    (folder / name).write_bytes(content)
    return folder / name


@pytest.mark.parametrize("name", ARCHIVES)
def test_archives_are_read_in_place(tmp_path, station, name):
    assert station(saved(tmp_path, name, ARCHIVES[name])).daily["precip"].sum() == 465
    assert [path.name for path in tmp_path.iterdir()] == [name]


@pytest.mark.parametrize(
    ("name", "length"), [*((name, 100) for name in ARCHIVES if name != "a.tar"), ("a.tar", 700), ("a.tar", 1024)]
)
def test_an_archive_cut_short_is_named(tmp_path, station, name, length):
    with pytest.raises(EvapoMapError, match=f"{name} is cut short"):
        station(saved(tmp_path, name, ARCHIVES[name][:length]))


def test_a_workbook_cut_short_is_named(ground, tmp_path, station):
    with pytest.raises(EvapoMapError, match="a.xlsx is cut short"):
        station(saved(tmp_path, "a.xlsx", (ground / "xlsx/nl1.xlsx").read_bytes()[:50_000]))


@pytest.mark.parametrize("pack", [zipped, tarred])
def test_a_members_path_is_never_written_to(tmp_path, station, monkeypatch, pack):
    (tmp_path / "inner").mkdir()
    monkeypatch.chdir(tmp_path / "inner")
    assert len(station(saved(tmp_path / "inner", "a", pack(TABLE, "../escaped.csv"))).days) == 30
    assert sorted(path.name for path in tmp_path.rglob("*")) == ["a", "inner"]


@pytest.mark.parametrize(
    ("limit", "value", "content"),
    [
        ("TABLE_BYTES", 100, TABLE),
        ("TABLE_BYTES", 100, ARCHIVES["a.zip"]),
        ("TABLE_BYTES", 100, ARCHIVES["a.csv.gz"]),
        ("UNPACKED_BYTES", 100, ARCHIVES["a.tar"]),
        ("FILES", 1, ARCHIVES["nested.zip"]),
        ("ARCHIVE_DEPTH", 1, ARCHIVES["nested.zip"]),
        ("COLUMNS", 1, TABLE),
        ("CELLS", 50, TABLE),
    ],
    ids=lambda value: "" if isinstance(value, bytes) else str(value),
)
def test_each_limit_is_stated(tmp_path, station, monkeypatch, limit, value, content):
    monkeypatch.setattr(limits, limit, value)
    with pytest.raises(EvapoMapError, match=f"more than {value} .*the limit"):
        station(saved(tmp_path, "a", content))


def test_other_files_in_a_folder_are_named_and_passed_over(tmp_path, station, log):
    for name, content in {
        "rain.csv": TABLE,
        "notes.txt": b"Ask Anna",
        "photo.png": b"\x89PNG\0\0",
        ".hidden": b"x",
    }.items():
        saved(tmp_path, name, content)
    assert len(station(tmp_path).days) == 30
    assert "passed over notes.txt, photo.png." in log.warned


def test_an_empty_folder_and_a_missing_file(tmp_path, station):
    with pytest.raises(EvapoMapError, match="holds no table"):
        station(tmp_path)
    with pytest.raises(EvapoMapError, match="gone.csv does not exist"):
        station(tmp_path / "gone.csv")


def test_many_files_do_not_flood_the_log(write, stations, log):
    for number in range(100):
        path = write("station,date,wind", f"{number},2015-06-10,2", name=f"{number}.csv")
    assert len(stations(path.parent)) == 100
    assert len(log.notes) < 40


def test_reading_can_be_cancelled(tmp_path, station, log):
    log.is_cancelled = lambda: True
    with pytest.raises(Cancelled):
        station(saved(tmp_path, "rain.csv", TABLE))
