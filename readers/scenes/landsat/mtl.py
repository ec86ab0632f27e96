"""The MTL metadata file, as text, XML or JSON, with the keys of before 2012 given their modern names."""

from __future__ import annotations

import itertools
import json
import math
import re
from collections.abc import Iterator

from ....common.errors import EvapoMapError
from ..xml_leaves import xml_leaves

MAX_ENTRIES = 10_000
_OLD_KEYS = [
    (re.compile(old), new)
    for old, new in {
        r"LMAX_BAND(\d+)": r"RADIANCE_MAXIMUM_BAND_\1",
        r"LMIN_BAND(\d+)": r"RADIANCE_MINIMUM_BAND_\1",
        r"QCAL(MAX|MIN)_BAND(\d+)": r"QUANTIZE_CAL_\1_BAND_\2",
        r"BAND(\d+)_FILE_NAME": r"FILE_NAME_BAND_\1",
        r"(.*_BAND_6)([12])": r"\1_VCID_\2",
        r"ACQUISITION_DATE": "DATE_ACQUIRED",
        r"SCENE_CENTER_SCAN_TIME": "SCENE_CENTER_TIME",
        r"PRODUCT_UL_CORNER_MAP([XY])": r"CORNER_UL_PROJECTION_\1_PRODUCT",
        r"PRODUCT_(..)_CORNER_(LAT|LON)": r"CORNER_\1_\2_PRODUCT",
        r"PRODUCT_(LINES|SAMPLES)_REF": r"REFLECTIVE_\1",
        r"GRID_CELL_SIZE_REF": "GRID_CELL_SIZE_REFLECTIVE",
        r"ZONE_NUMBER": "UTM_ZONE",
        r"DATA_TYPE|PRODUCT_TYPE": "PROCESSING_LEVEL",
    }.items()
]
Entry = tuple[str, str, str]  # group, key, value


class Mtl:
    """A Level-2 file repeats many keys for the Level-1 product that it came from; those are left out."""

    def __init__(self, text: str, name: str) -> None:
        self.name = name
        found = list(itertools.islice(_entries(text.strip(), name), MAX_ENTRIES + 1))
        if len(found) > MAX_ENTRIES:
            raise EvapoMapError(f"{name} has over {MAX_ENTRIES:,} entries, so it is no MTL file. Give the scene's own.")
        entries = [(group[:100].upper(), _modern(key[:100].upper()), value[:300]) for group, key, value in found]
        self.level = next((value for _, key, value in entries if key == "PROCESSING_LEVEL"), "L1").upper()
        self._values: dict[str, str] = {}
        for group, key, value in entries:
            if not (self.level.startswith("L2") and group.startswith("LEVEL1_")) and value not in ("", "NULL"):
                self._values.setdefault(key, value)
        if "SPACECRAFT_ID" not in self._values:
            raise EvapoMapError(f"{name} is not Landsat metadata: it has no SPACECRAFT_ID. Give the scene's MTL file.")

    def __contains__(self, key: str) -> bool:
        return key in self._values

    def get(self, key: str, default: str = "") -> str:
        return self._values.get(key, default)

    def text(self, key: str) -> str:
        if key not in self._values:
            raise EvapoMapError(f"{self.name} has no {key}. It may be cut short or edited: download it again.")
        return self._values[key]

    def number(self, key: str, low: float = -1e9, high: float = 1e9) -> float:
        try:
            value = float(self.text(key))
        except ValueError:
            value = math.nan
        if not low <= value <= high:
            raise self.damaged(key)
        return value

    def damaged(self, key: str) -> EvapoMapError:
        return EvapoMapError(f"{self.name} has the impossible {key} '{self.get(key)[:40]}'. Download it again.")


def _modern(key: str) -> str:
    for pattern, replacement in _OLD_KEYS:
        if match := pattern.fullmatch(key):
            key = match.expand(replacement)
    return key


def _entries(text: str, name: str) -> Iterator[Entry]:
    if text.startswith("<"):
        return (("".join(leaf.path[-2:-1]), leaf.path[-1], leaf.text) for leaf in xml_leaves(text, name))
    return _json_entries(text, name) if text.startswith("{") else _text_entries(text, name)


def _text_entries(text: str, name: str) -> Iterator[Entry]:
    groups = [""]
    for line in text.splitlines():
        key, found, value = (part.strip() for part in line.partition("="))
        if key == "GROUP":
            groups.append(value)
        elif key == "END_GROUP":
            del groups[max(len(groups) - 1, 1) :]
        elif found:
            yield groups[-1], key, value.strip('"')
    if len(groups) > 1:
        raise EvapoMapError(f"{name} ends inside its group {groups[-1][:40]}, so it is cut short. Download it again.")


def _json_entries(text: str, name: str) -> Iterator[Entry]:
    try:
        pending = [("", json.loads(text))]
    except (ValueError, RecursionError):
        raise EvapoMapError(f"{name} is not valid JSON. It may be cut short: download it again.") from None
    for group, members in pending:
        for key, value in members.items():
            if isinstance(value, dict):
                pending.append((key, value))
            elif isinstance(value, (str, int, float)):
                yield group, key, str(value)
