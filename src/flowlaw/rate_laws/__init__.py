"""One regulator's rate law: the assumption, the derivation and detailed balance."""
