"""The ligand that complexes hold (sequestration), and each form of the conserving law."""
