"""Ids of stations, gauges and catchments, which every program pads and types in its own way."""

from __future__ import annotations

import re
import unicodedata

_WHOLE_NUMBER = re.compile(r"0*(\d+?)(?:[.,]0+)?")


def id_key(value: object) -> str:
    """Return the same text for ids that differ only in padding, leading zeros, type or case; "" for no id."""
    if value is None or value != value:
        return ""
    text = " ".join(unicodedata.normalize("NFKC", str(value)).split()).lstrip("'").casefold()
    number = _WHOLE_NUMBER.fullmatch(text)
    return number[1] if number else text
