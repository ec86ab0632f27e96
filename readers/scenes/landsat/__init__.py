"""Landsat 4 to 9: Level 1 of every collection, and Collection 2 Level 2."""
