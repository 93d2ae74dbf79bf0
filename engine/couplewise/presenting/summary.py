"""A selection in short lines of text, the same for the terminal, the sheet and the browser."""

import re
from collections.abc import Iterable
from typing import NamedTuple

from couplewise.model.values import Known
from couplewise.presenting.comparison import coupling_name
from couplewise.presenting.dimensions import bore_text, is_assumed, spacer_gap
from couplewise.presenting.figures import Figures
from couplewise.selecting.application import find_key
from couplewise.selecting.headroom import Limit, Span, answer_of
from couplewise.selecting.hub_fit import HubFit
from couplewise.selecting.ordering import first_pick_of, order_of
from couplewise.selecting.result import Result
from couplewise.selecting.selection import Selection
from couplewise.selecting.what_if import answers_by_choice
from couplewise.selecting.why_not import Remedy
from couplewise.wording import as_sentence, in_sentence, listing

_FEW_HUBS = 3
_IS_BARE = re.compile(r"[-+]?[0-9][0-9 .,]*").fullmatch


class Line(NamedTuple):
    label: str
    text: str


def input_lines(selection: Selection, figures: Figures) -> list[Line]:
    """Each input as it was understood. A yes that only repeats the unit of another is left out."""
    vocabulary, application = figures.vocabulary, selection.application
    values = application.values
    lines = [
        Line(given.title, figures.fact(name, values[name], 6))
        for name, given in vocabulary.inputs.items()
        if name in values and not (given.set_by_units and name in application.inferred)
    ]
    for (name, family), value in application.by_family.items():
        title = f"{vocabulary.inputs[name].title} for {selection.rule_base.families[family].name}"
        lines.append(Line(title, figures.fact(name, value, 6)))
    for (name, side), value in application.figures.items():
        title = vocabulary.quantities[name].title + (f", {side} shaft" if side else "")
        lines.append(Line(title, f"{figures.fact(name, value, 6)} (your figure)"))
    return lines


def reading_lines(selection: Selection, figures: Figures) -> list[Line]:
    """Where what was typed may not be what was understood."""
    application = selection.application
    lines = [Line("Read", application.description.explanation)] if application.description else []
    bare = [
        str(key)
        for key, typed in application.typed.items()
        if figures.us
        and _IS_BARE(str(typed).strip())
        and (found := find_key(str(key), figures.vocabulary))
        and figures.converts(found[0].unit)
    ]
    if bare:
        lines.append(Line("Units", f"Read as metric, for want of a unit: {listing(bare)}."))
    return lines


def assumption_lines(results: Iterable[Result], figures: Figures) -> list[Line]:
    assumed = {name: result.run.values[name] for result in results for name in result.assumed}
    inputs = figures.vocabulary.inputs
    return [Line(inputs[name].title, figures.fact(name, assumed[name])) for name in inputs if name in assumed]


def hubs_text(result: Result) -> str:
    """The hubs that fit each shaft, driver first."""
    names = []
    for fits in result.hubs.values():
        names.append("/".join([fit.hub for fit in fits[:_FEW_HUBS]]) + "/…" * (len(fits) > _FEW_HUBS))
    return " + ".join([name or "?" for name in names]) if any(names) else ""


def torque_text(result: Result, figures: Figures) -> str:
    return figures.torques(result.required_torque_nm, result.rated_torque_nm)


def deciding_text(result: Result) -> str:
    if result.questions:
        return f"needs {listing(missing.key for missing in result.questions)}"
    if check := (result.shown if result.missing else result).decided_by:
        return in_sentence(check.title) + (f", {check.shaft} shaft" if check.shaft else "")
    return "smallest on file" if result.found and not result.installed else ""


def verdict_text(result: Result) -> str:
    """The status in plain words; for an installed size, whether it passes."""
    if not result.installed:
        shown = result.shown
        return "safe size" if shown.readings and not shown.overridden else shown.status.replace("_", " ")
    verdict = {"pass": "passes", "fail": "fails", "undecided": "cannot be confirmed"}[result.verdict]
    return verdict + ", provisionally" * (result.verdict == "pass" and result.shown.status == "provisional")


def headline(result: Result, figures: Figures) -> str:
    shown = result.shown
    return torque_sentence(shown, figures) if shown.found else figures.text(stop_text(result))


def torque_sentence(result: Result, figures: Figures) -> str:
    torques = {
        "required": result.required_torque_nm,
        "rated": result.rated_torque_nm,
        "required peak": result.required_peak_torque_nm,
    }
    stated = ", ".join(f"{name} {figures.number(nm, 'Nm')}" for name, nm in torques.items() if nm is not None)
    return as_sentence(stated) + (f" Decided by {deciding_text(result)}." if result.decided_by else "")


def stop_text(result: Result) -> str:
    """Why there is no safe size, or why an installed one does not pass."""
    if result.installed and result.verdict == "fail":
        lightest = "Even under the lightest reading, " * (result.shown is not result)
        return lightest + result.shown.reason
    return result.shown.reason if not result.found else " ".join(result.reservations)


