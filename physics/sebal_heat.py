"""SEBAL's sensible heat (Waters 2002). W/m², K, m, kPa, and wind in m/s at the blending height.

Stability is carried as 1/L, the inverse of the Obukhov length, which is 0 rather than infinite in neutral air.
"""

from __future__ import annotations

import functools
import math
from typing import NamedTuple

import numpy as np

from .arrays import Array
from .energy import GRAVITY
from .lookup import Lookup
from .sebal import BLENDING_HEIGHT

VON_KARMAN, SPECIFIC_HEAT = 0.41, 1004.0
_LOWER, _UPPER = 0.1, 2.0  # dT is the difference in air temperature between these heights
_MOST_STABLE = 0.5
_MOST_ROUNDS, _SETTLED = 100, 1e-4


class AnchorHeat(NamedTuple):
    difference: np.ndarray  # dT
    resistance: np.ndarray  # s/m
    rounds: int
    settled: bool


def air_density(pressure: Array, air_temperature: Array) -> Array:
    return pressure * (1000 / (1.01 * 287)) / air_temperature


def momentum_profile(roughness: Array, stability: Array) -> Array:
    """Return k times the wind over the friction velocity."""
    x = (1 - 16 * BLENDING_HEIGHT * np.minimum(stability, 0)) ** 0.25
    unstable = 2 * np.log((1 + x) / 2) + np.log((1 + x * x) / 2) - 2 * np.arctan(x) + np.pi / 2
    stable = -5 * _UPPER * np.maximum(stability, 0)  # a stable layer is shallow, hence 2 m and not 200
    return np.maximum(np.log(BLENDING_HEIGHT / roughness) - unstable - stable, 1)


def heat_profile(stability: Array) -> Array:
    """Return k times the friction velocity times the resistance to heat."""

    def correction(height: float) -> Array:
        unstable = 2 * np.log((1 + np.sqrt(1 - 16 * height * np.minimum(stability, 0))) / 2)
        return unstable - 5 * height * np.maximum(stability, 0)

    return math.log(_UPPER / _LOWER) - correction(_UPPER) + correction(_LOWER)


def solve_anchors(heat: np.ndarray, temperature: Array, roughness: Array, wind: Array, pressure: Array) -> AnchorHeat:
    """Return the dT that carries a known sensible heat, by iterating on stability."""
    difference = np.zeros(heat.shape)
    friction = VON_KARMAN * wind / momentum_profile(roughness, 0.0)
    resistance = heat_profile(0.0) / (VON_KARMAN * friction)
    for rounds in range(1, _MOST_ROUNDS + 1):  # noqa: B007
        # In a runaway dT may pass the temperature itself; the caller sees it and raises the wind.
        capacity = air_density(pressure, temperature - np.clip(difference, -100, 100)) * SPECIFIC_HEAT
        stability = np.minimum(-VON_KARMAN * GRAVITY * heat / (capacity * friction**3 * temperature), _MOST_STABLE)
        friction = (friction + VON_KARMAN * wind / momentum_profile(roughness, stability)) / 2
        before, resistance = resistance, heat_profile(stability) / (VON_KARMAN * friction)
        difference = heat * resistance / capacity
        if settled := bool(np.all(np.abs(resistance / before - 1) < _SETTLED)):
            break
    return AnchorHeat(difference, resistance, rounds, settled)


def sensible_heat(difference: Array, temperature: Array, roughness: Array, wind: Array, pressure: Array) -> Array:
    """Return the flux at which the same iteration settles for a known dT."""
    buoyancy = difference / (wind * wind * temperature)
    conductance = _settled_conductance()(np.copysign(np.sqrt(np.sqrt(np.abs(buoyancy))), buoyancy), np.log(roughness))
    return air_density(pressure, temperature - difference) * (SPECIFIC_HEAT * wind) * conductance * difference


@functools.cache
def _settled_conductance() -> Lookup:
    """Return 1/(resistance x wind) by the signed fourth root of dT/(wind² T), and by the log of the roughness.

    Where the iteration has settled, 1/L = -g dT/(wind² T) x momentum_profile² / heat_profile. That has one root,
    which depends on these two numbers alone, so one table replaces the rounds on every pixel of every scene.
    """
    roots, log_roughness = np.linspace(-0.25, 0.75, 1001), np.linspace(math.log(1e-4), math.log(10), 116)
    stability = np.concatenate([np.geomspace(_MOST_STABLE, 1e-9, 1000), [0], -np.geomspace(1e-9, 1e5, 2000)])
    momentum, heat = momentum_profile(np.exp(log_roughness)[:, None], stability), heat_profile(stability)
    buoyancy = -stability * heat / (GRAVITY * momentum**2)
    known = np.copysign(np.abs(buoyancy) ** 0.25, buoyancy)
    columns = [np.interp(roots, *pair) for pair in zip(known, VON_KARMAN**2 / (momentum * heat))]
    return Lookup(roots, log_roughness, np.array(columns).T)
