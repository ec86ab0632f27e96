"""What a raster holds: its name, unit and colours."""

from __future__ import annotations

from dataclasses import dataclass

from .styles import GENERAL, GREENNESS, GREYS, HEAT, WATER_USE, Classes, Ramp, TrueColour

NODATA = -9999.0


@dataclass(frozen=True)
class Quantity:
    key: str  # the QUANTITY metadata item, by which later steps tell a wrong input
    title: str
    unit: str = ""
    style: Ramp | Classes | TrueColour = Ramp()


LST = Quantity("lst", "Land surface temperature", "K", Ramp(HEAT))
NDVI = Quantity("ndvi", "NDVI", "", Ramp(GREENNESS, 0, 1))
ALBEDO = Quantity("albedo", "Albedo", "", Ramp(GREYS))
EMISSIVITY = Quantity("emissivity", "Emissivity", "", Ramp(GENERAL))
LAI = Quantity("lai", "Leaf area index", "m²/m²", Ramp(GREENNESS, 0, 6))
REFLECTANCE = Quantity("reflectance", "Reflectance", "", TrueColour())
ET_FRACTION = Quantity("etfr", "ETfr", "", Ramp(WATER_USE, 0, 1.25))
DAILY_ETA = Quantity("eta_daily", "Daily ETa", "mm/day", Ramp(WATER_USE, 0))
TOTAL_ETA = Quantity("eta_total", "ETa", "mm", Ramp(WATER_USE))
