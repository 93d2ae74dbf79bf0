"""Reads cells as plants fill them in."""
