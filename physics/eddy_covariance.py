"""Tower fluxes to ET, and ways to close their energy balance (Twine and others 2000). Fluxes are in W/m²."""

from __future__ import annotations

import numpy as np

from .arrays import Array

LATENT_HEAT = 2.45e6  # J/kg, at 20 °C
MM_A_DAY_PER_WATT = 86_400 / LATENT_HEAT


def daily_et(latent_heat_flux: Array) -> Array:
    """Return mm/day from the day's mean flux."""
    return latent_heat_flux * MM_A_DAY_PER_WATT


def residual_latent_heat(available_energy: Array, sensible_heat: Array) -> Array:
    """Return the flux that closes the balance if all that is missing is latent heat. available_energy: Rn - G."""
    return available_energy - sensible_heat


def bowen_closure_factor(available_energy: Array, turbulent_flux: Array) -> Array:
    """Return what H and LE are both multiplied by to close the balance. turbulent_flux: H + LE."""
    return available_energy / np.where((turbulent_flux > 0) & (available_energy > 0), turbulent_flux, np.nan)
