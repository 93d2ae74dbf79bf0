"""Typed values: numbers, units and names."""
