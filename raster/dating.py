"""The day or period that a raster stands for: from its metadata, else from its name."""

from __future__ import annotations

import datetime as dt
import os
from dataclasses import dataclass
from typing import Any

from ..common.dates import DateLike, Period, as_date, dates_in_name, solar_date
from ..common.errors import EvapoMapError
from ..common.feedback import Feedback
from .source import Raster


@dataclass(frozen=True)
class Acquisition:
    day: dt.date  # the local day, which weather records go by
    time: dt.datetime | None = None  # UTC, without tzinfo; None if only the day is known

    @classmethod
    def at(cls, time: dt.datetime, longitude: float) -> Acquisition:
        return cls(solar_date(time, longitude), time)

    def metadata(self) -> dict[str, Any]:
        return {"ACQUISITION_TIME": f"{self.time:%Y-%m-%dT%H:%M:%SZ}" if self.time else self.day.isoformat()}


def period_metadata(period: Period) -> dict[str, Any]:
    return {"PERIOD_START": period.start.isoformat(), "PERIOD_END": period.end.isoformat()}


def stored_acquisition(raster: Raster) -> Acquisition | None:
    text = raster.metadata.get("ACQUISITION_TIME", "").strip()
    if not text:
        return None
    if len(text) <= len("YYYY-MM-DD"):
        return Acquisition(as_date(text, f"{raster.name}: ACQUISITION_TIME"))
    try:
        time = dt.datetime.fromisoformat(text.replace("Z", "+00:00") if "." not in text else text[:19])
    except ValueError:
        raise EvapoMapError(
            f"{raster.name} has the ACQUISITION_TIME '{text}'. Write it as YYYY-MM-DDThh:mm:ssZ."
        ) from None
    utc = time.astimezone(dt.timezone.utc).replace(tzinfo=None) if time.tzinfo else time
    return Acquisition.at(utc, raster.grid.centre()[0])


def stored_period(raster: Raster) -> Period | None:
    start, end = raster.metadata.get("PERIOD_START"), raster.metadata.get("PERIOD_END")
    return Period.of(start, end) if start and end else None


def named_dates(raster: Raster) -> list[dt.date]:
    """Return the dates in the layer's name, or else in its file's."""
    return dates_in_name(raster.name) or dates_in_name(os.path.basename(raster.path))


def acquisition_of(raster: Raster, feedback: Feedback, date: DateLike | None = None, remedy: str = "") -> Acquisition:
    """Return when a raster was taken. A `date` given by the user wins."""
    stored = stored_acquisition(raster)
    if date:
        day = as_date(date)
        if stored and stored.day != day:
            feedback.warn(f"{raster.name} says that it is of {stored.day}, but the given date {day} is used.")
        return stored if stored and stored.day == day else Acquisition(day)
    if stored:
        return stored
    named = named_dates(raster)
    if not named:
        raise EvapoMapError(
            f"{raster.name} has no date in its metadata or its name. {remedy or 'Put'} the date into the layer's "
            "name, as 20150610, 2015-06-10 or 2015161."
        )
    feedback.info(f"{raster.name} is dated {named[0]} from its name.")
    return Acquisition(named[0])
