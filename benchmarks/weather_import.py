"""Times the import of simulated weather against Python's csv module merely iterating the same rows.

    scripts/benchmark weather_import

Targets: a million rows in under 15 times the iteration, and ten times the rows in about ten times as long.
The import is `steps.import_weather`: reading, checks, the standard tables and the quality summary, in memory.
"""

from __future__ import annotations

import csv
import sys
import tempfile
import time
from pathlib import Path
from typing import Callable

import numpy as np
from checkout import import_package

ROWS = (100_000, 1_000_000)
MOST_TIMES_ITERATION = 15
MOST_GROWTH = 13
REPEATS = 3


def daily_stations(rows: int, random: np.random.Generator) -> dict[str, np.ndarray]:
    station, day = np.divmod(np.arange(rows), 10_000)
    season = -np.cos(2 * np.pi * day / 365.25)
    tmin = 3 + 9 * season + random.normal(0, 3, rows)
    return {
        "station": np.char.add("S", station.astype(str)),
        "date": np.datetime64("1990-01-01") + day,
        "latitude": np.round(50 + station / 50, 2),
        "longitude": np.round(20 + station % 10 / 5, 2),
        "tmax": np.round(tmin + random.uniform(2, 14, rows), 1),
        "tmin": np.round(tmin, 1),
        "rh": random.integers(40, 100, rows),
        "wind": np.round(random.gamma(3, 0.8, rows), 1),
        "rs": np.round((14 + 11 * season) * random.uniform(0.3, 0.9, rows), 2),
        "precip": np.round(random.exponential(4, rows) * (random.random(rows) < 0.4), 1),
    }


def one_logger(rows: int, random: np.random.Generator) -> dict[str, np.ndarray]:
    """Ten-minute records: the hard case, as no time stamp repeats."""
    minutes = 10 * np.arange(1, rows + 1)
    daytime = -np.cos(2 * np.pi * minutes / 1440)
    return {
        "timestamp": np.datetime64("2001-01-01T00:00") + minutes,
        "temp": np.round(12 + 6 * daytime + random.normal(0, 2, rows), 2),
        "rh": np.round(random.uniform(40, 100, rows), 1),
        "wind": np.round(random.gamma(3, 0.8, rows), 2),
        "rs": np.round(np.maximum(daytime, 0) * random.uniform(200, 800, rows), 1),
        "precip": np.round(random.exponential(0.4, rows) * (random.random(rows) < 0.03), 1),
    }


def write(path: Path, columns: dict[str, np.ndarray]) -> None:
    with path.open("w", newline="") as file:
        writer = csv.writer(file)
        writer.writerow(columns)
        writer.writerows(zip(*(column.astype(str).tolist() for column in columns.values())))


def iterate(path: Path) -> None:
    with path.open(newline="") as file:
        for _ in csv.reader(file):
            pass


def best_seconds(work: Callable[[Path], object], path: Path) -> float:
    """Processor time, which other programs on the machine disturb less than the clock."""
    times = []
    for _ in range(REPEATS):
        start = time.process_time()
        work(path)
        times.append(time.process_time() - start)
    return min(times)


def main() -> int:
    import_package()
    from evapomap.common.feedback import Feedback
    from evapomap.steps.import_weather import import_weather

    def run_import(path: Path) -> object:
        return import_weather(path, feedback=Feedback(on_warning=lambda message: None))

    is_met = True
    print(f"{'table':16}{'rows':>10}{'csv s':>8}{'import s':>10}{'ratio':>7}")
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder, "weather.csv")
        for simulate in (daily_stations, one_logger):
            seconds = []
            for rows in ROWS:
                write(path, simulate(rows, np.random.default_rng(1)))
                baseline = best_seconds(iterate, path)
                seconds.append(best_seconds(run_import, path))
                print(
                    f"{simulate.__name__:16}{rows:10,}{baseline:8.2f}{seconds[-1]:10.2f}{seconds[-1] / baseline:7.1f}"
                )
            print(f"{'':16}ten times the rows take {seconds[1] / seconds[0]:.1f} times as long")
            is_met &= seconds[1] < MOST_TIMES_ITERATION * baseline and seconds[1] < MOST_GROWTH * seconds[0]
    print("The targets are met." if is_met else "A target is missed.")
    return 0 if is_met else 1


if __name__ == "__main__":
    sys.exit(main())
