"""Wind and temperature profiles above a surface, and the sensible heat that they carry, as in SEBS (Su 2002).

Heights in m. Stability is 1/L, the inverse of the Obukhov length; zeta is a height times that.
"""

from __future__ import annotations

import math
from typing import Callable, NamedTuple

import numpy as np

from .arrays import Array

_A, _B = 0.33, 0.41
_MOST_ROUNDS, _SETTLED = 100, 0.01  # W/m²
_CHUNK = 65_536  # pixels whose arrays stay in the processor's cache through the rounds


class Profile(NamedTuple):
    """The air between a surface and the level of the weather."""

    neutral_momentum: Array  # ln(height / roughness)
    neutral_heat: Array
    top: Array  # of the part in which stability acts
    momentum_roughness: Array
    heat_roughness: Array
    mixed: Array  # ln(boundary layer / surface layer) for weather of the mixed layer, else 0


class Transfer(NamedTuple):
    heat: np.ndarray  # W/m²
    momentum: np.ndarray  # k times the wind over the friction velocity
    unsettled: np.ndarray


def unstable_momentum(zeta: Array) -> Array:
    """psi_m of Brutsaert 1999."""
    y = np.minimum(zeta * (-1 / _A), _B**-3 / _A)
    x, scale = np.cbrt(y), _B * _A ** (1 / 3)
    # His ln((1 + x)² / (1 - x + x²)) is 3 ln(1 + x) - ln(1 + x³).
    logs = (1 - scale / 2) * np.log(1 + y) + 1.5 * scale * np.log(1 + x)
    angle = np.arctan((x - 0.5) * (2 / math.sqrt(3))) + math.pi / 6
    return logs - 3 * scale * x + math.sqrt(3) * scale * angle


def unstable_heat(zeta: Array) -> Array:
    """psi_h of Brutsaert 1999."""
    return 0.943 / 0.78 * np.log(1 + np.abs(zeta) ** 0.78 / _A)


def stable_momentum(zeta: Array) -> Array:
    """psi_m of Beljaars and Holtslag 1991."""
    return -(zeta + _stable_term(zeta))


def stable_heat(zeta: Array) -> Array:
    """psi_h of Beljaars and Holtslag 1991."""
    base = 1 + zeta * (2 / 3)
    return 1 - base * np.sqrt(base) - _stable_term(zeta)


def profile(height: Array, boundary_layer: Array, displacement: Array, momentum: Array, heat: Array) -> Profile:
    """Return the surface layer's profile, or the bulk one for weather above that layer. momentum, heat: roughness."""
    surface_layer = np.maximum(0.12 * boundary_layer, 125 * momentum)
    above = height > surface_layer
    span = top = height - displacement
    mixed: Array = 0.0
    if np.any(above):
        span, top = np.where(above, boundary_layer - displacement, span), np.where(above, surface_layer, top)
        mixed = np.where(above, np.maximum(np.log(boundary_layer / surface_layer), 1e-6), 0)
    return Profile(np.log(span / momentum), np.log(span / heat), top, momentum, heat, mixed)


def unstable_heat_profile(air: Profile, stability: Array) -> Array:
    correction = unstable_heat(air.top * stability) - unstable_heat(air.heat_roughness * stability)
    return air.neutral_heat - air.mixed - correction


def solve(air: Profile, neutral_scale: Array, buoyancy: Array) -> Transfer:
    """Iterate each pixel from neutral air until its sensible heat settles.

    neutral_scale: rho cp k² u dθ, in W/m². buoyancy: g dθ / (u² θv), in 1/m. Both are one-dimensional.
    """
    result = Transfer(np.full_like(buoyancy, np.nan), np.full_like(buoyancy, np.nan), np.zeros(len(buoyancy), bool))
    is_bulk, is_stable = np.asarray(air.mixed > 0), buoyancy < 0
    for regime, pixels in (
        (_unstable, buoyancy >= 0),
        (_stable, is_stable & ~is_bulk),
        (_stable_bulk, is_stable & is_bulk),
    ):
        places = np.flatnonzero(pixels)
        for start in range(0, len(places), _CHUNK):
            _iterate(regime, [*air, neutral_scale, buoyancy], places[start : start + _CHUNK], result)
    return result


def _iterate(
    regime: Callable[[Profile, Array], tuple[Array, Array]], inputs: list[Array], places: np.ndarray, result: Transfer
) -> None:
    inputs = _taken(inputs, places)
    momentum, heat = inputs[0] - inputs[5], inputs[1] - inputs[5]
    flux, running = np.full(len(places), np.inf, result.heat.dtype), np.ones(len(places), bool)
    for _ in range(_MOST_ROUNDS):
        *air, scale, buoyancy = inputs
        momentum, heat = regime(Profile(*air), -buoyancy * momentum * momentum / heat)
        before, flux = flux, scale / (momentum * heat)
        done = np.flatnonzero(running & ~(np.abs(flux - before) >= _SETTLED))
        result.heat[places[done]], result.momentum[places[done]] = flux[done], momentum[done]
        running[done] = False
        left = np.count_nonzero(running)
        if left == 0:
            return
        if left < 0.6 * len(places):  # dropping the settled pixels costs about half a round
            kept = np.flatnonzero(running)
            *inputs, places, momentum, heat, flux, running = _taken(
                [*inputs, places, momentum, heat, flux, running], kept
            )
    result.heat[places[running]], result.momentum[places[running]] = flux[running], momentum[running]
    result.unsettled[places[running]] = True


def _taken(arrays: list[Array], places: np.ndarray) -> list[Array]:
    return [values.take(places) if np.ndim(values) else values for values in arrays]


def _unstable(air: Profile, stability: Array) -> tuple[Array, Array]:
    correction = unstable_momentum(air.top * stability) - unstable_momentum(air.momentum_roughness * stability)
    return air.neutral_momentum - air.mixed - correction, unstable_heat_profile(air, stability)


def _stable(air: Profile, stability: Array) -> tuple[Array, Array]:
    zeta = air.top * stability
    return (
        air.neutral_momentum - stable_momentum(zeta) + stable_momentum(air.momentum_roughness * stability),
        air.neutral_heat - stable_heat(zeta) + stable_heat(air.heat_roughness * stability),
    )


def _stable_bulk(air: Profile, stability: Array) -> tuple[Array, Array]:
    depth = np.log(1 + air.top * np.exp(air.mixed) * stability)
    return air.neutral_momentum + 2.2 * depth, air.neutral_heat + 7.6 * depth


def _stable_term(zeta: Array) -> Array:
    return 0.667 * ((zeta - 5 / 0.35) * np.exp(-0.35 * np.minimum(zeta, 100)) + 5 / 0.35)
