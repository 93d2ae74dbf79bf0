"""A family under a company's policy: the maker's rules, with the company's added.

The maker's own family is left as it is, so its examples, audits and approvals do not depend on a policy.
"""

from collections.abc import Iterator
from dataclasses import replace
from typing import Any

from couplewise.errors import RuleBaseError
from couplewise.model.citations import Library
from couplewise.model.family import Family
from couplewise.model.policy import Policy, drive_torque_in
from couplewise.model.quantities import ELEMENT_NAME, INSTALLED, SIZE_NAME
from couplewise.model.report import Report
from couplewise.model.rules import Rule, compile_rules
from couplewise.model.vocabulary import Files, sections
from couplewise.wording import as_sentence

MAKERS_TORQUE = "makers_required_torque_nm"  # its key in a result
_FACTOR, _TORQUE, _MAKERS, _STOCKED = (
    "policy_factor",
    "policy_torque",
    "policy_makers_torque",
    "policy_stocked",
)
_QUANTITIES = {
    _FACTOR: {"title": "Company's minimum factor", "symbol": "S_min"},
    _TORQUE: {"title": "Torque with the company's minimum factor", "symbol": "T_min", "unit": "Nm"},
    _MAKERS: {
        "title": "Required rated torque by the maker's method",
        "symbol": "T_maker",
        "unit": "Nm",
        "reported_as": MAKERS_TORQUE,
    },
    _STOCKED: {"title": "In stock", "type": "yes/no"},
}
Entry = dict[str, Any]


def with_policy_quantities(files: Files) -> Files:
    """The policy's file declares the facts that its rules set. Nobody should have to type those."""
    for _, place in sections(files, "policy"):
        file = files[place.file]
        return {**files, place.file: {**file, "quantities": {**file.get("quantities", {}), **_QUANTITIES}}}
    return files


def under_policy(policy: Policy | None, family: Family, *, stocked_only: bool = False) -> Family:
    """`stocked_only` adds a check that only the sizes in stock pass."""
    if not policy or not (policy.minimum_factor or stocked_only or family.id in policy.never_use):
        return family
    if (family.id, stocked_only) not in policy.families:
        policy.families[family.id, stocked_only] = _with_rules(policy, family, stocked_only)
    return policy.families[family.id, stocked_only]


def _with_rules(policy: Policy, family: Family, stocked_only: bool) -> Family:
    vocabulary, report = family.vocabulary, Report()
    rules, entries = list(family.rules.values()), list(_never_use(policy, family))
    if policy.minimum_factor:
        required = vocabulary.reported["required_torque_nm"]
        rules = [_as_the_makers(rule, required) for rule in rules]
        entries += _minimum_factor(policy, family)
    if stocked_only:
        entries += _stocked_only(policy, family)
    library = Library(report)
    library.documents[policy.document.id] = policy.document
    added = compile_rules(policy.place.file, {"rules": entries}, vocabulary, library, report)
    rules += [replace(rule, place=policy.place) for rule in added]
    entry = vocabulary.files[family.place.file]["family"]
    made = Family(entry, family.place, family.files, rules, family.catalogue, vocabulary, report)
    made.positions = family.positions
    if report.findings:  # a rule that was left out must not go unnoticed
        raise RuleBaseError(report.findings)
    return made


def _as_the_makers(rule: Rule, required: str) -> Rule:
    """The maker's required torque becomes a step on the way to the company's."""
    if required not in rule.sets:
        return rule
    sets = tuple(_MAKERS if name == required else name for name in rule.sets)
    return replace(rule, title=f"{rule.title}, by the maker's method", sets=sets, logic={})


def _minimum_factor(policy: Policy, family: Family) -> list[Entry]:
    """Makers put their factors on the torque, on a power at some speed, or against the peak rating.

    So none of those is touched: the company's factor is held against the rated torque, which all have.
    """
    company, at, reported = policy.company, "minimum factor", family.vocabulary.reported
    maker_sets_one = reported["required_torque_nm"] in family.setters
    reason = (
        {"basis": "policy", "reason": policy.minimum_factor_reason} if policy.minimum_factor_reason else {}
    )
    return [
        _rule("factor", f"Minimum factor of {company}", at, sets=_FACTOR, formula=str(policy.minimum_factor))
        | reason,
        _rule(
            "torque",
            f"Torque with the minimum factor of {company}",
            at,
            sets=_TORQUE,
            formula=f"{_FACTOR} * {drive_torque_in(family)}",
        ),
        _rule(
            "required-torque",
            "Required rated torque, the larger of the two",
            at,
            sets=reported["required_torque_nm"],
            formula=f"max({_MAKERS}, {_TORQUE})" if maker_sets_one else _TORQUE,
        ),
        _rule(
            "minimum-factor",
            f"Rated torque with the minimum factor of {company}",
            at,
            check=f"{reported['rated_torque_nm']} >= {_TORQUE}",
            essential="yes",
        ),
    ]


def _never_use(policy: Policy, family: Family) -> Iterator[Entry]:
    if family.id not in policy.never_use:
        return
    title = f"Not used by {policy.company}"
    text = (
        f"{policy.company} does not use this family. {as_sentence(policy.never_use[family.id].rstrip('.'))}"
    )
    text = text.replace("{", "(").replace("}", ")")  # the user's words hold no placeholders
    refusal = _rule("never-use", title, "families never to use", advice=text, effect="not_applicable")
    if installed := family.vocabulary.reported.get(INSTALLED):
        # Whether a coupling that is there will hold is still worth knowing.
        yield refusal | {"id": "policy-installed", "when": installed, "effect": "warning"}
        refusal["when"] = f"not {installed}"
    yield refusal


def _stocked_only(policy: Policy, family: Family) -> list[Entry]:
    """Beyond the largest size in stock there is nothing to prefer, so any size will do."""
    rows: list[list[str]] = []
    for element in family.catalogue.elements:
        sizes = list(family.catalogue.sizes_with(element))
        while sizes and not policy.stocks(family.id, sizes[-1], element):
            sizes.pop()
        rows += [
            [size, element, "yes" if policy.stocks(family.id, size, element) else "no"] for size in sizes
        ]
    table = {"columns": [SIZE_NAME, ELEMENT_NAME, _STOCKED], "rows": rows, "otherwise": "none"}
    title, at = f"Stock list of {policy.company}", "stock list"
    return [
        _rule("stock-list", title, at, table=table),
        _rule("in-stock", title, at, when=f"not absent({_STOCKED})", check=_STOCKED),
    ]


def _rule(name: str, title: str, at: str, **body: Any) -> Entry:
    return {"id": f"policy-{name}", "title": title, "source": {"document": "policy", "at": at}, **body}
