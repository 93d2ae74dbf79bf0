"""What a run is given beyond the user's own inputs: a place in a drive train, and readings of the unsaid."""

from collections.abc import Mapping
from typing import TYPE_CHECKING, NamedTuple

from couplewise.model.citations import Citation

if TYPE_CHECKING:
    from couplewise.chaining.run import Run


class Case(NamedTuple):
    position: str = ""
    train: "Run | None" = None  # the duty of the whole train, in which this position's inputs were worked out
    carried: Mapping[str, str] = {}  # each such input, and the fact there that it equals
    readings: frozenset[str] = frozenset()  # inputs that stand as given, though the user did not give them
    rows: Mapping[str, int] = {}  # by machine list, the row that the machine is read as
    own: frozenset[str] = frozenset()  # inputs that were given for this family alone
    standing: Mapping[str, Citation] = {}  # inputs from a company's policy, and whence

    def own_key(self, name: str, family: str) -> str:
        """An input's key as the user gave it."""
        return f"{family}.{name}" if name in self.own else name

    @property
    def is_read(self) -> bool:
        return bool(self.readings or self.rows)

    @property
    def label(self) -> str:
        """Tells apart the runs of one family that meet in a graph."""
        return f"@{self.position}" * bool(self.position) + "+safe" * self.is_read


PLAIN = Case()
