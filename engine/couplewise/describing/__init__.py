"""Reads the driven machine out of a plant's own words, such as 'CRUSHER LUBE PMP 2B'."""

from couplewise.describing.description import Description, read_description

__all__ = ["Description", "read_description"]
