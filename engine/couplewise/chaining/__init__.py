"""Step 4: rules fire on the facts of one application, until nothing more follows."""
