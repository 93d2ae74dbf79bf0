"""Step 6: from an application to a result for each family, and the questions that follow it."""
