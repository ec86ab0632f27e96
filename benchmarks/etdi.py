"""Times ETDI from 12 years of simulated daily 1 km layers, 300 x 300 km, against GDAL merely reading them.

    scripts/benchmark etdi [--stations 30] [--compress ZSTD|DEFLATE|NONE]

Targets: at most 3 times the reading, in 500 MB, with few files open. The run is the `etdi` algorithm in QGIS, in a
process of its own, from the folder and the weather table to the 624 weekly bands. The layers are tiled and compressed
as EvapoMap writes them, and about a third of each is cloud. Memory and open files are measured on Linux only.
"""

from __future__ import annotations

import argparse
import json
import os
import subprocess
import sys
import tempfile
import threading
import time
from pathlib import Path
from typing import Callable

import numpy as np
from checkout import start_qgis
from osgeo import gdal, osr

SIDE = 300
DAYS = np.arange("2001-01-01", "2013-01-01", dtype="datetime64[D]")
MOST_TIMES_READING, MOST_MEGABYTES, MOST_FILES = 3, 500, 64
REPEATS = 3


def simulate(folder: Path, stations: int, compression: str) -> None:
    random, crs = np.random.default_rng(1), osr.SpatialReference()
    crs.ImportFromEPSG(28992)
    demand = (2.2 - 1.9 * np.cos(2 * np.pi * np.arange(len(DAYS)) / 365.25)) * random.uniform(0.7, 1.3, len(DAYS))
    options = ["TILED=YES", f"COMPRESS={compression}", *(["ZSTD_LEVEL=1"] if compression == "ZSTD" else [])]
    (folder / "eta").mkdir()
    for day, eto in zip(DAYS, demand):
        values = eto * (random.uniform(0.3, 0.8) + 0.2 * random.random((SIDE, SIDE), np.float32))
        values[np.kron(random.random((SIDE // 10, SIDE // 10)) < 1 / 3, np.ones((10, 10), bool))] = -9999
        path = str(folder / "eta" / f"eta_{day}.tif")
        dataset = gdal.GetDriverByName("GTiff").Create(path, SIDE, SIDE, 1, gdal.GDT_Float32, options)
        dataset.SetGeoTransform((0, 1000, 0, 620_000, 0, -1000))
        dataset.SetSpatialRef(crs)
        dataset.GetRasterBand(1).SetNoDataValue(-9999)
        dataset.GetRasterBand(1).WriteArray(values)
        dataset = None
    with (folder / "weather.csv").open("w") as file:
        file.write("station,latitude,longitude,date,eto\n")
        for station in range(stations):
            place = f"S{station},{random.uniform(51, 53.4):.3f},{random.uniform(3.5, 7.2):.3f}"
            own = demand * random.uniform(0.9, 1.1, len(DAYS))
            file.writelines(f"{place},{day},{eto:.2f}\n" for day, eto in zip(DAYS, own))


def timed(work: Callable[[], object]) -> tuple[float, float]:
    """Return the seconds on the clock and on the processor."""
    clock, processor = time.perf_counter(), time.process_time()
    work()
    return time.perf_counter() - clock, time.process_time() - processor


def measure(folder: Path) -> dict[str, object]:
    algorithm = start_qgis().algorithm("etdi")
    from qgis.core import QgsProcessingContext, QgsProcessingFeedback

    def read() -> None:
        for path in sorted((folder / "eta").iterdir()):
            gdal.Open(str(path)).ReadAsArray()

    def run() -> None:
        given = {"FOLDER": folder / "eta", "WEATHER": folder / "weather.csv", "OUTPUT": folder / "etdi.tif"}
        parameters = {name: str(path) for name, path in given.items()}
        algorithm.create().run(parameters, QgsProcessingContext(), QgsProcessingFeedback(), catchExceptions=False)

    def watch_files() -> None:
        while not done.wait(0.01):
            counts.append(len(os.listdir("/proc/self/fd")))

    reading, index = zip(*((timed(read), timed(run)) for _ in range(REPEATS)))
    found = {"read": np.min(reading, axis=0).tolist(), "etdi": np.min(index, axis=0).tolist(), "mb": 0, "files": 0}
    if sys.platform == "linux":
        counts, done = [len(os.listdir("/proc/self/fd"))], threading.Event()
        threading.Thread(target=watch_files, daemon=True).start()
        run()
        done.set()
        peak = Path("/proc/self/status").read_text().partition("VmHWM:")[2].split()[0]
        found.update(mb=int(peak) * 1024 / 1e6, files=max(counts) - counts[0])
    return found


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--stations", type=int, default=30)
    parser.add_argument("--compress", choices=("ZSTD", "DEFLATE", "NONE"), default="ZSTD")
    parser.add_argument("--measure", type=Path, help=argparse.SUPPRESS)
    arguments = parser.parse_args()
    if arguments.measure:
        (arguments.measure / "result.json").write_text(json.dumps(measure(arguments.measure)))
        return 0
    with tempfile.TemporaryDirectory() as folder:
        simulate(Path(folder), arguments.stations, arguments.compress)
        subprocess.run([sys.executable, __file__, "--measure", folder], check=True)
        found = json.loads(Path(folder, "result.json").read_text())
    print(f"{len(DAYS):,} layers ({arguments.compress}), {arguments.stations} stations, the best of {REPEATS} runs")
    for kind, reading, index in zip(("clock", "processor"), found["read"], found["etdi"]):
        print(f"{kind:10} reading {reading:5.2f} s, ETDI {index:5.2f} s: {index / reading:.2f} times")
    print(f"peak memory, with QGIS: {found['mb']:.0f} MB; files open at once: {found['files']}")
    is_fast = found["etdi"][0] <= MOST_TIMES_READING * found["read"][0]
    is_met = is_fast and found["mb"] <= MOST_MEGABYTES and found["files"] <= MOST_FILES
    print("The targets are met." if is_met else "A target is missed.")
    return 0 if is_met else 1


if __name__ == "__main__":
    sys.exit(main())
