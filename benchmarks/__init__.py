"""Speed figures for docs/performance.md. Run with `make bench`."""
