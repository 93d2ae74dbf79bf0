"""Sizes in other families that could replace an installed coupling, and how they differ from it."""

from dataclasses import dataclass, replace
from typing import Any, NamedTuple

from couplewise.errors import InputError
from couplewise.model.family import Family
from couplewise.model.policy_rules import under_policy
from couplewise.model.quantities import Quantity
from couplewise.model.rulebase import RuleBase
from couplewise.model.values import TOLERANCE, Unknown
from couplewise.selecting.answering import checked
from couplewise.selecting.application import Application
from couplewise.selecting.enquiry import Enquiry
from couplewise.selecting.ordering import figure_of
from couplewise.selecting.positions import at_each_position
from couplewise.selecting.result import Result
from couplewise.selecting.selection import FORMAT, check_in
from couplewise.selecting.standing import with_standing_inputs
from couplewise.wording import in_sentence, listing

_COMPARED = ("rated_torque_nm", "outer_diameter_mm", "length_mm", "gap_mm", "mass_kg")
_LIMITS = ("max_torque_nm", "max_speed_rpm")  # without a duty, a lower one may matter


class Difference(NamedTuple):
    key: str
    quantity: Quantity
    installed: float | None
    other: float | None

    @property
    def change(self) -> float | None:
        return None if self.installed is None or self.other is None else self.other - self.installed


class Alternative(NamedTuple):
    result: Result  # that size, held against the duty if there is one
    differences: list[Difference]
    cautions: list[str]

    def to_json(self) -> dict[str, Any]:
        result = self.result
        return {
            "family": result.family,
            "family_name": result.method.name,
            "size": result.size,
            "element": result.element,
            "type": result.reported("type"),
            "hubs": {side: [fit.hub for fit in fits] for side, fits in result.hubs.items()},
            **{one.key: one.other for one in self.differences},
            "differences": {one.key: one.change for one in self.differences},
            "cautions": self.cautions,
        }


@dataclass(eq=False)
class Alternatives:
    installed: Result
    has_duty: bool  # then each alternative passes it too
    assumptions: list[str]
    found: list[Alternative]  # smallest first
    none_in: dict[str, str]  # by family, why it has none

    def to_json(self) -> dict[str, Any]:
        installed = self.installed
        return {
            "format": FORMAT,
            "installed": {
                "family": installed.family,
                "size": installed.size,
                "element": installed.element,
                "verdict": installed.verdict if self.has_duty else None,
                **{one.key: one.installed for one in _differences(installed, installed, _COMPARED)},
            },
            "assumptions": self.assumptions,
            "alternatives": [alternative.to_json() for alternative in self.found],
            "none_in": self.none_in,
        }


def alternatives_in(
    rule_base: RuleBase, application: Application, family: str | None, size: str, engine: str | None = None
) -> Alternatives:
    """In each other family, the smallest size that is rated at least as high and takes the same shafts."""
    (installed,) = check_in(rule_base, application, family, size, engine)
    if installed.rated_torque_nm is None:
        cause = (
            installed.reason if installed.status == "not_applicable" else "Its rated torque is not on file."
        )
        raise InputError.at("size", f"{size} cannot be compared. {cause}")
    has_duty = installed.reported("drive_torque_nm") is not None or installed.required_torque_nm is not None
    shafts, assumptions = _widest_shafts(installed)
    # The element and the user's own figures are those of the installed coupling.
    picker = rule_base.vocabulary.picker("element")
    application = replace(application.changed({picker.name: None} if picker else {}), figures={})
    found, none_in = [], {}
    for other in rule_base.families.values():
        if other.id != installed.family:
            enquiry = Enquiry(under_policy(rule_base.policy, other), "builtin")
            duty = with_standing_inputs(rule_base.policy, other, application)
            plain = at_each_position(enquiry, duty)[0].changed(shafts)
            result = _smallest(enquiry, plain, installed.rated_torque_nm, has_duty)
            if isinstance(result, str):
                none_in[other.id] = result
            else:
                differences = _differences(installed, result, _COMPARED)
                found.append(Alternative(result, differences, _cautions(installed, result, has_duty)))
    found.sort(key=lambda one: (_figure(one.result, "outer_diameter_mm") or 1e9, one.result.family))
    return Alternatives(installed, has_duty, assumptions, found, none_in)


