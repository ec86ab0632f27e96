"""A table and its layout to one series a station, in standard units."""

from __future__ import annotations

import math
import re
from pathlib import PurePosixPath

import numpy as np

from ...common.errors import EvapoMapError
from ...common.feedback import Feedback, listed
from ...physics.atmosphere import saturation_vapour_pressure
from ..ids import id_key
from ..tables.groups import rows_by_code, rows_by_id
from ..tables.numbers import MISSING_CODES, parse_numbers, read_numbers
from ..tables.places import PLACE_KEYS, row_places
from ..tables.sheet import Column, Sheet
from ..tables.times import Times, read_times
from .inference import Evidence, infer_units
from .layout import Layout, apply_overrides
from .names import STATION_KEYS, WEAK_STATION_KEYS, WIND_HEIGHT_KEYS, meaning_of
from .records import MIXED, RAIN, SNOW, WeatherOptions
from .series import DAY, MONTH, Series, days_in_month, time_step
from .units import QUANTITY, known_units, to_standard, unit_named

_NEGATIVE_CODES = (*MISSING_CODES, -99.0, -99.9, -99.99, -88.8, -888.0, -8888.0)
_POSITIVE_CODES = (999.0, 999.9, 999.99, 9999.0, 9999.9, 99999.0, 6999.0, 7999.0, 32767.0)
_WORDS = {"precip": {"t": 0.0, "tr": 0.0, "trace": 0.0}, "precip_type": {"rain": RAIN, "mixed": MIXED, "snow": SNOW}}
_MOVED_DEGREES = 0.2  # more than a station is ever moved under one id
_BOOKKEEPING = (*WIND_HEIGHT_KEYS, "utcoffset", "timestep", "timeend", "fid")


def table_series(sheet: Sheet, layout: Layout, options: WeatherOptions, feedback: Feedback) -> list[Series]:
    apply_overrides(sheet, layout, options)
    if not layout.measures:
        raise sheet.lacks("any weather", "Name the columns tmax, tmin, precip and so on, or set COLUMNS.")
    whole = sheet
    sheet, times = read_times(sheet, feedback, options.date_order or layout.date_order, layout.roles.get("date"))
    kept = dict(zip(whole.columns, sheet.columns))
    roles = {role: kept[column] for role, column in layout.roles.items()}
    for measure in layout.measures.values():
        measure.column = kept[measure.column]
    places = row_places(sheet, roles)
    station_column = roles.get("station") or _station_column(sheet, times, options)
    groups = _rows_by_station(sheet, station_column, places)
    steps = {name: layout.step or _step(sheet, times, rows) for name, rows in groups.items()}
    row_steps = np.zeros(len(sheet), np.int64)
    for name, rows in groups.items():
        row_steps[rows] = steps[name]
    latitudes = np.where(np.isnan(places["latitude"]), options.latitude or np.nan, places["latitude"])
    values, assumptions = _values(sheet, layout, times, row_steps, latitudes, feedback)
    used = [*times.titles, *(column.title for column in (station_column, *roles.values()) if column)]
    others = _other_columns(sheet, layout, used, options)
    extra = {column.title: _typed(sheet, column) for column in others if layout.keeps_other_columns}
    if layout.keeps_other_columns and others:
        feedback.info(f"{sheet.name}: columns not used: {listed((column.title for column in others), 12)}.")
    heights, offsets = _optional(sheet, *WIND_HEIGHT_KEYS), _optional(sheet, "utcoffset")
    found = []
    for name, rows in groups.items():
        series = Series(sheet.name, layout.format, name or layout.station, times.stamps[rows], steps[name], {})
        series.values = {key: column[rows] for key, column in values.items()}
        series.extra = {key: column[rows] for key, column in extra.items() if steps[name] >= DAY}
        series.lines, series.assumptions = sheet.lines[rows], list(assumptions)
        series.place = {
            **layout.places.get(id_key(name), layout.places.get("", {})),
            **_place(sheet, name, places, rows),
        }
        series.wind_height = _first(_constant(heights, rows, 0.5, 100), layout.wind_height)
        series.usual_wind_height = layout.usual_wind_height
        series.utc_offset = _first(times.utc_offset, _constant(offsets, rows, -14, 14), layout.utc_offset)
        series.marks = layout.marks or times.marks
        if layout.finish:
            layout.finish(series)
        found.append(series)
    return found


