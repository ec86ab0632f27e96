"""Sentinel-2 Level 2A, as SAFE, zip or loose bands."""
