"""Step 3: the rule base's model. Plain data becomes typed rules, tables, catalogues and families."""
