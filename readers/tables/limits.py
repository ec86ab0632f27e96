"""Sizes past which an input is refused before it is read. All are well above real use."""

from __future__ import annotations

from ...common.errors import EvapoMapError

TABLE_BYTES = 500_000_000  # one text table, or the unpacked sheets of one workbook
UNPACKED_BYTES = 4_000_000_000  # all that the archives of one input hold
FILES = 50_000  # in one folder or archive
ARCHIVE_DEPTH = 3  # archives within archives
COLUMNS = 5_000
CELLS = 200_000_000  # rows times columns, in one table
LINE_CHARACTERS = 100_000
TITLE_ROWS = 1_000  # how far down the header is looked for


def check(name: str, amount: int, limit: int, what: str) -> None:
    if amount > limit:
        raise EvapoMapError(
            f"{name} has more than {limit:,} {what}, which is the limit. Give only the stations and years you need."
        )
