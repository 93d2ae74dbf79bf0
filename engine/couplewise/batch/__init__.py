"""Sizes or checks a whole plant list from a spreadsheet."""
