"""The rulebook: the rules that run, in words, for a reviewer."""
