"""The only code that touches libSBML: reading, writing, MathML, Antimony and COMBINE archives."""
