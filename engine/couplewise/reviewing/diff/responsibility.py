"""Which of the changes made a recommendation turn, read from the two justification graphs."""

from collections.abc import Iterator, Mapping, Sequence
from typing import Any

import networkx as nx

from couplewise.model.citations import UNCERTAIN
from couplewise.model.family import Family
from couplewise.reviewing.diff.changes import Change, Focus
from couplewise.reviewing.diff.rule_changes import DECIDING_EFFECTS
from couplewise.reviewing.diff.trials import Bases, Trial
from couplewise.selecting.application import find_key
from couplewise.selecting.grounds import graph_of


def responsible(bases: Bases, trial: Trial, changes: Sequence[Change]) -> list[Change]:
    """The changes that the duty rests on and whose outcome differs; first choice, those behind a turned check."""
    suspects = [c for c in changes if not c.wording and (trial.family in c.families)]
    results = [answer.result for answer in trial.answers]
    sizes = {size for result in results if result and (size := result.size or result.nearest)}
    graphs = [graph_of([result], in_full=sizes) if result else nx.DiGraph() for result in results]
    old, new = graphs
    nodes = {*old, *new}
    differing = {node for node in nodes if _outcome(old, node) != _outcome(new, node)}
    behind = _with_premises(graphs, {node for node in differing if _state(old, node) != _state(new, node)})
    families = [base.families.get(trial.family) for base in bases]
    touched = {
        change: {
            node
            for focus in change.focuses
            if (family := families[focus.side]) and focus.is_in(family)
            for node in _nodes(graphs[focus.side], family, focus)
        }
        for change in suspects
    }
    # With another element every node is new, and says nothing by that.
    alike = len({result.run.layout.element for result in results if result}) == 1 and all(results)
    in_both = nodes if alike else {*old} & {*new}
    for among in (behind & differing & in_both, differing & in_both, behind & differing):
        if found := [change for change in suspects if touched[change] & among]:
            return found
    return [
        change
        for change in suspects
        if not change.focuses
        or any(_may_matter(focus, families[focus.side], trial, sizes) for focus in change.focuses)
    ]


def _outcome(graph: nx.DiGraph, node: str) -> Any:
    if node not in graph:
        return None
    data = graph.nodes[node]
    doubted = any(note.basis in UNCERTAIN for note in data.get("notes", ()))
    concluded = [graph.nodes[fact].get("value") for fact in graph[node]] if data["kind"] == "rule" else ()
    return data.get("value"), data.get("applied"), _state(graph, node), doubted, concluded


def _state(graph: nx.DiGraph, node: str) -> str:
    """How a node holds a size back; empty if it does not."""
    data: Mapping[str, Any] = graph.nodes[node] if node in graph else {}
    if data.get("kind") == "check" and data["status"] != "pass":
        return str(data["status"])
    if data.get("effect") in DECIDING_EFFECTS:
        return str(data["effect"])
    return str(data.get("unknown", "")) if data.get("kind") == "fact" else ""


def _with_premises(graphs: Sequence[nx.DiGraph], nodes: set[str]) -> set[str]:
    found, waiting = set(nodes), list(nodes)
    while waiting:
        node = waiting.pop()
        fresh = {premise for graph in graphs if node in graph for premise in graph.pred[node]} - found
        found |= fresh
        waiting += fresh
    return found


def _nodes(graph: nx.DiGraph, family: Family, focus: Focus) -> Iterator[str]:
    table = focus.table_in(family)
    place = [*table.row_places.values()][focus.row] if table and focus.row is not None else None
    for node, data in graph.nodes(data=True):
        if focus.rule:
            is_it = data.get("rule") == focus.rule and (
                focus.row is None or focus.row in data.get("rows", ())
            )
            is_it = is_it and data.get("sets", "") in (*focus.facts, "")
        else:
            is_it = data.get("name") in focus.facts and data.get("table", "") == focus.table
            is_it = is_it and place in (None, data.get("place"))
        if is_it:
            yield node


def _may_matter(focus: Focus, family: Family | None, trial: Trial, sizes: set[str]) -> bool:
    """For what leaves no trace in a graph: a refusal, a name, a unit, the link to another table."""
    if not family or not focus.is_in(family):
        return False
    if focus.rule:
        return focus.row is None or not all(answer.result for answer in trial.answers)
    if focus.table:
        table = focus.table_in(family)
        if not table or focus.row is None or "size" not in table.keys:
            return bool(table)
        return [*table.rows][focus.row][table.keys.index("size")] in sizes
    given = {found[0].name for key in trial.duty.typed if (found := find_key(key, family.vocabulary))}
    return bool(given & set(focus.facts)) or not (focus.given or focus.unit)
