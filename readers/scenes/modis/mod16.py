"""MOD16 evapotranspiration, which is a sum over its period."""

from __future__ import annotations

import datetime as dt
import os
from collections.abc import Sequence
from dataclasses import dataclass

from ....common.dates import Period
from ....common.errors import EvapoMapError
from ....common.feedback import Feedback
from ....common.table import PathLike
from ....raster.grid import Grid
from ....raster.regrid import regridded
from ....raster.source import RasterSource
from ....raster.tile import Layer
from ..places import display_name, existing, files_under
from .granules import container, granule_of, granules_among, is_modis
from .layers import Layers, et_coding


@dataclass(frozen=True)
class Mod16:
    name: str
    files: Sequence[str]
    grid: Grid
    period: Period  # 8 days; the last of a year has 5, or 6 in a leap year
    et: Layer  # mm in the period, for any tile; nodata over water, towns and barren land, which MOD16 leaves out


def find_mod16(folder: PathLike) -> list[str]:
    """Return one path for each MOD16 period and tile in a folder and the folders below it, in order of time."""
    found: dict[tuple[dt.date, str, str], str] = {}
    for granule in granules_among(files_under(folder))[0]:
        if granule.family == "16":
            found.setdefault((granule.day, granule.product, granule.place), granule.path)
    return [found[key] for key in sorted(found)]


def is_mod16(source: RasterSource) -> bool:
    """Return whether this is a file of the product itself. What EvapoMap has made from one is not."""
    return any(granule.family == "16" for granule in granules_among([container(os.fspath(source))])[0])


def read_mod16(source: RasterSource, feedback: Feedback) -> Mod16:
    path = existing(container(os.fspath(source)))
    granule = granule_of(path) if is_modis(path) else None
    if granule is None or granule.family != "16":
        raise EvapoMapError(
            f"{display_name(path)} is not MOD16 evapotranspiration. Give a MOD16A2 HDF file, or its ET_500m GeoTIFF "
            "from AppEEARS, under the name that it came with."
        )
    layers = Layers(granule, ("et",), "ET_500m", feedback)
    et = layers.scaled("et", et_coding(granule))
    return Mod16(granule.name, layers.files, layers.grid, granule.period, regridded(et, layers.grid))
