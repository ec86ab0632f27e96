"""The quality summary: for each station, what was read and assumed, and what is wrong with it."""

from __future__ import annotations

from typing import Any

import numpy as np

from ...common.feedback import Feedback, listed
from ...common.table import Table
from .records import DAILY_UNITS, Station, Weather
from .standard_table import point_table

_LOGGED_STATIONS = 20


def quality_table(weather: Weather) -> Table:
    """One row a station. Counts are of days, or of months for a monthly record."""
    rows = [_summary(station) for station in weather.stations]
    columns = {name: [row[name] for row in rows] for name in rows[0]}
    return point_table(f"{weather.name} quality", columns, weather.stations, [1] * len(rows))


def report_quality(weather: Weather, feedback: Feedback) -> None:
    rows = [_summary(station) for station in weather.stations]
    for row in rows[:_LOGGED_STATIONS]:
        period = f"{row['start']} to {row['end']}" if row["start"] else "no whole day"
        feedback.info(
            f"Station {row['station']} ({row['format']}, {row['time_step']}): {period}; "
            f"columns {row['columns'] or 'none'}; "
            f"missing: {row['missing'] or 'nothing'}; {row['duplicates']} duplicates, {row['impossible']} impossible "
            f"values, {row['above_clear_sky']} days above clear sky."
        )
    if len(rows) > _LOGGED_STATIONS:
        feedback.info(f"The output QUALITY has the same for all {len(rows)} stations.")
    if gaps := [f"{row['station']} ({row['incomplete']})" for row in rows if row["incomplete"]]:
        feedback.warn(f"Days on which a station lacks one of its columns: {listed(gaps)}. They stay empty.")
    if unplaced := [row["station"] for row in rows if row["latitude"] is None or row["longitude"] is None]:
        feedback.warn(
            f"These stations have no coordinates: {listed(unplaced)}. Give a station list in STATIONS, or for one "
            "station LATITUDE, LONGITUDE and ELEVATION."
        )


def _summary(station: Station) -> dict[str, Any]:
    unit = "datetime64[M]" if station.monthly else "datetime64[D]"
    positions = station.days.astype(unit).astype(np.int64)
    span = int(np.ptp(positions)) + 1 if len(positions) else 0
    present = {name: np.isfinite(station.daily[name]) for name in DAILY_UNITS if name in station.daily}
    complete = np.all([np.ones(len(positions), bool), *present.values()], axis=0)
    bounds = np.concatenate([positions[:1] - 1, positions[complete], positions[-1:] + 1])
    missing = {name: span - int(has.sum()) for name, has in present.items()}
    step = f"{station.subdaily.step_seconds / 60:g} min" if station.subdaily else "month" if station.monthly else "day"
    return {
        "station": station.name,
        "format": ", ".join(station.quality.formats),
        "latitude": station.latitude,
        "longitude": station.longitude,
        "elevation": station.elevation,
        "time_step": step,
        "utc_offset": station.utc_offset,
        "start": station.days[0].item() if span else None,
        "end": station.days[-1].item() if span else None,
        "columns": ", ".join(present),
        "incomplete": span - int(complete.sum()),
        "longest_gap": int(np.diff(bounds).max()) - 1 if span else 0,
        "missing": ", ".join(f"{name} {count}" for name, count in missing.items() if count),
        "duplicates": station.quality.duplicates,
        "conflicts": station.quality.conflicts,
        "impossible": station.quality.impossible,
        "above_clear_sky": station.quality.above_clear_sky,
        "assumed": "; ".join(station.quality.assumptions),
    }
