"""A selection in short lines of text, the same for the terminal, the sheet and the browser."""

from collections.abc import Iterable
from typing import NamedTuple

from couplewise.model.values import Known
from couplewise.presenting.dimensions import bore_text
from couplewise.presenting.figures import Figures
from couplewise.selecting.assessment import HubFit
from couplewise.selecting.headroom import Limit, Span, answer_of
from couplewise.selecting.ordering import first_pick_of, order_of
from couplewise.selecting.result import Result
from couplewise.selecting.selection import Selection
from couplewise.selecting.what_if import answers_by_choice
from couplewise.selecting.why_not import Remedy
from couplewise.wording import in_sentence, listing

_FEW_HUBS = 3


class Line(NamedTuple):
    label: str
    text: str


def input_lines(selection: Selection, figures: Figures) -> list[Line]:
    """Each input as it was understood."""
    vocabulary, application = figures.vocabulary, selection.application
    values = application.values
    lines = [
        Line(q.title, figures.fact(name, values[name], 6))
        for name, q in vocabulary.inputs.items()
        if name in values
    ]
    for (name, side), value in application.figures.items():
        title = vocabulary.quantities[name].title + (f", {side} shaft" if side else "")
        lines.append(Line(title, f"{figures.fact(name, value, 6)} (your figure)"))
    return lines


def assumption_lines(results: Iterable[Result], figures: Figures) -> list[Line]:
    assumed = {name: result.run.values[name] for result in results for name in result.assumed}
    inputs = figures.vocabulary.inputs
    return [Line(inputs[name].title, figures.fact(name, assumed[name])) for name in inputs if name in assumed]


def hubs_text(result: Result) -> str:
    """The hubs that fit each shaft, driver first."""
    shafts = result.hubs.values()
    names = (
        "/".join([fit.hub for fit in fits[:_FEW_HUBS]] + ["…"] * (len(fits) > _FEW_HUBS)) for fits in shafts
    )
    return " + ".join(name or "?" for name in names) if any(shafts) else ""


def torque_text(result: Result, figures: Figures) -> str:
    return figures.torques(result.required_torque_nm, result.rated_torque_nm)


def deciding_text(result: Result) -> str:
    if result.missing:
        return f"needs {listing(missing.input for missing in result.missing)}"
    if check := result.decided_by:
        return in_sentence(check.title) + (f", {check.shaft} shaft" if check.shaft else "")
    return "smallest on file" if result.found and not result.installed else ""


def verdict_text(result: Result) -> str:
    """The status in plain words; for an installed size, whether it passes."""
    if not result.installed:
        return result.status.replace("_", " ")
    verdict = {"pass": "passes", "fail": "fails", "undecided": "cannot be confirmed"}[result.verdict]
    return verdict + ", provisionally" * (result.status == "provisional")


def headline(result: Result, figures: Figures) -> str:
    if not result.found:
        return figures.text(result.message)
    torques = {
        "Required torque": result.required_torque_nm,
        "rated torque": result.rated_torque_nm,
        "required peak torque": result.required_peak_torque_nm,
    }
    stated = ", ".join(f"{name} {figures.number(nm, 'Nm')}" for name, nm in torques.items() if nm is not None)
    return f"{stated}." + (f" Decided by {deciding_text(result)}." if result.decided_by else "")


def choice_lines(result: Result, figures: Figures) -> list[Line]:
    """What each answer to the open question would give; answers that give the same share a line."""
    by_answer: dict[str, list[str]] = {}
    for missing in result.missing:
        answers = answers_by_choice(result, missing)
        for choice, answer in answers if any(answer.found for _, answer in answers) else ():
            by_answer.setdefault(answer_of(answer, answer), []).append(figures.fact(missing.input, choice))
    if len(by_answer) == 1:
        return [Line("any of them", *by_answer)]
    return [Line(listing(choices, "or"), answer) for answer, choices in by_answer.items()]


def remarks_of(result: Result) -> list[str]:
    """The notes, and the maker's first pick."""
    pick = first_pick_of(result)
    return result.notes + ([pick.comment] if pick else [])


def order_lines(result: Result, figures: Figures) -> list[Line]:
    order = order_of(result)
    if not order:
        return []
    lines = [Line("Coupling", f"{result.method.name} {result.size}"), Line("Element", result.element or "")]
    for side, fits in result.hubs.items():
        label = f"{side.capitalize()} hub"
        lines += [Line("or" if n else label, _hub_text(result, fit, figures)) for n, fit in enumerate(fits)]
        lines += [] if fits else [Line(label, f"not chosen; give {figures.vocabulary.shafts[side]}")]
    for quantity, value in order.figures:
        hubs = "" if quantity.order == "coupling" else f" with hubs {' + '.join(order.hubs)}"
        lines.append(Line(quantity.title, figures.fact(quantity.name, value, 5) + hubs))
    lines += [Line("Not on file", listing(map(in_sentence, order.lacking)))] if order.lacking else []
    return lines + [Line("Note", note) for note in order.notes]


def remedy_line(remedy: Remedy, figures: Figures) -> Line:
    title = figures.vocabulary.inputs[remedy.input].title

    def shown(value: Known) -> str:
        if not isinstance(value, float) or not remedy.relation:
            return figures.fact(remedy.input, value, 9)
        return figures.limit(remedy.input, value, (remedy.relation == "at most") == (value == remedy.value))

    return Line(title, remedy.amount(shown))


def span_line(span: Span, figures: Figures) -> Line:
    def shown(limit: Limit) -> str:
        return figures.limit(span.input, limit.value, upper=limit is span.high)

    low, high = span.low, span.high
    ends = [f"from {shown(low)}" if low else "", f"up to {shown(high)}" if high else ""]
    beyond = [f"{side}: {limit.beyond}" for side, limit in (("below", low), ("above", high)) if limit]
    title = figures.vocabulary.inputs[span.input].title
    return Line(title, "; ".join([" ".join(filter(None, ends)) or "any", *beyond]))


def _hub_text(result: Result, fit: HubFit, figures: Figures) -> str:
    quantities = figures.vocabulary.quantities
    details = [
        str(value)
        if " " in str(value)
        else f"{in_sentence(quantities[name].title)} {figures.fact(name, value)}"
        for name, value in fit.details.items()
        if quantities[name].order
    ]
    bore = bore_text(result, fit, figures)
    return " ".join(
        [f"{fit.hub}: {', '.join([*details, f'bore {bore}'])}.", *(item.text for item in fit.advice)]
    )
