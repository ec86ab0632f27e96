"""Which pixels of a scene are hidden, and which are water."""

from __future__ import annotations

from typing import Callable

import numpy as np

from ...common.feedback import Feedback, listed
from ...physics import screening
from ...physics.radiometry import brightness_temperature
from ...raster.tile import Layer, Tile, trimmed
from ...readers.scenes.scene import Mask, Quality, Scene
from .options import SurfaceOptions

_SCREENING_BANDS = ("blue", "green", "red", "nir", "swir1")


class Masks:
    """Both masks come from one padded tile, so that the quality band is read once."""

    def __init__(self, scene: Scene, options: SurfaceOptions, feedback: Feedback) -> None:
        self._options = options
        self._quality = scene.quality or _screened(scene, options, feedback)
        self._buffer = round(options.cloud_buffer / scene.grid.pixel_metres)
        if scene.quality and options.mask_shadows and scene.quality.shadow is None:
            feedback.warn(f"The quality band of {scene.name} marks no cloud shadows. They look cool, and so wet.")

    def hidden(self, tile: Tile) -> np.ndarray:
        obscured, fill = tile[self._obscured_and_fill]
        return obscured | fill

    def cloud_counts(self, tile: Tile) -> np.ndarray:
        obscured, fill = tile[self._obscured_and_fill]
        return np.array([np.count_nonzero(obscured & ~fill), np.count_nonzero(~fill)])

    def _obscured_and_fill(self, tile: Tile) -> tuple[np.ndarray, np.ndarray]:
        if self._quality is None:
            return np.zeros(tile.shape, bool), np.zeros(tile.shape, bool)
        quality, options, padded = self._quality, self._options, tile.padded(self._buffer)
        obscured = np.zeros(padded.shape, bool)
        for wanted, mask in ((options.mask_clouds, quality.cloud), (options.mask_shadows, quality.shadow)):
            if wanted and mask:
                obscured |= padded[mask]
        # Scan gaps and snow have sharp edges, so only cloud and shadow get the buffer.
        obscured = screening.grown(obscured, self._buffer)
        for wanted, mask in ((options.mask_snow, quality.snow), (options.mask_shadows, quality.dark)):
            if wanted and mask:
                obscured = obscured | padded[mask]
        return trimmed(obscured, self._buffer), trimmed(padded[quality.fill], self._buffer)

    def water(self, tile: Tile) -> np.ndarray | None:
        if self._quality is None or self._quality.water is None:
            return None
        return trimmed(tile.padded(self._buffer)[self._quality.water], self._buffer)


def _screened(scene: Scene, options: SurfaceOptions, feedback: Feedback) -> Quality | None:
    """Return classes found by thresholds, for a scene without a quality band."""
    absent = [band for band in _SCREENING_BANDS if band not in scene.reflectance]
    if absent:
        if options.mask_clouds:
            feedback.warn(
                f"{scene.name} has no quality band, and without {listed(absent)} clouds cannot be screened either. "
                "Look at the scene: any cloud will pass as wet ground."
            )
        return None
    if options.mask_clouds:
        feedback.warn(
            f"{scene.name} has no quality band, so cloud and snow are screened by reflectance and temperature "
            "thresholds. Thin cloud and shadows may remain: look at the map."
        )
    blue, green, red, nir, swir1 = (scene.reflectance[band] for band in _SCREENING_BANDS)

    def temperature(tile: Tile) -> np.ndarray:
        if scene.thermal:
            return brightness_temperature(tile[scene.thermal.radiance], scene.thermal.k1, scene.thermal.k2)
        return tile[scene.finished["lst"]] if "lst" in scene.finished else tile.empty()

    def test(rule: Callable[..., np.ndarray], *layers: Layer) -> Mask:
        return lambda tile: rule(*(tile[layer] for layer in layers))

    return Quality(
        fill=test(np.isnan, red),
        cloud=test(screening.looks_like_cloud, blue, green, red, nir, swir1, temperature),
        snow=test(screening.looks_like_snow, green, nir, swir1, temperature),
        water=test(screening.looks_like_water, green, nir, swir1),
    )
