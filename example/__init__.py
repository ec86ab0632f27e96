"""The simulated example data set."""
