"""The order list of a plant: quantities by size, element, hub and bore."""

from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import NamedTuple

from couplewise.presenting.dimensions import bore_text
from couplewise.presenting.figures import Figures
from couplewise.presenting.summary import hub_details
from couplewise.selecting.hub_fit import HubFit
from couplewise.selecting.result import Result

NO_BORE = "shaft not given"


class Hub(NamedTuple):
    name: str  # with its bush and key
    bore: str
    is_assumed: bool  # the bore is a standard motor's, which the list does not state


class Part(NamedTuple):
    family: str
    size: str
    element: str
    rated_torque_nm: float
    hubs: tuple[Hub, ...]


@dataclass
class OrderLine:
    """A coupling, or one of its hubs."""

    family: str
    size: str
    element: str
    hub: Hub | None
    quantity: int = 0
    drives: list[str] = field(default_factory=list)

    @property
    def bore(self) -> str:
        return self.hub.bore + " (usual motor shaft; confirm)" * self.hub.is_assumed if self.hub else ""


class OrderList:
    def __init__(self) -> None:
        self._lines: dict[tuple[str, float, str, str], dict[Hub | None, OrderLine]] = {}

    def __iter__(self) -> Iterator[OrderLine]:
        """By family and rating; each coupling is followed by its hubs."""
        for key in sorted(self._lines):
            coupling, *hubs = self._lines[key].values()
            yield coupling
            yield from sorted(hubs, key=lambda line: (line.bore == NO_BORE, len(line.bore), line.bore))

    def add(self, part: Part, quantity: int, drive: str) -> None:
        lines = self._lines.setdefault((part.family, part.rated_torque_nm, part.size, part.element), {})
        for hub in (None, *part.hubs):
            line = lines.setdefault(hub, OrderLine(part.family, part.size, part.element, hub))
            line.quantity += quantity
            line.drives += [drive] * (drive not in line.drives[-1:])


def part_of(safe: Result, figures: Figures) -> Part:
    every = safe.every_reading
    assumed = {reading.about.shaft for reading in every.standard} if every else set()
    hubs = tuple(
        Hub(_hub_name(fits[0], figures), bore_text(safe, fits[0], figures), side in assumed)
        if fits
        else Hub("", NO_BORE, False)
        for side, fits in safe.hubs.items()
    )
    return Part(safe.family, safe.size or "", safe.element or "", safe.rated_torque_nm or 0.0, hubs)


def _hub_name(fit: HubFit, figures: Figures) -> str:
    details = hub_details(fit, figures)
    return f"{fit.hub} ({', '.join(details)})" if details else fit.hub