def _first(*values: float | None) -> float | None:
    return next((value for value in values if value is not None), None)


def _optional(sheet: Sheet, *keys: str) -> np.ndarray | None:
    column = sheet.find(*keys)
    return parse_numbers(sheet, column)[0][column.codes] if column else None


def _constant(values: np.ndarray | None, rows: np.ndarray, least: float, most: float) -> float | None:
    given = np.unique(values[rows][~np.isnan(values[rows])]) if values is not None else ()
    if len(given) > 1 or any(not least <= value <= most for value in given):
        raise EvapoMapError(
            f"A station's wind_height or utc_offset is given as {listed(f'{value:g}' for value in given)}. "
            f"Give each station one value, from {least:g} to {most:g}."
        )
    return float(given[0]) if len(given) else None


def _station_column(sheet: Sheet, times: Times, options: WeatherOptions) -> Column | None:
    if options.columns.get("station") == "":
        return None
    if column := sheet.find(*STATION_KEYS):
        return column
    for column in filter(None, map(sheet.find, WEAK_STATION_KEYS)):
        ids = len(np.unique(column.codes))
        if ids == 1 or (len(np.unique(times.stamps)) < len(sheet) and (ids < len(sheet) or np.ptp(times.days) == 0)):
            return column
    return None


def _rows_by_station(sheet: Sheet, column: Column | None, places: dict[str, np.ndarray]) -> dict[str, np.ndarray]:
    groups = rows_by_id(sheet, column)
    spots = places["latitude"] + 1j * places["longitude"]
    if "" not in groups or np.isnan(spots).any() or (spots == spots[0]).all():
        return groups
    distinct, codes = np.unique(spots, return_inverse=True)
    return {place_name(distinct[code].real, distinct[code].imag): rows for code, rows in rows_by_code(codes)}


def place_name(latitude: float, longitude: float) -> str:
    return f"{round(abs(latitude), 5):.10g}{'NS'[int(latitude < 0)]} {round(abs(longitude), 5):.10g}{'EW'[int(longitude < 0)]}"


def _step(sheet: Sheet, times: Times, rows: np.ndarray) -> int:
    stated = sheet.find("timestep")
    word = stated.cell(rows[0]).lower() if stated else ""
    if times.months_only or word in ("month", "day"):
        return DAY if word == "day" else MONTH
    step = time_step(times.stamps[rows])
    end = sheet.find("timeend") if times.marks == "start" else None
    if end:
        ends = read_times(sheet.take(rows[:1]), Feedback(), "dmy", end.take(rows[:1]))[1].stamps
        length = int((ends[0] - times.stamps[rows[0]]).astype(np.int64))
        step = length if 0 < length <= DAY else step
    return step


