"""Step 3: plain data becomes typed rules, tables and families that are ready to run."""
