"""The plugin's menu and toolbar button."""

from __future__ import annotations

from typing import Any, Callable

from qgis.PyQt.QtCore import Qt, QUrl
from qgis.PyQt.QtGui import QIcon
from qgis.PyQt.QtWidgets import QTextBrowser

from ..processing_provider.base import PLUGIN_FOLDER, icon
from ..processing_provider.compat import QAction
from ..processing_provider.parameters import tr
from .example_project import ExampleProject
from .panel import Panel

_MENU = "&EvapoMap"


class Menu:
    def __init__(self, iface: Any) -> None:
        self._iface, self._example = iface, ExampleProject(iface)
        self.panel: Panel | None = None
        self.help: QTextBrowser | None = None
        self.actions = [
            self._add(icon("start"), tr("Full chain…"), _open_full_chain),
            self._add(icon("evapomap"), tr("ET through time (map panel)"), self._show_panel),
            self._add(icon("fields"), tr("Open example project"), self._example.open),
            self._add(QIcon(), tr("Help"), self._show_help),
        ]
        iface.addToolBarIcon(self.actions[1])

    def remove(self) -> None:
        self._example.cancel()
        self._iface.removeToolBarIcon(self.actions[1])
        for action in self.actions:
            self._iface.removePluginMenu(_MENU, action)
            action.deleteLater()
        if self.panel:
            self.panel.close_down()
            self._iface.removeDockWidget(self.panel)
        for window in filter(None, (self.panel, self.help)):
            window.setParent(None)
            window.deleteLater()

    def _add(self, picture: QIcon, label: str, command: Callable[[], None]) -> Any:
        action = QAction(picture, label, self._iface.mainWindow())
        action.triggered.connect(lambda *_: command())
        self._iface.addPluginToMenu(_MENU, action)
        return action

    def _show_panel(self) -> None:
        if self.panel is None:
            self.panel = Panel(self._iface.mapCanvas(), self._iface.mainWindow())
            self._iface.addDockWidget(Qt.DockWidgetArea.RightDockWidgetArea, self.panel)
        self.panel.setUserVisible(True)
        self.panel.start_picking()

    def _show_help(self) -> None:
        # Shown here, since few computers have a program for Markdown files.
        if self.help is None:
            self.help = QTextBrowser(self._iface.mainWindow())
            self.help.setWindowFlags(Qt.WindowType.Window)
            self.help.setWindowTitle(tr("EvapoMap help (Alt+Left goes back)"))
            self.help.resize(1000, 760)
        self.help.setSource(QUrl.fromLocalFile(str(PLUGIN_FOLDER / "README.md")))
        self.help.show()
        self.help.raise_()


def _open_full_chain() -> None:
    import processing

    processing.execAlgorithmDialog("evapomap:fullchain")
