"""Simulated Landsat 7 and 8 scenes in the Collection 2 Level 2 layout."""

from __future__ import annotations

import datetime as dt
import math
from pathlib import Path

import numpy as np

from ..common.feedback import Feedback
from ..physics import sun
from ..raster.grid import Grid
from ..raster.tile import Tile
from ..readers.scenes.landsat.calibration import SENSORS
from ..readers.weather.records import Weather
from .bands import NOTE, noise_for, write_bands
from .landscape import IS_LAKE, kinds
from .sky import Sky
from .surface import TrueSurface

OVERPASS = dt.time(9, 25)  # UTC
_SEASON = dt.date(2015, 3, 10), 230  # the first day, and the length
# QA_PIXEL as the USGS writes it for each class.
_FILL, _CLEAR, _WATER, _CLOUD, _SHADOW = 1, 21824, 21952, 22280, 23888
_REFLECTANCE, _TEMPERATURE = (2.75e-05, -0.2), (0.00341802, 149.0)


def scene_days(count: int) -> list[dt.date]:
    first, length = _SEASON
    return [first + dt.timedelta(days=int(length * (number + 0.5) / count)) for number in range(count)]


def mission_of(number: int) -> int:
    """Every third scene is Landsat 7's, with its scan gaps."""
    return 7 if number % 3 == 2 else 8


def write_landsat(folder: Path, grid: Grid, weather: Weather, day: dt.date, number: int, feedback: Feedback) -> None:
    mission = mission_of(number)
    sensor = SENSORS[mission]
    name = f"L{'E' if mission == 7 else 'C'}0{mission}_L2SP_188023_{day:%Y%m%d}_20200909_02_T1"
    files = {f"BAND_{band}": f"{name}_SR_B{band}.TIF" for band in sensor.reflective}
    files[f"BAND_ST_B{sensor.thermal}"] = f"{name}_ST_B{sensor.thermal}.TIF"
    files["QUALITY_L1_PIXEL"] = f"{name}_QA_PIXEL.TIF"
    truth, sky = TrueSurface(grid, weather, day), Sky(grid.columns, number)

    def bands(tile: Tile) -> list[np.ndarray]:
        noise, cloud, shadow = noise_for(tile, number), tile[sky.cloud], tile[sky.shadow]
        reflectance = np.where(cloud, np.float32(0.5), tile[truth.reflectance] * np.where(shadow, 0.4, 1).astype("f4"))
        reflectance += 0.002 * noise.standard_normal(reflectance.shape, np.float32)
        temperature = np.where(cloud, 268, tile[truth.temperature] - 4 * shadow) + noise.normal(0, 0.3, tile.shape)
        quality = np.select([cloud, shadow, IS_LAKE[tile[kinds]]], [_CLOUD, _SHADOW, _WATER], _CLEAR)
        gaps = _scan_gaps(tile, number) if mission == 7 else np.False_
        numbers = [
            *((reflectance - _REFLECTANCE[1]) / _REFLECTANCE[0]),
            (temperature - _TEMPERATURE[1]) / _TEMPERATURE[0],
        ]
        return [
            *(np.where(gaps, 0, np.rint(band)).astype("u2") for band in numbers),
            np.where(gaps, _FILL, quality).astype("u2"),
        ]

    write_bands([folder / name / file for file in files.values()], [0] * 7 + [_FILL], grid, bands, feedback)
    (folder / name / f"{name}_MTL.txt").write_text(_mtl(name, mission, files, grid, day), encoding="ascii")


def _scan_gaps(tile: Tile, number: int) -> np.ndarray:
    rows, columns = np.ogrid[tile.row : tile.row + tile.shape[0], tile.column : tile.column + tile.shape[1]]
    return (rows - columns // 5 + 11 * number) % 33 < 6


def _mtl(name: str, mission: int, files: dict[str, str], grid: Grid, day: dt.date) -> str:
    sensor, day_of_year, (longitude, latitude) = SENSORS[mission], day.timetuple().tm_yday, grid.centre()
    angle = sun.hour_angle(OVERPASS.hour + OVERPASS.minute / 60, longitude, day_of_year)
    north = math.radians(latitude)
    southward = math.cos(angle) * math.sin(north) - math.tan(sun.declination(day_of_year)) * math.cos(north)
    west, south, east, top = grid.bounds
    groups: dict[str, dict[str, object]] = {
        "PRODUCT_CONTENTS": {
            "ORIGIN": NOTE,
            "LANDSAT_PRODUCT_ID": name,
            "PROCESSING_LEVEL": "L2SP",
            "COLLECTION_NUMBER": 2,
            **{f"FILE_NAME_{key}": file for key, file in files.items()},
        },
        "IMAGE_ATTRIBUTES": {
            "SPACECRAFT_ID": f"LANDSAT_{mission}",
            "SENSOR_ID": "ETM" if mission == 7 else "OLI_TIRS",
            "WRS_PATH": 188,
            "WRS_ROW": 23,
            "DATE_ACQUIRED": day,
            "SCENE_CENTER_TIME": f"{OVERPASS}.0000000Z",
            "SUN_AZIMUTH": round(180 + math.degrees(math.atan2(math.sin(angle), southward)), 4),
            "SUN_ELEVATION": round(math.degrees(sun.sun_elevation(latitude, day_of_year, angle)), 4),
            "EARTH_SUN_DISTANCE": round(float(sun.inverse_squared_distance(day_of_year)) ** -0.5, 6),
        },
        "PROJECTION_ATTRIBUTES": {
            "MAP_PROJECTION": "UTM",
            "UTM_ZONE": 34,
            "GRID_CELL_SIZE_REFLECTIVE": 30.0,
            "REFLECTIVE_LINES": grid.rows,
            "REFLECTIVE_SAMPLES": grid.columns,
            "CORNER_UL_PROJECTION_X_PRODUCT": west + 15,
            "CORNER_UL_PROJECTION_Y_PRODUCT": top - 15,
            "CORNER_LR_PROJECTION_X_PRODUCT": east - 15,
            "CORNER_LR_PROJECTION_Y_PRODUCT": south + 15,
        },
        "LEVEL2_SURFACE_REFLECTANCE_PARAMETERS": {
            f"REFLECTANCE_{term}_BAND_{band}": value
            for term, value in zip(("MULT", "ADD"), _REFLECTANCE)
            for band in sensor.reflective
        },
        "LEVEL2_SURFACE_TEMPERATURE_PARAMETERS": {
            f"TEMPERATURE_{term}_BAND_ST_B{sensor.thermal}": value for term, value in zip(("MULT", "ADD"), _TEMPERATURE)
        },
    }
    lines = ["GROUP = LANDSAT_METADATA_FILE"]
    for group, entries in groups.items():
        values = [f'    {key} = "{v}"' if isinstance(v, str) else f"    {key} = {v}" for key, v in entries.items()]
        lines += [f"  GROUP = {group}", *values, f"  END_GROUP = {group}"]
    return "\n".join([*lines, "END_GROUP = LANDSAT_METADATA_FILE", "END", ""])
