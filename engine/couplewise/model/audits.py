"""The audits that rule files declare: what in a catalogue is held against what."""

import math
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field
from typing import Any

from couplewise.errors import Finding, MistakeError, Place
from couplewise.model.citations import Library
from couplewise.model.family import Family
from couplewise.model.formula import Formula, parse_formula
from couplewise.model.printed_tables import PrintedTable
from couplewise.model.quantities import ELEMENT_NAME, HUB_NAME, SIZE_NAME, Quantity
from couplewise.model.report import Report
from couplewise.model.rulebase import RuleBase
from couplewise.model.rules import PLACEHOLDER
from couplewise.model.tables import Table
from couplewise.reading.values.names import did_you_mean, similar
from couplewise.wording import listing

Entry = Mapping[str, Any]
# Each kind of audit, with the keys that it needs and those that it may have.
_KINDS = {
    "rows": (("columns", "across", "source", "equal", "tolerance_percent"), ("cells_in", "check", "says")),
    "rows_of": (("given",), ()),
    "equal": (("tolerance_percent",), ("offset_percent", "when")),
    "check": (("figure", "says"), ("for_each", "when")),
}
# Whose figures can be read beside those of an element, a coupling or a hub.
OWNERS = {"element": ("element",), "coupling": ("element", "coupling"), "hub": ("element", "coupling", "hub")}


@dataclass(eq=False)
class Audit:
    id: str
    title: str
    remark: str
    place: Place
    # Each row of a table that names sizes goes through the family's checks, as this application.
    table: Table | None = None
    given: dict[str, Formula] = field(default_factory=dict)
    # Or catalogue figures, each with what it should equal, or with a condition if there is no tolerance.
    figures: dict[str, Formula] = field(default_factory=dict)
    when: Formula | None = None
    tolerance: float | None = None  # per cent
    offset: float = 0.0  # per cent
    for_each: tuple[str, str] | None = None  # a quantity, and the list whose values it takes
    says: str = ""
    # The figures may be the cells of a table of the audit's own, which may have a limit to keep as well.
    printed: PrintedTable | None = None
    limit: Formula | None = None


def audits_of(rule_base: RuleBase, family: Family, report: Report) -> list[Audit]:
    """The sound audits in the files that the family takes in. The mistakes in the others are reported."""
    audits: dict[str, Audit] = {}
    library = Library(report)
    library.documents = rule_base.documents
    for name in family.files:
        for index, entry in enumerate(rule_base.files[name].get("audits", ())):
            place, before = Place(name, ("audits", index)), len(report.findings)
            if other := audits.get(entry["id"]):
                message = f"the id '{other.id}' is already used by an audit in {other.place.file}."
                report.add("repeated-id", place.at("id"), message, "Give one of the two another id.")
            audit = _Reader(entry, place, family, library, report).audit()
            if len(report.findings) == before:
                audits[audit.id] = audit
    return list(audits.values())


def audit_mistakes(rule_base: RuleBase) -> list[Finding]:
    report = Report()
    for family in rule_base.families.values():
        if family.id not in rule_base.damaged:
            audits_of(rule_base, family, report)
    return list(dict.fromkeys(report.findings))


def _mistake(message: str, mend: str) -> MistakeError:
    return MistakeError("bad-audit", message, mend)


