"""Holds each catalogue against itself, as its audits declare. There is one finding for each cell."""

import math
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field
from statistics import median
from typing import Any, NamedTuple

from couplewise.errors import Finding, InputError, Place, RuleBaseError
from couplewise.model.audits import Audit, audits_of
from couplewise.model.bands import Band
from couplewise.model.catalogue import CatalogueTable
from couplewise.model.family import Family
from couplewise.model.formula import Formula
from couplewise.model.productions import Call
from couplewise.model.quantities import SIZE_NAME
from couplewise.model.report import Report
from couplewise.model.rulebase import RuleBase
from couplewise.model.rules import PLACEHOLDER, Rule
from couplewise.model.tables import Table, TableRow
from couplewise.model.values import TOLERANCE, Cause, Unknown, Value
from couplewise.reading.files.rule_folder import read_rule_folder
from couplewise.reviewing.audit.cells import AuditedCell, catalogue_cells, printed_cells
from couplewise.reviewing.rulebook.plain_words import named
from couplewise.selecting.application import Application
from couplewise.selecting.enquiry import Enquiry
from couplewise.selecting.result import Result
from couplewise.validating.files import locate
from couplewise.wording import as_sentence, in_sentence, listing, number

FORMAT = 1
NAMED_ROUNDINGS = 12  # more than these are only counted


class CellFinding(NamedTuple):
    table: Rule | CatalogueTable
    place: Place  # of the row
    cell: str  # which one, in words
    size: str
    message: str
    breaks: tuple[str, ...]  # the ids of the checks that fail, or the name of the figure


@dataclass
class Outcome:
    """Of one audit on one family."""

    family: Family
    audit: Audit
    cells: int = 0  # how many were compared
    findings: list[CellFinding] = field(default_factory=list)
    remarks: list[str] = field(default_factory=list)  # what was seen, but is no finding

    @property
    def summary(self) -> str:
        count = len(self.findings)
        found = f"{count or 'no'} finding{'s' * (count != 1)} in {self.cells} cell{'s' * (self.cells != 1)}"
        return " ".join([as_sentence(found if self.cells else "no cell to compare"), *self.remarks])


def audit_catalogues(
    rule_base: RuleBase, families: Iterable[str] = (), engine: str | None = "builtin"
) -> list[Outcome]:
    """Of all families, or those named. Raises RuleBaseError for mistakes in the audits themselves."""
    report = Report()
    asked = rule_base.families_named(families) or rule_base.families.values()
    outcomes = [Outcome(family, audit) for family in asked for audit in audits_of(rule_base, family, report)]
    if report.findings:
        raise RuleBaseError(_located(rule_base, report.findings))
    for outcome in outcomes:
        if outcome.audit.table:
            _try_rows(outcome, outcome.audit.table, engine)
        elif outcome.audit.tolerance is None:
            _check_figures(outcome)
        else:
            _compare_figures(outcome, outcome.audit.tolerance)
    return outcomes


def lines_of(rule_base: RuleBase, outcomes: Iterable[Outcome]) -> dict[Place, int]:
    """The line of each finding's row; 0 if the rule base has no folder."""
    rows = [Finding("", found.place, "", "") for outcome in outcomes for found in outcome.findings]
    return {row.place: row.line for row in _located(rule_base, rows)}


def audit_json(rule_base: RuleBase, outcomes: list[Outcome]) -> dict[str, Any]:
    lines = lines_of(rule_base, outcomes)
    return {
        "format": FORMAT,
        "rules_digest": rule_base.digest,
        "audits": [
            {"family": o.family.id, "audit": o.audit.id, "title": o.audit.title, "cells": o.cells}
            | {"summary": o.summary}
            for o in outcomes
        ],
        "findings": [
            {
                "family": outcome.family.id,
                "audit": outcome.audit.id,
                "table": found.table.id,
                "cell": found.cell,
                "size": found.size,
                "breaks": list(found.breaks),
                "message": found.message,
                "file": found.place.file,
                "line": lines[found.place],
            }
            for outcome in outcomes
            for found in outcome.findings
        ],
    }


