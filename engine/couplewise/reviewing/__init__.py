"""Tools for reviewers: rulebook, catalogue audit, change impact, decision records and sign-off."""
