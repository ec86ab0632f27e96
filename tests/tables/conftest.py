import pytest

from evapomap.common.feedback import Feedback
from evapomap.readers.weather.reading import read_weather
from evapomap.readers.weather.records import WeatherOptions


class Log(Feedback):
    def __init__(self):
        super().__init__(lambda message: None, lambda message: None)

    @property
    def said(self):
        return "\n".join(self.notes + self.warnings)

    @property
    def warned(self):
        return "\n".join(self.warnings)


@pytest.fixture
def log():
    return Log()


@pytest.fixture
def ground(data):
    return data / "ground"


@pytest.fixture
def write(tmp_path):
    """`write("date,precip", "2015-06-10,1")` returns the path of a file with those lines."""

    def write_lines(*lines, name="table.csv", encoding="utf-8"):
        path = tmp_path / name
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_bytes("".join(f"{line}\n" for line in lines).encode(encoding))
        return path

    return write_lines


@pytest.fixture
def stations(log):
    return lambda source, **options: read_weather(source, WeatherOptions(**options), log).stations


@pytest.fixture
def station(stations):
    def only_station(source, **options):
        (found,) = stations(source, **options)
        return found

    return only_station


@pytest.fixture
def on():
    """`on(station, "2015-06-10", "tmax", "tmin")` returns that day's values."""

    def values(station, day, *names):
        row = [str(other) for other in station.days].index(day)
        return [float(station.daily[name][row]) for name in names]

    return values
