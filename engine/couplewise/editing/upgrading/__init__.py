"""Turns a full copy of the rules into a layer."""
