"""EvapoMap: maps of actual evapotranspiration for QGIS."""

from __future__ import annotations

from typing import Any


def classFactory(iface: Any) -> Any:
    """Return the plugin. The import waits until here, so that `steps` works without QGIS."""
    from .plugin import EvapoMapPlugin

    return EvapoMapPlugin(iface)
