"""Grids, alignment, the tile engine and the writer."""
