"""Puts results, with all that they rest on, into a justification graph."""

from collections.abc import Collection, Iterable
from typing import TYPE_CHECKING

from couplewise.justifying.graph import Justification, Trail
from couplewise.justifying.verdicts import Verdicts
from couplewise.model.layout import ANYWHERE
from couplewise.model.quantities import SIZE
from couplewise.selecting.assessment import Assessment
from couplewise.selecting.result import Result

if TYPE_CHECKING:
    import networkx as nx

    from couplewise.selecting.recommending import Recommendation

_APPROVED_ONLY = {"kind": "input", "name": "approved_only", "value": True, "given": True}


def graph_of(
    results: Iterable[Result], in_full: Collection[str] = (), recommended: Iterable["Recommendation"] = ()
) -> "nx.DiGraph":
    """Each result's size with all its checks, and each smaller size with what stops it.

    The sizes named `in_full`, smaller or larger, come with all their checks too. The results that
    a recommendation compared must be among `results`.
    """
    justification = Justification()
    for result in results:
        _add(justification, result, in_full)
    for recommendation in recommended:
        _add_recommendation(justification, recommendation)
    return justification.graph()


def _add_recommendation(justification: Justification, recommendation: "Recommendation") -> None:
    node = "recommendation" + f"@{recommendation.position}" * bool(recommendation.position)
    reasons = [
        justification.add(
            f"{node}/{reason.step}",
            [result_node(result.key) for result in reason.compared],
            {"kind": "reason", "step": reason.step, "text": reason.text},
        )
        for reason in recommendation.steps
    ]
    chosen = {
        "family": recommendation.family,
        "size": recommendation.size,
        "position": recommendation.position,
    }
    justification.add(node, reasons, {"kind": "recommendation", **chosen})


def result_node(key: str) -> str:
    """`key` is that of the result; for a plain one it is the family's id."""
    return f"{key}/result"


def _add(justification: Justification, result: Result, in_full: Collection[str]) -> None:
    run, trail = result.run, Trail(justification, result.run)
    premises = [
        Trail(justification, other).verdict(None, "fails", Verdicts(other).duty_failures())
        for other in result.passed_over
    ]
    advice = result.advice
    if result.status == "not_applicable":
        advice = [item for item in advice if item.effect == result.status]
        picked = [
            name for name, given in run.family.vocabulary.inputs.items() if given.picks and name in run.given
        ]
        premises += [] if advice else [trail.fact(name, ANYWHERE) for name in picked]
    elif result.refused:
        premises.append(justification.add("input/approved_only", (), _APPROVED_ONLY))
    else:
        reported = run.family.vocabulary.reported.values()
        at = result.assessment.at if result.assessment else ANYWHERE
        if result.assessment and result.assessment.best_hubs:
            at = result.assessment.best_hubs[0].at
        # The required torque even if it is unknown, to show how far the method got.
        needed = run.family.rests_on_checks
        premises += [
            trail.fact(name, at)
            for name in reported
            if result.value(name) is not None or (name in needed and not run.levels[name])
        ]
        if result.assessment:
            premises += _verdicts(trail, result, result.assessment, in_full)
        elif failures := Verdicts(run).duty_failures():
            premises.append(trail.verdict(None, "fails", failures))
    premises += [trail.advice(item.production, item.at, item.text) for item in advice]
    attributes = {"kind": "result", "family": result.family, "status": result.status, "size": result.size}
    attributes |= {"element": result.element} | ({"position": result.position} if result.position else {})
    justification.add(result_node(result.key), premises, attributes)


def _verdicts(trail: Trail, result: Result, assessed: Assessment, in_full: Collection[str]) -> list[str]:
    verdicts, nodes = assessed.verdicts, []
    for index, size in enumerate(result.run.layout.sizes):
        if index == assessed.index:
            nodes.append(_in_full(trail, assessed, "chosen" if result.found and not result.installed else ""))
        elif size in in_full:
            nodes.append(_in_full(trail, Assessment(verdicts, index)))
        elif failures := verdicts.first_failures(index) if index < assessed.index or result.nearest else None:
            nodes.append(trail.verdict(index, "fails", failures))
        elif index < assessed.index:
            nodes.append(trail.verdict(index, "undecided", verdicts.size_checks(index)))
    return nodes


def _in_full(trail: Trail, assessment: Assessment, verdict: str = "") -> str:
    hubs = [hub for hubs in assessment.run.layout.hubs_of(assessment.index) for hub in hubs]
    on_hubs = [made for hub in hubs for made in assessment.verdicts.hub_checks(hub.at)]
    checks = assessment.checks_made + [made for made in on_hubs if made not in assessment.checks_made]
    # What to order is worked out for every hub that fits, but traced only for the pair that is shown.
    shown = [fit.at for fit in assessment.best_hubs]
    advice = [item for item in assessment.advice if item.production.level == SIZE]
    advice += [item for item in assessment.hub_advice if item.effect != "order" or item.at in shown]
    if not verdict:
        fails = any(made.check.status == "fail" for made in assessment.checks_made)
        verdict = "fails" if fails else "passes" if assessment.lacking is None else "undecided"
    others = [trail.advice(item.production, item.at, item.text) for item in advice]
    return trail.verdict(assessment.index, verdict, checks, others)
