"""Weather records of any source, as standard stations."""
