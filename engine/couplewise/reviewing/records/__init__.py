"""Decision records, and replaying them."""