class _Reader:
    def __init__(self, entry: Entry, place: Place, family: Family, library: Library, report: Report) -> None:
        self.entry, self.place, self.family, self.attempt = entry, place, family, report.attempt
        self.vocabulary, self.library, self.report = family.vocabulary, library, report

    def audit(self) -> Audit:
        entry = self.entry
        audit = Audit(entry["id"], entry["title"], entry.get("remark", ""), self.place)
        match self.attempt(self.place, self._kind):
            case "rows":
                self._printed(audit)
            case "rows_of":
                self._rows(audit)
            case "equal":
                self._equal(audit)
            case "check":
                self._check(audit)
        return audit

    def _kind(self) -> str:
        kinds = ["rows"] if "rows" in self.entry else [kind for kind in _KINDS if kind in self.entry]
        if len(kinds) != 1:
            raise _mistake(f"an audit has exactly one of {listing(_KINDS, 'or')}.", "Give it one of them.")
        needed, allowed = _KINDS[kinds[0]]
        if lacking := [key for key in needed if key not in self.entry]:
            raise _mistake(f"an audit with {kinds[0]} needs {listing(lacking)}.", "Add that.")
        if stray := sorted(self.entry.keys() - {"id", "title", "remark", *kinds, *needed, *allowed}):
            raise _mistake(f"an audit with {kinds[0]} has no use for {listing(stray)}.", "Remove that.")
        return kinds[0]

    def _rows(self, audit: Audit) -> None:
        audit.table = table = self.attempt(self.place.at("rows_of"), self._table)
        for name, text in self.entry["given"].items() if table else ():
            place = self.place.at("given", name)
            given = self.attempt(place, self.vocabulary.input, name)
            columns = [key.name for key in table.keys] if table else []
            if given and (formula := self.attempt(place, self._formula, text, columns, given)):
                audit.given[name] = formula

    def _table(self) -> Table:
        name = self.entry["rows_of"]
        tables = {rule.id: rule.table for rule in self.family.rules.values() if rule.table}
        if name not in tables:
            mend = did_you_mean(similar(name, tables)) + "Name a table rule of the family."
            raise _mistake(f"{self.family.name} has no table '{name}'.", mend)
        if [result.type for result in tables[name].results] != ["text"]:
            raise _mistake(
                f"the table '{name}' does not name sizes.", "Name a table whose one result is a size."
            )
        return tables[name]

    def _printed(self, audit: Audit) -> None:
        entry, place = self.entry, self.place
        audit.tolerance = self.attempt(place.at("tolerance_percent"), self._percent, "tolerance_percent")
        figure = self.attempt(place.at("equal"), self._printed_figure)
        if not figure:
            return
        audit.printed = PrintedTable(entry, place, figure, self.family, self.library, self.report)
        scope = sorted({*self._scope(SIZE_NAME), *audit.printed.facts})
        self._add(audit, figure, place.at("equal", figure.name), entry["equal"][figure.name], scope, figure)
        if "check" in entry and "says" in entry:
            scope.append(figure.name)
            audit.limit = self.attempt(place.at("check"), self._formula, entry["check"], scope, None)
            audit.says = entry["says"]
            self.attempt(place.at("says"), self._within, PLACEHOLDER.findall(audit.says), scope)
        elif "check" in entry or "says" in entry:
            self.report.add("bad-audit", place, "check and says go together.", "Give both, or neither.")

    def _printed_figure(self) -> Quantity:
        figure, *others = map(self.vocabulary.quantity, self.entry["equal"])
        if others or not figure.is_number:
            mend = "Name the one number that the cells hold, such as power."
            raise _mistake("with rows, `equal` takes one quantity and its formula.", mend)
        return figure

    def _equal(self, audit: Audit) -> None:
        for key in ("tolerance", "offset"):
            place = self.place.at(f"{key}_percent")
            setattr(audit, key, self.attempt(place, self._percent, f"{key}_percent"))
        for name, text in self.entry["equal"].items():
            place = self.place.at("equal", name)
            if figure := self.attempt(place, self._figure, name, numeric=True):
                self._add(audit, figure, place, text, self._scope(name), figure)

    def _check(self, audit: Audit) -> None:
        figure = self.attempt(self.place.at("figure"), self._figure, self.entry["figure"])
        if not figure:
            return
        scope = self._scope(figure.name)
        if "for_each" in self.entry:
            audit.for_each = self.attempt(self.place.at("for_each"), self._for_each, scope)
            if not audit.for_each:
                return
        varied = audit.for_each[:1] if audit.for_each else ()
        self._add(audit, figure, self.place.at("check"), self.entry["check"], [*scope, *varied], None)
        audit.says = self.entry["says"]
        self.attempt(self.place.at("says"), self._within, PLACEHOLDER.findall(audit.says), [*scope, *varied])

    def _add(
        self, audit: Audit, figure: Quantity, place: Place, text: str, scope: list[str], like: Quantity | None
    ) -> None:
        if formula := self.attempt(place, self._formula, text, scope, like):
            audit.figures[figure.name] = formula
        if "when" in self.entry:
            known = self._scope(figure.name)
            audit.when = self.attempt(self.place.at("when"), self._formula, self.entry["when"], known, None)

    def _figure(self, name: str, numeric: bool = False) -> Quantity:
        figure = self.vocabulary.quantity(name)
        if name not in self.family.catalogue.provides:
            message = f"no catalogue table of {self.family.name} has the figure {name}."
            raise _mistake(message, "Name one of its columns, or take this audit out of the family.")
        if numeric and not figure.is_number:
            raise _mistake(f"{name} is not a number.", "Use `check` for it.")
        return figure

    def _scope(self, figure: str) -> list[str]:
        owners = OWNERS[figure.partition(".")[0]]
        names = {*self.family.catalogue.provides, *self.family.not_on_file, ELEMENT_NAME, SIZE_NAME, HUB_NAME}
        return sorted(name for name in names if name.partition(".")[0] in owners)

    def _for_each(self, scope: list[str]) -> tuple[str, str]:
        mend = "Write it like {shaft.diameter: hub.bores}."
        if len(self.entry["for_each"]) != 1:
            raise _mistake("for_each takes one quantity and one list.", mend)
        ((name, among),) = self.entry["for_each"].items()
        if not self.vocabulary.quantity(name).is_number or self.vocabulary.quantity(among).type != "list":
            raise _mistake(f"{name} must be a number, and {among} a list.", mend)
        self._within([among], scope)
        return name, among

    def _formula(self, text: str, scope: list[str], result: Quantity | None) -> Formula:
        formula = parse_formula(text, self.vocabulary, result)
        if formula.asks_given:
            raise _mistake("an audit has no user, so nothing is given.", "Use known(...).")
        self._within(formula.reads, scope)
        return formula

    def _within(self, names: Iterable[str], scope: list[str]) -> None:
        for name in names:
            if name not in scope:
                message = (
                    f"{self.vocabulary.quantity(name).name} has no value in this audit of {self.family.name}."
                )
                raise _mistake(message, f"It can read {listing(scope)}.")

    def _percent(self, key: str) -> float:
        text = self.entry.get(key, "0")
        try:
            percent = float(text.replace("−", "-"))
        except ValueError:
            percent = math.nan
        lowest = -99 if key == "offset_percent" else 0
        if not lowest <= percent <= 99:
            message = f"'{text}' is not a number from {lowest} to 99."
            raise _mistake(message, "Write it like 1.5, with a decimal point and no % sign.")
        return percent
