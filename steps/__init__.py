"""The Python API: one whole job a module, paths and plain values in, files out. No QGIS."""
