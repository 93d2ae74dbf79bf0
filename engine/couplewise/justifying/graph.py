"""The justification graph: an edge leads from each premise to what follows from it.

Every node has a `kind`. The leaves are `input`, `assumption` and `figure`; the others are `rule`
(one firing), `fact`, `check`, `advice`, `verdict` (on a size or an element) and `result`.
"""

from collections.abc import Iterable, Sequence
from typing import TYPE_CHECKING, Any

from couplewise.chaining.facts import Facts
from couplewise.chaining.run import Firing, Run
from couplewise.justifying.checks import why_unknown
from couplewise.justifying.verdicts import CheckMade
from couplewise.model.citations import Note
from couplewise.model.layout import ANYWHERE, At
from couplewise.model.machine_list import MachineList
from couplewise.model.machine_rows import named_by
from couplewise.model.productions import Production
from couplewise.model.quantities import (
    ASKED_BY_NAME,
    HUB,
    INSTALLED,
    SHAFT,
    SHAFT_DIAMETER,
    SIZE,
    UNDER_TEST,
)
from couplewise.model.values import Unknown

if TYPE_CHECKING:
    import networkx as nx

_CONTEXT = frozenset(UNDER_TEST) - {
    SHAFT_DIAMETER,
    ASKED_BY_NAME,
}  # they say where a node is, and are no nodes


class Justification:
    """Gathers nodes and edges; several families may share one, and then share its inputs."""

    def __init__(self) -> None:
        self.nodes: dict[str, dict[str, Any]] = {}
        self.edges: list[tuple[str, str]] = []

    def add(self, node: str, premises: Iterable[str], attributes: dict[str, Any]) -> str:
        for premise in premises:
            self.edges.append((premise, node))
        self.nodes[node] = attributes
        return node

    def graph(self) -> "nx.DiGraph":
        import networkx as nx

        graph = nx.DiGraph()
        # Names first and attributes after: networkx is several times slower when given both at once.
        graph.add_nodes_from(self.nodes)
        graph.add_edges_from(self.edges)
        for (_, attributes), gathered in zip(graph.nodes(data=True), self.nodes.values(), strict=True):
            attributes.update(gathered)
        return graph


