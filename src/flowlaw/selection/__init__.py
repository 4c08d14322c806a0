"""Choosing what to reduce: candidates, estimates, trials, the search and its budget."""
