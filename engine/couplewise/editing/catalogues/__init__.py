"""A new family from a maker's tables, as a technician has them in a spreadsheet."""