class Trail:
    """Adds to a justification what one run recorded, from a conclusion back to its leaves."""

    def __init__(self, justification: Justification, run: Run) -> None:
        self.run, self.family, self.vocabulary = run, run.family, run.family.vocabulary
        self._nodes, self._add = justification.nodes, justification.add
        self._train = Trail(justification, run.case.train) if run.case.train else None
        self._places: dict[tuple[int, int], tuple[str, dict[str, str]]] = {}
        self._facts: dict[tuple[str, int], tuple[str, Any]] = {}
        self._key = run.key
        self._about_the_request = (ASKED_BY_NAME, self.vocabulary.reported.get(INSTALLED))

    def verdict(
        self, size: int | None, verdict: str, checks: Sequence[CheckMade], others: Iterable[str] = ()
    ) -> str:
        """On one size; or, with no size, on the run's element."""
        prefix, place = self._place(0 if size is None else SIZE, (0, 0, size or 0, 0))
        premises = [*map(self.check, checks), *others]
        return self._add(f"{prefix}verdict", premises, {"kind": "verdict", "verdict": verdict, **place})

    def check(self, made: CheckMade) -> str:
        check, production, at = made
        prefix, place = self._place(production.level if production else SIZE, at)
        node = f"{prefix}check/{check.id}" if production else f"{prefix}{check.shaft}/check/{check.id}"
        if node not in self._nodes:
            attributes = {"kind": "check", "check": check, "status": check.status, **place}
            if production:
                self._conclusion(node, self.run.firing(production, at), at, attributes)
            else:
                picker = self.vocabulary.picker("hub")
                self._add(node, [self.fact(picker.name, at)] if picker else [], attributes)
        return node

    def advice(self, production: Production, at: At, text: str) -> str:
        prefix, place = self._place(production.level, at)
        attributes = {"kind": "advice", "effect": production.rule.effect, "text": text, **place}
        node = f"{prefix}advice/{production.key}"
        return (
            node
            if node in self._nodes
            else self._conclusion(node, self.run.firing(production, at), at, attributes)
        )

    def fact(self, name: str, at: At) -> str:
        return self._node_and_value(name, at)[0]

    def _node_and_value(self, name: str, at: At) -> tuple[str, Any]:
        level = self.run.levels[name]
        found = self._facts.get(key := (name, at[level]))
        if not found:
            facts = self.run.facts_with(name, at)
            if name in self.vocabulary.inputs:
                node = self._input(name, facts)
            elif name == SHAFT_DIAMETER:
                node = self.fact(self.vocabulary.shafts[self.run.layout.sides[at[SHAFT]]], at)
            else:
                node = self._found_out(name, facts, level)
            value = facts.values[name]
            found = self._facts[key] = node, None if type(value) is Unknown else value
        return found

    def _input(self, name: str, facts: Facts) -> str:
        case, value = self.run.case, facts.values[name]
        if self._train and name in case.carried:
            return self._train.fact(case.carried[name], ANYWHERE)
        if name in case.readings:
            return self._reading(name, value)
        if name not in self.run.given:
            return self._found_out(name, facts, self.run.levels[name])
        given = {"kind": "input", "name": name, "value": value, "given": True}
        if source := case.standing.get(name):
            return self._add(f"standing/{name}", (), given | {"source": source})
        return self._add(f"input/{case.own_key(name, self.family.id)}", (), given)

    def _found_out(self, name: str, facts: Facts, level: int) -> str:
        """By a rule or from the catalogue; or else the user's own figure, or an assumption."""
        run, at, value = self.run, facts.at, facts.values[name]
        prefix, place = self._place(level, at)
        node, known = f"{prefix}fact/{name}", {"name": name, "value": value, **place}
        if type(value) is Unknown:
            known |= {"value": None, "unknown": why_unknown(value, self.vocabulary)}
        if name in facts.users or name in self._about_the_request:
            return self._add(node, (), {"kind": "input", "given": True, "users_figure": "." in name, **known})
        setters = self.family.setters.get(name)
        if setters and (firing := run.origin(name, at)):
            return self._add(node, [self._firing(firing, at)], {"kind": "fact", **known})
        if name in self.vocabulary.inputs:
            return self._not_given(name) if type(value) is Unknown else self._assumption(name, value)
        attributes = {"kind": "figure", **known}
        if figure := facts.figures.get(name):
            table = figure.table
            attributes["table"], attributes["source"] = table.id, table.source
            attributes["place"], attributes["notes"] = figure.row.place, figure.notes
        elif setters:
            declined = [self._firing(run.firing(production, at), at) for production in setters]
            return self._add(node, declined, {"kind": "fact", **known})
        else:
            attributes["source"] = self.family.catalogue.tables[0].source._replace(at="not given")
            attributes["notes"] = (Note("missing", self.family.not_on_file.get(name, "It is not on file.")),)
        return self._add(node, (), attributes)

    def _not_given(self, name: str) -> str:
        return self._add(
            f"not-given/{name}", (), {"kind": "input", "name": name, "value": None, "given": False}
        )

    def _reading(self, name: str, value: Any, step: str = "") -> str:
        """What the safe size takes for something that was left unsaid."""
        attributes = {"kind": "assumption", "name": name, "value": value, "default": False, "reading": True}
        return self._add(f"{self._key}/reading/{step or name}", (), attributes)

    def _assumption(self, name: str, value: Any) -> str:
        is_default = self.vocabulary.inputs[name].assumed is None
        attributes = {"kind": "assumption", "name": name, "value": value, "default": is_default}
        return self._add(f"assumption/{name}", (), attributes)

    def _firing(self, firing: Firing, at: At) -> str:
        production = firing.production
        prefix, place = self._place(production.level, at)
        attributes = {"kind": "rule", "sets": production.target, "applied": firing.value is not None, **place}
        attributes["rows"] = firing.match.rows if firing.match else ()
        return self._conclusion(f"{prefix}rule/{production.key}", firing, at, attributes)

    def _conclusion(self, node: str, firing: Firing, at: At, attributes: dict[str, Any]) -> str:
        run, rule = self.run, firing.production.rule
        values, premises = {}, []
        for name in firing.premises:
            if name in _CONTEXT:
                values[name] = run.value(name, at)
            else:
                premise, values[name] = self._node_and_value(name, at)
                premises.append(premise)
        if isinstance(rule.table, MachineList) and rule.id in run.case.rows:
            for name, choice in named_by(rule.table, run.case.rows[rule.id]).items():
                values[name] = choice
                premises.append(self._reading(name, choice, f"{rule.id}/{name}"))
        if not premises:
            premises = self._stated_premises(node, firing, at)
        attributes |= {"rule": rule.id, "values": values, "source": rule.source, "notes": firing.notes}
        return self._add(node, premises, attributes)

    def _stated_premises(self, node: str, firing: Firing, at: At) -> list[str]:
        """For a rule that reads no fact: which inputs were given, or else the document that states it."""
        production, run = firing.production, self.run
        asked = [name for name in production.asks_given if name in self.vocabulary.inputs]
        given = [self.fact(name, at) for name in asked if name in run.given]
        if asked:
            return given or [self._not_given(name) for name in asked]
        value = None if type(firing.value) is Unknown else firing.value
        stated = {
            "name": production.target,
            "value": value,
            "family": self.family.id,
            "stated_by": production.rule.id,
        }
        cited = {"source": production.rule.source, "notes": firing.notes}
        return [self._add(f"{node}/figure", (), {"kind": "figure", **stated, **cited})]

    def _place(self, level: int, at: At) -> tuple[str, dict[str, str]]:
        """The start of a node's id, and the attributes that say what it is about."""
        found = self._places.get(key := (level, at[level]))
        if not found:
            layout = self.run.layout
            place = {"family": self.family.id, "element": layout.element}
            if level & SIZE:
                place["size"] = layout.sizes[at[SIZE]]
            if level & SHAFT:
                place["shaft"] = layout.sides[at[SHAFT]]
            if level == HUB:
                place["hub"] = layout.hub_name(at)
            _, *steps = place.values()
            if position := self.run.case.position:
                place["position"] = position
            found = self._places[key] = f"{self._key}/{'/'.join(steps)}/", place
        return found
