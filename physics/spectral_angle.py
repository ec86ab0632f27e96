"""The spectral angle mapper (Kruse and others 1993). The first axis of a spectrum is its bands."""

from __future__ import annotations

import numpy as np


def direction(spectrum: np.ndarray) -> np.ndarray:
    """Return the spectrum scaled to length 1; NaN where it is 0 in every band or missing in any."""
    length = np.sqrt(np.square(spectrum).sum(axis=0))
    return spectrum / np.where(length > 0, length, np.nan)


def spectral_angle(first: np.ndarray, second: np.ndarray) -> np.ndarray:
    """Return the angle in radians between two directions.

    This equals the arccosine of their dot product, but keeps small angles exact in float32.
    """
    return 2 * np.arcsin(np.minimum(np.sqrt(np.square(first - second).sum(axis=0)) / 2, 1))


def nearest_spectrum(pixels: np.ndarray, references: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """Return which reference lies at the least angle from each pixel, and that angle. A tie goes to the first.

    pixels: bands x rows x columns. references: bands x spectra.
    """
    pixels, references = direction(pixels), direction(references).astype(pixels.dtype)
    nearest, highest = np.zeros(pixels.shape[1:], np.intp), np.full(pixels.shape[1:], -np.inf, pixels.dtype)
    for index, reference in enumerate(references.T):
        cosine = sum(band * weight for band, weight in zip(pixels, reference))
        np.copyto(nearest, index, where=cosine > highest)
        np.fmax(highest, cosine, out=highest)
    return nearest, spectral_angle(pixels, references[:, nearest])
