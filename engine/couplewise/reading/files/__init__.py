"""File formats: text, YAML, CSV and workbooks."""
