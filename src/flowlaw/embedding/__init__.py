"""Putting a mechanism's standard laws into a host model, as an edit to the host."""
