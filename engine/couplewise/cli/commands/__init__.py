"""One module for each command or small group of them. What is slow to import is imported where it is needed."""
