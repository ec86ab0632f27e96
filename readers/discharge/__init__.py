"""River discharge, one format a file. Start at `reading.read_discharge`."""
