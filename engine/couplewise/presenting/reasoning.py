"""The reasoning behind one result, in steps: a walk of the justification graph, never a second calculation."""

import ast
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, replace
from typing import Any, NamedTuple

from couplewise.justifying.checks import Check
from couplewise.model.citations import Citation, Note
from couplewise.model.machine_list import MachineList
from couplewise.model.rules import Rule
from couplewise.presenting.figures import Figures
from couplewise.presenting.formulas import comparison, worked
from couplewise.selecting.result import Result
from couplewise.selecting.result_graph import graph_of, result_node
from couplewise.wording import in_sentence


@dataclass(frozen=True)
class Step:
    """A rule that fired, or a check that was made."""

    node: str
    title: str
    working: str  # the look-up or the formula with its figures, up to the result
    outcome: str
    rule: str
    sources: tuple[Citation, ...]  # the rule's, then those of the catalogue figures that it used
    notes: tuple[Note, ...]
    check: Check | None = None

    @property
    def cited(self) -> str:
        """Each document once, with all the places in it."""
        places: dict[str, list[str]] = {}
        for source in self.sources:
            places.setdefault(str(source.document), []).append(source.at)
        return " · ".join(f"{document}: {'; '.join(at)}" for document, at in places.items())

    @property
    def text(self) -> str:
        return f"{self.working} {self.outcome}".strip()


class SizeVerdict(NamedTuple):
    """The verdict on a size or an element, and the checks that it fails."""

    node: str
    name: str
    verdict: str
    failures: list[Step]


