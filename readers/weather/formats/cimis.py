"""CIMIS hourly, daily and monthly reports, in US or metric units. Each value is followed by its quality flag."""

from __future__ import annotations

import functools

import numpy as np

from ....common.feedback import Feedback
from ...tables.sheet import Sheet
from ..layout import Layout, named_layout

_SEVERE_FLAGS = ("I", "M", "S")  # meaningless, missing, sensor out of service


def layout(sheet: Sheet, feedback: Feedback) -> Layout | None:
    if not sheet.has("stnid", "cimisregion"):
        return None
    found = named_layout(sheet, feedback, "CIMIS")
    found.keeps_other_columns, found.date_order = False, "mdy"
    found.usual_wind_height, found.utc_offset, found.marks = 2, -8, "end"
    found.step = 3600 if sheet.has("hour") else None
    for measure in found.measures.values():
        position = sheet.columns.index(measure.column) + 1
        if position < len(sheet.columns) and sheet.columns[position].key == "qc":
            measure.clean = functools.partial(_without_flagged, position, feedback)
    return found


def _without_flagged(position: int, feedback: Feedback, values: np.ndarray, sheet: Sheet) -> np.ndarray:
    flags, title = sheet.columns[position], sheet.columns[position - 1].title
    severe, doubtful = flags.among(*_SEVERE_FLAGS) & ~np.isnan(values), flags.among("R")
    if severe.any():
        feedback.warn(f"{sheet.name}: {title} is flagged unusable on {sheet.where(np.flatnonzero(severe))}; left out.")
    if doubtful.any():
        where = sheet.where(np.flatnonzero(doubtful))
        feedback.warn(f"{sheet.name}: {title} is flagged far outside its usual range on {where}. It is kept.")
    return np.where(severe, np.nan, values)
