"""Generated models and files, for tests and benchmarks."""
