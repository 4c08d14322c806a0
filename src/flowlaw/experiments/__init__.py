"""What to run and what to compare: from flags, from SED-ML and from PEtab."""
