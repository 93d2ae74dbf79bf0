"""A result as rules/schemas/result.schema.json describes it."""

from typing import Any

from couplewise.selecting.conditions import conditions_of
from couplewise.selecting.ordering import first_pick_of, order_of
from couplewise.selecting.result import Missing, Result
from couplewise.selecting.what_if import answers_by_choice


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
        "confirm": result.confirm,
        "could_save": result.could_save,
        "not_used": result.not_used,
        "traits": {name.rpartition(".")[2]: value for name, value in result.traits.items()},
        "makers_size": result.makers_size,
        "notes": result.notes,
        "first_pick": first_pick._asdict() if first_pick else None,
        "order": order.to_json() if order else None,
    }
    data |= _safe_json(result)
    if result.position:
        data["position"] = result.position
    if result.installed:
        data |= {
            "verdict": result.verdict,
            "would_do": result_json(result.would_do) if result.would_do else None,
        }
    return data


def _missing_json(result: Result, missing: Missing) -> dict[str, Any]:
    answers = answers_by_choice(result, missing)
    sizes = [{"choice": choice, "status": answer.status, "size": answer.size} for choice, answer in answers]
    return {
        "input": missing.key,
        "message": missing.message,
        "choices": list(missing.choices),
        "instead": list(missing.instead),
        "sizes": sizes,
    }


def _safe_json(result: Result) -> dict[str, Any]:
    """`safe` is the whole result for the safe size, where that rests on a reading."""
    safe = result.safe
    if safe is result and result.readings:
        return {"safe_size": result.size, "readings": result.readings}
    return {
        "safe_size": result.safe_size,
        "safe": result_json(safe) if safe and safe is not result else None,
        "conditions": conditions_of(result),
        "exceptions": result.exceptions,
        "savings": [saving.to_json() for saving in result.savings],
    }
