"""What every satellite reader hands on."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import Any, Callable, NamedTuple

import numpy as np

from ...raster.dating import Acquisition
from ...raster.grid import Grid
from ...raster.tile import Layer, Tile

BANDS = ("blue", "green", "red", "nir", "swir1", "swir2")
Mask = Callable[[Tile], np.ndarray]  # true or false at each pixel


@dataclass(frozen=True)
class ReadOptions:
    """Choices about how a product's numbers are read."""

    high_gain_thermal: bool = False  # Landsat 7
    cross_calibrate: bool = False  # Landsat 5 to the scale of Landsat 7


class Quality(NamedTuple):
    """The classes of a quality band. Those that it does not mark are None."""

    fill: Mask
    cloud: Mask
    shadow: Mask | None = None
    snow: Mask | None = None
    water: Mask | None = None


class Thermal(NamedTuple):
    """A thermal band that is not yet a surface temperature."""

    radiance: Layer
    k1: float
    k2: float
    wavelength: float  # m


@dataclass
class Scene:
    """One acquisition. Its layers are evaluated only on tiles of `grid`'s lattice, and are not yet cloud-masked."""

    name: str
    sensor: str
    grid: Grid
    acquisition: Acquisition
    files: Sequence[str]  # everything that is read, so that no output replaces it and a change is noticed
    reflectance: dict[str, Layer] = field(default_factory=dict)  # by the names in BANDS
    at_surface: bool = True  # false for top-of-atmosphere reflectance
    thermal: Thermal | None = None
    finished: dict[str, Layer] = field(default_factory=dict)  # any of lst (K), ndvi, albedo, emissivity and lai
    quality: Quality | None = None
    # Why a band ("red", "thermal") is absent, as a message with its remedy. Raised only if the band is needed.
    missing: dict[str, str] = field(default_factory=dict)
    sun_elevation: float | None = None  # degrees
    solar_irradiance: Sequence[float] = ()  # W/m²/µm, in the order of BANDS
    albedo_method: str = "Tasumi"
    metadata: dict[str, Any] = field(default_factory=dict)  # copied to every raster made from the scene
