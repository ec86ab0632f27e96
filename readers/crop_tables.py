"""Tables about crops: what a register's codes mean, and the dates of growth stages."""

from __future__ import annotations

import datetime as dt
from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from ..common.errors import EvapoMapError
from ..common.feedback import Feedback
from ..common.table import TableSource, name_of
from .ids import id_key
from .tables.dates import parse_moments
from .tables.reading import read_tables
from .tables.sheet import Column, Sheet, title_key

STAGES = ("start", "development", "mid_season", "late_season", "end")
CODE_KEYS = ("code", "cropcode", "gewascode", "originalcode", "value", "class", "id")
CROP_KEYS = ("crop", "cropname", "croptype", "name")
_PARCEL_KEYS = ("parcel", "parcelid", "field", "fieldid")
_STAGE_KEYS = (
    ("start", "initial", "sowing", "planting"),
    ("development", "developmentstart", "dev"),
    ("midseason", "midseasonstart", "mid"),
    ("lateseason", "lateseasonstart", "late"),
    ("end", "seasonend", "harvest"),
)
_NO_DATE = ("", "na", "n/a", "nan", "null", "none", "-")


class StageRow(NamedTuple):
    crop: str
    parcel: str  # "" where the row is for the whole crop
    dates: tuple[dt.date | None, ...]  # as in STAGES
    where: str  # for messages


def read_lookup(source: TableSource, feedback: Feedback) -> dict[str, str]:
    """Return the crop of each code, by the code's `id_key`."""

    def pairs(sheet: Sheet) -> list[tuple[str, str]]:
        codes, crops = sheet.require("the code", *CODE_KEYS), sheet.require("the crop", *CROP_KEYS)
        return list(zip(codes.cells(), crops.cells()))

    lookup: dict[str, str] = {}
    for found in read_tables(source, feedback, pairs, lambda title: title_key(title) in CODE_KEYS + CROP_KEYS):
        for code, crop in found:
            if code and crop and id_key(lookup.setdefault(id_key(code), crop)) != id_key(crop):
                raise EvapoMapError(
                    f"{name_of(source)} gives the code {code} as both {lookup[id_key(code)]} and {crop}. Keep one."
                )
    if not lookup:
        raise EvapoMapError(f"{name_of(source)} has no row with both a code and a crop. Fill in both columns.")
    return lookup


def read_stage_rows(source: TableSource, feedback: Feedback) -> list[StageRow]:
    def rows(sheet: Sheet) -> list[StageRow]:
        crops, parcels = sheet.find(*CROP_KEYS), sheet.find(*_PARCEL_KEYS)
        if crops is None and parcels is None:
            raise sheet.lacks("the crop", "Name it crop.")
        columns = [sheet.find(*_STAGE_KEYS[0])]
        columns += [sheet.require(f"the stage {name}", *keys) for name, keys in zip(STAGES[1:], _STAGE_KEYS[1:])]
        places = [f"{sheet.name}, {sheet.where([row])}" for row in range(len(sheet))]
        return stage_rows([_cells(sheet, column) for column in (crops, parcels, *columns)], places, feedback)

    known = {*CROP_KEYS, *_PARCEL_KEYS, *(key for keys in _STAGE_KEYS for key in keys)}
    return [row for found in read_tables(source, feedback, rows, lambda t: title_key(t) in known) for row in found]


def stage_rows(columns: Sequence[Sequence[str]], places: Sequence[str], feedback: Feedback) -> list[StageRow]:
    """Return rows from columns of text: the crop, the parcel, and the date of each of STAGES."""
    crops, parcels, *stages = columns
    texts = ["" if cell.lower() in _NO_DATE else cell for cells in zip(*stages) for cell in cells]
    # All columns at once: 31/07/2015 in one shows the order of 01/05/2015 in another.
    written = Column.of("", texts)
    seconds = np.full(len(texts), np.nan)
    if any(texts):
        moments = parse_moments(written.texts, None, "The stage dates", feedback)
        seconds = seconds if moments.months_only else moments.seconds[written.codes]
    dates: list[dt.date | None] = []
    for index, (text, second) in enumerate(zip(texts, seconds)):
        if text and np.isnan(second):
            raise EvapoMapError(f"{places[index // len(STAGES)]}: '{text}' is not a date. Write it as YYYY-MM-DD.")
        dates.append(dt.date(1970, 1, 1) + dt.timedelta(days=second // 86_400) if text else None)
    rows = [
        StageRow(crop, parcel, tuple(dates[row * len(STAGES) : (row + 1) * len(STAGES)]), place)
        for row, (crop, parcel, place) in enumerate(zip(crops, parcels, places))
    ]
    if nameless := [row for row in rows if any(row.dates) and not (row.crop or row.parcel)]:
        raise EvapoMapError(f"{nameless[0].where} has dates, but neither a crop nor a parcel. Name one.")
    return rows


def _cells(sheet: Sheet, column: Column | None) -> list[str]:
    return column.cells() if column else [""] * len(sheet)
