"""Models in molecules: their propensities, their exact reduction, and the size of their noise."""
