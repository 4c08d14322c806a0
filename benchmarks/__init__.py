"""Measurements against peers and over the corpus. `docs/benchmarks.md` has the commands."""
