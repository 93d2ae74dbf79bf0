"""What differs between two rule bases, and which recommendations change with it."""