class Reasoning:
    def __init__(self, result: Result, figures: Figures, in_full: Iterable[str] = ()) -> None:
        self.result, self.figures, self.family = result, figures, result.method
        self.graph = graph_of([result], tuple(in_full))
        self.nodes: Any = self.graph.nodes
        self._top = list(self.graph.predecessors(result_node(result.key)))
        self._size = result.assessment.size if result.assessment else None
        self._best = (
            {(fit.shaft, fit.hub) for fit in result.assessment.best_hubs} if result.assessment else set()
        )
        verdicts = [node for node in self._top if self.nodes[node]["kind"] == "verdict"]
        self.elements = [
            self._size_verdict(node, "element") for node in verdicts if "size" not in self.nodes[node]
        ]
        self.sizes = [self._size_verdict(node, "size") for node in verdicts if "size" in self.nodes[node]]
        own = [node for node in verdicts if self._size and self.nodes[node].get("size") == self._size]
        beneath = [node for verdict in own for node in self.graph.predecessors(verdict)]
        checks = [node for node in beneath if self.nodes[node]["kind"] == "check" and self._is_shown(node)]
        checks.sort(key=self._by_shaft_and_hub)
        self.checks = [self.step(node) for node in checks]
        of_duty = [node for node in self._top if "size" not in self.nodes[node]]
        needed = [node for node in of_duty if self.nodes[node].get("name") in self.family.rests_on_checks]
        self._seen: set[str] = set()
        self.steps = self._steps([*needed, *checks])  # what the checks rest on
        self.further = self._steps([*self._top, *beneath])  # what only advice and ordering need

    def deciding_steps(self) -> list[Step]:
        """Without those that change nothing: a factor of 1, a surcharge of 0, a value that is handed on."""
        return [step for step in self.steps if step.notes or not self._changes_nothing(step)]

    def _changes_nothing(self, step: Step) -> bool:
        fact, rule = self.nodes[next(iter(self.graph.successors(step.node)))], self.family.rules[step.rule]
        if isinstance(rule.table, MachineList):  # it shows how the load was classed
            return False
        if hands_on(rule):
            return any(self.nodes[p]["kind"] != "figure" for p in self.graph.predecessors(step.node))
        is_factor = not self.family.vocabulary.quantities[fact["name"]].unit
        return isinstance(fact["value"], str) or fact["value"] in ((0.0, 1.0) if is_factor else (0.0,))

    def step(self, node: str) -> Step:
        facts = self.nodes[node]
        rule = self.family.rules.get(facts.get("rule", ""))
        # Catalogue figures have a source, and so have the standing inputs of a policy.
        leaves = (self.nodes[premise] for premise in self.graph.predecessors(node))
        cited = [leaf for leaf in leaves if leaf["kind"] in ("figure", "input") and "source" in leaf]
        if not self._stopped_by_figures(node):
            cited = [figure for figure in cited if figure["value"] is not None]  # it did without the others
        sources = tuple(dict.fromkeys(item["source"] for item in (facts, *cited) if "source" in item))
        notes = tuple(dict.fromkeys(note for item in (facts, *cited) for note in item.get("notes", ())))
        if check := facts.get("check"):
            working = ""
            if rule and rule.formula and check.required is not None:
                working = comparison(rule.formula, self.family, self.figures.converts(check.unit))
                working += ":" * bool(working)
            outcome = self.figures.statement(check) or "yes"
            return Step(
                node, self.figures.text(check.name), working, outcome, check.id, sources, notes, check
            )
        assert rule is not None
        fact = self.nodes[next(iter(self.graph.successors(node)))]
        title = self.family.vocabulary.quantities[fact["name"]].title if len(rule.sets) > 1 else rule.title
        place = ", ".join(
            f"{facts[key]} shaft" if key == "shaft" else f"hub {facts[key]}"
            for key in ("shaft", "hub")
            if key in facts
        )
        working, outcome = self._working(rule, facts, fact), self._outcome(fact)
        return Step(node, f"{title} ({place})" if place else title, working, outcome, rule.id, sources, notes)

    def _stopped_by_figures(self, node: str) -> bool:
        """Whether a check or a rule has no outcome, and only for want of catalogue figures."""
        if "status" in self.nodes[node]:
            is_open = self.nodes[node]["status"] == "not_checked"
        else:
            is_open = any(self.nodes[fact]["value"] is None for fact in self.graph.successors(node))
        premises = [self.nodes[premise] for premise in self.graph.predecessors(node)]
        return is_open and all(one["kind"] == "figure" or one.get("value") is not None for one in premises)

    def _working(self, rule: Rule, firing: Any, fact: Any) -> str:
        values, symbol = firing["values"], self._symbol(fact["name"])
        if rule.table:
            return f"{', '.join(self._keys(rule, firing))} → {symbol}".rstrip()
        if not rule.formula or not rule.formula.reads or hands_on(rule):
            return symbol
        return f"{symbol} {worked(rule.formula, self.family, values, fact['name'], self.figures)}".strip()

    def _keys(self, rule: Rule, firing: Any) -> Iterator[str]:
        table, rows = rule.table, firing["rows"]
        for key in table.keys if table else ():
            if table and (value := firing["values"].get(key.name)) is not None:
                shown = self.figures.fact(key.name, value, 6)
                if isinstance(value, bool):
                    yield from [in_sentence(key.title)] * value
                    continue
                if not key.is_number:
                    speaks = key.has_choices and len(shown) > 4 and shown[0].islower()
                    yield shown if speaks else f"{in_sentence(key.title)} {shown}"
                    continue
                band = table.rows[rows[0]].row.cells[table.grid.columns.index(key.name)].text if rows else ""
                if self.figures.converts(key.unit) and " " in band and band[-1].isdigit():
                    band = self.figures.text(f"{band} {key.unit}")
                yield f"{in_sentence(key.title)} {shown}" + (f" (row: {band})" if " " in band else "")

    def _symbol(self, name: str) -> str:
        return f"{self.family.symbol(name)} =" if self.family.symbol(name) != name else ""

    def _outcome(self, fact: Any) -> str:
        if fact["value"] is None:
            return self.figures.text(f"unknown ({fact['unknown']})")
        return self.figures.fact(fact["name"], fact["value"])

    def _steps(self, ends: Iterable[str]) -> list[Step]:
        steps: dict[str, Step] = {}  # by the fact that each gives
        for node in (node for end in ends for node in self._premises_first(end)):
            facts = self.nodes[node]
            if facts["kind"] != "rule" or not facts["applied"]:
                continue
            fact, rule = next(iter(self.graph.successors(node))), self.family.rules[facts["rule"]]
            value = self.nodes[fact]["value"]
            # An unknown is told once, where it arises, and a bare yes or no needs no step.
            if isinstance(value, bool) or (value is None and None in facts["values"].values()):
                continue
            source = next(iter(self.graph.predecessors(node)))
            if (
                hands_on(rule)
                and not facts["notes"]
                and source in steps
                and self.graph.out_degree(source) == 1
            ):
                # A rule that only hands a value on gives the earlier step its final symbol.
                earlier = steps.pop(source)
                old, new = self._symbol(self.nodes[source]["name"]), self._symbol(facts["sets"])
                steps[fact] = replace(
                    earlier, working=earlier.working.replace(old, new, 1) if old else earlier.working
                )
            else:
                steps[fact] = self.step(node)
        return list(steps.values())

    def _premises_first(self, node: str) -> Iterator[str]:
        if node not in self._seen and self._is_about_this_size(node):
            self._seen.add(node)
            for premise in self.graph.predecessors(node):
                yield from self._premises_first(premise)
            yield node

    def _is_about_this_size(self, node: str) -> bool:
        facts = self.nodes[node]
        if self.result.position and "position" not in facts:  # it is about the whole train
            return True
        return (
            facts.get("size", self._size) == self._size
            and facts.get("element") in (None, self.result.run.layout.element)
            and ("hub" not in facts or (facts["shaft"], facts["hub"]) in self._best)
        )

    def _is_shown(self, node: str) -> bool:
        """Where a shaft is not known, one hub says so for all."""
        check = self.nodes[node]["check"]
        return bool(
            not check.hub
            or self.result.hubs.get(check.shaft)
            or check in self.result.checks
            or check.status == "fail"
        )

    def _by_shaft_and_hub(self, node: str) -> tuple[int, int]:
        check, layout = self.nodes[node]["check"], self.result.run.layout
        return (
            layout.sides.index(check.shaft) if check.shaft else -1,
            self.result.method.catalogue.hubs.index(check.hub) if check.hub else -1,
        )

    def _size_verdict(self, node: str, key: str) -> SizeVerdict:
        facts = self.nodes[node]
        checks = [self.nodes[p] | {"node": p} for p in self.graph.predecessors(node)]
        failed = (
            [c["node"] for c in checks if c.get("status") == "fail"] if facts["verdict"] == "fails" else []
        )
        # A hub that does not fit is no failure while another takes the same shaft.
        hubs = {(c["check"].shaft, c["check"].hub) for c in checks if c["kind"] == "check" and c["check"].hub}
        unfit = {(self.nodes[p]["check"].shaft, self.nodes[p]["check"].hub) for p in failed}
        served = {shaft for shaft, _ in hubs - unfit}
        steps = [
            self._with_figures_behind(self.step(p))
            for p in failed
            if self.nodes[p]["check"].shaft not in served
        ]
        return SizeVerdict(node, facts[key], facts["verdict"], steps)

    def _with_figures_behind(self, step: Step) -> Step:
        """A rejected size has no steps of its own, so its check tells of a corrected figure that it rests on."""
        notes, behind = list(step.notes), [step.node]
        while behind:
            premises = [p for p in self.graph.predecessors(behind.pop()) if "size" in self.nodes[p]]
            figures = [self.nodes[p] for p in premises if self.nodes[p]["kind"] == "figure"]
            notes += [note for figure in figures if figure["value"] is not None for note in figure["notes"]]
            behind += premises
        return replace(step, notes=tuple(dict.fromkeys(notes)))


def hands_on(rule: Rule) -> bool:
    """Whether the rule only gives one fact the value of another."""
    return bool(rule.formula and isinstance(rule.formula.tree, ast.Name))
