"""QGIS layers to paths and plain tables, and tables back to layers."""

from __future__ import annotations

import math
import os
from pathlib import Path
from typing import Any

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsFeature,
    QgsFeatureRequest,
    QgsFields,
    QgsGeometry,
    QgsProcessingAlgorithm,
    QgsProcessingContext,
    QgsProcessingFeatureSourceDefinition,
    QgsProcessingParameters,
    QgsProcessingUtils,
    QgsProviderRegistry,
    QgsRasterLayer,
    QgsVectorLayer,
    QgsWkbTypes,
)

from ..common.errors import EvapoMapError
from ..common.table import Table, TableSource, kind_of
from ..raster.source import NamedRaster, Raster
from ..readers.tables.reading import LAYER_SUFFIXES
from . import compat

# QGIS and our own readers agree on these formats. Any other file is read by ours, which know its quirks.
_LAYER_SUFFIXES = (*LAYER_SUFFIXES, ".gdb")


def crs_text(crs: QgsCoordinateReferenceSystem) -> str:
    if not crs.isValid():
        return ""
    return crs.authid() if crs.authid().startswith("EPSG:") else crs.toWkt()


def raster_source(layer: QgsRasterLayer) -> NamedRaster:
    """Return the file behind a raster layer, with the nodata ranges and the CRS that the user gave it in QGIS."""
    if layer.providerType() != "gdal":
        raise EvapoMapError(f"{layer.name()} is not a raster file. Save it as GeoTIFF (Export > Save As) first.")
    provider = layer.dataProvider()
    ranges = tuple(
        (-math.inf if math.isnan(span.min()) else span.min(), math.inf if math.isnan(span.max()) else span.max())
        for span in provider.userNoDataValues(1)
    )
    assigned = crs_text(layer.crs()) if layer.crs() != provider.crs() else ""
    path = layer.source().split("|")[0]
    return NamedRaster(path, _telling_name(path, layer.name()), ranges, assigned)


def file_source(path: str) -> NamedRaster:
    return NamedRaster(path, _telling_name(path, os.path.basename(path)))


def is_temporary(path: str) -> bool:
    return Path(QgsProcessingUtils.tempFolder()) in Path(path).parents


def _telling_name(path: str, name: str) -> str:
    """Within a model every raster is called OUTPUT or the like, which tells a reader of the log nothing."""
    stem = Path(path).stem
    if is_temporary(path) and stem.isupper() and Path(name).stem == stem:
        return Raster(path).metadata.get("TITLE", name)
    return name


def table_source(
    algorithm: QgsProcessingAlgorithm, parameters: dict[str, Any], name: str, context: QgsProcessingContext
) -> TableSource:
    """Return the path of a plain file, for our readers; and of anything else, the features that QGIS shows."""
    value = parameters[name]
    narrowed = False
    if isinstance(value, QgsProcessingFeatureSourceDefinition):
        narrowed = value.selectedFeaturesOnly or value.featureLimit >= 0 or getattr(value, "filterExpression", "")
        value = value.source.staticValue()
    if isinstance(value, str) and os.path.exists(value) and not narrowed and not _is_layer_file(value):
        return value
    layer = QgsProcessingParameters.parameterAsVectorLayer(algorithm.parameterDefinition(name), value, context)
    path = _path_of(layer) if layer else ""
    if path and not narrowed and not _is_layer_file(path) and _shows_file_as_it_is(layer):
        return path
    source = algorithm.parameterAsSource(parameters, name, context)
    if source is None:
        raise EvapoMapError(f"{value} cannot be opened for {name}. Check the path, or pick a loaded layer.")
    features = source.getFeatures(QgsFeatureRequest(), compat.SKIP_GEOMETRY_CHECKS)
    title = os.path.basename(path) if isinstance(value, str) and value == path else source.sourceName()
    address = layer.source() if path and layer.providerType() == "ogr" else path
    return features_table(title, source.fields(), features, source.sourceCrs(), address)


def features_table(name: str, fields: QgsFields, features: Any, crs: Any, path: str = "") -> Table:
    columns: dict[str, Any] = {field.name(): [] for field in fields}
    geometries: list[bytes | None] = []
    for feature in features:
        for cells, value in zip(columns.values(), feature.attributes()):
            cells.append(compat.plain_value(value))
        geometry = feature.geometry()
        if not geometry.isNull():
            geometry.convertToStraightSegment()
        geometries.append(None if geometry.isEmpty() else bytes(geometry.asWkb()))
    return Table(name, columns, geometries if any(geometries) else None, crs_text(crs), path)


def write_to_sink(
    algorithm: QgsProcessingAlgorithm,
    parameters: dict[str, Any],
    name: str,
    context: QgsProcessingContext,
    table: Table,
) -> str:
    """Write a table to a temporary layer, a database or any other destination of QGIS; return its id."""
    columns = [table.values(column) for column in table.columns]
    kinds = [kind_of(values) for values in columns]
    fields = QgsFields()
    for column, kind in zip(table.columns, kinds):
        fields.append(compat.make_field(column, kind))
    shapes = [_geometry(wkb) for wkb in table.geometries or ()]
    types = {shape.wkbType() for shape in shapes if not shape.isNull()}
    shape_type = QgsWkbTypes.multiType(next(iter(types))) if len(types) > 1 else next(iter(types), compat.NO_GEOMETRY)
    crs = QgsCoordinateReferenceSystem(table.crs if table.crs.startswith("EPSG:") else f"WKT:{table.crs}")
    sink, destination = algorithm.parameterAsSink(parameters, name, context, fields, shape_type, crs)
    if sink is None:
        raise EvapoMapError(algorithm.invalidSinkError(parameters, name))
    for row, values in enumerate(zip(*columns)):
        feature = QgsFeature(fields)
        feature.setAttributes([compat.attribute_value(value, kind) for value, kind in zip(values, kinds)])
        if shapes and not shapes[row].isNull():
            if len(types) > 1:
                shapes[row].convertToMultiType()
            feature.setGeometry(shapes[row])
        if not sink.addFeature(feature):
            raise EvapoMapError(f"{destination} cannot be written: {sink.lastError()}. Choose another destination.")
    return destination


def _geometry(wkb: bytes | None) -> QgsGeometry:
    geometry = QgsGeometry()
    if wkb:
        geometry.fromWkb(wkb)
    return geometry


def _is_layer_file(path: str) -> bool:
    return path.lower().rstrip("/\\").endswith(_LAYER_SUFFIXES)


def _path_of(layer: QgsVectorLayer) -> str:
    path = QgsProviderRegistry.instance().decodeUri(layer.providerType(), layer.source()).get("path") or ""
    return path if os.path.exists(path) else ""


def _shows_file_as_it_is(layer: QgsVectorLayer) -> bool:
    """False where reading the file would miss a filter, edit, join, added field, geometry or choice of sheet."""
    own_fields = layer.fields().count() == layer.dataProvider().fields().count()
    one_sheet = len(layer.dataProvider().subLayers()) <= 1 and "layername=" not in layer.source()
    return own_fields and one_sheet and not (layer.subsetString() or layer.isModified() or layer.isSpatial())
