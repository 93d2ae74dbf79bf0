"""The sizes and hubs under test, with their figures laid out as columns.

A rule fires once for all of them, which keeps a run to a few dozen firings.
"""

from collections.abc import Callable, Mapping, Sequence
from typing import Any

from couplewise.compiling.catalogue import Catalogue, Figure
from couplewise.compiling.quantities import (
    DUTY,
    ELEMENT_NAME,
    HUB,
    HUB_NAME,
    SHAFT,
    SHAFT_SIDE,
    SIZE,
    SIZE_NAME,
)
from couplewise.compiling.values import Value

# One thing under test, as its position at each level: (0, shaft, size, hub on that shaft in that size).
At = tuple[int, int, int, int]
ANYWHERE: At = (0, 0, 0, 0)


class Layout:
    def __init__(
        self,
        catalogue: Catalogue,
        element: str,
        sizes: Sequence[str],
        sides: Sequence[str],
        offers: Callable[[Mapping[str, Figure]], bool],
        blanks: Mapping[str, Value],
        levels: Mapping[str, int],
    ) -> None:
        self.element, self.sizes, self.sides = element, tuple(sizes), tuple(sides)
        self.fits: list[At] = []
        self.hubs: list[str] = []
        self.fits_of: list[list[list[At]]] = []  # by size, then by shaft
        self._spans: list[slice] = []
        self.figures: dict[int, list[dict[str, Figure]]] = {
            DUTY: [catalogue.figures("element", element=element)],
            SHAFT: [{} for _ in sides],
            SIZE: [catalogue.figures("coupling", size=size, element=element) for size in sizes],
            HUB: [],
        }
        for index, size in enumerate(sizes):
            names = catalogue.hubs_of(size, element)
            hubs = {hub: catalogue.figures("hub", size=size, element=element, hub=hub) for hub in names}
            self._add_size(index, {hub: figures for hub, figures in hubs.items() if offers(figures)})
        self.positions = {level: [at[level] for at in self.fits] for level in (SHAFT, SIZE)}
        self.values: dict[str, Any] = {}
        for name, blank in blanks.items():
            column = [row[name].value if name in row else blank for row in self.figures[levels[name]]]
            self.values[name] = column if levels[name] else column[0]
        self.values |= {
            ELEMENT_NAME: element,
            SIZE_NAME: self.sizes,
            HUB_NAME: self.hubs,
            SHAFT_SIDE: self.sides,
        }

    def spans(self, size: int | None) -> tuple[slice, ...]:
        """For each level, the positions that belong to one size, or to all."""
        both = slice(0, len(self.sides))
        if size is None:
            return slice(0, 1), both, slice(0, len(self.sizes)), slice(0, len(self.fits))
        return slice(0, 1), both, slice(size, size + 1), self._spans[size]

    def _add_size(self, size: int, hubs: dict[str, dict[str, Figure]]) -> None:
        start = len(self.fits)
        self.fits_of.append([])
        for side in range(len(self.sides)):
            fits = [(0, side, size, len(self.fits) + offset) for offset in range(len(hubs))]
            self.fits_of[-1].append(fits)
            self.fits += fits
            self.hubs += hubs
            self.figures[HUB] += hubs.values()
        self._spans.append(slice(start, len(self.fits)))
