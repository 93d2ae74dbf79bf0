"""Turns the causes of an unknown into what the user has to supply."""

from collections.abc import Iterable

from couplewise.model.values import Cause, Known
from couplewise.selecting.result import Missing, Result
from couplewise.wording import listing, number


def questions_for(causes: Iterable[Cause], result: Result) -> list[Missing]:
    """Only for an installed size can the user supply a figure of the coupling."""
    vocabulary = result.method.vocabulary
    questions: dict[str, Missing] = {}
    for cause in causes:
        if cause.kind in ("input", "choice"):
            # A machine may leave several things open. The one that can be given directly says most.
            asked = questions.get(cause.name)
            if not (asked and asked.instead and cause.kind == "choice"):
                questions[cause.name] = _about_input(cause, result)
        elif result.installed and cause.name in vocabulary.givable_figures:
            questions[cause.name] = Missing(
                cause.name, f"Give {cause.name}: it is not on file for this size."
            )
    if len(questions) < 2:
        return list(questions.values())
    order = [*vocabulary.inputs, *vocabulary.givable_figures]
    return [questions[name] for name in sorted(questions, key=order.index)]


def _about_input(cause: Cause, result: Result) -> Missing:
    family, given = result.method, result.application.values
    inputs = family.vocabulary.inputs
    asked = inputs[cause.name]
    if cause.kind == "choice":
        instead = _answers_for(cause, result)
        ways = listing([f"{asked.name} as one of these", *instead], "or")
        return Missing(asked.name, f"{cause.text} Give {ways}.", cause.choices, instead, cause=cause)
    choices: tuple[Known, ...] = family.options.get(asked.name) or tuple(asked.choices)
    few = choices if len(choices) <= 12 else ()
    options = listing((number(c) if isinstance(c, float) else str(c) for c in few), "or")
    hint = options or (f"in {asked.unit}" if asked.unit else "")
    instead = tuple(name for name in asked.instead if name not in given)
    key = f"{family.id}.{asked.name}" if asked.per_family else asked.name
    message = f"Give {key}{f' ({hint})' * bool(hint)}{''.join(f', or {name}' for name in instead)}."
    in_vain = [name for name in asked.instead if name in given and inputs[name].type == "machine"]
    unlisted = "".join(f" This maker's list has no '{given[name]}'." for name in in_vain)
    return Missing(asked.name, f"{message}{unlisted} {cause.text}".strip(), choices, instead, key, cause)


def _answers_for(cause: Cause, result: Result) -> tuple[str, ...]:
    """The inputs that the unclear name was meant to settle, which the user may give directly."""
    values = result.run.values
    return tuple(
        name
        for name in result.method.vocabulary.inputs
        if name in result.method.rests_on_checks and cause in getattr(values[name], "causes", ())
    )
