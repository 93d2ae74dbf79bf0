"""The answer to one application, over the families asked."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from functools import cached_property
from typing import TYPE_CHECKING, Any

from couplewise.loading.approvals import Approval, approvals_of
from couplewise.model.family import Family
from couplewise.model.rulebase import RuleBase
from couplewise.model.stamped import family_of_size
from couplewise.model.values import Known
from couplewise.selecting.application import Application
from couplewise.selecting.company import checked_under, policy_json, selected_under
from couplewise.selecting.recommending import Recommendation, recommend
from couplewise.selecting.result import STATUSES, Result
from couplewise.selecting.result_graph import graph_of
from couplewise.selecting.result_json import result_json

if TYPE_CHECKING:
    import networkx as nx

FORMAT = 1


@dataclass(eq=False)
class Selection:
    rule_base: RuleBase
    application: Application
    results: list[Result]  # by position, then by status, then by closest fit
    families: tuple[str, ...] = ()  # those asked for by name, if any

    def __iter__(self) -> Iterator[Result]:
        return iter(self.results)

    def __getitem__(self, family: str | tuple[str, str]) -> Result:
        """With a gearbox, name the position too: `selection[family, position]`."""
        found: dict[str | tuple[str, str], Result] = {}
        for result in self.results:
            found.setdefault(result.family, result)
            found[result.family, result.position] = result
        return found[family]

    @property
    def positions(self) -> list[str]:
        """From the driver on. A drive without a gearbox has one, with no name."""
        return list(dict.fromkeys(result.position for result in self.results))

    def at(self, position: str) -> list[Result]:
        return [result for result in self.results if result.position == position]

    def position_title(self, position: str) -> str:
        each = (one for positions in self.rule_base.positions.values() for one in positions.each)
        return next((one.title for one in each if one.name == position), "")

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
        results = dict.fromkeys(one for result in self.results for one in (result, result.shown))
        return graph_of(results, recommended=self.recommended)

    @cached_property
    def recommended(self) -> list[Recommendation]:
        """One for each position at which some family has a safe size."""
        order, by_name = self.rule_base.preference, bool(self.families)
        found = (recommend(self.at(position), order, by_name) for position in self.positions)
        return [recommendation for recommendation in found if recommendation]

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
            "results": [
                result_json(r) | {"approval": self.approval(r).to_json()} | policy_json(r)
                for r in self.results
            ],
            "recommended": [recommendation.to_json() for recommendation in self.recommended],
            "description": self.application.description.explanation if self.application.description else None,
        }


def select_in(
    rule_base: RuleBase,
    application: Application,
    families: Iterable[str] = (),
    engine: str | None = None,
    approved_only: bool = False,
) -> Selection:
    named = rule_base.families_named(families)
    results: list[Result] = []
    for family in named or rule_base.families.values():
        results += results_of(rule_base, family, application, engine, bool(named), approved_only)
    return selection_of(rule_base, application, results, named)


def results_of(
    rule_base: RuleBase,
    family: Family,
    application: Application,
    engine: str | None,
    by_name: bool,
    approved_only: bool,
) -> list[Result]:
    """One family's part of a selection."""
    results = selected_under(rule_base.policy, family, application, engine, by_name)
    return _approved(rule_base, results) if approved_only else results


def selection_of(
    rule_base: RuleBase, application: Application, results: list[Result], named: Iterable[Family]
) -> Selection:
    if len(results) > 1:
        results.sort(key=_rank)
    return Selection(rule_base, application, results, tuple([family.id for family in named]))


def check_in(
    rule_base: RuleBase,
    application: Application,
    family: str | None,
    size: str,
    engine: str | None = None,
    approved_only: bool = False,
) -> Selection:
    """Without a family, it is found from the size as stamped."""
    (named,) = rule_base.families_named([family]) if family else [family_of_size(rule_base, size)]
    results = [checked_under(rule_base.policy, named, application, size, engine)]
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


def _rank(result: Result) -> tuple[int, int, float, str]:
    required, rated = (result.required_torque_nm, result.rated_torque_nm) if result.found else (None, None)
    positions = result.method.positions if result.position else None
    place = [one.name for one in positions.each].index(result.position) if positions else 0
    fit = rated / required if required and rated else 0.0
    return place, STATUSES.index(result.status), fit, result.family
