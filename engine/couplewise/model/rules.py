"""A rule as it is written: a table, a formula, a check or a piece of advice."""

import re
from collections.abc import Mapping
from dataclasses import dataclass, field
from functools import cached_property
from typing import Any, Literal

from couplewise.errors import Place
from couplewise.model.citations import Citation, Library, Note
from couplewise.model.formula import Formula, parse_formula, parse_if_given
from couplewise.model.machine_list import MachineList
from couplewise.model.quantities import UNDER_TEST, parse_yes_no
from couplewise.model.report import Report
from couplewise.model.tables import Table, result_columns
from couplewise.model.vocabulary import Vocabulary

Kind = Literal["table", "formula", "check", "advice"]
KINDS: tuple[Kind, ...] = ("table", "formula", "check", "advice")
PLACEHOLDER = re.compile(r"\{([^{}]*)\}")


@dataclass(eq=False)
class Rule:
    id: str
    title: str
    kind: Kind
    place: Place
    source: Citation
    notes: tuple[Note, ...]
    remark: str
    if_given: tuple[Formula, ...] = ()  # the file's and the rule's own; both must hold
    when: Formula | None = None
    sets: tuple[str, ...] = ()
    table: Table | None = None
    formula: Formula | None = None  # of a formula or a check
    essential: bool = False  # no size is named while this check cannot be made
    advice: str = ""
    effect: str = "note"
    about: str = ""
    also_for_rejected_hubs: bool = False
    names_size: bool = False  # it ends by naming the next size that it does not concern
    logic: dict[str, Any] = field(default_factory=dict)  # by conclusion; filled in as families take the rule

    @cached_property
    def body_reads(self) -> tuple[str, ...]:
        """The facts that the table, formula, check or advice uses, leaving `when` aside."""
        if self.table:
            return tuple(key.name for key in self.table.keys)
        return self.formula.reads if self.formula else tuple(dict.fromkeys(PLACEHOLDER.findall(self.advice)))

    @cached_property
    def reads(self) -> tuple[str, ...]:
        return tuple(dict.fromkeys((*self.body_reads, *(self.when.reads if self.when else ()))))

    @cached_property
    def asks_given(self) -> tuple[str, ...]:
        formulas = (*self.if_given, self.when, self.formula)
        return tuple(dict.fromkeys(name for formula in formulas if formula for name in formula.asks_given))


def compile_rules(
    name: str, file: Mapping[str, Any], vocabulary: Vocabulary, library: Library, report: Report
) -> list[Rule]:
    """The sound rules of one file. The others are left out, and their mistakes reported."""
    shared = []
    if "if_given" in file:
        shared = [report.attempt(Place(name, ("if_given",)), parse_if_given, file["if_given"], vocabulary)]
    rules = []
    for index, entry in enumerate(file.get("rules", ())):
        if entry is None:  # refused by the schema, and kept as a gap so that positions stay true
            continue
        place, before = Place(name, ("rules", index)), len(report.findings)
        kind = next(kind for kind in KINDS if kind in entry)
        notes, remark = library.notes(entry, place), entry.get("remark", "")
        rule = Rule(entry["id"], entry["title"], kind, place, library.citation(entry, place), notes, remark)
        gates = list(shared)
        if "if_given" in entry:
            gates.append(report.attempt(place.at("if_given"), parse_if_given, entry["if_given"], vocabulary))
        rule.if_given = tuple(gate for gate in gates if gate)
        if "when" in entry:
            rule.when = report.attempt(place.at("when"), parse_formula, entry["when"], vocabulary)
        _read_body(rule, entry, vocabulary, library, report)
        for target in set(rule.sets) & set(UNDER_TEST):
            report.add(
                "bad-rule", place, f"no rule can set {target}.", "Couplewise fills it in; set another fact."
            )
        if all(finding.code == "unknown-document" for finding in report.findings[before:]):
            rules.append(rule)
    return rules


def _read_body(
    rule: Rule, entry: Mapping[str, Any], vocabulary: Vocabulary, library: Library, report: Report
) -> None:
    place = rule.place
    if rule.kind == "table":
        keys = set(entry["table"]["columns"]).difference(result_columns(entry))
        lists_machines = any((q := vocabulary.quantities.get(key)) and q.type == "machine" for key in keys)
        rule.table = (MachineList if lists_machines else Table)(entry, place, vocabulary, library, report)
        rule.sets = tuple(result.name for result in rule.table.results)
    elif rule.kind == "formula":
        if result := report.attempt(place.at("sets"), vocabulary.quantity, entry["sets"]):
            rule.sets = (result.name,)
            rule.formula = report.attempt(
                place.at("formula"), parse_formula, entry["formula"], vocabulary, result
            )
    elif rule.kind == "check":
        rule.formula = report.attempt(place.at("check"), parse_formula, entry["check"], vocabulary)
        rule.essential = parse_yes_no(entry.get("essential", "no"))
    else:
        rule.advice, rule.effect, rule.about = (
            entry["advice"],
            entry.get("effect", "note"),
            entry.get("about", ""),
        )
        rule.also_for_rejected_hubs = parse_yes_no(entry.get("also_for_rejected_hubs", "no"))
        rule.names_size = parse_yes_no(entry.get("names_size", "no"))
        for name in rule.body_reads:
            report.attempt(place.at("advice"), vocabulary.quantity, name)
        if rule.about:
            report.attempt(place.at("about"), vocabulary.input, rule.about)
