"""The catalogue audit: holds each maker's tables against each other."""
