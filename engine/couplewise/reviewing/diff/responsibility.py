"""Which of the changes made a recommendation turn, read from the two justification graphs."""

from collections.abc import Iterator, Mapping, Sequence
from functools import lru_cache
from typing import Any

import networkx as nx

from couplewise.model.citations import UNCERTAIN
from couplewise.model.family import Family
from couplewise.model.rulebase import RuleBase
from couplewise.reading.values.names import name_key
from couplewise.reviewing.diff.changes import Change, Focus
from couplewise.reviewing.diff.rule_changes import DECIDING_EFFECTS
from couplewise.reviewing.diff.section_changes import PLANT_LISTS, PREFERENCE
from couplewise.reviewing.diff.trials import Bases, Trial
from couplewise.selecting.application import find_key
from couplewise.selecting.result import Result
from couplewise.selecting.result_graph import graph_of


def responsible(bases: Bases, trial: Trial, changes: Sequence[Change]) -> list[Change]:
    """The changes that the duty rests on and whose outcome differs; first choice, those behind a turned check."""
    if any(trial.family not in base.families for base in bases):
        return [change for change in changes if change.id == trial.family and not change.what]
    results = [answer.result for answer in trial.answers]
    names = _names_used(bases, trial)
    suspects = [
        c for c in changes if not c.wording and trial.family in c.families and _concerns(c, trial, names)
    ]
    if not all(results) and (unknown := _unknown_to_one(bases, trial, suspects)):
        return unknown
    if len({answer.recommendation._replace(safe_size=None) for answer in trial.answers}) == 1:
        results = [result and result.shown for result in results]  # only the safe size differs
    sizes = {size for result in results if result and (size := result.size or result.nearest)}
    graphs = [_graph(result, sizes) for result in results]
    indexes = [_by_subject(graph) for graph in graphs]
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
            for node in _nodes(graphs[focus.side], indexes[focus.side], family, focus)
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


def bears_on_preference(change: Change, bases: Bases) -> bool:
    """Whether it may change which family is recommended, though no family's own answer changes."""
    if change.wording or change.id == PLANT_LISTS or change.is_a_name:
        return False
    if not change.focuses:
        return bool(change.families) and not change.subject.startswith("Family ")
    compared = _facts_compared(bases[0]) | _facts_compared(bases[1])
    return any(compared.intersection(focus.facts) for focus in change.focuses)


@lru_cache(maxsize=4)
def _facts_compared(base: RuleBase) -> set[str]:
    facts = {step.least.name for step in base.preference if step.least}
    facts.update(name for step in base.preference for c in (step.when, step.prefer) if c for name in c.names)
    return facts - base.vocabulary.inputs.keys()


def _names_used(bases: Bases, trial: Trial) -> set[str]:
    """What the duty says in words, with the machines above and below its own."""
    names = {value for value in trial.duty.typed.values() if isinstance(value, str)}
    for base, answer in zip(bases, trial.answers, strict=True):
        machines = base.vocabulary.machines
        for value in answer.result.application.values.values() if answer.result else ():
            if isinstance(value, str) and value in machines.by_name:
                names.update([value], machines.narrower(value), *machines.broader(value))
    return set(map(name_key, names))


def _concerns(change: Change, trial: Trial, names: set[str]) -> bool:
    """A change to a name is no suspect where the duty does not use that name."""
    if change.id == PLANT_LISTS:
        return trial.duty.readings is not None
    if change.id == PREFERENCE:
        return False
    words = [value for focus in change.focuses for _, value in focus.given if isinstance(value, str)]
    if change.id == "descriptions":
        return not words or any(name_key(word) in name for word in words for name in names)
    return not words or not names.isdisjoint(map(name_key, [change.id, *words]))


def _unknown_to_one(bases: Bases, trial: Trial, suspects: Sequence[Change]) -> list[Change]:
    """A refusal mostly names an input or a machine that one of the rule bases lacks."""
    keys = (find_key(key, base.vocabulary) for base in bases for key in trial.duty.typed)
    typed = {found[0].name for found in keys if found}
    inputs = [change for change in suspects if change.id in typed and not change.what]
    return inputs or [change for change in suspects if change.is_a_name]


def _graph(result: Result | None, sizes: set[str]) -> nx.DiGraph:
    """With names that are the same for a result and for a safe one."""
    if not result:
        return nx.DiGraph()
    graph = graph_of([result], in_full=sizes)
    if "+safe" not in result.key:
        return graph
    return nx.relabel_nodes(graph, {node: node.replace("+safe", "", 1) for node in graph})


def _by_subject(graph: nx.DiGraph) -> dict[str, list[str]]:
    """The nodes of each rule, and of each fact."""
    index: dict[str, list[str]] = {}
    for node, data in graph.nodes(data=True):
        for subject in {data.get("rule"), data.get("name")} - {None}:
            index.setdefault(subject, []).append(node)
    return index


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


def _nodes(graph: nx.DiGraph, index: Mapping[str, list[str]], family: Family, focus: Focus) -> Iterator[str]:
    table = focus.table_in(family) if focus.table else None
    place = [*table.row_places.values()][focus.row] if table and focus.row is not None else None
    subjects = [focus.rule] if focus.rule else focus.facts
    for node in (node for subject in subjects for node in index.get(subject, ())):
        data = graph.nodes[node]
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
