"""Finds the header of a plant list, and what each column holds."""
