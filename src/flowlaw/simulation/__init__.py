"""The only code that touches libRoadRunner and Tellurium."""