def _widest_shafts(installed: Result) -> tuple[dict[str, float], list[str]]:
    """A shaft that is not given may be as thick as the installed size takes."""
    run, vocabulary = installed.run, installed.method.vocabulary
    unknown = [name for name in vocabulary.shafts.values() if type(run.values[name]) is Unknown]
    name = vocabulary.reported.get("max_bore_mm", "")
    hubs = [hub for hubs in run.layout.hubs_of(0) for hub in hubs if name in run.levels]
    bores = [run.value(name, hub.at) for hub in hubs]
    widest = max((bore for bore in bores if isinstance(bore, float)), default=None)
    if not unknown:
        return {}, []
    if widest is None:
        return {}, [
            f"Its largest bore is not on file, so the shafts are not compared. Give {listing(unknown)}."
        ]
    shown = vocabulary.inputs[unknown[0]].show(widest)
    text = f"Each must take {shown}, the largest bore of {installed.size}. Give {listing(unknown)} for a closer fit."
    return dict.fromkeys(unknown, widest), [text]


def _smallest(enquiry: Enquiry, application: Application, rating: float, has_duty: bool) -> Result | str:
    """Or else why there is none."""
    first = enquiry.select(application)
    if first.status == "not_applicable" or (has_duty and first.status == "refer"):
        return first.reason
    family: Family = enquiry.family
    layout = first.run.layout
    strong = [
        s for s in layout.sizes if (family.rating_of(s, layout.element) or 0) >= rating * (1 - TOLERANCE)
    ]
    picker = family.vocabulary.picker("element")
    if picker:  # the standard element, or the one that the surroundings demand
        application = application.changed({picker.name: picker.choice(layout.element)})
    for size in strong:
        result = checked(enquiry, application, size, suggest=False)
        if has_duty and result.verdict == "pass":
            return result.shown
        if not has_duty and result.status == "needs_input" and not _is_referred(result):
            return result
    if not strong:
        return "No size on file is rated as high."
    return f"No size that is rated as high takes the shafts{' and passes the duty' * has_duty}."


def _is_referred(result: Result) -> bool:
    return bool(result.advised("refer") or (result.assessment and result.assessment.referrals))


def _figure(result: Result, key: str) -> float | None:
    value = figure_of(result, result.method.vocabulary.reported.get(key, ""))
    return value if isinstance(value, float) else None


def _differences(installed: Result, other: Result, keys: tuple[str, ...]) -> list[Difference]:
    vocabulary = installed.method.vocabulary
    return [
        Difference(key, vocabulary.quantities[name], _figure(installed, key), _figure(other, key))
        for key in keys
        if (name := vocabulary.reported.get(key))
    ]


def _cautions(installed: Result, other: Result, has_duty: bool) -> list[str]:
    """Where it is the lesser coupling, or of another nature."""
    cautions = [
        f"Its {in_sentence(one.quantity.title)} is lower: {one.quantity.show(one.other)}"
        f" against {one.quantity.show(one.installed)}."
        for one in (() if has_duty else _differences(installed, other, _LIMITS))
        if one.other is not None and one.installed is not None and one.other < one.installed
    ]
    quantities = installed.method.vocabulary.quantities
    for name, value in other.traits.items():
        was = installed.traits[name]
        if isinstance(value, bool) and isinstance(was, bool) and value != was:
            cautions.append(
                f"{quantities[name].title}: {quantities[name].show(value)}, unlike the installed one."
            )
    return cautions
