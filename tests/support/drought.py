"""Small ETa series and weather for the drought indices."""

from osgeo import gdal

from .files import daily_rows, write_csv, write_raster


def weather(folder, start, end, eto=4):
    return write_csv(folder / "weather.csv", daily_rows(start, end, eto=eto))


def series(folder, values_by_day, **options):
    """Write one foreign raster a day into a new folder, and return that."""
    (folder := folder / "eta").mkdir(exist_ok=True)
    for day, values in values_by_day.items():
        write_raster(folder / f"eta_{day}.tif", values, **options)
    return folder


def ours(path, values, quantity, unit, **metadata):
    write_raster(path, values, EVAPOMAP_VERSION="1", QUANTITY=quantity, TITLE=quantity, **metadata)
    dataset = gdal.Open(str(path), gdal.GA_Update)
    for band in range(dataset.RasterCount):
        dataset.GetRasterBand(band + 1).SetUnitType(unit)
    return path
