"""What stands behind a node of the trail: its rule, its source, and its table with the matched row."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field
from typing import Any

from couplewise.presenting.reasoning import Reasoning, Step, hands_on
from couplewise.reviewing.rulebook.plain_words import symbol_of
from couplewise.reviewing.rulebook.rule_views import row_position, rule_view, table_view

View = dict[str, Any]


@dataclass
class Explanation:
    title: str
    text: str = ""
    step: Step | None = None
    terms: list[tuple[str, str, str]] = field(default_factory=list)  # symbol, title and value
    rule: View | None = None
    has_rule_page: bool = True  # a rule made from a company's policy is in no rule file
    tables: list[View] = field(default_factory=list)  # of the catalogue figures that the rule read


class Evidence:
    def __init__(self, reasoning: Reasoning) -> None:
        self._reasoning, self._nodes, self._family = reasoning, reasoning.nodes, reasoning.family

    def of(self, nodes: Iterable[str]) -> list[Explanation]:
        shown = dict.fromkeys(other for node in nodes if node in self._nodes for other in self._behind(node))
        return [self._explanation(node) for node in shown]

    def _premises(self, node: str) -> list[str]:
        return list(self._reasoning.graph.predecessors(node))

    def _behind(self, node: str) -> Iterator[str]:
        """A fact is shown by its rule, and a rule that only hands a value on by the one before it too."""
        facts, premises = self._nodes[node], self._premises(node)
        if facts["kind"] == "fact" and (applied := [p for p in premises if self._nodes[p]["applied"]]):
            yield from (firing for premise in applied for firing in self._behind(premise))
            return
        if facts["kind"] == "rule" and hands_on(self._family.rules[facts["rule"]]):
            derived = [premise for premise in premises[:1] if self._nodes[premise]["kind"] == "fact"]
            yield from (firing for premise in derived for firing in self._behind(premise))
        yield node

    def _explanation(self, node: str) -> Explanation:
        facts, result = self._nodes[node], self._reasoning.result
        if facts["kind"] in ("rule", "check"):
            step = self._reasoning.step(node)
            return self._with_rule(node, Explanation(step.title, step=step))
        if facts["kind"] == "advice":
            return self._with_rule(node, Explanation(self._family.rules[facts["rule"]].title, facts["text"]))
        if not (quantity := self._family.vocabulary.quantities.get(facts.get("name", ""))):
            return Explanation(result.method.name, result.message)
        return Explanation(
            quantity.title, self._origin(facts), terms=[self._term(quantity.name, facts["value"])]
        )

    def _with_rule(self, node: str, explanation: Explanation) -> Explanation:
        facts, family = self._nodes[node], self._family
        if rule := family.rules.get(facts.get("rule", "")):
            explanation.rule = rule_view(family, rule, facts.get("rows", ()))
            explanation.has_rule_page = rule.place.path != ("policy",)
            explanation.terms = [self._term(name, value) for name, value in facts["values"].items()]
        rows = [place for premise in self._premises(node) if (place := self._nodes[premise].get("place"))]
        for table in family.catalogue.tables:
            if marked := {row_position(row.place) for row in table.grid.rows if row.place in rows}:
                explanation.tables.append(table_view(family, table, marked))
        return explanation

    def _term(self, name: str, value: Any) -> tuple[str, str, str]:
        title = self._family.vocabulary.quantities[name].title
        return symbol_of(name, self._family), title, self._reasoning.figures.fact(name, value, 6)

    def _origin(self, facts: Any) -> str:
        if facts["kind"] == "assumption":
            return "Not given, so this was assumed. Give it to settle the point."
        if facts["kind"] == "input" and "source" in facts:
            return f"Not given, so it comes from {facts['source']}."
        if facts["kind"] == "input":
            typed = self._reasoning.result.application.typed.get(facts["name"])
            return f"Given as “{typed}”." if typed else "Given." if facts["given"] else "Not given."
        return f"Unknown: {facts['unknown']}." if "unknown" in facts else str(facts.get("source", ""))
