"""The sheets of an xlsx, ods or xls workbook."""

from __future__ import annotations

from typing import Any

from osgeo import gdal

from ...common.gdal_calls import guarded
from .files import InputFile, check_workbook

_DRIVERS = {".xlsx": "XLSX", ".xlsm": "XLSX", ".ods": "ODS", ".xls": "XLS"}
# Cells come as written: GDAL would otherwise take the first row for the header, and type whole columns.
_AS_WRITTEN: dict[str, Any] = {
    f"OGR_{driver}_{option}": value
    for driver in _DRIVERS.values()
    for option, value in (("HEADERS", "DISABLE"), ("FIELD_TYPES", "STRING"))
}


def is_workbook(file: InputFile) -> bool:
    """Many a download named .xls is plain text."""
    return file.suffix in _DRIVERS and file.head.startswith((b"PK", b"\xd0\xcf\x11\xe0"))


def workbook_rows(file: InputFile) -> dict[str, list[list[str]]]:
    """Return the rows of each sheet that has any, by the sheet's name."""
    if file.head.startswith(b"PK"):
        check_workbook(file)
    sheets = {}
    remedy = "Save it again as xlsx or CSV, without a password."
    with file.gdal_path(file.suffix) as path, guarded(f"{file.name} cannot be opened", remedy, **_AS_WRITTEN):
        dataset = gdal.OpenEx(path, gdal.OF_VECTOR | gdal.OF_VERBOSE_ERROR, [_DRIVERS[file.suffix]])
        for index in range(dataset.GetLayerCount()):
            layer = dataset.GetLayer(index)
            fields = range(layer.GetLayerDefn().GetFieldCount())
            rows: list[list[str]] = []
            for feature in layer:
                rows += [[]] * (feature.GetFID() - 1 - len(rows))  # GDAL leaves out empty rows
                rows.append([feature.GetFieldAsString(field) for field in fields])
            if rows:
                sheets[layer.GetName()] = rows
    return sheets
