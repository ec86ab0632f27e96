"""Formulas on numpy arrays, one function an equation. No files, no GDAL, no QGIS."""
