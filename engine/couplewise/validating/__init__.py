"""Step 2: each file is held against the published JSON Schema."""
