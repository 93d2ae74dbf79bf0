"""The sizes and hubs under test, each with its figures. Hubs are laid out when their size is first tried."""

import sys
from collections.abc import Callable, Mapping, Sequence
from typing import Any, NamedTuple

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
from couplewise.model.remembering import cached
from couplewise.model.values import Value

# One thing under test, as its number at each level: (0, shaft, size, hub on that shaft in that size).
At = tuple[int, int, int, int]
ANYWHERE: At = (0, 0, 0, 0)


class OnFile(NamedTuple):
    """What is known of one thing under test before any rule fires."""

    at: At
    values: dict[str, Any]  # every fact of its level
    figures: Mapping[str, Figure]
    results: dict[Any, Any] = {}  # noqa: RUF012 (never changed)
    users: Sequence[str] = ()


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
        self.is_installed = False  # it has just the one size that is being checked
        self._catalogue, self._offers = catalogue, offers
        self._blanks: tuple[dict[str, Value], ...] = ({}, {}, {}, {})
        for name, blank in blanks.items():
            # One string for all families and formulas makes each look-up quicker.
            self._blanks[levels[name]][sys.intern(name)] = blank
        figures = catalogue.figures("element", element=element)
        self.duty = self._on_file(DUTY, ANYWHERE, figures, ELEMENT_NAME, element)
        self.values = self.duty.values
        self.shafts = [
            self._on_file(SHAFT, (0, n, 0, 0), {}, SHAFT_SIDE, side) for n, side in enumerate(sides)
        ]
        self._hubs_of: dict[int, list[list[OnFile]]] = {}
        self._most_hubs = len(catalogue.hubs)

    @cached
    def couplings(self) -> list[OnFile]:
        """One for each size."""
        figures = [self._catalogue.figures("coupling", size=s, element=self.element) for s in self.sizes]
        return [
            self._on_file(SIZE, (0, 0, n, 0), figures[n], SIZE_NAME, size)
            for n, size in enumerate(self.sizes)
        ]

    @cached
    def has_hubs(self) -> bool:
        return any(hubs for size in range(len(self.sizes)) for hubs in self.hubs_of(size))

    def hubs_of(self, size: int) -> list[list[OnFile]]:
        """For each shaft, the hubs in which this size is offered."""
        return self._hubs_of.get(size) or self._hubs_of.setdefault(size, self._lay_out_hubs(size))

    def place_of_hub(self, at: At) -> int:
        """Among those of its size and shaft."""
        return at[HUB] // len(self.sides) % self._most_hubs

    def hub_name(self, at: At) -> str:
        place = self.place_of_hub(at)
        name: str = self.hubs_of(at[SIZE])[at[SHAFT]][place].values[HUB_NAME]
        return name

    def _lay_out_hubs(self, size: int) -> list[list[OnFile]]:
        catalogue, sides = self._catalogue, len(self.sides)
        by_shaft: list[list[OnFile]] = [[] for _ in self.sides]
        for hub in catalogue.hubs_of(self.sizes[size], self.element):
            figures = catalogue.figures("hub", size=self.sizes[size], element=self.element, hub=hub)
            if self._offers(figures):
                values = self._on_file(HUB, ANYWHERE, figures, HUB_NAME, hub).values
                for side, hubs in enumerate(by_shaft):
                    number = (size * self._most_hubs + len(hubs)) * sides + side
                    hubs.append(OnFile((0, side, size, number), values, figures))
        return by_shaft

    def _on_file(self, level: int, at: At, figures: Mapping[str, Figure], key: str, name: str) -> OnFile:
        values = self._blanks[level] | {fact: figure.value for fact, figure in figures.items()}
        values[key] = name
        return OnFile(at, values, figures)
