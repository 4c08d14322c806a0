"""Plain data that several layers share: an edit to a model, its record, and fresh ids."""
