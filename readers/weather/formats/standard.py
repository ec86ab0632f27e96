"""EvapoMap's own outputs, whose units need no inferring."""

from __future__ import annotations

from ....common.feedback import Feedback
from ...tables.sheet import Sheet
from ..layout import Layout, named_layout
from ..records import BALANCE_UNITS, DAILY_UNITS, SUBDAILY_UNITS


def layout(sheet: Sheet, feedback: Feedback) -> Layout | None:
    is_subdaily = sheet.has("station", "timestart", "timeend", "utcoffset", "latitude", "longitude", "elevation")
    # A user's table may have the standard titles and other units, but not these columns as well.
    is_daily = sheet.has("station", "date", "latitude", "longitude", "elevation") and sheet.has("smd", "etd")
    if not is_subdaily and not is_daily:
        return None
    found = named_layout(sheet, feedback, "EvapoMap table")
    units = SUBDAILY_UNITS if is_subdaily else {**DAILY_UNITS, **BALANCE_UNITS}
    for name, measure in found.measures.items():
        if measure.column.title.lower() == name:
            measure.unit = measure.unit or units.get(name, "")
    return found
