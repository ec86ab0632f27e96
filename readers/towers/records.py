"""What the reader of towers and other site tables takes and hands on."""

from __future__ import annotations

from dataclasses import dataclass, field

import numpy as np


@dataclass(frozen=True)
class TableOptions:
    """What the user says of a table that does not say it itself."""

    column: str | None = None  # that holds ET or latent heat
    unit: str | None = None  # one of `columns.UNITS`
    date_order: str | None = None
    is_model: bool = False  # decides between a measured and a modelled column
    corrected: bool = False  # take the file's own closure-corrected series
    with_energy: bool = False  # also read sensible heat, net radiation and ground heat

    def parameter(self, what: str) -> str:
        """Return the name by which users set the column or the unit."""
        return f"{'MODEL' if self.is_model else 'TOWER'}_{what}"


@dataclass
class Record:
    """The rows of one site at one time step. NaN is missing.

    values: `et` in mm/day; `measured`, the share of each row that was measured or reliably filled; and any of
    `sensible`, `net_radiation` and `ground` in W/m².
    """

    starts: np.ndarray  # datetime64[s]
    step_seconds: int
    values: dict[str, np.ndarray]
    column: str  # the title of the ET column
    utc_offset: float | None = None  # of the clock, where the table states it


@dataclass
class Site:
    name: str
    records: list[Record] = field(default_factory=list)
    longitude: float | None = None
    latitude: float | None = None
    is_named: bool = True  # by an id, and not merely after its file
