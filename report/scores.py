"""The figures that both comparisons give: as columns of a table, in a sentence and on a page."""

from __future__ import annotations

import math
from collections.abc import Iterable, Mapping, Sequence
from typing import Any

from ..physics.agreement import Agreement
from .page import Page, shown

ALL = "all"
BIAS = "bias_model_minus_reference"
# Each column with its title and decimals, in the order of `Agreement` with the percentage put in.
_SCORES = {
    "count": ("Pairs", 0),
    "model_mean": ("Ours", 2),
    "reference_mean": ("Reference", 2),
    BIAS: ("Bias", 2),
    "bias_percent": ("Bias (%)", 0),
    "mae": ("MAE", 2),
    "rmse": ("RMSE", 2),
    "slope": ("Slope", 2),
    "intercept": ("Intercept", 2),
    "r2": ("r²", 2),
}
SCORE_COLUMNS = tuple(_SCORES)
HOW_TO_READ = (
    "Bias is our ET minus the reference, so it is positive where ours is higher. MAE and RMSE are the mean absolute "
    "and the root-mean-square difference. Slope and intercept are those of the least-squares line of ours against the "
    "reference, and r² is the squared correlation; they need three pairs."
)
Row = Mapping[str, Any]


def score_cells(found: Agreement) -> dict[str, Any]:
    percent = 100 * found.bias / found.reference_mean if found.reference_mean > 0 else math.nan
    return dict(zip(SCORE_COLUMNS, (*found[:4], percent, *found[4:])))


def verdict(row: Row, reference: str, unit: str) -> str:
    share = "" if row["bias_percent"] is None else f" ({abs(row['bias_percent']):.0f} %)"
    return (
        f"Our ET is on average {abs(row[BIAS]):,.2f} {unit}{share} {'lower' if row[BIAS] < 0 else 'higher'} than "
        f"{reference}, with an RMSE of {row['rmse']:,.2f} {unit} over {row['count']:,} pairs."
    )


def add_key_figures(page: Page, row: Row, unit: str) -> None:
    page.key_figures(
        {
            f"Bias, ours minus reference ({unit})": f"{row[BIAS]:+,.2f}",
            f"RMSE ({unit})": shown(row["rmse"], 2),
            f"MAE ({unit})": shown(row["mae"], 2),
            "r²": shown(row["r2"], 2),
        }
    )


def add_score_table(page: Page, labels: Mapping[str, str], rows: Iterable[Row]) -> None:
    """labels: the columns that say what a row is of, each with its title."""
    columns: Sequence[str] = [*labels, *_SCORES]
    page.table(
        [*labels.values(), *(title for title, _ in _SCORES.values())],
        ([row[column] for column in columns] for row in rows),
        [*[0] * len(labels), *(decimals for _, decimals in _SCORES.values())],
    )
