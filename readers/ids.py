"""Ids of stations, gauges and catchments, which every program pads and types in its own way."""

from __future__ import annotations

import re
import unicodedata

# Caravan and the USGS put the network's name before a gauge's number: camels_01031500, USGS-01031500.
_WHOLE_NUMBER = re.compile(r"(?:(?:camels|hysets|grdc|usgs)[-_: ](?=\d{7}))?0*(\d+?)(?:[.,]0+)?")


def id_key(value: object) -> str:
    """Return the same text for ids that differ only in padding, zeros, type, case or network prefix; "" for none."""
    if value is None or value != value:
        return ""
    text = " ".join(unicodedata.normalize("NFKC", str(value)).split()).lstrip("'").casefold()
    number = _WHOLE_NUMBER.fullmatch(text)
    return number[1] if number else text
