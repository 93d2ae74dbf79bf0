"""All that it takes to read one row of a list, in this process or another."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import NamedTuple

from couplewise.batch.glossary import Glossary
from couplewise.batch.headers import Column
from couplewise.reading.files.sheets import Cell, Row


class Heading(NamedTuple):
    """A title, heading or footnote that states something about the drives in some rows."""

    row: int
    text: str
    rows: range


@dataclass(frozen=True)
class Shape:
    columns: tuple[Column, ...]
    width: int  # of the header as written
    separator: str  # empty for a workbook
    decimal_mark: str | None = None
    headings: tuple[Heading, ...] = ()
    hidden_rows: frozenset[int] = frozenset()
    for_all: Mapping[str, str] = field(default_factory=dict)  # inputs for each row that does not give them
    glossary: Glossary = field(default_factory=Glossary)

    @property
    def carried(self) -> list[Column]:
        """Those whose cells go into the results as they are: all but the ones headed by an input's name."""
        named = {column.index for column in self.columns if column.is_echoed}
        return list({column.index: column for column in self.columns if column.index not in named}.values())

    def overflows(self, row: Row) -> bool:
        # Between commas even an empty cell too many may be what 7,5 pushed out.
        surplus = row.cells[self.width :]
        return bool(surplus) if self.separator == "," else any(cell is not None for cell in surplus)


def padded(row: Row, width: int) -> tuple[Cell, ...]:
    return row.cells + (None,) * (width - len(row.cells))


def only_text(row: Row) -> str:
    """The text of a row that holds nothing else, as a heading does, merged across the columns or not."""
    filled = set(row.cells)
    filled.discard(None)
    return cell if len(filled) == 1 and isinstance(cell := filled.pop(), str) else ""
