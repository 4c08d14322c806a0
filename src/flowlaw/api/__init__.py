"""The Python API. It wires the stages together, and holds the results that users get."""
