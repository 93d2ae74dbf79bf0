"""The plant list pages."""
