"""Runs a decision record again from the file alone, and then against today's rules.

Three questions are kept apart: was the record altered, does the decision reproduce, and are its wording and
graph still the same. Later releases may reword, but must not decide otherwise.
"""

import json
import math
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from typing import Any, NamedTuple

from couplewise.chaining.matcher import installed_engines, matcher_named
from couplewise.errors import CouplewiseError, InputError
from couplewise.model.rulebase import RuleBase, digest_of
from couplewise.presenting.graph_files import graph_json
from couplewise.reviewing.diff.changes import differences, in_words
from couplewise.reviewing.diff.rule_changes import changes_for
from couplewise.reviewing.diff.trials import Duty, Reading
from couplewise.reviewing.records.record import NO_SIGNATURE, Record, content_digest
from couplewise.reviewing.records.today import Today
from couplewise.selecting.application import Application, read_application
from couplewise.selecting.selection import Selection, check_in, select_in
from couplewise.validating.schema import schema_findings
from couplewise.version import __version__

FORMAT = 1
_DECIDED = (
    *("status", "size", "element", "verdict", "nearest", "safe_size"),
    *("required_torque_nm", "required_peak_torque_nm", "rated_torque_nm", "resulting_service_factor"),
)
_CHECKED = ("status", "required", "permitted", "permitted_from", "permitted_values")


class Rerun(NamedTuple):
    """What one matcher gave that the record does not say."""

    engine: str
    decision: list[str]
    wording: list[str]


@dataclass(eq=False)
class Replay:
    record: Record
    alterations: list[str]  # what the digests show
    reruns: list[Rerun]
    misread: list[str]  # typed inputs that no longer give the understood ones
    remarks: list[str]  # what this release would object to in the recorded rules
    rule_base: RuleBase | None  # the recorded one, if it could be run

    @property
    def reproduces(self) -> bool:
        return bool(self.reruns) and not any(rerun.decision for rerun in self.reruns)

    @property
    def same_release(self) -> bool:
        return bool(self.record["product_version"] == __version__)

    @property
    def passed(self) -> bool:
        reworded = bool(self.misread) or any(rerun.wording for rerun in self.reruns)
        return self.reproduces and not self.alterations and not (reworded and self.same_release)

    def against(self, today: RuleBase) -> Today | None:
        """Whether today's rules decide otherwise, and why. None if the record's own cannot be run."""
        if not self.rule_base:
            return None
        asked, understood = self.record["asked"], _readable(self.record)
        readings = [_reading(understood, base, self.rule_base) for base in (self.rule_base, today)]
        names = asked["families"] or sorted({*self.rule_base.families, *today.families})
        families = tuple(name for name in names if name not in asked["refused"])
        try:
            changes = changes_for(names, self.rule_base, today)
        except (LookupError, TypeError, AttributeError, ValueError):  # in a part that no selection reads
            cause = next(iter(self.remarks), "they are not sound.")
            raise InputError.at("record", f"its rules cannot be compared with today's: {cause}") from None
        # A record keeps no examples, so today's would all count as added.
        impact = Today((self.rule_base, today), [change for change in changes if not change.is_an_example])
        impact.is_the_recorded_one = self.record["rules_digest"] == today.digest
        if families:
            by_name, read = bool(asked["families"]), (readings[0], readings[1])
            impact.try_record(Duty("case", understood, "the record", families, asked["size"], by_name, read))
        return impact

    def to_json(self, today: Today | None) -> dict[str, Any]:
        return {
            "format": FORMAT,
            "passed": self.passed,
            "altered": self.alterations,
            "reproduces": self.reproduces,
            "matchers": [rerun._asdict() for rerun in self.reruns],
            "typed_inputs_misread": self.misread,
            "remarks": self.remarks,
            "recorded_by_version": self.record["product_version"],
            "note": NO_SIGNATURE,
            "today": today.to_json() if today else None,
        }


def replay(record: Record, engines: Sequence[str] = (), name: str = "record") -> Replay:
    """`record` is from `read_record` or `parse_record`. Runs on each matcher that is installed, unless named."""
    engines = engines or installed_engines()
    for engine in engines:
        matcher_named(engine)  # refuses one that is not installed
    files, alterations = record["rules"], []
    if content_digest(record) != record["digest"]:
        alterations.append("Its content does not match its digest.")
    if digest_of(files) != record["rules_digest"]:
        alterations.append("Its rules do not match their digest.")
    # The record's own schema has refused a wrong shape. What a later release adds must not refuse it.
    objections = [finding for file, data in files.items() for finding in schema_findings(file, data)]
    try:
        base = RuleBase(files)
        objections += base.findings
        application = read_application(_readable(record), base.vocabulary, decimal_mark=".")
        application = replace(
            application, inferred={**application.inferred, **record["inputs"].get("inferred", {})}
        )
        reruns = [_rerun(record, base, application, engine) for engine in engines]
        misread = _misread(record, base)
    except Exception as error:  # rules that nobody has vouched for can fail in any way
        cause = str(error) if isinstance(error, CouplewiseError) else "its rules are not sound"
        cause = f"{objections[0].place.file}: {objections[0].message}" if objections else cause
        if not alterations:
            raise InputError.at(name, f"the record cannot be run: {cause}") from None
        return Replay(record, alterations, [], [], [f"It cannot be run: {cause}"], None)
    return Replay(
        record, alterations, reruns, misread, [f"{f.place.file}: {f.message}" for f in objections], base
    )


def _readable(record: Record) -> dict[str, Any]:
    understood = record["inputs"]["understood"]
    return {k: " ".join(map(repr, v)) if isinstance(v, list) else v for k, v in understood.items()}