def choice_lines(result: Result, figures: Figures) -> list[Line]:
    """What each answer to the open question would give; answers that give the same share a line."""
    by_answer: dict[str, list[str]] = {}
    for missing in result.questions:
        answers = answers_by_choice(result, missing)
        for choice, answer in answers if any(answer.found for _, answer in answers) else ():
            by_answer.setdefault(answer_of(answer, answer), []).append(figures.fact(missing.input, choice))
    if len(by_answer) == 1:
        return [Line("any of them", *by_answer)]
    return [Line(listing(choices, "or"), answer) for answer, choices in by_answer.items()]


def skipped_text(result: Result, as_keys: bool = True) -> str:
    """The checks that run only on request, by the inputs that would start them."""
    rules, given = result.method.rules, result.run.given
    gates = [gate for check in result.checks if check.optional for gate in rules[check.id].if_given]
    asked = {name for gate in gates for name in gate.asks_given if name not in given}
    inputs = [one for name, one in result.method.vocabulary.inputs.items() if name in asked]
    # The title of a yes or no is a sentence, so its key reads better in a list.
    names = [
        one.name
        if as_keys
        else one.name.replace("_", " ")
        if one.type == "yes/no"
        else in_sentence(one.title)
        for one in inputs
    ]
    return f"Not stated, and so not checked: {', '.join(names)}." if names else ""


def notes_of(result: Result) -> list[str]:
    """The remarks that are no warnings."""
    return remarks_of(result)[len(result.remarks["warning"]) :]


def remarks_of(result: Result) -> list[str]:
    """The notes, and the maker's first pick."""
    pick = first_pick_of(result)
    return result.notes + ([pick.comment] if pick else [])


def order_lines(result: Result, figures: Figures, every_hub: bool = True) -> list[Line]:
    order = order_of(result)
    if not order:
        return []
    lines = [Line("Coupling", coupling_name(result)), Line("Element", result.element or "")]
    for side, fits in result.hubs.items():
        label, shown = f"{side.capitalize()} hub", fits if every_hub else fits[:1]
        lines += [Line("or" if n else label, _hub_text(result, fit, figures)) for n, fit in enumerate(shown)]
        lines += [] if fits else [Line(label, f"not chosen; give {shaft_key(result, side)}")]
    has_choice = len(result.method.catalogue.hubs) > 1
    for quantity, value in order.figures:
        hubs = f" with hubs {' + '.join(order.hubs)}" * (has_choice and quantity.order != "coupling")
        lines.append(Line(quantity.title, figures.fact(quantity.name, value) + hubs))
    lacking, vocabulary = list(order.lacking), figures.vocabulary
    if (gap := spacer_gap(result)) and (
        title := vocabulary.quantities[vocabulary.reported["gap_mm"]].title
    ) in lacking:
        lacking.remove(title)
        lines.append(Line(title, f"{figures.number(gap, 'mm')}, as you gave it"))
    lines += [Line("Not on file", listing(map(in_sentence, lacking)))] if lacking else []
    return lines + [Line("Note", " ".join(order.notes))] * bool(order.notes)


def shaft_key(result: Result, side: str) -> str:
    """The input that gives this shaft; beside a gearbox it is the gearbox's."""
    name = result.method.vocabulary.shafts[side]
    return result.run.case.carried.get(name, name)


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


def held_text(result: Result, varied: str, figures: Figures) -> str:
    """What stays as it is while a speed is varied. Empty for any other input."""
    reported, given = figures.vocabulary.reported, result.application.values
    power, top, law = (reported.get(mark, "") for mark in ("power_kw", "speed_max_rpm", "load_law"))
    if varied == top:
        return f"with the load's torque law: {_choice_title(result, law)}" if law else ""
    if varied != reported.get("speed_rpm"):
        return ""
    held = "power" if power in given else "torque"
    rising = f"; for a load that changes with speed, give {top} and {law}" * bool(
        top and law and top not in given
    )
    return f"at constant {held}{rising}"


def headroom_lines(result: Result, spans: Iterable[Span], figures: Figures) -> list[Line]:
    """Each range, found with all other inputs as they are."""
    lines = []
    for span in spans:
        label, text = span_line(span, figures)
        held = held_text(result, span.input, figures)
        lines.append(Line(label, f"{text} ({held})" if held else text))
    return lines


def _choice_title(result: Result, name: str) -> str:
    value = str(result.value(name))
    return result.method.vocabulary.inputs[name].choices.get(value, value).partition(" (")[0]


def hub_details(fit: HubFit, figures: Figures) -> list[str]:
    """What a hub is ordered by, apart from its bore."""
    quantities = figures.vocabulary.quantities
    return [
        str(value)
        if " " in str(value)
        else f"{in_sentence(quantities[name].title)} {figures.fact(name, value)}"
        for name, value in fit.details.items()
        if quantities[name].order
    ]


def _hub_text(result: Result, fit: HubFit, figures: Figures) -> str:
    details = hub_details(fit, figures)
    bore = bore_text(result, fit, figures) + " (assumed: measure the shaft)" * is_assumed(result, fit.shaft)
    name = f"{fit.hub}: " * (len(result.method.catalogue.hubs) > 1)
    return " ".join([f"{name}{', '.join([*details, f'bore {bore}'])}.", *(item.text for item in fit.advice)])
