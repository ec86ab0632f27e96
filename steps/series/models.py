"""The models that a series can run. Users' models store the position, so add new ones at the end."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Callable, NamedTuple

from ...common.feedback import Feedback
from ..model import Calibrated
from ..ssebop import calibrate as ssebop
from ..surface.surface import Surface
from ..weather.scene_weather import SceneWeather
from .settings import SeriesSettings


class Model(NamedTuple):
    layers_needed: Callable[[SeriesSettings], Sequence[str]]
    calibrate: Callable[[Surface, SceneWeather, SeriesSettings, Feedback], Calibrated]


MODELS = {
    "SSEBop": Model(
        lambda settings: ssebop.layers_needed(settings.ssebop, settings.use_albedo),
        lambda surface, weather, settings, feedback: ssebop.calibrate(surface, weather, settings.ssebop, feedback),
    ),
}
