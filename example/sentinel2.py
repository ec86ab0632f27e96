"""A simulated Sentinel-2 Level-2A product, as loose bands beside their metadata."""

from __future__ import annotations

import datetime as dt
from pathlib import Path

import numpy as np

from ..common.feedback import Feedback
from ..raster.grid import Grid
from ..raster.tile import Tile
from .bands import NOTE, noise_for, write_bands
from .landscape import IS_LAKE, kinds_at, reflectance_of_kinds

_OVERPASS = dt.time(9, 50, 31)  # UTC
# Each band's place among the simulated reflectances, by pixel size.
_BANDS = {10: {"B02": 0, "B03": 1, "B04": 2, "B08": 3}, 20: {"B11": 4, "B12": 5}}
_QUANTIFICATION, _OFFSET = 10_000, -1000
_VEGETATION, _BARE, _WATER = 4, 5, 6  # of the scene classification
_EDGE_METRES = 20


def write_sentinel2(folder: Path, grid: Grid, area: Grid, day: dt.date, feedback: Feedback) -> None:
    """Write a clear scene of `area`, a part of the example's `grid`. Its pixels do not nest in Landsat's."""
    time = dt.datetime.combine(day, _OVERPASS)
    stamp = f"{time:%Y%m%dT%H%M%S}"
    name = f"S2A_MSIL2A_{stamp}_N0500_R079_T34UEE_20231011T120000"
    west, south, east, north = area.bounds
    inner = west + _EDGE_METRES, south + _EDGE_METRES, east - _EDGE_METRES, north - _EDGE_METRES
    coarse = Grid(area.crs, 0, 0, 20, 20, 1, 1).around(inner)
    fine = Grid(area.crs, coarse.west, coarse.north, 10, 10, 2 * coarse.columns, 2 * coarse.rows)
    reflectances = reflectance_of_kinds(day).astype(np.float32)
    classes = np.where(IS_LAKE, _WATER, np.where(reflectances[3] > 2 * reflectances[2], _VEGETATION, _BARE))

    def kinds(tile: Tile) -> np.ndarray:
        x, y = tile.grid.coordinates(np.arange(tile.shape[1]), np.arange(tile.shape[0]))
        rows, columns = (grid.north - y) // grid.pixel_height, (x - grid.west) // grid.pixel_width
        return kinds_at(rows.astype(int)[:, None], columns.astype(int)[None, :], grid.columns)

    def numbers(tile: Tile) -> list[np.ndarray]:
        metres = round(tile.root.pixel_metres)
        values = reflectances[list(_BANDS[metres].values())][:, tile[kinds]]
        values += 0.002 * noise_for(tile, 1000 + metres).standard_normal(values.shape, np.float32)
        return list(np.rint(values * _QUANTIFICATION - _OFFSET))

    def path(band: str, metres: int) -> Path:
        return folder / name / f"T34UEE_{stamp}_{band}_{metres}m.tif"

    for (metres, bands), pixels in zip(_BANDS.items(), (fine, coarse)):
        write_bands([path(band, metres) for band in bands], [0] * len(bands), pixels, numbers, feedback)
    write_bands([path("SCL", 20)], [0], coarse, lambda tile: [classes[tile[kinds]]], feedback, np.uint8)
    (folder / name / "MTD_MSIL2A.xml").write_text(_metadata(name, time), encoding="ascii")


def _metadata(name: str, time: dt.datetime) -> str:
    offsets = "\n".join(f'        <BOA_ADD_OFFSET band_id="{band}">{_OFFSET}</BOA_ADD_OFFSET>' for band in range(13))
    return f"""<?xml version="1.0" encoding="UTF-8"?>
<!-- {NOTE} -->
<Level-2A_User_Product>
  <General_Info>
    <Product_Info>
      <PRODUCT_START_TIME>{time:%Y-%m-%dT%H:%M:%S}.000Z</PRODUCT_START_TIME>
      <PRODUCT_URI>{name}.SAFE</PRODUCT_URI>
      <PRODUCT_TYPE>S2MSI2A</PRODUCT_TYPE>
      <PROCESSING_BASELINE>05.00</PROCESSING_BASELINE>
    </Product_Info>
    <Product_Image_Characteristics>
      <QUANTIFICATION_VALUES_LIST>
        <BOA_QUANTIFICATION_VALUE unit="none">{_QUANTIFICATION}</BOA_QUANTIFICATION_VALUE>
      </QUANTIFICATION_VALUES_LIST>
      <BOA_ADD_OFFSET_VALUES_LIST>
{offsets}
      </BOA_ADD_OFFSET_VALUES_LIST>
    </Product_Image_Characteristics>
  </General_Info>
</Level-2A_User_Product>
"""
