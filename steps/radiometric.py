"""Step 1: a satellite product to surface temperature, NDVI, albedo, emissivity, LAI and reflectance."""

from __future__ import annotations

from collections.abc import Mapping

from ..common.errors import require_choice
from ..common.feedback import Feedback
from ..common.table import PathLike
from ..raster import quantities
from ..raster.grid import Extent
from ..raster.regrid import regridded
from ..raster.source import RasterSource
from ..raster.writer import Output, Written, check_raster_outputs, write_rasters
from ..readers.scenes.reading import read_scene
from ..readers.scenes.scene import BANDS
from .coverage import report_valid_share
from .surface.from_rasters import elevation_layer
from .surface.from_scene import report_tallies, surface_from_scene
from .surface.options import SurfaceOptions

QUANTITIES = {
    quantity.key: quantity
    for quantity in (
        quantities.LST,
        quantities.NDVI,
        quantities.ALBEDO,
        quantities.EMISSIVITY,
        quantities.LAI,
        quantities.REFLECTANCE,
    )
}


def correct_scene(
    scene: PathLike,
    outputs: Mapping[str, PathLike | None],
    *,
    dem: RasterSource | None = None,
    extent: Extent | None = None,
    pixel_size: float | None = None,
    options: SurfaceOptions = SurfaceOptions(),
    feedback: Feedback | None = None,
) -> Written:
    """Write the `outputs`, a path for each of lst, ndvi, albedo, emissivity, lai and reflectance that is wanted."""
    feedback = feedback or Feedback()
    wanted = {name: path for name, path in outputs.items() if path}
    for name in wanted:
        require_choice("An output", name, QUANTITIES)
    product = read_scene(scene, options.reading, feedback)
    check_raster_outputs(list(wanted.values()), [*product.files, dem])
    grid = product.grid.clipped(extent, product.name).coarsened(pixel_size)
    elevation = elevation_layer(dem, grid, product.name)
    surface = surface_from_scene(product, wanted, options, elevation, feedback.part(0, 0.2))
    metadata = {**surface.acquisition.metadata(), **surface.metadata}
    files = {}
    for name, path in wanted.items():
        bands = BANDS if name == "reflectance" else ()
        layer = regridded(surface.layers[name], surface.grid, bands=len(bands))
        files[name] = Output(path, layer, QUANTITIES[name], metadata, bands)

    def verify(written: Written) -> None:
        report_tallies(written.counts, feedback)
        report_valid_share(surface, min(written.statistics.values(), key=lambda each: each.valid), feedback)

    return write_rasters(grid, files, feedback.part(0.2, 1), verify)
