"""Tools for those who keep the rules: examples, new folders and families, and changes to tables."""
