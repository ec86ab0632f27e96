"""What every layer shares: errors, feedback, tables, dates and safe output files."""
