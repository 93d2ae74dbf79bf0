"""Figures that are blank or break their series. What to expect of each is declared on its quantity."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from couplewise.errors import Finding, Place
from couplewise.linting.findings import doubt
from couplewise.linting.scope import Scope
from couplewise.linting.series import breaks_in_rise, slips_among_peers, slips_in_series
from couplewise.linting.size_order import misplaced_sizes
from couplewise.linting.steps import out_of_step
from couplewise.model.bands import Band
from couplewise.model.catalogue import CatalogueTable, Figure
from couplewise.model.family import Family
from couplewise.model.grid import NOT_ON_FILE
from couplewise.model.quantities import PREFIX_LEVELS, Quantity
from couplewise.model.rulebase import RATED_TORQUE
from couplewise.model.rules import Rule
from couplewise.model.tables import Table, TableRow
from couplewise.model.values import TOLERANCE
from couplewise.model.vocabulary import POSITIVE
from couplewise.wording import number

_LOOK_UP = "Compare it with the document."


class Entry(NamedTuple):
    """One figure where it stands."""

    quantity: Quantity
    value: float
    table: str
    row: str
    place: Place

    def __str__(self) -> str:
        return f"{self.quantity.name} {number(self.value, 12)} for {self.row}"

    def doubted(self, code: str, fault: str, hint: str = "") -> Finding:
        return doubt(code, self.place, f"{self} {fault}.", _LOOK_UP + hint, f"{self.table}: {self}")


def figure_findings(scope: Scope) -> Iterator[Finding]:
    for family in scope.families:
        slipped: set[Entry] = set()
        misplaced, sizes = misplaced_sizes(family)
        yield from [misplaced] if misplaced else []
        for table in family.catalogue.tables:
            for series in _catalogue_series(table, sizes, family.designs):
                by_size = "size" in table.keys
                slips = slips_in_series([entry.value for entry in series]) if by_size else {}
                slipped.update(series[place] for place in slips)
                yield from _slips(series, slips)
                yield from _against_trend([e for e in series if by_size and e not in slipped])
        yield from _out_of_order(family, slipped)
        yield from _blank_ratings(family)
    for rule in scope.users:
        if rule.table:
            yield from _rule_table(rule, rule.table)


def step_findings(scope: Scope) -> Iterator[Finding]:
    """Of the figures that follow the size, and on which a check rests. The others only bear witness."""
    for family in scope.families:
        sizes = misplaced_sizes(family)[1]
        for table in (table for table in family.catalogue.tables if "size" in table.keys):
            by_rows: dict[tuple[str, ...], dict[str, list[Entry]]] = {}
            for series in _catalogue_series(table, sizes, family.designs):
                if series and series[0].quantity.with_size and all(entry.value > 0 for entry in series):
                    by_rows.setdefault(tuple(e.row for e in series), {})[series[0].quantity.name] = series
            for columns in by_rows.values():
                values = {name: [entry.value for entry in series] for name, series in columns.items()}
                for name, place, evidence in out_of_step(values):
                    if name in family.rests_on_checks:
                        yield columns[name][place].doubted("out-of-step", f"is out of step: {evidence}")


def _entry(quantity: Quantity, figure: Figure | None) -> Entry | None:
    if not figure or not isinstance(figure.value, float) or quantity.unit_is_lost:
        return None
    table = figure.table
    row = " ".join(figure.row.cells[table.grid.columns.index(key)].text for key in table.keys)
    return Entry(quantity, figure.value, table.id, row or "all sizes", figure.row.place)


def _catalogue_series(
    table: CatalogueTable, sizes: Sequence[str], designs: dict[str, str]
) -> Iterator[list[Entry]]:
    """Each column from the smallest size up, apart for each design, element and hub."""
    rank = {size: index for index, size in enumerate(sizes)}
    groups: dict[tuple[str, ...], list[dict[str, Figure]]] = {}
    by_size = table.keys[:1] == ("size",)
    for key in (
        sorted((k for k in table.rows if k[0] in rank), key=lambda k: rank[k[0]]) if by_size else table.rows
    ):
        design = designs.get(key[0], "") if by_size else ""
        groups.setdefault((design, *key[1:]), []).append(table.rows[key])
    for rows in groups.values():
        for quantity in table.quantities.values():
            yield [entry for row in rows if (entry := _entry(quantity, row.get(quantity.name)))]


def _slips(entries: Sequence[Entry], slips: dict[int, float]) -> Iterator[Finding]:
    for place, entry in enumerate(entries):
        quantity = entry.quantity
        allowed = POSITIVE if quantity.range == Band() else quantity.range
        if place in slips:
            yield entry.doubted(
                "slipped-decimal", f"does not fit the others, as {number(slips[place], 6)} would"
            )
        elif not allowed.holds(entry.value):
            band = "over 0" if allowed == POSITIVE and entry.value <= 0 else allowed
            hint = " Where zero is a proper value, declare `range: from 0` on the quantity." * (
                not entry.value
            )
            yield entry.doubted("out-of-range", f"is not in its range, {band}", hint)
        elif entry.value and not quantity.usual.holds(entry.value):
            yield entry.doubted("slipped-decimal", f"is not in its usual band, {quantity.usual}")


def _against_trend(series: Sequence[Entry]) -> Iterator[Finding]:
    if series and (trend := series[0].quantity.with_size):
        sign = 1 if trend == "rises" else -1
        for odd, other in breaks_in_rise([sign * entry.value for entry in series]).items():
            beside = f"{series[other].row} has {number(series[other].value, 12)}"
            yield series[odd].doubted("broken-series", f"breaks a series that {trend} with size: {beside}")


def _out_of_order(family: Family, slipped: set[Entry]) -> Iterator[Finding]:
    catalogue, quantities = family.catalogue, family.vocabulary.quantities
    for of in PREFIX_LEVELS:
        pairs = [
            (quantity, quantities[quantity.at_least])
            for name in sorted(catalogue.provides)
            if name.startswith(f"{of}.") and (quantity := quantities[name]).at_least in catalogue.provides
        ]
        owners = {name.partition(".")[0] for pair in pairs for name in (pair[0].name, pair[1].name)}
        for keys in catalogue.each(max(owners, key=PREFIX_LEVELS.__getitem__)) if pairs else ():
            figures = {name: f for owner in owners for name, f in catalogue.figures(owner, **keys).items()}
            for pair in pairs:
                high, low = (_entry(quantity, figures.get(quantity.name)) for quantity in pair)
                if high and low and high.value < low.value and slipped.isdisjoint([high, low]):
                    yield high.doubted(
                        "out-of-order", f"is below {low.quantity.name} {number(low.value, 12)}"
                    )


def _blank_ratings(family: Family) -> Iterator[Finding]:
    essential = family.rests_on([check for check in family.checks if check.rule.essential])
    ratings = {*essential, family.vocabulary.reported.get(RATED_TORQUE)} - family.setters.keys()
    for table in family.catalogue.tables:
        for column, quantity in table.quantities.items():
            for row in table.grid.rows if table.of == "coupling" and quantity.name in ratings else ():
                if row.cells[column].text == "-":
                    mend = f"Fill it in. If the maker prints none, write `{NOT_ON_FILE}`; the size is then never named."
                    yield Finding("blank-rating", row.place, f"this row has no {quantity.name}.", mend)


def _rule_table(rule: Rule, table: Table) -> Iterator[Finding]:
    """Factors are held against their whole column; other figures against their neighbours by band."""
    along = max((index for index, key in enumerate(table.keys) if key.is_number), default=None)
    key_columns = [table.grid.columns.index(key.name) for key in table.keys]
    for index, quantity in enumerate(table.results):
        groups: dict[tuple[object, ...], list[tuple[Band, Entry]]] = {}
        factors: list[tuple[TableRow, Entry]] = []
        for row in table.rows if not quantity.unit_is_lost else ():
            if isinstance(value := row.matches[index].value, float):
                name = ", ".join(row.row.cells[column].text for column in key_columns)
                others = tuple(c for key, c in enumerate(row.conditions) if quantity.unit and key != along)
                band = None if along is None else row.conditions[along]
                entry = Entry(quantity, value, rule.id, name, row.row.place)
                factors += [(row, entry)] * (not quantity.unit)
                groups.setdefault(others, []).append((band if isinstance(band, Band) else Band(), entry))
        found: list[Finding] = []
        for group in groups.values():
            entries = [entry for _, entry in sorted(group, key=lambda pair: pair[0])]
            find = slips_in_series if quantity.unit else slips_among_peers
            found += _slips(entries, find([entry.value for entry in entries]))
        yield from found
        doubted = {finding.place for finding in found}
        yield from _against_load(table, [pair for pair in factors if pair[1].place not in doubted])


def _against_load(table: Table, factors: Sequence[tuple[TableRow, Entry]]) -> Iterator[Finding]:
    """Among rows that differ only in how heavy the duty is, the heavier has the larger factor."""
    for along, key in enumerate(table.keys):
        groups: dict[tuple[object, ...], dict[int, Entry]] = {}
        for row, entry in factors if key.lightest_first else ():
            cell = row.conditions[along]
            if isinstance(cell, frozenset) and (
                ranks := [i for i, c in enumerate(key.lightest_first) if c in cell]
            ):
                groups.setdefault(row.conditions[:along] + row.conditions[along + 1 :], {})[ranks[0]] = entry
        for group in groups.values():
            series = [group[rank] for rank in sorted(group)]
            # Tilted a little, so that an equal factor counts as a fall.
            tilted = [entry.value - place * TOLERANCE for place, entry in enumerate(series)]
            for odd, other in breaks_in_rise(tilted).items():
                beside = f"{series[other].row} has {number(series[other].value, 12)}"
                fault = f"breaks a series that rises along {', '.join(key.lightest_first)}: {beside}"
                yield series[odd].doubted("broken-series", fault)