def _reading(understood: Mapping[str, Any], base: RuleBase, recorded: RuleBase) -> Reading:
    """A figure keeps the unit that it had in the record."""
    units = {name: given.unit for name, given in recorded.vocabulary.inputs.items() if given.unit}
    try:
        return read_application(understood, base.vocabulary, decimal_mark=".", units=units)
    except InputError as error:
        return error


def _rerun(record: Record, base: RuleBase, application: Application, engine: str) -> Rerun:
    asked = record["asked"]

    def select(approved_only: bool) -> Selection:
        if asked["size"] is None:
            return select_in(base, application, asked["families"], engine, approved_only)
        return check_in(base, application, "".join(asked["families"]), asked["size"], engine, approved_only)

    selection = select(False)
    if asked["refused"]:  # with no folder, no family counts as approved
        refused = select(True)
        selection.results = [
            refused[r.family, r.position] if r.family in asked["refused"] else r for r in selection
        ]
    now = json.loads(json.dumps([selection.to_json()["results"], graph_json(selection.graph)]))
    if not any("safe_size" in result for result in record["results"]):
        now[0] = [_before_safe_sizes(result) for result in now[0]]
    decision = list(_unlike(*(_by_family(results, _decision) for results in (record["results"], now[0]))))
    # An approval is history: it rests on a file outside the rules, and so does the text of a refusal.
    said = [
        _by_family(
            results,
            lambda r: {
                **r,
                "approval": None,
                **({"message": None} if r["family"] in asked["refused"] else {}),
            },
        )
        for results in (record["results"], now[0])
    ]
    reworded: dict[str, dict[str, None]] = {}
    for path, recorded, today in differences(said[0], said[1]):
        is_new = recorded is None and record["product_version"] != __version__  # a later release says more
        if not is_new and not _same(recorded, today):
            reworded.setdefault(path[0], {})[" ".join(path[1:2])] = None
    wording = [f"{family}: {', '.join(sorted(keys))}" for family, keys in sorted(reworded.items())]
    wording += ["the graph"] * (not _same(record["graph"], now[1]))
    return Rerun(engine, decision, wording)


def _before_safe_sizes(result: dict[str, Any]) -> dict[str, Any]:
    """A record without safe sizes judged no size by its readings, so an open question left it undecided."""
    if result["status"] == "needs_input" and "verdict" in result:
        result = result | {"verdict": "undecided", "would_do": None}
    return {key: value for key, value in result.items() if key != "safe_size"}


def _by_family(results: Sequence[Mapping[str, Any]], view: Any) -> dict[str, Any]:
    found: dict[str, Any] = {}
    for result in results:
        name = f"{result['family']} {result.get('position') or ''}".strip()
        found[name + " (again)" * (name in found)] = view(result)
    return found


def _decision(result: Mapping[str, Any]) -> dict[str, Any]:
    """Of format 1, and never to be narrowed: all of a result that is not wording."""
    checks: dict[str, Any] = {}
    for check in result["checks"]:
        name = " ".join(str(check.get(key) or "") for key in ("id", "shaft", "hub")).strip()
        checks[name + " (again)" * (name in checks)] = {key: check.get(key) for key in _CHECKED}
    instead = result.get("would_do")
    return {key: result.get(key) for key in _DECIDED} | {
        "hubs": {
            side: {fit["hub"]: {"bore": fit.get("bore_mm")} for fit in fits}
            for side, fits in result["hubs"].items()
        },
        "check": checks,
        "missing": sorted(str(missing.get("input")) for missing in result["missing"]),
        "would do": instead.get("size") if isinstance(instead, dict) else instead,
    }


def _unlike(recorded: Any, now: Any) -> Iterator[str]:
    for path, *pair in differences(recorded, now):
        if not _same(*pair):
            before, after = (in_words(value)[:80] or "none" for value in pair)
            yield f"{', '.join(path)}: recorded as {before}, but comes out as {after}"


def _same(first: Any, second: Any) -> bool:
    """The last digits of a root or a power may differ from one computer to another."""
    if isinstance(first, dict) and isinstance(second, dict):
        return first.keys() == second.keys() and all(_same(first[key], second[key]) for key in first)
    if isinstance(first, list) and isinstance(second, list):
        return len(first) == len(second) and all(map(_same, first, second))
    if isinstance(first, int | float) and isinstance(second, int | float):
        return math.isclose(first, second, rel_tol=1e-11)
    return bool(first == second)


def _misread(record: Record, base: RuleBase) -> list[str]:
    """Key by key: arguments override a file, whose decimal mark was its own."""
    understood, problems = record["inputs"]["understood"], []
    readings: dict[str, tuple[str, list[Any]]] = {}
    inferred: dict[str, list[Any]] = {}  # from the words or the unit of another input, which may be overruled
    for key, typed in record["inputs"]["typed"].items():
        read: list[Application] = []
        for mark in (None, ".", ","):
            try:
                read.append(read_application({key: typed}, base.vocabulary, decimal_mark=mark))
            except InputError:
                continue
        problems += [f"{key}={typed} cannot be read"] * (not read)
        for name in read[0].understood if read else ():
            values = json.loads(json.dumps([one.understood[name] for one in read]))
            if name in read[0].inferred:
                inferred.setdefault(name, []).extend(values)
            else:
                readings[name] = f"{key}={typed}", values
    for name in {**understood, **readings}:
        typed, values = readings.get(name, (f"{name} was not typed, and", []))
        if not any(_same(understood.get(name), value) for value in (*values, *inferred.get(name, ()))):
            problems.append(f"{typed} does not give the recorded {in_words(understood.get(name)) or 'blank'}")
    return problems
