"""The pages that show and edit rules."""
