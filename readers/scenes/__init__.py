"""Satellite products, as calibrated layers."""
