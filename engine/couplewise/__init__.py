"""Selects flexible shaft couplings by the makers' methods and shows its reasoning."""
