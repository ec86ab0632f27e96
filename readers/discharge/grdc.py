"""Station files of the Global Runoff Data Centre."""

from __future__ import annotations

import re

import numpy as np

from ...common.feedback import Feedback
from ..tables.delimited import read_delimited
from ..tables.files import InputFile
from ..tables.numbers import read_numbers
from ..tables.sheet import Unrecognised
from ..tables.times import read_times
from .records import Flow


def read_file(file: InputFile, feedback: Feedback) -> list[Flow] | None:
    head = "\n".join(file.first_lines)
    number = re.search(r"(?i)GRDC-No\.?:\W*(\d+)", head)
    if not number:
        return None
    if re.search(r"(?i)Data Set Content:.*MONTHLY", head):
        raise Unrecognised(f"{file.name} holds monthly means. Give the daily file, whose name ends in _Q_Day.Cmd.txt.")
    sheet, times = read_times(read_delimited(file, lambda title: title.lower() in ("value", "original")), feedback)
    values = read_numbers(sheet, sheet.require("discharge", "value", "original"), feedback)
    if corrected := sheet.find("calculated"):  # older files have GRDC's corrections beside the original
        better = read_numbers(sheet, corrected, feedback)
        values = np.where(np.isnan(better), values, better)
    return [Flow(file.name, "GRDC", number[1], times.stamps, values, "m3/s")]
