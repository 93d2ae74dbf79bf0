"""A company's layer: its changes and own files, merged with the shipped rules into plain rule files."""
