"""How much room a size has, and how far each input may move before the answer changes."""

from typing import Any, NamedTuple

from couplewise.justifying.checks import Check
from couplewise.model.quantities import Input
from couplewise.model.values import Known
from couplewise.selecting.result import Result
from couplewise.selecting.what_if import find_edge, rerun, rounded, variable_inputs
from couplewise.wording import in_sentence, listing


class Limit(NamedTuple):
    value: float  # the answer is still the same here
    beyond: str  # what it is just past it


class Span(NamedTuple):
    """A limit of None means that the answer holds as far as the input may go."""

    input: str
    value: float
    low: Limit | None
    high: Limit | None


class Headroom(NamedTuple):
    checks: list[Check]  # those that have a utilisation
    governing: Check | None
    service_factor: float | None  # rated torque over drive torque
    spans: list[Span]
    sensitive: list[str]  # assumed inputs that would change the answer if they were different

    def to_json(self) -> dict[str, Any]:
        return {
            "governing": self.governing.name if self.governing else None,
            "resulting_service_factor": self.service_factor,
            "ranges": [
                span._asdict()
                | {end: limit and limit._asdict() for end, limit in (("low", span.low), ("high", span.high))}
                for span in self.spans
            ],
            "sensitive_assumptions": self.sensitive,
        }


def headroom_of(result: Result) -> Headroom | None:
    """None if there is no size that passes. Every limit was found by running the rules there."""
    if not result.found:
        return None
    checks = [check for check in result.checks if check.utilisation is not None and check.status == "pass"]
    # A hub that takes its shaft does the job however full it is, so a bore governs only if it set the size.
    by_shaft = result.decided_by and result.decided_by.shaft
    bores = set() if by_shaft else {(fit.shaft, fit.bore) for fits in result.hubs.values() for fit in fits}
    loads = [check for check in checks if (check.shaft, check.required) not in bores]
    governing = max(loads, key=lambda check: check.utilisation or 0, default=None)
    spans = [_span(result, given) for given in variable_inputs(result, "range") if given.is_number]
    return Headroom(checks, governing, result.resulting_service_factor, spans, sensitive_assumptions(result))


def sensitive_assumptions(result: Result) -> list[str]:
    inputs, sentences = result.method.vocabulary.inputs, []
    for given in (inputs[name] for name in result.assumed):
        if changes := _number_changes(result, given) if given.is_number else _choice_changes(result, given):
            assumed = f"{in_sentence(given.title)} ({given.show(result.run.values[given.name])})"
            sentences.append(f"The assumed {assumed} matters: {'; '.join(changes)}.")
    return sentences


def answer_of(result: Result | None, usual: Result) -> str:
    """The answer in a few words, naming the element only where it differs from the usual one."""
    if result is None:
        return "the inputs contradict each other"
    if result.found:
        element = f" with {result.element}" if result.element != usual.element else ""
        return f"{result.size}{element}"
    if result.status == "needs_input":
        return f"needs {listing(missing.input for missing in result.missing)}"
    if result.status == "no_fit":
        stop = f" ({in_sentence(result.failures[0].title)})" if result.failures else ""
        return f"fails{stop}" if result.installed else f"no size fits{stop}"
    return "refer to the maker" if result.status == "refer" else "not applicable"


def _span(result: Result, given: Input) -> Span:
    start, usual = result.run.values[given.name], answer_of(result, result)

    def answer(value: float) -> str:
        return answer_of(rerun(result, {given.name: value}), result)

    def same(value: float) -> bool:
        return answer(value) == usual

    def limit(upward: bool) -> Limit | None:
        edge = find_edge(result.method, given, start, upward, same)
        if edge is None:
            return None
        value = rounded(edge.inside, start, given, same)
        return Limit(max(value, start) if upward else min(value, start), answer(edge.outside))

    return Span(given.name, start, limit(upward=False), limit(upward=True))


def _number_changes(result: Result, given: Input) -> list[str]:
    span = _span(result, given)
    ends = (("below", span.low), ("above", span.high))
    return [f"{side} {given.show(limit.value, 6)}, {limit.beyond}" for side, limit in ends if limit]


def _choice_changes(result: Result, given: Input) -> list[str]:
    choices: list[Known] = list(given.choices) if given.has_choices else [True, False]
    by_answer: dict[str, list[str]] = {}
    for choice in choices:
        other = rerun(result, {given.name: choice})
        # A choice may raise a question of its own, as an engine does about its cylinders.
        if other and (answer := answer_of(other, result)) != answer_of(result, result):
            by_answer.setdefault(answer, []).append(given.show(choice))
    return [f"with {listing(shown, 'or')}, {answer}" for answer, shown in by_answer.items()]
