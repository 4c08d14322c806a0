"""What people look at: tables, pictures, typeset formulas and the HTML report."""
