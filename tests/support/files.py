"""Small input files, and reading outputs back without the code under test."""

import csv
import datetime as dt

import numpy as np
from osgeo import gdal, ogr, osr

SHAPE = (37, 53)  # not square, so that swapped axes show
WEST, NORTH = 500_000, 5_900_010  # UTM 34N: 21 E, 53.25 N


def reference(epsg):
    crs = osr.SpatialReference()
    crs.ImportFromEPSG(epsg)
    crs.SetAxisMappingStrategy(osr.OAMS_TRADITIONAL_GIS_ORDER)
    return crs


def write_raster(path, values, west=WEST, north=NORTH, pixel=30, epsg=32634, nodata=-9999, dtype=None, **metadata):
    """Write a GeoTIFF from a number (in SHAPE), an array or a stack. NaN becomes nodata."""
    values = np.full(SHAPE, values, float) if np.isscalar(values) else np.asarray(values)
    planes = values.reshape(-1, *values.shape[-2:])
    dataset = gdal.GetDriverByName("GTiff").Create(
        str(path), planes.shape[2], planes.shape[1], len(planes), dtype or gdal.GDT_Float32
    )
    dataset.SetGeoTransform((west, pixel, 0, north, 0, -pixel))
    dataset.SetProjection(reference(epsg).ExportToWkt())
    dataset.SetMetadata({key: str(value) for key, value in metadata.items()})
    for index, plane in enumerate(planes, 1):
        if nodata is not None:
            dataset.GetRasterBand(index).SetNoDataValue(nodata)
            plane = np.where(np.isnan(plane), nodata, plane)
        dataset.GetRasterBand(index).WriteArray(plane)
    return path


def read_raster(path):
    """Return all bands as float64, with NaN for nodata."""
    dataset = gdal.Open(str(path))
    values = dataset.ReadAsArray().astype(float)
    values[values == dataset.GetRasterBand(1).GetNoDataValue()] = np.nan
    return values


def raster_info(path):
    return gdal.Info(str(path), format="json")


def raster_metadata(path):
    return raster_info(path)["metadata"][""]


def write_csv(path, rows):
    with open(path, "w", newline="", encoding="utf-8") as file:
        writer = csv.DictWriter(file, list(dict.fromkeys(key for row in rows for key in row)))
        writer.writeheader()
        writer.writerows(rows)
    return path


def read_csv(path):
    with open(path, newline="", encoding="utf-8") as file:
        return list(csv.DictReader(file))


def column(rows, name):
    return np.array([float(row[name] or "nan") for row in rows])


def days(start, end):
    first, last = dt.date.fromisoformat(start), dt.date.fromisoformat(end)
    return [first + dt.timedelta(offset) for offset in range((last - first).days + 1)]


def daily_rows(start, end, **values):
    return [{"date": day, **values} for day in days(start, end)]


def box(column, row, columns, rows, west=WEST, north=NORTH, pixel=30):
    """Return the WKT of a block of pixels."""
    left, top = west + column * pixel, north - row * pixel
    right, bottom = left + columns * pixel, top - rows * pixel
    return f"POLYGON(({left} {top},{right} {top},{right} {bottom},{left} {bottom},{left} {top}))"


def write_layer(path, features, epsg=32634):
    """Write a GeoPackage from (WKT, attributes) pairs."""
    dataset = ogr.GetDriverByName("GPKG").CreateDataSource(str(path))
    kind = ogr.CreateGeometryFromWkt(features[0][0]).GetGeometryType()
    layer = dataset.CreateLayer(path.stem, reference(epsg), kind)
    for name, value in features[0][1].items():
        layer.CreateField(
            ogr.FieldDefn(name, {int: ogr.OFTInteger, float: ogr.OFTReal}.get(type(value), ogr.OFTString))
        )
    layer.StartTransaction()
    for wkt, attributes in features:
        feature = ogr.Feature(layer.GetLayerDefn())
        feature.SetGeometry(ogr.CreateGeometryFromWkt(wkt))
        for name, value in attributes.items():
            if value is not None:
                feature.SetField(name, value if isinstance(value, (int, float)) else str(value))
        layer.CreateFeature(feature)
    layer.CommitTransaction()
    return path
