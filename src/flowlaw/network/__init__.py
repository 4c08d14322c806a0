"""A reaction network as plain frozen data, and finding the regulators in it."""
