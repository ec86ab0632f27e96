"""Delimited text, spreadsheets and map layers, as tables. Start at `reading.read_tables`."""
