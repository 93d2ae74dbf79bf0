"""A policy's standing inputs, which stand in for what an application leaves unsaid."""

from collections.abc import Iterator, Mapping
from dataclasses import replace

from couplewise.errors import InputError
from couplewise.model.citations import Citation
from couplewise.model.family import Family
from couplewise.model.policy import Policy, inputs_in, value_of
from couplewise.model.values import Known
from couplewise.model.vocabulary import Vocabulary
from couplewise.reading.values.names import words_of
from couplewise.selecting.application import Application, find_key
from couplewise.selecting.enquiry import Enquiry
from couplewise.selecting.result import Result

Standing = Mapping[str, tuple[Known, Citation]]


def with_standing_inputs(policy: Policy | None, family: Family, application: Application) -> Application:
    """Whatever the user says wins: the same input, one that implies another value, or one that contradicts it."""
    if not policy or not (policy.standing or policy.glossary):
        return application
    application = application.for_family(family.id)
    offered = {name: (value, policy.citation("standing inputs")) for name, value in policy.standing.items()}
    offered.update(_from_glossary(policy, family, application))
    standing = {name: one for name, one in offered.items() if not _is_said(name, family, application)}
    if not standing or _agrees(family, whole := _with(application, standing)):
        return whole if standing else application
    for name, one in standing.items():
        if _agrees(family, more := _with(application, {name: one})):
            application = more
    return application


def standing_in(result: Result) -> dict[str, Known]:
    """As the policy states them. Behind a gearbox, a speed or a torque is another."""
    case = result.run.case
    values = (case.train or result.run).values
    return {name: values[name] for name in case.standing}


def _from_glossary(
    policy: Policy, family: Family, application: Application
) -> Iterator[tuple[str, tuple[Known, Citation]]]:
    """Replies such as 'lime slaker: load_class=S', about the drive's words or its machine."""
    vocabulary = family.vocabulary
    words = f" {' '.join(words_of(application.description.text))} " if application.description else ""
    machines = [value for name, value in application.values.items() if _is_machine(name, vocabulary)]
    for about, reply in policy.glossary.items():
        is_machine = about in vocabulary.machines.by_name
        if about in machines if is_machine else f" {' '.join(words_of(about))} " in words:
            for key, text in inputs_in(reply).items():
                found = find_key(key, vocabulary)
                if found and found[1] in ("", family.id) and (given := vocabulary.inputs.get(found[0].name)):
                    source = policy.citation(f"glossary, '{about}'")
                    yield given.name, (value_of(given, text, vocabulary), source)


def _is_machine(name: str, vocabulary: Vocabulary) -> bool:
    return vocabulary.inputs[name].type == "machine"


def _is_said(name: str, family: Family, application: Application) -> bool:
    """Outright, or through an input from which a rule derives it, as cylinders mean an engine."""
    given = application.given
    return name in given or any(
        not given.isdisjoint(setter.asks_given) and setter.logic.is_open(given)
        for setter in family.setters.get(name, ())
    )


def _with(application: Application, standing: Standing) -> Application:
    values = {**application.values, **{name: value for name, (value, _) in standing.items()}}
    sources = {**application.case.standing, **{name: source for name, (_, source) in standing.items()}}
    return replace(application, values=values, case=application.case._replace(standing=sources))


def _agrees(family: Family, application: Application) -> bool:
    try:
        Enquiry(family, "builtin").duty(application)
    except InputError:
        return False
    return True
