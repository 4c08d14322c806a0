"""The smallest self-contained model: no rule of ours, and nothing that is not read."""
