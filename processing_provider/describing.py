"""A run's settings in words, and as the `qgis_process` command that repeats it."""

from __future__ import annotations

import os
import shlex
from typing import Any

from ..common.crs import spatial_reference
from ..common.table import Table
from ..raster.grid import Extent
from .base import Algorithm, Values


def settings_in_words(algorithm: Algorithm, values: Values) -> dict[str, str]:
    """Return every main setting, and the advanced ones that were changed."""
    words = {}
    for item in algorithm.parameterDefinitions():
        value = values[item.name()]
        is_changed = _argument(item, value) is not None
        if value is not None and not item.isDestination() and (is_changed or not algorithm.is_advanced(item)):
            words[item.description()] = ("no", "yes")[value] if isinstance(value, bool) else _text(value)
    return words


def command_line(algorithm: Algorithm, values: Values) -> str:
    """A temporary layer appears by its name, and has to be saved before the command can find it."""
    arguments = {item.name(): _argument(item, values[item.name()]) for item in algorithm.parameterDefinitions()}
    words = [f"--{name}={_quoted(value)}" for name, value in arguments.items() if value]
    return (" " if os.name == "nt" else " \\\n  ").join([f"qgis_process run evapomap:{algorithm.NAME}", *words])


def _argument(definition: Any, value: Any) -> str | None:
    """Return a value as `qgis_process` takes it, or None if it is the default."""
    if definition.type() == "enum":
        value = definition.metadata()["options"].index(value)
    if value is None or (isinstance(value, (int, float)) and value == definition.defaultValue()):
        return None
    return str(value).lower() if isinstance(value, bool) else _text(value)


def _text(value: Any) -> str:
    if isinstance(value, Table):
        return value.path or value.name
    if isinstance(value, Extent):
        box = f"{value.west},{value.east},{value.south},{value.north}"
        is_id = value.crs.startswith("EPSG:")
        return box + (
            f" [{value.crs if is_id else 'PROJ:' + spatial_reference(value.crs).ExportToProj4()}]" if value.crs else ""
        )
    if isinstance(value, float):
        return f"{value:.12g}"
    return os.fspath(value) if isinstance(value, os.PathLike) else str(value)


def _quoted(text: str) -> str:
    return '"' + text.replace('"', '""') + '"' if os.name == "nt" else shlex.quote(text)
