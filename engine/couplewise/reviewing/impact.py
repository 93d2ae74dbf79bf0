"""The public home of `impact_of`."""

from couplewise.reviewing.diff.impact import Impact, impact_of

__all__ = ["Impact", "impact_of"]