def _located(rule_base: RuleBase, findings: list[Finding]) -> list[Finding]:
    return locate(findings, read_rule_folder(rule_base.folder) if rule_base.folder and findings else {})


def _value(formula: Formula, values: Mapping[str, Value]) -> Any:
    """Unknown where a figure is blank, or the arithmetic cannot be done."""
    blanks = {name: Unknown(Cause("figure", name), blank_of=name) for name in formula.reads}
    try:
        value = Call.of(formula.tree).on({**blanks, **values})
    except (ArithmeticError, ValueError):
        return Unknown()
    return Unknown() if isinstance(value, float) and not math.isfinite(value) else value


def _try_rows(outcome: Outcome, table: Table, engine: str | None) -> None:
    family = outcome.family
    rule = next(rule for rule in family.rules.values() if rule.table is table)
    enquiry = Enquiry(family, engine, asked_by_name=True)
    for row in table.rows:
        size = row.matches[0].value
        if not isinstance(size, str):  # the maker names none
            continue
        outcome.cells += 1
        values = _row_values(table, row)
        given = {name: _value(formula, values) for name, formula in outcome.audit.given.items()}
        breaks: tuple[str, ...] = ()
        try:
            if lacking := [name for name, value in given.items() if isinstance(value, Unknown)]:
                raise InputError.at(listing(lacking), "the row gives no one value for it.")
            result = enquiry.check(Application(values=given), size, suggest=False)
            breaks, message = tuple(dict.fromkeys(c.id for c in result.failures)), _verdict(size, result)
        except InputError as error:
            message = f"{size} cannot be checked. {'; '.join(map(str, error.problems))}"
        if message:
            cell = ", ".join(
                f"{in_sentence(key.title)} " * (not key.unit) + key.show(values[key.name], 6)
                for key in table.keys
                if key.name in values
            )
            outcome.findings.append(CellFinding(rule, row.row.place, cell, size, message, breaks))


def _row_values(table: Table, row: TableRow) -> dict[str, Value]:
    """A band stands for its upper end. A cell that is open above, or has several choices, gives nothing."""
    values: dict[str, Value] = {}
    for key, condition in zip(table.keys, row.conditions, strict=True):
        if isinstance(condition, Band):
            values |= {key.name: condition.high} if math.isfinite(condition.high) else {}
        elif condition and len(condition) == 1:
            (values[key.name],) = condition
    return values


def _verdict(size: str, result: Result) -> str:
    """Empty if the size passes. A check that could not be made is never taken for a pass."""
    if result.failures:
        parts = [
            f"the {check.shaft} shaft, which no hub takes (hub {check.hub} comes closest: {check.statement})"
            if check.hub
            else f"{in_sentence(check.name)} ({check.statement})"
            for check in result.failures
        ]
        return f"{size} fails on {'; and on '.join(parts)}."
    if not result.found:
        return f"{size} cannot be checked. {result.message}"
    # The table speaks of one shaft only, so it is enough that one could be checked.
    on_a_shaft = any(check.shaft and check.status == "pass" for check in result.checks)
    unmade = [
        f"{in_sentence(check.title)} ({check.reason})"
        for check in result.checks
        if check.status == "not_checked" and not check.optional and not (check.shaft and on_a_shaft)
    ]
    return f"{size} cannot be checked on {listing(dict.fromkeys(unmade))}." if unmade else ""


def _cells(outcome: Outcome) -> list[AuditedCell]:
    family, audit = outcome.family, outcome.audit
    if audit.printed:
        return list(printed_cells(family, audit.printed, *audit.figures))
    cells = catalogue_cells(family, audit.figures)
    # Where it cannot be told whether the audit applies, it is made.
    return [cell for cell in cells if not (audit.when and _value(audit.when, cell.values) is False)]


def _finding(family: Family, cell: AuditedCell, message: str) -> CellFinding:
    words = f"{cell.row}: {in_sentence(family.vocabulary.quantities[cell.name].title)}"
    size = str(cell.values.get(SIZE_NAME, ""))
    return CellFinding(cell.table, cell.place, words, size, message, (cell.name,))


