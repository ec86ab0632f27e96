"""QGIS project files that show a run's inputs and results."""

from __future__ import annotations

import os
from collections.abc import Mapping, Sequence
from pathlib import Path

from qgis.core import QgsFillSymbol, QgsProject, QgsRasterLayer, QgsReferencedRectangle, QgsVectorLayer

from ..common.errors import CannotWrite
from ..common.files import staged
from ..raster.source import Raster
from .loading import layer_title, present

_OUTLINE = {"style": "no", "outline_color": "#d55e00", "outline_width": "0.7"}


def write_project(
    path: str, title: str, vectors: Sequence[str], rasters: Sequence[str], groups: Mapping[str, Sequence[str]]
) -> None:
    """Layers are listed from the top down. Of the rasters only the first is shown."""
    project = QgsProject()
    project.setTitle(title)
    root = project.layerTreeRoot()
    for source in vectors:
        layer = QgsVectorLayer(os.path.abspath(source), Path(source.split("|")[0]).stem, "ogr")
        if not layer.isValid():  # an agency's file, which only our readers know
            continue
        if layer.isSpatial() and isinstance(layer.renderer().symbol(), QgsFillSymbol):
            layer.renderer().setSymbol(QgsFillSymbol.createSimple(_OUTLINE))
        root.addLayer(project.addMapLayer(layer, False))
    for name, sources in {"": rasters, **groups}.items():
        parent = root.addGroup(name) if name and sources else root
        for source in sources:
            raster = QgsRasterLayer(os.path.abspath(source), layer_title(Raster(source)))
            present(raster)
            node = parent.addLayer(project.addMapLayer(raster, False))
            node.setExpanded(source == rasters[0])
            node.setItemVisibilityChecked(source == rasters[0] or parent is not root)
            if source == rasters[0]:
                project.setCrs(raster.crs())
                project.viewSettings().setDefaultViewExtent(QgsReferencedRectangle(raster.extent(), raster.crs()))
        if parent is not root:
            parent.setItemVisibilityChecked(False)
            parent.setExpanded(False)
    with staged(os.path.abspath(path)) as partial:
        # Paths are stored relative to the project's folder, so it is written there and then moved aside.
        sibling = f"{partial.parent}.qgz"
        if not project.write(sibling):
            Path(sibling).unlink(missing_ok=True)
            raise CannotWrite(f"{path} cannot be written: {project.error()}")
        os.replace(sibling, partial)
    project.clear()
