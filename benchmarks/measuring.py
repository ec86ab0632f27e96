"""Times an algorithm in a process of its own, with its memory above that of idle QGIS."""

from __future__ import annotations

import json
import os
import statistics
import subprocess
import sys
import time
from pathlib import Path
from typing import Any, NamedTuple

from checkout import start_qgis

YEAR = {"START": "2014-11-01", "END": "2015-10-31"}


class Cost(NamedTuple):
    seconds: float
    megabytes: float


def measure(algorithm: str, repeats: int = 3, **parameters: Any) -> Cost:
    """Return the median time and the highest memory. Starting QGIS is not counted."""
    command = [sys.executable, __file__, algorithm, json.dumps(parameters, default=str)]
    runs = [json.loads(subprocess.check_output(command)) for _ in range(repeats)]
    return Cost(statistics.median(run[0] for run in runs), max(run[1] for run in runs))


def example(folder: Path, size: int, scenes: int) -> Path:
    """Return the folder of a simulated example, made if it is not there yet."""
    target = folder / f"example_{size}_{scenes}"
    if not (target / "example.qgz").exists():
        measure("exampledata", 1, SIZE=size, SCENES=scenes, OUTPUT=target)
    return target


def inputs_of(data: Path) -> dict[str, Any]:
    return {"SCENES": data / "scenes", "WEATHER": data / "weather.csv", "RESUME": False}


def _memory(key: str) -> float:
    line = next(line for line in Path("/proc/self/status").read_text().splitlines() if line.startswith(key))
    return int(line.split()[1]) / 1024


def _run_here(name: str, parameters: dict[str, Any]) -> None:
    from qgis.core import QgsProcessingContext, QgsProcessingFeedback

    algorithm, feedback = start_qgis().algorithm(name), QgsProcessingFeedback()
    idle, started = _memory("VmRSS"), time.perf_counter()
    _, succeeded = algorithm.run(parameters, QgsProcessingContext(), feedback)
    if not succeeded:
        print(feedback.textLog()[-1500:], file=sys.stderr, flush=True)
    print(json.dumps([time.perf_counter() - started, _memory("VmHWM") - idle]), flush=True)
    os._exit(0 if succeeded else 1)  # QGIS can crash while Python takes its objects apart


if __name__ == "__main__":
    _run_here(sys.argv[1], json.loads(sys.argv[2]))
