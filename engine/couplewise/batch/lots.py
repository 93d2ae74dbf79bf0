"""Parts the rows of a list into lots, which are sized together."""

from collections.abc import Iterator
from itertools import islice
from typing import TYPE_CHECKING

from couplewise.reading.files.sheets import Row

if TYPE_CHECKING:  # a worker reads no file
    from couplewise.batch.plant_list import PlantList

_LARGEST = 50  # rows
_FEWEST_LOTS = 20  # so that progress shows on a short list


def lots_of(plant_list: "PlantList") -> Iterator[list[Row]]:
    """They shrink towards the end, so that all processes finish together."""
    rows, left = iter(plant_list), len(plant_list)
    largest = min(_LARGEST, left // _FEWEST_LOTS)
    while lot := list(islice(rows, max(1, min(largest, left // 4)))):
        left -= len(lot)
        yield lot
