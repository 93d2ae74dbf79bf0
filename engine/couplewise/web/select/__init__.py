"""The Select and Check pages."""
