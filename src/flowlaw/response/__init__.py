"""What a regulator does: its dose–response and its noise, alone or with those that share a ligand."""
