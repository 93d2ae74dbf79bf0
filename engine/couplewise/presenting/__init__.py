"""Step 7: results as people read them: in a terminal, on a sheet, in a picture."""
