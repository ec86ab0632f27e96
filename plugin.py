"""What QGIS loads: the Processing provider always, and the menu and panel where there is a window."""

from __future__ import annotations

from typing import Any

from qgis.core import QgsApplication

from .processing_provider.provider import EvapoMapProvider


class EvapoMapPlugin:
    def __init__(self, iface: Any) -> None:
        self.iface = iface
        self.provider: EvapoMapProvider | None = None

    def initProcessing(self) -> None:
        if self.provider is None:
            self.provider = EvapoMapProvider()
            QgsApplication.processingRegistry().addProvider(self.provider)

    def initGui(self) -> None:
        self.initProcessing()

    def unload(self) -> None:
        if self.provider is not None:
            QgsApplication.processingRegistry().removeProvider(self.provider.id())
            self.provider = None
