"""MODIS land products, as HDF4 granules or as one GeoTIFF a layer."""
