"""The public home of `graph_of`."""

from couplewise.selecting.result_graph import graph_of

__all__ = ["graph_of"]
