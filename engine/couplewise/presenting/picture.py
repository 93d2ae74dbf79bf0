"""The trail as a picture: the justification graph, folded until it can be read at a glance."""

from collections.abc import Iterable, Iterator
from typing import Any

from couplewise.model.citations import UNCERTAIN
from couplewise.model.quantities import ASKED_BY_NAME
from couplewise.presenting.diagram import Box, columns_of, draw
from couplewise.presenting.reasoning import Reasoning, Step, hands_on
from couplewise.selecting.result_graph import result_node
from couplewise.wording import in_sentence, listing

_MOST_COLUMNS = 6  # what an A4 page holds
_CHECK_STYLES = {"pass": "pass", "fail": "fail", "not_checked": "open"}


class Picture:
    """A rule and its fact are one box, catalogue figures go into their checks, and smaller sizes into one box."""

    def __init__(self, reasoning: Reasoning) -> None:
        self.reasoning, self.result = reasoning, reasoning.result
        self.boxes: dict[str, Box] = {}
        self.arrows: dict[tuple[str, str], None] = {}
        self._nodes: Any = reasoning.nodes
        self._graph = reasoning.graph
        self._stands_for: dict[str, list[str]] = {}
        self._add(self._result_box(), [*self._check_boxes(), *self._rejected_boxes()] or self._unfinished())
        self._fold_chains()
        self._fold_inputs()

    def _result_box(self) -> Box:
        result, node = self.result, result_node(self.result.key)
        lines = [(result.method.name, False), (result.size or "No size", True)]
        lines += [(result.element or "", False)] if result.size else []
        status = result.verdict if result.installed else result.status.replace("_", " ")
        return Box(node, "result", [*lines, (status, True)], [node])

    def _check_boxes(self) -> Iterator[str]:
        """One for each check on the size, and one for each shaft."""
        by_box: dict[str, list[Any]] = {}
        for step in self.reasoning.checks:
            if step.check in self.result.checks:
                by_box.setdefault(step.check.shaft or step.node, []).append(step)
        for steps in by_box.values():
            first, lines = steps[0].check, []
            for step in steps:
                lines += [(f"{step.check.title}:", False)] if len(steps) > 1 else []
                lines += [("not checked", False)] if step.check.status == "not_checked" else _compared(step)
            hub = f", hub {first.hub}" if first.hub and first.required is not None else ""
            title = f"{first.shaft.capitalize()} shaft{hub}" if first.shaft else first.title
            worst = min((step.check.status for step in steps), key=["fail", "not_checked", "pass"].index)
            box = Box(
                steps[0].node, _CHECK_STYLES[worst], [(title, True), *lines], [step.node for step in steps]
            )
            yield self._add(box, self._premises(box.nodes))

    def _rejected_boxes(self) -> Iterator[str]:
        reasoning, size = self.reasoning, self.result.assessment.size if self.result.assessment else None
        for verdicts in (reasoning.elements, [rung for rung in reasoning.sizes if rung.name != size]):
            if verdicts := [rung for rung in verdicts if rung.failures]:
                step = verdicts[-1].failures[0]
                names = (
                    listing(rung.name for rung in verdicts)
                    if len(verdicts) < 3
                    else f"{verdicts[0].name} to {verdicts[-1].name}"
                )
                lines = [(f"Not {names}", True)]
                if self.result.found or len(verdicts) == 1:
                    cause = in_sentence(step.check.title if step.check else step.title)
                    last = f"{verdicts[-1].name}, " if len(verdicts) > 1 else ""
                    lines += [(f"{last}{cause}:", False), *_compared(step)]
                else:
                    lines = [("No other size passes", True)]
                box = Box(
                    verdicts[-1].node, "fail", lines, [failure.node for failure in verdicts[-1].failures]
                )
                shared = [p for p in self._graph.predecessors(step.node) if p in self._stands_for]
                yield self._add(box, [name for premise in shared for name in self._stands_for[premise]])

    def _unfinished(self) -> list[str]:
        """Where no size was tried: how far the method got, and the advice that stopped it."""
        top = list(self._graph.predecessors(result_node(self.result.key)))
        stopping = [node for node in top if self._nodes[node].get("effect") == self.result.status]
        needed = [node for node in top if self._nodes[node].get("name") in self.result.method.rests_on_checks]
        advice = [
            self._add(Box(node, "open", [(self._nodes[node]["text"], False)], [node]), self._premises([node]))
            for node in stopping
        ]
        return advice or [name for node in needed for name in self._boxes_for(node)]

    def _premises(self, nodes: Iterable[str]) -> list[str]:
        return [name for node in nodes for p in self._graph.predecessors(node) for name in self._boxes_for(p)]

    def _boxes_for(self, node: str) -> list[str]:
        if node not in self._stands_for:
            self._stands_for[node] = self._new_boxes(node)
        return self._stands_for[node]

    def _new_boxes(self, node: str) -> list[str]:
        facts = self._nodes[node]
        if facts["kind"] == "figure" or facts.get("default") or facts.get("name") == ASKED_BY_NAME:
            return []
        if facts["kind"] != "fact":
            style = "open" if facts["value"] is None else facts["kind"]
            return [self._add(Box(node, style, self._lines(facts), [node]), [])]
        firings = [p for p in self._graph.predecessors(node) if self._nodes[p]["applied"]]
        # That an input was not given is only worth a box where it leaves something unknown.
        causes = [p for firing in firings for p in self._graph.predecessors(firing)]
        causes = [p for p in causes if facts["value"] is None or self._nodes[p]["value"] is not None]
        premises = [name for cause in causes for name in self._boxes_for(cause)]
        uncertain = any(
            note.basis in UNCERTAIN for firing in firings for note in self._nodes[firing]["notes"]
        )
        rules = self.result.method.rules
        copies = len(premises) == 1 and all(
            hands_on(rules[self._nodes[firing]["rule"]]) for firing in firings
        )
        if not firings or "hub" in facts or isinstance(facts["value"], bool):
            return premises
        if copies and not uncertain:
            if self._nodes[premises[0]]["kind"] == "fact":
                self.boxes[premises[0]].lines = self._lines(facts)
            return premises
        style = "open" if facts["value"] is None else "assumption" if uncertain else "fact"
        return [self._add(Box(node, style, self._lines(facts), [*firings, node]), premises)]

    def _lines(self, facts: Any) -> list[tuple[str, bool]]:
        family, name = self.result.method, facts["name"]
        value = self.reasoning.figures.fact(name, facts["value"], 4 if facts["kind"] == "fact" else 6)
        symbol = (
            f"{family.symbol(name)} = " if family.symbol(name) != name and facts["value"] is not None else ""
        )
        shown = "not given" if facts.get("given") is False else symbol + value
        return [(family.vocabulary.quantities[name].title, False), (shown, True)]

    def _add(self, box: Box, premises: Iterable[str]) -> str:
        self.arrows |= dict.fromkeys((premise, box.id) for premise in premises)
        self.boxes[box.id] = box
        return box.id

    def _fold_chains(self) -> None:
        """While it is too wide, the first worked-out box on a longest path joins the next."""
        while max((column := columns_of(self.boxes, self.arrows)).values()) >= _MOST_COLUMNS:
            worked = [name for name in self.boxes if self._nodes[name]["kind"] == "fact"]
            fed = {end for start, end in self.arrows if column[start] == 0}
            pairs = [
                (a, b) for a, b in self.arrows if a in worked and b in worked and column[b] == column[a] + 1
            ]
            pairs = [(a, b) for a, b in pairs if a in fed or column[a] == 0]
            if not pairs:
                return
            early, late = min(pairs, key=lambda pair: (column[pair[0]], len(self._users(pair[0]))))
            box = self.boxes[early]
            # Of an earlier step only the figure is kept; its symbol is explained in the steps.
            box.lines = [(text, False) for text, bold in box.lines if bold or " = " in text]
            self._merge(early, late)

    def _fold_inputs(self) -> None:
        """Inputs that go to the same boxes share one."""
        first: dict[tuple[str, frozenset[str]], str] = {}
        for name in [name for name in self.boxes if self._nodes[name]["kind"] in ("input", "assumption")][
            ::-1
        ]:
            other = first.setdefault((self.boxes[name].style, frozenset(self._users(name))), name)
            if other != name:
                self._merge(name, other)

    def _users(self, name: str) -> list[str]:
        return [end for start, end in self.arrows if start == name]

    def _merge(self, name: str, into: str) -> None:
        box, other = self.boxes.pop(name), self.boxes[into]
        other.lines, other.nodes = box.lines + other.lines, box.nodes + other.nodes
        other.style = "assumption" if box.style == "assumption" and other.style == "fact" else other.style
        moved = (
            (into if start == name else start, into if end == name else end) for start, end in self.arrows
        )
        self.arrows = dict.fromkeys((start, end) for start, end in moved if start != end)

    def svg(self) -> str:
        title = f"{self.result.method.name}: from the inputs to the result"
        in_units = self.reasoning.figures.text
        for box in self.boxes.values():
            box.lines = [(in_units(text), bold) for text, bold in box.lines]
        return draw(list(self.boxes.values()), list(self.arrows), title)


def _compared(step: Step) -> list[tuple[str, bool]]:
    required, _, permitted = step.outcome.replace(" permitted", "").partition(" against ")
    return [(required, False)] + [(f"limit {permitted}", False)] * bool(permitted)
