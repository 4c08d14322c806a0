"""Putting the chosen laws together into one edit: net reactions, initial values, ids and size."""
