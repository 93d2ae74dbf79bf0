"""Step 1: files and typed values become plain data."""
