"""Step 5: what a run recorded, as verdicts on sizes and as a graph."""
