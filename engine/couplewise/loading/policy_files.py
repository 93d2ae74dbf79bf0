"""Reads the files that a policy names into the policy itself, so that digests and records cover them.

They are read anew on each load and kept out of the cache: a stock list changes daily, and the rules do not.
"""

import copy
from collections.abc import Iterator, Mapping
from dataclasses import replace
from functools import lru_cache
from pathlib import Path
from typing import Any

from couplewise import limits
from couplewise.errors import Finding, MistakeError, Place, UnreadableError
from couplewise.model.policy import Policy, compile_policy, inputs_in, value_of
from couplewise.model.report import Report
from couplewise.model.rulebase import RuleBase
from couplewise.reading.files.text import read_chunks, read_text
from couplewise.reading.values.names import did_you_mean

GLOSSARY_FORMAT = "1"
_LISTS = ("stock_list", "glossary")


def with_policy_files(rule_base: RuleBase, texts: Mapping[str, str]) -> tuple[RuleBase, list[Finding]]:
    """A copy that holds the stock list and the glossary, and what is wrong with those."""
    policy = rule_base.policy
    if not policy:
        return rule_base, []
    entry = rule_base.files[policy.place.file]["policy"]
    names = [entry[key] for key in _LISTS if isinstance(entry.get(key), str)]
    contents = tuple(_content(rule_base.folder, name) for name in names)
    return _completed(rule_base, policy, contents, texts.get(policy.place.file, ""))


def _content(folder: Path | None, name: str) -> bytes | None:
    try:
        return b"".join(read_chunks(folder / name, limits.WORKBOOK_BYTES)) if folder else None
    except UnreadableError:
        return None  # reported when it is read in earnest


@lru_cache(maxsize=4)
def _completed(
    rule_base: RuleBase, policy: Policy, _contents: tuple[bytes | None, ...], text: str
) -> tuple[RuleBase, list[Finding]]:
    file, findings = policy.place.file, list[Finding]()
    entry = dict(rule_base.files[file]["policy"])
    lines: dict[str, int] = {}
    for key in _LISTS:
        if rule_base.folder and isinstance(name := entry.get(key), str):
            try:
                if key == "glossary":
                    entry[key], lines = _glossary(rule_base.folder / name)
                else:
                    findings += _add_stock(entry, rule_base.folder / name, rule_base)
            except UnreadableError as error:
                at = f"{name}, line {error.line}," if error.line else name
                mend = "Name the file from the top of the rule folder, where rules and facts are, or mend it."
                findings.append(
                    Finding("unreadable", policy.place.at(key), f"{at} cannot be read: {error}.", mend)
                )
    whole = copy.copy(rule_base)
    vars(whole).pop("digest", None)
    whole.packed = b""
    whole.files = {**rule_base.files, file: {**rule_base.files[file], "policy": entry}}
    whole.vocabulary = copy.copy(rule_base.vocabulary)
    whole.policy = compile_policy(whole.files, whole.vocabulary, whole.families, Report()) or policy
    for about, mistake in _glossary_mistakes(whole.policy, rule_base):
        source = (
            Place(rule_base.files[file]["policy"]["glossary"])
            if lines
            else policy.place.at("glossary", about)
        )
        findings.append(replace(mistake.finding(source), line=lines.get(about, 0)))
    findings += _without_effect(whole, whole.policy)
    if any(not finding.line for finding in findings):
        from couplewise.validating.files import locate  # jsonschema is slow to import

        findings = locate(findings, {file: text})
    whole.warnings = (*rule_base.warnings, *(one for one in findings if one.severity == "warning"))
    return whole, findings


def _add_stock(entry: dict[str, Any], path: Path, rule_base: RuleBase) -> list[Finding]:
    from couplewise.loading.stock_list import StockList
    from couplewise.loading.stock_sizes import UNKNOWN_SIZE

    stock = StockList(path, entry["stock_list"], rule_base, entry.get("stock_columns", {}))
    entry["stock"] = [
        [*coupling, *("-" if figure is None else f"{figure:.4f}".rstrip("0").rstrip(".") for figure in item)]
        for coupling, item in sorted(stock.items.items())
    ]
    if stock.currency:  # the list knows best what its prices are in
        entry["currency"] = stock.currency
    if not stock.items:
        message, mend = "it names no size on file.", "Name the column of the sizes under `stock_columns`."
        return [
            Finding("stock-row", Place(entry["stock_list"]), message, mend, "warning"),
            *stock.findings[:5],
        ]
    skips = entry.get("skip_unknown_sizes") in ("yes", "true")
    return [finding for finding in stock.findings if not (skips and finding.code == UNKNOWN_SIZE)]


def _glossary(path: Path) -> tuple[dict[str, str], dict[str, int]]:
    """The replies in a file of `batch --save-glossary`, and the line of each."""
    from couplewise.reading.files.yaml_text import parse_yaml  # PyYAML is slow to import

    parsed = parse_yaml(read_text(path, limits.YAML_BYTES))
    data = parsed.data if isinstance(parsed.data, dict) else {}
    replies = data.get("replies") or {}
    if (
        data.get("format") != GLOSSARY_FORMAT
        or data.keys() - {"format", "replies"}
        or not isinstance(replies, dict)
    ):
        raise UnreadableError(f"a glossary has `format: {GLOSSARY_FORMAT}`, and then only `replies:`")
    lines = {about: parsed.line(("replies", about)) for about in replies}
    for place, line in parsed.repeated_keys:
        raise UnreadableError(f"'{place[-1]}' stands twice", line)
    for about, reply in replies.items():
        if not isinstance(reply, str):
            raise UnreadableError(f"the reply about '{about}' must be one line of text", lines[about])
    return replies, lines


def _glossary_mistakes(policy: Policy, rule_base: RuleBase) -> Iterator[tuple[str, MistakeError]]:
    vocabulary = rule_base.vocabulary
    for about, reply in policy.glossary.items():
        try:
            inputs = inputs_in(reply)
            for key, text in inputs.items():
                name = key.rpartition(".")[2]
                value_of(vocabulary.input(vocabulary.input_names.find(name) or name), text, vocabulary)
            if not inputs and not vocabulary.machines.names.find(reply):
                from couplewise.describing import read_description

                read = read_description(reply, vocabulary)
                if not read.machine and not read.names_no_machine:
                    mend = did_you_mean(vocabulary.machines.names.suggest(reply)[:3])
                    message = f"'{reply}' names no machine."
                    raise MistakeError("unknown-choice", message, f"{mend}`couplewise machines` lists them.")
        except MistakeError as mistake:
            yield about, mistake


def _without_effect(rule_base: RuleBase, policy: Policy) -> Iterator[Finding]:
    """A company's own order of preference may lack the steps that look at the policy."""
    reported = rule_base.vocabulary.reported
    read = {name for step in rule_base.preference if step.prefer for name in step.prefer.names}
    for key, mark, is_given in (
        ("preferred_makers", "preferred_maker", policy.preferred),
        ("stock_list", "in_stock", policy.stock),
    ):
        if is_given and reported.get(mark) not in read:
            message = f"no step of the order of preference looks at {key}, so no recommendation heeds it."
            mend = "Take that step from the shipped rules/preference.yaml, or run `couplewise rules upgrade`."
            yield Finding("bad-policy", policy.place.at(key), message, mend, "warning")
