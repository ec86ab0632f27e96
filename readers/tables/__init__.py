"""Delimited text, spreadsheets and map layers, as tables."""
