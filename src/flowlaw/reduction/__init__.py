"""Standard and conserving laws as edits to a network, and choosing what to reduce."""
