"""Diagrams of what each check of a family depends on, each small enough to be read on a page."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from markupsafe import Markup

from couplewise.model.family import Family
from couplewise.model.rules import Rule
from couplewise.presenting.diagram import Box, columns_of, draw
from couplewise.reviewing.rulebook.method import method_of, premises, setters
from couplewise.reviewing.rulebook.plain_words import named, symbol_of
from couplewise.reviewing.rulebook.rule_views import anchor
from couplewise.wording import listing

_COLUMNS, _BOXES = 5, 22
_LEGEND = {
    "input": "from the user",
    "open": "from the catalogue",
    "fact": "worked out",
    "assumption": "worked out in another diagram",
    "pass": "check",
}
Needs = dict[str, list[str]]


class Diagram(NamedTuple):
    title: str
    svg: Markup


def diagrams_of(family: Family) -> list[Diagram]:
    return list(_Drawing(family).diagrams())


class _Drawing:
    """A node is a fact's name, or '?' and the title that one or more checks share."""

    def __init__(self, family: Family) -> None:
        self.family, self.quantities = family, family.vocabulary.quantities
        self.rules: dict[str, list[Rule]] = {name: setters(family, name) for name in family.setters}
        self.drawn: set[str] = set()

    def diagrams(self) -> Iterator[Diagram]:
        for part in method_of(self.family):
            waiting = []
            for rule in (rule for rule in part.rules if rule.kind == "check"):
                node = f"?{rule.title}\0{part.title}"
                waiting += [node] * (node not in self.rules)
                self.rules.setdefault(node, []).append(rule)
            while waiting:
                count = 1
                while count < len(waiting) and self._fits_a_page(self._needs(waiting[: count + 1])):
                    count += 1
                ends, needs = waiting[:count], self._needs(waiting[:count])
                self.drawn |= {node for node, needed in needs.items() if needed}
                cut = [node for node in needs if node not in self.drawn and self._premises(node)]
                waiting = list(dict.fromkeys([*cut, *(n for n in waiting[count:] if n not in self.drawn)]))
                title = f"What goes into {listing(dict.fromkeys(map(self._name, ends)))}"
                yield Diagram(title, self._svg(needs, title))

    def _fits_a_page(self, needs: Needs) -> bool:
        return (
            len(self._folded(needs)) <= _BOXES and max(columns_of(needs, _arrows(needs)).values()) < _COLUMNS
        )

    def _premises(self, node: str) -> list[str]:
        found = (name for rule in self.rules.get(node, ()) for name in premises(self.family, rule))
        return list(dict.fromkeys(found))

    def _needs(self, ends: Sequence[str]) -> Needs:
        """As far back as the page is wide. What lies beyond is left to a diagram of its own."""
        cut = set(self.drawn)
        while True:
            needs: Needs = {}
            waiting = list(ends)
            while waiting:
                if (node := waiting.pop(0)) not in needs:
                    needs[node] = [] if node in cut else self._premises(node)
                    waiting += needs[node]
            columns = columns_of(needs, _arrows(needs))
            edge = max(columns.values()) + 1 - _COLUMNS
            if edge <= 0:
                return needs
            cut |= {node for node in needs if columns[node] == edge and node not in ends}
            if not any(needs[node] for node in cut & needs.keys()):  # ends that rest on each other
                return needs

    def _folded(self, needs: Needs) -> list[list[str]]:
        """Inputs, or catalogue figures, that go to the same places share a box, two at a time."""
        groups: dict[object, list[str]] = {}
        for node in needs:
            users = frozenset(user for user, needed in needs.items() if node in needed)
            groups.setdefault(node if node in self.rules else (self._style(node, needs), users), []).append(
                node
            )
        return [group[start : start + 2] for group in groups.values() for start in range(0, len(group), 2)]

    def _svg(self, needs: Needs, title: str) -> Markup:
        groups = self._folded(needs)
        box_of = {node: group[0] for group in groups for node in group}
        names = {node: f"box{index}" for index, node in enumerate(needs)}
        boxes = [
            Box(
                names[group[0]],
                self._style(group[0], needs),
                [("• " * (len(group) > 1) + self._text(node), node.startswith("?")) for node in group],
                href=f"#{anchor(self.rules[group[0]][0])}" if group[0] in self.rules else "",
            )
            for group in groups
        ]
        arrows = dict.fromkeys((names[box_of[start]], names[end]) for start, end in _arrows(needs))
        return Markup(draw(boxes, list(arrows), title, _LEGEND))

    def _style(self, node: str, needs: Needs) -> str:
        if node.startswith("?"):
            return "pass"
        if node in self.rules:
            return "assumption" if self._premises(node) and not needs[node] else "fact"
        return "open" if "." in node else "input"

    def _text(self, node: str) -> str:
        if node.startswith("?"):
            return self.rules[node][0].title
        quantity = self.quantities[node]
        symbol = symbol_of(node, self.family) * quantity.is_number
        given = node in self.rules and node in self.family.vocabulary.inputs
        return f"{quantity.title} {symbol}".strip() + ", unless given" * given

    def _name(self, node: str) -> str:
        if node.startswith("?"):
            return f"“{self.rules[node][0].title}”"
        return named(self.quantities[node])


def _arrows(needs: Needs) -> list[tuple[str, str]]:
    return [(start, end) for end, needed in needs.items() for start in needed]
