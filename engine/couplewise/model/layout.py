"""The sizes and hubs under test, with their figures laid out as columns.

A rule fires once for all of them, which keeps a run to a few dozen firings.
"""

from collections.abc import Callable, Mapping, Sequence
from typing import Any

from couplewise.model.catalogue import Catalogue, Figure
from couplewise.model.quantities import (
    DUTY,
    ELEMENT_NAME,
    HUB,
    HUB_NAME,
    SHAFT,
    SHAFT_SIDE,
    SIZE,
    SIZE_NAME,
)
from couplewise.model.values import Value

# One thing under test, as its position at each level: (0, shaft, size, hub on that shaft in that size).
At = tuple[int, int, int, int]
ANYWHERE: At = (0, 0, 0, 0)
_ONE = slice(0, 1)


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
        # Of one size, or of all: its positions at each level.
        self.spans: dict[int | None, tuple[slice, ...]] = {}
        # By rule and size, the last values that it read and what it gave for them.
        self.latest: dict[Any, tuple[tuple[Any, list[Any]], ...]] = {}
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
        self.spans[None] = tuple(slice(0, len(self.figures[level])) for level in (DUTY, SHAFT, SIZE, HUB))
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

    def _add_size(self, size: int, hubs: dict[str, dict[str, Figure]]) -> None:
        start, sides = len(self.fits), range(len(self.sides))
        for hub, figures in hubs.items():
            for side in sides:
                self.fits.append((0, side, size, len(self.fits)))
                self.hubs.append(hub)
                self.figures[HUB].append(figures)
        self.fits_of.append([self.fits[start + side :: len(sides)] for side in sides])
        self.spans[size] = (_ONE, slice(0, len(sides)), slice(size, size + 1), slice(start, len(self.fits)))
