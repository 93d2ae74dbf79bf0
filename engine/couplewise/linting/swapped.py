"""Two limits of one unit that stand the other way round than in the other families, as radial and axial may."""

from collections.abc import Iterator
from itertools import combinations

from couplewise.errors import Finding
from couplewise.linting.findings import doubt
from couplewise.linting.scope import Scope
from couplewise.model.catalogue import CatalogueTable

_FEWEST_OTHERS = 3
_NEARLY_ALL = 0.8


def swapped_columns(scope: Scope) -> Iterator[Finding]:
    tables = dict.fromkeys(table for family in scope.families for table in family.catalogue.tables)
    by_order: dict[tuple[str, str], list[CatalogueTable]] = {}  # by the larger limit and the smaller
    for table in tables:
        for order in _orders(table):
            by_order.setdefault(order, []).append(table)
    for (larger, smaller), odd in by_order.items():
        others = len(by_order.get((smaller, larger), ()))
        if others >= _FEWEST_OTHERS and others >= _NEARLY_ALL * (others + len(odd) - 1):
            for table in odd:
                message = (
                    f"{larger} and {smaller} may be swapped: here the first is the larger,"
                    f" and in {others} other tables the second."
                )
                mend = "Compare the order of the columns with the document."
                about = f"{table.id}: {' and '.join(sorted([larger, smaller]))}"
                yield doubt("swapped-columns", table.place.at("columns"), message, mend, about)


def _orders(table: CatalogueTable) -> Iterator[tuple[str, str]]:
    """Pairs that `at_least` puts in order are checked row by row elsewhere."""
    limits = [quantity for quantity in table.quantities.values() if quantity.is_limit and quantity.unit]
    for first, second in combinations(limits, 2):
        if first.unit != second.unit or first.at_least == second.name or second.at_least == first.name:
            continue
        rows = [row for row in table.rows.values() if first.name in row and second.name in row]
        pairs = [(row[first.name].value, row[second.name].value) for row in rows]
        is_larger = [a > b for a, b in pairs if isinstance(a, float) and isinstance(b, float) and a != b]
        if is_larger and is_larger.count(True) >= _NEARLY_ALL * len(is_larger):
            yield first.name, second.name
        elif is_larger and is_larger.count(False) >= _NEARLY_ALL * len(is_larger):
            yield second.name, first.name
