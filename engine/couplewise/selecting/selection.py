"""The answer to one application, over the families asked."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from functools import cached_property
from typing import TYPE_CHECKING, Any

from couplewise.loading.approvals import Approval, approvals_of
from couplewise.model.rulebase import RuleBase
from couplewise.model.values import Known
from couplewise.selecting.application import Application
from couplewise.selecting.enquiry import Enquiry
from couplewise.selecting.grounds import graph_of
from couplewise.selecting.ordering import first_pick_of, order_of
from couplewise.selecting.result import STATUSES, Missing, Result
from couplewise.selecting.what_if import answers_by_choice

if TYPE_CHECKING:
    import networkx as nx

FORMAT = 1


@dataclass(eq=False)
class Selection:
    rule_base: RuleBase
    application: Application
    results: list[Result]  # by status, then by closest fit
    families: tuple[str, ...] = ()  # those asked for by name, if any

    def __iter__(self) -> Iterator[Result]:
        return iter(self.results)

    def __getitem__(self, family: str) -> Result:
        return {result.family: result for result in self.results}[family]

    @property
    def found(self) -> bool:
        return any(result.found for result in self.results)

    @property
    def inputs(self) -> dict[str, Known]:
        """As they were understood."""
        return self.application.understood

    @property
    def tag(self) -> str:
        return self.application.tag(self.rule_base.vocabulary)

    @property
    def rules_digest(self) -> str:
        return self.rule_base.digest

    def approval(self, result: Result) -> Approval:
        return self._approvals[result.family]

    @cached_property
    def _approvals(self) -> dict[str, Approval]:
        return approvals_of(self.rule_base)

    @cached_property
    def graph(self) -> "nx.DiGraph":
        return graph_of(self.results)

    def to_json(self) -> dict[str, Any]:
        """As rules/schemas/result.schema.json describes it."""
        order = [*self.rule_base.vocabulary.inputs]
        inputs = sorted(
            self.inputs.items(),
            key=lambda item: (order.index(item[0]) if item[0] in order else len(order), item[0]),
        )
        return {
            "format": FORMAT,
            "rules_digest": self.rules_digest,
            "inputs": {name: list(value) if isinstance(value, tuple) else value for name, value in inputs},
            "results": [result_json(r) | {"approval": self.approval(r).to_json()} for r in self.results],
        }


def select_in(
    rule_base: RuleBase,
    application: Application,
    families: Iterable[str] = (),
    engine: str | None = None,
    approved_only: bool = False,
) -> Selection:
    named = rule_base.families_named(families)
    asked = named or rule_base.families.values()
    results = [Enquiry(family, engine, bool(named)).select(application) for family in asked]
    results = _approved(rule_base, results) if approved_only else results
    if len(results) > 1:
        results.sort(key=_rank)
    return Selection(rule_base, application, results, tuple([family.id for family in named]))


def check_in(
    rule_base: RuleBase,
    application: Application,
    family: str,
    size: str,
    engine: str | None = None,
    approved_only: bool = False,
) -> Selection:
    (named,) = rule_base.families_named([family])
    results = [Enquiry(named, engine, asked_by_name=True).check(application, size)]
    return Selection(
        rule_base, application, _approved(rule_base, results) if approved_only else results, (named.id,)
    )


def _approved(rule_base: RuleBase, results: list[Result]) -> list[Result]:
    approvals = approvals_of(rule_base)
    for index, result in enumerate(results):
        if (approval := approvals[result.family]).state != "approved":
            results[index] = refusal = Result(result.application, result.run, (), result.installed)
            refusal.stopped(
                "refer", f"Refused, as only approved rules may be used. {approval.text}"
            ).refused = True
    return results


def result_json(result: Result) -> dict[str, Any]:
    order, first_pick = order_of(result), first_pick_of(result)
    data = {
        "family": result.family,
        "family_name": result.method.name,
        "status": result.status,
        "size": result.size,
        "element": result.element,
        "hubs": {side: [fit.to_json() for fit in fits] for side, fits in result.hubs.items()},
        "required_torque_nm": result.required_torque_nm,
        "required_peak_torque_nm": result.required_peak_torque_nm,
        "rated_torque_nm": result.rated_torque_nm,
        "resulting_service_factor": result.resulting_service_factor,
        "message": result.message,
        "decided_by": result.decided_by.id if result.decided_by else None,
        "nearest": result.nearest,
        "checks": [check.to_json() for check in result.checks],
        "missing": [_missing_json(result, missing) for missing in result.missing],
        "assumed": {name: result.run.values[name] for name in result.assumed},
        "open_points": result.open_points,
        "notes": result.notes,
        "first_pick": first_pick._asdict() if first_pick else None,
        "order": order.to_json() if order else None,
    }
    if result.installed:
        data |= {
            "verdict": result.verdict,
            "would_do": result_json(result.would_do) if result.would_do else None,
        }
    return data


def _missing_json(result: Result, missing: Missing) -> dict[str, Any]:
    answers = answers_by_choice(result, missing)
    sizes = [{"choice": choice, "status": answer.status, "size": answer.size} for choice, answer in answers]
    return missing._asdict() | {
        "choices": list(missing.choices),
        "instead": list(missing.instead),
        "sizes": sizes,
    }


def _rank(result: Result) -> tuple[int, float, str]:
    required, rated = (result.required_torque_nm, result.rated_torque_nm) if result.found else (None, None)
    return STATUSES.index(result.status), rated / required if required and rated else 0.0, result.family