def _place(sheet: Sheet, station: str, places: dict[str, np.ndarray], rows: np.ndarray) -> dict[str, float]:
    place = {}
    for name, values in places.items():
        given = values[rows][~np.isnan(values[rows])]
        if len(given) and name != "elevation" and np.ptp(given) > _MOVED_DEGREES:
            raise EvapoMapError(
                f"{sheet.name}: station {station} has {name}s from {given.min():g} to {given.max():g}. "
                "Give each place its own station name."
            )
        if len(given):
            place[name] = float(np.sort(given)[len(given) // 2])
    return place


def _values(
    sheet: Sheet, layout: Layout, times: Times, steps: np.ndarray, latitudes: np.ndarray, feedback: Feedback
) -> tuple[dict[str, np.ndarray], list[str]]:
    raw, units = {}, {}
    for name, measure in layout.measures.items():
        # 999.9 is a true pressure in hPa, and 9999 a true radiation in kJ/m².
        codes = _NEGATIVE_CODES + (() if QUANTITY[name] in ("pressure", "radiation", "height") else _POSITIVE_CODES)
        if name in ("precip", "sunshine") and measure.unit.startswith(("0.", "s", "min")):
            codes = _NEGATIVE_CODES
        numbers = read_numbers(sheet, measure.column, feedback, codes, _WORDS.get(name))
        if np.isnan(numbers).all():
            continue
        raw[name] = measure.clean(numbers) if measure.clean else numbers
        if measure.unit:
            units[name] = _unit(sheet, name, measure.column, measure.unit)
    if not raw:
        raise sheet.lacks("any weather", "Those that were recognised hold no values.")
    raw = {name: numbers for name, numbers in raw.items() if not np.isnan(numbers).all()}
    inferred = infer_units(Evidence(sheet.name, raw, dict(units), times.stamps, int(np.median(steps)), latitudes))
    units.update(inferred)
    seconds = np.where(steps == MONTH, days_in_month(times.stamps) * DAY, steps) if MONTH in steps else steps
    values = {name: to_standard(numbers, name, units[name], seconds) for name, numbers in raw.items()}
    _humidity_from_deficit(values)
    described = (f"{name} = {layout.measures[name].column.title} in {units[name]}" for name in raw)
    subject = sheet.name if layout.keeps_other_columns else layout.format
    feedback.info(f"{subject}: {'; '.join(described)}.")
    assumptions = [f"{name} is taken to be in {unit}" for name, unit in inferred.items() if unit != "code"]
    unusual = {name: unit for name, unit in inferred.items() if not _is_standard(name, unit, steps)}
    if unusual:
        judged = ", ".join(f"{name} is in {unit}" for name, unit in unusual.items())
        feedback.warn(f"{sheet.name} gives no unit, but by the values {judged}. Set UNITS if that is wrong.")
    if len(inferred) > len(unusual):
        standard = listed((name for name in inferred if name not in unusual), 20)
        feedback.info(f"{sheet.name} gives no unit for {standard}. The standard units fit the values, and are used.")
    return values, assumptions


def _is_standard(name: str, unit: str, steps: np.ndarray) -> bool:
    if QUANTITY[name] == "radiation":
        return unit == ("MJ/m²" if steps[0] >= DAY else "W/m²")
    return unit == known_units(name)[0]


def _unit(sheet: Sheet, name: str, column: Column, written: str) -> str:
    unit = unit_named(written, name)
    if unit is None:
        raise EvapoMapError(
            f"{sheet.name}: the unit '{written}' of {column.title} is not known for {name}. Set UNITS to one of "
            f"{listed(known_units(name), 9)}, as in {name}={known_units(name)[0]}; or leave the column out with "
            f"COLUMNS {name}=."
        )
    return unit


def _humidity_from_deficit(values: dict[str, np.ndarray]) -> None:
    deficit = values.pop("vpd", None)
    if deficit is not None and "tmean" in values and not {"ea", "tdew", "rh", "rhmax"} & set(values):
        values["ea"] = saturation_vapour_pressure(np.clip(values["tmean"], -100, 100)) - deficit


def _other_columns(sheet: Sheet, layout: Layout, used: list[str], options: WeatherOptions) -> list[Column]:
    measured = [measure.column for name, measure in layout.measures.items() if name != "vpd"]
    reserved = {"station", "date", *_BOOKKEEPING, *(key for keys in PLACE_KEYS.values() for key in keys)}
    others = []
    for column in {column.title.lower(): column for column in sheet.columns}.values():
        if column.title and column.title not in used and column not in measured and column.key not in reserved:
            # A column that was set aside must not come back under its meaning when the output is read again.
            meaning = meaning_of(column.title)
            if not meaning or (meaning.rank > 0 and meaning.name not in options.columns):
                others.append(column)
    return others


def _typed(sheet: Sheet, column: Column) -> np.ndarray:
    """Numbers where all cells are numbers; otherwise, and for ids such as 007, the text."""
    cells: list[object] = [text or None for text in column.texts]
    if not any(re.match(r"0\d|\d{16}|\d+,\d{3}$", text) for text in column.texts):
        numbers, unreadable = parse_numbers(sheet, column)
        if not unreadable.any() and np.isfinite(numbers).any():
            cells = [None if math.isnan(number) else number for number in numbers.tolist()]
    return np.array(cells, object)[column.codes]


def file_stem(source: str) -> str:
    name = PurePosixPath(source)
    return name.stem if re.fullmatch(r"\.[A-Za-z]\w{0,6}", name.suffix) else name.name
