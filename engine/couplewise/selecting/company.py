"""One family's answer under a company's policy. Without a policy it is the maker's own."""

from typing import Any

from couplewise.model.family import Family
from couplewise.model.policy import Policy
from couplewise.model.policy_rules import MAKERS_TORQUE, under_policy
from couplewise.selecting.answering import checked, selected
from couplewise.selecting.application import Application
from couplewise.selecting.enquiry import Enquiry
from couplewise.selecting.result import Result
from couplewise.selecting.standing import standing_in, with_standing_inputs


def selected_under(
    policy: Policy | None, family: Family, application: Application, engine: str | None, by_name: bool
) -> list[Result]:
    """Where the smallest safe size is not in stock, it is the next one in stock that is as safe."""
    application = with_standing_inputs(policy, family, application)
    results = selected(Enquiry(under_policy(policy, family), engine, by_name), application)
    if policy and any(_larger_in_stock(policy, result) for result in results):
        # A size can fail for being too large, by its bores or its speed, so the family is asked anew.
        enquiry = Enquiry(under_policy(policy, family, stocked_only=True), engine, by_name)
        pairs = zip(results, selected(enquiry, application), strict=True)
        results = [_from_stock(policy, smallest, stocked) for smallest, stocked in pairs]
    return [_credited(policy, result) for result in results] if policy else results


def checked_under(
    policy: Policy | None, family: Family, application: Application, size: str, engine: str | None
) -> Result:
    enquiry = Enquiry(under_policy(policy, family), engine, asked_by_name=True)
    application = with_standing_inputs(policy, family, application)
    result = checked(enquiry, application, size)
    return _credited(policy, result) if policy else result


def policy_json(result: Result) -> dict[str, Any]:
    """What a policy adds to a result, as rules/schemas/result.schema.json describes it."""
    if not (policy := result.policy):
        return {}
    shown = result.shown
    item = policy.item(shown.family, shown.size, shown.element)
    return {
        "policy": {
            "company": policy.company,
            "minimum_factor": policy.minimum_factor,
            MAKERS_TORQUE: shown.reported(MAKERS_TORQUE),
            "standing_inputs": standing_in(result),
            "preferred_maker": policy.prefers(result.family),
            "in_stock": bool(item and item.is_stocked) if policy.stock and shown.size else None,
            "quantity": item.quantity if item else None,
            "price": item.price if item else None,
            "currency": policy.currency or None,
            "not_stocked": result.not_stocked,
        }
    }


def _credited(policy: Policy, result: Result) -> Result:
    result.policy = result.shown.policy = policy
    if result.would_do:
        _credited(policy, result.would_do)
    return result


def _from_stock(policy: Policy, smallest: Result, stocked: Result) -> Result:
    safe = stocked.safe
    if not safe or safe.size not in _larger_in_stock(policy, smallest):
        return smallest
    if not policy.stocks(safe.family, safe.size, safe.element):
        return smallest
    stocked.not_stocked = safe.not_stocked = smallest.safe_size
    return stocked


def _larger_in_stock(policy: Policy, result: Result) -> list[str]:
    """The sizes in stock that may stand in for a safe size that is not: of its design, and not far larger."""
    safe = result.safe
    if not policy.stock or not safe or not safe.size or policy.stocks(safe.family, safe.size, safe.element):
        return []
    family, layout = safe.method, safe.run.layout
    most = policy.most_oversize * (safe.rated_torque_nm or 0.0)
    return [
        size
        for size in layout.sizes[(safe.place or 0) + 1 :]
        if policy.stocks(family.id, size, layout.element)
        and family.designs.get(size) == family.designs.get(safe.size)
        and (family.rating_of(size, layout.element) or 0.0) <= most
    ]
