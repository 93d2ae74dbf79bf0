import json
import random

import networkx as nx
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from jsonschema import Draft202012Validator

import couplewise
from couplewise.chaining.matcher import installed_engines
from couplewise.presenting.figures import Figures
from couplewise.presenting.graph_files import graph_json
from couplewise.presenting.picture import Picture
from couplewise.presenting.reasoning import Reasoning
from couplewise.selecting.result_graph import graph_of
from duties import duties
from support import ROOT

RULES = couplewise.load_rules()
SCHEMA = Draft202012Validator(json.loads((ROOT / "rules/schemas/result.schema.json").read_text()))
# Each example is put to two families, so that the time does not grow with the rule base.
families = st.lists(st.sampled_from(sorted(RULES.families)), min_size=2, max_size=2, unique=True)


def everything(selection):
    return selection.to_json(), graph_json(selection.graph)


@pytest.mark.skipif("durable" not in installed_engines(), reason="durable-rules is not installed")
@settings(max_examples=60)
@given(duties, families)
def test_both_matchers_give_the_same_results_and_graph(duty, families):
    durable, builtin = (
        couplewise.select(duty, families=families, engine=engine) for engine in ("durable", "builtin")
    )
    assert everything(durable) == everything(builtin)


def shuffled(seed):
    dice = random.Random(seed)
    files = {}
    for name in dice.sample(list(RULES.files), len(RULES.files)):
        files[name] = dict(RULES.files[name])
        for key in {"rules", "uses"} & files[name].keys():
            files[name][key] = dice.sample(files[name][key], len(files[name][key]))
    return couplewise.RuleBase(files)


SHUFFLED = [shuffled(seed) for seed in range(2)]


@settings(max_examples=30)
@given(duties, families, st.sampled_from(SHUFFLED))
def test_the_order_of_rules_and_files_changes_nothing(duty, families, other):
    assert everything(couplewise.select(duty, families=families, rules=other)) == everything(
        couplewise.select(duty, families=families)
    )


@settings(max_examples=150)
@given(duties, families, st.floats(1, 5))
def test_more_power_never_gives_a_smaller_size(duty, families, factor):
    weaker = couplewise.select(duty, families=families, engine="builtin")
    stronger = couplewise.select(
        duty | {"power": duty["power"] * factor}, families=families, engine="builtin"
    )
    for result in stronger:
        other, sizes = weaker[result.family], result.method.catalogue.sizes
        if result.found and "over five times the need" not in other.message:
            assert other.found
            assert sizes.index(other.size) <= sizes.index(result.size)


@settings(max_examples=60)
@given(duties, families)
def test_the_size_passes_every_check_and_each_smaller_size_fails_one(duty, families):
    for result in couplewise.select(duty, families=families, engine="builtin"):
        sizes = result.run.layout.sizes
        if result.found:
            made = [check for check in result.checks if check.status != "not_checked"]
            assert {check.status for check in made} == {"pass"}
            assert all(
                check.required <= check.permitted + 1e-9 for check in made if check.permitted is not None
            )
            sizes = sizes[: sizes.index(result.size)]
        # Of many smaller sizes, the nearest and a few others are tried.
        for size in sizes[:: -1 - len(sizes) // 4] if result.found or result.status == "no_fit" else ():
            (checked,) = couplewise.check(duty, family=result.family, size=size, engine="builtin")
            assert checked.verdict == "fail"


@settings(max_examples=100)
@given(duties, families)
def test_selected_leaves_nothing_open_and_provisional_says_what_is(duty, families):
    selection = couplewise.select(duty, families=families, engine="builtin")
    SCHEMA.validate(json.loads(json.dumps(selection.to_json(), allow_nan=False)))
    for result in selection:
        assert (result.status == "provisional") == bool(result.open_points)
        assert (result.status == "needs_input") == bool(result.missing)
        assert (result.size is not None) == result.found
        if result.status == "selected":
            graph = graph_of([result])
            checks = [n for n, node in graph.nodes(data=True) if node.get("check") in result.checks]
            grounds = [graph.nodes[n] for check in checks for n in nx.ancestors(graph, check)]
            assert all(check.status == "pass" or check.optional for check in result.checks)
            assert all(node["default"] for node in grounds if node["kind"] == "assumption")
            assert not {note.basis for node in grounds for note in node.get("notes", ())} & {
                "borrowed",
                "assumed",
            }


@settings(max_examples=80)
@given(duties, families, st.booleans())
def test_the_graph_is_acyclic_and_stands_on_inputs_assumptions_and_cited_figures(duty, families, all_sizes):
    selection = couplewise.select(duty, families=families, engine="builtin")
    graph = graph_of(selection, {s for r in selection for s in r.run.layout.sizes} if all_sizes else ())
    assert nx.is_directed_acyclic_graph(graph)
    for node, facts in graph.nodes(data=True):
        is_leaf = facts["kind"] in ("input", "assumption", "figure")
        assert is_leaf == (graph.in_degree(node) == 0), node
        assert (facts["kind"] == "result") == (graph.out_degree(node) == 0), node
        if facts["kind"] == "figure":
            assert facts["source"].document.id in RULES.documents
            assert facts["source"].at


@settings(max_examples=25)
@given(duties, families)
def test_every_result_can_be_explained_and_drawn(duty, families):
    for result in couplewise.select(duty, families=families, engine="builtin"):
        reasoning = Reasoning(result, Figures(RULES.vocabulary, us=True))
        assert all(step.outcome and step.sources for step in reasoning.steps)
        assert result.method.name in Picture(reasoning).svg()
