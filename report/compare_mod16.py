"""The report of the comparison with a gridded ET product."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ..common.feedback import Feedback
from ..common.table import PathLike, Table
from ..raster.source import Raster
from ..raster.styles import Ramp
from .charts import Series, bar_chart, scatter_chart, time_chart
from .maps import map_figure
from .page import Page
from .scores import ALL, HOW_TO_READ, Row, add_key_figures, add_score_table, verdict

_MOST_BARS = 20
_UNIT = "mm per period"


class GridFindings(NamedTuple):
    model: str
    reference: str
    table: Table  # its first row is that of all periods and classes
    pairs: np.ndarray  # rows of model and reference, in mm/day
    mean_difference: Raster
    ramp: Ramp
    min_valid: float


def write_grid_report(path: PathLike, found: GridFindings, feedback: Feedback) -> None:
    overall, *rows = found.table.rows()
    page = Page(f"Comparison with {found.reference}", f"{overall['start']} to {overall['end']}; {found.model}")
    page.verdict(verdict(overall, found.reference, _UNIT))
    add_key_figures(page, overall, _UNIT)
    page.warnings(feedback.warnings)
    page.heading("Where they differ")
    page.figure(
        map_figure(found.mean_difference, found.ramp, "Ours minus reference (mm/day)", feedback),
        "The mean over the periods that each cell has. Green is where ours is higher; grey was not compared.",
    )
    page.figure(
        scatter_chart([Series("", found.pairs[:, 1], found.pairs[:, 0])], "Reference (mm/day)", "Ours (mm/day)"),
        f"{len(found.pairs):,} of the {overall['count']:,} pairs, each one cell in one period. On the line they agree.",
    )
    _add_periods(page, [row for row in rows if row["class"] == ALL])
    if classes := [row for row in rows if row["period"] == ALL]:
        _add_classes(page, sorted(classes, key=lambda row: -row["count"]))
    page.heading("How to read this")
    page.paragraph(HOW_TO_READ)
    page.paragraph(
        f"Both sides are summed over the same days. The finer is averaged onto the cells of the coarser, and a cell "
        f"counts if {found.min_valid:.0%} of it has values. The reference is another model, not a measurement: a "
        "difference does not say which of the two is wrong."
    )
    page.log(feedback)
    page.write(path)


def _add_periods(page: Page, rows: list[Row]) -> None:
    page.heading(f"By period ({_UNIT})")
    days = np.array([(row["end"] - row["start"]).days + 1 for row in rows])
    middles = np.array([row["start"] for row in rows], "datetime64[D]") + days // 2
    series = [
        Series(name, middles, np.array([row[column] for row in rows]) / days, "line and points")
        for name, column in (("Ours", "model_mean"), ("Reference", "reference_mean"))
    ]
    if len(rows) > 1:
        page.figure(time_chart(series, "Mean ET (mm/day)"), "Over the cells that both have in each period.")
    add_score_table(page, {"start": "From", "end": "To"}, rows)


def _add_classes(page: Page, rows: list[Row]) -> None:
    page.heading(f"By land cover ({_UNIT})")
    drawn = rows[:_MOST_BARS]
    means = {"Ours": [row["model_mean"] for row in drawn], "Reference": [row["reference_mean"] for row in drawn]}
    page.figure(
        bar_chart([row["name"] for row in drawn], means, f"Mean ET ({_UNIT})", 1),
        "A cell has the class that most of it has. The output table also gives each class by period.",
    )
    add_score_table(page, {"name": "Class"}, rows)
