"""What is said about one size: what it rests on, when it holds, and which reply would make it smaller.

The terminal, the sheet and the pages lay out the same lines.
"""

import re
from collections.abc import Iterable, Mapping, Sequence

from couplewise.model.values import Known
from couplewise.presenting import summary
from couplewise.presenting.comparison import coupling_name, name_and_size
from couplewise.presenting.dimensions import largest_bore
from couplewise.presenting.figures import Figures
from couplewise.presenting.policy import policy_lines
from couplewise.presenting.summary import Line
from couplewise.selecting.conditions import conditions_of
from couplewise.selecting.result import Result
from couplewise.selecting.savings import Reply, Saving
from couplewise.wording import in_sentence, listing, number

PROVIDED, EXCEPT, CONFIRM, COULD_SAVE, WARNING = "Provided", "Exception", "Confirm", "Could save", "Warning"
_MOST_SIZES = 3  # named in the answer to one question
_SHORT_LABELS = 16  # such as "G or M"
_NEEDS_NO_QUOTES = re.compile(r"[\w.-]+").fullmatch


def title_of(result: Result) -> str:
    """Family, size and element; the element only where the family has a choice."""
    shown = result.shown
    has_choice = shown.size and len(shown.method.catalogue.elements) > 1
    return coupling_name(shown) + (f", {shown.element}" if has_choice else "")


def answer_lines(result: Result, figures: Figures, with_questions: bool = True) -> list[Line]:
    """Of a result as `select` or `check` gives it. Its safe size comes first, whatever its status."""
    shown = result.shown
    if not shown.found:
        lines = [Line("Why" if result.installed else "No size", summary.stop_text(result))]
    else:
        lines = [Line("Torque", summary.torque_sentence(shown, figures))]
    lines += policy_lines(result, figures)
    if conditions := conditions_of(result):
        lines.append(Line(PROVIDED, f"{listing(conditions)}."))
    lines += [Line(EXCEPT, text) for text in result.exceptions]
    if taken := _taken(shown, figures):
        lines.append(Line("Sized for", taken))
    if not shown.failures:
        lines += [Line(CONFIRM, text) for text in _with_shafts_together(result, figures)]
    lines += [Line(WARNING, text) for text in shown.remarks["warning"]]
    if with_questions:
        label = COULD_SAVE if shown.found else "Would do"
        lines += [
            Line(label, f"{saving_text(saving, figures, shown.method.name)}.") for saving in result.savings
        ]
    if unused := not_used_text(result, figures):
        lines.append(Line("Not used", unused))
    return [Line(label, figures.text(text)) for label, text in lines]


def _taken(result: Result, figures: Figures) -> str:
    """The open points that could only make the size smaller."""
    inputs = figures.vocabulary.inputs
    worst = [
        f"{in_sentence(inputs[name].title)} {figures.fact(name, result.run.values[name])}"
        for name in result.assumed
        if inputs[name].assumes_worst and result.found
    ]
    return " ".join(result.readings + [f"The worst case is assumed: {'; '.join(worst)}."] * bool(worst))


def to_confirm(result: Result) -> list[str]:
    """The open points that could make the size wrong. Assumed inputs are told as conditions instead."""
    shown = result.shown
    return [text for text in shown.confirm if text not in shown.assumptions]


def _with_shafts_together(result: Result, figures: Figures) -> list[str]:
    """The checks that wait for a shaft become one point, which says how thick the shaft may be."""
    shown, points, shafts = result.shown, to_confirm(result), []
    for side in (side for side, fits in shown.hubs.items() if not fits):
        key, bore = summary.shaft_key(shown, side), largest_bore(shown, side)
        waiting = [text for text in points if text.endswith(f"shaft is not checked: give {key}.")]
        if waiting:
            points = [text for text in points if text not in waiting]
            room = f" This size can be bored up to {figures.number(bore, 'mm')}." if bore else ""
            title = in_sentence(figures.vocabulary.quantities[key].title)
            shafts.append(f"The {title} is not checked: give {key}.{room}")
    return points + shafts


def not_used_text(result: Result, figures: Figures) -> str:
    titles = [in_sentence(figures.vocabulary.inputs[name].title) for name in result.not_used]
    return f"This maker's method takes no account of: {'; '.join(titles)}." if titles else ""


def saving_text(saving: Saving, figures: Figures, family: str = "") -> str:
    """What to give, and each smaller size with a reply that allows it, written so that it can be typed."""
    by_size: dict[str, list[Reply]] = {}
    for reply in saving.replies:
        if reply.steps and reply.size:
            by_size.setdefault(reply.size, []).append(reply)
    sizes = [f"{size} with {_replies_text(replies)}" for size, replies in by_size.items()]
    if len(sizes) > _MOST_SIZES:
        sizes = [*sizes[: _MOST_SIZES - 1], sizes[-1]]
    inputs = figures.vocabulary.inputs
    instead = inputs[saving.input].instead if saving.input in inputs else ()
    keys = listing([saving.input, *(name for name in instead if inputs[name].type == "machine")], "or")
    return figures.text(f"Give {keys}: {name_and_size(family, '; '.join(sizes))}")


def question_lines(results: Sequence[Result], figures: Figures, first: Iterable[Result] = ()) -> list[Line]:
    """Each question once, by its key: what it does for the first result that it helps, and whom else it helps.

    Those that help one of the `first` results come first.
    """
    helped: dict[str, list[tuple[Result, Saving]]] = {}
    for result in dict.fromkeys([*first, *results]):
        for saving in result.savings:
            helped.setdefault(saving.input, []).append((result, saving))
    lines = []
    for key, ((result, saving), *others) in helped.items():
        text = saving_text(saving, figures, result.method.name)
        names = list(dict.fromkeys(other.method.name for other, _ in others if other.family != result.family))
        also = f"{len(names)} other families" if len(names) > 2 else listing(names)
        lines.append(Line(key, figures.text(f"{text}." + f" It also helps {also}." * bool(names))))
    return lines


def by_family(texts: Iterable[tuple[str, str]]) -> list[Line]:
    """From families' names, each with a text. A text that several share is given once."""
    owners: dict[str, list[str]] = {}
    for name, text in texts:
        owners.setdefault(text, []).append(name)
    shared: dict[tuple[str, ...], list[str]] = {}
    for text, names in owners.items():
        shared.setdefault(tuple(names), []).append(text)
    return [
        Line(names[0], "\n".join(lines))
        if len(names) == 1
        else Line(f"{len(names)} families", "\n".join([f"{listing(names)}:", *lines]))
        for names, lines in shared.items()
    ]


def as_arguments(inputs: Mapping[str, Known]) -> str:
    """In double quotes, which every shell reads, cmd.exe included."""
    typed = {key: _typed(value) for key, value in inputs.items()}
    return " ".join(f"{k}={v}" if _NEEDS_NO_QUOTES(v) else f'{k}="{v}"' for k, v in typed.items())


def _typed(value: Known) -> str:
    if isinstance(value, bool):
        return "yes" if value else "no"
    return number(value, 6) if isinstance(value, float) else str(value)


def _replies_text(replies: list[Reply]) -> str:
    value, *_ = replies[0].inputs.values()
    labels = listing((reply.label for reply in replies), "or")
    if isinstance(value, float) or (len(replies) > 1 and len(labels) <= _SHORT_LABELS):
        return labels
    # The shortest wording is the likeliest to be the everyday one.
    plainest = min(replies, key=lambda reply: len(reply.label))
    return as_arguments(plainest.inputs) + f" (or {len(replies) - 1} more)" * (len(replies) > 1)
