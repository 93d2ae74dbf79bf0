"""The method of a family that has its own tables of factors."""

from collections.abc import Iterator, Sequence
from typing import Any

from couplewise.editing.catalogues.details import Details
from couplewise.editing.catalogues.factor_rows import REFER, FactorRow, Line, without_overlaps
from couplewise.editing.catalogues.factors import CLASS, FactorTable
from couplewise.editing.catalogues.machine_names import ANY, MachineNames, Match
from couplewise.editing.catalogues.parts import Parts
from couplewise.editing.catalogues.words import NAMES, WORDS, in_brackets, slug, without_brackets
from couplewise.editing.catalogues.yaml_writing import as_number, noted
from couplewise.errors import InputError, Place
from couplewise.model.machine_list import MachineList
from couplewise.model.quantities import Quantity
from couplewise.model.rulebase import RuleBase
from couplewise.reading.values.names import name_key
from couplewise.wording import in_sentence, listing

_FOOTNOTES = {
    "h": {"basis": "reading", "reason": "Several printed rows claim this case, so the heaviest counts."},
    "m": {
        "basis": "reading",
        "reason": "The maker words this machine otherwise. The editor confirmed the match.",
    },
}
Rule = dict[str, Any]


class OwnMethod:
    """Adds its rules to `parts`."""

    def __init__(
        self,
        tables: Sequence[FactorTable],
        names: MachineNames,
        details: Details,
        parts: Parts,
        rules: RuleBase,
    ) -> None:
        self._details, self._parts, self._rule_base = details, parts, rules
        self._quantities, self._matches = rules.vocabulary.quantities, names.matches
        lists = [table for table in tables if table.machines]
        self._classes = _lightest_first([row for table in tables for row in table.rows])
        self._class = Quantity(f"{details.prefix}_class", "The maker's load class", Place(""), "choice")
        self._class.choices = {name: name for name in self._classes}
        terms: dict[
            tuple[bool, bool], list[str]
        ] = {}  # by whether they make the service factor, and are added
        if len({table.gives_classes for table in lists}) > 1 or (
            lists and lists[0].gives_classes != bool(self._classes)
        ):
            cause = (
                "a machine list gives either factors, or classes for which another table gives the factors."
            )
            raise InputError.at(f"'{lists[0].table.name}'", cause)
        if self._classes:
            self._by_class(lists[0] if lists else None)
        elif lists:
            self._by_machine(lists)
            terms[True, False] = [NAMES["machine_factor"]]
        for table in (table for table in tables if not table.machines):
            is_service = not {CLASS, *WORDS["service"]}.isdisjoint(table.keys)
            terms.setdefault((is_service, table.is_added), []).append(self._factor_table(table))
        if (True, False) not in terms:
            raise InputError.at(
                "The factors", "no table gives a service factor by machine, load class or driver."
            )
        # An addition goes on before the other factors, which is the safe side.
        first, *others = terms[True, False]
        parts.add(
            "own_factors",
            service=" * ".join([_sum([first, *terms.get((True, True), [])]), *others]),
            added="".join(f" + {name}" for name in terms.get((False, True), [])),
            times="".join(f" * {name}" for name in terms.get((False, False), [])),
        )
        self.in_words = self._in_words(terms)
        if not any(NAMES["driver"] in table.keys for table in tables):
            parts.add("without_drivers")

    def _in_words(self, terms: dict[tuple[bool, bool], list[str]]) -> str:
        """For the editor to hold against the maker's formula."""

        def titles(is_service: bool, is_added: bool) -> list[str]:
            own = self._parts.quantities
            names = terms.get((is_service, is_added), [])
            return [
                in_sentence(own[name]["title"] if name in own else self._quantities[name].title)
                for name in names
            ]

        first, *others = titles(True, False)
        text = " × ".join([_sum([first, *titles(True, True)]), *others])
        return " × ".join(["torque", _sum([text, *titles(False, True)]), *titles(False, False)])

    def _keys(self, names: Sequence[str]) -> list[Quantity]:
        """Choices first, so that the cylinders are asked of an engine only."""
        keys = [self._class if name == CLASS else self._quantities[name] for name in names]
        return sorted(keys, key=lambda key: (key is self._class, key.is_number))

    def _factor_table(self, table: FactorTable) -> str:
        keys = self._keys(table.keys)
        about = listing(in_sentence(key.title) for key in keys)
        name = f"{self._details.prefix}_factor_{len(self._parts.quantities) + 1}"
        title = f"{'Addition' if table.is_added else 'Factor'} for {about}"
        symbol = f"S_{sum('symbol' in one for one in self._parts.quantities.values()) + 1}"
        self._parts.quantities[name] = {"title": title, "symbol": symbol} | (
            {"range": "from 0"} if table.is_added else {}
        )
        rows = [self._with_own_class(row) for row in table.rows]
        lines = [[*line.cells, _result(line)] for line in without_overlaps(rows, keys)]
        self._add(
            f"{slug(table.table.name, '-') or 'table'}-{symbol[2:]}",
            title,
            [*(key.name for key in keys), name],
            lines,
            table,
        )
        return name

    def _with_own_class(self, row: FactorRow) -> FactorRow:
        conditions = dict(row.conditions)
        if isinstance(labels := conditions.pop(CLASS, None), frozenset):
            conditions[self._class.name] = frozenset(map(_class_name, labels))
        return FactorRow(conditions, row.value)

    def _by_machine(self, lists: Sequence[FactorTable]) -> None:
        keys = self._keys(list(dict.fromkeys(name for table in lists for name in table.keys)))
        rows = [
            noted([machine, industry, *line.cells, _result(line, matches)], _wordings(matches))
            for (machine, industry), matches in self._grouped().items()
            for line in without_overlaps([row for match in matches for row in match.listed.rows], keys)
        ]
        columns = [key.name for key in keys]
        self._add_list("Factor of the driven machine", [*columns, NAMES["factor_in_list"]], rows, lists[0])
        self._parts.add("factors_by_machine")
        stated = self._quantities[NAMES["stated_class"]]
        lines = without_overlaps(list(self._by_shipped_class(stated)), [stated, *keys])
        reason = "This maker has no load classes. Each takes the highest factor of the listed machines in that class."
        self._add(
            "factor-for-class",
            "Factor for the load class",
            [stated.name, *columns, NAMES["factor_for_class"]],
            [[*line.cells, _result(line._replace(is_contested=False))] for line in lines],
            lists[0],
            {"basis": "borrowed", "reason": reason, "when": self._parts.when("factor_for_class")},
        )

    def _by_shipped_class(self, stated: Quantity) -> Iterator[FactorRow]:
        """The maker's rows, each for its machine's class and the heavier ones. An unclassed machine is heavy."""
        order = stated.lightest_first
        rules = (rule for rules in self._rule_base.rules.values() for rule in rules)
        shipped = next(rule.table for rule in rules if NAMES["listed_class"] in rule.sets)
        assert isinstance(shipped, MachineList)
        ranked = []
        for match in self._matches:
            known = [name for name in match.machines if name in self._rule_base.vocabulary.machines.by_name]
            classes = [
                order.index(str(row.matches[0].value)) for name in known for row in shipped.rows_for(name)
            ]
            ranked += [
                (max(classes, default=len(order) - 1), row) for row in match.listed.rows if row.value != REFER
            ]
        lightest = min(
            (rank for rank, _ in ranked), default=0
        )  # it serves for lighter classes that have no row
        for rank, row in ranked:
            yield FactorRow(
                {**row.conditions, stated.name: frozenset(order[rank * (rank > lightest) :])}, row.value
            )

    def _by_class(self, machine_list: FactorTable | None) -> None:
        own, classes, parts = self._class, self._classes, self._parts
        declared = {
            "type": "choice",
            "choices": {name: [name] for name in classes},
            "lightest_first": classes,
        }
        parts.quantities[own.name] = {"title": own.title, **declared}
        stated = self._quantities[NAMES["stated_class"] if machine_list else NAMES["common_class"]]
        # With more than three classes, each of ours takes the heavier of those that it could be.
        count, order = len(classes), stated.lightest_first
        ranks = {name: max(-(-(i + 1) * count // len(order)) - 1, 0) for i, name in enumerate(order)}
        reason = f"{listing(order)} stand in for the maker's classes, from the lightest to the heaviest."
        borrowed = {"basis": "borrowed", "reason": reason}
        plain = [[name, classes[rank]] for name, rank in ranks.items()]
        if not machine_list:
            parts.add("classes_without_machines")
            self._add("own-class", own.title, [stated.name, own.name], plain, None, borrowed)
            return
        listed = f"{self._details.prefix}_listed_class"
        parts.quantities[listed] = {"title": "Class in the maker's list", **declared}
        rows = []
        for (machine, industry), matches in self._grouped().items():
            found = {self._rank(match) for match in matches}
            line = Line((), max(found), len(found) > 1)
            rows.append(noted([machine, industry, _result(line, matches, classes)], _wordings(matches)))
        self._add_list("Class of the driven machine", [listed], rows, machine_list)
        parts.add("classes_by_machine")
        parts.add_stated_class()
        self._add(
            "own-class",
            own.title,
            [stated.name, own.name],
            plain,
            None,
            borrowed | {"when": parts.when("class_unlisted")},
        )
        heavier = [
            [own_class, name, classes[max(index, rank * (name != order[0]))]]
            for index, own_class in enumerate(classes)
            for name, rank in ranks.items()
        ]
        beside = borrowed | {"when": parts.when("class_beside_listed")}
        self._add(
            "heavier-class",
            "The heavier of the listed and the stated class",
            [listed, stated.name, own.name],
            heavier,
            None,
            beside,
        )

    def _rank(self, match: Match) -> float:
        """'H' in the machine list may be 'Heavy (H)' over the factors."""
        label = match.listed.load_class
        for rank, name in enumerate(self._classes) if label else ():
            if name_key(label) in map(name_key, (name, without_brackets(name), *in_brackets(name))):
                return rank
        if label:
            cause = f"no factor is given for the class '{label}'. The classes are {listing(self._classes)}."
            raise InputError.at(match.listed.where, cause)
        return REFER

    def _grouped(self) -> dict[tuple[str, str], list[Match]]:
        grouped: dict[tuple[str, str], list[Match]] = {}
        for match in self._matches:
            for machine in match.machines:
                grouped.setdefault((machine, match.industry), []).append(match)
        return grouped

    def _add_list(
        self, title: str, columns: Sequence[str], rows: Sequence[list[str]], table: FactorTable
    ) -> None:
        columns = [NAMES["machine"], NAMES["industry"], *columns]
        general = {(row[0], *row[2:]) for row in rows if row[1] == ANY}
        rows = [row for row in rows if row[1] == ANY or (row[0], *row[2:]) not in general]
        self._add("machine-list", title, columns, rows, table, {"if_given": NAMES["machine"]})
        rule = self._parts.rules[-1]
        rule["table"] = {"otherwise": "none", **rule["table"]}

    def _add(
        self,
        name: str,
        title: str,
        columns: Sequence[str],
        rows: Sequence[list[str]],
        table: FactorTable | None,
        more: Rule | None = None,
    ) -> None:
        source = (
            self._details.source(table.table) if table else {"document": "couplewise", "at": "further makers"}
        )
        footnotes = {
            mark: note for mark, note in _FOOTNOTES.items() if any(r[-1].endswith(f"^{mark}") for r in rows)
        }
        grid = {"columns": list(columns), "rows": list(rows)} | (
            {"footnotes": footnotes} if footnotes else {}
        )
        self._parts.rules.append(
            {"id": name, "title": title, "source": source, **(more or {}), "table": grid}
        )


def _sum(terms: Sequence[str]) -> str:
    return f"({' + '.join(terms)})" if len(terms) > 1 else terms[0]


def _class_name(label: str) -> str:
    return label.replace(" or ", "/").replace("^", "")


def _lightest_first(rows: Sequence[FactorRow]) -> list[str]:
    """By their lowest factors, since one maker's S is steady and another's is severe."""
    factors: dict[str, list[float]] = {}
    for row in rows:
        for label in labels if isinstance(labels := row.conditions.get(CLASS), frozenset) else ():
            factors.setdefault(_class_name(label), []).append(row.value)
    return sorted(factors, key=lambda name: sorted(factors[name]))


def _result(line: Line, matches: Sequence[Match] = (), classes: Sequence[str] = ()) -> str:
    if line.value == REFER:
        return "refer"
    mark = " ^h" if line.is_contested else " ^m" * any(match.is_confirmed for match in matches)
    return (classes[int(line.value)] if classes else as_number(line.value)) + mark


def _wordings(matches: Sequence[Match]) -> str:
    return " | ".join(match.listed.wording for match in matches)
