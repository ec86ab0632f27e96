"""USGS tab-separated RDB files, in which each gauge has its own header."""

from __future__ import annotations

import re

import numpy as np

from ...common.feedback import Feedback
from ..tables.delimited import separator_of, split
from ..tables.files import InputFile
from ..tables.groups import rows_by_id
from ..tables.numbers import read_numbers
from ..tables.rows import sheet_from_rows
from ..tables.sheet import Unrecognised
from ..tables.times import read_times
from .records import Flow

_HEADER = re.compile(r"(?im)^(?=.*\bagency_cd\b)[^#\n]*\bsite_no\b")
_MEAN_DISCHARGE = re.compile(r"\w*00060(?:_00003)?")  # parameter 00060, statistic 00003
_NO_VALUE = dict.fromkeys(("ice", "eqp", "ssn", "dis", "rat", "bkw", "mnt", "fld", "pr", "tst"), np.nan)


def read_file(file: InputFile, feedback: Feedback) -> list[Flow] | None:
    head = "\n".join(file.first_lines)
    if not _HEADER.search(head) and not (head.startswith("#") and "usgs.gov" in head):
        return None
    lines = file.text().splitlines()
    starts = [index for index, line in enumerate(lines) if _HEADER.match(line)]
    flows = []
    for start, end in zip(starts, [*starts[1:], len(lines)]):
        separator = separator_of([lines[start]])
        block = [[] if line.lstrip('" ').startswith("#") else split(line, separator) for line in lines[start:end]]
        titles = [title for title in block[0] if _MEAN_DISCHARGE.fullmatch(title)]
        if not titles or sum(map(any, block)) < 3:
            continue
        sheet = sheet_from_rows(file.name, block, lambda title: True, separator)
        sheet.lines += start
        sheet, times = read_times(sheet, feedback)
        column = next(column for column in sheet.columns if column.title == titles[0])
        values = read_numbers(sheet, column, feedback, words={**_NO_VALUE, "dry": 0.0, "zfl": 0.0})
        for name, rows in rows_by_id(sheet, sheet.find("siteno")).items():
            flows.append(Flow(file.name, "USGS RDB", name, times.stamps[rows], values[rows], "ft3/s"))
    if not flows:
        raise Unrecognised(f"{file.name} has no mean discharge. Download parameter 00060 with statistic 00003.")
    return flows