def _says(outcome: Outcome, values: Mapping[str, Value]) -> str:
    quantities = outcome.family.vocabulary.quantities
    return PLACEHOLDER.sub(
        lambda fact: quantities[fact[1]].show(values.get(fact[1], Unknown()), 6), outcome.audit.says
    )


def _tally(outcome: Outcome, verdicts: list[tuple[AuditedCell, str | None]]) -> None:
    """Each verdict is a finding's message, empty for a pass, or None if nothing could be compared."""
    by_cell: dict[tuple[Place, str, str], tuple[AuditedCell, str | None]] = {}
    for cell, message in verdicts:
        key = cell.place, cell.row, cell.name
        if key not in by_cell or (not by_cell[key][1] and message is not None):
            by_cell[key] = cell, message
    outcome.findings = [
        _finding(outcome.family, cell, message) for cell, message in by_cell.values() if message
    ]
    skipped = [cell.row for cell, message in by_cell.values() if message is None]
    outcome.cells = len(by_cell) - len(skipped)
    if skipped:
        outcome.remarks.append(f"Not compared, for want of a figure: {'; '.join(dict.fromkeys(skipped))}.")


def _check_figures(outcome: Outcome) -> None:
    _tally(outcome, [(cell, _checked(outcome, cell)) for cell in _cells(outcome)])


def _checked(outcome: Outcome, cell: AuditedCell) -> str | None:
    audit, values = outcome.audit, cell.values
    check = audit.figures[cell.name]
    if audit.for_each:
        name, among = audit.for_each
        if not isinstance(items := values.get(among), tuple):
            return None
        holds = [_value(check, values | {name: item}) for item in items]
        values = values | {
            name: tuple(sorted(i for i, held in zip(items, holds, strict=True) if held is False))
        }
    else:
        holds = [_value(check, values)]
    if all(held is not False for held in holds):
        return "" if all(held is True for held in holds) else None
    return _says(outcome, values)


def _compare_figures(outcome: Outcome, tolerance: float) -> None:
    audit, quantities = outcome.audit, outcome.family.vocabulary.quantities
    verdicts: list[tuple[AuditedCell, str | None]] = []
    offsets: list[float] = []
    rounded: dict[str, None] = {}
    for cell in _cells(outcome):
        quantity, printed = quantities[cell.name], cell.values[cell.name]
        worked_out = _value(audit.figures[cell.name], cell.values)
        if isinstance(worked_out, Unknown) or not worked_out or not isinstance(printed, float):
            verdicts.append((cell, None))
            continue
        offset = 100 * (printed / worked_out - 1)
        offsets.append(offset)
        excess, message = abs(offset - audit.offset) - tolerance - TOLERANCE, ""
        shown, per_unit = cell.as_printed(quantity)
        if excess > 100 * cell.rounding * per_unit / abs(worked_out):
            known = f" The known offset is {_off(audit.offset)}." if audit.offset else ""
            read = [quantities[name] for name in audit.figures[cell.name].reads]
            others = listing(f"{named(q)} of {q.show(cell.values.get(q.name, Unknown()), 6)}" for q in read)
            message = (
                f"{shown} lies {_off(offset)} the {number(worked_out / per_unit)} "
                f"worked out{f' from {others}' * bool(others)}.{known}"
            )
        elif excess > 0:
            rounded[f"{cell.row} ({shown}, {_off(offset)})"] = None
        if audit.limit and _value(audit.limit, cell.values) is False:
            message = f"{message} {_says(outcome, cell.values)}".strip()
        verdicts.append((cell, message))
    _tally(outcome, verdicts)
    if audit.printed:
        outcome.remarks.append(f"The table is from {audit.printed.source}.")
    if audit.offset and offsets:
        outcome.remarks.append(
            f"The cells lie {_off(median(offsets))} their counterparts at the median. "
            f"The known offset, {_off(audit.offset)}, is no finding."
        )
    if len(rounded) > NAMED_ROUNDINGS:
        outcome.remarks.append(f"Rounding in print explains {len(rounded)} more.")
    elif rounded:
        outcome.remarks.append(f"Rounding in print explains {'; '.join(rounded)}.")


def _off(percent: float) -> str:
    return f"{abs(percent):.1f} % {'below' if percent < 0 else 'above'}"
