"""A law in the constants that an enzymologist measures."""
